/** One try at a whole figure, from random choices or from given ones. */
import type { Random } from '../algebra/random.js';
import { pointAt, type Figure } from '../model/figure.js';
import { distance, isFinitePoint, point } from '../plane/point.js';
import type { Builder, Pose } from './builder.js';
import { extent } from './measure.js';
import { isSound, keepsEquations, mend, solve } from './solve.js';

/**
 * When earlier points may be moved for the sake of a later step: never; when it has more equations than freedoms;
 * or also when its curves miss or an inequality fails, which starting again usually cures more cheaply.
 */
export type Effort = 'direct' | 'overdetermined' | 'persistent';

const TRIES_FOR_A_FREE_POINT = 8;
const ORIGIN = point(0, 0);

/** Of either sign, and as likely to be of one order of magnitude as of another. */
const anyMagnitude = (random: Random): number => (random() < 0.5 ? -1 : 1) * 10 ** (8 * random() - 4);

function scatter(builder: Builder, index: number, random: Random): void {
  const { steps, slots } = builder.program;
  const { slot, scalar, equations } = steps[index];
  const { seeds } = builder.pose;
  if (!scalar) {
    const first = slots.scalars.size;
    const strays = builder.strays && random() < 0.5;
    const from =
      strays && index > first ? builder.pointAt(2 * (first + Math.floor(random() * (index - first)))) : ORIGIN;
    const reach = strays ? anyMagnitude(random) * builder.size : builder.size;
    seeds[slot] = from.x + (random() - 0.5) * reach;
    seeds[slot + 1] = from.y + (random() - 0.5) * reach;
  } else if (scalar.slider && !builder.movesSliders) seeds[slot] = scalar.slider.value;
  else {
    const { min = -2, max = 2 } = scalar.slider ?? {};
    // The solver finds the root that is nearest to where it starts, and a root may be anywhere.
    const strays = (builder.strays || (!scalar.slider && equations.length > 0)) && random() < 0.5;
    seeds[slot] = min + (max - min) * (strays ? Math.round(random()) + anyMagnitude(random) : random());
  }
}

function attemptStep(builder: Builder, index: number, random: Random, effort: Effort): boolean {
  const { branches } = builder.pose;
  branches[index] = Math.floor(random() * 720720);
  for (let tries = 1; ; tries++, branches[index]++) {
    scatter(builder, index, random);
    const { freedom, choices, unmet, missed } = builder.place(index, random);
    if (isSound(builder, index)) return true;
    const needsSolver = !missed && !keepsEquations(builder, index);
    if (needsSolver && freedom > 0 && tries > choices - 1 && solve(builder, index, index)) return true;
    if (tries < (freedom > 0 ? TRIES_FOR_A_FREE_POINT : choices)) continue;
    // Two lines miss only if parallel, which is no accident of this figure when a third equation is present.
    const overdetermined = (needsSolver && unmet.length > 0) || (missed && unmet.length > 2);
    return (effort === 'persistent' || (effort === 'overdetermined' && overdetermined)) && mend(builder, index);
  }
}

/** Builds a random figure. Returns the step that could not be made, if there is one. */
export function attempt(builder: Builder, random: Random, effort: Effort): number | undefined {
  builder.size = 2 * builder.program.scale;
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
    return isSound(builder, index) || (!missed && !keepsEquations(builder, index) && mend(builder, index));
  });
}

/**
 * Builds the figure that is most like the given one, which may be rounded or lack points, and says whether it is
 * sound. Without `random` nothing is solved or invented, and every step is placed even after one fails.
 */
export function imitate(builder: Builder, model: Figure, random?: Random): boolean {
  const { seeds, branches } = builder.pose;
  builder.size = model.points.size > 1 ? extent(model.points.values()) : 2 * builder.program.scale;
  const soundness = builder.program.steps.map(({ name, slot, scalar }, index) => {
    const wanted = scalar ? { x: model.scalars.get(name) ?? NaN, y: 0 } : pointAt(model, name);
    if (!isFinitePoint(wanted) && random) return attemptStep(builder, index, random, 'overdetermined');
    seeds.set([wanted.x, wanted.y], slot);
    branches[index] = 0;
    const { choices } = builder.place(index);
    if (choices > 1) {
      const misses = Array.from({ length: choices }, (_, branch) => {
        branches[index] = branch;
        builder.place(index);
        return distance(builder.pointAt(slot), wanted) || 0;
      });
      branches[index] = misses.indexOf(Math.min(...misses));
      builder.place(index);
    }
    return isSound(builder, index) || (random !== undefined && mend(builder, index));
  });
  return soundness.every(Boolean);
}
