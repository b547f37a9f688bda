/** A point or a vector, with y pointing up. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const point = (x: number, y: number): Point => ({ x, y });
export const plus = (u: Point, v: Point): Point => ({ x: u.x + v.x, y: u.y + v.y });
export const minus = (u: Point, v: Point): Point => ({ x: u.x - v.x, y: u.y - v.y });
export const scaled = (u: Point, factor: number): Point => ({ x: u.x * factor, y: u.y * factor });
export const dot = (u: Point, v: Point): number => u.x * v.x + u.y * v.y;
export const cross = (u: Point, v: Point): number => u.x * v.y - u.y * v.x;
export const norm = (u: Point): number => Math.sqrt(dot(u, u));
export const unit = (u: Point): Point => scaled(u, 1 / norm(u));
export const distance = (a: Point, b: Point): number => norm(minus(a, b));
export const isFinitePoint = (p: Point): boolean => Number.isFinite(p.x) && Number.isFinite(p.y);

/** A quarter turn counter-clockwise. */
export const quarterTurn = (u: Point): Point => ({ x: -u.y, y: u.x });

/** The product as complex numbers. */
export const times = (u: Point, v: Point): Point => ({ x: u.x * v.x - u.y * v.y, y: u.x * v.y + u.y * v.x });

/** The quotient as complex numbers. */
export const over = (u: Point, v: Point): Point => scaled({ x: dot(u, v), y: cross(v, u) }, 1 / dot(v, v));

export const rotated = (u: Point, angle: number): Point => times(u, { x: Math.cos(angle), y: Math.sin(angle) });

/** The point a fraction t of the way from a to b. */
export const along = (a: Point, b: Point, t: number): Point => plus(a, scaled(minus(b, a), t));

export function barycentre(points: readonly Point[], weights: readonly number[] = points.map(() => 1)): Point {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return points.reduce((sum, p, i) => plus(sum, scaled(p, weights[i] / total)), point(0, 0));
}
