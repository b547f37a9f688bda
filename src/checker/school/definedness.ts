/** The conditions under which school arithmetic has a meaning: no division by zero, and no root of a negative. */
import { apply, ONE, operands, power, radicandsIn, subtract, ZERO, type Expression } from '../../model/expression.js';
import { distinct, equation, less, noncollinear, not, perpendicular, type Fact } from '../../model/fact.js';
import { definedWhen, type Sides } from '../../model/predicates.js';
import { InvalidStep } from '../refusal.js';
import { isUnsignedAngle } from './atoms.js';
import type { NormalForms } from './normal-form.js';
import { byVariables, weakSignOf } from './signs.js';
import { Quotient, type Atom, type Sum } from './symbolic.js';

/** In geometric words, where the atom is a length, an angle, its sine, or the area of a triangle. */
function nonzeroAtom(atom: Atom): Fact {
  const { expression } = atom;
  if (expression.kind === 'unary' && expression.op === 'cos' && isUnsignedAngle(expression.of)) {
    const [A, B, C] = expression.of.points;
    return not(perpendicular([B, A], [B, C]));
  }
  const isWrapped = expression.kind === 'unary' && (expression.op === 'abs' || expression.op === 'sin');
  const inner = isWrapped ? expression.of : expression;
  if (inner.kind === 'measure') {
    const [A, B, C] = inner.points;
    const op = expression.kind === 'unary' ? expression.op : undefined;
    if (inner.measure === 'length' && !op) return distinct(A, B);
    if (inner.measure === 'angle') return noncollinear(A, B, C);
    if (inner.measure === 'area' && inner.points.length === 3 && op !== 'sin') return noncollinear(A, B, C);
  }
  return not(equation(expression, ZERO));
}

/** A sum whose terms all have one sign is not zero if one of them is not, and a product if no factor is. */
function byTerms(sum: Sum): Fact[] | undefined {
  const terms = byVariables(sum);
  const [shortest] = terms.toSorted((a, b) => a.powers.length - b.powers.length);
  const isDecided = weakSignOf(terms.length === 1 ? shortest.factor : sum) !== 0;
  return isDecided ? shortest.powers.map(([atom]) => nonzeroAtom(atom)) : undefined;
}

export class Definedness {
  /** What stands under a root in a hypothesis or a theorem. These have a value wherever they hold. */
  readonly #radicands = new Set<string>();

  /** `equations` are those that have been established so far. */
  constructor(
    private readonly forms: NormalForms,
    private readonly equations: readonly Sides[]
  ) {}

  takeRootsIn(e: Expression): void {
    for (const radicand of radicandsIn(e)) this.#radicands.add(this.forms.of(radicand).key);
  }

  conditionsFor(e: Expression): Fact[] {
    return [...operands(e).flatMap(part => this.conditionsFor(part)), ...this.#ownConditions(e)];
  }

  #ownConditions(e: Expression): Fact[] {
    if (e.kind === 'measure') return definedWhen(e);
    if (e.kind === 'binary') return e.op === 'divide' ? this.#nonzero(e.right) : [];
    if (e.kind === 'power') {
      const underRoot = e.exponent.includes('/') ? this.#notNegative(e.of) : [];
      return e.exponent.startsWith('-') ? [...underRoot, ...this.#nonzero(e.of)] : underRoot;
    }
    if (e.kind !== 'unary') return [];
    if (e.op === 'tan') return this.#nonzero(apply('cos', e.of));
    return e.op === 'asin' || e.op === 'acos' ? this.#notNegative(subtract(ONE, power(e.of, 2))) : [];
  }

  #nonzero(e: Expression): Fact[] {
    const value = this.forms.of(e);
    if (value.isZero) throw new InvalidStep('division-by-zero');
    const direct = byTerms(value.top);
    if (direct?.every(({ is }) => is !== 'equation')) return direct;
    // The divisor x + 4 is not zero if it is the length of a segment.
    for (const [left, right] of this.equations) {
      const [known, other] = [this.forms.of(left), this.forms.of(right)];
      const byLength = !known.isZero && isMultiple(value, other) ? byTerms(known.top) : undefined;
      if (byLength?.every(({ is }) => is !== 'equation')) return byLength;
    }
    if (value.isConstant) throw new InvalidStep('divisor-may-be-zero');
    return direct ?? [not(equation(e, ZERO))];
  }

  #notNegative(e: Expression): Fact[] {
    const value = this.forms.of(e);
    if (value.isZero || weakSignOf(value.top) * weakSignOf(value.bottom) > 0) return [];
    if (value.isConstant) throw new InvalidStep('root-may-be-negative');
    return this.#radicands.has(value.key) ? [] : [less(ZERO, e)];
  }
}

/** Whether the first is the second times a fraction other than zero. */
function isMultiple(a: Quotient, b: Quotient): boolean {
  if (b.isZero) return false;
  return a.equals(b.times(Quotient.constant(a.top.terms[0].coefficient.div(b.top.terms[0].coefficient))));
}
