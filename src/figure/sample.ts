/** Many figures of one sketch. */
import { seededRandom, type Random } from '../algebra/random.js';
import type { Budget } from '../model/budget.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import { MARGIN } from '../plane/tolerances.js';
import { attempt, imitate, rebuild } from './attempt.js';
import { Builder, type Pose } from './builder.js';
import { holds } from './measure.js';
import { programOf } from './plan.js';
import type { Program } from './program.js';

const NO_FIGURE: Figure = { points: new Map(), scalars: new Map() };

/** After this many failures in a row, chance alone is no longer trusted to find a figure. */
const PATIENCE = 25;

/** Draws random figures of a program, on random branches, leaving each in its builder. */
export class Sampler {
  readonly builder: Builder;
  /** For each step, how many tries ended there. */
  readonly failures: number[];
  readonly #random: Random;
  readonly #isConsistent: boolean;

  constructor(program: Program, seed: number, sliders: 'anywhere' | 'at their values' = 'anywhere', budget?: Budget) {
    this.builder = new Builder(program, budget);
    this.builder.movesSliders = sliders === 'anywhere';
    this.failures = program.steps.map(() => 0);
    this.#random = seededRandom(seed);
    this.#isConsistent = program.constants.every(({ fact }) => holds(fact, NO_FIGURE));
  }

  /** Tries until there is a figure or the work allowed is done. */
  next(work = 60_000): boolean {
    const limit = this.builder.work + work;
    for (let tries = 0; this.#isConsistent && this.builder.work < limit; tries++) {
      const effort = tries >= PATIENCE && tries % 5 === 0 ? 'persistent' : 'overdetermined';
      const failed = attempt(this.builder, this.#random, effort);
      if (failed === undefined) return true;
      this.failures[failed]++;
      if (tries > work / 100) break;
    }
    return false;
  }
}

/** How many requirements of its constructions the builder's figure breaks. */
export const brokenRequirements = (builder: Builder): number =>
  builder.program.requirements.filter(bound => !(builder.clearance(bound) > MARGIN)).length;

/** Random figures on random branches, for as long as they can be found. */
export function* sampleFigures(sketch: Sketch, seed = 0): Generator<Figure, void> {
  const sampler = new Sampler(programOf(sketch), seed);
  while (sampler.next()) yield sampler.builder.figure;
}

/** The pose with every freedom moved by up to `amount` of the figure's size; sliders too, unless they are kept. */
export function shaken(builder: Builder, pose: Pose, amount: number, random: Random, keepSliders = false): Pose {
  const seeds = pose.seeds.map((seed, slot) => {
    const { scalar } = builder.program.steps[slot >> 1];
    const range = !scalar ? builder.size : !scalar.slider ? 1 : keepSliders ? 0 : scalar.slider.max - scalar.slider.min;
    return seed + amount * range * (2 * random() - 1);
  });
  return { seeds, branches: pose.branches };
}

/** A builder that holds the given figure. */
export function builderAt(sketch: Sketch, figure: Figure, budget?: Budget): Builder {
  const builder = new Builder(programOf(sketch), budget);
  imitate(builder, figure);
  return builder;
}

/** A figure on the same branches, with every freedom moved a little: what holds in both is no accident. */
export function nearbyFigure(sketch: Sketch, figure: Figure, seed = 0, amount = 0.01): Figure | undefined {
  const [builder, random] = [builderAt(sketch, figure), seededRandom(seed)];
  const pose = builder.snapshot();
  for (let tries = 0; tries < 12; tries++) {
    if (rebuild(builder, shaken(builder, pose, amount / 2 ** tries, random))) return builder.figure;
  }
  return undefined;
}

/** The figures that share this one's free points and differ in their roots, this one first. */
export function branchesOf(sketch: Sketch, figure: Figure, most = 16): Figure[] {
  const builder = builderAt(sketch, figure);
  const [poses, figures] = [[builder.snapshot()], [figure]];
  const isKnown = ({ seeds }: Pose): boolean =>
    seeds.every((value, slot) => Math.abs(value - builder.state[slot]) < MARGIN * builder.size);
  for (const pose of poses) {
    rebuild(builder, pose);
    builder.placings
      .map(({ choices }) => choices)
      .forEach((choices, index) => {
        for (let shift = 1; shift < choices && figures.length < most; shift++) {
          const branches = pose.branches.with(index, pose.branches[index] + shift);
          if (!rebuild(builder, { seeds: poses[0].seeds, branches }) || poses.some(isKnown)) continue;
          poses.push(builder.snapshot());
          figures.push(builder.figure);
        }
      });
  }
  return figures;
}
