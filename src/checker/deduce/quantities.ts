/** Expressions as exact linear forms. */
import { combination, minus, plus, times, unknown, type LinearForm } from '../../algebra/linear.js';
import { isZero, rational } from '../../algebra/rational.js';
import { expressionKey, pointsIn, rationalValue, type Expression } from '../../model/expression.js';

/** The names of the unknowns that stand for 180° and for the number 1. */
export const HALF_TURN = 'π';
export const UNIT = '1';

/** How the name of an unknown starts, for the logarithm of a number and for any other constant. */
export const LOGARITHM = '#';
export const OTHER = '@';

/** The unknown of a segment: its direction, its length or a function of that, according to the system. */
export const segment = (A: string, B: string): LinearForm =>
  unknown(A < B ? `[${A.length}:${A}${B}` : `[${B.length}:${B}${A}`);

export function endsOf(name: string): [string, string] | undefined {
  if (!name.startsWith('[')) return undefined;
  const first = name.indexOf(':') + 1;
  const second = first + Number(name.slice(1, first - 1));
  return [name.slice(first, second), name.slice(second)];
}

const SINE = 'sin';

/** The points of the angle, if the expression is its sine. */
export const angleOfSine = (e: Expression): readonly string[] | undefined =>
  e.kind === 'unary' && e.op === 'sin' && e.of.kind === 'measure' && e.of.measure === 'angle' ? e.of.points : undefined;

const sine = ([A, B, C]: readonly string[]): LinearForm =>
  unknown(SINE + JSON.stringify(A < C ? [A, B, C] : [C, B, A]));

export const cornerOf = (name: string): [string, string, string] | undefined =>
  name.startsWith(SINE) ? (JSON.parse(name.slice(SINE.length)) as [string, string, string]) : undefined;

const opaque = (e: Expression): LinearForm => unknown(OTHER + expressionKey(e));

type Leaf = (e: Expression) => LinearForm | undefined;

/** The expression as a sum of multiples of what `leaf` reads, and of quantities that do not depend on the points. */
export function asSum(e: Expression, leaf: Leaf): LinearForm | undefined {
  return leaf(e) ?? sumOfParts(e, leaf) ?? (pointsIn(e).length === 0 ? opaque(e) : undefined);
}

function sumOfParts(e: Expression, leaf: Leaf): LinearForm | undefined {
  if (e.kind === 'number') return times(rational(e.value), unknown(UNIT));
  if (e.kind === 'pi') return unknown(HALF_TURN);
  if (e.kind === 'unary' && e.op === 'negate') {
    const form = asSum(e.of, leaf);
    return form && times(-1, form);
  }
  if (e.kind !== 'binary') return undefined;
  const [left, right] = [asSum(e.left, leaf), asSum(e.right, leaf)];
  if (!left || !right) return undefined;
  if (e.op === 'add') return plus(left, right);
  if (e.op === 'subtract') return minus(left, right);
  const [leftFactor, rightFactor] = [rationalValue(e.left), rationalValue(e.right)];
  if (e.op === 'divide') return rightFactor && !isZero(rightFactor) ? times(rightFactor.inverse(), left) : undefined;
  return leftFactor ? times(leftFactor, right) : rightFactor && times(rightFactor, left);
}

/** Larger factors are not split. That may make the checker refuse a true equation, but never accept a false one. */
const LARGEST_PRIME = 1000n;

function logarithmOfWhole(whole: bigint): LinearForm {
  const factors: bigint[] = [];
  for (let prime = 2n; prime <= LARGEST_PRIME && whole > 1n; prime++) {
    for (; whole % prime === 0n; whole /= prime) factors.push(prime);
  }
  return plus(...[...factors, ...(whole > 1n ? [whole] : [])].map(factor => unknown(LOGARITHM + factor)));
}

/**
 * The logarithm of a product of powers. It is right where the factors, which are added to `factors`, are positive.
 */
export function asLogarithm(e: Expression, factors: Expression[]): LinearForm | undefined {
  if (e.kind === 'number') {
    const { s, n, d } = rational(e.value);
    return s > 0n && n > 0n ? minus(logarithmOfWhole(n), logarithmOfWhole(d)) : undefined;
  }
  if (e.kind === 'measure' && (e.measure === 'length' || e.measure === 'squaredLength')) {
    factors.push(e);
    return times(e.measure === 'length' ? 1 : 2, segment(e.points[0], e.points[1]));
  }
  if (e.kind === 'power') {
    const base = asLogarithm(e.of, factors);
    return base && times(rational(e.exponent), base);
  }
  if (e.kind === 'binary' && (e.op === 'multiply' || e.op === 'divide')) {
    const [left, right] = [asLogarithm(e.left, factors), asLogarithm(e.right, factors)];
    return left && right && (e.op === 'multiply' ? plus(left, right) : minus(left, right));
  }
  const corner = angleOfSine(e);
  if (!corner && pointsIn(e).length > 0) return undefined;
  factors.push(e);
  return corner ? sine(corner) : opaque(e);
}

/** As `segment`, for the systems in which a point is at no distance from itself. */
export const segmentOrZero = (A: string, B: string): LinearForm => (A === B ? plus() : segment(A, B));

/** The dot product of AB and CD, in squared lengths. */
export const dotProduct = ([A, B, C, D]: readonly string[]): LinearForm =>
  combination([
    [0.5, plus(segmentOrZero(A, D), segmentOrZero(B, C))],
    [-0.5, plus(segmentOrZero(A, C), segmentOrZero(B, D))]
  ]);
