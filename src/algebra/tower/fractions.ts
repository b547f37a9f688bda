/**
 * Fractions over a tower of extensions. Nothing is ever inverted, so it does no harm if the tower is not a field, as
 * when an equation of the triangular system is reducible.
 */
import { TooLarge } from '../too-large.js';
import type { Rational } from '../rational.js';
import { Extended, Extensions, type Element } from './extensions.js';
import { raise, type Field, type Meter, type Ring } from './field.js';

/** The polynomials in the parameters with integer coefficients, or their values. */
export interface BaseRing<B> extends Ring<B> {
  readonly meter: Meter;
  integer(value: bigint): B;
  parameter(): B;
  /** For a ring in which fractions can be cancelled. Equal factors are one object. */
  readonly factoring?: {
    factors(a: B): B[];
    quotient(a: B, divisor: B): B | undefined;
  };
}

/** Factors with their exponents. Keeping them apart makes a common denominator cheap to find. */
type Denominator<B> = ReadonlyMap<Element<B>, number>;

export interface Fraction<B> {
  readonly top: Element<B>;
  readonly bottom: Denominator<B>;
}

const NONE = new Map<never, number>();

function merged<B>(p: Denominator<B>, q: Denominator<B>, combine: (m: number, n: number) => number): Denominator<B> {
  if (q.size === 0) return p;
  const result = new Map(p);
  for (const [factor, n] of q) {
    const exponent = combine(p.get(factor) ?? 0, n);
    if (!Number.isSafeInteger(exponent)) throw new TooLarge('degree', Number.MAX_SAFE_INTEGER);
    if (exponent > 0) result.set(factor, exponent);
    else result.delete(factor);
  }
  return result;
}

const times = <B>(p: Denominator<B>, q: Denominator<B>): Denominator<B> => merged(p, q, (m, n) => m + n);
const without = <B>(p: Denominator<B>, q: Denominator<B>): Denominator<B> => merged(p, q, (m, n) => m - n);
const common = <B>(values: readonly Fraction<B>[]): Denominator<B> =>
  values.reduce<Denominator<B>>((found, { bottom }) => merged(found, bottom, Math.max), NONE);

export class Fractions<B> implements Field<Fraction<B>> {
  readonly zero: Fraction<B>;
  readonly #tower: Extensions<B>;
  readonly #one: B;
  /** These are not zero in the figure, so a value whose product with them is zero is itself zero there. */
  readonly #excluded: Element<B>[] = [];

  constructor(private readonly base: BaseRing<B>) {
    this.#one = base.integer(1n);
    this.#tower = new Extensions(base, this.#one);
    this.zero = { top: base.zero, bottom: NONE };
  }

  number({ s, n, d }: Rational): Fraction<B> {
    this.base.meter(1);
    if (n === 0n) return this.zero;
    return { top: this.base.integer(s * n), bottom: d === 1n ? NONE : this.#factored(this.base.integer(d)) };
  }

  parameter(): Fraction<B> {
    return { top: this.base.parameter(), bottom: NONE };
  }

  /** With D the common denominator, D times the root has a monic equation free of fractions. */
  root(coefficients: readonly Fraction<B>[]): Fraction<B> {
    const simple = this.simplify(coefficients);
    const bottom = common(simple);
    const lower = simple.map((c, i) => this.#over(c, raise({ multiply: times<B> }, bottom, simple.length - i)));
    return { top: this.#tower.adjoin(lower), bottom };
  }

  add(a: Fraction<B>, b: Fraction<B>): Fraction<B> {
    if (a.top === this.base.zero || b.top === this.base.zero) return a.top === this.base.zero ? b : a;
    this.base.meter((a.bottom.size + b.bottom.size) / 4);
    const bottom = a.bottom === b.bottom ? a.bottom : merged(a.bottom, b.bottom, Math.max);
    return { top: this.#tower.add(this.#over(a, bottom), this.#over(b, bottom)), bottom };
  }

  negate({ top, bottom }: Fraction<B>): Fraction<B> {
    return top === this.base.zero ? this.zero : { top: this.#tower.negate(top), bottom };
  }

  multiply(a: Fraction<B>, b: Fraction<B>): Fraction<B> {
    if (a.top === this.base.zero || b.top === this.base.zero) return this.zero;
    this.base.meter((a.bottom.size + b.bottom.size) / 4);
    return { top: this.#tower.multiply(a.top, b.top), bottom: times(a.bottom, b.bottom) };
  }

  divide(a: Fraction<B>, b: Fraction<B>): Fraction<B> {
    this.base.meter(a.bottom.size + b.bottom.size);
    const top = this.#scaled(a.top, without(b.bottom, a.bottom));
    return { top, bottom: times(without(a.bottom, b.bottom), this.#factored(b.top)) };
  }

  isZero({ top }: Fraction<B>): boolean {
    if (!(top instanceof Extended) || this.#excluded.length === 0) return this.#tower.isZero(top);
    return this.#tower.isZero(this.#excluded.reduce((product, factor) => this.#tower.multiply(product, factor), top));
  }

  vanishes(a: Fraction<B>): boolean {
    if (this.isZero(a)) return true;
    if (!(a.top instanceof Extended)) return false;
    const top = [...a.bottom.keys()].reduce((product, factor) => this.#tower.multiply(product, factor), a.top);
    return this.isZero({ top: raise(this.#tower, top, 4), bottom: NONE });
  }

  exclude({ top }: Fraction<B>): void {
    this.#excluded.push(top);
  }

  simplify(values: readonly Fraction<B>[]): Fraction<B>[] {
    if (this.base.factoring) return values.map(value => this.#cancelled(value));
    const shared = common(values);
    const bottom = shared.size ? this.#factored(this.#scaled(this.#one, shared)) : NONE;
    return values.map(value => (value === this.zero ? value : { top: this.#over(value, shared), bottom }));
  }

  #cancelled(value: Fraction<B>): Fraction<B> {
    if (this.#tower.isZero(value.top)) return this.zero;
    let { top, bottom } = value;
    for (const [factor, exponent] of value.bottom) {
      if (factor instanceof Extended) continue;
      for (let i = 0; i < exponent; i++) {
        const quotient = this.#tower.mapped(top, c => this.base.factoring?.quotient(c, factor));
        if (quotient === undefined) break;
        top = quotient;
        bottom = without(bottom, new Map([[factor, 1]]));
      }
    }
    return { top, bottom };
  }

  #factored(a: Element<B>): Denominator<B> {
    const factors = new Map<Element<B>, number>();
    const found = a instanceof Extended || !this.base.factoring ? [a] : this.base.factoring.factors(a);
    for (const factor of found) factors.set(factor, (factors.get(factor) ?? 0) + 1);
    return factors;
  }

  /** The numerator of the fraction over a multiple of its denominator. */
  #over({ top, bottom }: Fraction<B>, multiple: Denominator<B>): Element<B> {
    return multiple === bottom ? top : this.#scaled(top, without(multiple, bottom));
  }

  #scaled(a: Element<B>, by: Denominator<B>): Element<B> {
    let product = a;
    for (const [factor, exponent] of by) {
      product = this.#tower.multiply(product, raise(this.#tower, factor, exponent));
    }
    return product;
  }
}
