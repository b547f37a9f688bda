/**
 * The last way to tell components apart: an equation fails in the figure when the signs of its radicals are changed.
 */
import { linearForm } from '../../checker/wu/angles.js';
import { Premises } from '../../checker/wu/premises.js';
import { expressionKey, negate, parts, type Expression } from '../../model/expression.js';
import { equation, not } from '../../model/fact.js';
import { combination } from './angles.js';
import type { CertificateDraft } from './draft.js';
import { isRadical } from './local-frame.js';
import { quantityOf, type NonzeroQuantity } from './quantities.js';
import { radicalsIn } from './signs.js';

const MOST_RADICALS = 6;
const MOST_OPERATIONS = 200;

const isNegated = (e: Expression): boolean => e.kind === 'unary' && e.op === 'negate';

/** The signs of factors go to the front of their product. */
function withSigns(e: Expression, changed: ReadonlySet<string>): Expression {
  if (isRadical(e)) return changed.has(expressionKey(e)) ? negate(e) : e;
  if (e.kind === 'unary' || e.kind === 'power') return { ...e, of: withSigns(e.of, changed) };
  if (e.kind !== 'binary') return e;
  const sides = [e.left, e.right].map(side => withSigns(side, changed));
  const isProduct = e.op === 'multiply' || e.op === 'divide';
  const [left, right] = sides.map(side => (isProduct && isNegated(side) ? negate(side) : side));
  return isProduct && sides.filter(isNegated).length === 1 ? negate({ ...e, left, right }) : { ...e, left, right };
}

/** As an inequation between sums, or with no such condition if it is plainly a sum of positive terms. */
function asQuantity(conjugate: Expression): NonzeroQuantity {
  const terms = linearForm(conjugate);
  const [left, right] = [1n, -1n]
    .map(sign => terms.filter(({ times }) => times.s === sign).map(({ times, of }) => ({ times: times.abs(), of })))
    .sort((p, q) => q.length - p.length);
  const value = combination(left);
  const conditions = radicalsIn(value).flatMap(factor => factor.conditions);
  const premises = new Premises({ given: () => undefined, assume: () => undefined });
  premises.assume(...conditions);
  return right.length === 0 && premises.signOf(value)
    ? { value, conditions }
    : quantityOf(not(equation(value, combination(right))));
}

export function conjugatesOf(zero: Expression, draft: CertificateDraft): NonzeroQuantity[] {
  if (!draft.isPlaced(zero) || parts(zero).length > MOST_OPERATIONS) return [];
  const keys = [...new Set(parts(zero).filter(isRadical).map(expressionKey))].slice(0, MOST_RADICALS);
  const subsets = keys.reduce<string[][]>((found, key) => [...found, ...found.map(subset => [...subset, key])], [[]]);
  return subsets
    .slice(1)
    .map(subset => asQuantity(withSigns(zero, new Set(subset))))
    .filter(({ conditions }) => conditions.every(fact => draft.mayAssume(fact)));
}
