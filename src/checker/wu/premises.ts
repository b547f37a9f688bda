/** The hypotheses, lemmas and conditions that a proof by Wu's method uses, and the signs that follow from it. */
import { TooLarge } from '../../algebra/too-large.js';
import { remembered } from '../../collections/maps.js';
import {
  apply,
  constant,
  expressionKey,
  measure,
  multiply,
  parts,
  power,
  sum,
  type Expression
} from '../../model/expression.js';
import type { Source } from '../../model/certificates/wu.js';
import { distinct, equation, noncollinear, not, type Fact } from '../../model/fact.js';
import { differencesOf, isClosed, isEquality, positivesOf } from '../../model/predicates.js';
import { factKey } from '../../model/symmetry.js';
import type { Assumptions } from '../assumptions.js';
import { InvalidStep } from '../refusal.js';

/** The most operations in all the uses of lemmas together. */
const LONGEST_QUOTATION = 1_000_000;

export type KnownSign = 'positive' | 'nonzero';

/** The quantities that a condition keeps from zero. */
export function quantitiesOf(condition: Fact): [Expression, KnownSign][] {
  if (!isEquality(condition.is)) return positivesOf(condition).map(quantity => [quantity, 'positive']);
  if (condition.is === 'coincide') return [[measure('squaredLength', ...condition.points), 'positive']];
  const differences = differencesOf(condition);
  if (differences.length === 1) return [[differences[0], 'nonzero']];
  return [[sum(...differences.map(difference => power(difference, 2))), 'positive']];
}

/** The condition that the quantity is not zero. For a length or a triangle's area it is stated about the points. */
export function nonzeroWhen(e: Expression): Fact {
  if (e.kind === 'unary' && e.op === 'abs') return nonzeroWhen(e.of);
  if (e.kind === 'measure') {
    const [A, B, C, D] = e.points;
    if (e.measure === 'length' || e.measure === 'squaredLength') return distinct(A, B);
    if (e.measure === 'area' && e.points.length === 3) return noncollinear(A, B, C);
    if (e.measure === 'cross' && A === C) return noncollinear(A, B, D);
  }
  return not(equation(e, constant(0)));
}

/** Every predicate survives a rigid motion of the figure, unless its values speak of coordinates. */
export const isInvariant = ({ values = [] }: Fact): boolean =>
  !values.some(value => parts(value).some(e => e.kind === 'measure' && (e.measure === 'x' || e.measure === 'y')));

export class Premises {
  /** The figure has been moved into simple position. */
  isMoved = false;
  readonly lemmas = new Map<number, Expression>();
  #quoted = 0;
  readonly #conditions = new Set<string>();
  readonly #signs = new Map<string, KnownSign>();
  readonly #keys = new WeakMap<Expression, string>();

  constructor(private readonly assumptions: Pick<Assumptions, 'given' | 'assume'>) {}

  admit(fact: Fact): void {
    if (this.isMoved && !isInvariant(fact)) throw new InvalidStep('coordinates-matter');
  }

  /** The expression that the source says is zero. */
  take(source: Source): Expression {
    const zero = 'lemma' in source ? this.#lemma(source.lemma) : this.#hypothesis(source.fact, source.part);
    return source.sine ? apply('sin', multiply(constant(source.sine), zero)) : zero;
  }

  assume(...conditions: readonly Fact[]): void {
    for (const condition of conditions) {
      this.admit(condition);
      this.assumptions.assume(condition);
      this.#conditions.add(factKey(condition));
      for (const [quantity, sign] of quantitiesOf(condition)) {
        if (this.#signs.get(this.keyOf(quantity)) !== 'positive') this.#signs.set(this.keyOf(quantity), sign);
      }
    }
  }

  has(condition: Fact): boolean {
    return this.#conditions.has(factKey(condition));
  }

  /** Makes it a condition that the quantity is not zero, unless that is plain already. */
  assumeNonzero(e: Expression): void {
    if (!this.signOf(e)) this.assume(nonzeroWhen(e));
  }

  /** What the conditions so far, and the rules of signs, say of the quantity. */
  signOf(e: Expression): KnownSign | undefined {
    const known = this.#signs.get(this.keyOf(e));
    return known === 'positive' ? known : (this.#signByForm(e) ?? known);
  }

  keyOf(e: Expression): string {
    return remembered(this.#keys, e, () => expressionKey(e));
  }

  #lemma(index: number): Expression {
    const lemma = this.lemmas.get(index);
    if (!lemma) throw new InvalidStep('no-such-lemma');
    this.#quoted += parts(lemma).length;
    if (this.#quoted > LONGEST_QUOTATION) throw new TooLarge('length-of-lemmas', LONGEST_QUOTATION);
    return lemma;
  }

  #hypothesis(fact: Fact, part: number): Expression {
    this.admit(fact);
    this.assumptions.given(fact);
    const difference = isClosed(fact) && differencesOf(fact).at(part);
    if (!difference) throw new InvalidStep('no-such-equation');
    return difference;
  }

  #signByForm(e: Expression): KnownSign | undefined {
    switch (e.kind) {
      case 'measure': {
        const condition = nonzeroWhen(e);
        if (!this.has(condition)) return undefined;
        return condition.is === 'coincide' ? 'positive' : 'nonzero';
      }
      case 'number':
        if (/^-?0+(\/|$)/.test(e.value)) return undefined;
        return e.value.startsWith('-') ? 'nonzero' : 'positive';
      case 'pi':
        return 'positive';
      case 'unary':
        if (e.op !== 'negate' && e.op !== 'abs') return undefined;
        return this.signOf(e.of) && (e.op === 'abs' ? 'positive' : 'nonzero');
      case 'power': {
        const base = this.signOf(e.of);
        if (base === 'positive') return base;
        if (!base || e.exponent.includes('/')) return undefined;
        return Number(e.exponent) % 2 === 0 ? 'positive' : 'nonzero';
      }
      case 'binary': {
        const [left, right] = [this.signOf(e.left), this.signOf(e.right)];
        if (!left || !right || e.op === 'subtract') return undefined;
        if (left === 'positive' && right === 'positive') return 'positive';
        return e.op === 'add' ? undefined : 'nonzero';
      }
      default:
        return undefined;
    }
  }
}
