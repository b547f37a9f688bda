/** The way to the checker for everything above it. Refusals are put into words here. */
import { checkArgument, type Accepted, type ConditionsGiven } from '../checker/theorem.js';
import type { Refusal } from '../checker/refusal.js';
import type { Fact } from '../model/fact.js';
import { Notation } from '../model/notation.js';
import type { Argument, Proof } from '../model/proof.js';
import { extended } from '../model/sketch.js';
import { withCause } from './missing-figure.js';
import { textbookLemma } from '../textbook/index.js';
import { reasonFor } from './refusals.js';

export type { Accepted };

export interface Rejected {
  readonly accepted: false;
  /** The first bad step of the certificate, counted from 0, if a step is at fault. */
  readonly step?: number;
  readonly reason: string;
}

export type Review = Accepted | Rejected;

/** As a review, with the refusal as data too. */
export type Certification = Accepted | (Rejected & { readonly refusal: Refusal });

/** The proofs that the checker has made. A report asks about its proof twice, and a replay may take seconds. */
const reviews = new WeakMap<Proof, Accepted>();

/** The one call of the checker. */
function review(argument: Argument, given: ConditionsGiven): Certification {
  const result = checkArgument(argument, given, textbookLemma);
  if ('accepted' in result) {
    reviews.set(result.proof, result);
    return result;
  }
  const sketch = extended(argument.sketch, argument.auxiliary);
  const refusal = withCause(result.refusal, sketch, argument.witness);
  return { accepted: false, step: result.step, reason: reasonFor(refusal, new Notation(sketch)), refusal };
}

/** Replays a prover's argument and, if it stands, makes it a proof. Its conditions are the needed and the presumed. */
export const certify = (argument: Argument, presumed: readonly Fact[] = []): Certification =>
  review(argument, { presumed });

/** The first proof, carrying the second. */
export function withSecondProof(first: Accepted, second: Accepted): Accepted {
  const { sketch, goals, auxiliary, certificate, witness, conditions } = second.proof;
  if (sketch !== first.proof.sketch || goals !== first.proof.goals) {
    throw new Error('The proofs are of two statements.');
  }
  const both = { ...first, proof: { ...first.proof, second: { auxiliary, certificate, witness, conditions } } };
  reviews.set(both.proof, both);
  return both;
}

/**
 * Replays a finished proof. One from outside must come through `readProof` first. The facts of a clause are cached by
 * the clause's identity, so this works on a copy, in which no edit made in place can be missed.
 */
export function check(proof: Proof): Review {
  const { second, ...copy } = JSON.parse(JSON.stringify(proof)) as Proof;
  const first = review(copy, { listed: copy.conditions });
  if (!first.accepted) return { accepted: false, step: first.step, reason: first.reason };
  if (!second) return first;
  const other = review({ ...second, sketch: copy.sketch, goals: copy.goals }, { listed: second.conditions });
  if (!other.accepted) return { accepted: false, reason: `in its second proof, ${other.reason}` };
  return withSecondProof(first, other);
}

/** As `check`, but a proof that the checker has itself made is not replayed again. */
export const reviewOf = (proof: Proof): Review => reviews.get(proof) ?? check(proof);
