/** Further points for a figure whose own points stay where they are. */
import { seededRandom } from '../algebra/random.js';
import { pointsIn } from '../model/expression.js';
import { pointAt, type Figure } from '../model/figure.js';
import { pointsOfClause, type Sketch } from '../model/sketch.js';
import { distance } from '../plane/point.js';
import { MARGIN } from '../plane/tolerances.js';
import { imitate } from './attempt.js';
import { Builder } from './builder.js';
import { sizeOf } from './measure.js';
import { compileSketch } from './program.js';

/** A later point may exist on only some of the roots that the points before it can take. */
const TRIES = 3;

/** The sketch with only the named points, and the clauses and drawings that speak of no others. */
export function restrictedTo(sketch: Sketch, isKept: (point: string) => boolean): Sketch {
  return {
    points: sketch.points.filter(({ name }) => isKept(name)),
    scalars: sketch.scalars,
    clauses: sketch.clauses.filter(clause => pointsOfClause(clause).every(isKept)),
    drawing: sketch.drawing.filter(({ points, radius }) =>
      [...points, ...(radius ? pointsIn(radius) : [])].every(isKept)
    )
  };
}

/** The figure with only the sketch's points. */
export const restrictedFigure = (figure: Figure, { points }: Sketch): Figure => ({
  points: new Map(points.map(({ name }) => [name, pointAt(figure, name)])),
  scalars: figure.scalars
});

function keepsPlaces(earlier: Figure, later: Figure): boolean {
  const size = sizeOf(earlier);
  const keepsPoints = [...earlier.points].every(([name, p]) => distance(p, pointAt(later, name)) < MARGIN * size);
  const keepsScalars = [...earlier.scalars].every(
    ([name, value]) => Math.abs(value - (later.scalars.get(name) ?? NaN)) < MARGIN * (1 + Math.abs(value))
  );
  return keepsPoints && keepsScalars;
}

/** Turns figures of a part of a sketch into figures of the whole. */
export class Extension {
  /** It holds the last figure that was extended. */
  readonly builder: Builder;
  readonly #random = seededRandom(0);

  /** The points of `part` are in an order of construction. */
  constructor(part: Sketch, whole: Sketch) {
    const known = new Set(part.points.map(({ name }) => name));
    const further = whole.points.filter(({ name }) => !known.has(name));
    this.builder = new Builder(compileSketch({ ...whole, points: [...part.points, ...further] }));
  }

  /** Nothing, if one of the further points does not exist unless the figure is changed. */
  of(figure: Figure): Figure | undefined {
    for (let i = 0; i < TRIES; i++) {
      if (!imitate(this.builder, figure, this.#random)) continue;
      const extended = this.builder.figure;
      // Rounding makes parallel lines meet, very far away.
      const isAtInfinity = figure.points.size > 1 && MARGIN * sizeOf(extended) > sizeOf(figure);
      if (!isAtInfinity && keepsPlaces(figure, extended)) return extended;
    }
    return undefined;
  }
}
