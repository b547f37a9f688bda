import type { IntervalArithmetic } from '../algebra/interval/arithmetic.js';
import { pairsOf } from '../collections/lists.js';
import { pointAt, type Figure } from '../model/figure.js';
import type { Domain } from '../model/interpret.js';
import type { Sketch } from '../model/sketch.js';
import { intervalDomain, type Leaves } from './enclosure.js';

/** A figure's scalars and coordinates as one list of numbers, in the order of construction. */
export class Unknowns {
  /** Their values in the figure. NaN for one that it lacks. */
  readonly start: readonly number[];
  /** For each, log₂ of the size against which a change in it is measured. */
  readonly scales: readonly number[];
  readonly #scalars: ReadonlyMap<string, number>;
  /** The place of each point's x. Its y comes next. */
  readonly #points: ReadonlyMap<string, number>;

  constructor({ points, scalars }: Pick<Sketch, 'points' | 'scalars'>, figure: Figure) {
    const numbers = scalars.map(({ name }) => figure.scalars.get(name) ?? NaN);
    const coordinates = points.map(({ name }) => pointAt(figure, name)).flatMap(({ x, y }) => [x, y]);
    const scaleOf = (size: number): number => Math.ceil(Math.log2(size || 1));
    const scale = scaleOf(Math.max(0, ...coordinates.filter(Number.isFinite).map(Math.abs)));
    this.start = [...numbers, ...coordinates];
    this.scales = [...numbers.map(value => scaleOf(Math.max(1, Math.abs(value)))), ...coordinates.map(() => scale)];
    this.#scalars = new Map(scalars.map(({ name }, i) => [name, i]));
    this.#points = new Map(points.map(({ name }, i) => [name, numbers.length + 2 * i]));
  }

  /**
   * Log₂ of the largest scale over the smallest detail, which is 1 or the least distance between two points. One far
   * point must not make all else look nearly true.
   */
  spread(): number {
    const { start } = this;
    const distances = pairsOf([...this.#points.values()]).map(([p, q]) =>
      Math.hypot(start[p] - start[q], start[p + 1] - start[q + 1])
    );
    const least = distances.reduce((smallest, distance) => (distance > 0 ? Math.min(smallest, distance) : smallest), 1);
    return Math.max(0, ...this.scales) - Math.log2(least);
  }

  leaves<T>(values: readonly T[], missing: T): Leaves<T> {
    return {
      scalar: name => values[this.#scalars.get(name) ?? NaN] ?? missing,
      coordinates: name => {
        const place = this.#points.get(name);
        return place === undefined ? [missing, missing] : [values[place], values[place + 1]];
      }
    };
  }

  domain<T>(arithmetic: IntervalArithmetic<T>, values: readonly T[]): Domain<T> {
    return intervalDomain(arithmetic, this.leaves(values, arithmetic.undefinedValue));
  }

  /** The box in which each unknown may differ from the centre by 2^radius of its scale. */
  boxAround<T>(arithmetic: IntervalArithmetic<T>, centre: readonly T[], radius: number): T[] {
    return centre.map((value, i) => arithmetic.add(value, arithmetic.aroundZero(Math.ceil(radius) + this.scales[i])));
  }

  startIn<T>(arithmetic: IntervalArithmetic<T>): T[] {
    return this.start.map(value => arithmetic.exactly(value));
  }

  boxAroundStart<T>(arithmetic: IntervalArithmetic<T>, radius: number): T[] {
    return this.boxAround(arithmetic, this.startIn(arithmetic), radius);
  }
}

/** The point after a step, which gives the changes by place. */
export const moved = <T>(arithmetic: IntervalArithmetic<T>, point: readonly T[], step: ReadonlyMap<number, T>): T[] =>
  point.map((value, place) => {
    const change = step.get(place);
    return change === undefined ? value : arithmetic.middle(arithmetic.add(value, change));
  });
