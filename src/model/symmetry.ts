import { addNew } from '../collections/maps.js';
import { literalKey, type Fact } from './fact.js';

type Points = readonly string[];

const pair = (A: string, B: string): string[] => (A < B ? [A, B] : [B, A]);

/** For a handful of points, insertion is several times quicker than the built-in sort. */
function sorted(points: Points): string[] {
  if (points.length > 8) return points.toSorted();
  const order = points.slice();
  for (let i = 1; i < order.length; i++) {
    for (let j = i; j > 0 && order[j - 1] > points[i]; j--) {
      order[j] = order[j - 1];
      order[j - 1] = points[i];
    }
  }
  return order;
}

function precedes(a: Points, b: Points): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] < b[i];
  return false;
}

const earlier = (a: Points, b: Points): Points => (precedes(b, a) ? b : a);
const joined = (a: Points, b: Points): Points => [a[0], a[1], b[0], b[1]];

function twoSegments(points: Points): Points {
  const [a, b] = [pair(points[0], points[1]), pair(points[2], points[3])];
  return precedes(b, a) ? joined(b, a) : joined(a, b);
}

const aboutVertex = ([A, B, C]: Points): string[] => (A < C ? [A, B, C] : [C, B, A]);
const pairAndLine = ([P, Q, A, B]: Points): string[] => [...sorted([P, Q]), ...sorted([A, B])];

/** Many points are on the line or circle through the first ones, which says less if those fail to fix it. */
const onCurveThrough =
  (count: number) =>
  (points: Points): Points =>
    points.length === count + 1 ? sorted(points) : [...sorted(points.slice(0, count)), ...sorted(points.slice(count))];

/** a : b = c : d, read backwards or with the sides exchanged. */
function proportion(points: Points): Points {
  const segments = [0, 2, 4, 6].map(i => pair(points[i], points[i + 1]));
  // Each reading starts at another segment: a b c d, b a d c, c d a b, d c b a.
  const reading = (first: number): Points => {
    const [a, b, c, d] = [segments[first], segments[first ^ 1], segments[first ^ 2], segments[first ^ 3]];
    return [a[0], a[1], b[0], b[1], c[0], c[1], d[0], d[1]];
  };
  return earlier(earlier(reading(0), reading(1)), earlier(reading(2), reading(3)));
}

/** Two triangles with their matching vertices in any order. */
function twoTriangles(points: Points): Points {
  const [forward, backward] = [0, 3].map(first => {
    const pairs = [0, 1, 2].map(i => [points[first + i], points[3 - first + i]]);
    pairs.sort((a, b) => Number(precedes(b, a)) - Number(precedes(a, b)));
    return [0, 1].flatMap(side => pairs.map(pair => pair[side]));
  });
  return earlier(forward, backward);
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
