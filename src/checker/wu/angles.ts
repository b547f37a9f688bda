/** Sums of angles: how they are read, and when their sine and cosine decide their value. */
import { TooLarge } from '../../algebra/too-large.js';
import { isZero, rational, type Rational } from '../../algebra/rational.js';
import {
  apply,
  constant,
  expressionKey,
  multiply,
  ONE,
  PI,
  rationalValue,
  type Expression
} from '../../model/expression.js';
import { less, noncollinear } from '../../model/fact.js';
import { LIMITS } from '../../model/limits.js';
import type { Premises } from './premises.js';

export interface AngleMultiple {
  readonly times: Rational;
  readonly of: Expression;
}

const LARGEST = 10n ** BigInt(LIMITS.digits);

function bounded(times: Rational): Rational {
  if (times.n > LARGEST || times.d > LARGEST) throw new TooLarge('digits', LIMITS.digits);
  return times;
}

/** The expression as a sum of rational multiples of different parts. */
export function linearForm(whole: Expression): AngleMultiple[] {
  const found = new Map<string, AngleMultiple>();
  const gather = (e: Expression, times: Rational): void => {
    bounded(times);
    if (e.kind === 'unary' && e.op === 'negate') return gather(e.of, times.neg());
    if (e.kind === 'binary') {
      const [left, right] = [rationalValue(e.left), rationalValue(e.right)];
      if (e.op === 'add' || e.op === 'subtract') {
        gather(e.left, times);
        return gather(e.right, e.op === 'add' ? times : times.neg());
      }
      if (e.op === 'multiply' && left) return gather(e.right, times.mul(left));
      if (right && !isZero(right)) return gather(e.left, e.op === 'multiply' ? times.mul(right) : times.div(right));
    }
    const of = e.kind === 'number' ? ONE : e;
    const own = e.kind === 'number' ? times.mul(e.value) : times;
    const key = expressionKey(of);
    found.set(key, { of, times: bounded(own.add(found.get(key)?.times ?? 0)) });
  };
  gather(whole, rational(1));
  return [...found.values()].filter(({ times }) => !isZero(times));
}

/** The cosine and the sine of this multiple of π, if it is one of 30° or of 45°. */
export const inRadicals = (times: Rational): Expression[] | undefined =>
  6n % times.d === 0n || times.d === 4n
    ? (['cos', 'sin'] as const).map(op => apply(op, multiply(constant(times), PI)))
    : undefined;

/** In right angles, the least and the greatest value of each kind of angle. */
const RANGES = new Map([
  ['pi', [2, 2]],
  ['angle', [0, 2]],
  ['turn', [-2, 2]],
  ['acos', [0, 2]],
  ['asin', [-1, 1]],
  ['atan', [-1, 1]]
]);

const rangeOf = (e: Expression): number[] | undefined =>
  RANGES.get(e.kind === 'measure' ? e.measure : e.kind === 'unary' ? e.op : e.kind);

/** For a sum with a measured angle in it, the least whole number that clears the fractions of such angles. */
export function angleMultiplier(terms: readonly AngleMultiple[]): bigint | undefined {
  const angles = terms.filter(({ of }) => of.kind !== 'pi' && rangeOf(of));
  if (angles.length === 0) return undefined;
  return angles.reduce((multiple, { times }) => bounded(multiple.lcm(times.d)), rational(1)).n;
}

/** Makes sure that the sum is less than a full turn either way: by the ranges of its angles, or else as a condition. */
export function keepWithinTurn(e: Expression, premises: Premises): void {
  const terms = linearForm(e);
  const isProper = ({ of }: AngleMultiple): boolean =>
    of.kind === 'measure' &&
    of.measure === 'angle' &&
    premises.has(noncollinear(of.points[0], of.points[1], of.points[2]));
  const staysBelowTurn = (sign: number): boolean => {
    let greatest = rational(0);
    for (const { times, of } of terms) {
      const range = rangeOf(of);
      if (!range) return false;
      const signed = times.mul(sign);
      greatest = greatest.add(signed.mul(range[signed.s > 0n ? 1 : 0]));
    }
    return greatest.compare(4) < 0 || (greatest.equals(4) && terms.some(isProper));
  };
  if (!staysBelowTurn(1) || !staysBelowTurn(-1)) premises.assume(less(apply('abs', e), multiply(constant(2), PI)));
}
