/** The clauses that take a ratio. A second value is its imaginary part, which `CONSTANT i^2+1` makes possible. */
import * as complex from '../../model/complex.js';
import { constant, divide, negate, ONE, rationalValue, ZERO, type Expression } from '../../model/expression.js';
import { lengthRatio, vector } from '../../model/fact.js';
import type { Clause } from '../../model/sketch.js';
import { given, made, type Meaning } from '../common/form.js';
import { clause, type ClauseForm } from './form.js';

const is = (e: Expression, value: number): boolean => rationalValue(e)?.equals(value) ?? false;

/** The plainest construction of X = P + (re + i·im)(B − A). */
function step([X, P, A, B]: readonly string[], re: Expression, im: Expression): Clause {
  if (is(im, 0)) {
    if (P === B && A !== B) return step([X, B, B, A], negate(re), im);
    if (P === A && is(re, 0.5)) return made('midpoint', [X, A, B]);
    if (P === A && (is(re, -1) || is(re, 2))) return made('reflectionInPoint', is(re, 2) ? [X, A, B] : [X, B, A]);
    if (P === A) return made('pointAlong', [X, A, B], [re]);
    if (is(re, 1) || is(re, -1)) return made('translation', is(re, 1) ? [X, P, A, B] : [X, P, B, A]);
    return made('parallelStep', [X, P, A, B], [re]);
  }
  if (!is(re, 0)) return made('displacement', [X, P, A, B], [re, im]);
  if (P === A && (is(im, 1) || is(im, -1))) return made(is(im, 1) ? 'quarterTurnLeft' : 'quarterTurnRight', [X, A, B]);
  return made('perpendicularStep', [X, P, A, B], [im]);
}

const dividing: Meaning<Clause> = ([X, A, B], [re, im]) => {
  if (!im) return [is(re, 1) ? made('midpoint', [X, A, B]) : made('dividingPoint', [X, A, B], [re])];
  const share = complex.quotient({ re, im }, complex.sum(complex.real(ONE), { re, im }));
  return [step([X, A, A, B], share.re, share.im)];
};

export const inLengthRatio: Meaning<Clause> = ([A, B, C, D], [m, n]) => {
  const ratio = divide(m, n);
  const size = rationalValue(ratio)?.abs();
  return given(lengthRatio([A, B], [C, D], size ? constant(size) : ratio));
};

const isInteger = (item = ''): boolean => /^[+-]?\d+$/.test(item);

export const RATIO_FORMS: readonly ClauseForm[] = [
  clause('PRATIO X W U V <r>', (points, [re, im = ZERO]) => [step(points, re, im)]),
  clause('TRATIO X W U V <r>', (points, [re, im = ZERO]) => [step(points, negate(im), re)]),
  clause('LRATIO X A X B <m> <n>', ([X, A, , B], [m, n]) => dividing([X, A, B], [divide(m, n)]), {
    applies: ({ items }) => isInteger(items[4]) && items[0] === items[2]
  }),
  clause('LRATIO A B C D <m> <n>', inLengthRatio, { applies: ({ items }) => isInteger(items[4]), old: true }),
  clause('LRATIO X A B C D <k>', ([, A, B, C, D], [k]) => given(vector([A, B], [C, D], k, ZERO)), { old: true }),
  clause('LRATIO X A B <m> <n>', (points, [m, n]) => dividing(points, [divide(m, n)]), {
    applies: ({ items }) => items.slice(3).every(isInteger),
    old: true
  }),
  clause('LRATIO X A B <r>', ([X, A, B], [re, im = ZERO]) => [step([X, A, A, B], re, im)], { old: true }),
  clause('MRATIO X A B <r>', dividing, { old: true }),
  clause('NRATIO A B C D <m> <n>', inLengthRatio)
];
