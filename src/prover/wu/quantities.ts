/** Geometric quantities that are not zero, each with the words that say so. */
import { rational, type Rational } from '../../algebra/rational.js';
import { quantitiesOf } from '../../checker/wu/premises.js';
import { pairsOf, uniqueBy } from '../../collections/lists.js';
import {
  constant,
  multiply,
  negate,
  parts,
  power,
  product,
  squareRoot,
  type Expression
} from '../../model/expression.js';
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

/** With a larger product of numerator and denominator, a fraction is too easily met by chance. */
const MOST_HEIGHT = 200_000;

/** The simple fraction that the number is, to within rounding: a convergent of its continued fraction. */
export function fractionNear(value: number): Rational | undefined {
  let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
  for (let rest = Math.abs(value); ; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom];
    if (!(Math.max(top, 1) * bottom <= MOST_HEIGHT ** (Math.min(top, bottom) === 1 ? 1.5 : 1))) return undefined;
    if (Math.abs(top / bottom / Math.abs(value) - 1) < 1e-9) return rational(Math.sign(value) * top, bottom);
  }
}

/** The number exactly, if it is a simple fraction or the square root of one. */
export function constantNear(value: number): Expression | undefined {
  const [plain, square] = [fractionNear(value), fractionNear(value * value)];
  if (plain || !square) return plain && constant(plain);
  const root = squareRoot(constant(square));
  return value < 0 ? negate(root) : root;
}
