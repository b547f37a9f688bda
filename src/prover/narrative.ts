/** A proof as a reader sees it. It is derived from the proof whenever it is shown, and never stored. */
import type { Fact, Pair } from '../model/fact.js';

/** One line of a chain of equalities. The first has only its `text`. */
export interface ChainLine {
  readonly text: string;
  /** It starts another chain, and does not equal the line before. */
  readonly anew?: true;
  readonly reason?: string;
  readonly premises?: readonly Premise[];
  /** What to light up in the figure. */
  readonly facts?: readonly Fact[];
}

/** An earlier step, or a clause of the sketch; the auxiliary clauses are numbered on from the sketch's own. */
export type Premise = { readonly step: number } | { readonly clause: number };

export interface NarrativeStep {
  readonly text: string;
  /** As a textbook names it. */
  readonly rule: string;
  readonly premises: readonly Premise[];
  /** What to light up in the figure. */
  readonly facts: readonly Fact[];
  /** In a school solution: the theorem of the textbook, or the lemma, that it cites. */
  readonly theorem?: string;
  readonly chain?: readonly ChainLine[];
  /** Long material that starts folded. */
  readonly details?: readonly { readonly title: string; readonly lines: readonly string[] }[];
}

/** A run of steps, both ends included, that folds into its last. */
export interface FoldedSteps {
  readonly from: number;
  readonly to: number;
}

export interface Narrative {
  readonly steps: readonly NarrativeStep[];
  /** For each step of the certificate, the step that tells it, where the two are not numbered alike. */
  readonly places?: readonly number[];
  readonly lemmas?: readonly FoldedSteps[];
  /** The segments that it draws, which the figure lacks. */
  readonly joins?: readonly Pair[];
  /** A line each: what a notation means, or how the proof was checked. */
  readonly notes?: readonly string[];
}
