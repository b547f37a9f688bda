import Fraction from 'fraction.js';

export type Rational = Fraction;

/** An exact rational from an integer, a pair of integers, or text such as "-3/4" or "0.125". */
export function rational(value: Rational | bigint | number | string, denominator?: bigint | number): Rational {
  return denominator === undefined ? new Fraction(value) : new Fraction(value).div(denominator);
}

export const isInteger = (value: Rational): boolean => value.d === 1n;

export const isZero = (value: Rational): boolean => value.n === 0n;

/** The remainder that is not negative. */
export const modulo = (value: Rational, modulus: number): Rational => value.mod(modulus).add(modulus).mod(modulus);
