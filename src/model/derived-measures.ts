/** The measures that school geometry adds, each defined by the basic ones. */
import {
  add,
  constant,
  mapLeaves,
  measure,
  multiply,
  operands,
  PI,
  subtract,
  type DerivedMeasure,
  type Expression,
  type Measure
} from './expression.js';

const twice = (e: Expression): Expression => multiply(constant(2), e);

/** From 0 to 2π, since the vector AO is the radius OA turned by π. */
const counterclockwiseTurn = (O: string, A: string, B: string): Expression => add(PI, measure('turn', A, O, O, B));

const DEFINITIONS: Readonly<Record<DerivedMeasure, (...points: string[]) => Expression>> = {
  arc: counterclockwiseTurn,
  minorArc: (O, A, B) => measure('angle', A, O, B),
  majorArc: (O, A, B) => subtract(twice(PI), measure('angle', A, O, B)),
  arcThrough: (_, A, X, B) => subtract(twice(PI), twice(measure('angle', A, X, B))),
  arcAvoiding: (_, A, X, B) => twice(measure('angle', A, X, B)),
  sweep: (A, B, C) => counterclockwiseTurn(B, C, A)
};

export const isDerived = (name: Measure): name is DerivedMeasure => Object.hasOwn(DEFINITIONS, name);

export const definitionOf = (name: DerivedMeasure, points: readonly string[]): Expression =>
  DEFINITIONS[name](...points);

const hasDerived = (e: Expression): boolean =>
  e.kind === 'measure' ? isDerived(e.measure) : operands(e).some(hasDerived);

/** The expression in basic measures. If it has no others, it is returned as it is. */
export function unfolded(e: Expression): Expression {
  if (!hasDerived(e)) return e;
  return mapLeaves(e, leaf =>
    leaf.kind === 'measure' && isDerived(leaf.measure) ? definitionOf(leaf.measure, leaf.points) : leaf
  );
}
