/**
 * A proof says nothing of the figures that break its conditions. Chance can miss a thin region or a distant root at
 * which the claim fails, but the conditions say where it would be.
 */
import { gathered, greatestBy } from '../collections/lists.js';
import { allHold, gapOf, holds, valueOf } from '../figure/measure.js';
import { programOf } from '../figure/plan.js';
import { brokenRequirements, builderAt, nearbyFigure, Sampler } from '../figure/sample.js';
import { spacingOf } from '../figure/spacing.js';
import { ZERO, parts } from '../model/expression.js';
import { less, not, pointsOf, scalarsOf, type Fact } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import { differencesOf, isEquality, positivesOf } from '../model/predicates.js';
import { definingFacts, type Sketch, isConstruction } from '../model/sketch.js';
import { distance } from '../plane/point.js';
import { MARGIN, SAME, AGREES } from '../plane/tolerances.js';
import type { Samples } from './samples.js';
import { Steering } from './steering.js';
import { FIGURES, WORK_TO_CONFIRM, standingOf } from './survey.js';
import { segmentOf } from '../model/measures.js';

/** In steps placed. */
const WORK = {
  toFollowDenials: 1500,
  toMeetDenials: 3000,
  forOtherRoots: 1000,
  forLopsidedFigures: 1200,
  toCrossOne: 1000,
  toCrossAll: 6000
};

/** A push goes to the nearest part of a boundary, which may be a degenerate one. So it starts from several figures. */
const STARTS = 12;

const SAMPLES_FOR_EACH_BRANCH = 4;
const MOST_DENIALS_TO_MEET = 4;
const NUDGES = [1, 2, 3, 4];

/** A condition on constants alone holds in the proof's own figure, and so in all. */
const mayFail = (fact: Fact): boolean => pointsOf(fact).length + scalarsOf(fact).length > 0;

export const ordersAmong = (conditions: readonly Fact[]): Fact[] =>
  conditions.filter(fact => !isEquality(fact.is) && mayFail(fact));

const denialsAmong = (conditions: readonly Fact[]): Fact[] =>
  conditions.filter(fact => isEquality(fact.is) && mayFail(fact));

/** Rounding is coarse in a lopsided figure, so a condition that is only nearly met does not count as broken. */
const breaks = (figure: Figure, condition: Fact): boolean =>
  isEquality(condition.is) ? holds(not(condition), figure) : gapOf(condition, figure) < -MARGIN;

const coincidencesIn = ({ points }: Figure): number => spacingOf([...points.values()]).coincidences;

/** Whether the figure meets the hypotheses, and is no more degenerate than the `usual` one. */
function isProper(sketch: Sketch, figure: Figure, usual: Figure): boolean {
  if (coincidencesIn(figure) > coincidencesIn(usual)) return false;
  if (!allHold(gathered(sketch.clauses, definingFacts), figure)) return false;
  const broken = brokenRequirements(builderAt(sketch, figure));
  return broken === 0 || broken <= brokenRequirements(builderAt(sketch, usual));
}

/** Figures with points huddled or far flung, and with sliders beyond their ends. */
function* lopsidedFigures(sketch: Sketch): Generator<Figure> {
  const sampler = new Sampler(programOf(sketch), 1);
  const { builder } = sampler;
  builder.strays = true;
  while (builder.work < WORK.forLopsidedFigures && sampler.next(WORK.forLopsidedFigures)) yield builder.figure;
}

/** Random figures in which one of the denied equations holds. */
function* figuresMeeting(denials: readonly Fact[], sketch: Sketch): Generator<Figure> {
  let work = WORK.toMeetDenials;
  for (const denial of denials) {
    if (work <= 0) return;
    const sampler = new Sampler(programOf({ ...sketch, clauses: [...sketch.clauses, { fact: not(denial) }] }), 1);
    const share = WORK.toMeetDenials / Math.min(denials.length, MOST_DENIALS_TO_MEET);
    for (let i = 0; i < SAMPLES_FOR_EACH_BRANCH && sampler.next(share - sampler.builder.work); i++)
      yield sampler.builder.figure;
    work -= sampler.builder.work;
  }
}

/** Figures that may break one of the denials. Those that are cheapest to find come first. */
function* candidatesAgainst(denials: readonly Fact[], samples: Samples, usual: Figure): Generator<Figure> {
  const { sketch } = samples;
  // In one algebraic family, a denial without numbers fails only in special cases. One such as |x| ≠ x may fail widely.
  const numerical = denials.filter(({ values }) => values);
  const branches = samples.first(FIGURES.atLeast, WORK_TO_CONFIRM).at(-1)?.branches ?? 1;
  if (branches === 1 && numerical.length === 0) return;
  const count = numerical.length > 0 ? FIGURES.inOneFamily : SAMPLES_FOR_EACH_BRANCH * branches;
  for (const sample of samples.first(Math.min(count, FIGURES.inOneFamily), WORK_TO_CONFIRM)) {
    if (!sample.lacksClaimPoints) yield sample.figure;
  }
  yield* new Steering(sketch, usual, WORK.forOtherRoots).otherRoots();

  // Ruler and compasses know all their roots, but the numerical solver finds only the one nearest to its start.
  const steering = new Steering(sketch, usual, WORK.toFollowDenials);
  const mayHideRoots = steering.builder.placings.some(({ unmet }) => unmet.length > 0);
  for (const denial of mayHideRoots ? new Set([...numerical, ...denials]) : numerical) {
    const figure = steering.isSpent ? undefined : steering.toZero(differencesOf(denial));
    if (figure) yield figure;
  }
  if (mayHideRoots) yield* lopsidedFigures(sketch);
}

/** The figure, moved so that it still breaks one of the denials. One that cannot be moved is a configuration by itself. */
function stillBreaking(denials: readonly Fact[], sketch: Sketch, figure: Figure): Figure | undefined {
  const breaksOne = (other: Figure): boolean => denials.some(denial => breaks(other, denial));
  let isMovable = false;
  // The figure may stand on the boundary of its configuration, where only some moves lead into it.
  for (const seed of NUDGES) {
    const moved = nearbyFigure(sketch, figure, seed);
    if (moved && breaksOne(moved)) return moved;
    isMovable ||= moved !== undefined;
  }
  return !isMovable && breaksOne(figure) ? figure : undefined;
}

/**
 * Figures of whole configurations that the denials among the conditions rule out, such as the other root of an
 * equation. A special case does not count: there a denial holds again as soon as the figure is moved.
 */
export function* configurationsDenied(
  conditions: readonly Fact[],
  goals: readonly Fact[],
  samples: Samples,
  usual: Figure
): Generator<Figure> {
  const { sketch } = samples;
  const denials = denialsAmong(conditions);
  if (denials.length === 0) return;
  for (const candidate of candidatesAgainst(denials, samples, usual)) {
    const broken = denials.filter(denial => !holds(denial, candidate));
    if (broken.length === 0) continue;
    const moved = stillBreaking(broken, sketch, candidate);
    if (moved && isProper(sketch, moved, usual)) yield moved;
  }
  // A typed equation may be a product. Its other factor is then a configuration, although every move leaves it.
  if (!sketch.clauses.some(clause => !isConstruction(clause) && clause.fact.is === 'equation')) return;
  const equations = denials.filter(({ is }) => is === 'equation');
  for (const figure of figuresMeeting(equations, sketch)) {
    if (standingOf({ facts: goals }, figure) === 'fails' && isProper(sketch, figure, usual)) yield figure;
  }
}

/** Whether the denial is a polynomial in one length or unknown. */
function isInOneQuantity({ is, values = [] }: Fact): boolean {
  const all = values.flatMap(value => parts(value));
  const quantities = all.filter(e => e.kind === 'scalar' || e.kind === 'measure');
  const names = new Set(quantities.map(e => (e.kind === 'scalar' ? e.name : segmentOf(e)?.toSorted().join())));
  return is === 'equation' && names.size === 1 && !names.has(undefined);
}

/**
 * Whether a denial says that a length or an unknown, which the hypotheses fix, is not some other number. It then picks
 * one root of an equation, and no search can show that the other root has no figure.
 */
export function picksRoot(conditions: readonly Fact[], sketch: Sketch, usual: Figure): boolean {
  const denials = denialsAmong(conditions).filter(isInOneQuantity);
  if (denials.length === 0) return false;
  const moved = nearbyFigure(sketch, usual) ?? usual;
  return gathered(denials, differencesOf).some(e => Math.abs(valueOf(e, moved) / valueOf(e, usual) - 1) < AGREES);
}

function areSimilar(one: Figure, other: Figure): boolean {
  const [first, second] = [...one.points.keys()];
  const shapeOf = (figure: Figure): number[] => {
    const [a, b] = [pointAt(figure, first), pointAt(figure, second)];
    return [...one.points.keys()]
      .map(name => pointAt(figure, name))
      .flatMap(p => [distance(p, a) / distance(a, b), distance(p, b) / distance(a, b)]);
  };
  const otherShape = shapeOf(other);
  return shapeOf(one).every((ratio, i) => Math.abs(ratio - otherShape[i]) < SAME * (1 + ratio));
}

/** The conditions that moving the figure can affect. A problem that gives every length and angle has none. */
function movable(orders: readonly Fact[], sketch: Sketch, figure: Figure): readonly Fact[] {
  const moved = nearbyFigure(sketch, figure);
  if (!moved) return orders;
  const keepsShape = areSimilar(figure, moved);
  const changes = (condition: Fact): boolean =>
    positivesOf(condition).some(e => Math.abs(valueOf(e, moved) / valueOf(e, figure) - 1) > SAME);
  return orders.filter(condition => (condition.values ? changes(condition) : !keepsShape));
}

/** Pushes figures that meet all the conditions across each order condition in turn. */
function* pushedAcross(
  orders: readonly Fact[],
  sketch: Sketch,
  held: readonly Figure[],
  usual: Figure
): Generator<Figure> {
  const covered = [usual, ...held.filter(figure => allHold(orders, figure))];
  // Chance has already looked beyond some of the conditions, so the others go first.
  const isUnexplored = (condition: Fact): boolean => held.every(figure => holds(condition, figure));
  const conditions = movable(orders, sketch, usual).toSorted(
    (a, b) => Number(isUnexplored(b)) - Number(isUnexplored(a))
  );
  const uncrossed = new Set(gathered(conditions, positivesOf));
  let work = 0;
  for (let round = 0; round < Math.min(STARTS, covered.length); round++) {
    for (const positive of uncrossed) {
      if (work > WORK.toCrossAll) return;
      const across = less(positive, ZERO);
      const start = round === 0 ? greatestBy(covered, figure => gapOf(across, figure)) : covered[round];
      const steering = new Steering(sketch, start, WORK.toCrossOne);
      const figure = steering.toNegative(positive);
      work += steering.builder.work;
      if (!figure) continue;
      uncrossed.delete(positive);
      yield figure;
    }
  }
}

/** Figures that break an order condition. `held` are those in which the claim was seen to hold. */
export function* figuresInOtherOrders(
  conditions: readonly Fact[],
  sketch: Sketch,
  held: readonly Figure[],
  usual: Figure
): Generator<Figure> {
  const orders = ordersAmong(conditions);
  if (orders.length === 0) return;
  const searches = [
    new Steering(sketch, usual, WORK.forOtherRoots).otherRoots(),
    pushedAcross(orders, sketch, held, usual),
    lopsidedFigures(sketch)
  ];
  for (const search of searches) {
    for (const figure of search) {
      if (orders.some(condition => breaks(figure, condition)) && isProper(sketch, figure, usual)) yield figure;
    }
  }
}
