/** Rational functions of geometric quantities, kept as products of powers so that factors cancel without division. */
import { Polynomial, POLYNOMIAL_LIMITS, type PolynomialTerm } from '../../algebra/polynomial.js';
import { TooLarge } from '../../algebra/too-large.js';
import { isZero, rational, type Rational } from '../../algebra/rational.js';
import { uniqueBy } from '../../collections/lists.js';
import { InvalidStep } from '../refusal.js';
import {
  byKey,
  isSum,
  quantitiesOf,
  QuantityRing,
  single,
  type AreaQuantity,
  type Factor,
  type Power
} from './factors.js';

export { isSum, type AreaQuantity, type Factor, type Power };

const MOST_DIGITS = 20_000;

/**
 * A caller that divides must assume that the divisor is not zero in the figure. Then no factor of a denominator is
 * zero, even after a substitution, and so every cancellation is sound.
 */
export class Formula {
  static readonly ZERO = Formula.constant(0);
  static readonly ONE = Formula.constant(1);

  private constructor(
    readonly coefficient: Rational,
    /** In the order of their keys, and none with the exponent 0. */
    readonly powers: readonly Power[]
  ) {}

  static constant(value: Rational | bigint | number | string): Formula {
    return new Formula(rational(value), []);
  }

  static quantity(quantity: AreaQuantity): Formula {
    return new Formula(Formula.ONE.coefficient, [[single(quantity), 1]]);
  }

  static of(coefficient: Rational, powers: readonly Power[]): Formula {
    if (isZero(coefficient)) return Formula.ZERO;
    const collected: Power[] = [];
    for (const [factor, exponent] of powers.toSorted(([a], [b]) => byKey(a, b))) {
      const earlier = collected.at(-1)?.[0].key === factor.key ? (collected.pop()?.[1] ?? 0) : 0;
      if (Math.abs(earlier + exponent) > POLYNOMIAL_LIMITS.degree) {
        throw new TooLarge('degree', POLYNOMIAL_LIMITS.degree);
      }
      if (earlier + exponent !== 0) collected.push([factor, earlier + exponent]);
    }
    return new Formula(coefficient, collected);
  }

  static product(factors: readonly Formula[]): Formula {
    const coefficient = factors.reduce((total, factor) => total.mul(factor.coefficient), Formula.ONE.coefficient);
    return Formula.of(
      coefficient,
      factors.flatMap(({ powers }) => powers)
    );
  }

  /** What the terms have in common stays outside; only the rest is multiplied out, added, and split again. */
  static sum(all: readonly Formula[]): Formula {
    const terms = all.filter(term => !term.isZero);
    if (terms.length < 2) return terms[0] ?? Formula.ZERO;
    const factors = uniqueBy(
      terms.flatMap(term => term.factors),
      ({ key }) => key
    );
    const exponents = terms.map(({ powers }) => new Map(powers.map(([{ key }, exponent]) => [key, exponent])));
    const common = factors.map((factor): Power => [factor, Math.min(...exponents.map(of => of.get(factor.key) ?? 0))]);
    const ring = new QuantityRing(factors);
    const scale = terms.reduce((multiple, { coefficient }) => multiple * coefficient.mul(multiple).d, 1n);
    const total = terms.reduce((sum, { coefficient: { s, n, d } }, i) => {
      const own = common.map(([factor, least]): Power => [factor, (exponents[i].get(factor.key) ?? 0) - least]);

      return sum.add(
        ring.product(
          own.filter(([, exponent]) => exponent > 0),
          (s * n * scale) / d
        )
      );
    }, Polynomial.ZERO);
    if (total.isZero) return Formula.ZERO;
    const denominators = common.flatMap(([factor, exponent]) => (exponent < 0 && isSum(factor) ? [factor] : []));
    return Formula.of(rational(total.content, scale), [...common, ...ring.factorise(total.primitive(), denominators)]);
  }

  get isZero(): boolean {
    return isZero(this.coefficient);
  }

  get factors(): Factor[] {
    return this.powers.map(([factor]) => factor);
  }

  get numerators(): Factor[] {
    return this.powers.flatMap(([factor, exponent]) => (exponent > 0 ? [factor] : []));
  }

  get quantities(): AreaQuantity[] {
    return quantitiesOf(this.factors);
  }

  /** The number of terms in all its factors. */
  get size(): number {
    return this.powers.reduce((total, [{ terms }]) => total + terms.length, 0);
  }

  plus(other: Formula): Formula {
    return Formula.sum([this, other]);
  }

  minus(other: Formula): Formula {
    return this.plus(other.times(-1));
  }

  times(other: Formula | number): Formula {
    if (typeof other !== 'number') return Formula.product([this, other]);
    return new Formula(this.coefficient.mul(other), other ? this.powers : []);
  }

  over(divisor: Formula): Formula {
    return this.times(divisor.power(-1));
  }

  power(n: number): Formula {
    if (n === 1) return this;
    if (this.isZero && n <= 0) throw new InvalidStep('division-by-zero');
    const digits = Math.abs(n) * String(this.coefficient.n * this.coefficient.d).length;
    if (digits > MOST_DIGITS) throw new TooLarge('digits', MOST_DIGITS);
    return Formula.of(
      this.coefficient.pow(n),
      this.powers.map(([factor, exponent]) => [factor, exponent * n])
    );
  }

  /** With the given formulas in place of the quantities that have those keys. */
  substitute(values: ReadonlyMap<string, Formula>): Formula {
    const replaced = this.powers.map(([factor, exponent]) => {
      if (!factor.quantities.some(({ key }) => values.has(key))) return raised(factor, exponent);
      const bases = factor.quantities.map(quantity => values.get(quantity.key) ?? Formula.quantity(quantity));
      return Formula.sum(factor.terms.map(term => termFormula(term, bases))).power(exponent);
    });
    return Formula.product([Formula.constant(this.coefficient), ...replaced]);
  }
}

export const raised = (factor: Factor, exponent = 1): Formula => Formula.of(rational(1), [[factor, exponent]]);

const termFormula = ({ coefficient, exponents }: PolynomialTerm, bases: readonly Formula[]): Formula =>
  Formula.product([Formula.constant(coefficient), ...exponents.flatMap((n, i) => (n ? [bases[i].power(n)] : []))]);

export const involves = ({ quantities }: Factor, quantity: AreaQuantity): boolean =>
  quantities.some(({ key }) => key === quantity.key);

/** The coefficients of the quantity's powers, from the 0th up, in a product of positive powers. */
export function coefficientsIn(quantity: AreaQuantity, powers: readonly Power[]): Formula[] {
  const factors = powers.map(([factor]) => factor);
  const ring = new QuantityRing(factors);
  const quantities = quantitiesOf(factors);
  return ring
    .product(powers)
    .coefficientsIn(quantities.findIndex(({ key }) => key === quantity.key))
    .map(p => (p.isZero ? Formula.ZERO : Formula.of(rational(p.content), ring.factorise(p.primitive(), []))));
}
