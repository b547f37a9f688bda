import { chunks, gathered, pairsOf } from '../collections/lists.js';
import { expressionKey, pointsIn, renameIn, scalarsIn, type Expression } from './expression.js';

export type Equality =
  | 'coincide'
  | 'collinear'
  | 'concyclic'
  | 'parallel'
  | 'perpendicular'
  | 'midpoint'
  | 'equalLengths'
  | 'lengthRatio'
  | 'equalRatios'
  | 'equalAngles'
  | 'angleSum'
  | 'similar'
  | 'directlySimilar'
  | 'oppositelySimilar'
  | 'congruent'
  | 'vector'
  | 'reflection'
  | 'tangentCircles'
  | 'equation';

/** Strict inequalities: what is read off a figure. */
export type Order =
  | 'less'
  | 'between'
  | 'beyond'
  | 'acute'
  | 'obtuse'
  | 'sameDirection'
  | 'sameSide'
  | 'oppositeSides'
  | 'counterclockwise'
  | 'sameOrientation'
  | 'oppositeOrientation'
  | 'inside'
  | 'insidePolygon'
  | 'outsidePolygon'
  | 'simplePolygon';

/** A hypothesis, a goal or a condition. `predicates.ts` says what each means. */
export interface Fact {
  readonly is: Equality | Order;
  readonly points: readonly string[];
  readonly values?: readonly Expression[];
  readonly not?: true;
}

/** Two points that name a line or a segment. */
export type Pair = readonly [string, string];
export type Triple = readonly [string, string, string];
/** The directed angle from the first line to the second, modulo 180°. */
export type Angle = readonly [string, string, string, string];

/** The directed angle at B. */
export const angle = (A: string, B: string, C: string): Angle => [B, A, B, C];

const on = (is: Fact['is'], ...points: string[]): Fact => ({ is, points });

export const coincide = (A: string, B: string): Fact => on('coincide', A, B);
export const collinear = (...points: string[]): Fact => on('collinear', ...points);
export const concyclic = (...points: string[]): Fact => on('concyclic', ...points);
export const parallel = (a: Pair, b: Pair): Fact => on('parallel', ...a, ...b);
export const perpendicular = (a: Pair, b: Pair): Fact => on('perpendicular', ...a, ...b);
export const midpoint = (M: string, A: string, B: string): Fact => on('midpoint', M, A, B);
export const equalLengths = (a: Pair, b: Pair): Fact => on('equalLengths', ...a, ...b);
export const equalAngles = (a: Angle, b: Angle): Fact => on('equalAngles', ...a, ...b);
export const similar = (s: Triple, t: Triple): Fact => on('similar', ...s, ...t);
export const directlySimilar = (s: Triple, t: Triple): Fact => on('directlySimilar', ...s, ...t);
export const oppositelySimilar = (s: Triple, t: Triple): Fact => on('oppositelySimilar', ...s, ...t);
export const congruent = (s: Triple, t: Triple): Fact => on('congruent', ...s, ...t);

/** a / b = c / d, as lengths. */
export const equalRatios = (a: Pair, b: Pair, c: Pair, d: Pair): Fact => on('equalRatios', ...a, ...b, ...c, ...d);

/** a / b = ratio, as lengths. */
export const lengthRatio = (a: Pair, b: Pair, ratio: Expression): Fact => ({
  ...on('lengthRatio', ...a, ...b),
  values: [ratio]
});

/** Whole multiples of directed angles add up to `total`, modulo 180°. */
export const angleSum = (terms: readonly (readonly [number, Angle])[], total: Expression): Fact => ({
  is: 'angleSum',
  points: gathered(terms, ([, lines]) => lines),
  values: [...terms.map(([times]): Expression => ({ kind: 'number', value: String(times) })), total]
});

export const angleValue = (lines: Angle, value: Expression): Fact => angleSum([[1, lines]], value);

export function angleTerms({ points, values = [] }: Fact): [number, Angle][] {
  return values.slice(0, -1).map((times, i) => {
    const [A, B, C, D] = points.slice(4 * i);
    return [times.kind === 'number' ? Number(times.value) : NaN, [A, B, C, D]];
  });
}

/** The vector `a` is (re + i·im) times the vector `b`. */
export const vector = (a: Pair, b: Pair, re: Expression, im: Expression): Fact => ({
  ...on('vector', ...a, ...b),
  values: [re, im]
});

/** X is the mirror image of P. */
export const reflection = (X: string, P: string, mirror: Pair): Fact => on('reflection', X, P, ...mirror);

/** Each circle is its centre and the two ends of a segment as long as its radius. */
export const tangentCircles = (a: Triple, b: Triple): Fact => on('tangentCircles', ...a, ...b);

export const equation = (left: Expression, right: Expression): Fact => ({ ...on('equation'), values: [left, right] });
export const less = (left: Expression, right: Expression): Fact => ({ ...on('less'), values: [left, right] });

/** X is between A and B. This and `beyond` are for points that are collinear by other facts. */
export const between = (A: string, X: string, B: string): Fact => on('between', A, X, B);
/** X is outside the segment AB. */
export const beyond = (A: string, X: string, B: string): Fact => on('beyond', A, X, B);
export const acute = (A: string, B: string, C: string): Fact => on('acute', A, B, C);
export const obtuse = (A: string, B: string, C: string): Fact => on('obtuse', A, B, C);
export const sameDirection = (a: Pair, b: Pair): Fact => on('sameDirection', ...a, ...b);
export const sameSide = (P: string, Q: string, line: Pair): Fact => on('sameSide', P, Q, ...line);
export const oppositeSides = (P: string, Q: string, line: Pair): Fact => on('oppositeSides', P, Q, ...line);
export const counterclockwise = (A: string, B: string, C: string): Fact => on('counterclockwise', A, B, C);
export const sameOrientation = (s: Triple, t: Triple): Fact => on('sameOrientation', ...s, ...t);
export const oppositeOrientation = (s: Triple, t: Triple): Fact => on('oppositeOrientation', ...s, ...t);
export const inside = (P: string, triangle: Triple): Fact => on('inside', P, ...triangle);
export const insidePolygon = (P: string, vertices: readonly string[]): Fact => on('insidePolygon', P, ...vertices);
export const outsidePolygon = (P: string, vertices: readonly string[]): Fact => on('outsidePolygon', P, ...vertices);
/** The polygon does not cross or touch itself, and runs counter-clockwise. It need not be convex. */
export const simplePolygon = (vertices: readonly string[]): Fact => on('simplePolygon', ...vertices);

export function not({ is, points, values, not: negated }: Fact): Fact {
  if (negated) return values ? { is, points, values } : { is, points };
  return values ? { is, points, values, not: true } : { is, points, not: true };
}

export const distinct = (A: string, B: string): Fact => not(coincide(A, B));
/** Each two of the points differ. */
export const allDistinct = (points: readonly string[]): Fact[] => pairsOf(points).map(([P, Q]) => distinct(P, Q));
/** The points name lines, two by two, and none of these is a single point. */
export const properPairs = (points: readonly string[]): Fact[] => chunks(points, 2).map(([P, Q]) => distinct(P, Q));
export const noncollinear = (A: string, B: string, C: string): Fact => not(collinear(A, B, C));

/** Each point that the fact speaks of, once. */
export const pointsOf = ({ points, values }: Fact): string[] => [
  ...new Set(values ? points.concat(gathered(values, pointsIn)) : points)
];

export const scalarsOf = ({ values }: Fact): string[] => (values ? [...new Set(gathered(values, scalarsIn))] : []);

export function renameFact(fact: Fact, rename: (point: string) => string): Fact {
  const points = fact.points.map(rename);
  if (fact.values) return { ...fact, points, values: fact.values.map(value => renameIn(value, rename)) };
  return fact.not ? { is: fact.is, points, not: true } : { is: fact.is, points };
}

/** Equal for facts that are written alike. `factKey` also sees through the order of the points. */
export function literalKey(fact: Fact, points = fact.points): string {
  let key = fact.not ? `!${fact.is}` : fact.is;
  // A name may be any text, so its length goes before it.
  for (const name of points) key += ` ${name.length}:${name}`;
  return fact.values?.length ? `${key};${fact.values.map(expressionKey).join(';')}` : key;
}
