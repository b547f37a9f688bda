/** From a sum of proved equations, with weights in floating point, to a step with exact weights. */
import { nearFraction } from '../../algebra/approximate.js';
import { MOST_PARTS } from '../../checker/deduce/chase.js';
import { SYSTEMS, type ChaseStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import { factKey } from '../../model/symmetry.js';
import { derivation, type Derivation } from './derivation.js';
import { effortOfChase } from './effort.js';
import { ANGLES, LENGTHS, RATIOS } from './equation.js';
import type { Chase } from './query.js';

export interface ProvedTerm {
  readonly weight: number;
  readonly fact: Fact;
  readonly proof: Derivation;
}

const LARGEST_DENOMINATOR = 100_000;

const fractionText = ([n, d]: readonly [number, number]): string => (d === 1 ? String(n) : `${n}/${d}`);

/** A chase of one term that already says the fact needs no step of its own. */
export function chaseStep({ fact, equation: { system } }: Chase, terms: readonly ProvedTerm[]): Derivation | undefined {
  const premises = terms.map(term => term.fact);
  const proofs = terms.map(term => term.proof);
  if (terms.length === 1 && factKey(premises[0]) === factKey(fact)) return proofs[0];
  const weights = terms.map(({ weight }) => nearFraction(weight, system === ANGLES ? MOST_PARTS : LARGEST_DENOMINATOR));
  if (!weights.every(weight => weight !== undefined)) return undefined;
  // Equal lengths alone can be added as lengths, which spares the conditions that logarithms need.
  const isPlain = system === RATIOS && [fact, ...premises].every(({ is }) => is === 'equalLengths');
  const step: ChaseStep = {
    chase: SYSTEMS[isPlain ? LENGTHS : system],
    fact,
    terms: premises.map((premise, i) => [fractionText(weights[i]), premise])
  };
  return derivation(step, proofs, effortOfChase(step));
}
