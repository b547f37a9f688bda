import type { Rational } from '../rational.js';

/** Told of each piece of work before it is done, in products of two short numbers. It throws to end the work. */
export type Meter = (work: number) => void;

export interface Ring<T> {
  readonly zero: T;
  add(a: T, b: T): T;
  negate(a: T): T;
  multiply(a: T, b: T): T;
  isZero(a: T): boolean;
}

/** Quantities that depend algebraically on free parameters. `isZero` means zero whatever the parameters and roots. */
export interface Field<T> extends Ring<T> {
  number(value: Rational): T;
  /** A new free parameter. */
  parameter(): T;
  /** Any one root of xⁿ + … + c₁x + c₀, given c₀, c₁, … */
  root(coefficients: readonly T[]): T;
  /** The caller answers for the divisor not being zero. */
  divide(a: T, b: T): T;
  /** As `isZero`, but with more work also where a divisor vanishes on some component, or a root is multiple. */
  vanishes(a: T): boolean;
  /** From now on, leaves out of account the choices of roots for which this is zero. */
  exclude(nonzero: T): void;
  /** The same values, in a form that is cheaper to build on. */
  simplify(values: readonly T[]): T[];
}

export const minus = <T>(ring: Ring<T>, a: T, b: T): T => ring.add(a, ring.negate(b));

/** The exponent is 1 or more. */
export function raise<T>(ring: Pick<Ring<T>, 'multiply'>, base: T, exponent: number): T {
  if (exponent === 1) return base;
  const half = raise(ring, base, Math.floor(exponent / 2));
  const square = ring.multiply(half, half);
  return exponent % 2 ? ring.multiply(square, base) : square;
}

/** Polynomials in one variable, as their coefficients from the constant term up. */
export function polynomialsOver<T>(ring: Ring<T>): Ring<readonly T[]> {
  const add = (a: T | undefined, b: T | undefined): T =>
    a === undefined || a === ring.zero ? (b ?? ring.zero) : b === undefined || b === ring.zero ? a : ring.add(a, b);
  return {
    zero: [],
    add: (p, q) => (p.length < q.length ? q : p).map((_, i) => add(p[i], q[i])),
    negate: p => p.map(c => (c === ring.zero ? c : ring.negate(c))),
    multiply(p, q) {
      const product = new Array<T>(p.length && q.length && p.length + q.length - 1).fill(ring.zero);
      for (let i = 0; i < p.length; i++) {
        for (let j = 0; j < q.length && p[i] !== ring.zero; j++) {
          if (q[j] !== ring.zero) product[i + j] = add(product[i + j], ring.multiply(p[i], q[j]));
        }
      }
      return product;
    },
    isZero: p => p.every(c => ring.isZero(c))
  };
}

/** The polynomial without leading zeros. */
export const trimmed = <T>(ring: Ring<T>, p: readonly T[]): T[] =>
  p.slice(0, p.findLastIndex(c => !ring.isZero(c)) + 1);

/** The quotient and the remainder by the monic polynomial whose lower coefficients are given. */
export function divideByMonic<T>(ring: Ring<T>, p: readonly T[], lower: readonly T[]): [T[], T[]] {
  const rest = [...p];
  for (let top = rest.length - 1; top >= lower.length; top--) {
    for (let i = 0; i < lower.length && rest[top] !== ring.zero; i++) {
      const at = top - lower.length + i;
      if (lower[i] !== ring.zero) rest[at] = minus(ring, rest[at], ring.multiply(rest[top], lower[i]));
    }
  }
  return [rest.slice(lower.length), rest.slice(0, lower.length)];
}
