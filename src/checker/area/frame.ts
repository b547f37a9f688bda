/** Area coordinates: every quantity in terms of a few, which are independent if the points are free. */
import { distinct, noncollinear, type Fact } from '../../model/fact.js';
import { InvalidStep } from '../refusal.js';
import { Formula, type AreaQuantity } from './formula.js';
import { coordinate, segmentsOf } from './quantities.js';
import { crossProduct, scaled, rewritten, segment, turned, type VectorSum } from './vector.js';

function cartesian(quantity: AreaQuantity): Formula {
  const { kind } = quantity;
  if (!['area', 'pythagoras', 'squaredLength', 'ratio'].includes(kind)) return Formula.quantity(quantity);
  const [[a, b], [c, d]] = segmentsOf(quantity).map(([P, Q]) =>
    (['x', 'y'] as const).map(axis => coordinate(axis, Q).minus(coordinate(axis, P)))
  );
  if (kind === 'area') return a.times(d).minus(b.times(c)).times(0.5);
  const dot = a.times(c).plus(b.times(d));
  return kind === 'ratio' ? dot.over(c.power(2).plus(d.power(2))) : dot.times(kind === 'pythagoras' ? 2 : 1);
}

/** The axes are OU and OV or, if there is no V, OU and its quarter turn. */
export function inFrame(frame: readonly string[], quantity: AreaQuantity): Formula {
  if (frame.length === 0) return cartesian(quantity);
  if (frame.length !== 2 && frame.length !== 3) throw new InvalidStep('wrong-frame-size');
  const [O, U, V] = frame;
  const [u, v] = [segment(O, U), frame.length === 3 ? segment(O, V) : turned(segment(O, U))];
  const unit = crossProduct(u, v);
  const vector = (P: string, Q: string): VectorSum => {
    const [p, q] = [segment(O, P), segment(O, Q)];
    const along = crossProduct(q, v).minus(crossProduct(p, v));
    const across = crossProduct(u, q).minus(crossProduct(u, p));
    return [...scaled(u, along.over(unit)), ...scaled(v, across.over(unit))];
  };
  return rewritten({ origin: O, vector }, quantity);
}

export const frameConditions = ([O, U, V]: readonly string[]): Fact[] =>
  O === undefined ? [] : [V === undefined ? distinct(O, U) : noncollinear(O, U, V)];
