import type { Notation } from '../model/notation.js';
import type { Proof } from '../model/proof.js';
import type { Method } from '../model/statement.js';
import type { Narrative } from './narrative.js';
import type { Prover } from './task.js';

/** `auxiliary` is deduction with a search for auxiliary points. */
export const PROVERS: Partial<Record<Method | 'auxiliary', Prover>> = {};

export function narrate(proof: Proof, notation: Notation): Narrative {
  return {
    steps: proof.goals.map(goal => ({
      text: notation.fact(goal),
      rule: proof.certificate.method,
      premises: [],
      facts: [goal]
    }))
  };
}
