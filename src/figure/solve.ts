/** What ruler and compasses leave unmet is met by moving the free points. */
import { isEquality } from '../model/predicates.js';
import { COLLAPSED, MARGIN, SOLVED, TOLERANCE } from '../plane/tolerances.js';
import type { Builder } from './builder.js';
import { minimise } from './least-squares.js';
import type { Bound } from './program.js';

/** How far inside its inequalities the solver tries to bring a figure. */
const ROOM = 0.01;

const leastClearance = ({ fact }: Bound): number => (isEquality(fact.is) || !fact.not ? MARGIN : -TOLERANCE);

export const keepsEquations = (builder: Builder, index: number): boolean =>
  !builder.placings[index].missed &&
  builder.placings[index].unmet.every(equation => Math.abs(builder.residual(equation)) < SOLVED);

const keepsBounds = (builder: Builder, index: number): boolean =>
  builder.program.steps[index].bounds.every(bound => builder.clearance(bound) > leastClearance(bound));

export const isSound = (builder: Builder, index: number): boolean =>
  keepsEquations(builder, index) && keepsBounds(builder, index);

function hasCollapsed(builder: Builder, index: number): boolean {
  const { slot, scalar } = builder.program.steps[index];
  const { freedom, curves } = builder.placings[index];
  if (scalar) return false;
  const shrunk = curves.some(curve => curve.kind === 'circle' && curve.radius < COLLAPSED * builder.size);
  return shrunk || (freedom > 0 && builder.isTaken(builder.pointAt(slot), slot, COLLAPSED));
}

/**
 * Moves the free choices of the steps `first` to `last` until all those steps are sound, and says whether they are.
 * Sliders, and the step `pinned`, stay where they are. `aim` is one more inequality to steer for.
 */
export function solve(builder: Builder, first: number, last: number, pinned?: number, aim?: Bound): boolean {
  const { steps } = builder.program;
  const indices = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const slots = indices.flatMap(i => {
    const { slot, scalar } = steps[i];
    if (builder.placings[i].freedom === 0 || i === pinned || scalar?.slider) return [];
    return scalar ? [slot] : [slot, slot + 1];
  });
  const equations = indices.flatMap(i => builder.placings[i].unmet);
  const missed = indices.map(i => builder.placings[i].missed);
  const heaviest = Math.max(...equations.map(({ weight }) => weight));
  const bounds = [
    ...indices.flatMap(i => steps[i].bounds).filter(({ fact }) => !isEquality(fact.is)),
    aim ?? []
  ].flat();
  const { seeds } = builder.pose;
  for (const { slot } of steps.slice(first, last + 1)) seeds.set(builder.state.subarray(slot, slot + 2), slot);

  const residuals = (room: number) => (unknowns: Float64Array) => {
    slots.forEach((slot, i) => (seeds[slot] = unknowns[i]));
    const lost = indices.filter((i, k) => builder.place(i).missed && !missed[k]).length > 0;
    return [
      ...equations.map(equation => builder.residual(equation) * Math.max(0.1, equation.weight / heaviest || 1)),
      ...(room ? bounds.map(bound => Math.max(0, room - builder.clearance(bound))) : [])
    ].map(value => (lost ? NaN : value));
  };
  const unknowns = Float64Array.from(slots, slot => seeds[slot]);
  const sizes = slots.map(slot => (steps[slot >> 1].scalar ? Math.max(1, Math.abs(seeds[slot])) : builder.size));
  // The inequalities only steer: there may be less room than was asked for, and the equations must be exact.
  for (const room of bounds.length && pinned === undefined ? [ROOM, 0] : [0]) {
    minimise(residuals(room), unknowns, sizes);
  }
  residuals(0)(unknowns);
  return indices.every(i => isSound(builder, i) && !hasCollapsed(builder, i));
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
export function mend(builder: Builder, index: number, pinned?: number): boolean {
  const [nearest, before] = [nearestFreedom(builder, index, pinned), builder.snapshot()];
  if (solve(builder, nearest, index, pinned)) return true;
  if (nearest === 0) return false;
  builder.pose.seeds.set(before.seeds.subarray(0, 2 * index + 2));
  for (let i = nearest; i <= index; i++) builder.place(i);
  return solve(builder, 0, index, pinned);
}
