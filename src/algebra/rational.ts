import Fraction from 'fraction.js';

export type Rational = Fraction;

/** Nearly every weight and coefficient is one of these, and parsing is slow. */
const SMALL = new Map<unknown, Rational>(
  [-4, -3, -2, -1, 0, 1, 2, 3, 4].flatMap(whole => [whole, String(whole)].map(key => [key, new Fraction(whole)]))
);

/** An exact rational from an integer, a pair of integers, or text such as "-3/4" or "0.125". */
export function rational(value: Rational | bigint | number | string, denominator?: bigint | number): Rational {
  const numerator = SMALL.get(value) ?? new Fraction(value);
  return denominator === undefined ? numerator : numerator.div(denominator);
}

export const isInteger = (value: Rational): boolean => value.d === 1n;

export const isZero = (value: Rational): boolean => value.n === 0n;

/** The remainder that is not negative. */
export const modulo = (value: Rational, modulus: number): Rational => value.mod(modulus).add(modulus).mod(modulus);
