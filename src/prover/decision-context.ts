import { arranged } from '../figure/plan.js';
import { Budget, type Observer } from '../model/budget.js';
import type { Figure } from '../model/figure.js';
import { Notation } from '../model/notation.js';
import type { Sketch } from '../model/sketch.js';
import type { Claim } from '../model/statement.js';
import { Samples } from './samples.js';
import type { BookOptions } from './school/book.js';
import type { Task } from './task.js';

export const DEFAULT_TIMEOUT = 10;

export interface DecideOptions extends BookOptions {
  /** The figure to prove the claim in, if it holds there. By default, the one at the author's positions. */
  readonly figure?: Figure;
  /** Takes any figure with its points apart, which is quicker than choosing one fit to be shown. */
  readonly plainFigure?: boolean;
  /** With `false`, a proof that covers one ordering of the points is left at that. */
  readonly secondProof?: boolean;
  /** Further means for the methods, such as other threads. */
  readonly means?: Omit<Task, 'sketch' | 'goals' | 'figure' | 'budget'>;
}

/** What a question about a sketch is answered with. */
export interface DecisionContext {
  /** As it was written. */
  readonly written: Sketch;
  /** With its points in an order of construction. */
  readonly sketch: Sketch;
  readonly samples: Samples;
  readonly notation: Notation;
  readonly options: DecideOptions;
  readonly budget: Budget;
}

export interface ClaimContext extends DecisionContext {
  readonly claim: Claim;
}

export function decisionContext(written: Sketch, options: DecideOptions, observer?: Observer): DecisionContext {
  const budget = new Budget(options.timeout ?? DEFAULT_TIMEOUT, observer);
  const sketch = arranged(written);
  return { written, sketch, samples: new Samples(sketch, budget), notation: new Notation(written), options, budget };
}
