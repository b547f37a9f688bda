/** Moving a figure to where some quantity has a chosen sign, or is zero, with the hypotheses kept. */
import { gathered, greatestBy } from '../collections/lists.js';
import type { Builder, Pose } from '../figure/builder.js';
import { dampedSteps, jacobian, minimise, type Residuals } from '../figure/least-squares.js';
import { estimateOf, valueOf } from '../figure/measure.js';
import { builderAt } from '../figure/sample.js';
import { isSound } from '../figure/solve.js';
import { negate, type Expression } from '../model/expression.js';
import type { Figure } from '../model/figure.js';
import { isEquality } from '../model/predicates.js';
import type { Sketch } from '../model/sketch.js';

/**
 * How far inside all its inequalities a figure is steered, as a part of its size. A region that is too thin for one of
 * these leaves the figure near it, and the next is tried from there.
 */
const ROOMS = [1e-2, 1e-3, 1e-4, 1e-5];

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
    return this.#settle([negate(quantity)]);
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

  /** Says whether every point exists. */
  #place(): boolean {
    const { builder } = this;
    return builder.program.steps.map((_, index) => builder.place(index)).every(({ missed }) => !missed);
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

  /** The quantities that the hypotheses keep positive. Of an inequality that is denied, one part must fail. */
  #keptPositive(): Expression[] {
    const { figure, program } = this.builder;
    const inequalities = gathered(program.steps, ({ bounds }) => bounds).filter(({ fact }) => !isEquality(fact.is));
    return gathered(inequalities, ({ fact, quantities }) =>
      fact.not ? [negate(greatestBy(quantities, quantity => -valueOf(quantity, figure)))] : quantities
    );
  }

  /** Moves the figure until it meets the hypotheses, and the `aims` are positive. */
  #settle(aims: readonly Expression[] = []): Figure | undefined {
    const { builder } = this;
    const isSettled = (): boolean =>
      builder.program.steps.every((_, index) => isSound(builder, index)) &&
      aims.every(aim => valueOf(aim, builder.figure) > 0);
    if (isSettled()) return builder.figure;
    const equations = gathered(builder.placings, ({ unmet }) => unmet.map(({ difference }) => difference));
    const positives = [...this.#keptPositive(), ...aims];
    for (const room of ROOMS) {
      const errors = this.#gauge(equations);
      const clearances = this.#gauge(positives);
      this.#byLeastSquares(() => [...errors(), ...clearances().map(clearance => Math.max(0, room - clearance))]);
      // The inequalities only steer, and the equations must be exact.
      if (equations.length > 0) this.#byLeastSquares(errors);
      if (isSettled()) return builder.figure;
      const isNear = clearances().every(clearance => clearance > -room);
      if (!isNear || positives.length === 0) break;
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
      const isUsable = this.#place() && !this.isSpent;
      return residuals().map(residual => (isUsable ? residual : NaN));
    };
    return { unknowns, sizes, at };
  }

  #byLeastSquares(residuals: () => number[]): void {
    const { unknowns, sizes, at } = this.#problem(residuals);
    minimise(at, unknowns, sizes);
    at(unknowns);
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
