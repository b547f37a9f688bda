/** Guesses at the exact number behind a double. They serve searches, whose results are checked. */
import { nearFraction } from '../algebra/approximate.js';
import { rational, type Rational } from '../algebra/rational.js';
import { constant, negate, squareRoot, type Expression } from './expression.js';

/** With a larger product of numerator and denominator, a fraction is too easily met by chance. */
const MOST_HEIGHT = 200_000;

/** Whole numbers and their reciprocals are fewer, so they may be larger. */
const LARGEST_WHOLE = MOST_HEIGHT ** 1.5;

/** The simple fraction other than zero that the number is, to within rounding. */
export function simpleFraction(value: number): Rational | undefined {
  const [top = 0, bottom = 1] = nearFraction(Math.abs(value), LARGEST_WHOLE) ?? [];
  const most = Math.min(top, bottom) === 1 ? LARGEST_WHOLE : MOST_HEIGHT;
  return top > 0 && top * bottom <= most ? rational(Math.sign(value) * top, bottom) : undefined;
}

/** The number exactly, if it is a simple fraction or the square root of one. */
export function constantNear(value: number): Expression | undefined {
  const plain = simpleFraction(value);
  if (plain) return constant(plain);
  const square = simpleFraction(value * value);
  if (!square) return undefined;
  const root = squareRoot(constant(square));
  return value < 0 ? negate(root) : root;
}
