/** Polynomials with integer coefficients in variables numbered from 0. Only non-zero terms are stored. */
import { TooLarge } from './too-large.js';

export const POLYNOMIAL_LIMITS = {
  terms: 100_000,
  /** Pairs of terms in one product. */
  products: 2_000_000,
  degree: 1023
} as const;

/** A monomial is one integer with ten bits for each exponent: to multiply is to add, and later variables lead. */
const WIDTH = 10n;
const FIELD = (1n << WIDTH) - 1n;
const shiftOf = (variable: number): bigint => WIDTH * BigInt(variable);

const SHORT = 1n << 256n;

export interface PolynomialTerm {
  readonly coefficient: bigint;
  /** By variable, with no zeros at the end. */
  readonly exponents: readonly number[];
}

function exponentsOf(monomial: bigint): number[] {
  const exponents = [];
  for (let rest = monomial; rest; rest >>= WIDTH) exponents.push(Number(rest & FIELD));
  return exponents;
}

function divides(divisor: bigint, monomial: bigint): boolean {
  const exponents = exponentsOf(monomial);
  return divisor <= monomial && exponentsOf(divisor).every((exponent, variable) => exponent <= exponents[variable]);
}

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export class Polynomial {
  static readonly ZERO = new Polynomial([], [], 0);
  static readonly ONE = new Polynomial([0n], [1n], 0);

  private constructor(
    /** Greatest first. */
    private readonly monomials: readonly bigint[],
    private readonly coefficients: readonly bigint[],
    /** No exponent is above this, so that a product can tell when an exponent might overflow its bits. */
    private readonly ceiling: number
  ) {
    if (monomials.length > POLYNOMIAL_LIMITS.terms) {
      throw new TooLarge('terms', POLYNOMIAL_LIMITS.terms);
    }
  }

  static constant(value: bigint | number): Polynomial {
    return value ? new Polynomial([0n], [BigInt(value)], 0) : Polynomial.ZERO;
  }

  static variable(variable: number): Polynomial {
    return new Polynomial([1n << shiftOf(variable)], [1n], 1);
  }

  /** The sum of terms that are not zero and have different exponents. */
  static of(terms: readonly PolynomialTerm[]): Polynomial {
    const packed = terms
      .map(({ coefficient, exponents }) => ({
        coefficient,
        monomial: exponents.reduceRight((monomial, exponent) => (monomial << WIDTH) | BigInt(exponent), 0n)
      }))
      .sort((a, b) => (a.monomial < b.monomial ? 1 : -1));
    return new Polynomial(
      packed.map(({ monomial }) => monomial),
      packed.map(({ coefficient }) => coefficient),
      terms.reduce((most, { exponents }) => Math.max(most, ...exponents), 0)
    );
  }

  /** The number of terms. */
  get size(): number {
    return this.monomials.length;
  }

  /** The number of terms, with a long coefficient counted as several. */
  get bulk(): number {
    const length = (c: bigint): number => (-SHORT < c && c < SHORT ? 1 : c.toString(16).length / 64);
    return this.coefficients.reduce((total, c) => total + length(c), 0);
  }

  get isZero(): boolean {
    return this.size === 0;
  }

  get isConstant(): boolean {
    return !this.monomials[0];
  }

  get leadingCoefficient(): bigint {
    return this.coefficients[0] ?? 0n;
  }

  get leadingTerm(): PolynomialTerm {
    return { coefficient: this.leadingCoefficient, exponents: exponentsOf(this.monomials[0] ?? 0n) };
  }

  /** Leading term first. */
  get terms(): PolynomialTerm[] {
    return this.monomials.map((monomial, i) => ({
      coefficient: this.coefficients[i],
      exponents: exponentsOf(monomial)
    }));
  }

  /** The greatest common divisor of the coefficients, with the sign of the leading one. */
  get content(): bigint {
    const divisor = this.coefficients.reduce((found, c) => (found === 1n ? 1n : greatestCommonDivisor(found, c)), 0n);
    return this.leadingCoefficient < 0n ? -divisor : divisor;
  }

  /** The polynomial divided by its content. */
  primitive(): Polynomial {
    const { content } = this;
    return content === 1n ? this : this.#withCoefficients(coefficient => coefficient / content);
  }

  equals(other: Polynomial): boolean {
    return (
      this.size === other.size &&
      this.monomials.every((m, i) => m === other.monomials[i] && this.coefficients[i] === other.coefficients[i])
    );
  }

  negate(): Polynomial {
    return this.#withCoefficients(coefficient => -coefficient);
  }

  scale(factor: bigint): Polynomial {
    return factor ? this.#withCoefficients(coefficient => coefficient * factor) : Polynomial.ZERO;
  }

  add(other: Polynomial): Polynomial {
    if (this.isZero || other.isZero) return this.isZero ? other : this;
    const monomials: bigint[] = [];
    const coefficients: bigint[] = [];
    for (let i = 0, j = 0; i < this.size || j < other.size;) {
      const mine = i < this.size ? this.monomials[i] : -1n;
      const theirs = j < other.size ? other.monomials[j] : -1n;
      let coefficient: bigint;
      if (mine > theirs) coefficient = this.coefficients[i++];
      else if (mine < theirs) coefficient = other.coefficients[j++];
      else coefficient = this.coefficients[i++] + other.coefficients[j++];
      if (coefficient === 0n) continue;
      monomials.push(mine > theirs ? mine : theirs);
      coefficients.push(coefficient);
    }
    return new Polynomial(monomials, coefficients, Math.max(this.ceiling, other.ceiling));
  }

  subtract(other: Polynomial): Polynomial {
    return this.add(other.negate());
  }

  multiply(other: Polynomial): Polynomial {
    if (this.size > other.size) return other.multiply(this);
    if (this.isZero) return this;
    if (this.size * other.size > POLYNOMIAL_LIMITS.products) {
      throw new TooLarge('pairs-of-terms', POLYNOMIAL_LIMITS.products);
    }
    let ceiling = this.ceiling + other.ceiling;
    if (ceiling > POLYNOMIAL_LIMITS.degree) ceiling = this.#greatestExponent() + other.#greatestExponent();
    if (ceiling > POLYNOMIAL_LIMITS.degree) throw new TooLarge('degree', POLYNOMIAL_LIMITS.degree);
    const rows = (from: number, to: number): Polynomial => {
      if (to - from === 1) return other.#timesTerm(this.monomials[from], this.coefficients[from], ceiling);
      const middle = (from + to) >> 1;
      return rows(from, middle).add(rows(middle, to));
    };
    return rows(0, this.size);
  }

  power(exponent: number): Polynomial {
    let result = Polynomial.ONE;
    for (let i = 0; i < exponent; i++) result = result.multiply(this);
    return result;
  }

  /** The quotient, if the divisor goes exactly into the polynomial over the integers. `meter` is told of the work. */
  divide(divisor: Polynomial, meter?: (work: number) => void): Polynomial | undefined {
    if (this.isZero || divisor.isZero) return divisor.isZero ? undefined : this;
    meter?.(4);
    if (!divides(divisor.monomials[0], this.monomials[0])) return undefined;
    if (!divides(divisor.monomials[divisor.size - 1], this.monomials[this.size - 1])) return undefined;
    const ceiling = this.ceiling + divisor.ceiling > POLYNOMIAL_LIMITS.degree ? this.#greatestExponent() : this.ceiling;
    if (
      ceiling + divisor.ceiling > POLYNOMIAL_LIMITS.degree &&
      ceiling + divisor.#greatestExponent() > POLYNOMIAL_LIMITS.degree
    ) {
      throw new TooLarge('degree', POLYNOMIAL_LIMITS.degree);
    }
    const monomials: bigint[] = [];
    const coefficients: bigint[] = [];
    for (let rest = this.negate(), work = 0; !rest.isZero; work += rest.size) {
      if (work > 20 * POLYNOMIAL_LIMITS.products)
        throw new TooLarge('steps-of-division', 20 * POLYNOMIAL_LIMITS.products);
      meter?.(4 + divisor.bulk * (1 + rest.bulk - rest.size) + rest.size / 8);
      if (!divides(divisor.monomials[0], rest.monomials[0])) return undefined;
      if (rest.leadingCoefficient % divisor.leadingCoefficient) return undefined;
      const monomial = rest.monomials[0] - divisor.monomials[0];
      if (exponentsOf(monomial).some(exponent => exponent > ceiling)) return undefined;
      monomials.push(monomial);
      coefficients.push(-rest.leadingCoefficient / divisor.leadingCoefficient);
      rest = rest.add(divisor.#timesTerm(monomial, coefficients[coefficients.length - 1], ceiling));
    }
    return new Polynomial(monomials, coefficients, ceiling);
  }

  /** The polynomial with a positive leading coefficient whose square this is, if there is one. */
  squareRoot(): Polynomial | undefined {
    const coefficient = BigInt(Math.round(Math.sqrt(Math.min(Math.max(Number(this.leadingCoefficient), 0), 2 ** 104))));
    if (!coefficient) return this.isZero ? this : undefined;
    const first = new Polynomial([this.monomials[0] / 2n], [coefficient], POLYNOMIAL_LIMITS.degree);
    if (exponentsOf(this.monomials[0]).some(exponent => exponent % 2)) return undefined;
    let root = first;
    let rest = this.subtract(first.power(2));
    while (!rest.isZero && root.size <= this.size) {
      const next = new Polynomial([rest.monomials[0]], [rest.leadingCoefficient], rest.ceiling).divide(first.scale(2n));
      if (!next || next.monomials[0] >= root.monomials[root.size - 1]) return undefined;
      rest = rest.subtract(next.multiply(root.scale(2n).add(next)));
      root = root.add(next);
    }
    return rest.isZero ? root : undefined;
  }

  /** The coefficients of the variable's powers, from the 0th to the highest. None for the zero polynomial. */
  coefficientsIn(variable: number): Polynomial[] {
    const shift = shiftOf(variable);
    const groups: [bigint[], bigint[]][] = [];
    this.monomials.forEach((monomial, i) => {
      const exponent = (monomial >> shift) & FIELD;
      groups[Number(exponent)] ??= [[], []];
      const [monomials, coefficients] = groups[Number(exponent)];
      monomials.push(monomial - (exponent << shift));
      coefficients.push(this.coefficients[i]);
    });
    return Array.from(groups, group => (group ? new Polynomial(...group, this.ceiling) : Polynomial.ZERO));
  }

  #greatestExponent(): number {
    return this.monomials.reduce((most, monomial) => Math.max(most, ...exponentsOf(monomial)), 0);
  }

  #withCoefficients(change: (coefficient: bigint) => bigint): Polynomial {
    return new Polynomial(this.monomials, this.coefficients.map(change), this.ceiling);
  }

  #timesTerm(monomial: bigint, coefficient: bigint, ceiling: number): Polynomial {
    return new Polynomial(
      monomial ? this.monomials.map(m => m + monomial) : this.monomials,
      coefficient === 1n ? this.coefficients : this.coefficients.map(c => c * coefficient),
      ceiling
    );
  }
}
