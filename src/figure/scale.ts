/** The size of figure that the numbers in a sketch ask for. */
import type { Random } from '../algebra/random.js';
import { total } from '../collections/numbers.js';
import { scalarsIn } from '../model/expression.js';
import type { Sides } from '../model/predicates.js';
import { CompiledFormula, type Slots } from './formula.js';

/** A length that one equation asks for: 5 for AB = 5, and about 6 for an area of 18. */
export interface AskedLength {
  readonly length: number;
  /** The equation has no unknown number, which could make the length anything. */
  readonly isLiteral: boolean;
}

/** The size of a figure that has no lengths. */
const USUAL_SIZE = 2;

/** How many times larger than its own numbers an unknown may make a length, as x does in AB = 3x + 1. */
const GROWTH_BY_UNKNOWNS = 30;

const MOST_DOUBLINGS = 24;

/** In (OP² − 90001)² = 360000 the numbers swamp a small figure. The size at which they cease to, or NaN if there is none. */
function sizeOfFirstChange(logRatioAt: (doublings: number) => number): number {
  const hasChanged = (doublings: number): boolean => Math.abs(logRatioAt(doublings) - logRatioAt(0)) > 1;
  if (!hasChanged(MOST_DOUBLINGS)) return NaN;
  let doublings = 1;
  while (!hasChanged(doublings)) doublings++;
  return 2 ** doublings;
}

/**
 * Where the two sides of an equation grow at different rates with the figure, the size at which they meet.
 * `generic` is a random state with coordinates from −1 to 1.
 */
export function lengthAskedBy(sides: Sides, slots: Slots, generic: Float64Array): AskedLength | undefined {
  const [left, right] = sides.map(side => new CompiledFormula(side, slots));
  const logRatio = (state: Float64Array): number => Math.log2(Math.abs(left.valueAt(state) / right.valueAt(state)));
  const atSize = (doublings: number): number =>
    logRatio(generic.map((value, slot) => (slot < 2 * slots.scalars.size ? value : value * 2 ** doublings)));
  const once = atSize(0);
  const degree = atSize(1) - once;
  const length = Math.abs(degree) > 0.4 ? 2 ** (-once / degree) : sizeOfFirstChange(atSize);
  if (!(length > 0 && length < Infinity)) return undefined;
  return { length, isLiteral: sides.every(side => scalarsIn(side).length === 0) };
}

/** A size that is as near to all the lengths as may be. */
export function middleSize(lengths: readonly AskedLength[]): number {
  const meanLog = total(lengths.map(({ length }) => Math.log2(length))) / lengths.length;
  return USUAL_SIZE * 2 ** (meanLog || 0);
}

const literals = (lengths: readonly AskedLength[]): number[] =>
  lengths.filter(({ isLiteral }) => isLiteral).map(({ length }) => length);

/** A guess at the size of the whole figure. Where the lengths do not say, each guess differs. */
export function guessedSize(lengths: readonly AskedLength[], random: Random): number {
  const known = literals(lengths);
  if (known.length > 0) return USUAL_SIZE * Math.max(...known);
  if (lengths.length === 0) return USUAL_SIZE;
  return USUAL_SIZE * lengths[Math.floor(random() * lengths.length)].length * GROWTH_BY_UNKNOWNS ** random();
}

/** The shortest literal length over the longest; 1 if there are not two. */
export function shortestShare(lengths: readonly AskedLength[]): number {
  const known = literals(lengths);
  return known.length > 0 ? Math.min(...known) / Math.max(...known) : 1;
}
