/** Guesses the exact number behind a measured one. A guess is only ever a claim, still to be proved. */
import { rational, type Rational } from '../algebra/rational.js';
import {
  add,
  apply,
  constant,
  degrees,
  divide,
  multiply,
  negate,
  squareRoot,
  subtract,
  type Expression
} from '../model/expression.js';
import { toDegrees } from '../plane/angle.js';

const TOLERANCE = 1e-9;
const SQUARE_FREE = [2, 3, 5, 6, 7, 10];
const SURD_DENOMINATORS = [1, 2, 3, 4, 5, 6, 8];
const LARGEST_SURD_MULTIPLE = 12;

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < TOLERANCE * (1 + Math.abs(value));

function nearFraction(value: number, largestDenominator = 360): Rational | undefined {
  if (!(Math.abs(value) < 1e4)) return undefined;
  for (let denominator = 1; denominator <= largestDenominator; denominator++) {
    if (isWhole(value * denominator)) return rational(Math.round(value * denominator), denominator);
  }
  return undefined;
}

/** √(n / d) as a textbook writes it: k√m / d, with no square left in m. */
function rootOf({ n, d }: Rational): Expression {
  let [outside, inside] = [1n, n * d];
  for (let factor = 2n; factor * factor <= inside; factor++) {
    while (inside % (factor * factor) === 0n) [outside, inside] = [outside * factor, inside / (factor * factor)];
  }
  const scale = rational(outside, d);
  return divide(multiply(constant(scale.n), squareRoot(constant(inside))), constant(scale.d));
}

/** (a ± b√m) / d, as the golden ratio is. */
function quadraticSurd(value: number): Expression | undefined {
  for (const d of SURD_DENOMINATORS) {
    for (let b = 1; b <= LARGEST_SURD_MULTIPLE; b++) {
      for (const m of SQUARE_FREE) {
        const root = multiply(constant(b), squareRoot(constant(m)));
        const [below, above] = [value * d - b * Math.sqrt(m), value * d + b * Math.sqrt(m)];
        if (isWhole(above)) return divide(subtract(constant(Math.round(above)), root), constant(d));
        if (!isWhole(below)) continue;
        const a = Math.round(below);
        return divide(a > 0 ? add(constant(a), root) : subtract(root, constant(-a)), constant(d));
      }
    }
  }
  return undefined;
}

export function exactNumber(value: number): Expression | undefined {
  const fraction = nearFraction(value);
  if (fraction) return constant(fraction);
  const square = nearFraction(value * value);
  if (square?.n) return value < 0 ? negate(rootOf(square)) : rootOf(square);
  return Math.abs(value) < 1e3 ? quadraticSurd(value) : undefined;
}

export function exactDegrees(radians: number): Expression | undefined {
  const fraction = nearFraction(toDegrees(radians), 20);
  return fraction && degrees(fraction);
}

/** For an angle from 0 to π: in degrees, or else by its cosine. */
export function exactAngle(radians: number): Expression | undefined {
  const cosine = exactNumber(Math.cos(radians));
  return exactDegrees(radians) ?? (cosine && apply('acos', cosine));
}
