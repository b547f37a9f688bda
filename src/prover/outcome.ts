import type { Diagnostic } from '../model/diagnostic.js';
import type { Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import type { Proof } from '../model/proof.js';
import type { Sketch } from '../model/sketch.js';
import type { Claim, Method } from '../model/statement.js';
import type { ProofScope } from './scope.js';

/** From best to worst. */
export const VERDICTS = ['no-goal', 'proved', 'partial', 'open', 'refuted', 'error'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Counterexample {
  readonly figure: Figure;
  /** The part of the claim that fails. */
  readonly fact: Fact;
  /** What the figure shows instead, as in "AB = 3.162" and "CD = 2.500". */
  readonly values: readonly string[];
  /** A slightly different claim that does hold. */
  readonly hint?: string;
}

/** `auxiliary` is deduction with a search for auxiliary points. */
export type Stage = Method | 'auxiliary';

/** A method that gave no proof, and why. */
export interface Trial {
  readonly method: Stage;
  readonly reason: string;
}

export interface StatedValue {
  /** Proved, or else confirmed at high precision. */
  readonly exact: string | null;
  /** In degrees for an angle. For a quantity that varies, its value in one figure. */
  readonly decimal: number;
  readonly varies?: true;
}

/** The answer to a `find`, in the configuration drawn. */
export interface FoundValue extends StatedValue {
  readonly of: string;
  readonly isAngle: boolean;
  /** The different values that it has in other configurations. */
  readonly others?: readonly StatedValue[];
}

export interface Outcome {
  readonly verdict: Exclude<Verdict, 'no-goal'>;
  /** A sentence or two that explain the verdict; empty for a plain `proved`. */
  readonly message: string;
  /** With its points in the order of construction. */
  readonly sketch: Sketch;
  /** It has no facts for a `find` with no exact value. */
  readonly claim: Claim;
  /** For a `find`. */
  readonly value?: FoundValue;
  /** A figure in which the claim holds, with any auxiliary points. */
  readonly figure?: Figure;
  /** Accepted by the checker. There is one exactly when the verdict is `proved` or `partial`. */
  readonly proof?: Proof;
  /** Which figures the proof covers, with the second proof that it may carry. */
  readonly scope?: ProofScope;
  /** The clauses that the proof uses, by index; the auxiliary ones are numbered on from the sketch's own. */
  readonly used?: readonly number[];
  /** For `refuted` and `partial`, and for `open` if the claim holds in some configurations only. */
  readonly counterexample?: Counterexample;
  readonly trials: readonly Trial[];
  /** Warnings about the figure, as sentences. */
  readonly notes?: readonly string[];
  /** For `error`: what is wrong, and the indices of the clauses at fault. */
  readonly diagnostic?: Diagnostic;
  readonly clauses?: readonly number[];
}
