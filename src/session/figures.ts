/** Each cell's figure goes on from the one before, so that points do not jump about as a construction grows. */
import { remembered } from '../collections/maps.js';
import { chooseFigure, continuedFigure } from '../figure/choose.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import { explainNoFigure } from '../prover/contradiction.js';

type Choice = ReturnType<typeof chooseFigure>;

export class ChosenFigures {
  /** A sketch is compiled afresh whenever anything before it changes, so its figure can be kept. */
  readonly #choices = new WeakMap<Sketch, Choice>();

  /** `earlier` are the sketches that this one has grown from, in order. */
  of(sketch: Sketch, earlier: readonly Sketch[]): Choice {
    let previous: Figure | undefined;
    for (const step of earlier) {
      const choice = this.#after(previous, step);
      previous = 'figure' in choice ? choice.figure : undefined;
    }
    return this.#after(previous, sketch);
  }

  #after(previous: Figure | undefined, sketch: Sketch): Choice {
    return remembered(this.#choices, sketch, () => {
      const choice = previous ? continuedFigure(sketch, previous) : chooseFigure(sketch);
      return 'figure' in choice ? choice : explainNoFigure(sketch, choice);
    });
  }
}
