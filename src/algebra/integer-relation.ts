/**
 * Integer relations by lattice reduction. This is the LLL algorithm in integers only, as de Weger gave it: `gram[i]` is
 * the Gram determinant of the first i rows, and `lambda[k][j]` is the Gram–Schmidt coefficient times `gram[j + 1]`.
 */
import { absolute } from './interval/integers.js';

const dot = (u: readonly bigint[], v: readonly bigint[]): bigint => u.reduce((sum, x, i) => sum + x * v[i], 0n);

/** For a positive divisor. */
const roundedQuotient = (a: bigint, b: bigint): bigint => (2n * a + (a < 0n ? -b : b)) / (2n * b);

class Lattice {
  readonly #gram: bigint[] = [1n];
  readonly #lambda: bigint[][] = [];

  /** The rows are independent. */
  constructor(readonly rows: bigint[][]) {
    rows.forEach((row, k) => {
      this.#lambda.push([]);
      for (let j = 0; j <= k; j++) {
        let product = dot(row, rows[j]);
        for (let i = 0; i < j; i++) {
          product = (this.#gram[i + 1] * product - this.#lambda[k][i] * this.#lambda[j][i]) / this.#gram[i];
        }
        (j < k ? this.#lambda[k] : this.#gram).push(product);
      }
    });
  }

  /** Afterwards the first row is nearly the shortest vector of the lattice. */
  reduce(): void {
    const gram = this.#gram;
    for (let k = 1; k < this.rows.length;) {
      this.#shorten(k, k - 1);
      // Lovász's condition, with the factor 3/4.
      if (4n * (gram[k + 1] * gram[k - 1] + this.#lambda[k][k - 1] ** 2n) < 3n * gram[k] ** 2n) {
        this.#swapWithPrevious(k);
        k = Math.max(1, k - 1);
        continue;
      }
      for (let j = k - 2; j >= 0; j--) this.#shorten(k, j);
      k++;
    }
  }

  /** Takes from row k the multiple of row j that leaves it shortest. */
  #shorten(k: number, j: number): void {
    const lambda = this.#lambda;
    const times = roundedQuotient(lambda[k][j], this.#gram[j + 1]);
    if (times === 0n) return;
    this.rows[k] = this.rows[k].map((x, i) => x - times * this.rows[j][i]);
    lambda[k][j] -= times * this.#gram[j + 1];
    for (let i = 0; i < j; i++) lambda[k][i] -= times * lambda[j][i];
  }

  #swapWithPrevious(k: number): void {
    const { rows } = this;
    const gram = this.#gram;
    const lambda = this.#lambda;
    const between = lambda[k][k - 1];
    [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
    [lambda[k - 1], lambda[k]] = [lambda[k].slice(0, -1), [...lambda[k - 1], between]];
    const swapped = (gram[k - 1] * gram[k + 1] + between ** 2n) / gram[k];
    for (const later of lambda.slice(k + 1)) {
      const old = later[k];
      later[k] = (gram[k + 1] * later[k - 1] - between * old) / gram[k];
      later[k - 1] = (swapped * old + between * later[k]) / gram[k + 1];
    }
    gram[k] = swapped;
  }
}

/** A relation counts only if it is this many times shorter than those that any numbers have by chance. */
const SURPRISE = 1n << 24n;

/**
 * Small whole numbers, not all zero, by which the values can be multiplied so that they add up to nothing but rounding.
 * The values are numbers in fixed point, each right to about its last place.
 */
export function integerRelation(values: readonly bigint[]): bigint[] | undefined {
  const lattice = new Lattice(values.map((value, i) => [...values.map((_, j) => BigInt(i === j)), value]));
  lattice.reduce();
  const [shortest] = lattice.rows;
  const largest = (some: readonly bigint[]): bigint => some.map(absolute).reduce((a, b) => (a > b ? a : b));
  const isSurprising = largest(shortest) ** BigInt(values.length) * SURPRISE < largest(values);
  return isSurprising ? shortest.slice(0, -1) : undefined;
}
