/** The one figure of a sketch that is shown. */
import { seededRandom, type Random } from '../algebra/random.js';
import { parts } from '../model/expression.js';
import { pointAt, type Figure } from '../model/figure.js';
import { isEquality } from '../model/predicates.js';
import { definingFacts, hiddenNames, type Sketch } from '../model/sketch.js';
import { isRightTurn } from '../plane/orientation.js';
import { barycentre, cross, distance, minus, over, point, scaled, unit, type Point } from '../plane/point.js';
import { imitate, rebuild } from './attempt.js';
import { Builder, type Pose } from './builder.js';
import { explainFailure, type Failure } from './conflict.js';
import { holds, MARGIN } from './measure.js';
import { programOf } from './plan.js';
import { baseTriangles, shownPoints, spacingOf, ugliness } from './quality.js';
import { brokenRequirements, builderAt, Sampler, shaken } from './sample.js';

export interface Wishes {
  /** Another seed gives another figure, and disregards the author's positions. */
  readonly seed?: number;
  /** Met if it can be. */
  readonly where?: (figure: Figure) => boolean;
  /** For print: takes up to `STARTS` times as long over an intricate figure. */
  readonly thorough?: boolean;
}

const STARTS = 10;

/** Steps placed in looking for a start, and again in improving it. */
const WORK = 4000;

/** Inequalities should be seen to hold: by this part of the figure's size. */
const VISIBLE = 0.04;

/** The cost of a degenerate figure or an unmet wish, which no beauty makes up for. */
const UNWANTED = 1e6;

/** Most figures lose to the best so far, so the reckoning stops once it reaches the cost of that `rival`. */
function costOf(builder: Builder, where?: Wishes['where'], rival = Infinity): number {
  const { sketch, steps } = builder.program;
  const { figure } = builder;
  const looks = ugliness(sketch, figure, rival);
  if (looks >= rival) return looks;
  const bounds = steps.flatMap(step => step.bounds).filter(({ fact }) => !isEquality(fact.is) && !fact.not);
  const tightness = bounds.reduce(
    (sum, bound) => sum + Math.max(0, Math.log(VISIBLE / builder.clearance(bound))) ** 2,
    0
  );
  const flaws = brokenRequirements(builder) + spacingOf(shownPoints(sketch, figure)).coincidences;
  return looks + 2 * tightness + UNWANTED * (flaws + (where && !where(figure) ? 1e3 : 0));
}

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

/** Turned as a textbook would print it: the first triangle stands on its base. */
function upright(sketch: Sketch, figure: Figure): Figure {
  const quantities = sketch.clauses.flatMap(definingFacts).flatMap(({ values = [] }) => values.flatMap(e => parts(e)));
  if (quantities.some(e => e.kind === 'measure' && (e.measure === 'x' || e.measure === 'y'))) return figure;
  const [triangle] = baseTriangles(sketch);
  const [apex, left, right] = triangle?.map(name => pointAt(figure, name)) ?? [point(0, 0), ...figure.points.values()];
  if (!right) return figure;
  const base = scaled(unit(minus(right, left)), triangle && cross(minus(right, left), minus(apex, left)) < 0 ? -1 : 1);
  const turned = [...figure.points].map(([name, p]): [string, Point] => [name, over(p, base)]);
  return Number.isFinite(base.x) ? { ...figure, points: new Map(turned) } : figure;
}

/** Turned over, where the sketch allows it, so that the first triangle's letters run counter-clockwise. */
function counterClockwise(sketch: Sketch, figure: Figure): Figure {
  const [a, b, c] = baseTriangles(sketch)[0]?.map(name => pointAt(figure, name)) ?? [];
  if (!c || !isRightTurn(a, b, c)) return figure;
  const hidden = hiddenNames(sketch.points);
  const mirrored = [...figure.points].map(([name, { x, y }]) => [name, point(-x, y)] as const);
  const whole = { ...figure, points: new Map(mirrored) };
  if (sketch.clauses.flatMap(definingFacts).every(fact => holds(fact, whole))) return whole;
  // A hidden helper, such as the end of a quarter turn, may have a hand although the figure has none.
  const [builder, shown] = [new Builder(programOf(sketch)), mirrored.filter(([name]) => !hidden.has(name))];
  if (hidden.size === 0 || !imitate(builder, { ...figure, points: new Map(shown) }, seededRandom(0))) return figure;
  const rebuilt = builder.figure;
  const isAlike = shown.every(([name, p]) => distance(p, pointAt(rebuilt, name)) < MARGIN * builder.size);
  return isAlike && brokenRequirements(builder) === 0 ? rebuilt : figure;
}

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
export function polished(sketch: Sketch, start: Figure, { seed = 0, where }: Wishes = {}): Figure {
  const [builder, random] = [builderAt(sketch, start), seededRandom(seed)];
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
function searched(sketch: Sketch, { seed = 0, where }: Wishes): Figure | undefined {
  const sampler = new Sampler(programOf(sketch), seed, 'at their values');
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
  return best && polished(sketch, best.figure, { seed, where });
}

/** A small figure is good at the first try, and one that is vast or has to be solved for is too slow to try again. */
function bestOfStarts(sketch: Sketch, first: Figure, { seed = 0, where }: Wishes): Figure {
  const shown = shownPoints(sketch, first).length;
  const isSolved = builderAt(sketch, first).placings.some(({ unmet }) => unmet.length > 0);
  if (shown < 8 || sketch.points.length > 40 || isSolved) return first;
  const others = Array.from({ length: STARTS - 1 }, (_, i) => searched(sketch, { seed: seed + 7919 * (i + 1), where }));
  const figures = [first, ...others.filter(figure => figure !== undefined)];
  const costs = figures.map(figure => costOf(builderAt(sketch, figure), where));
  return figures[costs.indexOf(Math.min(...costs))] ?? first;
}

/** A good figure: points well apart, inequalities clear, and nothing special that the sketch did not ask for. */
export function chooseFigure(sketch: Sketch, wishes: Wishes = {}): { figure: Figure } | Failure {
  const authored = wishes.seed ? undefined : authorsFigure(sketch, wishes.where);
  if (authored) return { figure: authored };
  const figure = searched(sketch, wishes);
  if (!figure) return explainFailure(sketch);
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
