/** One try at a whole figure, from random choices or from given ones. */
import type { Random } from '../algebra/random.js';
import { pointAt, type Figure } from '../model/figure.js';
import { isFinitePoint, point, type Point } from '../plane/point.js';
import type { Builder, Pose } from './builder.js';
import { extent } from './measure.js';
import { type Step } from './program.js';
import { middleSize } from './scale.js';
import { isSound, keepsEquations, solve, solveUpTo } from './solve.js';

/** When earlier points may be moved for the sake of a later step: never, or if it has more equations than freedoms. */
export type Effort = 'direct' | 'overdetermined';

/** A multiple of every small number of branches, so that each is as likely as another. */
const BRANCH_RANGE = 720720;

const TRIES_FOR_A_FREE_POINT = 8;
const ORIGIN = point(0, 0);

/** Of either sign, and as likely to be of one order of magnitude as of another. */
const anyMagnitude = (random: Random): number => (random() < 0.5 ? -1 : 1) * 10 ** (8 * random() - 4);

function randomScalar(builder: Builder, { scalar, equations }: Step, random: Random): number {
  const slider = scalar?.slider;
  if (slider && !builder.movesSliders) return slider.value;
  const { min = -2, max = 2 } = slider ?? {};
  // The solver finds the root that is nearest to where it starts, and a root may be anywhere.
  const isFar = (builder.strays || (!slider && equations.length > 0)) && random() < 0.5;
  return min + (max - min) * (isFar ? Math.round(random()) + anyMagnitude(random) : random());
}

/** In a lopsided figure, half of the points lie at any distance at all from an earlier one. */
function randomPoint(builder: Builder, index: number, random: Random): Point {
  const first = builder.program.slots.scalars.size;
  const isUneven = builder.strays && random() < 0.5;
  const earlier = isUneven && index > first ? first + Math.floor(random() * (index - first)) : undefined;
  const from = earlier === undefined ? ORIGIN : builder.pointAt(2 * earlier);
  const reach = isUneven ? anyMagnitude(random) * builder.size : builder.size;
  return point(from.x + (random() - 0.5) * reach, from.y + (random() - 0.5) * reach);
}

/** Gives the step a random seed. */
export function scatter(builder: Builder, index: number, random: Random): void {
  const step = builder.program.steps[index];
  const { x, y } = step.scalar ? point(randomScalar(builder, step, random), 0) : randomPoint(builder, index, random);
  builder.pose.seeds[step.slot] = x;
  builder.pose.seeds[step.slot + 1] = y;
}

function attemptStep(builder: Builder, index: number, random: Random, effort: Effort): boolean {
  const { branches } = builder.pose;
  branches[index] = Math.floor(random() * BRANCH_RANGE);
  for (let tries = 1; ; tries++, branches[index]++) {
    scatter(builder, index, random);
    const { freedom, choices, unmet, missed } = builder.place(index, random);
    if (isSound(builder, index)) return true;
    const needsSolver = !missed && !keepsEquations(builder, index);
    if (needsSolver && freedom > 0 && tries > choices - 1 && solve(builder, index, index)) return true;
    if (tries < (freedom > 0 ? TRIES_FOR_A_FREE_POINT : choices)) continue;
    // Two lines miss only if parallel, which is no accident of this figure when a third equation is present.
    const overdetermined = (needsSolver && unmet.length > 0) || (missed && unmet.length > 2);
    return effort === 'overdetermined' && overdetermined && solveUpTo(builder, index);
  }
}

/** Builds a random figure. Returns the step that could not be made, if there is one. */
export function attempt(builder: Builder, random: Random, effort: Effort): number | undefined {
  builder.size = middleSize(builder.program.lengths);
  for (let index = 0; index < builder.program.steps.length; index++) {
    if (!attemptStep(builder, index, random, effort)) return index;
  }
  return undefined;
}

/** Builds the figure of a pose, solving where it must, and says whether it is sound. */
export function rebuild(builder: Builder, pose: Pose): boolean {
  builder.adopt(pose);
  return builder.program.steps.every((_, index) => {
    const { missed } = builder.place(index);
    return isSound(builder, index) || (!missed && !keepsEquations(builder, index) && solveUpTo(builder, index));
  });
}

/**
 * Builds the figure that is most like the given one, which may be rounded or lack points, and says whether it is
 * sound. Without `random` nothing is solved or invented, and every step is placed even after one fails.
 */
export function imitate(builder: Builder, model: Figure, random?: Random): boolean {
  const { seeds } = builder.pose;
  builder.size = model.points.size > 1 ? extent(model.points.values()) : middleSize(builder.program.lengths);
  const soundness = builder.program.steps.map(({ name, slot, scalar }, index) => {
    const wanted = scalar ? { x: model.scalars.get(name) ?? NaN, y: 0 } : pointAt(model, name);
    if (!isFinitePoint(wanted) && random) return attemptStep(builder, index, random, 'overdetermined');
    seeds.set([wanted.x, wanted.y], slot);
    builder.placeNearSeed(index);
    return isSound(builder, index) || (random !== undefined && solveUpTo(builder, index));
  });
  return soundness.every(Boolean);
}
