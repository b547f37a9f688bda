/** Polynomials and their quotients in named real numbers, some of which have a known square. */
import { TooLarge } from '../../algebra/too-large.js';
import { isZero, rational, type Rational } from '../../algebra/rational.js';
import { constant, divide, power, product, sum, type Expression } from '../../model/expression.js';

/** A number that the algebra does not take apart: a length, π, √2, sin 35°. */
export interface Atom {
  /** Atoms with one key are equal. */
  readonly key: string;
  readonly expression: Expression;
  readonly isConstant: boolean;
  readonly isNeverNegative: boolean;
  /** Higher powers of the atom are lowered by this. */
  readonly square?: Sum;
  /** For a root, a modulus or a trigonometric function: what it is taken of. */
  readonly argument?: Quotient;
}

export type Powers = readonly (readonly [Atom, number])[];

export interface Monomial {
  readonly coefficient: Rational;
  /** In the order of their keys. */
  readonly powers: Powers;
}

/** No school solution comes near these, and they keep a forged one from filling the memory. */
const MOST_TERMS = 600;
const MOST_PAIRS = 12_000;
const HIGHEST_POWER = 64;

const keyOf = (powers: Powers): string => powers.map(([atom, exponent]) => `${atom.key}^${exponent}`).join('·');

/** The exponents of `b` are multiplied by `sign`, so −1 divides. */
function merged(a: Powers, b: Powers, sign = 1): Powers {
  if (b.length === 0) return a;
  const exponents = new Map(a.map(power => [power[0].key, power]));
  for (const [atom, exponent] of b) {
    const total = (exponents.get(atom.key)?.[1] ?? 0) + sign * exponent;
    if (total > HIGHEST_POWER) throw new TooLarge('degree', HIGHEST_POWER);
    if (total === 0) exponents.delete(atom.key);
    else exponents.set(atom.key, [atom, total]);
  }
  return [...exponents.values()].sort(([p], [q]) => (p.key < q.key ? -1 : 1));
}

export const exponentIn = (powers: Powers, atom: Atom): number =>
  powers.find(([other]) => other.key === atom.key)?.[1] ?? 0;

export class Sum {
  static readonly ZERO = new Sum([]);
  static readonly ONE = Sum.constant(rational(1));

  /** Like terms are collected, and the terms are in one fixed order. */
  private constructor(readonly terms: readonly Monomial[]) {}

  static constant(value: Rational): Sum {
    return new Sum(isZero(value) ? [] : [{ coefficient: value, powers: [] }]);
  }

  static atom(atom: Atom): Sum {
    return new Sum([{ coefficient: rational(1), powers: [[atom, 1]] }]);
  }

  static of(terms: readonly Monomial[]): Sum {
    const collected = new Map<string, Monomial>();
    for (const term of terms.flatMap(lowered)) {
      const key = keyOf(term.powers);
      const coefficient = collected.get(key)?.coefficient.add(term.coefficient) ?? term.coefficient;
      if (isZero(coefficient)) collected.delete(key);
      else collected.set(key, { coefficient, powers: term.powers });
    }
    if (collected.size > MOST_TERMS) throw new TooLarge('terms', MOST_TERMS);
    return new Sum([...collected].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, term]) => term));
  }

  get isZero(): boolean {
    return this.terms.length === 0;
  }

  /** Its value, if that is a fraction. */
  get rational(): Rational | undefined {
    if (this.isZero) return rational(0);
    const [{ coefficient, powers }] = this.terms;
    return this.terms.length === 1 && powers.length === 0 ? coefficient : undefined;
  }

  get atoms(): Atom[] {
    return [...new Map(this.terms.flatMap(({ powers }) => powers.map(([atom]) => [atom.key, atom]))).values()];
  }

  get key(): string {
    return this.terms.map(({ coefficient, powers }) => `${coefficient.toFraction()}·${keyOf(powers)}`).join('+');
  }

  get expression(): Expression {
    const factors = (powers: Powers): Expression[] => powers.map(([atom, n]) => power(atom.expression, n));
    return sum(...this.terms.map(({ coefficient, powers }) => product(constant(coefficient), ...factors(powers))));
  }

  /** The powers that divide every term. */
  get commonPowers(): Powers {
    const least = (atom: Atom): number => Math.min(...this.terms.map(({ powers }) => exponentIn(powers, atom)));
    return (this.terms[0]?.powers ?? []).map(([atom]) => [atom, least(atom)] as const).filter(([, n]) => n > 0);
  }

  plus(other: Sum): Sum {
    return Sum.of([...this.terms, ...other.terms]);
  }

  scaled(factor: Rational): Sum {
    if (isZero(factor)) return Sum.ZERO;
    return new Sum(this.terms.map(({ coefficient, powers }) => ({ coefficient: coefficient.mul(factor), powers })));
  }

  times(other: Sum): Sum {
    if (other === Sum.ONE) return this;
    if (this === Sum.ONE) return other;
    if (this.terms.length * other.terms.length > MOST_PAIRS) throw new TooLarge('pairs-of-terms', MOST_PAIRS);
    return Sum.of(this.terms.flatMap(a => other.terms.map(b => productOf(a, b))));
  }

  /** The powers must divide every term. */
  without(powers: Powers): Sum {
    if (powers.length === 0) return this;
    return Sum.of(this.terms.map(term => ({ ...term, powers: merged(term.powers, powers, -1) })));
  }
}

const productOf = (a: Monomial, b: Monomial): Monomial => ({
  coefficient: a.coefficient.mul(b.coefficient),
  powers: merged(a.powers, b.powers)
});

/** The term with every known square written out. */
function lowered(term: Monomial): Monomial[] {
  const [atom] = term.powers.find(([{ square }, exponent]) => square && exponent > 1) ?? [];
  if (!atom?.square) return [term];
  const rest = { ...term, powers: merged(term.powers, [[atom, 2]], -1) };
  return [...Sum.of(atom.square.terms.map(part => productOf(rest, part))).terms];
}

export class DivisionByZero extends Error {}

/** A quotient is zero exactly when its top is. Equal quotients need not be written alike. */
export class Quotient {
  static readonly ZERO = Quotient.of(Sum.ZERO);
  static readonly ONE = Quotient.of(Sum.ONE);

  private constructor(
    readonly top: Sum,
    readonly bottom: Sum
  ) {}

  static of(top: Sum, bottom = Sum.ONE): Quotient {
    if (bottom.isZero) throw new DivisionByZero();
    if (bottom === Sum.ONE || top.isZero) return new Quotient(top, Sum.ONE);
    const [root] = bottom.commonPowers.find(([{ square }]) => square?.rational) ?? [];
    if (root) return Quotient.of(top.times(Sum.atom(root)), bottom.times(Sum.atom(root)));

    const common = top.commonPowers
      .map(([atom, exponent]) => [atom, Math.min(exponent, exponentIn(bottom.commonPowers, atom))] as const)
      .filter(([, exponent]) => exponent > 0);
    const below = bottom.without(common);
    const scale = below.terms[0].coefficient.inverse();
    return new Quotient(top.without(common).scaled(scale), below.rational ? Sum.ONE : below.scaled(scale));
  }

  static constant(value: Rational | number): Quotient {
    return Quotient.of(Sum.constant(rational(value)));
  }

  static atom(atom: Atom): Quotient {
    return Quotient.of(Sum.atom(atom));
  }

  get isZero(): boolean {
    return this.top.isZero;
  }

  get rational(): Rational | undefined {
    return this.bottom === Sum.ONE ? this.top.rational : undefined;
  }

  get atoms(): Atom[] {
    return [...new Map([...this.top.atoms, ...this.bottom.atoms].map(atom => [atom.key, atom])).values()];
  }

  get isConstant(): boolean {
    return this.atoms.every(atom => atom.isConstant);
  }

  get key(): string {
    return this.bottom === Sum.ONE ? this.top.key : `${this.top.key} / ${this.bottom.key}`;
  }

  get expression(): Expression {
    return divide(this.top.expression, this.bottom.expression);
  }

  negated(): Quotient {
    return new Quotient(this.top.scaled(rational(-1)), this.bottom);
  }

  plus(other: Quotient): Quotient {
    if (this.bottom === other.bottom || this.bottom.key === other.bottom.key) {
      return Quotient.of(this.top.plus(other.top), this.bottom);
    }
    const top = this.top.times(other.bottom).plus(other.top.times(this.bottom));
    return Quotient.of(top, this.bottom.times(other.bottom));
  }

  minus(other: Quotient): Quotient {
    return this.plus(other.negated());
  }

  times(other: Quotient): Quotient {
    return Quotient.of(this.top.times(other.top), this.bottom.times(other.bottom));
  }

  over(other: Quotient): Quotient {
    return Quotient.of(this.top.times(other.bottom), this.bottom.times(other.top));
  }

  /** The exponent is a whole number, of either sign. */
  raised(exponent: number): Quotient {
    let result = Quotient.ONE;
    for (let i = 0; i < Math.abs(exponent); i++) result = exponent > 0 ? result.times(this) : result.over(this);
    return result;
  }

  equals(other: Quotient): boolean {
    return this.minus(other).isZero;
  }
}
