/** The rules' side conditions, read off the figure quickly. The checker reads them again, with more care. */
import { holds } from '../../figure/measure.js';
import { renameFact, type Fact } from '../../model/fact.js';
import { KEY_MARGIN } from '../../plane/tolerances.js';
import { isBent, RIGHT_ANGLE, type IndexedFigure } from './indexed-figure.js';

/** Whether a condition holds when the roles of its pattern are played by these points. */
export type Check = (geometry: IndexedFigure, cast: readonly number[]) => boolean;

type QuickCheck = (geometry: IndexedFigure, ...points: number[]) => boolean;

const orientations = (g: IndexedFigure, a: number, b: number, c: number, p: number, q: number, r: number): number =>
  g.isTriangle(a, b, c) && g.isTriangle(p, q, r) ? g.orientation(a, b, c) * g.orientation(p, q, r) : 0;

const apart = (g: IndexedFigure, points: readonly number[]): boolean =>
  points.every((a, i) => i % 2 === 1 || !g.same(a, points[i + 1]));

const DENIALS: Partial<Record<Fact['is'], QuickCheck>> = {
  coincide: (g, a, b) => !g.same(a, b),
  equalLengths: (g, a, b, c, d) => Math.abs(g.length(a, b) - g.length(c, d)) > KEY_MARGIN,
  collinear: (g, a, b, c) => g.isTriangle(a, b, c),
  parallel: (g, a, b, c, d) => apart(g, [a, b, c, d]) && isBent(g.direction(a, b) - g.direction(c, d)),
  perpendicular: (g, a, b, c, d) =>
    apart(g, [a, b, c, d]) && isBent(g.direction(a, b) - g.direction(c, d) - RIGHT_ANGLE),
  concyclic: (g, a, b, c, d) =>
    apart(g, [a, b, a, c, a, d, b, c, b, d, c, d]) && isBent(g.angle(a, c, b) - g.angle(a, d, b)),
  equalAngles: (g, ...points) => {
    const [first, second, third, fourth] = [0, 2, 4, 6].map(i => g.direction(points[i], points[i + 1]));
    return apart(g, points) && isBent(second - first - (fourth - third));
  }
};

const ORDERS: Partial<Record<Fact['is'], QuickCheck>> = {
  between: (g, a, x, b) => apart(g, [a, x, x, b]) && g.dot(x, a, x, b) < 0,
  beyond: (g, a, x, b) => apart(g, [a, x, x, b]) && g.dot(x, a, x, b) > 0,
  sameDirection: (g, a, b, c, d) => apart(g, [a, b, c, d]) && g.dot(a, b, c, d) > 0,
  counterclockwise: (g, a, b, c) => g.isTriangle(a, b, c) && g.orientation(a, b, c) > 0,
  sameSide: (g, p, q, a, b) => orientations(g, a, b, p, a, b, q) > 0,
  sameOrientation: (g, a, b, c, p, q, r) => orientations(g, a, b, c, p, q, r) > 0,
  oppositeOrientation: (g, a, b, c, p, q, r) => orientations(g, a, b, c, p, q, r) < 0
};

export function checkOf(condition: Fact, roles: readonly string[]): Check {
  const quick = (condition.not ? DENIALS : ORDERS)[condition.is];
  const places = condition.points.map(role => roles.indexOf(role));
  if (quick) return (geometry, cast) => quick(geometry, ...places.map(place => cast[place]));
  return ({ names, figure }, cast) =>
    holds(
      renameFact(condition, role => names[cast[roles.indexOf(role)]]),
      figure
    );
}
