/** Many figures of one sketch. */
import { seededRandom, type Random } from '../algebra/random.js';
import type { Budget } from '../model/budget.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import { MARGIN } from '../plane/tolerances.js';
import { imitate, rebuild } from './attempt.js';
import { Builder, type Pose } from './builder.js';
import { programOf } from './plan.js';
import { Sampler } from './sampler.js';
import { solve } from './solve.js';

export { brokenRequirements } from './solve.js';
export { Sampler };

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
  // Moving an unknown that two rules fix makes their curves miss, however little it is moved. The solver brings it back.
  builder.adopt(pose);
  const { seeds } = shaken(builder, pose, amount, random, true);
  builder.state.set(seeds);
  return solve(builder, 0, builder.program.steps.length - 1) ? builder.figure : undefined;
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
