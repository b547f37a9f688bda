/** Signs that are exact for the given coordinates, however near to zero the determinant is. */
import { incircle, orient2d } from 'robust-predicates';
import type { Point } from './point.js';

export type Sign = -1 | 0 | 1;

const signOf = (value: number): Sign => (value > 0 ? 1 : value < 0 ? -1 : 0);

/** 1 if r is to the left of the line from p to q, −1 if it is to the right, and 0 if the three are collinear. */
export function orientation(p: Point, q: Point, r: Point): Sign {
  // The library's y axis points down.
  return signOf(-orient2d(p.x, p.y, q.x, q.y, r.x, r.y));
}

export const isLeftTurn = (p: Point, q: Point, r: Point): boolean => orientation(p, q, r) > 0;
export const isRightTurn = (p: Point, q: Point, r: Point): boolean => orientation(p, q, r) < 0;
export const areCollinear = (p: Point, q: Point, r: Point): boolean => orientation(p, q, r) === 0;

/**
 * 1 if d is to the left of the circle that runs through a, b and c in that order (inside, when that is
 * counter-clockwise), −1 if it is to the right, and 0 if it is on the circle.
 */
export const sideOfCircle = (a: Point, b: Point, c: Point, d: Point): Sign =>
  signOf(incircle(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y));
