/** Unsigned lengths and areas in terms of signed ones. Each sign that is read off the figure becomes a condition. */
import { multiply, negate, ZERO, type Expression } from '../../model/expression.js';
import {
  between,
  beyond,
  less,
  oppositeOrientation,
  parallel,
  sameDirection,
  sameOrientation,
  type Fact,
  type Pair
} from '../../model/fact.js';
import { segmentOf, triangleOf } from '../../model/measures.js';
import { definedWhen } from '../../model/predicates.js';
import { InvalidStep } from '../refusal.js';
import type { Formula } from './formula.js';
import { cross, formulaOf, ratio, vanishing } from './quantities.js';

export interface Signed {
  readonly value: Formula;
  readonly premises: readonly Fact[];
  readonly conditions: readonly Fact[];
}

/** That the segments are parallel, or on one line. */
export function parallelism(u: Pair, v: Pair): Fact {
  const [factor] = cross(u, v).factors;
  return factor ? vanishing(factor) : parallel(u, v);
}

/** That the segments have the same direction, said as an order of points if they share an end. */
function pointTheSameWay([A, B]: Pair, [C, D]: Pair): Fact {
  if (A === C) return beyond(B, A, D);
  if (B === D) return beyond(A, B, C);
  if (B === C) return between(A, B, D);
  return A === D ? between(B, A, C) : sameDirection([A, B], [C, D]);
}

function sameSigns(a: Expression, b: Expression, isOpposite: boolean): Fact {
  const [first, second] = [triangleOf(a), triangleOf(b)];
  if (first && second) return (isOpposite ? oppositeOrientation : sameOrientation)(first, second);
  return less(ZERO, multiply(a, isOpposite ? negate(b) : b));
}

/** One length as a multiple of a parallel one, or one absolute value as a multiple of another. */
export function signed(size: Expression, unit: Expression, isOpposite: boolean): Signed {
  const [u, v] = [segmentOf(size), segmentOf(unit)];
  if (u && v) {
    const way: Pair = isOpposite ? [v[1], v[0]] : v;
    return {
      value: ratio(u, way).times(formulaOf(unit)),
      premises: [parallelism(u, v)],
      conditions: [pointTheSameWay(u, way)]
    };
  }
  if (size.kind !== 'unary' || unit.kind !== 'unary' || size.op !== 'abs' || unit.op !== 'abs') {
    throw new InvalidStep('not-two-sizes');
  }
  const value = formulaOf(size.of)
    .over(formulaOf(unit.of))
    .times(formulaOf(unit))
    .times(isOpposite ? -1 : 1);
  return { value, premises: [], conditions: [...definedWhen(unit), sameSigns(size.of, unit.of, isOpposite)] };
}
