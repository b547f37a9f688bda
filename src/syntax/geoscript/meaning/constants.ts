import { valueOf } from '../../../figure/measure.js';
import { isReal } from '../../../model/complex.js';
import { pointsIn, scalarsIn } from '../../../model/expression.js';
import { fail } from '../mistake.js';
import type { Amount } from './numbers.js';

/** The value of a number that depends on no figure. */
export function approximate({ value }: Amount): number {
  const isConstant = isReal(value) && !pointsIn(value.re).length && !scalarsIn(value.re).length;
  const result = isConstant ? valueOf(value.re, { points: new Map(), scalars: new Map() }) : NaN;
  return Number.isFinite(result) ? result : fail('not-constant', 'A range needs real constants, such as 0.5 or 30°.');
}
