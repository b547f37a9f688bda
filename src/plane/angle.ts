import { cross, dot, type Point } from './point.js';

export const toDegrees = (radians: number): number => (radians / Math.PI) * 180;
export const toRadians = (degrees: number): number => (degrees / 180) * Math.PI;

/** The angle from the x axis to the vector, from −π to π. */
export const heading = (u: Point): number => Math.atan2(u.y, u.x);

/** The vector with this heading and length. */
export const polar = (angle: number, length = 1): Point => ({
  x: length * Math.cos(angle),
  y: length * Math.sin(angle)
});

/** The rotation from u to v, from −π to π. */
export const turnBetween = (u: Point, v: Point): number => Math.atan2(cross(u, v), dot(u, v));
