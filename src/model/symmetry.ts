import { addNew } from '../collections/maps.js';
import { literalKey, type Fact } from './fact.js';

type Points = readonly string[];

const pair = (A: string, B: string): string[] => (A < B ? [A, B] : [B, A]);
const sorted = (points: Points): string[] => points.slice().sort();

function precedes(a: Points, b: Points): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] < b[i];
  return false;
}

const inOrder = (a: Points, b: Points): string[] => (precedes(b, a) ? b.concat(a) : a.concat(b));
const twoSegments = (points: Points): string[] => inOrder(pair(points[0], points[1]), pair(points[2], points[3]));
const aboutVertex = ([A, B, C]: Points): string[] => (A < C ? [A, B, C] : [C, B, A]);
const pairAndLine = ([P, Q, A, B]: Points): string[] => [...sorted([P, Q]), ...sorted([A, B])];

/** Many points are on the line or circle through the first ones, which says less if those fail to fix it. */
const onCurveThrough =
  (count: number) =>
  (points: Points): Points =>
    points.length === count + 1 ? sorted(points) : [...sorted(points.slice(0, count)), ...sorted(points.slice(count))];

/** a : b = c : d, read backwards or with the sides exchanged. */
function proportion(points: Points): Points {
  const [a, b, c, d] = [0, 2, 4, 6].map(i => pair(points[i], points[i + 1]));
  const forward = inOrder(a.concat(b), c.concat(d));
  const backward = inOrder(b.concat(a), d.concat(c));
  return precedes(backward, forward) ? backward : forward;
}

/** Two triangles with their matching vertices in any order. */
function twoTriangles(points: Points): Points {
  const [forward, backward] = [0, 3].map(first => {
    const pairs = [0, 1, 2].map(i => [points[first + i], points[3 - first + i]]);
    pairs.sort((a, b) => Number(precedes(b, a)) - Number(precedes(a, b)));
    return [0, 1].flatMap(side => pairs.map(pair => pair[side]));
  });
  return precedes(backward, forward) ? backward : forward;
}

const ARRANGEMENTS: Partial<Record<Fact['is'], (points: Points) => Points>> = {
  coincide: points => pair(points[0], points[1]),
  collinear: onCurveThrough(2),
  concyclic: onCurveThrough(3),
  parallel: twoSegments,
  perpendicular: twoSegments,
  equalLengths: twoSegments,
  midpoint: ([M, A, B]) => [M, ...sorted([A, B])],
  congruent: twoTriangles,
  equalAngles: proportion,
  equalRatios: proportion,
  between: aboutVertex,
  beyond: aboutVertex,
  acute: aboutVertex,
  obtuse: aboutVertex,
  sameSide: pairAndLine,
  oppositeSides: pairAndLine,
  inside: ([P, ...triangle]) => [P, ...sorted(triangle)]
};

/** Facts with one key say the same. */
export const factKey = (fact: Fact): string => literalKey(fact, ARRANGEMENTS[fact.is]?.(fact.points));

/** The first of each group of facts that say the same. */
export function uniqueFacts(facts: Iterable<Fact>): Fact[] {
  const seen = new Set<string>();
  return [...facts].filter(fact => addNew(seen, factKey(fact)));
}
