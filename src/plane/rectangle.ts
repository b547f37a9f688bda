import { point, type Point } from './point.js';

/** Sides along the axes, from the corner with the least x and y. One with a negative width or height is empty. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Takes (x, y) to (ax + cy + e, bx + dy + f), as in SVG. */
export type AffineTransform = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const EMPTY_RECTANGLE: Rectangle = { x: 0, y: 0, width: -1, height: -1 };

export const isEmptyRectangle = ({ width, height }: Rectangle): boolean => !(width >= 0 && height >= 0);

export const cornersOf = ({ x, y, width, height }: Rectangle): Point[] => [
  point(x, y),
  point(x + width, y),
  point(x + width, y + height),
  point(x, y + height)
];

export const centreOf = ({ x, y, width, height }: Rectangle): Point => point(x + width / 2, y + height / 2);

export const contains = ({ x, y, width, height }: Rectangle, p: Point): boolean =>
  p.x >= x && p.x <= x + width && p.y >= y && p.y <= y + height;

/** The rectangle with a margin added on every side. */
export const grown = ({ x, y, width, height }: Rectangle, margin: number): Rectangle => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin
});

/** The least rectangle that holds the points. */
export function boundsOf(points: Iterable<Point>): Rectangle {
  let left = Infinity;
  let right = -Infinity;
  let bottom = Infinity;
  let top = -Infinity;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return left <= right ? { x: left, y: bottom, width: right - left, height: top - bottom } : EMPTY_RECTANGLE;
}

/** The least rectangle that holds both. An empty one adds nothing. */
export function rectangleUnion(a: Rectangle, b: Rectangle): Rectangle {
  if (isEmptyRectangle(b)) return a;
  return isEmptyRectangle(a) ? b : boundsOf([...cornersOf(a), ...cornersOf(b)]);
}

/** The common part, or `EMPTY_RECTANGLE`. */
export function rectangleIntersection(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width >= 0 && height >= 0 ? { x, y, width, height } : EMPTY_RECTANGLE;
}

export const transformed = ({ x, y }: Point, [a, b, c, d, e, f]: AffineTransform): Point =>
  point(a * x + c * y + e, b * x + d * y + f);

/** The least rectangle that holds the image of this one. */
export function transformedBounds(rectangle: Rectangle, transform: AffineTransform): Rectangle {
  if (isEmptyRectangle(rectangle)) return EMPTY_RECTANGLE;
  return boundsOf(cornersOf(rectangle).map(corner => transformed(corner, transform)));
}

/** The range of t for which origin + t · direction is in the rectangle. It ends before it starts if the line misses. */
export function rangeWithin({ x, y, width, height }: Rectangle, origin: Point, direction: Point): [number, number] {
  const slab = (start: number, size: number, step: number): number[] => {
    if (step === 0) return start <= 0 && start + size >= 0 ? [-Infinity, Infinity] : [Infinity, -Infinity];
    return step > 0 ? [start / step, (start + size) / step] : [(start + size) / step, start / step];
  };
  const across = slab(x - origin.x, width, direction.x);
  const up = slab(y - origin.y, height, direction.y);
  return [Math.max(across[0], up[0]), Math.min(across[1], up[1])];
}
