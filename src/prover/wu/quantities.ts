/** Geometric quantities that are not zero, each with the words that say so. */
import { quantitiesOf } from '../../checker/wu/premises.js';
import { pairsOf, uniqueBy } from '../../collections/lists.js';
import { multiply, parts, power, product, type Expression } from '../../model/expression.js';
import {
  distinct,
  noncollinear,
  not,
  parallel,
  perpendicular,
  type Fact,
  type Pair,
  type Triple
} from '../../model/fact.js';

export interface NonzeroQuantity {
  readonly value: Expression;
  /** They keep it from zero. */
  readonly conditions: readonly Fact[];
}

export const quantityOf = (condition: Fact): NonzeroQuantity => ({
  value: quantitiesOf(condition)[0][0],
  conditions: [condition]
});

export const triplesOf = (points: readonly string[]): Triple[] =>
  points.flatMap((C, k) => pairsOf(points.slice(0, k)).map(([A, B]): Triple => [A, B, C]));

export function notParallel(a: Pair, b: Pair): Fact {
  const points = [...new Set([...a, ...b])];
  return points.length === 3 ? noncollinear(points[0], points[1], points[2]) : not(parallel(a, b));
}

export const notPerpendicular = (a: Pair, b: Pair): Fact => not(perpendicular(a, b));

export function uniqueSegments(segments: readonly Pair[]): Pair[] {
  const proper = segments.filter(([P, Q]) => P !== Q);
  return uniqueBy(proper, segment => JSON.stringify(segment.toSorted()));
}

/** The segments whose lengths and directions the expression speaks of. */
export function segmentsIn(e: Expression): Pair[] {
  return uniqueSegments(
    parts(e).flatMap((part): Pair[] => {
      if (part.kind !== 'measure') return [];
      const { measure, points } = part;
      if (measure === 'area' || measure === 'angle') return pairsOf(points);
      return points.flatMap((P, i) => (i % 2 ? [[points[i - 1], P] as const] : []));
    })
  );
}

/** That the segments are not points, not parallel and not perpendicular. */
export const generalPosition = (segments: readonly Pair[]): Fact[] => [
  ...segments.map(([P, Q]) => distinct(P, Q)),
  ...pairsOf(segments).map(([a, b]) => notParallel(a, b)),
  ...pairsOf(segments).map(([a, b]) => notPerpendicular(a, b))
];

/** The product of those quantities whose exponents are not zero. */
export function productOf(quantities: readonly NonzeroQuantity[], exponents: readonly number[]): NonzeroQuantity {
  const factors = quantities.flatMap((quantity, i) => (exponents[i] ? [{ ...quantity, exponent: exponents[i] }] : []));
  return {
    value: product(...factors.map(({ value, exponent }) => power(value, exponent))),
    conditions: factors.flatMap(({ conditions }) => conditions)
  };
}

export const scaled = (factor: Expression, { value, conditions }: NonzeroQuantity): NonzeroQuantity => ({
  value: multiply(factor, value),
  conditions
});
