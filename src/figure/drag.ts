import { clamped } from '../collections/numbers.js';
import type { Budget } from '../model/budget.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import type { Curve } from '../plane/curve.js';
import { along, distance, isFinitePoint, minus, over, plus, point, times, type Point } from '../plane/point.js';
import type { Builder, Pose } from './builder.js';
import { builderAt } from './sample.js';
import { isSound, keepsEquations, solve, solveUpTo } from './solve.js';

/** A longer jump is made in pieces of this part of the figure's size, where the solver has to keep up. */
const STRIDE = 0.04;

/** A figure that moves with every constraint kept, and each point on the root that it had. */
export class Motion {
  figure: Figure;
  readonly #builder: Builder;
  /** For each step, the slots of the points that it hangs on. */
  readonly #anchors: readonly number[][];
  /** Each point's last real place, with those of its first two anchors at the time. */
  readonly #places: Point[][];
  #pose: Pose;

  /** The budget covers every movement, until one is given a budget of its own. */
  constructor(sketch: Sketch, figure: Figure, budget?: Budget) {
    this.figure = figure;
    this.#builder = builderAt(sketch, figure, budget);
    this.#pose = this.#builder.snapshot();
    const { steps } = this.#builder.program;
    this.#anchors = steps.map(({ parents }) =>
      [...parents].filter(index => !steps[index].scalar).map(index => 2 * index)
    );
    this.#places = steps.map((_, index) => this.#placesOf(index));
  }

  freedomOf(name: string): 0 | 1 | 2 {
    return this.#builder.placings[this.#indexOf(name)]?.freedom ?? 0;
  }

  /** The line or circle along which the point can move. */
  curveOf(name: string): Curve | undefined {
    return this.freedomOf(name) === 1 ? this.#builder.placings[this.#indexOf(name)].curves[0] : undefined;
  }

  /** Moves the point as near to the target as the constraints allow. Points that cease to exist go to NaN. */
  drag(name: string, to: Point, budget?: Budget): Figure {
    this.#builder.budget = budget ?? this.#builder.budget;
    return this.freedomOf(name) > 0 ? this.#move(this.#indexOf(name), to, this.#builder.size) : this.figure;
  }

  setScalar(name: string, value: number, budget?: Budget): Figure {
    this.#builder.budget = budget ?? this.#builder.budget;
    const slot = this.#builder.program.slots.scalars.get(name);
    return slot === undefined ? this.figure : this.#move(slot / 2, point(value, 0), 2);
  }

  #indexOf(name: string): number {
    return (this.#builder.program.slots.points.get(name) ?? NaN) / 2;
  }

  #placesOf(index: number): Point[] {
    return [2 * index, ...this.#anchors[index].slice(0, 2)].map(slot => this.#builder.pointAt(slot));
  }

  #move(index: number, to: Point, size: number): Figure {
    const [from] = this.#places[index];
    const isSolved = this.#builder.placings.some(({ unmet, missed }) => unmet.length > 0 && !missed);
    const stride = isSolved ? clamped((STRIDE * size) / distance(from, to), 0.1, 1) : 1;
    // Up against an inequality, halving the step finds where it stops.
    for (let [done, step] = [0, stride]; done < 1 && step > stride / 40;) {
      const next = Math.min(1, done + step);
      if (this.#follow(index, along(from, to, next))) done = next;
      else step /= 2;
    }
    this.#restore();
    return this.figure;
  }

  #restore(): void {
    const builder = this.#builder;
    builder.adopt(this.#pose);
    builder.program.steps.forEach((_, index) => this.#placeOrVanish(index));
  }

  /** A point on a curve keeps its place relative to the points that define the curve. */
  #carried(index: number): Point {
    const [[was, a, b], [, p, q]] = [this.#places[index], this.#placesOf(index)];
    const carried = b
      ? plus(p, times(minus(q, p), over(minus(was, a), minus(b, a))))
      : a
        ? plus(p, minus(was, a))
        : was;
    return isFinitePoint(carried) ? carried : was;
  }

  #placeOrVanish(index: number): boolean {
    const { state } = this.#builder;
    const isOrphan = this.#anchors[index].some(slot => Number.isNaN(state[slot]));
    if (this.#builder.place(index).missed || isOrphan) state.fill(NaN, 2 * index, 2 * index + 2);
    return !Number.isNaN(state[2 * index]);
  }

  #follow(moved: number, to: Point): boolean {
    const builder = this.#builder;
    builder.adopt(this.#pose);
    for (const [index, step] of builder.program.steps.entries()) {
      const { x, y } = index === moved ? to : this.#carried(index);
      builder.pose.seeds.set([x, y], step.slot);
      if (this.#placeOrVanish(index) && !this.#settle(index, moved)) return false;
    }
    this.figure = builder.figure;
    this.#pose = builder.snapshot();
    this.#places.forEach((_, index) => {
      const places = this.#placesOf(index);
      if (places.every(isFinitePoint)) this.#places[index] = places;
    });
    return true;
  }

  /** Meets what is unmet at one step, disturbing the moved point only as a last resort. */
  #settle(index: number, moved: number): boolean {
    const builder = this.#builder;
    if (!keepsEquations(builder, index)) {
      return solveUpTo(builder, index, moved) || solve(builder, 0, index);
    }
    // Where an order fact picks the root, the other root may now be the one that it means.
    for (let tries = builder.placings[index].choices; tries > 0; tries--) {
      if (isSound(builder, index)) return true;
      builder.pose.branches[index]++;
      builder.place(index);
    }
    return false;
  }
}
