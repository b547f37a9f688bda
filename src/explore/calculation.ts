/** A `find` in school terms is worked out, and not measured. */
import { OutOfTime, type Budget } from '../model/budget.js';
import { ONE, type Expression } from '../model/expression.js';
import { equation, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import type { Quantity } from '../model/statement.js';
import type { DecideOptions } from '../prover/decide.js';
import { bookFor } from '../prover/school/book.js';
import { calculateAtSchool } from '../prover/school/prove.js';
import { needsTextbook, styleOf } from '../prover/style.js';
import type { Found } from '../prover/task.js';

/** What a method that works a value out is asked. The figure has no accidents, and the quantity has a value in it. */
export interface CalculationTask {
  readonly sketch: Sketch;
  readonly quantity: Quantity;
  readonly figure: Figure;
  readonly budget: Budget;
}

export interface Calculation {
  /** A constant, in radians for an angle. */
  readonly value: Expression;
  /** That the quantity has the value, in the form that the proof concludes. By default, as `claimOf` puts it. */
  readonly goal?: Fact;
  /** Without one, or if the checker refuses it, the usual methods are tried on the goal. */
  readonly proof?: Required<Found>;
}

export type Calculator = (task: CalculationTask) => Calculation | undefined;

/** The part of the time that is left to the school method, if measuring and the other methods may follow. */
const SHARE = 0.6;

export const schoolCalculator =
  (options: DecideOptions): Calculator =>
  ({ sketch, quantity: { expression, kind }, figure, budget: whole }) => {
    if (kind === 'directed-angle' || styleOf(sketch, [equation(expression, ONE)], options) !== 'school')
      return undefined;
    const budget = whole.limitedTo((needsTextbook(options) ? 1 : SHARE) * whole.secondsLeft);
    try {
      return calculateAtSchool(
        { sketch, figure, budget, book: bookFor(options), mayAddPoints: options.auxiliary },
        expression
      );
    } catch (error) {
      if (error instanceof OutOfTime) return undefined;
      throw error;
    }
  };
