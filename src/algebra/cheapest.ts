/** The cheapest way to write a vector as a weighted sum of given sparse ones. */
import { NEGLIGIBLE } from '../plane/tolerances.js';
import { spanningSubset } from './spanning-subset.js';
import { MOST_ROWS, SimplexBasis } from './simplex-basis.js';
import { genericValue } from './span.js';
import type { SparseVector } from './sparse-vector.js';

const MOST_PIVOTS = 4000;

/** A cost made slightly unlike all others, so that the simplex method meets no ties and cannot cycle. */
export const withTieBreak = (cost: number, index: number): number => cost * (1 + 1e-4 * genericValue(index));

/**
 * Minimises the sum of cost · |weight| by the dual simplex method. It starts from the target and takes in only the
 * coordinates that it meets, as a shortest-path search does, so most of the vectors are never looked at.
 */
export class Combiner {
  readonly costs: number[] = [];
  readonly #vectors: SparseVector[] = [];
  /** For each coordinate: vector, value, vector, value, and so on. */
  readonly #holders = new Map<number, number[]>();
  #prices = new Float64Array(0);
  #rates = new Float64Array(0);
  /** The vectors whose rates have been worked out. One whose rate has passed through zero is listed again. */
  readonly #touched: number[] = [];
  /** How many entries have been read so far, as a measure of time that does not depend on the machine. */
  work = 0;

  /** The basis is large and is reset for each sum, so combiners that take turns may share one. */
  constructor(private readonly basis = new SimplexBasis()) {}

  add(vector: SparseVector, cost: number): number {
    const index = this.#vectors.push(vector) - 1;
    this.costs.push(cost);
    for (const [coordinate, value] of vector) {
      const holders = this.#holders.get(coordinate);
      if (holders) holders.push(index, value);
      else this.#holders.set(coordinate, [index, value]);
    }
    return index;
  }

  /**
   * The weights by vector, using only the first `count` vectors; nothing if the target is no sum of them. If the
   * cheapest sum takes more work than `mostWork`, it settles for a good one.
   */
  combine(target: SparseVector, count: number, mostWork = Infinity): Map<number, number> | undefined {
    const limit = this.work + mostWork;
    const weights = this.#simplex(target, count, limit);
    if (weights || this.work < limit) return weights;
    const order = Array.from({ length: count }, (_, index) => index).sort((a, b) => this.costs[a] - this.costs[b]);
    const cheapestFirst = order.map(index => this.#vectors[index]);
    const few = spanningSubset(cheapestFirst, target)?.map(place => order[place]) ?? [];
    const smaller = new Combiner(this.basis);
    for (const index of few) smaller.add(this.#vectors[index], this.costs[index]);
    const found = smaller.combine(target, few.length);
    this.work += smaller.work;
    return found && new Map([...found].map(([place, weight]) => [few[place], weight]));
  }

  #simplex(target: SparseVector, count: number, limit: number): Map<number, number> | undefined {
    const { basis } = this;
    if (this.#prices.length < count) {
      this.#prices = new Float64Array(2 * count);
      this.#rates = new Float64Array(2 * count);
    }
    this.#prices.fill(0, 0, count);
    basis.reset();
    if (target.length > MOST_ROWS / 2) return undefined;
    for (const [coordinate, value] of target) basis.weights[basis.place(coordinate)] = value;
    for (let pivots = 0; pivots < MOST_PIVOTS && this.work < limit; pivots++) {
      const leaving = basis.worstRow();
      if (leaving < 0) return basis.solution();
      const columns = basis.columnsOf(leaving);
      const entering = this.#raisePrices(this.#rate(leaving, columns, count));
      if (entering < 0 || basis.coordinates.length + this.#vectors[entering].length > MOST_ROWS) return undefined;
      const sign = Math.sign(this.#prices[entering]);
      this.work += basis.exchange(leaving, columns, entering, sign, this.#vectors[entering]) / 8;
    }
    return undefined;
  }

  /**
   * Works out how fast each vector's price changes as the dual solution moves along the row. Returns how many it has
   * listed in `#touched`.
   */
  #rate(row: number, columns: readonly number[], count: number): number {
    const { basis } = this;
    const rates = this.#rates;
    const touched = this.#touched;
    let listed = 0;
    const sign = Math.sign(basis.weights[row]);
    for (const column of columns) {
      const holders = this.#holders.get(basis.coordinates[column]) ?? [];
      const factor = sign * basis.entry(row, column);
      for (let i = 0; i < holders.length && holders[i] < count; i += 2) {
        const vector = holders[i] | 0;
        if (rates[vector] === 0) touched[listed++] = vector;
        rates[vector] += factor * holders[i + 1];
      }
    }
    this.work += listed + basis.coordinates.length;
    return listed;
  }

  /** Moves until some vector's price reaches its cost, and returns that vector; −1 if none ever would. */
  #raisePrices(listed: number): number {
    const prices = this.#prices;
    const rates = this.#rates;
    const costs = this.costs;
    const touched = this.#touched;
    let entering = -1;
    let least = Infinity;
    for (let i = 0; i < listed; i++) {
      const vector = touched[i];
      const rate = rates[vector];
      if (Math.abs(rate) < 1e3 * NEGLIGIBLE) continue;
      const room = rate > 0 ? (costs[vector] - prices[vector]) / rate : (costs[vector] + prices[vector]) / -rate;
      if (room < least) {
        entering = vector;
        least = room;
      }
    }
    for (let i = 0; i < listed; i++) {
      const vector = touched[i];
      prices[vector] += least * rates[vector];
      rates[vector] = 0;
    }
    return entering;
  }
}
