/** The measures that rules and definitions speak of most, and how to know them again. */
import { measure, subtract, type Expression } from './expression.js';
import type { Pair, Triple } from './fact.js';

export const length = (A: string, B: string): Expression => measure('length', A, B);
export const squaredLength = (A: string, B: string): Expression => measure('squaredLength', A, B);

/** The products of the vectors AB and CD. */
export const dot = (A: string, B: string, C: string, D: string): Expression => measure('dot', A, B, C, D);
export const cross = (A: string, B: string, C: string, D: string): Expression => measure('cross', A, B, C, D);

/** The power of P for the circle with centre O through A. */
export const circlePower = (P: string, O: string, A: string): Expression =>
  subtract(squaredLength(P, O), squaredLength(O, A));

/** The ends of the segment, if the expression is just its length. */
export const segmentOf = (e: Expression): Pair | undefined =>
  e.kind === 'measure' && e.measure === 'length' ? [e.points[0], e.points[1]] : undefined;

/** The corners of the triangle, if the expression is just its signed area. */
export const triangleOf = (e: Expression): Triple | undefined =>
  e.kind === 'measure' && e.measure === 'area' && e.points.length === 3
    ? [e.points[0], e.points[1], e.points[2]]
    : undefined;
