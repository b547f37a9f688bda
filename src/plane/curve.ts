import { cross, distance, dot, minus, norm, plus, quarterTurn, scaled, unit, type Point } from './point.js';
import { CONTACT, NO_CROSSING, SAME_MEASURE } from './tolerances.js';

export interface Line {
  readonly kind: 'line';
  readonly origin: Point;
  /** Of length 1. */
  readonly direction: Point;
}

export interface Circle {
  readonly kind: 'circle';
  readonly centre: Point;
  readonly radius: number;
}

export type Curve = Line | Circle;

export const lineAlong = (origin: Point, direction: Point): Line => ({
  kind: 'line',
  origin,
  direction: unit(direction)
});
export const lineThrough = (a: Point, b: Point): Line => lineAlong(a, minus(b, a));
export const circleAbout = (centre: Point, radius: number): Circle => ({ kind: 'circle', centre, radius });

export function circleThrough(a: Point, b: Point, c: Point): Circle {
  const u = minus(b, a);
  const v = minus(c, a);
  const offset = scaled(quarterTurn(minus(scaled(u, dot(v, v)), scaled(v, dot(u, u)))), 0.5 / cross(u, v));
  return circleAbout(plus(a, offset), norm(offset));
}

/** The point of the curve that is nearest to p. */
export function project(p: Point, curve: Curve): Point {
  return curve.kind === 'line'
    ? plus(curve.origin, scaled(curve.direction, dot(minus(p, curve.origin), curve.direction)))
    : plus(curve.centre, scaled(unit(minus(p, curve.centre)), curve.radius));
}

export function distanceToCurve(p: Point, curve: Curve): number {
  return Math.abs(
    curve.kind === 'line' ? cross(curve.direction, minus(p, curve.origin)) : distance(p, curve.centre) - curve.radius
  );
}

/** Two curves that agree to within `tolerance`, near the point `near`. */
export function sameCurve(a: Curve, b: Curve, near: Point, tolerance: number): boolean {
  if (a.kind === 'circle') {
    return b.kind === 'circle' && distance(a.centre, b.centre) + Math.abs(a.radius - b.radius) < tolerance;
  }
  return (
    b.kind === 'line' &&
    Math.abs(cross(a.direction, b.direction)) < SAME_MEASURE &&
    distanceToCurve(project(near, a), b) < tolerance
  );
}

/**
 * The common points of two curves. Two points come in an order that stays the same while the curves move
 * continuously; curves that touch have one.
 */
export function meet(a: Curve, b: Curve): Point[] {
  if (a.kind === 'line') return b.kind === 'line' ? meetLines(a, b) : meetLineAndCircle(a, b);
  return b.kind === 'line' ? meetLineAndCircle(b, a) : meetLineAndCircle(radicalAxis(a, b), a);
}

export function radicalAxis(a: Circle, b: Circle): Line {
  const between = minus(b.centre, a.centre);
  const fraction = (1 + (a.radius ** 2 - b.radius ** 2) / dot(between, between)) / 2;
  return lineAlong(plus(a.centre, scaled(between, fraction)), quarterTurn(between));
}

function meetLines(a: Line, b: Line): Point[] {
  const sine = cross(a.direction, b.direction);
  if (!(Math.abs(sine) > NO_CROSSING)) return [];
  return [plus(a.origin, scaled(a.direction, cross(minus(b.origin, a.origin), b.direction) / sine))];
}

function meetLineAndCircle(line: Line, { centre, radius }: Circle): Point[] {
  const foot = project(centre, line);
  const halfChordSquared = radius ** 2 - distance(foot, centre) ** 2;
  if (Math.abs(halfChordSquared) <= (CONTACT * radius) ** 2) return [foot];
  if (!(halfChordSquared > 0)) return [];
  const halfChord = scaled(line.direction, Math.sqrt(halfChordSquared));
  return [plus(foot, halfChord), minus(foot, halfChord)];
}
