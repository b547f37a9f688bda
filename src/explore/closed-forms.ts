/** Exact numbers, written as a textbook writes them: (1 + √5) / 2, 12√3 − 4π, √(2 + √2). */
import { integerRoot } from '../algebra/interval/integers.js';
import { isZero, rational, type Rational } from '../algebra/rational.js';
import { groupedBy } from '../collections/maps.js';
import {
  add,
  constant,
  divide,
  expressionKey,
  multiply,
  negate,
  ONE,
  squareRoot,
  subtract,
  ZERO,
  type Expression
} from '../model/expression.js';

/** A rational multiple of a positive number, such as 1, √3 or π. */
export interface ExactTerm {
  readonly times: Rational;
  readonly of: Expression;
}

/** A larger prime is taken out of a root only if its square is all that is left there. */
const LARGEST_TRIAL_DIVISOR = 2000n;

export const wholeTerm = (times: Rational): ExactTerm => ({ times, of: ONE });

export const scaledTerms = (factor: Rational, terms: readonly ExactTerm[]): ExactTerm[] =>
  terms.map(({ times, of }) => ({ times: times.mul(factor), of }));

/** A positive whole number as outside² · inside, with no square left inside. */
function withoutSquares(n: bigint): { outside: bigint; inside: bigint } {
  let outside = 1n;
  let inside = 1n;
  let rest = n;
  for (let factor = 2n; factor <= LARGEST_TRIAL_DIVISOR && factor * factor <= rest; factor++) {
    for (; rest % (factor * factor) === 0n; rest /= factor * factor) outside *= factor;
    if (rest % factor !== 0n) continue;
    inside *= factor;
    rest /= factor;
  }
  const root = integerRoot(rest, 2);
  return root * root === rest ? { outside: outside * root, inside } : { outside, inside: inside * rest };
}

/** The square root of a rational that is not negative. */
export function rootTerm(square: Rational): ExactTerm {
  if (isZero(square)) return wholeTerm(square);
  const { outside, inside } = withoutSquares(square.n * square.d);
  return { times: rational(outside, square.d), of: inside === 1n ? ONE : squareRoot(constant(inside)) };
}

function collected(terms: readonly ExactTerm[]): ExactTerm[] {
  const groups = [...groupedBy(terms, ({ of }) => expressionKey(of)).values()];
  const sums = groups.map(group => ({
    times: group.reduce((sum, { times }) => sum.add(times), rational(0)),
    of: group[0].of
  }));
  return sums.filter(({ times }) => !isZero(times));
}

const commonDenominator = (terms: readonly ExactTerm[]): bigint =>
  terms.reduce((multiple, { times }) => multiple * times.mul(multiple).d, 1n);

/** Over one denominator, with the positive terms first. */
export function sumOfTerms(terms: readonly ExactTerm[]): Expression {
  const ordered = collected(terms).sort((a, b) => Number(b.times.s - a.times.s));
  const denominator = commonDenominator(ordered);
  const numerator = scaledTerms(rational(denominator), ordered).reduce((sum, { times, of }) => {
    const size = multiply(constant(times.abs()), of);
    return times.s < 0n ? subtract(sum, size) : add(sum, size);
  }, ZERO);
  const isNegated = numerator.kind === 'unary' && numerator.op === 'negate';
  return isNegated ? negate(divide(numerator.of, constant(denominator))) : divide(numerator, constant(denominator));
}

/** The square root of a positive sum, with whole numbers and no common square under the sign. */
export function nestedRootTerm(radicand: readonly ExactTerm[]): ExactTerm {
  const terms = collected(radicand);
  if (terms.length === 0) return wholeTerm(rational(0));
  const denominator = commonDenominator(terms);
  const whole = scaledTerms(rational(denominator ** 2n), terms);
  const { outside } = withoutSquares(whole.reduce((divisor, { times }) => divisor.gcd(times), rational(0)).n);
  const inside = sumOfTerms(scaledTerms(rational(1n, outside ** 2n), whole));
  return { times: rational(outside, denominator), of: squareRoot(inside) };
}
