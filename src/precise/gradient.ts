/** The partial derivatives of an expression, by the chain rule, in interval arithmetic. */
import type { IntervalArithmetic } from '../algebra/interval/arithmetic.js';
import type { Expression, Unary } from '../model/expression.js';
import { interpret, type Domain } from '../model/interpret.js';
import type { Unknowns } from './unknowns.js';

/** By the place of the unknown. One that is absent is zero. */
export type Gradient<T> = Map<number, T>;

interface Differentiable<T> {
  readonly value: T;
  /** Adds its gradient, times a factor, to a sum. A constant has none. */
  readonly addGradient?: (factor: T, sum: Gradient<T>) => void;
}

export function addTo<T>(arithmetic: IntervalArithmetic<T>, sum: Gradient<T>, place: number, term: T): void {
  const earlier = sum.get(place);
  sum.set(place, earlier === undefined ? term : arithmetic.add(earlier, term));
}

function slopeOf<T>(op: Unary, x: T, value: T, arithmetic: IntervalArithmetic<T>): T {
  const one = arithmetic.exactly(1);
  switch (op) {
    case 'negate':
      return arithmetic.negate(one);
    case 'abs': {
      // Across the corner every chord has a slope between −1 and 1, which is all that Newton's method needs.
      const sign = arithmetic.sign(x);
      return sign ? arithmetic.exactly(sign) : arithmetic.aroundZero(0);
    }
    case 'sin':
      return arithmetic.cos(x);
    case 'cos':
      return arithmetic.negate(arithmetic.sin(x));
    case 'tan':
      return arithmetic.add(one, arithmetic.multiply(value, value));
    case 'asin':
      return arithmetic.divide(one, arithmetic.otherLeg(x));
    case 'acos':
      return arithmetic.divide(arithmetic.negate(one), arithmetic.otherLeg(x));
    case 'atan':
      return arithmetic.divide(one, arithmetic.add(one, arithmetic.multiply(x, x)));
  }
}

function differentiation<T>(arithmetic: IntervalArithmetic<T>, unknowns: Unknowns, box: readonly T[]) {
  type Term = Differentiable<T>;
  /** Multiplies a factor by the partial derivative with respect to one operand. */
  type Chain = (factor: T) => T;
  const derived = (value: T, a: Term, byA: Chain, b?: Term, byB?: Chain): Term => {
    if (!a.addGradient && !b?.addGradient) return { value };
    const addGradient = (factor: T, sum: Gradient<T>): void => {
      a.addGradient?.(byA(factor), sum);
      if (byB) b?.addGradient?.(byB(factor), sum);
    };
    return { value, addGradient };
  };
  const times = (a: T, b: T): T => arithmetic.multiply(a, b);
  const over = (a: T, b: T): T => arithmetic.divide(a, b);
  const same: Chain = factor => factor;
  const negated: Chain = factor => arithmetic.negate(factor);
  const leaves = box.map((value, place): Term => ({
    value,
    addGradient: (factor, sum) => addTo(arithmetic, sum, place, factor)
  }));
  return {
    ...unknowns.leaves(leaves, { value: arithmetic.undefinedValue }),
    number: value => ({ value: arithmetic.number(value) }),
    pi: () => ({ value: arithmetic.pi() }),
    add: (a, b) => derived(arithmetic.add(a.value, b.value), a, same, b, same),
    subtract: (a, b) => derived(arithmetic.subtract(a.value, b.value), a, same, b, negated),
    multiply(a, b) {
      const byA: Chain = factor => times(factor, b.value);
      const byB: Chain = factor => times(factor, a.value);
      return derived(times(a.value, b.value), a, byA, b, byB);
    },
    divide(a, b) {
      const value = over(a.value, b.value);
      const byA: Chain = factor => over(factor, b.value);
      const byB: Chain = factor => negated(times(byA(factor), value));
      return derived(value, a, byA, b, byB);
    },
    unary(op, a) {
      const value = arithmetic[op](a.value);
      return derived(value, a, factor => times(factor, slopeOf(op, a.value, value, arithmetic)));
    },
    power(a, exponent) {
      const value = arithmetic.power(a.value, exponent);
      const lowered = (): T => (exponent.d === 1n ? arithmetic.power(a.value, exponent.sub(1)) : over(value, a.value));
      return derived(value, a, factor => times(factor, times(arithmetic.number(exponent), lowered())));
    },
    atan2(y, x) {
      const squaredRadius = arithmetic.add(times(x.value, x.value), times(y.value, y.value));
      const byY: Chain = factor => times(factor, over(x.value, squaredRadius));
      const byX: Chain = factor => negated(times(factor, over(y.value, squaredRadius)));
      return derived(arithmetic.atan2(y.value, x.value), y, byY, x, byX);
    }
  } satisfies Domain<Term>;
}

/** For each expression, intervals that contain its gradient all over the box; nothing if it may have none there. */
export function gradientsOver<T>(
  arithmetic: IntervalArithmetic<T>,
  unknowns: Unknowns,
  box: readonly T[],
  expressions: readonly Expression[]
): (Gradient<T> | undefined)[] {
  const domain = differentiation(arithmetic, unknowns, box);
  return expressions.map(expression => {
    const { value, addGradient } = interpret<Differentiable<T>>(expression, domain);
    const gradient: Gradient<T> = new Map();
    addGradient?.(arithmetic.exactly(1), gradient);
    return [value, ...gradient.values()].every(part => arithmetic.isDefined(part)) ? gradient : undefined;
  });
}
