/** What textbooks say of the familiar shapes, and other parts that several constructions share. */
import { barycentre, distance, minus, plus, unit, type Point } from '../../plane/point.js';
import * as complex from '../complex.js';
import {
  add,
  apply,
  constant,
  divide,
  multiply,
  ONE,
  power,
  rationalValue,
  sum,
  type Expression
} from '../expression.js';
import {
  angle,
  equalAngles,
  equalLengths,
  equation,
  lengthRatio,
  noncollinear,
  parallel,
  perpendicular,
  type Angle,
  type Fact,
  type Pair
} from '../fact.js';

export type Triangle<T = string> = Readonly<Record<'A' | 'B' | 'C', T>>;
export type Quadrilateral = Readonly<Record<'A' | 'B' | 'C' | 'D', string>>;

export const proper = ({ A, B, C }: Triangle): Fact[] => [noncollinear(A, B, C)];

/** X is on one of the two bisectors of ∠ABC. */
export const bisects = (X: string, A: string, B: string, C: string): Fact =>
  equalAngles(angle(A, B, X), angle(X, B, C));

export const equalBaseAngles = (apex: string, B: string, C: string): Fact =>
  equalAngles(angle(apex, B, C), angle(B, C, apex));

/** The sides first, then the angles. */
export const equilateralFacts = ({ A, B, C }: Triangle): Fact[] => [
  equalLengths([A, C], [A, B]),
  equalLengths([B, C], [A, B]),
  equalBaseAngles(A, B, C),
  equalBaseAngles(B, C, A)
];

export const parallelogramFacts = ({ A, B, C, D }: Quadrilateral): Fact[] => [
  parallel([A, B], [C, D]),
  parallel([A, D], [B, C]),
  equalLengths([A, B], [C, D]),
  equalLengths([A, D], [B, C])
];

export const rectangleFacts = ({ A, B, C, D }: Quadrilateral): Fact[] => [
  ...parallelogramFacts({ A, B, C, D }),
  perpendicular([A, B], [A, D]),
  equalLengths([A, C], [B, D])
];

export const squareFacts = ({ A, B, C, D }: Quadrilateral): Fact[] => [
  ...rectangleFacts({ A, B, C, D }),
  equalLengths([A, B], [A, D]),
  perpendicular([A, C], [B, D])
];

/** What follows for the lengths when the vector `a` is `factor` times `b` or its quarter turn. */
export function scaledLength(a: Pair, b: Pair, factor: Expression): Fact[] {
  const size = rationalValue(factor)?.abs();
  if (!size || size.equals(0)) return [];
  return [size.equals(1) ? equalLengths(a, b) : lengthRatio(a, b, constant(size))];
}

/** The direction of the internal bisector of ∠ABC. */
export const bisecting = (A: Point, B: Point, C: Point): Point => plus(unit(minus(A, B)), unit(minus(C, B)));

/** The incentre, or the excentre opposite the vertex with the given index. */
export function tritangentCentre({ A, B, C }: Triangle<Point>, opposite = -1): Point {
  const weights = [distance(B, C), distance(C, A), distance(A, B)].map((side, i) => (i === opposite ? -side : side));
  return barycentre([A, B, C], weights);
}

/** The directed angles add up to `total` or to its opposite, modulo 180°: the cosines have equal squares. */
export function angleEitherWay(angles: readonly Angle[], total: Expression): Fact {
  const { re, im } = complex.product(...angles.map(lines => complex.turning(...lines)));
  const squaredCosine = divide(add(ONE, apply('cos', multiply(constant(2), total))), constant(2));
  return equation(power(re, 2), multiply(squaredCosine, sum(power(re, 2), power(im, 2))));
}
