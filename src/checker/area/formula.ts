/** Rational functions of geometric quantities, kept as products of powers so that factors cancel on sight. */
import { Polynomial, POLYNOMIAL_LIMITS, TooLarge, type PolynomialTerm } from '../../algebra/polynomial.js';
import { isZero, rational, type Rational } from '../../algebra/rational.js';
import { split, withoutMonomial } from '../../algebra/split.js';
import { uniqueBy } from '../../collections/lists.js';
import { remembered } from '../../collections/maps.js';
import type { Expression } from '../../model/expression.js';
import { InvalidStep } from '../assumptions.js';

/** A real number of the figure, which the algebra treats as a variable. */
export interface AreaQuantity {
  readonly key: string;
  readonly expression: Expression;
  /** `parameter` says where a point is on its locus. */
  readonly kind: 'area' | 'pythagoras' | 'squaredLength' | 'ratio' | 'x' | 'y' | 'parameter' | 'other';
  readonly points: readonly string[];
}

/** One quantity, or a primitive sum of terms whose exponents follow the order of `quantities`. */
export interface Factor {
  readonly key: string;
  readonly quantities: readonly AreaQuantity[];
  readonly terms: readonly PolynomialTerm[];
}

export type Power = readonly [factor: Factor, exponent: number];

/** For one sum: the pairs of terms that are multiplied, and the terms that are left. */
const MOST = { products: 300_000, terms: 1_000 } as const;

const MOST_DIGITS = 20_000;

const byKey = (a: { key: string }, b: { key: string }): number => (a.key < b.key ? -1 : 1);

const quantitiesOf = (factors: readonly Factor[]): AreaQuantity[] =>
  uniqueBy(
    factors.flatMap(factor => factor.quantities),
    ({ key }) => key
  ).sort(byKey);

/** Polynomials in the quantities of some factors. */
class Ring {
  readonly #quantities: readonly AreaQuantity[];
  readonly #variables: ReadonlyMap<string, number>;
  readonly #powers = new Map<string, Polynomial[]>();

  #products = 0;

  constructor(factors: readonly Factor[]) {
    this.#quantities = quantitiesOf(factors);
    this.#variables = new Map(this.#quantities.map(({ key }, variable) => [key, variable]));
  }

  /** The product of positive powers, multiplied out. */
  product(powers: readonly Power[], coefficient = 1n): Polynomial {
    const parts = powers.map(power => this.#expand(power)).sort((a, b) => a.size - b.size);
    return parts.reduce((a, b) => this.#multiply(a, b), Polynomial.constant(coefficient));
  }

  #multiply(a: Polynomial, b: Polynomial): Polynomial {
    this.#products += a.size * b.size;
    if (this.#products > MOST.products) throw new TooLarge(`a sum takes more than ${MOST.products} multiplications`);
    return a.multiply(b);
  }

  #expand([factor, exponent]: Power): Polynomial {
    const powers = remembered(this.#powers, factor.key, () => [Polynomial.ONE, this.#embed(factor)]);
    while (powers.length <= exponent) powers.push(this.#multiply(powers[powers.length - 1], powers[1]));
    return powers[exponent];
  }

  /** A primitive polynomial as a product. The suspects are tried first. */
  factorise(polynomial: Polynomial, suspects: readonly Factor[]): Power[] {
    if (polynomial.size > MOST.terms) throw new TooLarge(`a sum has more than ${MOST.terms} terms`);
    const { monomial, terms } = withoutMonomial(polynomial.terms);
    const powers = monomial.map((exponent, i): Power => [single(this.#quantities[i]), exponent]);
    let rest = Polynomial.of(terms);
    for (const suspect of suspects) {
      for (let next; (next = rest.divide(this.#expand([suspect, 1]))); rest = next) powers.push([suspect, 1]);
    }
    return [...powers, ...split(rest).map((part): Power => [this.#factor(part.terms), 1])];
  }

  #embed({ quantities, terms }: Factor): Polynomial {
    const variables = quantities.map(({ key }) => this.#variables.get(key) ?? NaN);
    const embedded = terms.map(({ coefficient, exponents }) => {
      const spread = new Array<number>(variables[variables.length - 1] + 1).fill(0);
      exponents.forEach((exponent, i) => (spread[variables[i]] = exponent));
      return { coefficient, exponents: spread };
    });
    return Polynomial.of(embedded);
  }

  #factor(spread: readonly PolynomialTerm[]): Factor {
    const used = [...this.#quantities.keys()].filter(i => spread.some(({ exponents }) => exponents[i]));
    const quantities = used.map(i => this.#quantities[i]);
    const terms = spread.map(term => ({ ...term, exponents: used.map(i => term.exponents[i] ?? 0) }));
    const written = terms.map(({ coefficient, exponents }) => `${coefficient}:${exponents.join()}`);
    return { key: `~${written.join(' ')} in ${quantities.map(({ key }) => key).join()}`, quantities, terms };
  }
}

const LINEAR = [{ coefficient: 1n, exponents: [1] }];
const single = (quantity: AreaQuantity): Factor => ({ key: quantity.key, quantities: [quantity], terms: LINEAR });

export const isSum = (factor: Factor): boolean => factor.terms.length > 1;

/**
 * Whoever divides must know that the divisor is not zero in the figure. Then no factor of any denominator is, and
 * none becomes so when equals are put for equals, so that every cancellation is sound.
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
        throw new TooLarge(`a degree is above ${POLYNOMIAL_LIMITS.degree}`);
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
    const ring = new Ring(factors);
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
    if (this.isZero && n <= 0) throw new InvalidStep('it divides by zero');
    const digits = Math.abs(n) * String(this.coefficient.n * this.coefficient.d).length;
    if (digits > MOST_DIGITS) throw new TooLarge(`a number has more than ${MOST_DIGITS} digits`);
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
  const [ring, quantities] = [new Ring(factors), quantitiesOf(factors)];
  return ring
    .product(powers)
    .coefficientsIn(quantities.findIndex(({ key }) => key === quantity.key))
    .map(p => (p.isZero ? Formula.ZERO : Formula.of(rational(p.content), ring.factorise(p.primitive(), []))));
}
