import type { Expression } from '../../../model/expression.js';
import { sizeOfExpression } from '../../expression-size.js';
import { checkLimit, fail } from '../mistake.js';

/**
 * The size of the expressions written out, each of which must be within the limits and divide by no 0. Their parts are
 * shared, so they can be far larger than the text that made them.
 */
export function checkedSize(expressions: readonly Expression[] = []): number {
  let total = 0;
  for (const { operations, depth, digits, dividesByZero } of expressions.map(sizeOfExpression)) {
    checkLimit('digits', digits, 'digits in a number');
    if (dividesByZero) fail('division-by-zero', 'This divides by zero.');
    checkLimit('nesting', depth, 'operations within one another');
    checkLimit('expressionSize', operations, 'operations in one expression, with its variables written out');
    total += operations;
  }
  return total;
}

/** In characters of script: the work of keeping one point, clause, drawn thing or operation in a sketch. */
export const COST_OF_KEEPING = 10;
