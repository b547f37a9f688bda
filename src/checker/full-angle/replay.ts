/** A full-angle proof rests on the same rules as a deduction. Its chains only add: they never divide an angle. */
import * as v from 'valibot';
import type { ChaseStep, DeductionStep } from '../../model/certificates/deduce.js';
import type { AngleChain, FullAngleCertificate, FullAngleStep } from '../../model/certificates/full-angle.js';
import type { Fact } from '../../model/fact.js';
import { LIMITS } from '../../model/limits.js';
import { factSchema, listOf } from '../../model/schema.js';
import type { Assumptions } from '../assumptions.js';
import { deduceSchema, replayDeduction, ruleStepSchema } from '../deduce/replay.js';

const use = v.tuple([v.pipe(v.number(), v.safeInteger()), factSchema]);
const chain = v.object({ fact: factSchema, links: listOf(listOf(use, LIMITS.points), LIMITS.clauses) });
const step = v.object({
  base: deduceSchema.entries.steps,
  chain: v.optional(chain),
  closing: v.optional(ruleStepSchema)
});

export const fullAngleSchema = v.object({ method: v.literal('full-angle'), steps: listOf(step, LIMITS.clauses) });

export const sumOf = ({ fact, links }: AngleChain): ChaseStep => ({
  chase: 'angles',
  fact,
  terms: links.flat().map(([times, premise]) => [String(times), premise])
});

export const inferencesOf = ({ base, chain, closing }: FullAngleStep): DeductionStep[] => [
  ...base,
  ...(chain ? [sumOf(chain)] : []),
  ...(closing ? [closing] : [])
];

export function replayFullAngle(
  { steps }: FullAngleCertificate,
  goals: readonly Fact[],
  assumptions: Assumptions
): void {
  const inferences = steps.map(inferencesOf);
  const numbers = inferences.flatMap((own, index) => own.map(() => index));
  replayDeduction({ method: 'deduce', steps: inferences.flat() }, goals, assumptions, numbers);
}
