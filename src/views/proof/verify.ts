import { check } from '../../checker/check.js';
import type { Theorem } from '../../prover/report/result.js';

export type Answer =
  { readonly kind: 'accepted' } | { readonly kind: 'rejected' | 'unfinished'; readonly reason: string };

/** Replays the proof, and makes sure that the page lists every hypothesis that it uses. */
export function verify({ proof, used }: Theorem): Answer {
  const rejected = (reason: string): Answer => ({ kind: 'rejected', reason: `This is not a proof: ${reason}` });
  try {
    const review = check(proof);
    if (!review.accepted) return rejected(review.reason);
    const isListed = review.used.every(clause => used.includes(clause));
    return isListed ? { kind: 'accepted' } : rejected('it uses a hypothesis that is not listed');
  } catch (error) {
    return rejected(error instanceof Error ? error.message : 'it cannot be replayed');
  }
}
