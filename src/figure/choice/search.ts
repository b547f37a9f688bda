/** The search for the figure that costs least. */
import { seededRandom, type Random } from '../../algebra/random.js';
import type { Budget } from '../../model/budget.js';
import { pointAt, type Figure } from '../../model/figure.js';
import type { Sketch } from '../../model/sketch.js';
import { barycentre } from '../../plane/point.js';
import { rebuild } from '../attempt.js';
import { Builder, type Pose } from '../builder.js';
import { programOf } from '../plan.js';
import { builderAt, Sampler, shaken } from '../sample.js';
import { shownPoints } from '../spacing.js';
import { costOf, UNWANTED } from './cost.js';
import { counterClockwise, upright } from './posture.js';
import { baseTriangles } from './quality.js';

export interface Wishes {
  /** Another seed gives another figure, and disregards the author's positions. */
  readonly seed?: number;
  /** Met if it can be. */
  readonly where?: (figure: Figure) => boolean;
  /** For print: takes up to `STARTS` times as long over an intricate figure. */
  readonly thorough?: boolean;
  /** Ends the search, by throwing, when it is spent or interrupted. */
  readonly budget?: Budget;
}

const STARTS = 10;

/** Steps placed in looking for a start, and again in improving it. */
export const WORK = 4000;

/** Every freedom moved a little, or one of them moved a lot. */
function varied(builder: Builder, pose: Pose, random: Random): Pose {
  if (random() < 0.5) return shaken(builder, pose, 0.25 * 0.03 ** random(), random, true);
  const free = builder.placings.flatMap(({ freedom }, index) => (freedom > 0 ? [index] : []));
  const chosen = free[Math.floor(random() * free.length)];
  const { seeds } = shaken(builder, pose, 0.7 * 0.1 ** random(), random, true);
  return { ...pose, seeds: seeds.map((seed, slot) => (slot >> 1 === chosen ? seed : pose.seeds[slot])) };
}

/** Weights of a point well inside a triangle, with no simple ratio that a prover might take for a fact. */
const INSIDE = [Math.sqrt(3), Math.PI, Math.sqrt(17)];

/** The first free point after the first triangle, put inside it. A climb seldom gets there, across a side. */
function movedInside(builder: Builder, pose: Pose): Pose | undefined {
  const { sketch, steps } = builder.program;
  const [triangle] = baseTriangles(sketch);
  const step = triangle && steps.find(({ name }, i) => builder.placings[i].freedom === 2 && !triangle.includes(name));
  if (!step) return undefined;
  const { figure } = builder;
  const { x, y } = barycentre(
    triangle.map(name => pointAt(figure, name)),
    INSIDE
  );
  return { ...pose, seeds: pose.seeds.with(step.slot, x).with(step.slot + 1, y) };
}

/** Climbs from a figure to a better one on the same branches, with the sliders at their values. */
export function polished(sketch: Sketch, start: Figure, { seed = 0, where, budget }: Wishes = {}): Figure {
  const [builder, random] = [builderAt(sketch, start, budget), seededRandom(seed)];
  let [pose, figure, cost] = [builder.snapshot(), start, costOf(builder, where)];
  const consider = (other: Pose | undefined): void => {
    const trial = other && rebuild(builder, other) ? costOf(builder, where, cost) : Infinity;
    if (trial < cost) [pose, figure, cost] = [builder.snapshot(), builder.figure, trial];
  };
  consider(movedInside(builder, pose));
  const rounds = Math.min(240, 2e5 / (sketch.points.length + 1) ** 2);
  for (let round = 0; round < rounds && builder.work < 2 * WORK && cost % UNWANTED > 0; round++) {
    consider(varied(builder, pose, random));
  }
  const presented = [upright(sketch, counterClockwise(sketch, figure)), upright(sketch, figure)];
  return presented.find(turned => !where || where(turned) === where(figure)) ?? figure;
}

/** The best of some random figures, polished. */
export function searched(sketch: Sketch, { seed = 0, where, budget }: Wishes): Figure | undefined {
  const sampler = new Sampler(programOf(sketch), seed, 'at their values', budget);
  const { builder } = sampler;
  let best: { figure: Figure; cost: number } | undefined;
  const rounds = Math.min(80, 1e5 / (sketch.points.length + 1) ** 2);
  const isUnwanted = (): boolean => where !== undefined && best !== undefined && best.cost >= 1e3 * UNWANTED;
  for (let round = 0; isUnwanted() ? builder.work < 20 * WORK : round < rounds && builder.work < WORK; round++) {
    if (!sampler.next()) break;
    const cost = costOf(builder, where, best?.cost);
    if (!best || cost < best.cost) best = { figure: builder.figure, cost };
    if (sketch.points.length === 0) break;
  }
  return best && polished(sketch, best.figure, { seed, where, budget });
}

/** A small figure is good at the first try, and one that is vast or has to be solved for is too slow to try again. */
export function bestOfStarts(sketch: Sketch, first: Figure, { seed = 0, where, budget }: Wishes): Figure {
  const shown = shownPoints(sketch, first).length;
  const isSolved = builderAt(sketch, first).placings.some(({ unmet }) => unmet.length > 0);
  if (shown < 8 || sketch.points.length > 40 || isSolved) return first;
  const others = Array.from({ length: STARTS - 1 }, (_, i) =>
    searched(sketch, { seed: seed + 7919 * (i + 1), where, budget })
  );
  const figures = [first, ...others.filter(figure => figure !== undefined)];
  const costs = figures.map(figure => costOf(builderAt(sketch, figure), where));
  return figures[costs.indexOf(Math.min(...costs))] ?? first;
}
