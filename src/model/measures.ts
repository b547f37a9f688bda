/** The measures that rules and definitions speak of most, and how to know them again. */
import {
  add,
  apply,
  constant,
  divide,
  expressionKey,
  measure,
  multiply,
  NUMBER_PI,
  parts,
  power,
  subtract,
  type Expression,
  type Measure
} from './expression.js';
import type { Pair, Triple } from './fact.js';

export const length = (A: string, B: string): Expression => measure('length', A, B);
export const squaredLength = (A: string, B: string): Expression => measure('squaredLength', A, B);

/** The products of the vectors AB and CD. */
export const dot = (A: string, B: string, C: string, D: string): Expression => measure('dot', A, B, C, D);
export const cross = (A: string, B: string, C: string, D: string): Expression => measure('cross', A, B, C, D);

/** The power of P for the circle with centre O through A. */
export const circlePower = (P: string, O: string, A: string): Expression =>
  subtract(squaredLength(P, O), squaredLength(O, A));

/** The ends of the segment, if the expression is just its length. */
export const segmentOf = (e: Expression): Pair | undefined =>
  e.kind === 'measure' && e.measure === 'length' ? [e.points[0], e.points[1]] : undefined;

/** The corners of the triangle, if the expression is just its signed area. */
export const triangleOf = (e: Expression): Triple | undefined =>
  e.kind === 'measure' && e.measure === 'area' && e.points.length === 3
    ? [e.points[0], e.points[1], e.points[2]]
    : undefined;

export const ARC_MEASURES: readonly Measure[] = ['arc', 'minorArc', 'majorArc', 'arcThrough', 'arcAvoiding'];

/** An arc, as the measure of its angle. Its points are the centre first, and the two ends second and last. */
export type Arc = Extract<Expression, { kind: 'measure' }>;

export const arc = (name: Measure, ...points: string[]): Arc => ({ kind: 'measure', measure: name, points });

/** The arc, if the expression is just its angle. */
export const arcOf = (e: Expression): Arc | undefined =>
  e.kind === 'measure' && ARC_MEASURES.includes(e.measure) ? e : undefined;

export const endsOfArc = ({ points }: Arc): Pair => [points[1], points[points.length - 1]];
export const radiusOfArc = ({ points: [O, A] }: Arc): Expression => length(O, A);

const halfSquaredRadiusTimes = (of: Arc, factor: Expression): Expression =>
  divide(multiply(power(radiusOfArc(of), 2), factor), constant(2));

export const arcLength = (of: Arc): Expression => multiply(radiusOfArc(of), of);
export const sectorArea = (of: Arc): Expression => halfSquaredRadiusTimes(of, of);
export const circularSegmentArea = (of: Arc): Expression => halfSquaredRadiusTimes(of, subtract(of, apply('sin', of)));
export const circleArea = (radius: Expression): Expression => multiply(NUMBER_PI, power(radius, 2));
export const circumference = (radius: Expression): Expression => multiply(multiply(constant(2), NUMBER_PI), radius);

/** It is added from the right, which tells it from a sum of sides that someone wrote out. */
export const perimeter = (vertices: readonly string[]): Expression =>
  vertices.map((P, i) => length(P, vertices[(i + 1) % vertices.length])).reduceRight((rest, side) => add(side, rest));

/** Knows a quantity again: it guesses what the quantity is of from its measures, and builds it anew. */
const recogniser =
  <Of>(build: (of: Of) => Expression, guess: (measures: readonly Arc[]) => Of | undefined) =>
  (e: Expression): Of | undefined => {
    const of = e.kind === 'binary' ? guess(parts(e).filter(part => part.kind === 'measure')) : undefined;
    return of && expressionKey(build(of)) === expressionKey(e) ? of : undefined;
  };

export const arcOfLength = recogniser(arcLength, measures => measures.find(arcOf));
export const arcOfSector = recogniser(sectorArea, measures => measures.find(arcOf));
export const arcOfCircularSegment = recogniser(circularSegmentArea, measures => measures.find(arcOf));

const radiusIn = ([first]: readonly Arc[]): Pair | undefined =>
  first?.points.length === 2 ? [first.points[0], first.points[1]] : undefined;

/** The ends of the radius, which are the centre and a point of the circle unless the radius was carried over. */
export const radiusOfCircleArea = recogniser((radius: Pair) => circleArea(length(...radius)), radiusIn);
export const radiusOfCircumference = recogniser((radius: Pair) => circumference(length(...radius)), radiusIn);

export const polygonOfPerimeter = recogniser(perimeter, sides =>
  sides.length < 3 ? undefined : sides.map(({ points }) => points[0])
);
