import { pairsFromFirst } from '../collections/lists.js';
import { nearbyFigure } from '../figure/sample.js';
import { sizeOf } from '../figure/measure.js';
import type { Pair } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import { shownNames, type Sketch } from '../model/sketch.js';
import { heading } from '../plane/angle.js';
import { distance, minus } from '../plane/point.js';
import { classesOf, moduloHalfTurn } from './classes.js';

/** All the points of the figure that lie on one line. */
export type PointsOnLine = readonly string[];

export const ends = ([A, B]: PointsOnLine): Pair => [A, B];

export const keyOf = (points: readonly string[]): string => JSON.stringify([...points].sort());

export function directionOf([A, B]: PointsOnLine, figure: Figure): number {
  return heading(minus(pointAt(figure, B), pointAt(figure, A)));
}

export const turnOf = (from: PointsOnLine, to: PointsOnLine, figure: Figure): number =>
  moduloHalfTurn(directionOf(to, figure) - directionOf(from, figure));

export const logLength = ([A, B]: PointsOnLine, figure: Figure): number =>
  Math.log(distance(pointAt(figure, A), pointAt(figure, B)));

/** Figures of one configuration with every freedom moved: what holds in them all is no accident. */
export function figuresNear(sketch: Sketch, figure: Figure): Figure[] {
  const moved = [1, 2, 3].flatMap(seed => nearbyFigure(sketch, figure, seed, 0.04) ?? []);
  return moved.length ? moved : [figure];
}

/** The points and lines that a figure has however it is dragged. */
export class FigureIncidences {
  readonly figures: readonly Figure[];
  /** Each group is one point under its several names. */
  readonly places: readonly string[][];
  readonly points: readonly string[];
  readonly lines: PointsOnLine[] = [];
  readonly #lineByPair = new Map<string, PointsOnLine>();

  constructor(sketch: Sketch, figure: Figure) {
    this.figures = figuresNear(sketch, figure);
    const names = shownNames(sketch.points);
    const size = sizeOf(figure);
    this.places = this.classes(
      names,
      (P, f) => pointAt(f, P).x / size,
      (P, f) => pointAt(f, P).y / size
    );
    this.points = names.filter(name => this.places.some(([first]) => first === name));
    this.points.forEach((A, i) => {
      for (const others of this.classes(this.points.slice(i + 1), (P, f) => moduloHalfTurn(directionOf([A, P], f)))) {
        if (this.lineThrough([A, others[0]])) continue;
        const line = [A, ...others];
        this.lines.push(line);
        for (const pair of pairsFromFirst(line)) this.#lineByPair.set(keyOf(pair), line);
      }
    });
  }

  classes<Item>(items: readonly Item[], ...measures: ((item: Item, figure: Figure) => number)[]): Item[][] {
    return classesOf(items, this.figures, ...measures);
  }

  lineThrough(pair: readonly string[]): PointsOnLine | undefined {
    return this.#lineByPair.get(keyOf(pair));
  }

  areCollinear(A: string, B: string, C: string): boolean {
    return this.lineThrough([A, B])?.includes(C) ?? true;
  }
}
