/** One step of arithmetic as the one or two lines that a pupil would write. */
import { rational } from '../../../algebra/rational.js';
import { PI_ATOM } from '../../../checker/school/atoms.js';
import { contentOf } from '../../../checker/school/roots.js';
import { weakSignOf } from '../../../checker/school/signs.js';
import { exponentIn, Quotient, Sum } from '../../../checker/school/symbolic.js';
import { constant, degreeCountOf, ONE, parts, scalar, scalarsIn, type Expression } from '../../../model/expression.js';
import type { Sides } from '../../../model/predicates.js';
import { approximately, coefficientsOf, rootsOf, variablesIn } from '../exact/polynomials.js';
import { formsAsWritten, simplified } from '../exact/simplify.js';
import { written } from '../exact/write.js';
import {
  isAngular,
  isConstant,
  isPerimeter,
  isSemiperimeter,
  kindOf,
  numberOf,
  withOperands,
  isRatio
} from '../forms.js';
import type { ArithmeticText } from './arithmetic-text.js';
import { asTaught, cornersOfPerimeter } from './named-formulas.js';
import { opposite, Rearranger, sumOf, unworked } from './rearrange.js';

export interface Calculation {
  readonly follows: Sides;
  /** The equation that it starts from, if it does more than put in values. */
  readonly from?: Sides;
  readonly substitutions: readonly Sides[];
  /** The unknowns that go by letters, each with its letter. */
  readonly letters: readonly Sides[];
  /** What the left side is called, if it has a name of its own, such as "the perimeter of ABC". */
  readonly called?: string;
  /** Whether the decimal stands beside the exact value. */
  readonly isAnswer: boolean;
}

const hasRatioOfAngle = (sides: Sides): boolean =>
  sides.some(side => parts(side).some(e => e.kind === 'unary' && ['sin', 'cos', 'tan'].includes(e.op)));

export class LineWriter {
  readonly #forms = formsAsWritten();
  readonly #rearranger = new Rearranger(this.#forms);

  constructor(private readonly text: ArithmeticText) {}

  linesOf(calculation: Calculation): string[] {
    const { follows, from, substitutions } = calculation;
    // A perimeter that is found or put in as a whole goes by its name, except on the line that adds it up.
    const wholes = [...(from ? [follows[0]] : []), ...substitutions.map(([left]) => left)];
    const named = (e: Expression): Expression =>
      this.#nameOf(e) && wholes.some(whole => this.#rearranger.isSame(whole, e))
        ? scalar(this.#nameOf(e) ?? '')
        : withOperands(e, named);
    const both = ([left, right]: Sides): Sides => [named(left), named(right)];
    return this.#lines({
      ...calculation,
      follows: both(follows),
      from: from && both(from),
      substitutions: substitutions.map(both),
      called: this.#nameOf(follows[0]) ?? calculation.called
    });
  }

  #nameOf(e: Expression): string | undefined {
    if (isSemiperimeter(e)) return 's';
    return isPerimeter(e) ? `perimeter(${this.text.polygon(cornersOfPerimeter(e))})` : undefined;
  }

  #lines(calculation: Calculation): string[] {
    const { from, substitutions, letters, called, isAnswer } = calculation;
    const [left] = calculation.follows;
    const right = this.#rearranger.filled(calculation.follows[1], letters);
    const follows: Sides = [left, right];
    const fill = (e: Expression): Expression => this.#rearranger.filled(e, [...substitutions, ...letters]);
    const isRounded =
      isAnswer ||
      hasRatioOfAngle([right, right]) ||
      parts(right).some(e => e.kind === 'unary' && e.op.startsWith('a') && e.op !== 'abs');
    const decimal = isRounded && isConstant(right) ? this.text.approximation(right) : '';
    if (!from) {
      const formula = asTaught(left, this.#forms);
      // "a = b + (a − b) = b + c" only checks what the lines before it have said.
      if (!isConstant(right) && this.#rearranger.count(left, fill(right)) > 0) return [this.#equation(follows)];
      const rightward = isConstant(right)
        ? [formula, fill(formula), right]
        : [formula, fill(formula), fill(right), right];
      return [[called, this.#chain(rightward)].filter(Boolean).join(' = ') + decimal];
    }
    const general: Sides = [asTaught(from[0], this.#forms), asTaught(from[1], this.#forms)];
    const own = substitutions.find(([quantity]) => this.#rearranger.isSame(quantity, left));
    if (own) return [this.#chain([left, ...this.#byWhole(own[1], from), right]) + decimal];
    const numbers: Sides = [fill(general[0]), fill(general[1])];
    if (this.#isSameEquation(general, calculation.follows) && substitutions.length === 0) {
      return [this.#chain([left, calculation.follows[1], right]) + decimal];
    }

    const letter = letters.find(([unknown]) => this.#rearranger.isSame(unknown, left))?.[1];
    const isOnce = !letter && this.#rearranger.count(left, numbers[0]) + this.#rearranger.count(left, numbers[1]) === 1;
    const formula = isOnce ? this.#rearranger.isolated(left, general) : undefined;
    if (!formula) {
      const result = (letter ? this.#chain([left, letter, right]) : this.#equation(follows)) + decimal;
      return this.#solving([letter ?? left, right], general, numbers, result, decimal);
    }
    // Rearranging would take apart a ratio whose value is known, so then the numbers go in first.
    const hasKnownRatio = substitutions.some(
      ([known]) => isRatio(known) && general.some(side => this.#rearranger.isSame(side, known))
    );
    const working = (hasKnownRatio && this.#rearranger.isolated(left, numbers)) || fill(formula);
    const isSolved = general.some(side => this.#rearranger.isSame(side, left));
    const hasRatio = hasRatioOfAngle(general);
    const isProportion = general.some(
      side => side.kind === 'binary' && side.op === 'divide' && !isConstant(side.right)
    );
    if (isSolved || !(isProportion || hasRatio)) {
      // Where no number is left to work out, the formula with its numbers put in is the result in another order.
      const isWorked = isConstant(right) || parts(working).length > parts(right).length;
      return [this.#chain([left, formula, ...(isWorked ? [working] : []), right]) + decimal];
    }
    if (!hasRatio || !isConstant(right))
      return [`${this.#equation(general)}, so ${this.#chain([left, working, right])}${decimal}`];
    const isCosineRule = working.kind === 'power' || (working.kind === 'binary' && kindOf(left) === 'function');
    return [
      this.#equation(numbers),
      this.#chain([left, ...(isCosineRule && working.kind === 'power' ? [] : [working]), right]) + decimal
    ];
  }

  #chain(links: readonly Expression[]): string {
    const texts = links.map(link => this.text.of(link));
    const bare = (text: string): string => text.replaceAll(' ', '');
    return texts.filter((text, i) => i === texts.length - 1 || bare(text) !== bare(texts[i + 1])).join(' = ');
  }

  #equation([left, right]: Sides): string {
    return `${this.text.of(left)} = ${this.text.of(right)}`;
  }

  #isSameEquation([a, b]: Sides, [c, d]: Sides): boolean {
    const same = (x: Expression, y: Expression): boolean => this.#rearranger.isSame(x, y);
    return (same(a, c) && same(b, d)) || (same(a, d) && same(b, c));
  }

  /** 180° − (∠B + ∠C) / 2 and then 180° − 110° / 2, where ∠B + ∠C is known as a whole. */
  #byWhole(formula: Expression, [whole, value]: Sides): Expression[] {
    const [known, wanted] = [whole, formula].map(e => this.#forms.of(e));
    const [first] = known.top.terms;
    const like = wanted.top.terms.find(({ powers }) => Sum.of([{ ...first, powers }]).key === Sum.of([first]).key);
    const factor = like?.coefficient.div(first.coefficient);
    const rest = factor && wanted.minus(known.times(Quotient.constant(factor)));
    if (!factor || !rest?.isConstant) return [formula];
    return [whole, value].map(e => {
      const multiple = factor.n === 1n ? e : unworked('multiply', constant(factor.n), e);
      const term = factor.d === 1n ? multiple : unworked('divide', multiple, constant(factor.d));
      const fixed = rest.isZero
        ? []
        : [{ term: written(rest, { isAngle: isAngular(whole), decimals: false }), isAdded: true }];
      return sumOf([...fixed, { term, isAdded: factor.s > 0n }]);
    });
  }

  /** The equation with its numbers put in, and then how it is solved. */
  #solving([unknown, value]: Sides, general: Sides, numbers: Sides, result: string, decimal: string): string[] {
    const counted = this.#byCounting(unknown, numbers);
    if (counted) return [this.#equation(numbers), this.#chain([unknown, counted, value]) + decimal];
    const degrees = numbers.map(degreeCountOf).findIndex(count => count && this.#rearranger.isSame(count, unknown));
    if (degrees >= 0 && isConstant(numbers[1 - degrees])) {
      // x° = arccos(2/7) is as exact as it can be put.
      return [
        `${this.#chain([general[degrees], general[1 - degrees], numbers[1 - degrees]])}, so ${decimal.includes('≈') ? this.text.of(unknown) + decimal : result}`
      ];
    }
    const stated = [...new Set([general, numbers].map(sides => this.#equation(sides)))].join(', so ');
    const collected =
      isConstant(value) && kindOf(unknown) === 'plain' ? this.#collected(unknown, value, numbers) : undefined;
    if (!collected || collected.text === this.#equation(numbers)) {
      return [`${stated}${stated.includes(', so ') ? ' and ' : ', so '}${result}${collected?.remark ?? ''}`];
    }
    return [stated, `${collected.text}, so ${result}${collected.remark}`];
  }

  /** (180° − 40°) / 2, where the unknown is just added so many times. */
  #byCounting(unknown: Expression, [left, right]: Sides): Expression | undefined {
    const isUnknown = (term: Expression): boolean => this.#rearranger.isSame(term, unknown);
    const [own, other] = isConstant(right) ? [left, right] : [right, left];
    const terms = this.#rearranger.termsOf(own);
    const count = terms.filter(({ term, isAdded }) => isAdded && isUnknown(term)).length;
    const rest = terms.filter(({ term }) => isConstant(term));
    if (!isConstant(other) || count < 2 || count + rest.length < terms.length) return undefined;
    return unworked('divide', sumOf([{ term: other, isAdded: true }, ...opposite(rest)]), constant(count));
  }

  /** 5x = 175, or x² − 2x − 15 = 0 with why its other root is not meant. Nothing, if that is the answer already. */
  #collected(unknown: Expression, value: Expression, numbers: Sides): { text: string; remark: string } | undefined {
    const [[a, b], [c, d]] = numbers.map(side =>
      side.kind === 'binary' && side.op === 'divide' ? [side.left, side.right] : [side, ONE]
    );
    let { top } = this.#forms.difference([unworked('multiply', a, d), unworked('multiply', b, c)]);
    const [atom, ...others] = variablesIn(top);
    if (!atom || others.length > 0) return undefined;
    if (top.terms.every(({ powers }) => exponentIn(powers, PI_ATOM) === 1)) {
      top = top.without([[PI_ATOM, 1]]).scaled(rational(180));
    }
    const degree = coefficientsOf(top, atom).length - 1;
    const lead = coefficientsOf(top, atom)[degree];
    const content = contentOf(top);
    // The constant term of an angle counts half turns here, and so says nothing about fractions of a degree.
    const denominator = isAngular(unknown) ? contentOf(lead.top).d : content.d;
    const scale = Quotient.constant(degree > 1 ? content.inverse() : rational(denominator));
    const polynomial = Quotient.of(top).times(approximately(lead) < 0 ? scale.negated() : scale);
    const coefficients = coefficientsOf(polynomial.top, atom);
    const manner = { isAngle: isAngular(unknown), decimals: false };
    const write = (part: Quotient): Expression => written(simplified(part), manner);
    const isPure = coefficients.slice(1, -1).every(({ isZero }) => isZero);
    if (degree === 1 && coefficients[1].equals(Quotient.ONE)) return undefined;
    const sides: Sides = isPure
      ? [write(polynomial.minus(coefficients[0])), write(coefficients[0].negated())]
      : [write(polynomial), constant(0)];
    const rejected = rootsOf(coefficients, numberOf(value)).filter(
      root => !simplified(root).equals(this.#forms.of(value))
    );
    const [other] = rejected.filter(root => Math.abs(approximately(root) - numberOf(value)) > 1e-9);
    const isPlainlyNegative = other && isPure && (scalarsIn(unknown).length === 0 || approximately(other) < 0);
    if (!other || isPlainlyNegative) return { text: this.#equation(sides), remark: '' };
    const why =
      weakSignOf(other.top) <= 0 && approximately(other) <= 0 && atom.isNeverNegative
        ? 'is not positive'
        : 'does not fit the figure';
    return { text: this.#equation(sides), remark: ` (the other root, ${this.text.of(write(other))}, ${why})` };
  }
}
