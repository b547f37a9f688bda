/** Moving a figure to where some quantity has a chosen sign, or is zero, with the hypotheses kept. */
import { gathered } from '../collections/lists.js';
import type { Builder, Pose } from '../figure/builder.js';
import { allSeparations, boundDemands, equationDemands } from '../figure/demands.js';
import { dampedSteps, jacobian, type Residuals } from '../figure/least-squares.js';
import { allHold, estimateOf, valueOf } from '../figure/measure.js';
import { boundOf } from '../figure/program.js';
import { builderAt } from '../figure/sample.js';
import { acceptSolution, isSound } from '../figure/solve.js';
import { System } from '../figure/system.js';
import { ZERO, type Expression } from '../model/expression.js';
import { less, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';

/**
 * How far inside all its inequalities a figure is steered, as a part of its size. A region that is too thin for one of
 * these leaves the figure near it, and the next is tried from there.
 */
const ROOMS = [1e-2, 1e-3, 1e-4, 1e-5];

/** A sum of squared residuals that is this many times the square of the room is more than the room explains. */
const FAR = 10;

const NEWTON_ROUNDS = 12;

/** Slopes for Newton's method are taken over this many of the usual steps, or a distant root would drown them. */
const LONG_STRIDE = 1e4;

export class Steering {
  readonly builder: Builder;
  readonly #start: Pose;

  /** No search goes on once `mostWork` steps have been placed in all. */
  constructor(
    sketch: Sketch,
    start: Figure,
    private readonly mostWork: number
  ) {
    this.builder = builderAt(sketch, start);
    this.#start = this.builder.snapshot();
  }

  get isSpent(): boolean {
    return this.builder.work > this.mostWork;
  }

  /** A figure in which the quantity is negative. */
  toNegative(quantity: Expression): Figure | undefined {
    this.#restart(this.#start.branches);
    return this.#settle([less(quantity, ZERO)]);
  }

  /** For each other root of each step, a figure that takes it. */
  *otherRoots(): Generator<Figure> {
    const { branches } = this.#start;
    this.#restart(branches);
    const counts = this.builder.placings.map(({ choices }) => choices);
    for (const [index, count] of counts.entries()) {
      for (let shift = 1; shift < count && !this.isSpent; shift++) {
        this.#restart(branches.with(index, branches[index] + shift));
        const figure = this.#settle();
        if (figure) yield figure;
      }
    }
  }

  /**
   * A figure near to where the quantities are zero. It goes there first with no regard for the equations that are
   * solved numerically, since another root of those may lie beyond a region where they are far from met.
   */
  toZero(quantities: readonly Expression[]): Figure | undefined {
    this.#restart(this.#start.branches);
    this.#byNewton(this.#gauge(quantities));
    return this.#settle();
  }

  #restart(branches: Pose['branches']): void {
    this.builder.adopt({ seeds: this.#start.seeds, branches });
    this.#place();
  }

  #place(): void {
    for (const index of this.builder.program.steps.keys()) this.builder.place(index);
  }

  /** Reads the quantities off the builder, each in a unit that is fixed now. Changing units would roughen the slopes. */
  #gauge(quantities: readonly Expression[]): () => number[] {
    const before = this.builder.figure;
    const units = quantities.map(quantity => estimateOf(quantity, before).sensitivity);
    return () => {
      const { figure } = this.builder;
      return quantities.map((quantity, i) => valueOf(quantity, figure) / units[i]);
    };
  }

  /** Moves the figure until it meets the hypotheses, and the `aims` hold. */
  #settle(aims: readonly Fact[] = []): Figure | undefined {
    const { builder } = this;
    const { program, state } = builder;
    const { steps } = program;
    if (steps.every((_, index) => isSound(builder, index)) && allHold(aims, builder.figure)) return builder.figure;
    if (state.some(Number.isNaN)) return undefined;

    const bounds = [...gathered(steps, step => step.bounds), ...aims.map(boundOf)];
    const demands = [...equationDemands(steps), ...boundDemands(program, bounds, state)];
    const slots = gathered(steps, ({ slot, scalar }) => (scalar ? [slot] : [slot, slot + 1]));
    const system = new System(builder, slots, { demands, separations: allSeparations(program, bounds) });
    for (const room of ROOMS) {
      if (system.steer(room)) {
        system.finish();
        if (acceptSolution(builder, 0, steps.length - 1, system) && allHold(aims, builder.figure))
          return builder.figure;
      }
      // A thin region leaves the figure within the room of it. From further off, less room will not help.
      if (!(system.error < FAR * room ** 2) || this.isSpent) break;
    }
    return undefined;
  }

  /** The free choices as unknowns, the natural size of each, and the given residuals as a function of them. */
  #problem(residuals: () => number[]): { unknowns: Float64Array; sizes: number[]; at: Residuals } {
    const { builder } = this;
    const { steps } = builder.program;
    const { seeds } = builder.pose;
    const free = steps.filter((_, index) => builder.placings[index].freedom > 0);
    const slots = free.flatMap(({ slot, scalar }) => (scalar ? [slot] : [slot, slot + 1]));
    const unknowns = Float64Array.from(slots, slot => builder.state[slot]);
    const sizes = slots.map((slot, i) => (steps[slot >> 1].scalar ? Math.max(1, Math.abs(unknowns[i])) : builder.size));
    const at: Residuals = values => {
      slots.forEach((slot, i) => (seeds[slot] = values[i]));
      // On the way, two curves may miss each other. Their point then stands near both, or has no coordinates.
      this.#place();
      return residuals().map(residual => (this.isSpent ? NaN : residual));
    };
    return { unknowns, sizes, at };
  }

  /** Unlike damped least squares, this goes any distance in one step. */
  #byNewton(residuals: () => number[]): void {
    for (let round = 0; round < NEWTON_ROUNDS && !this.isSpent; round++) {
      const { unknowns, sizes, at } = this.#problem(residuals);
      const strides = sizes.map(size => LONG_STRIDE * size);
      const here = at(unknowns);
      const step = dampedSteps(jacobian(at, unknowns, strides, here), Number.MIN_VALUE)(here);
      const next = unknowns.map((value, i) => value + (step?.[i] ?? 0) * strides[i]);
      if (Math.hypot(...at(next)) < Math.hypot(...here)) continue;
      at(unknowns);
      return;
    }
  }
}
