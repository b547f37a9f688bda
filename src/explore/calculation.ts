/** A `find` in school terms is worked out, and not measured. */
import { OutOfTime } from '../model/budget.js';
import { ZERO } from '../model/expression.js';
import { equation } from '../model/fact.js';
import type { DecideOptions } from '../prover/decide.js';
import { bookFor } from '../prover/school/book.js';
import { calculateAtSchool } from '../prover/school/prove.js';
import { needsTextbook, styleOf } from '../prover/style.js';
import type { FindOptions } from './find.js';

/** The part of the time that is left to the school method, if measuring and the other methods may follow. */
const SHARE = 0.6;

export const schoolCalculator =
  (options: DecideOptions): FindOptions['calculator'] =>
  ({ sketch, quantity: { expression, kind }, figure, budget: whole }) => {
    if (kind === 'directed-angle' || styleOf(sketch, [equation(expression, ZERO)], options) !== 'school')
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
