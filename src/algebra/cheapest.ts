/** The cheapest way to write a vector as a weighted sum of given sparse ones. */
import { NEGLIGIBLE } from '../plane/tolerances.js';
import { core } from './core.js';
import { scatter } from './span.js';

export type SparseVector = readonly (readonly [coordinate: number, value: number])[];

const PLACEHOLDER = -1;
const MOST_PIVOTS = 4000;

/** The most coordinates that one sum may pass through. The inverse has the square of this many entries. */
const MOST_ROWS = 2048;

/** A cost made slightly unlike all others, so that the simplex method meets no ties and cannot go round in circles. */
export const untied = (cost: number, index: number): number => cost * (1 + 1e-4 * scatter(index));

/**
 * The basis of the simplex method, over the coordinates met so far. Each row stands for a vector in use or, until one
 * takes its place, for a coordinate, whose weight must come to zero.
 */
class Basis {
  readonly coordinates: number[] = [];
  readonly weights = new Float64Array(MOST_ROWS);
  readonly #places = new Map<number, number>();
  readonly #vectors = new Int32Array(MOST_ROWS);
  readonly #signs = new Int8Array(MOST_ROWS);
  readonly #norms = new Float64Array(MOST_ROWS);
  readonly #shares = new Float64Array(MOST_ROWS);
  /** The basis's inverse, column by column. */
  #inverse = new Float64Array(0);
  #stride = 0;

  reset(): void {
    const size = this.coordinates.length;
    for (let column = 0; column < size; column++) {
      this.#inverse.fill(0, column * this.#stride, column * this.#stride + size);
    }
    this.coordinates.length = 0;
    this.#places.clear();
  }

  entry(row: number, column: number): number {
    return this.#inverse[column * this.#stride + row];
  }

  /** Where the row is not zero. */
  columnsOf(row: number): number[] {
    const [inverse, stride, size] = [this.#inverse, this.#stride, this.coordinates.length];
    const columns: number[] = [];
    for (let column = 0; column < size; column++) {
      if (Math.abs(inverse[column * stride + row]) > NEGLIGIBLE) columns.push(column);
    }
    return columns;
  }

  place(coordinate: number): number {
    const known = this.#places.get(coordinate);
    if (known !== undefined) return known;
    if (this.coordinates.length === this.#stride) this.#grow();
    const place = this.coordinates.push(coordinate) - 1;
    this.#places.set(coordinate, place);
    this.#inverse[place * this.#stride + place] = this.#norms[place] = 1;
    this.#vectors[place] = PLACEHOLDER;
    this.weights[place] = 0;
    return place;
  }

  /** Of the rows whose weights are not yet allowed, the one that promises the steepest progress; −1 if all are. */
  worstRow(): number {
    let worst = -1;
    let steepest = 0;
    for (let row = 0; row < this.coordinates.length; row++) {
      const weight = this.weights[row];
      if ((this.#vectors[row] === PLACEHOLDER ? Math.abs(weight) : -weight) < NEGLIGIBLE) continue;
      const slope = (weight * weight) / Math.max(this.#norms[row], NEGLIGIBLE);
      if (slope <= steepest) continue;
      worst = row;
      steepest = slope;
    }
    return worst;
  }

  /** `columns` are where the leaving row is not zero. Returns how many entries changed. */
  exchange(leaving: number, columns: readonly number[], entering: number, sign: number, vector: SparseVector): number {
    const rows = this.#spread(vector, sign, leaving);
    const [inverse, shares, norms] = [this.#inverse, this.#shares, this.#norms];
    for (const column of columns) {
      const start = column * this.#stride;
      const entry = (inverse[start + leaving] /= shares[leaving]);
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i];
        const old = inverse[start + row];
        const now = (inverse[start + row] = old - shares[row] * entry);
        norms[row] += now * now - old * old;
      }
    }
    norms[leaving] /= shares[leaving] ** 2;
    this.weights[leaving] /= shares[leaving];
    for (const row of rows) this.weights[row] -= shares[row] * this.weights[leaving];
    this.#vectors[leaving] = entering;
    this.#signs[leaving] = sign;
    return columns.length * rows.length;
  }

  solution(): Map<number, number> {
    const used = new Map<number, number>();
    for (let row = 0; row < this.coordinates.length; row++) {
      if (this.weights[row] > NEGLIGIBLE) used.set(this.#vectors[row], this.#signs[row] * this.weights[row]);
    }
    return used;
  }

  /** Writes the vector in the basis, and returns the other rows that have a share in it. */
  #spread(vector: SparseVector, sign: number, leaving: number): number[] {
    const places = vector.map(term => this.place(term[0]));
    const [inverse, shares, size] = [this.#inverse, this.#shares, this.coordinates.length];
    shares.fill(0, 0, size);
    for (let i = 0; i < places.length; i++) {
      const start = places[i] * this.#stride;
      const value = sign * vector[i][1];
      for (let row = 0; row < size; row++) shares[row] += value * inverse[start + row];
    }
    const rows: number[] = [];
    for (let row = 0; row < size; row++) if (Math.abs(shares[row]) > NEGLIGIBLE && row !== leaving) rows.push(row);
    return rows;
  }

  #grow(): void {
    const [old, size] = [this.#inverse, this.#stride];
    // At a power of two, the entries of a row would crowd each other out of the processor's cache.
    this.#stride = Math.max(136, 2 * size);
    this.#inverse = new Float64Array(this.#stride ** 2);
    for (let column = 0; column < size; column++) {
      this.#inverse.set(old.subarray(column * size, (column + 1) * size), column * this.#stride);
    }
  }
}

/** Only one sum is sought at a time. */
const basis = new Basis();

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
   * cheapest sum takes more work than `patience`, it settles for a good one.
   */
  combine(target: SparseVector, count: number, patience = Infinity): Map<number, number> | undefined {
    const limit = this.work + patience;
    const weights = this.#simplex(target, count, limit);
    if (weights || this.work < limit) return weights;
    const order = Array.from({ length: count }, (_, index) => index).sort((a, b) => this.costs[a] - this.costs[b]);
    const few =
      core(
        order.map(index => this.#vectors[index]),
        target
      )?.map(place => order[place]) ?? [];
    const smaller = new Combiner();
    for (const index of few) smaller.add(this.#vectors[index], this.costs[index]);
    const found = smaller.combine(target, few.length);
    this.work += smaller.work;
    return found && new Map([...found].map(([place, weight]) => [few[place], weight]));
  }

  #simplex(target: SparseVector, count: number, limit: number): Map<number, number> | undefined {
    if (this.#prices.length < count) [this.#prices, this.#rates] = [0, 0].map(() => new Float64Array(2 * count));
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
    const [rates, touched] = [this.#rates, this.#touched];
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
    const [prices, rates, costs, touched] = [this.#prices, this.#rates, this.costs, this.#touched];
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
