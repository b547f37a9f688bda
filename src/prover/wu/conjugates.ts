/** The last way to tell components apart: an equation fails in the figure when the signs of its radicals are changed. */
import { expressionKey, negate, parts, ZERO, type Expression } from '../../model/expression.js';
import { equation, not } from '../../model/fact.js';
import type { Draft } from './draft.js';
import { isRadical } from './local-frame.js';
import { quantityOf, type Quantity } from './quantities.js';

const MOST_RADICALS = 6;

function withSigns(e: Expression, changed: ReadonlySet<string>): Expression {
  if (isRadical(e)) return changed.has(expressionKey(e)) ? negate(e) : e;
  if (e.kind === 'binary') return { ...e, left: withSigns(e.left, changed), right: withSigns(e.right, changed) };
  return e.kind === 'unary' || e.kind === 'power' ? { ...e, of: withSigns(e.of, changed) } : e;
}

export function conjugatesOf(zero: Expression, draft: Draft): Quantity[] {
  const keys = [...new Set(parts(zero).filter(isRadical).map(expressionKey))].slice(0, MOST_RADICALS);
  const subsets = keys.reduce<string[][]>((found, key) => [...found, ...found.map(subset => [...subset, key])], [[]]);
  return subsets
    .slice(1)
    .map(subset => not(equation(withSigns(zero, new Set(subset)), ZERO)))
    .filter(fact => draft.isPlaced(zero) && draft.holds(fact))
    .map(quantityOf);
}
