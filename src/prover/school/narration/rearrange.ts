/** Formulas rearranged and filled in, with nothing worked out, so that a line can show its working. */
import type { NormalForms } from '../../../checker/school/normal-form.js';
import { degreeCountOf, operands, type Binary, type Expression } from '../../../model/expression.js';
import { length } from '../../../model/measures.js';
import type { Sides } from '../../../model/predicates.js';
import { isConstant, kindOf, withOperands } from '../forms.js';

/** The model's own builders would work out 180° − 40°. */
export const unworked = (op: Binary, left: Expression, right: Expression): Expression => ({
  kind: 'binary',
  op,
  left,
  right
});

export const squared = (of: Expression): Expression => ({ kind: 'power', of, exponent: '2' });

const spelledOut = (e: Expression): Expression =>
  e.kind === 'measure' && e.measure === 'squaredLength' ? squared(length(e.points[0], e.points[1])) : e;

export interface SignedTerm {
  readonly term: Expression;
  readonly isAdded: boolean;
}

export function sumOf([first, ...rest]: readonly SignedTerm[]): Expression {
  const start: Expression = first.isAdded ? first.term : { kind: 'unary', op: 'negate', of: first.term };
  return rest.reduce((total, { term, isAdded }) => unworked(isAdded ? 'add' : 'subtract', total, term), start);
}

export const opposite = (terms: readonly SignedTerm[]): SignedTerm[] =>
  terms.map(({ term, isAdded }) => ({ term, isAdded: !isAdded }));

export class Rearranger {
  constructor(private readonly forms: NormalForms) {}

  isSame(a: Expression, b: Expression): boolean {
    return isConstant(a) === isConstant(b) && this.forms.of(a).key === this.forms.of(b).key;
  }

  /** As the checker substitutes, but leaving the formula as it stands. */
  filled(e: Expression, substitutions: readonly Sides[]): Expression {
    if (isConstant(e)) return e;
    const index = substitutions.findIndex(([left]) => this.isSame(left, e));
    if (index >= 0) return this.filled(substitutions[index][1], substitutions.slice(index + 1));
    const filled = withOperands(spelledOut(e), operand => this.filled(operand, substitutions));
    return filled.kind === 'power' && e.kind === 'measure' && this.isSame(filled, e) ? e : filled;
  }

  count(quantity: Expression, e: Expression): number {
    if (isConstant(e)) return 0;
    if (this.isSame(quantity, e)) return 1;
    return operands(spelledOut(e)).reduce((total, operand) => total + this.count(quantity, operand), 0);
  }

  termsOf(e: Expression, kept?: Expression): SignedTerm[] {
    if (e.kind !== 'binary' || (e.op !== 'add' && e.op !== 'subtract') || (kept && this.isSame(e, kept))) {
      return [{ term: e, isAdded: true }];
    }
    const right = this.termsOf(e.right, kept);
    return [...this.termsOf(e.left, kept), ...(e.op === 'add' ? right : opposite(right))];
  }

  /** The formula for a quantity that stands just once in the equation, if undoing its operations gives one. */
  isolated(quantity: Expression, sides: Sides): Expression | undefined {
    const [left, right] = sides.map(side => this.count(quantity, side));
    if (left + right !== 1) return undefined;
    return left ? this.#undone(quantity, sides[0], sides[1]) : this.#undone(quantity, sides[1], sides[0]);
  }

  #undone(quantity: Expression, side: Expression, other: Expression): Expression | undefined {
    if (this.isSame(quantity, side)) return other;
    const e = spelledOut(side);
    const has = (part: Expression): boolean => this.count(quantity, part) > 0;
    if (e.kind === 'power' && e.exponent === '2' && e.of.kind !== 'scalar' && kindOf(e.of)) {
      return this.#undone(quantity, e.of, { kind: 'power', of: other, exponent: '1/2' });
    }
    if (e.kind !== 'binary' || degreeCountOf(e)) return undefined;
    if (e.op === 'add' || e.op === 'subtract') {
      const terms = this.termsOf(e, quantity);
      const own = terms.find(({ term }) => has(term));
      if (!own) return undefined;
      const rest = terms.filter(term => term !== own);
      const whole = { term: other, isAdded: true };
      const moved = own.isAdded ? [whole, ...opposite(rest)] : [...rest, ...opposite([whole])];
      return this.#undone(quantity, own.term, sumOf(moved));
    }
    if (e.op === 'multiply') {
      const [own, factor] = has(e.left) ? [e.left, e.right] : [e.right, e.left];
      return this.#undone(quantity, own, over(other, factor));
    }
    return has(e.left)
      ? this.#undone(quantity, e.left, times(e.right, other))
      : this.#undone(quantity, e.right, over(e.left, other));
  }
}

const isQuotient = (e: Expression): e is Extract<Expression, { kind: 'binary' }> =>
  e.kind === 'binary' && e.op === 'divide';

/** With one sign of division at most. */
function times(a: Expression, b: Expression): Expression {
  if (isQuotient(b)) return unworked('divide', times(a, b.left), b.right);
  // 10 sin 73° is clearer than sin 73° × 10.
  return kindOf(a) === 'function' ? unworked('multiply', b, a) : unworked('multiply', a, b);
}

function over(a: Expression, b: Expression): Expression {
  if (isQuotient(b)) return over(times(a, b.right), b.left);
  return isQuotient(a) ? unworked('divide', a.left, times(a.right, b)) : unworked('divide', a, b);
}
