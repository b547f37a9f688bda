import { orientation } from './orientation.js';
import { along, cross, distance, dot, isFinitePoint, minus, plus, scaled, type Point } from './point.js';

/** Where two lines meet, each given by a point and a direction. Parallel lines, the same or not, give nothing. */
export function intersectionAlong(p: Point, u: Point, q: Point, v: Point): Point | undefined {
  const meeting = plus(p, scaled(u, cross(minus(q, p), v) / cross(u, v)));
  return isFinitePoint(meeting) ? meeting : undefined;
}

/** Where the lines ab and cd meet. */
export const lineIntersection = (a: Point, b: Point, c: Point, d: Point): Point | undefined =>
  intersectionAlong(a, minus(b, a), c, minus(d, c));

const overlap = (a: number, b: number, c: number, d: number): boolean =>
  Math.max(Math.min(a, b), Math.min(c, d)) <= Math.min(Math.max(a, b), Math.max(c, d));

/** Whether the segments ab and cd have a point in common, ends included. Exact. */
export function segmentsIntersect(a: Point, b: Point, c: Point, d: Point): boolean {
  return (
    overlap(a.x, b.x, c.x, d.x) &&
    overlap(a.y, b.y, c.y, d.y) &&
    orientation(a, b, c) * orientation(a, b, d) <= 0 &&
    orientation(c, d, a) * orientation(c, d, b) <= 0
  );
}

/** The point of the segment ab that is nearest to p. */
export function projectOnSegment(p: Point, a: Point, b: Point): Point {
  const ab = minus(b, a);
  const fraction = dot(minus(p, a), ab) / dot(ab, ab);
  return fraction >= 1 ? b : fraction > 0 ? along(a, b, fraction) : a;
}

export const distanceToSegment = (p: Point, a: Point, b: Point): number => distance(p, projectOnSegment(p, a, b));
