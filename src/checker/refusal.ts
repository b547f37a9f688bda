/** Why the checker refuses a proof, as data. `src/review/refusals.ts` has the words. */
import type { Excess } from '../algebra/too-large.js';
import type { ChaseSystem } from '../model/certificates/deduce.js';
import type { Fact } from '../model/fact.js';
import type { Clause } from '../model/sketch.js';

/** The refusals that need no particulars. */
export type RefusalCode =
  // Any method
  | 'not-a-hypothesis'
  | 'condition-not-open'
  | 'goal-not-reached'
  | 'no-such-equation'
  | 'division-by-zero'
  // The statement
  | 'goal-not-equality'
  | 'duplicate-point'
  | 'unknown-point'
  | 'auxiliary-not-determined'
  | 'auxiliary-not-new'
  | 'equation-as-condition'
  // Deduction
  | 'no-such-rule'
  | 'premise-not-known'
  | 'wrong-sum'
  // The area method
  | 'not-an-equality'
  | 'cites-no-equality'
  | 'cites-no-step'
  | 'wrong-chain-count'
  | 'sides-differ'
  | 'drops-factors'
  | 'no-such-factor'
  | 'quantity-not-in-line'
  | 'quantity-not-in-equation'
  | 'power-rewritten-further'
  | 'unknown-square'
  | 'not-a-radius'
  | 'not-a-ratio'
  | 'not-two-sizes'
  | 'not-in-areas'
  | 'not-a-locus'
  | 'wrong-locus-count'
  | 'position-by-itself'
  | 'point-off-line'
  | 'wrong-frame-size'
  // Wu's method
  | 'no-such-goal'
  | 'goal-has-remainder'
  | 'no-such-lemma'
  | 'lemma-has-remainder'
  | 'late-frame'
  | 'coordinates-matter'
  | 'late-division'
  | 'coarse-division'
  | 'root-may-be-negative'
  | 'divisor-may-be-zero'
  | 'factor-may-be-zero'
  | 'wrong-initial'
  | 'not-polynomial'
  | 'undetermined'
  | 'not-a-line'
  | 'not-a-pencil'
  | 'curve-meets-point'
  | 'curve-misses-point'
  | 'excluded-point-off-curves'
  | 'excluded-point-off-line'
  | 'cannot-touch'
  | 'not-touching'
  // The school method
  | 'no-such-theorem'
  | 'wrong-arguments'
  | 'wrong-arithmetic'
  | 'cites-no-ratio'
  | 'wrong-angle'
  | 'unproved-lemma'
  // The proof's own figure
  | 'stray-name'
  | 'figure-inconsistent'
  | 'figure-unsettled';

/** One that is worded without the names of points. */
export type StepRefusal =
  | { readonly code: RefusalCode }
  | { readonly code: 'not-linear'; readonly system: ChaseSystem }
  | { readonly code: 'wrong-division'; readonly most: number }
  | { readonly code: 'too-large'; readonly excess: Excess };

export type Refusal =
  | StepRefusal
  | { readonly code: 'unlisted-condition'; readonly fact: Fact }
  /** The fact is false in the proof's own figure, or too nearly so to tell. It may be what a clause requires. */
  | { readonly code: 'false-in-figure'; readonly fact: Fact }
  | { readonly code: 'unmet-requirement'; readonly fact: Fact; readonly clause: Clause };

export class InvalidStep extends Error {
  readonly refusal: StepRefusal;

  constructor(cause: RefusalCode | StepRefusal) {
    super(typeof cause === 'string' ? cause : cause.code);
    this.refusal = typeof cause === 'string' ? { code: cause } : cause;
  }
}
