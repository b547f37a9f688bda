import * as v from 'valibot';
import { SYSTEMS, type DeduceCertificate, type DeductionStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import { LIMITS } from '../../model/limits.js';
import { definedWhen } from '../../model/predicates.js';
import { expressionSchema, factSchema, listOf, nameSchema, rationalSchema } from '../../model/schema.js';
import { hypothesesOf, type Sketch } from '../../model/sketch.js';
import { factKey } from '../../model/symmetry.js';
import type { Assumptions } from '../assumptions.js';
import { InvalidStep } from '../refusal.js';
import { inferenceOfChase } from './chase.js';
import type { Inference } from './rule.js';
import { inferenceOf } from './rules.js';

export const ruleStepSchema = v.object({
  rule: nameSchema,
  points: listOf(nameSchema, LIMITS.points),
  values: v.optional(listOf(expressionSchema, 2))
});

const chaseStep = v.object({
  chase: v.picklist(SYSTEMS),
  fact: factSchema,
  terms: listOf(v.tuple([rationalSchema, factSchema]), LIMITS.clauses)
});

export const deduceSchema = v.object({
  method: v.literal('deduce'),
  steps: listOf<DeductionStep>(v.union([ruleStepSchema, chaseStep]), LIMITS.clauses)
});

/** Many points on a line or a circle mean this: each further point is on the one through the first two or three. */
export function piecesOf(fact: Fact): Fact[] {
  if (fact.not || (fact.is !== 'collinear' && fact.is !== 'concyclic')) return [fact];
  const defining = fact.is === 'collinear' ? 2 : 3;
  return fact.points.slice(defining).map(P => ({ is: fact.is, points: [...fact.points.slice(0, defining), P] }));
}

/** The hypotheses about many points, by the keys of their pieces. */
function wholesOf(sketch: Sketch): Map<string, Fact> {
  const wholes = sketch.clauses.flatMap(hypothesesOf).filter(fact => piecesOf(fact).length > 1);
  return new Map(wholes.flatMap(whole => piecesOf(whole).map(piece => [factKey(piece), whole])));
}

export function inferenceOfStep(step: DeductionStep): Inference {
  if ('chase' in step) return inferenceOfChase(step);
  const inference = inferenceOf(step);
  if (!inference) throw new InvalidStep('no-such-rule');
  return { ...inference, provided: [...(inference.provided ?? []), ...(step.values ?? []).flatMap(definedWhen)] };
}

/** If the steps are parts of another method's steps, `numbers` gives for each the index of the step that it is in. */
export function replayDeduction(
  { steps }: DeduceCertificate,
  goals: readonly Fact[],
  assumptions: Assumptions,
  numbers?: readonly number[]
): void {
  const known = new Set<string>();
  let wholes: Map<string, Fact> | undefined;
  const require = (fact: Fact): void => {
    const key = factKey(fact);
    if (known.has(key)) return;
    if (assumptions.sourceOf(fact) !== undefined) return assumptions.given(fact);
    wholes ??= wholesOf(assumptions.sketch);
    const whole = wholes.get(key);
    if (!whole) throw new InvalidStep('premise-not-known');
    assumptions.given(whole);
  };
  steps.forEach((step, index) => {
    assumptions.step = numbers?.[index] ?? index;
    const { given, provided = [], conclude } = inferenceOfStep(step);
    given.forEach(require);
    assumptions.assume(...provided);
    for (const fact of conclude) known.add(factKey(fact));
  });
  assumptions.step = undefined;
  goals.flatMap(piecesOf).forEach(require);
}
