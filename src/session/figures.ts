/** Each cell's figure goes on from the one before, so that points do not jump about as a construction grows. */
import { chooseFigure, continuedFigure } from '../figure/choose.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';

type Choice = ReturnType<typeof chooseFigure>;

/** A sketch is compiled afresh whenever anything before it changes, so its figure can be kept. */
const choices = new WeakMap<Sketch, Choice>();

export function figureAfter(earlier: Figure | undefined, sketch: Sketch): Choice {
  const choice = choices.get(sketch) ?? (earlier ? continuedFigure(sketch, earlier) : chooseFigure(sketch));
  choices.set(sketch, choice);
  return choice;
}

export function lastFigureOf(sketches: readonly Sketch[]): Figure | undefined {
  return sketches.reduce<Figure | undefined>((earlier, sketch) => {
    const choice = figureAfter(earlier, sketch);
    return 'figure' in choice ? choice.figure : undefined;
  }, undefined);
}
