/** A growing system of homogeneous linear equations, for a search that asks a million times what follows from it. */
import { NEGLIGIBLE } from '../plane/tolerances.js';

export { NEGLIGIBLE };

const FREE = -1;

/** A pseudo-random number between 1 and 2 that depends only on `n`. */
export function genericValue(n: number): number {
  const mix = (x: number): number => Math.imul(x ^ (x >>> 15), 0x2c1b3c6d);
  const high = mix(mix(mix(n + 0x51ed270b)));
  return 1 + ((high >>> 0) + (mix(mix(high)) >>> 0) / 2 ** 32) / 2 ** 32;
}

function doubled<T extends Int32Array | Float64Array>(array: T, make: new (length: number) => T): T {
  const larger = new make(2 * array.length);
  larger.set(array);
  return larger;
}

export interface SpanMark {
  readonly values: Float64Array;
  readonly perUnknown: readonly Int32Array[];
  readonly tops: readonly [terms: number, links: number, rank: number];
}

/**
 * The equations are kept solved: each unknown is free or has a row of free ones. `values` is one solution in general
 * position, so a form follows from the equations when it vanishes there, and equal forms have equal values.
 */
export class LinearSpan {
  readonly values: Float64Array;
  rank = 0;
  #size = 0;
  readonly #rowStart: Int32Array;
  readonly #rowLength: Int32Array;
  /** Rows are only ever appended, so an undo need only move the end back. */
  #unknowns = new Int32Array(1024);
  #coefficients = new Float64Array(1024);
  #terms = 0;
  /** For each free unknown, a linked list of the rows that hold it, or once did. */
  readonly #firstUse: Int32Array;
  readonly #useCount: Int32Array;
  #links = new Int32Array(1024);
  #linkTop = 0;
  /** The form being added up. */
  readonly #sum: Float64Array;
  readonly #listed: Uint8Array;
  readonly #support: Int32Array;
  #supportSize = 0;

  constructor(capacity: number) {
    this.values = new Float64Array(capacity);
    this.#sum = new Float64Array(capacity);
    this.#listed = new Uint8Array(capacity);
    this.#rowStart = new Int32Array(capacity);
    this.#rowLength = new Int32Array(capacity);
    this.#firstUse = new Int32Array(capacity);
    this.#useCount = new Int32Array(capacity);
    this.#support = new Int32Array(capacity);
  }

  /** Declares an unknown: a free one, one that is `zero`, or one that is `undefined` and spoils any equation. */
  declare(unknown: number, kind: 'free' | 'zero' | 'undefined'): void {
    this.#size = Math.max(this.#size, unknown + 1);
    this.values[unknown] = kind === 'free' ? genericValue(unknown) : kind === 'zero' ? 0 : NaN;
    this.#rowStart[unknown] = kind === 'zero' ? 0 : FREE;
    this.#rowLength[unknown] = 0;
    this.#useCount[unknown] = 0;
    this.#firstUse[unknown] = -1;
  }

  /** Adds a term to the equation that `commit` will take. */
  term(unknown: number, coefficient: number): void {
    const start = this.#rowStart[unknown];
    if (start === FREE) return this.#accumulate(unknown, coefficient);
    for (let i = start, end = start + this.#rowLength[unknown]; i < end; i++) {
      this.#accumulate(this.#unknowns[i], coefficient * this.#coefficients[i]);
    }
  }

  /** Adds the equation that the terms given so far sum to zero. */
  commit(): void {
    const pivot = this.#leastUsed();
    if (pivot < 0) return this.#store(pivot);
    const scale = -1 / this.#sum[pivot];
    this.#sum[pivot] = 0;
    for (let i = 0; i < this.#supportSize; i++) this.#sum[this.#support[i]] *= scale;
    this.#store(pivot);
    this.rank++;
    for (let link = this.#firstUse[pivot]; link >= 0; link = this.#links[link + 1]) {
      this.#substitute(this.#links[link], pivot);
    }
  }

  mark(): SpanMark {
    return {
      values: this.values.slice(0, this.#size),
      perUnknown: this.#perUnknown().map(table => table.slice(0, this.#size)),
      tops: [this.#terms, this.#linkTop, this.rank]
    };
  }

  /** Goes back to a mark that was made on the way to the present state. */
  undo({ values, perUnknown, tops }: SpanMark): void {
    this.values.set(values);
    this.#size = values.length;
    this.#perUnknown().forEach((table, i) => table.set(perUnknown[i]));
    [this.#terms, this.#linkTop, this.rank] = tops;
  }

  #perUnknown(): Int32Array[] {
    return [this.#rowStart, this.#rowLength, this.#firstUse, this.#useCount];
  }

  #accumulate(unknown: number, coefficient: number): void {
    if (this.#listed[unknown] === 0) {
      this.#listed[unknown] = 1;
      this.#support[this.#supportSize++] = unknown;
    }
    this.#sum[unknown] += coefficient;
  }

  /** Solving for the unknown that fewest rows hold keeps the rows short. */
  #leastUsed(): number {
    let best = -1;
    for (let i = 0; i < this.#supportSize; i++) {
      const unknown = this.#support[i];
      if (Math.abs(this.#sum[unknown]) < 1e3 * NEGLIGIBLE) continue;
      if (best < 0 || (this.#useCount[unknown] - this.#useCount[best] || best - unknown) < 0) best = unknown;
    }
    return best;
  }

  #substitute(row: number, pivot: number): void {
    const start = this.#rowStart[row];
    const end = this.#rowStart[row] + this.#rowLength[row];
    let at = start;
    while (at < end && this.#unknowns[at] !== pivot) at++;
    if (at === end) return;
    for (let i = start; i < end; i++) if (i !== at) this.#accumulate(this.#unknowns[i], this.#coefficients[i]);
    const linked = this.#supportSize;
    this.term(pivot, this.#coefficients[at]);
    this.#store(row, linked);
  }

  /** Empties the sum into the row, if there is one. The first `linked` unknowns of the sum already list the row. */
  #store(row: number, linked = 0): void {
    const start = this.#terms;
    let value = 0;
    for (let i = 0; i < this.#supportSize; i++) {
      const unknown = this.#support[i];
      const coefficient = this.#sum[unknown];
      this.#sum[unknown] = 0;
      this.#listed[unknown] = 0;
      if (row < 0 || Math.abs(coefficient) < NEGLIGIBLE) continue;
      this.#append(unknown, coefficient);
      if (i >= linked) this.#link(unknown, row);
      value += coefficient * this.values[unknown];
    }
    this.#supportSize = 0;
    if (row < 0) return;
    this.#rowStart[row] = start;
    this.#rowLength[row] = this.#terms - start;
    this.values[row] = value;
  }

  #append(unknown: number, coefficient: number): void {
    if (this.#terms === this.#unknowns.length) {
      this.#unknowns = doubled(this.#unknowns, Int32Array);
      this.#coefficients = doubled(this.#coefficients, Float64Array);
    }
    this.#unknowns[this.#terms] = unknown;
    this.#coefficients[this.#terms++] = coefficient;
  }

  #link(unknown: number, row: number): void {
    if (this.#linkTop === this.#links.length) this.#links = doubled(this.#links, Int32Array);
    this.#links[this.#linkTop] = row;
    this.#links[this.#linkTop + 1] = this.#firstUse[unknown];
    this.#firstUse[unknown] = this.#linkTop;
    this.#useCount[unknown]++;
    this.#linkTop += 2;
  }
}
