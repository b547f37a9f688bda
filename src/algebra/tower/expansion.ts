import { Polynomial } from '../polynomial.js';
import { TooLarge } from '../too-large.js';
import type { Meter } from './field.js';
import type { BaseRing } from './fractions.js';

const MOST_PARAMETERS = 100;

/** Polynomials in the parameters, written out in full. */
export class Expansion implements BaseRing<Polynomial> {
  readonly zero = Polynomial.ZERO;
  #parameters = 0;
  /** What has been divided by so far: the likely factors of later numerators and divisors. */
  readonly #factors: Polynomial[] = [];

  readonly factoring = {
    factors: (a: Polynomial): Polynomial[] => {
      if (a.isZero) return [a];
      // The common divisor of long coefficients takes a step for every few bits.
      this.meter(100 * (a.bulk - a.size) ** 2);
      const found: Polynomial[] = [];
      let rest = a.primitive();
      for (const factor of this.#factors.filter(known => !known.isConstant)) {
        for (let quotient = rest.divide(factor, this.meter); quotient; quotient = rest.divide(factor, this.meter)) {
          found.push(factor);
          rest = quotient;
        }
      }
      const others = [Polynomial.constant(a.content), rest].filter(factor => !factor.equals(Polynomial.ONE));
      return [...found, ...others.map(factor => this.#shared(factor))];
    },
    quotient: (a: Polynomial, divisor: Polynomial): Polynomial | undefined => a.divide(divisor, this.meter)
  };

  constructor(readonly meter: Meter) {}

  integer(value: bigint): Polynomial {
    return Polynomial.constant(value);
  }

  parameter(): Polynomial {
    if (this.#parameters === MOST_PARAMETERS) throw new TooLarge('parameters', MOST_PARAMETERS);
    return this.#shared(Polynomial.variable(this.#parameters++));
  }

  add(a: Polynomial, b: Polynomial): Polynomial {
    this.meter((1 + a.size + b.size) / 4);
    return a.add(b);
  }

  negate(a: Polynomial): Polynomial {
    this.meter((1 + a.size) / 4);
    return a.negate();
  }

  multiply(a: Polynomial, b: Polynomial): Polynomial {
    this.meter(1 + a.bulk * b.bulk);
    return a.multiply(b);
  }

  isZero(a: Polynomial): boolean {
    return a.isZero;
  }

  #shared(factor: Polynomial): Polynomial {
    this.meter(this.#factors.length);
    const known = this.#factors.find(other => other.equals(factor));
    if (!known) this.#factors.push(factor);
    return known ?? factor;
  }
}
