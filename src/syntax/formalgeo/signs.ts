/** The arithmetic of signs that are not fully known. */

/** A set of signs, as bits. */
export type Signs = number;

export const POSITIVE = 1;
export const ZERO = 2;
export const NEGATIVE = 4;
export const NONZERO = POSITIVE | NEGATIVE;
export const ANY = NONZERO | ZERO;

export const opposite = (signs: Signs): Signs =>
  (signs & ZERO) | (signs & POSITIVE ? NEGATIVE : 0) | (signs & NEGATIVE ? POSITIVE : 0);

const mayAgree = (a: Signs, b: Signs): boolean => (a & b & NONZERO) !== 0;

export const times = (a: Signs, b: Signs): Signs =>
  ((a | b) & ZERO) | (mayAgree(a, b) ? POSITIVE : 0) | (mayAgree(a, opposite(b)) ? NEGATIVE : 0);

export const plus = (a: Signs, b: Signs): Signs =>
  mayAgree(a, opposite(b)) ? ANY : ((a | b) & NONZERO) | (a & b & ZERO);
