/** Two or three points in one integer, for the loops that cannot afford an array for each. */

const BITS = 10;
const MASK = (1 << BITS) - 1;

/** The point in place 0, 1 or 2, with nothing in the others. */
export const inPlace = (point: number, place: number): number => point << (BITS * place);

export const packed = (first: number, second: number, third = 0): number =>
  first | inPlace(second, 1) | inPlace(third, 2);

export const firstOf = (points: number): number => points & MASK;
export const secondOf = (points: number): number => (points >> BITS) & MASK;
export const thirdOf = (points: number): number => points >> (2 * BITS);
