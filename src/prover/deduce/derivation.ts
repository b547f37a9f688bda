/** A proof as a graph, before it is written down in order. */
import type { Inference } from '../../checker/deduce/rule.js';
import { inferenceOf } from '../../checker/deduce/rules.js';
import { remembered } from '../../collections/maps.js';
import type { DeductionStep, RuleStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import { factKey } from '../../model/symmetry.js';

export interface Derivation {
  /** None for a hypothesis. */
  readonly step?: DeductionStep;
  /** The derivation of each premise, in the step's order. */
  readonly premises: readonly Derivation[];
  /** The last round that it draws on. */
  readonly round: number;
  /** What the step alone asks of a reader. */
  readonly effort: number;
  /** The effort of this step and of all those that it rests on. */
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

const inferences = new WeakMap<RuleStep, Inference | undefined>();

export function partsOf(step: DeductionStep): { given: readonly Fact[]; conclude: readonly Fact[] } {
  if ('chase' in step) return { given: step.terms.map(term => term[1]), conclude: [step.fact] };
  const { given = [], conclude = [] } = remembered(inferences, step, () => inferenceOf(step)) ?? {};
  return { given, conclude };
}

/** A step as it is written down, with the earlier ones that it takes its premises from. */
interface Written {
  readonly step: DeductionStep;
  readonly sources: readonly (Written | undefined)[];
}

/** The steps in an order in which each rests on earlier ones. A fact that is already there is not derived again. */
export function written(
  goals: readonly (readonly [Fact, Derivation])[],
  hypotheses: ReadonlySet<string>
): DeductionStep[] {
  const known = new Map<string, Written>();
  const all: Written[] = [];
  const write = (fact: Fact, { step, premises }: Derivation): Written | undefined => {
    const key = factKey(fact);
    if (!step || hypotheses.has(key) || known.has(key)) return known.get(key);
    const { given, conclude } = partsOf(step);
    const deepestFirst = premises.map((_, i) => i).sort((i, j) => premises[j].cost - premises[i].cost);
    const entry = { step, sources: deepestFirst.map(i => write(given[i], premises[i])) };
    all.push(entry);
    for (const found of conclude.map(factKey)) if (!known.has(found) && !hypotheses.has(found)) known.set(found, entry);
    return known.get(key);
  };
  // A step goes unused if its conclusion turned up on the way to its own premises.
  const used = new Set(goals.map(([goal, proof]) => write(goal, proof)));
  for (const entry of used) for (const source of entry?.sources ?? []) used.add(source);
  return all.filter(entry => used.has(entry)).map(({ step }) => step);
}
