import type { IntervalArithmetic } from '../algebra/interval/arithmetic.js';
import { addTo, type Gradient } from './gradient.js';

/** A row that is solved for one unknown. */
interface PivotRow<T> {
  /** The place of that unknown, and its coefficient. */
  readonly place: number;
  readonly pivot: T;
  readonly others: Gradient<T>;
  /** The multiples of earlier rows that were added to it. */
  readonly added: readonly (readonly [row: number, multiple: T])[];
}

/** A pivot is known to this many bits at least, and is at most this many bits below the largest entry of its row. */
const PIVOT_BITS = 3;

/** Gaussian elimination on sparse rows of intervals. Its results hold for every matrix within the intervals. */
export class Elimination<T> {
  readonly #rows: PivotRow<T>[] = [];

  /** `scales` are those of the unknowns. */
  constructor(
    private readonly arithmetic: IntervalArithmetic<T>,
    private readonly scales: readonly number[]
  ) {}

  /** Takes the row, which it changes, unless it may depend on the earlier ones. Says whether it did. */
  admit(row: Gradient<T>): boolean {
    const added = this.reduce(row);
    const chosen = this.#pivotIn(row);
    if (!chosen) return false;
    const [place, pivot] = chosen;
    row.delete(place);
    this.#rows.push({ place, pivot, others: row, added });
    return true;
  }

  /** Clears the solved unknowns from the row, in place. Returns the multiples of earlier rows that were added. */
  reduce(row: Gradient<T>): PivotRow<T>['added'] {
    const { arithmetic } = this;
    const added: [number, T][] = [];
    this.#rows.forEach(({ place, pivot, others }, index) => {
      const entry = row.get(place);
      if (entry === undefined) return;
      const multiple = arithmetic.negate(arithmetic.divide(entry, pivot));
      row.delete(place);
      for (const [other, coefficient] of others)
        addTo(arithmetic, row, other, arithmetic.multiply(multiple, coefficient));
      added.push([index, multiple]);
    });
    return added;
  }

  /** The change of the solved unknowns that cancels a residual for each admitted row. The others do not change. */
  cancelling(residuals: readonly T[]): Map<number, T> {
    const { arithmetic } = this;
    const plusProduct = (sum: T, a: T, b: T): T => arithmetic.add(sum, arithmetic.multiply(a, b));
    const reduced: T[] = [];
    this.#rows.forEach(({ added }, index) => {
      reduced.push(added.reduce((sum, [row, multiple]) => plusProduct(sum, multiple, reduced[row]), residuals[index]));
    });
    const step = new Map<number, T>();
    for (let index = this.#rows.length - 1; index >= 0; index--) {
      const { place, pivot, others } = this.#rows[index];
      let sum = reduced[index];
      for (const [other, coefficient] of others) {
        const change = step.get(other);
        if (change !== undefined) sum = plusProduct(sum, coefficient, change);
      }
      step.set(place, arithmetic.negate(arithmetic.divide(sum, pivot)));
    }
    return step;
  }

  /** The latest unknown that will do, since the equations of a construction are then nearly triangular already. */
  #pivotIn(row: Gradient<T>): [place: number, pivot: T] | undefined {
    const { arithmetic, scales } = this;
    const weight = ([place, entry]: [number, T]): number => arithmetic.magnitude(entry) + scales[place];
    const isSharp = (entry: T): boolean =>
      arithmetic.magnitude(arithmetic.subtract(entry, arithmetic.middle(entry))) <
      arithmetic.magnitude(entry) - PIVOT_BITS;
    const entries = [...row].sort(([a], [b]) => b - a);
    const heaviest = Math.max(...entries.map(weight));
    return entries.find(entry => weight(entry) >= heaviest - PIVOT_BITS && isSharp(entry[1]));
  }
}
