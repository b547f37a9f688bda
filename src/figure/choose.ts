/** The one figure of a sketch that is shown. */
import { seededRandom } from '../algebra/random.js';
import { pointAt, type Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import { distance, point, type Point } from '../plane/point.js';
import { MARGIN } from '../plane/tolerances.js';
import { imitate } from './attempt.js';
import { Builder } from './builder.js';
import { costOf } from './choice/cost.js';
import { bestOfStarts, searched, WORK, type Wishes } from './choice/search.js';
import { explainFailure, type Failure } from './conflict.js';
import { programOf } from './plan.js';
import { brokenRequirements, builderAt } from './sample.js';

const sliderValues = ({ scalars }: Sketch): Map<string, number> =>
  new Map(scalars.flatMap(({ name, slider }) => (slider ? [[name, slider.value]] : [])));

/** The figure at the author's positions, if there are any and they give one. */
export function authorsFigure(sketch: Sketch, where?: Wishes['where']): Figure | undefined {
  const points = new Map(sketch.points.flatMap(({ name, at }) => (at ? [[name, point(...at)] as const] : [])));
  if (points.size === 0) return undefined;
  const [builder, random] = [new Builder(programOf(sketch)), seededRandom(0)];
  const tries = points.size < sketch.points.length ? 40 : 1;
  for (let i = 0; i < tries; i++) {
    const isSound = imitate(builder, { points, scalars: sliderValues(sketch) }, random);
    if (isSound && brokenRequirements(builder) === 0 && (where?.(builder.figure) ?? true)) return builder.figure;
  }
  return undefined;
}

/** A good figure: points well apart, inequalities clear, and nothing special that the sketch did not ask for. */
export function chooseFigure(sketch: Sketch, wishes: Wishes = {}): { figure: Figure } | Failure {
  const authored = wishes.seed ? undefined : authorsFigure(sketch, wishes.where);
  if (authored) return { figure: authored };
  const figure = searched(sketch, wishes);
  if (!figure) return explainFailure(sketch, wishes.budget);
  return { figure: wishes.thorough ? bestOfStarts(sketch, figure, wishes) : figure };
}

/** How much more a figure may cost than one chosen afresh, for the sake of keeping the points that a reader knows. */
const FAMILIARITY = 6;

/** A good figure in which the points of an earlier one stay put, unless the sketch forbids that or it is cramped. */
export function continuedFigure(sketch: Sketch, earlier: Figure): { figure: Figure } | Failure {
  const added = sketch.points.filter(({ name }) => !earlier.points.has(name));
  if (added.some(({ at }) => at) || added.length === sketch.points.length) return chooseFigure(sketch);
  const [builder, random] = [new Builder(programOf(sketch)), seededRandom(0)];
  const model = { ...earlier, scalars: new Map([...sliderValues(sketch), ...earlier.scalars]) };
  const hasMoved = ([name, p]: [string, Point]): boolean => distance(p, pointAt(earlier, name)) > MARGIN * builder.size;
  let best: { figure: Figure; cost: number } | undefined;
  for (let tries = added.length ? 60 : 1; tries > 0 && builder.work < WORK; tries--) {
    if (!imitate(builder, model, random) || [...builder.figure.points].some(hasMoved)) continue;
    const cost = costOf(builder, undefined, best?.cost);
    if (!best || cost < best.cost) best = { figure: builder.figure, cost };
  }
  if (best && (added.length === 0 || best.cost < FAMILIARITY)) return { figure: best.figure };
  const fresh = chooseFigure(sketch);
  if (!best) return fresh;
  const isCramped = 'figure' in fresh && costOf(builderAt(sketch, fresh.figure)) + FAMILIARITY < best.cost;
  return isCramped ? fresh : { figure: best.figure };
}
