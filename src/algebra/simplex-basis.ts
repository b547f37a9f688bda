import { NEGLIGIBLE } from '../plane/tolerances.js';
import type { SparseVector } from './sparse-vector.js';

const PLACEHOLDER = -1;

/** The most coordinates that one sum may pass through. The inverse has the square of this many entries. */
export const MOST_ROWS = 2048;

/**
 * The basis of the simplex method, over the coordinates met so far. A new row holds a placeholder for its coordinate,
 * whose weight must be brought to zero. A pivot replaces the placeholder by one of the vectors.
 */
export class SimplexBasis {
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
    const inverse = this.#inverse;
    const stride = this.#stride;
    const size = this.coordinates.length;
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
    this.#inverse[place * this.#stride + place] = 1;
    this.#norms[place] = 1;
    this.#vectors[place] = PLACEHOLDER;
    this.weights[place] = 0;
    return place;
  }

  /** The row to leave the basis: of those with an infeasible weight, the steepest. It is −1 if there is none. */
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
    const rows = this.#express(vector, sign, leaving);
    const inverse = this.#inverse;
    const shares = this.#shares;
    const norms = this.#norms;
    for (const column of columns) {
      const start = column * this.#stride;
      const entry = inverse[start + leaving] / shares[leaving];
      inverse[start + leaving] = entry;
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i];
        const old = inverse[start + row];
        const now = old - shares[row] * entry;
        inverse[start + row] = now;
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
  #express(vector: SparseVector, sign: number, leaving: number): number[] {
    const places = vector.map(term => this.place(term[0]));
    const inverse = this.#inverse;
    const shares = this.#shares;
    const size = this.coordinates.length;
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
    const old = this.#inverse;
    const size = this.#stride;
    // At a power of two, the entries of a row would crowd each other out of the processor's cache.
    this.#stride = Math.max(136, 2 * size);
    this.#inverse = new Float64Array(this.#stride ** 2);
    for (let column = 0; column < size; column++) {
      this.#inverse.set(old.subarray(column * size, (column + 1) * size), column * this.#stride);
    }
  }
}
