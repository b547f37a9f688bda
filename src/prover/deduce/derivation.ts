/** A proof as a graph, before it is written down in order. */
import { inferenceOf } from '../../checker/deduce/rules.js';
import type { DeductionStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import { factKey } from '../../model/symmetry.js';

export interface Derivation {
  /** None for a hypothesis. */
  readonly step?: DeductionStep;
  /** How each premise of the step is had, in the step's order. */
  readonly premises: readonly Derivation[];
  /** The last round that it draws on. */
  readonly round: number;
  /** What the step alone asks of a reader, and what it does with all that it rests on. */
  readonly effort: number;
  readonly cost: number;
}

export const GIVEN: Derivation = { premises: [], round: 0, effort: 0, cost: 0 };

export function derivation(
  step: DeductionStep,
  premises: readonly Derivation[],
  effort: number,
  round = 0
): Derivation {
  const below = new Set(premises);
  let cost = effort;
  for (const part of below) {
    cost += part.effort;
    for (const premise of part.premises) below.add(premise);
  }
  return { step, premises, effort, cost, round: Math.max(round, ...premises.map(premise => premise.round)) };
}

export const cheapest = (options: readonly (Derivation | undefined)[]): Derivation | undefined =>
  options.reduce((best, option) => (!best || (option && option.cost < best.cost) ? option : best), undefined);

export function partsOf(step: DeductionStep): { given: readonly Fact[]; conclude: readonly Fact[] } {
  if ('chase' in step) return { given: step.terms.map(([, premise]) => premise), conclude: [step.fact] };
  return inferenceOf(step) ?? { given: [], conclude: [] };
}

/** The steps in an order in which each rests on earlier ones. A fact that is already there is not derived again. */
export function written(
  goals: readonly (readonly [Fact, Derivation])[],
  hypotheses: ReadonlySet<string>
): DeductionStep[] {
  const known = new Set(hypotheses);
  const steps: DeductionStep[] = [];
  const write = (fact: Fact, { step, premises }: Derivation): void => {
    const key = factKey(fact);
    if (!step || known.has(key)) return;
    const { given, conclude } = partsOf(step);
    const deepestFirst = premises.map((_, i) => i).sort((i, j) => premises[j].cost - premises[i].cost);
    for (const i of deepestFirst) write(given[i], premises[i]);
    if (known.has(key)) return;
    steps.push(step);
    for (const conclusion of conclude) known.add(factKey(conclusion));
  };
  for (const [goal, proof] of goals) write(goal, proof);
  return pruned(
    steps,
    goals.map(([goal]) => goal),
    hypotheses
  );
}

/** Without the steps whose conclusions nothing uses. */
function pruned(
  steps: readonly DeductionStep[],
  goals: readonly Fact[],
  hypotheses: ReadonlySet<string>
): DeductionStep[] {
  const parts = steps.map(partsOf);
  const sources = new Map<string, number>();
  for (let i = steps.length - 1; i >= 0; i--) for (const fact of parts[i].conclude) sources.set(factKey(fact), i);
  for (const key of hypotheses) sources.delete(key);
  const used = new Set(goals.map(goal => sources.get(factKey(goal))));
  for (const i of used) {
    for (const premise of i === undefined ? [] : parts[i].given) used.add(sources.get(factKey(premise)));
  }
  return steps.filter((_, i) => used.has(i));
}
