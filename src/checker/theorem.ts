/** The only place where an argument becomes a theorem: the exact replay, and then the test of its figure. */
import type { Fact } from '../model/fact.js';
import type { LemmaTable } from '../model/lemma.js';
import type { Argument, Proof } from '../model/proof.js';
import { extended } from '../model/sketch.js';
import { uniqueFacts } from '../model/symmetry.js';
import { flawInConditions, replay, type Refused, type Replayed } from './replay.js';
import { requirementsIn, requirementsMetBy } from './witness/requirements.js';
import { flawInWitness } from './witness/witness.js';

export interface Accepted extends Replayed {
  readonly accepted: true;
  readonly proof: Proof;
}

/** A stored proof lists all its conditions. A new one gets those that its steps need, and those that are presumed. */
export type ConditionsGiven = { readonly listed: readonly Fact[] } | { readonly presumed: readonly Fact[] };

export function checkArgument(argument: Argument, given: ConditionsGiven, textbook: LemmaTable): Accepted | Refused {
  const replayed = replay(argument, textbook);
  if ('refusal' in replayed) return replayed;

  const isStored = 'listed' in given;
  const needed = replayed.needs.map(({ condition }) => condition);
  const conditions = isStored ? given.listed : uniqueFacts([...needed, ...given.presumed]);
  const flawed = flawInConditions(conditions, replayed.needs);
  if (flawed) return flawed;

  const { goals, witness } = argument;
  const sketch = extended(argument.sketch, argument.auxiliary);
  const requirements = isStored ? requirementsMetBy(witness, sketch) : requirementsIn(sketch);
  const refusal = flawInWitness(witness, { sketch, requirements, conditions, goals });
  if (refusal) return { refusal };

  return { accepted: true, proof: { format: 'porism-proof', version: 1, ...argument, conditions }, ...replayed };
}
