/** The cheapest way to write a vector as a weighted sum of given sparse ones. */
import { NEGLIGIBLE, scatter } from './span.js';

export type SparseVector = readonly (readonly [coordinate: number, value: number])[];

/** One row of the basis: a vector in use, or a placeholder for one coordinate, whose weight must come to zero. */
interface Row {
  vector: number;
  sign: number;
  weight: number;
  /** A row of the basis's inverse, over the coordinates met so far. */
  readonly inverse: number[];
}

const PLACEHOLDER = -1;
const MOST_PIVOTS = 3000;

/**
 * Minimises the sum of cost · |weight| by the dual simplex method. It starts from the target and takes in only the
 * coordinates that it meets, as a shortest-path search does, so most of the vectors are never looked at.
 */
export class Combiner {
  readonly costs: number[] = [];
  readonly #vectors: SparseVector[] = [];
  /** For each coordinate: vector, value, vector, value, and so on. */
  readonly #holders: number[][] = [];
  #prices = new Float64Array(0);
  #rates = new Float64Array(0);
  /** How many entries have been read so far, as a measure of time that does not depend on the machine. */
  work = 0;

  add(vector: SparseVector, cost: number): number {
    const index = this.#vectors.push(vector) - 1;
    this.costs.push(cost);
    for (const [coordinate, value] of vector) (this.#holders[coordinate] ??= []).push(index, value);
    return index;
  }

  /** The weights by vector, using only the first `count` vectors; nothing if the target is no sum of them. */
  combine(target: SparseVector, count: number): Map<number, number> | undefined {
    if (this.#prices.length < count) [this.#prices, this.#rates] = [0, 0].map(() => new Float64Array(2 * count));
    this.#prices.fill(0, 0, count);
    const basis = new Basis();
    for (const [coordinate, value] of target) basis.rows[basis.place(coordinate)].weight = value;
    for (let pivots = 0; pivots < MOST_PIVOTS; pivots++) {
      const leaving = basis.worstRow();
      if (!leaving) return basis.weights();
      const entering = this.#raisePrices(basis.coordinates, leaving, count);
      if (entering < 0) return undefined;
      basis.exchange(leaving, entering, Math.sign(this.#prices[entering]), this.#vectors[entering]);
    }
    return undefined;
  }

  /** Moves the dual solution along the row until some vector's price reaches its cost, and returns that vector. */
  #raisePrices(coordinates: readonly number[], { inverse, weight }: Row, count: number): number {
    const [prices, rates, costs] = [this.#prices, this.#rates, this.costs];
    const touched: number[] = [];
    for (let place = 0; place < inverse.length; place++) {
      const holders = this.#holders[coordinates[place]];
      if (Math.abs(inverse[place]) < NEGLIGIBLE || !holders) continue;
      const factor = Math.sign(weight) * inverse[place];
      for (let i = 0; i < holders.length && holders[i] < count; i += 2) {
        if (rates[holders[i]] === 0) touched.push(holders[i]);
        rates[holders[i]] += factor * holders[i + 1];
      }
    }
    this.work += touched.length + inverse.length;
    let [entering, least] = [-1, Infinity];
    for (const vector of touched) {
      const rate = rates[vector];
      if (Math.abs(rate) < 1e3 * NEGLIGIBLE) continue;
      const room = rate > 0 ? (costs[vector] - prices[vector]) / rate : (costs[vector] + prices[vector]) / -rate;
      if (room < least) {
        entering = vector;
        least = room;
      }
    }
    for (const vector of touched) {
      prices[vector] += least * rates[vector];
      rates[vector] = 0;
    }
    return entering;
  }
}

/** A cost made slightly unlike all others, so that the simplex method meets no ties and cannot go round in circles. */
export const untied = (cost: number, index: number): number => cost * (1 + 1e-4 * scatter(index));

class Basis {
  readonly rows: Row[] = [];
  readonly coordinates: number[] = [];
  readonly #places = new Map<number, number>();

  place(coordinate: number): number {
    let place = this.#places.get(coordinate);
    if (place === undefined) {
      place = this.coordinates.push(coordinate) - 1;
      this.#places.set(coordinate, place);
      const inverse = this.coordinates.map(other => Number(other === coordinate));
      this.rows.push({ vector: PLACEHOLDER, sign: 1, weight: 0, inverse });
    }
    return place;
  }

  /** Of the rows whose weights are not yet allowed, the one that promises the steepest progress. */
  worstRow(): Row | undefined {
    let worst: Row | undefined;
    let steepest = 0;
    for (const row of this.rows) {
      if ((row.vector === PLACEHOLDER ? Math.abs(row.weight) : -row.weight) < NEGLIGIBLE) continue;
      let norm = 0;
      for (const entry of row.inverse) norm += entry * entry;
      if (row.weight ** 2 / norm <= steepest) continue;
      worst = row;
      steepest = row.weight ** 2 / norm;
    }
    return worst;
  }

  exchange(leaving: Row, entering: number, sign: number, vector: SparseVector): void {
    const places = vector.map(([coordinate]) => this.place(coordinate));
    const share = ({ inverse }: Row): number => {
      let total = 0;
      for (let i = 0; i < places.length; i++)
        if (places[i] < inverse.length) total += inverse[places[i]] * vector[i][1];
      return sign * total;
    };
    const [pivot, source] = [share(leaving), leaving.inverse];
    for (let i = 0; i < source.length; i++) source[i] /= pivot;
    leaving.weight /= pivot;
    leaving.vector = entering;
    leaving.sign = sign;
    for (const row of this.rows) {
      const factor = row === leaving ? 0 : share(row);
      if (Math.abs(factor) < NEGLIGIBLE) continue;
      while (row.inverse.length < source.length) row.inverse.push(0);
      for (let i = 0; i < source.length; i++) row.inverse[i] -= factor * source[i];
      row.weight -= factor * leaving.weight;
    }
  }

  weights(): Map<number, number> {
    const used = this.rows.filter(({ weight }) => weight > NEGLIGIBLE);
    return new Map(used.map(({ vector, sign, weight }) => [vector, sign * weight]));
  }
}
