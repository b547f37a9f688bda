/** What ruler and compasses leave unmet is met by moving the points. */
import { gathered } from '../collections/lists.js';
import { isEquality } from '../model/predicates.js';
import { COLLAPSED, FINEST, MARGIN, SOLVED, TOLERANCE } from '../plane/tolerances.js';
import type { Builder } from './builder.js';
import { boundDemands, equationDemands, equationsAt, statedSeparations } from './demands.js';
import type { Bound, CompiledEquation, Step } from './program.js';
import { System } from './system.js';

/** How far inside its inequalities the solver tries to bring a figure, as a part of the figure's size. */
const ROOM = 0.02;

const leastClearance = ({ fact }: Bound): number => (isEquality(fact.is) || !fact.not ? MARGIN : -TOLERANCE);

const meetsAll = (builder: Builder, equations: readonly CompiledEquation[]): boolean =>
  equations.every(equation => Math.abs(builder.residual(equation)) < SOLVED);

export const keepsEquations = (builder: Builder, index: number): boolean =>
  !builder.placings[index].missed && meetsAll(builder, builder.placings[index].unmet);

export const keepsBounds = (builder: Builder, index: number): boolean =>
  builder.program.steps[index].bounds.every(bound => builder.clearance(bound) > leastClearance(bound));

export const isSound = (builder: Builder, index: number): boolean =>
  keepsEquations(builder, index) && keepsBounds(builder, index);

/** How many requirements of its constructions the builder's figure breaks. */
export const brokenRequirements = (builder: Builder): number =>
  builder.program.requirements.filter(bound => !(builder.clearance(bound) > MARGIN)).length;

/**
 * The distance, as a part of the figure's size, within which two solved points have fallen together. Rules that
 * disagree are met ever better as their points approach, so closer points count as apart only if the equations are
 * met far more exactly than that.
 */
const collapseDistance = ({ worstEquation }: System): number =>
  Math.min(COLLAPSED, Math.max(FINEST, worstEquation / MARGIN));

function hasCollapsed(builder: Builder, index: number, within: number): boolean {
  const { slot, scalar } = builder.program.steps[index];
  const { freedom, curves } = builder.placings[index];
  if (scalar) return false;
  const hasShrunk = curves.some(curve => curve.kind === 'circle' && curve.radius < within * builder.size);
  return hasShrunk || (freedom > 0 && builder.isTaken(builder.pointAt(slot), slot, within));
}

/** The slots that the solver may change: all but those of sliders. */
export const movableSlots = (steps: readonly Step[]): number[] =>
  gathered(steps, ({ slot, scalar }) => (scalar?.slider ? [] : scalar ? [slot] : [slot, slot + 1]));

/** Makes the solved coordinates of the steps `first` to `last` the builder's pose, and says whether they are sound. */
export function acceptSolution(builder: Builder, first: number, last: number, system: System): boolean {
  const solved = builder.state.slice();
  const within = collapseDistance(system);
  builder.solutions++;
  let isGood = true;
  for (let index = first; index <= last; index++) {
    builder.placeAt(index, solved);
    isGood &&=
      !builder.placings[index].missed &&
      meetsAll(builder, equationsAt(builder.program.steps[index])) &&
      keepsBounds(builder, index) &&
      !hasCollapsed(builder, index, within);
  }
  return isGood;
}

/**
 * Moves the steps `first` to `last`, as little as it can, until they are all sound, and says whether they are.
 * Sliders, and the step `pinned`, stay where they are. `aim` is one more inequality to steer for.
 */
export function solve(builder: Builder, first: number, last: number, pinned?: number, aim?: Bound): boolean {
  const { program, state } = builder;
  const steps = program.steps.slice(first, last + 1);
  const slots = movableSlots(steps.filter(step => step.slot / 2 !== pinned));
  for (const slot of slots) if (Number.isNaN(state[slot])) state[slot] = builder.pose.seeds[slot];
  const bounds = gathered(steps, step => step.bounds);
  const demands = [...equationDemands(steps), ...boundDemands(program, bounds, state)];
  const separations = statedSeparations(program, bounds);
  // The inequalities only steer: there may be less room than was asked for, and the equations must be exact.
  if ((bounds.length > 0 || aim) && pinned === undefined) {
    const aimed = aim ? boundDemands(program, [aim], state) : [];
    new System(builder, slots, { demands: [...demands, ...aimed], separations }).steer(ROOM);
  }
  const system = new System(builder, slots, { demands, separations });
  system.finish();
  return acceptSolution(builder, first, last, system);
}

/** The latest step with some freedom on which this one depends: itself, if it has any. */
function nearestFreedom(builder: Builder, index: number, pinned?: number): number {
  const { steps } = builder.program;
  const ancestors = new Set([index]);
  for (let i = index; i > 0; i--) {
    if (!ancestors.has(i)) continue;
    if (builder.placings[i].freedom > 0 && i !== pinned && !steps[i].scalar?.slider) return i;
    for (const parent of steps[i].parents) ancestors.add(parent);
  }
  return 0;
}

/** Makes a step sound by moving the nearest free point if that is enough, and else all the earlier ones. */
export function solveUpTo(builder: Builder, index: number, pinned?: number): boolean {
  const nearest = nearestFreedom(builder, index, pinned);
  const before = builder.state.slice();
  if (solve(builder, nearest, index, pinned)) return true;
  if (nearest === 0) return false;
  builder.state.set(before);
  return solve(builder, 0, index, pinned);
}
