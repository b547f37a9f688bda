import { allHold } from '../figure/measure.js';
import type { Fact } from '../model/fact.js';
import { storeFigure, type Figure } from '../model/figure.js';
import { Notation, type NotationOptions } from '../model/notation.js';
import type { Budget } from '../model/budget.js';
import { figuresNear } from '../explore/configuration.js';
import type { Sketch } from '../model/sketch.js';
import type { Command } from '../model/statement.js';
import { factKey } from '../model/symmetry.js';
import type { DecideOptions } from '../prover/decide.js';
import { narrate } from '../prover/methods.js';
import type { NarrativeStep } from '../prover/narrative.js';
import type { Found } from '../prover/task.js';
import { certify } from '../review/review.js';

export type Facts = readonly Fact[];

export const allAmong = (facts: Facts, known: Facts): boolean =>
  facts.every(fact => known.some(other => factKey(other) === factKey(fact)));

export interface ExerciseContext extends NotationOptions {
  /** A figure of the sketch in which the goal holds, if there is one. */
  figureOf(sketch: Sketch, goal: Facts): Figure;
  optionsFor(command: Command): DecideOptions;
  readonly budget: Budget;
}

/** One moment of an exercise: the figure, and all that may be used. */
export class ExerciseState {
  readonly figure: Figure;
  readonly notation: Notation;
  /** The sketch with the accepted claims among its hypotheses. */
  readonly known: Sketch;
  readonly #figures: readonly Figure[];

  constructor(
    readonly sketch: Sketch,
    readonly goal: Facts,
    established: Facts,
    readonly context: ExerciseContext
  ) {
    this.figure = context.figureOf(sketch, goal);
    this.notation = new Notation(sketch, context);
    this.#figures = figuresNear(sketch, this.figure);
    // A claim may have had helper points of its own, which this sketch lacks.
    const usable = established.filter(fact => !this.against([fact]));
    this.known = { ...sketch, clauses: [...sketch.clauses, ...usable.map(fact => ({ fact }))] };
  }

  /** The figure, moved a little so that nothing holds in it by accident. */
  get generalFigure(): Figure {
    return this.#figures[0];
  }

  against(facts: Facts): Figure | undefined {
    return [this.figure, ...this.#figures].find(figure => !allHold(facts, figure));
  }

  /** The steps of what a method has found, if the checker accepts it. */
  checkedSteps(
    goals: Facts,
    { certificate, auxiliary = [], figure = this.generalFigure }: Found
  ): readonly NarrativeStep[] | undefined {
    const review = certify({ sketch: this.known, goals, auxiliary, certificate, witness: storeFigure(figure) });
    return review.accepted ? narrate(review.proof, this.notation).steps : undefined;
  }
}
