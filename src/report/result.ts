import type { Expression } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import { storeFigure, type StoredFigure } from '../model/figure.js';
import type { Proof } from '../model/proof.js';
import type { Sketch } from '../model/sketch.js';
import type { Outcome } from '../prover/outcome.js';
import type { ProofScope } from '../prover/scope.js';
import { approximationText } from './value.js';

export interface StoredCounterexample {
  readonly figure: StoredFigure;
  /** What the figure shows instead of the claim. */
  readonly values: readonly string[];
  readonly hint?: string;
}

interface Remarks {
  readonly message?: string;
  /** A figure of the same sketch in which the claim fails. */
  readonly counterexample?: StoredCounterexample;
  /** For a `find`: its quantity. */
  readonly asked?: Expression;
  /** For a `find`: its value as a decimal, in a sentence. */
  readonly approximation?: string;
  /** Warnings about the figure, as sentences. */
  readonly notes?: readonly string[];
}

export interface Theorem extends Remarks {
  readonly verdict: 'proved' | 'partial';
  readonly proof: Proof;
  /** For other programs. What Porism shows is worked out again from the proof. */
  readonly scope?: ProofScope;
}

export interface Unproved extends Remarks {
  readonly verdict: 'refuted' | 'open';
  readonly sketch: Sketch;
  readonly goals: readonly Fact[];
}

/** The verdict on a claim, as plain data. A theorem's claim and hypotheses stand nowhere but in its proof. */
export type Result = Theorem | Unproved;

export const isTheorem = (result: Result): result is Theorem =>
  result.verdict === 'proved' || result.verdict === 'partial';

export const problemOf = (result: Result): Pick<Unproved, 'sketch' | 'goals'> =>
  isTheorem(result) ? result.proof : result;

/** An outcome that is an error, or that claims nothing, has no result. */
export function resultOf(outcome: Outcome): Result | undefined {
  const { verdict, message, sketch, claim, proof, scope, notes, value, counterexample: against } = outcome;
  if (verdict === 'error' || claim.facts.length === 0) return undefined;
  const counterexample = against && { figure: storeFigure(against.figure), values: against.values, hint: against.hint };
  const remarks = { counterexample, notes, approximation: value && approximationText(value) };
  if (verdict === 'refuted') return { verdict, sketch, goals: claim.facts, ...remarks };
  if (verdict === 'open') return { verdict, sketch, goals: claim.facts, message, ...remarks };
  return proof && { verdict, proof, scope, message, ...remarks };
}
