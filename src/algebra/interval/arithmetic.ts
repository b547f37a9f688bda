import type { Rational } from '../rational.js';

export type Sign = -1 | 0 | 1;

/**
 * What becomes of an interval that lies across the edge of a function's domain, as [−ε, ε] does for a square root, or
 * across the jump of atan2 at a straight angle. `strict` gives it no value. `snap` supposes that the true number is
 * on the edge, which is not rigorous.
 */
export type Edges = 'strict' | 'snap';

/**
 * Interval arithmetic: a result contains the true value for every choice of numbers from the operands. Where some
 * choice may have no value, the result is `undefinedValue`, and so is whatever is computed from it.
 */
export abstract class IntervalArithmetic<T> {
  abstract readonly undefinedValue: T;

  constructor(readonly edges: Edges) {}

  abstract number(value: Rational): T;
  /** The interval that holds just this double. */
  abstract exactly(value: number): T;
  /** From −2^exponent to 2^exponent, for a whole exponent. */
  abstract aroundZero(exponent: number): T;
  abstract pi(): T;
  abstract add(a: T, b: T): T;
  abstract negate(a: T): T;
  /** The same object given twice stands for one number, so that a square is never negative. */
  abstract multiply(a: T, b: T): T;
  abstract divide(a: T, b: T): T;
  abstract abs(a: T): T;
  abstract sin(a: T): T;
  /** The sign that all its numbers have, if they have one. */
  abstract sign(a: T): Sign | undefined;
  /** Whether it has a value, and none of its numbers is negative. */
  abstract isNonnegative(a: T): boolean;
  /** An interval that holds one number, near the middle. */
  abstract middle(a: T): T;
  /** About log₂ of the largest absolute value; NaN if there is no value. It guides choices, and proves nothing. */
  abstract magnitude(a: T): number;
  /** For an operand that is not negative. */
  protected abstract rootOfNonnegative(a: T, degree: number): T;
  /** May be wide unless the operand is between −2 and 2. */
  protected abstract atanOfSmall(a: T): T;

  isDefined(a: T): boolean {
    return !Number.isNaN(this.magnitude(a));
  }

  /** Whether it has a value, and contains zero. */
  mayBeZero(a: T): boolean {
    return this.isDefined(a) && !this.sign(a);
  }

  subtract(a: T, b: T): T {
    return this.add(a, this.negate(b));
  }

  cos(a: T): T {
    return this.sin(this.add(a, this.#halfPi()));
  }

  tan(a: T): T {
    return this.divide(this.sin(a), this.cos(a));
  }

  asin(a: T): T {
    return this.atan2(a, this.otherLeg(a));
  }

  acos(a: T): T {
    return this.atan2(this.otherLeg(a), a);
  }

  atan(a: T): T {
    return this.atan2(a, this.exactly(1));
  }

  /** √(1 − a²). */
  otherLeg(a: T): T {
    return this.#root(this.subtract(this.exactly(1), this.multiply(a, a)), 2);
  }

  /** The angle of the vector (x, y), above −π and up to π. */
  atan2(y: T, x: T): T {
    const signOfX = this.sign(x);
    const signOfY = this.sign(y);
    if (signOfY && (!signOfX || this.magnitude(y) > this.magnitude(x))) {
      const vertical = signOfY > 0 ? this.#halfPi() : this.negate(this.#halfPi());
      return this.subtract(vertical, this.atanOfSmall(this.divide(x, y)));
    }
    const angle = this.atanOfSmall(this.divide(y, x));
    if (signOfX !== -1) return angle;
    if (signOfY === -1) return this.subtract(angle, this.pi());
    return this.isNonnegative(y) || this.edges === 'snap' ? this.add(angle, this.pi()) : this.undefinedValue;
  }

  /** A negative number has whole powers only. */
  power(base: T, { s, n, d }: Rational): T {
    const raised = this.#wholePower(d === 1n ? base : this.#root(base, Number(d)), n);
    return s < 0n ? this.divide(this.exactly(1), raised) : raised;
  }

  #wholePower(base: T, exponent: bigint): T {
    if (exponent === 0n) return this.isDefined(base) ? this.exactly(1) : base;
    if (exponent === 1n) return base;
    const half = this.#wholePower(base, exponent / 2n);
    const square = this.multiply(half, half);
    return exponent % 2n === 0n ? square : this.multiply(square, base);
  }

  #root(a: T, degree: number): T {
    if (this.isNonnegative(a)) return this.rootOfNonnegative(a, degree);
    const snaps = this.edges === 'snap' && this.mayBeZero(a);
    return snaps ? this.rootOfNonnegative(this.abs(a), degree) : this.undefinedValue;
  }

  #halfPi(): T {
    return this.multiply(this.pi(), this.exactly(0.5));
  }
}
