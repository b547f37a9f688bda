/** How large an expression is when it is written out, for the readers to hold against their limits. */
import { remembered } from '../collections/maps.js';
import { total } from '../collections/numbers.js';
import { operands, rationalValue, type Expression } from '../model/expression.js';

export interface ExpressionSize {
  readonly operations: number;
  readonly depth: number;
  /** Of the longest numerator or denominator. */
  readonly digits: number;
  readonly dividesByZero: boolean;
}

/** Expressions share their parts, so without this a short text could take exponential time to measure. */
const sizes = new WeakMap<Expression, ExpressionSize>();

function measured(e: Expression): ExpressionSize {
  const parts = operands(e).map(sizeOfExpression);
  const numerals = e.kind === 'number' ? e.value.split(/[-/]/) : [];
  const isOverZero = e.kind === 'binary' && e.op === 'divide' && rationalValue(e.right)?.equals(0) === true;
  return {
    operations: 1 + total(parts.map(part => part.operations)),
    depth: 1 + Math.max(0, ...parts.map(part => part.depth)),
    digits: Math.max(0, ...numerals.map(numeral => numeral.length), ...parts.map(part => part.digits)),
    dividesByZero: isOverZero || parts.some(part => part.dividesByZero)
  };
}

export const sizeOfExpression = (e: Expression): ExpressionSize => remembered(sizes, e, () => measured(e));
