/**
 * The exact number behind a measured one. A relation is sought in one figure, refined to many digits. What it gives is
 * then confirmed in another figure, refined to many more, so that no coincidence is ever taken for a value.
 */
import { integerRelation } from '../algebra/integer-relation.js';
import { rational } from '../algebra/rational.js';
import { lazily } from '../collections/lazily.js';
import { greatestBy, uniqueBy } from '../collections/lists.js';
import {
  add,
  apply,
  degrees,
  divide,
  expressionKey,
  multiply,
  ONE,
  parts,
  NUMBER_PI,
  power,
  squareRoot,
  subtract,
  type Expression
} from '../model/expression.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import { refine, type RefinedFigure } from '../precise/refine.js';
import { rootTerm, sumOfTerms, type ExactTerm } from './closed-forms.js';
import { quadraticRoots, quarticRoots } from './radicals.js';

const DIGITS_TO_RECOGNISE = 60;
export const DIGITS_TO_CONFIRM = 90;

/** An expression loses some of its points' digits, to cancellation and to lengths of very different sizes. */
const DIGITS_LOST = 8;

const bitsOf = (digits: number): number => Math.round((digits - DIGITS_LOST) * Math.log2(10));

/** The roots that regular polygons and the familiar angles bring. */
const USUAL_RADICANDS = [[3], [2], [5], [2, 3, 6]];

/** With more unknown coefficients than this, the digits would allow only very small ones. */
const MOST_TERMS = 8;

const isTaken = (form: Expression | undefined): form is Expression => form !== undefined;

export class Recogniser {
  readonly #refined: () => RefinedFigure | undefined;
  readonly #confirming: () => RefinedFigure | undefined;

  /** The two figures are of one configuration, and differ in every freedom. */
  constructor(sketch: Sketch, figure: Figure, other: Figure) {
    const refinedTo = (digits: number, rough: Figure): RefinedFigure | undefined => {
      const refined = refine(sketch, rough, digits);
      return typeof refined === 'string' ? undefined : refined;
    };
    this.#refined = lazily(() => refinedTo(DIGITS_TO_RECOGNISE, figure));
    this.#confirming = lazily(() => refinedTo(DIGITS_TO_CONFIRM, other));
  }

  /** Whether the two figures give it one value. Nothing, if it cannot be measured precisely in both. */
  isConstant(e: Expression): boolean | undefined {
    const one = this.#refined()?.bounds(e);
    const other = one && this.#confirming()?.bounds(e);
    return one && other && one[0].lte(other[1]) && other[0].lte(one[1]);
  }

  /** The nearest double. */
  decimal(e: Expression): number | undefined {
    const refined = this.#refined();
    const value = refined?.enclose(e);
    if (!refined || !value || !refined.arithmetic.isDefined(value)) return undefined;
    if (refined.arithmetic.mayBeZero(value)) return 0;
    const dropped = Math.max(0, refined.arithmetic.bits - 64);
    return Number(value.low >> BigInt(dropped)) * 2 ** (value.exponent + dropped);
  }

  /** A fraction, or a + b√m. */
  simpleNumber(e: Expression): Expression | undefined {
    return this.#combination(e, [ONE]) ?? this.#root(e, 2);
  }

  /** Also sums of square roots, nested roots, and all these with π. */
  number(e: Expression): Expression | undefined {
    return (
      this.simpleNumber(e) ??
      this.#combination(e, [ONE, NUMBER_PI]) ??
      this.#root(e, 4) ??
      this.#sum(e) ??
      this.#withPi(e)
    );
  }

  /** An angle that is a rational number of degrees. */
  degrees(e: Expression): Expression | undefined {
    const size = this.#combination(divide(e, degrees(1)), [ONE]);
    return size?.kind === 'number' ? degrees(size.value) : undefined;
  }

  /** In degrees, or else by whichever inverse function has the simplest argument. */
  angle(e: Expression): Expression | undefined {
    const inDegrees = this.degrees(e);
    const value = this.decimal(e);
    if (inDegrees || value === undefined) return inDegrees;
    const turns = Math.round(value / (2 * Math.PI));
    const whole = degrees(360 * turns);
    const isShort = value < 2 * Math.PI * turns;
    const rest = isShort ? subtract(whole, e) : subtract(e, whole);
    const byInverse = (recognise: (ratio: Expression) => Expression | undefined): Expression[] =>
      (['tan', 'cos', 'sin'] as const).flatMap(op => {
        const ratio = recognise(apply(op, rest));
        const inverse = ratio && apply(`a${op}`, ratio);
        return inverse && this.#confirms(rest, inverse) ? inverse : [];
      });
    const simple = byInverse(ratio => this.simpleNumber(ratio));
    const forms = simple.length > 0 ? simple : byInverse(ratio => this.#root(ratio, 4));
    if (forms.length === 0) return undefined;
    const simplest = greatestBy(forms, form => -parts(form).length);
    return isShort ? subtract(whole, simplest) : add(whole, simplest);
  }

  #confirms(e: Expression, form: Expression): boolean {
    const figure = this.#confirming();
    if (!figure) return false;
    const { arithmetic } = figure;
    const difference = figure.enclose(subtract(e, form));
    const size = arithmetic.mayBeZero(figure.enclose(form)) ? 0 : arithmetic.magnitude(figure.enclose(form));
    // A wide interval would hold zero whatever the form was. A root of zero has only half of its digits.
    const bits = bitsOf(DIGITS_TO_CONFIRM) / (form.kind === 'number' && form.value === '0' ? 3 : 1);
    return arithmetic.mayBeZero(difference) && arithmetic.magnitude(difference) < size - bits;
  }

  #relation(expressions: readonly Expression[]): bigint[] | undefined {
    const figure = this.#refined();
    const values = figure ? expressions.map(e => figure.enclose(e)) : [];
    if (!figure || !values.every(value => figure.arithmetic.isDefined(value))) return undefined;
    const largest = Math.max(...values.map(value => figure.arithmetic.magnitude(value)));
    const unit = Math.ceil(largest) - bitsOf(DIGITS_TO_RECOGNISE);
    return integerRelation(values.map(({ low, exponent }) => (low === 0n ? low : low >> BigInt(unit - exponent))));
  }

  #firstConfirmed(e: Expression, candidates: readonly (readonly ExactTerm[])[]): Expression | undefined {
    return candidates.map(sumOfTerms).find(form => this.#confirms(e, form));
  }

  /** As a sum of rational multiples of the numbers in the basis. */
  #combination(e: Expression, basis: readonly Expression[]): Expression | undefined {
    const [own = 0n, ...others] = this.#relation([e, ...basis]) ?? [];
    if (own === 0n) return undefined;
    return this.#firstConfirmed(e, [basis.map((of, i) => ({ times: rational(-others[i], own), of }))]);
  }

  /** As a root of a polynomial with whole coefficients. */
  #root(e: Expression, degree: 2 | 4): Expression | undefined {
    const powers = Array.from({ length: degree }, (_, i) => power(e, i + 1));
    const polynomial = this.#relation([ONE, ...powers]);
    return polynomial && this.#firstConfirmed(e, degree === 2 ? quadraticRoots(polynomial) : quarticRoots(polynomial));
  }

  /** The square roots that the expression's own parts have for values, as the sides do in a perimeter. */
  #rootsWithin(e: Expression): Expression[] {
    const inner = uniqueBy(parts(e).slice(1), expressionKey).filter(({ kind }) => kind !== 'number' && kind !== 'pi');
    const values = inner.slice(0, 4 * MOST_TERMS).map(part => this.simpleNumber(part));
    const roots = values.filter(isTaken).flatMap(value => parts(value).filter(({ kind }) => kind === 'power'));
    return uniqueBy(roots, expressionKey);
  }

  /** A sum of square roots, and of square roots times π. */
  #sum(e: Expression): Expression | undefined {
    const usual = USUAL_RADICANDS.map(radicands => radicands.map(n => rootTerm(rational(n)).of));
    const own = this.#rootsWithin(e);
    for (const roots of own.length > 0 ? [own, ...usual] : usual) {
      const plain = [ONE, ...roots];
      const bases = [[...plain, ...plain.map(root => multiply(root, NUMBER_PI))], [...plain, NUMBER_PI], plain];
      const basis = bases.find(({ length }) => length <= MOST_TERMS);
      const form = basis && this.#combination(e, basis);
      if (form) return form;
    }
    return undefined;
  }

  /** An algebraic number times π or over π, as a circumference or a radius is; or the root of a fraction over π. */
  #withPi(e: Expression): Expression | undefined {
    const algebraic = (x: Expression): Expression | undefined => this.simpleNumber(x) ?? this.#root(x, 4);
    const factor = algebraic(divide(e, NUMBER_PI));
    if (factor) return multiply(factor, NUMBER_PI);
    const numerator = this.simpleNumber(multiply(e, NUMBER_PI));
    if (numerator) return divide(numerator, NUMBER_PI);
    const area = this.#combination(multiply(power(e, 2), NUMBER_PI), [ONE]);
    const radius = area && squareRoot(divide(area, NUMBER_PI));
    return radius && this.#confirms(e, radius) ? radius : undefined;
  }
}
