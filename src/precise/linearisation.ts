import type { IntervalArithmetic } from '../algebra/interval/arithmetic.js';
import type { Expression } from '../model/expression.js';
import { interpret, type Domain } from '../model/interpret.js';
import { addTo, gradientsOver, type Gradient } from './gradient.js';
import type { Unknowns } from './unknowns.js';

/** An equation, after Gaussian elimination, that is solved for one unknown. */
interface PivotRow<T> {
  readonly equation: Expression;
  /** The place of that unknown, and its coefficient. */
  readonly place: number;
  readonly pivot: T;
  readonly others: Gradient<T>;
  /** The multiples of earlier rows that were added to it. */
  readonly added: readonly (readonly [row: number, multiple: T])[];
}

/** A pivot is known to this many bits at least, and is at most this many bits below the largest entry of its row. */
const PIVOT_BITS = 3;

/**
 * The Jacobian of some equations over a box, in triangular form. An equation is left out if, anywhere in the box, it
 * may depend on those before it: it is redundant, or has a multiple root there.
 */
export class Linearisation<T> {
  readonly #rows: PivotRow<T>[] = [];

  /** Each equation says that its expression is zero. */
  constructor(
    private readonly arithmetic: IntervalArithmetic<T>,
    private readonly unknowns: Unknowns,
    box: readonly T[],
    equations: readonly Expression[]
  ) {
    gradientsOver(arithmetic, unknowns, box, equations).forEach((gradient, i) => {
      if (gradient) this.#admit(equations[i], gradient);
    });
  }

  /** How many equations are not left out. */
  get rank(): number {
    return this.#rows.length;
  }

  /**
   * The step of Newton's method from a point, given as the domain of values there. It moves only the unknowns that
   * equations are solved for, and contains the step for every Jacobian in the box.
   */
  stepFrom(point: Domain<T>): Map<number, T> {
    const { arithmetic } = this;
    const residuals: T[] = [];
    for (const { equation, added } of this.#rows) {
      let residual = interpret(equation, point);
      for (const [row, multiple] of added) {
        residual = arithmetic.add(residual, arithmetic.multiply(multiple, residuals[row]));
      }
      residuals.push(residual);
    }
    const step = new Map<number, T>();
    for (let row = this.rank - 1; row >= 0; row--) {
      const { place, pivot, others } = this.#rows[row];
      let sum = residuals[row];
      for (const [other, coefficient] of others) {
        const change = step.get(other);
        if (change !== undefined) sum = arithmetic.add(sum, arithmetic.multiply(coefficient, change));
      }
      step.set(place, arithmetic.negate(arithmetic.divide(sum, pivot)));
    }
    return step;
  }

  #admit(equation: Expression, gradient: Gradient<T>): void {
    const { arithmetic } = this;
    const added: [number, T][] = [];
    this.#rows.forEach(({ place, pivot, others }, row) => {
      const entry = gradient.get(place);
      if (entry === undefined) return;
      const multiple = arithmetic.negate(arithmetic.divide(entry, pivot));
      gradient.delete(place);
      for (const [other, coefficient] of others) {
        addTo(arithmetic, gradient, other, arithmetic.multiply(multiple, coefficient));
      }
      added.push([row, multiple]);
    });
    const chosen = this.#pivotIn(gradient);
    if (!chosen) return;
    const [place, pivot] = chosen;
    gradient.delete(place);
    this.#rows.push({ equation, place, pivot, others: gradient, added });
  }

  /** The latest unknown that will do, since the equations of a construction are then nearly triangular already. */
  #pivotIn(gradient: Gradient<T>): [place: number, pivot: T] | undefined {
    const { arithmetic, unknowns } = this;
    const weight = ([place, entry]: [number, T]): number => arithmetic.magnitude(entry) + unknowns.scales[place];
    const isSharp = (entry: T): boolean =>
      arithmetic.magnitude(arithmetic.subtract(entry, arithmetic.middle(entry))) <
      arithmetic.magnitude(entry) - PIVOT_BITS;
    const entries = [...gradient].sort(([a], [b]) => b - a);
    const heaviest = Math.max(...entries.map(weight));
    return entries.find(entry => weight(entry) >= heaviest - PIVOT_BITS && isSharp(entry[1]));
  }
}
