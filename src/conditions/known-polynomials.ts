/**
 * The polynomials in up to four points for which there are geometric words, in one frame so that they can be looked up.
 */
import { Formula, isSum } from '../checker/area/formula.js';
import { inFrame } from '../checker/area/frame.js';
import { formulaOf } from '../checker/area/quantities.js';
import { pairsOf, subsets } from '../collections/lists.js';
import { degrees, measure, type Expression } from '../model/expression.js';
import {
  angle,
  angleValue,
  coincide,
  collinear,
  concyclic,
  equalAngles,
  equalLengths,
  parallel,
  perpendicular,
  type Fact
} from '../model/fact.js';
import { differencesOf } from '../model/predicates.js';

/** The first two make the frame. */
export const PLACES = ['0', '1', '2', '3'];

export function inPlaces(expression: Expression): Formula {
  const formula = formulaOf(expression);
  return formula.substitute(new Map(formula.quantities.map(q => [q.key, inFrame(PLACES.slice(0, 2), q)])));
}

/** The plainest first. */
function factsAbout(points: readonly string[]): Fact[] {
  const lines = pairsOf(points);
  const pairs = pairsOf(lines);
  const corners = lines.flatMap(([A, C]) => points.filter(B => B !== A && B !== C).map(B => angle(A, B, C)));
  return [
    ...lines.map(line => coincide(...line)),
    ...subsets(points, 3).map(triangle => collinear(...triangle)),
    ...pairs.flatMap(([a, b]) => [parallel(a, b), perpendicular(a, b), equalLengths(a, b)]),
    ...subsets(points, 4).map(four => concyclic(...four)),
    ...corners.flatMap(corner => [45, 135].map(size => angleValue(corner, degrees(size)))),
    ...pairsOf(corners).flatMap(([a, [A, B, C, D]]) => [equalAngles(a, [A, B, C, D]), equalAngles(a, [C, D, A, B])])
  ];
}

function* entries(count: number): Generator<[string, Fact], void> {
  for (const fact of factsAbout(PLACES.slice(0, count))) {
    const zero = fact.is === 'coincide' ? measure('squaredLength', ...fact.points) : differencesOf(fact)[0];
    const sums = inPlaces(zero).numerators.filter(isSum);
    if (sums.length === 1) yield [sums[0].key, fact];
  }
}

/** A table for each number of points. Working one out is slow, so it is done only as far as needed, and kept. */
const tables = [3, 4].map(count => ({ known: new Map<string, Fact>(), remaining: entries(count) }));

/** A fact that holds wherever the factor with this key is zero. */
export function lookUp(key: string, pointCount: number): Fact | undefined {
  const { known, remaining } = tables[Number(pointCount > 3)];
  while (!known.has(key)) {
    const { done, value } = remaining.next();
    if (done) break;
    if (!known.has(value[0])) known.set(...value);
  }
  return known.get(key);
}
