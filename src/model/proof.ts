import type { Certificate } from './certificates.js';
import type { Fact } from './fact.js';
import type { StoredFigure } from './figure.js';
import type { ConstructionClause, Sketch } from './sketch.js';

/** What a prover offers. Nothing in it is trusted. */
export interface Argument {
  readonly sketch: Sketch;
  readonly goals: readonly Fact[];
  /** Points that the proof adds, each by a determined construction. */
  readonly auxiliary: readonly ConstructionClause[];
  readonly certificate: Certificate;
  /** A figure, auxiliary points included, that meets the hypotheses and the conditions: the theorem is not empty. */
  readonly witness: StoredFigure;
}

/** The goals hold for all real points that meet the sketch's clauses and the conditions. */
export interface Proof extends Argument {
  readonly format: 'porism-proof';
  readonly version: 1;
  readonly conditions: readonly Fact[];
  readonly second?: SecondProof;
}

/** Another proof of the same goals from the same sketch. It is checked but not shown, and covers more figures. */
export type SecondProof = Pick<Proof, 'auxiliary' | 'certificate' | 'witness' | 'conditions'>;
