/** A student writes a proof claim by claim, and each claim is answered. */
import { certify } from '../../checker/check.js';
import { holds } from '../../figure/measure.js';
import type { Fact } from '../../model/fact.js';
import { storeFigure, type Figure } from '../../model/figure.js';
import { Notation, type NotationOptions } from '../../model/notation.js';
import { isClosed } from '../../model/predicates.js';
import { extended, type Sketch } from '../../model/sketch.js';
import type { Command } from '../../model/statement.js';
import { factKey } from '../../model/symmetry.js';
import { writeClaim } from '../../syntax/geoscript/index.js';
import type { Budget } from '../budget.js';
import { counterexample } from '../counterexample.js';
import { decide } from '../decide.js';
import { Knowledge } from '../deduce/index.js';
import { narrate } from '../methods.js';
import type { NarrativeStep } from '../narrative.js';
import { counted } from '../report/blocks.js';
import { premisesOf } from '../report/steps.js';
import { figuresNear } from './configuration.js';
import type { Feedback } from './feedback.js';
import { suppositionIn } from './supposition.js';

type Facts = readonly Fact[];

export interface Classroom extends NotationOptions {
  /** A figure of the sketch in which the goal holds, if there is one. */
  figureOf(sketch: Sketch, goal: Facts): Figure;
  readonly budget: Budget;
}

export interface Progress {
  readonly feedback: Feedback;
  /** For a false claim, the counterexample. */
  readonly figure: Figure;
  /** What hints have told, since the last claim that was accepted. */
  readonly hinted: Facts;
  readonly isSolved: boolean;
  /** The sketch as the teacher left it. */
  readonly set: Sketch;
}

/** A student may construct further points, but may not suppose anything. The message is what was supposed. */
export class AddedHypothesis extends Error {}

const allAmong = (facts: Facts, known: Facts): boolean =>
  facts.every(fact => known.some(other => factKey(other) === factKey(fact)));

/** One moment of an exercise: the figure, and all that may be used. */
class Desk {
  readonly figure: Figure;
  readonly notation: Notation;
  readonly #figures: readonly Figure[];
  readonly #sketch: Sketch;
  #knowledge?: Knowledge;

  constructor(
    readonly sketch: Sketch,
    private readonly goal: Facts,
    known: Facts,
    private readonly classroom: Classroom
  ) {
    this.figure = classroom.figureOf(sketch, goal);
    this.notation = new Notation(sketch, classroom);
    this.#figures = figuresNear(sketch, this.figure);
    // A claim may have had helper points of its own, which this sketch lacks.
    const usable = known.filter(fact => !this.against([fact]));
    this.#sketch = { ...sketch, clauses: [...sketch.clauses, ...usable.map(fact => ({ fact }))] };
  }

  against(facts: Facts): Figure | undefined {
    return [this.figure, ...this.#figures].find(figure => !facts.every(fact => holds(fact, figure)));
  }

  /** The steps of a proof that the checker has accepted. */
  stepsTo(goals: Facts): readonly NarrativeStep[] | undefined {
    const [sketch, [figure]] = [this.#sketch, this.#figures];
    const certificate = (this.#knowledge ??= new Knowledge(sketch, figure, this.classroom.budget)).certificate(goals);
    const review = certificate && certify({ sketch, goals, auxiliary: [], certificate, witness: storeFigure(figure) });
    return review?.accepted ? narrate(review.proof, this.notation).steps : undefined;
  }

  /** The rule, and what it is applied to. */
  reasonFor(step: NarrativeStep): string {
    if (step.rule === 'hypothesis') return 'You have this already.';
    const clauses = new Set(premisesOf(step).flatMap(premise => ('clause' in premise ? premise.clause : [])));
    const grounds = [...clauses].map(index => this.notation.clause(this.#sketch.clauses[index]));
    return `Rule: ${step.rule}${grounds.length ? `, from: ${grounds.join('; ')}` : ''}.`;
  }

  /** Where deduction alone does not reach the goal, the point that its proof adds. */
  constructionHint(): string {
    const { budget } = this.classroom;
    const options = { method: 'deduce', timeout: budget.secondsLeft, figure: this.figure } as const;
    const { proof } = decide(this.sketch, { facts: this.goal }, options, budget.observer);
    const [first] = proof?.auxiliary ?? [];
    if (!proof || !first) return 'No proof by the rules of deduction was found, so there is no hint to give.';
    return `Add a point with let: ${new Notation(extended(proof.sketch, proof.auxiliary)).clause(first)}.`;
  }
}

function judge(claim: Facts, progress: Progress, desk: Desk): Progress {
  const { goal, established } = progress.feedback;
  const answer = (answer: Feedback['answer'], explanation: string, figure = desk.figure): Progress => ({
    ...progress,
    feedback: { answer, goal, claim, explanation, established },
    figure
  });
  const against = desk.against(claim);
  if (against) {
    const { values, hint = '' } = counterexample(claim, against, desk.notation);
    return answer(
      'false',
      `${values.length ? `In this figure ${values.join(', ')}.` : 'See the figure.'} ${hint}`.trim(),
      against
    );
  }
  if (!claim.every(isClosed)) return answer('jump', 'It holds in the figure, but only equalities can be steps.');
  const steps = desk.stepsTo(claim);
  if (!steps) return answer('jump', 'It holds in every figure tried, but no rule leads to it from what you have.');
  // The first step on the way to the goal is what a hint would say, so it is never too much.
  const [next] = steps.length > claim.length ? (desk.stepsTo(goal) ?? []) : [];
  const taken = next && allAmong(claim, next.facts) ? [next] : steps;
  if (taken.length > claim.length) {
    return answer(
      'jump',
      `It is ${counted(steps.length, 'step')} from what you have. Claim something nearer, or write “hint;”.`
    );
  }
  const shown = allAmong(claim, established.flat()) ? established : [...established, claim];
  const solves = allAmong(goal, shown.flat());
  const accepted = answer(solves ? 'solved' : 'follows', taken.map(step => desk.reasonFor(step)).join(' '));
  return { ...accepted, feedback: { ...accepted.feedback, established: shown }, hinted: [], isSolved: solves };
}

function hint(progress: Progress, desk: Desk): Progress {
  const { goal, established } = progress.feedback;
  const [next] = desk.stepsTo(goal) ?? [];
  const isLast = !next || next.rule === 'hypothesis' || allAmong(goal, next.facts);
  const claim = isLast ? goal : next.facts.slice(0, 1);
  const written = next && writeClaim({ facts: claim }, desk.sketch);
  const code = written && 'text' in written ? written.text.trim().replace(/\bprove\b/, 'step') : undefined;
  const reason =
    next?.rule === 'hypothesis' ? 'That is the whole way: only the goal is left.' : next && desk.reasonFor(next);
  const feedback: Feedback = {
    answer: 'hint',
    goal,
    claim,
    explanation: reason ?? desk.constructionHint(),
    established,
    code
  };
  return { ...progress, feedback, figure: desk.figure, hinted: [...progress.hinted, ...(next ? claim : [])] };
}

function begin(goal: Facts, desk: Desk): Progress {
  const against = desk.against(goal);
  const explanation = against
    ? counterexample(goal, against, desk.notation).values.join(', ')
    : 'Prove it claim by claim, writing each as “step CLAIM;”. If you are stuck, write “hint;”.';
  const feedback: Feedback = { answer: against ? 'false' : 'set', goal, claim: goal, explanation, established: [] };
  return { feedback, figure: against ?? desk.figure, hinted: [], isSolved: false, set: desk.sketch };
}

/** A command is compiled afresh whenever anything before it changes, so its answer can be kept. */
const answered = new WeakMap<Command, Progress>();

function respond(command: Command, before: Progress | undefined, classroom: Classroom): Progress | undefined {
  const { sketch } = command;
  if (command.kind === 'exercise')
    return begin(command.claim.facts, new Desk(sketch, command.claim.facts, [], classroom));
  if (!before || (command.kind !== 'step' && command.kind !== 'hint')) return before;
  const supposition = suppositionIn(sketch, before.set);
  if (supposition) throw new AddedHypothesis(new Notation(sketch, classroom).clause(supposition));
  const { goal, established } = before.feedback;
  const known = [...established.flat(), ...(command.kind === 'hint' ? before.hinted : [])];
  const desk = new Desk(sketch, goal, known, classroom);
  return command.kind === 'step' ? judge(command.claim.facts, before, desk) : hint(before, desk);
}

/** Where the last exercise among the commands stands after them all; nothing if there is none. */
export function progressAfter(commands: readonly Command[], classroom: Classroom): Progress | undefined {
  const start = commands.findLastIndex(({ kind }) => kind === 'exercise');
  let progress: Progress | undefined;
  for (const command of start < 0 ? [] : commands.slice(start)) {
    progress = answered.get(command) ?? respond(command, progress, classroom);
    if (progress) answered.set(command, progress);
  }
  return progress;
}

/** Whether the claim is the goal of an exercise that has not been solved yet. */
export const isUnsolved = (claim: Facts, { feedback, isSolved }: Progress): boolean =>
  !isSolved && allAmong(claim, feedback.goal) && allAmong(feedback.goal, claim);
