import { operands, rationalValue, type Expression } from '../../../model/expression.js';
import { checkLimit, fail } from '../mistake.js';

interface Extent {
  readonly size: number;
  readonly depth: number;
}

const extents = new WeakMap<Expression, Extent>();

function extentOf(e: Expression): Extent {
  const known = extents.get(e);
  if (known) return known;
  if (e.kind === 'number') {
    checkLimit('digits', Math.max(...e.value.split(/[-/]/).map(part => part.length)), 'digits in a number');
  }
  if (e.kind === 'binary' && e.op === 'divide' && rationalValue(e.right)?.equals(0)) {
    fail('division-by-zero', 'This divides by zero.');
  }
  const parts = operands(e).map(extentOf);
  const extent = {
    size: parts.reduce((total, part) => total + part.size, 1),
    depth: 1 + Math.max(0, ...parts.map(part => part.depth))
  };
  extents.set(e, extent);
  return extent;
}

/**
 * The size of the expressions written out, each of which must be within the limits and divide by no 0. Their parts are
 * shared, so they can be far larger than the text that made them.
 */
export function checkedSize(expressions: readonly Expression[] = []): number {
  return expressions.map(extentOf).reduce((total, { size, depth }) => {
    checkLimit('nesting', depth, 'operations within one another');
    checkLimit('expressionSize', size, 'operations in one expression, with its variables written out');
    return total + size;
  }, 0);
}

/** In characters of script: the work of keeping one point, clause, drawn thing or operation in a sketch. */
export const COST_OF_KEEPING = 10;
