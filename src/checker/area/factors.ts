/** The factors of which formulas are made, and polynomial arithmetic on them. */
import { Polynomial, type PolynomialTerm } from '../../algebra/polynomial.js';
import { split, withoutMonomial } from '../../algebra/split.js';
import { TooLarge } from '../../algebra/too-large.js';
import { uniqueBy } from '../../collections/lists.js';
import { remembered } from '../../collections/maps.js';
import type { Expression } from '../../model/expression.js';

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

export const byKey = (a: { key: string }, b: { key: string }): number => (a.key < b.key ? -1 : 1);

export const quantitiesOf = (factors: readonly Factor[]): AreaQuantity[] =>
  uniqueBy(
    factors.flatMap(factor => factor.quantities),
    ({ key }) => key
  ).sort(byKey);

/** Polynomials in the quantities of some factors. */
export class QuantityRing {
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
    if (this.#products > MOST.products) throw new TooLarge('products-in-sum', MOST.products);
    return a.multiply(b);
  }

  #expand([factor, exponent]: Power): Polynomial {
    const powers = remembered(this.#powers, factor.key, () => [Polynomial.ONE, this.#embed(factor)]);
    while (powers.length <= exponent) powers.push(this.#multiply(powers[powers.length - 1], powers[1]));
    return powers[exponent];
  }

  /** A primitive polynomial as a product. The likely factors are tried first. */
  factorise(polynomial: Polynomial, likelyFactors: readonly Factor[]): Power[] {
    if (polynomial.size > MOST.terms) throw new TooLarge('terms-of-sum', MOST.terms);
    const { monomial, terms } = withoutMonomial(polynomial.terms);
    const powers = monomial.map((exponent, i): Power => [single(this.#quantities[i]), exponent]);
    let rest = Polynomial.of(terms);
    for (const likely of likelyFactors) {
      const divisor = this.#expand([likely, 1]);
      for (let quotient = rest.divide(divisor); quotient; quotient = rest.divide(divisor)) {
        powers.push([likely, 1]);
        rest = quotient;
      }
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
export const single = (quantity: AreaQuantity): Factor => ({
  key: quantity.key,
  quantities: [quantity],
  terms: LINEAR
});

export const isSum = (factor: Factor): boolean => factor.terms.length > 1;
