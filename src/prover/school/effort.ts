/** What arithmetic asks of a reader, where a plain theorem costs 1. Of two solutions, the cheaper is shown. */
import { toDegrees } from '../../plane/angle.js';
import { citesTheorem, isSynonym, type KnownEquation } from './derivation.js';
import { slotOf } from './forms.js';
import { equatesTwo } from './quantities.js';

export const EFFORT = {
  /** To cite a theorem that the user has asked for. */
  required: 0.15,
  /** To draw a segment that the figure lacks. */
  join: 0.6,
  radius: 0.35,
  /** To add a point. */
  point: 1.2,
  /** To name the point where two drawn segments cross. */
  crossing: 0.4,
  /** To speak of a point that the figure does not show. */
  hiddenPoint: 0.5,
  /** To solve for an unknown, after expressing other quantities by it. */
  unknown: 0.6,
  quadratic: 0.5,
  /** To write out the hypotheses of a theorem, as for a test of congruence. */
  listing: 0.9,
  /** To solve equations together, for each of them. */
  simultaneous: 0.5,
  nonlinear: 1.5
} as const;

/** Whether the equation reads "quantity = …" or "… = quantity", and the quantity is not on the other side too. */
export function isSolvedFor({ form, slots }: KnownEquation, quantity: number): boolean {
  const isAlone = form.sides.some(side => slots[slotOf(side) ?? -1] === quantity);
  return isAlone && slots.indexOf(quantity) === slots.lastIndexOf(quantity);
}

/** The line that gives a quantity by an equation. A theorem has paid for its line already. */
export function effortOfLine(equation: KnownEquation, quantity: number, putsInNumbers: boolean): number {
  if (isSynonym(equation.derivation)) return 0;
  const isSolved = isSolvedFor(equation, quantity);
  if (citesTheorem(equation.derivation)) return isSolved ? 0.02 : 0.05;
  if (equation.quantities.length === 1) return isSolved ? 0 : 0.5;
  if (!putsInNumbers) return isSolved ? 0.05 : 0.5;
  return equatesTwo(equation) ? 0.4 : 0.6;
}

const isMultipleOf = (degrees: number, radians: number): boolean =>
  Math.abs(toDegrees(radians) / degrees - Math.round(toDegrees(radians) / degrees)) < 1e-7;

/** The sine of 30° is known by heart, that of 35° needs a calculator, and that of arccos(2/7) is best avoided. */
export function effortOfRatio(radians: number): number {
  if (isMultipleOf(30, radians) || isMultipleOf(45, radians)) return 0.01;
  return isMultipleOf(1 / 60, radians) ? 0.5 : 4;
}

export const effortOfAngle = (radians: number): number => (isMultipleOf(15, radians) ? 0.6 : 1.5);
