/** The lemmas that a user has proved, for later proofs to cite. */
import type { ProvedLemma } from '../model/certificates.js';
import type { Outcome } from './outcome.js';

/**
 * The lemmas after one more has been decided. It replaces any of the same name, also if it is not proved. Of two
 * proofs the second is kept, since it covers the points in every order.
 */
export function withLemma(lemmas: readonly ProvedLemma[], name: string, { proof }: Outcome): ProvedLemma[] {
  const others = lemmas.filter(lemma => lemma.name !== name);
  if (!proof) return others;
  const { auxiliary, certificate } = proof.second ?? proof;
  return [...others, { name, sketch: proof.sketch, goals: proof.goals, auxiliary, certificate }];
}
