/** Expressions in interval arithmetic. */
import type { IntervalArithmetic, Sign } from '../algebra/interval/arithmetic.js';
import { DoubleIntervals } from '../algebra/interval/doubles.js';
import { LongIntervals } from '../algebra/interval/long.js';
import type { Expression } from '../model/expression.js';
import { interpret, type Domain } from '../model/interpret.js';

/** The values of a figure's points and scalars. */
export type Leaves<T> = Pick<Domain<T>, 'scalar' | 'coordinates'>;

export function intervalDomain<T>(arithmetic: IntervalArithmetic<T>, leaves: Leaves<T>): Domain<T> {
  return {
    ...leaves,
    number: value => arithmetic.number(value),
    pi: () => arithmetic.pi(),
    add: (a, b) => arithmetic.add(a, b),
    subtract: (a, b) => arithmetic.subtract(a, b),
    multiply: (a, b) => arithmetic.multiply(a, b),
    divide: (a, b) => arithmetic.divide(a, b),
    unary: (op, a) => arithmetic[op](a),
    power: (a, exponent) => arithmetic.power(a, exponent),
    atan2: (y, x) => arithmetic.atan2(y, x)
  };
}

/** An interval that contains the value of a constant. A point or a scalar has no value here. */
export function encloseConstant<T>(constant: Expression, arithmetic: IntervalArithmetic<T>): T {
  const none = arithmetic.undefinedValue;
  return interpret(constant, intervalDomain(arithmetic, { scalar: () => none, coordinates: () => [none, none] }));
}

/** Some 1,200 digits. */
const MOST_BITS_FOR_A_SIGN = 4096;

/**
 * The sign of a constant, with certainty. Nothing if it has no value, or is too near zero to tell: intervals show
 * that a constant is zero only if no step of it is rounded, which is not so for √2 · √2 − 2.
 */
export function certainSign(constant: Expression, mostBits = MOST_BITS_FOR_A_SIGN): Sign | undefined {
  const signIn = <T>(arithmetic: IntervalArithmetic<T>): Sign | undefined =>
    arithmetic.sign(encloseConstant(constant, arithmetic));
  let sign = signIn(new DoubleIntervals('strict'));
  for (let bits = 256; sign === undefined && bits <= mostBits; bits *= 4) {
    sign = signIn(new LongIntervals(bits, 'strict'));
  }
  return sign;
}
