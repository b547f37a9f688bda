import { isZero, rational, type Rational } from '../../algebra/rational.js';
import { expressionKey, ONE, rationalValue, type Expression } from '../../model/expression.js';

export interface LinearTerm {
  readonly times: Rational;
  readonly of: Expression;
}

/** The expression as a sum of rational multiples of its other parts. The constant term is a multiple of 1. */
export function linearTerms(expression: Expression): LinearTerm[] {
  const terms = new Map<string, LinearTerm>();
  const collect = (e: Expression, times: Rational): void => {
    if (e.kind === 'unary' && e.op === 'negate') return collect(e.of, times.neg());
    if (e.kind === 'binary') {
      const left = rationalValue(e.left);
      const right = rationalValue(e.right);
      if (e.op === 'multiply' && left) return collect(e.right, times.mul(left));
      if (e.op === 'multiply' && right) return collect(e.left, times.mul(right));
      if (e.op === 'divide' && right && !isZero(right)) return collect(e.left, times.div(right));
      if (e.op === 'add' || e.op === 'subtract') {
        collect(e.left, times);
        return collect(e.right, e.op === 'add' ? times : times.neg());
      }
    }
    const [of, factor] = e.kind === 'number' ? [ONE, times.mul(e.value)] : [e, times];
    const key = expressionKey(of);
    terms.set(key, { of, times: factor.add(terms.get(key)?.times ?? 0) });
  };
  collect(expression, rational(1));
  return [...terms.values()].filter(({ times }) => !isZero(times));
}
