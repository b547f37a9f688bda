import { allHold } from '../figure/measure.js';
import type { Fact } from '../model/fact.js';
import { storeFigure, type Figure } from '../model/figure.js';
import { Notation, type NotationOptions } from '../model/notation.js';
import { extended, type Sketch } from '../model/sketch.js';
import type { Budget } from '../model/budget.js';
import { decide } from '../prover/decide.js';
import { SaturatedSketch } from '../prover/deduce/index.js';
import { figuresNear } from '../explore/configuration.js';
import { narrate } from '../prover/methods.js';
import type { NarrativeStep } from '../prover/narrative.js';
import { premisesOf } from '../report/steps.js';
import { certify } from '../review/review.js';

export type Facts = readonly Fact[];

export interface ExerciseContext extends NotationOptions {
  /** A figure of the sketch in which the goal holds, if there is one. */
  figureOf(sketch: Sketch, goal: Facts): Figure;
  readonly budget: Budget;
}

/** One moment of an exercise: the figure, and all that may be used. */
export class ExerciseState {
  readonly figure: Figure;
  readonly notation: Notation;
  readonly #figures: readonly Figure[];
  readonly #sketch: Sketch;
  #knowledge?: SaturatedSketch;

  constructor(
    readonly sketch: Sketch,
    private readonly goal: Facts,
    known: Facts,
    private readonly context: ExerciseContext
  ) {
    this.figure = context.figureOf(sketch, goal);
    this.notation = new Notation(sketch, context);
    this.#figures = figuresNear(sketch, this.figure);
    // A claim may have had helper points of its own, which this sketch lacks.
    const usable = known.filter(fact => !this.against([fact]));
    this.#sketch = { ...sketch, clauses: [...sketch.clauses, ...usable.map(fact => ({ fact }))] };
  }

  against(facts: Facts): Figure | undefined {
    return [this.figure, ...this.#figures].find(figure => !allHold(facts, figure));
  }

  /** The steps of a proof that the checker has accepted. */
  stepsTo(goals: Facts): readonly NarrativeStep[] | undefined {
    const [sketch, [figure]] = [this.#sketch, this.#figures];
    const certificate = (this.#knowledge ??= new SaturatedSketch(sketch, figure, this.context.budget)).certificate(
      goals
    );
    const review = certificate && certify({ sketch, goals, auxiliary: [], certificate, witness: storeFigure(figure) });
    return review?.accepted ? narrate(review.proof, this.notation).steps : undefined;
  }

  /** The rule, and what it is applied to. */
  reasonFor(step: NarrativeStep): string {
    if (step.rule === 'hypothesis') return 'You have this already.';
    const clauses = new Set(premisesOf(step).flatMap(premise => ('clause' in premise ? premise.clause : [])));
    const grounds = this.notation.allAsTyped([...clauses].map(index => this.#sketch.clauses[index]));
    return `Rule: ${step.rule}${grounds.length ? `, from: ${grounds.join('; ')}` : ''}.`;
  }

  /** Where deduction alone does not reach the goal, the point that its proof adds. */
  constructionHint(): string {
    const { budget } = this.context;
    const options = { method: 'deduce', timeout: budget.secondsLeft, figure: this.figure, secondProof: false } as const;
    const { proof } = decide(this.sketch, { facts: this.goal }, options, budget.observer);
    const [first] = proof?.auxiliary ?? [];
    if (!proof || !first) return 'No proof by the rules of deduction was found, so there is no hint to give.';
    return `Add a point with let: ${new Notation(extended(proof.sketch, proof.auxiliary)).clause(first)}.`;
  }
}
