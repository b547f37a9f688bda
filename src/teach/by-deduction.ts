/** Marks an olympiad exercise. A step is one numbered step of a deduction: one rule, or one chase. */
import { lazily } from '../collections/lazily.js';
import { counted } from '../model/english.js';
import { pointsOf } from '../model/fact.js';
import { decide } from '../prover/decide.js';
import { SaturatedSketch } from '../prover/deduce/index.js';
import type { NarrativeStep } from '../prover/narrative.js';
import { premisesOf } from '../report/steps.js';
import { folded, theoremsNamed } from '../textbook/names.js';
import { allAmong, type ExerciseState, type Facts } from './exercise-state.js';
import {
  NO_WAY,
  pointToAdd,
  tooFar,
  wrongReason,
  type Advice,
  type Mark,
  type Marker,
  type NextStep
} from './marking.js';

/** Whether the student's words are the rule's name, or a part of it such as "inscribed angle". */
function isNameOf(by: string, rule: string): boolean {
  const names = [by, ...theoremsNamed(by).flatMap(({ name, aliases = [] }) => [name, ...aliases])].map(folded);
  return names.some(name => name.length > 2 && folded(rule).includes(name));
}

export class DeductionMarker implements Marker {
  readonly #saturated = lazily(
    () => new SaturatedSketch(this.state.known, this.state.generalFigure, this.state.context.budget)
  );

  constructor(private readonly state: ExerciseState) {}

  stepsTo(goals: Facts): readonly NarrativeStep[] | undefined {
    const certificate = this.#saturated().certificate(goals);
    return certificate && this.state.checkedSteps(goals, { certificate });
  }

  mark(claim: Facts, by?: string): Mark {
    const steps = this.stepsTo(claim);
    if (!steps) return NO_WAY;
    // The first step on the way to the goal is what a hint would say, so it is never too much.
    const [next] = steps.length > claim.length ? (this.stepsTo(this.state.goal) ?? []) : [];
    const taken = next && allAmong(claim, next.facts) ? [next] : steps;
    if (taken.length > claim.length) return tooFar(counted(steps.length, 'step'));
    const rules = taken.flatMap(({ rule, chain = [] }) => [rule, ...chain.flatMap(({ reason }) => reason ?? [])]);
    if (by !== undefined && !rules.some(rule => isNameOf(by, rule))) return wrongReason(by);
    return { answer: 'follows', explanation: taken.map(step => this.#reasonFor(step)).join(' ') };
  }

  nextStep(): NextStep | Advice {
    const { goal, notation } = this.state;
    const [next] = this.stepsTo(goal) ?? [];
    if (!next) return this.#pointToAdd();
    const facts = next.rule === 'hypothesis' || allAmong(goal, next.facts) ? goal : next.facts.slice(0, 1);
    const points = [...new Set(facts.flatMap(pointsOf))];
    const nudge = `Look at the points ${notation.list(points.toSorted())}.`;
    return { facts, points, nudge, theorem: `Use this rule: ${next.rule}.`, reason: this.#reasonFor(next) };
  }

  /** The rule, and what it is applied to. */
  #reasonFor(step: NarrativeStep): string {
    if (step.rule === 'hypothesis') return 'You have this already.';
    const { notation, known } = this.state;
    const clauses = new Set(premisesOf(step).flatMap(premise => ('clause' in premise ? premise.clause : [])));
    const grounds = notation.allAsTyped([...clauses].map(index => known.clauses[index]));
    return `Rule: ${step.rule}${grounds.length ? `, from: ${grounds.join('; ')}` : ''}.`;
  }

  /** Where deduction alone does not reach the goal, the point that its proof adds. */
  #pointToAdd(): Advice {
    const { sketch, goal, figure, context } = this.state;
    const options = { method: 'deduce', timeout: context.budget.secondsLeft, figure, secondProof: false } as const;
    const { proof } = decide(sketch, { facts: goal }, options, context.budget.observer);
    const [first] = proof?.auxiliary ?? [];
    return first
      ? pointToAdd(first, sketch)
      : { explanation: 'No proof by the rules of deduction was found, so there is no hint to give.' };
  }
}
