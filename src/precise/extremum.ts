/**
 * Roots at which an expression is least, as AB + BC + CD − AD is when the four points are in line. One equation then
 * takes several freedoms, and Newton's method must be used on its gradient. This only finds a place to start from.
 */
import type { LongInterval, LongIntervals } from '../algebra/interval/long.js';
import type { Expression } from '../model/expression.js';
import { interpret } from '../model/interpret.js';
import { Elimination } from './elimination.js';
import type { Gradient } from './gradient.js';
import { Linearisation } from './linearisation.js';
import { moved, type Unknowns } from './unknowns.js';

type Numbers = readonly LongInterval[];

/** A figure in doubles is within 2 to this power of a double root. */
const RADIUS = -14;

/** Each doubles the bits that are right. */
const MOST_ROUNDS = 12;

class ExtremumSearch {
  /** The equations that Newton's method can solve, and the others. */
  readonly #regular: readonly Expression[];
  readonly #singular: readonly Expression[];

  constructor(
    private readonly arithmetic: LongIntervals,
    private readonly unknowns: Unknowns,
    equations: readonly Expression[],
    start: Numbers
  ) {
    const box = unknowns.boxAround(arithmetic, start, RADIUS);
    this.#regular = new Linearisation(arithmetic, unknowns, box, equations).independent;
    this.#singular = equations.filter(equation => !this.#regular.includes(equation));
  }

  run(start: Numbers, bits: number): Numbers {
    const { arithmetic, unknowns } = this;
    let point = start;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      for (let good = -RADIUS; good < bits; good *= 2) point = this.#corrected(point);
      const domain = unknowns.domain(arithmetic, unknowns.boxAround(arithmetic, point, -bits));
      const unmet = this.#singular.filter(equation => arithmetic.sign(interpret(equation, domain)));
      if (unmet.length === 0) break;
      point = moved(arithmetic, point, this.#step(point, unmet, -Math.ceil(bits / 2)));
    }
    return point;
  }

  /** After one step of Newton's method on the regular equations. */
  #corrected(point: Numbers): Numbers {
    return moved(
      this.arithmetic,
      point,
      this.#linearised(point).stepFrom(this.unknowns.domain(this.arithmetic, point))
    );
  }

  #linearised(point: Numbers): Linearisation<LongInterval> {
    return new Linearisation(this.arithmetic, this.unknowns, point, this.#regular);
  }

  /** The step that makes the reduced gradients zero. Their derivatives are differences over 2^nudge of the scale. */
  #step(point: Numbers, unmet: readonly Expression[], nudge: number): Map<number, LongInterval> {
    const { arithmetic, unknowns } = this;
    const gradients = this.#linearised(point).reducedGradients(unmet);
    const free = [...new Set(gradients.flatMap(gradient => [...gradient.keys()]))];
    const nudged = free.map(place => {
      const change = arithmetic.middle(arithmetic.abs(arithmetic.aroundZero(nudge + unknowns.scales[place])));
      const beside = this.#corrected(moved(arithmetic, point, new Map([[place, change]])));
      return { place, change, gradients: this.#linearised(beside).reducedGradients(unmet) };
    });

    const elimination = new Elimination(arithmetic, unknowns.scales);
    const residuals = gradients.flatMap((gradient, k) => {
      const rows = [...gradient].map(([own, slope]) => {
        const entries = nudged.map(({ place, change, gradients: there }): [number, LongInterval] => {
          const difference = arithmetic.subtract(there[k].get(own) ?? arithmetic.undefinedValue, slope);
          return [place, arithmetic.divide(difference, change)];
        });
        return { own, slope, row: new Map(entries) };
      });
      this.#blur(rows);
      return rows.filter(({ row }) => elimination.admit(row)).map(({ slope }) => slope);
    });
    return elimination.cancelling(residuals);
  }

  /**
   * Along the set of roots a second derivative is not zero, but as small as the first. Widening every entry to the
   * geometric mean of the first and the second derivatives keeps such entries from being pivots.
   */
  #blur(rows: readonly { own: number; slope: LongInterval; row: Gradient<LongInterval> }[]): void {
    const { arithmetic } = this;
    const { scales } = this.unknowns;
    const first = Math.max(...rows.map(({ own, slope }) => arithmetic.magnitude(slope) + scales[own]));
    const seconds = rows.map(({ own, row }) =>
      Math.max(...[...row].map(([place, entry]) => arithmetic.magnitude(entry) + scales[own] + scales[place]))
    );
    const width = Math.round((first + Math.max(...seconds)) / 2);
    for (const { own, row } of rows) {
      for (const [place, entry] of row) {
        row.set(place, arithmetic.add(entry, arithmetic.aroundZero(width - scales[own] - scales[place])));
      }
    }
  }
}

/** Numbers near `start` at which the equations that depend on others have no gradient, if there are any. */
export const towardsExtremum = (
  arithmetic: LongIntervals,
  unknowns: Unknowns,
  equations: readonly Expression[],
  start: Numbers,
  bits: number
): Numbers => new ExtremumSearch(arithmetic, unknowns, equations, start).run(start, bits);
