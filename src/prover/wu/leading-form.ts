import { rational } from '../../algebra/rational.js';
import {
  add,
  divide,
  measure,
  multiply,
  negate,
  ONE,
  pointsIn,
  power,
  subtract,
  type Expression
} from '../../model/expression.js';
import type { Pair } from '../../model/fact.js';

type Form = readonly [form: Expression, degree: number] | undefined;

function ofMeasure(e: Extract<Expression, { kind: 'measure' }>, point: string, direction: Pair | undefined): Form {
  if (e.measure === 'squaredLength') return [direction ? measure('squaredLength', ...direction) : ONE, 2];
  if (e.measure !== 'dot' && e.measure !== 'cross') return undefined;
  const vectors = [e.points.slice(0, 2), e.points.slice(2)];
  const degree = vectors.filter(vector => vector.includes(point)).length;
  if (!direction || (degree === 2 && e.measure === 'cross')) return undefined;
  const far = vectors.flatMap(([from, to]) =>
    to === point ? direction : from === point ? direction.toReversed() : [from, to]
  );
  return [measure(e.measure, ...far), degree];
}

function formOf(e: Expression, point: string, direction: Pair | undefined): Form {
  if (!pointsIn(e).includes(point)) return [e, 0];
  if (e.kind === 'measure') return ofMeasure(e, point, direction);
  if (e.kind === 'unary' || e.kind === 'power') {
    const inner = formOf(e.of, point, direction);
    return (
      inner &&
      (e.kind === 'power'
        ? [power(inner[0], e.exponent), inner[1] * rational(e.exponent).valueOf()]
        : [negate(inner[0]), inner[1]])
    );
  }
  if (e.kind !== 'binary') return undefined;
  const [left, right] = [e.left, e.right].map(side => formOf(side, point, direction));
  if (!left || !right) return undefined;
  const form = { add, subtract, multiply, divide }[e.op](left[0], right[0]);
  if (e.op === 'multiply' || e.op === 'divide') return [form, left[1] + right[1]];
  if (left[1] === right[1]) return [form, left[1]];
  return left[1] > right[1] ? left : [e.op === 'add' ? right[0] : negate(right[0]), right[1]];
}

/**
 * The leading coefficient of a polynomial as the point goes to infinity in the direction. With no direction, the point
 * may occur only in squared lengths. Terms that cancel are not noticed, so the result is only a guess.
 */
export const leadingForm = (e: Expression, point: string, direction: Pair | undefined): Expression | undefined =>
  formOf(e, point, direction)?.[0];
