/** Square roots and moduli, with whatever can be taken out of them taken out. */
import { rational, type Rational } from '../../algebra/rational.js';
import type { Expression } from '../../model/expression.js';
import { functionAtom } from './atoms.js';
import { weakSignOf } from './signs.js';
import { Quotient, Sum, type Powers } from './symbolic.js';

/** A square factor with a larger prime than this stays under the root, which is untidy but true. */
const LARGEST_TRIAL_PRIME = 20_000n;

function rootAtom(square: Sum): Quotient {
  const argument = Quotient.of(square);
  const expression: Expression = { kind: 'power', of: square.expression, exponent: '1/2' };
  const { isConstant } = argument;
  return Quotient.atom({ key: `√(${square.key})`, expression, isConstant, isNeverNegative: true, square, argument });
}

function wholeRoot(n: bigint): bigint {
  let root = 1n << BigInt(Math.ceil(n.toString(2).length / 2));
  while (root * root > n) root = (root + n / root) / 2n;
  return root;
}

/** As a product of roots of primes, so that √6 is seen to be √2 · √3. The value is positive. */
function rootOfFraction({ n, d }: Rational): Quotient {
  let root = Quotient.constant(rational(1n, d));
  let rest = n * d;
  for (let prime = 2n; prime * prime <= rest && prime <= LARGEST_TRIAL_PRIME; prime++) {
    for (; rest % prime === 0n; rest /= prime) root = root.times(rootAtom(Sum.constant(rational(prime))));
  }
  const whole = wholeRoot(rest);
  return root.times(
    whole * whole === rest ? Quotient.constant(rational(whole)) : rootAtom(Sum.constant(rational(rest)))
  );
}

/** The positive fraction that leaves the sum with whole coefficients that have no common factor. */
export const contentOf = ({ terms }: Sum): Rational =>
  terms.reduce((content, { coefficient }) => content.gcd(coefficient), rational(0));

function rootOfSum(sum: Sum): Quotient {
  if (sum.isZero) return Quotient.ZERO;
  const content = contentOf(sum);
  const outside: Powers = sum.commonPowers
    .filter(([atom, exponent]) => atom.isNeverNegative && exponent > 1)
    .map(([atom, exponent]) => [atom, exponent >> 1]);
  const factor = Quotient.of(Sum.of([{ coefficient: rational(1), powers: outside }]));

  const rest = sum.without(outside).without(outside).scaled(content.inverse());
  if (rest.rational?.equals(1)) return rootOfFraction(content).times(factor);
  return rootOfFraction(content).times(rootAtom(sum.scaled(content.inverse())));
}

export function modulusOf(value: Quotient): Quotient {
  const sign = weakSignOf(value.top) * weakSignOf(value.bottom);
  if (sign !== 0 || value.isZero) return sign < 0 ? value.negated() : value;
  const factor = value.top.terms[0].coefficient;
  const argument = value.over(Quotient.constant(factor));
  return Quotient.atom(functionAtom('abs', argument, true)).times(Quotient.constant(factor.abs()));
}

/** The value is not negative: the caller has seen to that. √(a / b) is √(a · b) / |b|. */
export const squareRootOf = ({ top, bottom }: Quotient): Quotient =>
  rootOfSum(top.times(bottom)).over(modulusOf(Quotient.of(bottom)));

/** A power whose exponent is neither whole nor half of a whole number is left as it is. */
export function powerOf(base: Quotient, exponent: Rational): Quotient {
  const times = Number(exponent.s * exponent.n);
  if (exponent.d === 1n) return base.raised(times);
  if (exponent.d === 2n) return squareRootOf(base).raised(times);
  const expression: Expression = { kind: 'power', of: base.expression, exponent: exponent.toFraction() };
  const key = `(${base.key})^${exponent.toFraction()}`;
  return Quotient.atom({ key, expression, isConstant: base.isConstant, isNeverNegative: false });
}

export const rootOfWhole = (n: number): Quotient => rootOfFraction(rational(n));
