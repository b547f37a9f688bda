/** Sees the geometry in an equation, since a proof about equal lengths reads better than one about numbers. */
import { isInteger, rational, type Rational } from '../../../algebra/rational.js';
import * as complex from '../../../model/complex.js';
import { isReal, real } from '../../../model/complex.js';
import {
  add,
  apply,
  constant,
  multipleOfPi,
  multiply,
  negate,
  PI,
  power,
  rationalValue,
  ZERO
} from '../../../model/expression.js';
import type { Expression } from '../../../model/expression.js';
import * as fact from '../../../model/fact.js';
import { equation, less, not, type Angle, type Fact, type Pair } from '../../../model/fact.js';
import { triangleOf } from '../../../model/measures.js';
import { definedWhen } from '../../../model/predicates.js';
import { arrowsOf, rationalOf } from '../geometry/affine.js';
import { asserting, type Assertion } from '../geometry/assertion.js';
import { checkedSize } from '../geometry/extent.js';
import { checkLimit } from '../mistake.js';
import { commonUnit, OPERATIONS, realOf, refuseDirected, type Amount } from './numbers.js';

/** A positive constant, kept as its square, times whole powers of lengths. */
interface Monomial {
  readonly square: Rational;
  readonly lengths: readonly (readonly [Pair, number])[];
}

const raise = ({ square, lengths }: Monomial, n: number): Monomial => ({
  square: square.pow(n),
  lengths: lengths.map(([pair, exponent]) => [pair, exponent * n])
});

const join = (a: Monomial, b: Monomial): Monomial => ({
  square: a.square.mul(b.square),
  lengths: [...a.lengths, ...b.lengths]
});

function monomialOf(e: Expression): Monomial | undefined {
  const positive = (of: Expression): Rational | undefined => (rationalValue(of)?.gt(0) ? rationalValue(of) : undefined);
  if (e.kind === 'measure') {
    const exponent = ['length', 'squaredLength'].indexOf(e.measure) + 1;
    return exponent ? { square: rational(1), lengths: [[[e.points[0], e.points[1]], exponent]] } : undefined;
  }
  if (e.kind === 'binary' && (e.op === 'multiply' || e.op === 'divide')) {
    const [left, right] = [monomialOf(e.left), monomialOf(e.right)];
    return left && right && join(left, e.op === 'divide' ? raise(right, -1) : right);
  }
  if (e.kind === 'power' && ['2', '-1', '-2'].includes(e.exponent)) {
    const base = monomialOf(e.of);
    return base?.square.equals(1) ? raise(base, Number(e.exponent)) : undefined;
  }
  const square = e.kind === 'power' && e.exponent === '1/2' ? positive(e.of) : positive(e)?.pow(2);
  return square && { square, lengths: [] };
}

/** No proportion of four lengths takes more operations to write. */
const LARGEST_PROPORTION = 40;

function proportion(left: Expression, right: Expression): Fact | undefined {
  if (checkedSize([left, right]) > LARGEST_PROPORTION) return undefined;
  const [a, b] = [monomialOf(left), monomialOf(right)];
  if (!a || !b) return undefined;
  const { square, lengths } = join(a, raise(b, -1));
  if (lengths.some(([, exponent]) => Math.abs(exponent) > 2)) return undefined;
  const degree = lengths.every(([, exponent]) => exponent % 2 === 0) ? 2 : 1;
  const side = (way: number): Pair[] =>
    lengths.flatMap(([pair, exponent]) => Array.from({ length: Math.max(0, (way * exponent) / degree) }, () => pair));
  const [above, below] = [side(1), side(-1)];
  if (above.length !== below.length) return undefined;
  if (above.length === 2 && square.equals(1)) return fact.equalRatios(above[0], below[0], below[1], above[1]);
  if (above.length !== 1) return undefined;
  return square.equals(1)
    ? fact.equalLengths(above[0], below[0])
    : fact.lengthRatio(above[0], below[0], root(square.inverse(), 2 * degree));
}

function root(value: Rational, degree: number): Expression {
  const [n, d] = [value.n, value.d].map(whole => Math.round(Math.sqrt(Number(whole))));
  const exact = Number.isSafeInteger(n) && Number.isSafeInteger(d) && rational(n, d).pow(2).equals(value);
  if (degree === 1) return constant(value);
  return exact ? root(rational(n, d), degree / 2) : power(constant(value), rational(1, degree));
}

function rightAngle(angle: Expression, value: Expression): Fact | undefined {
  const measured = angle.kind === 'unary' && angle.op === 'abs' ? angle.of : angle;
  if (measured.kind !== 'measure' || !multipleOfPi(value)?.equals('1/2')) return undefined;
  const [A, B, C, D] = measured.points;
  if (measured.measure === 'angle') return fact.perpendicular([B, A], [B, C]);
  return measured.measure === 'turn' && measured !== angle ? fact.perpendicular([A, B], [C, D]) : undefined;
}

/** Takes the whole multiples of turns out of `times · e`, and returns what is left. */
function withoutTurns(e: Expression, times: Rational, turns: [number, Angle][]): Expression {
  if (e.kind === 'measure' && e.measure === 'turn' && isInteger(times)) {
    checkLimit('exponent', Number(times.n), 'copies of one directed angle');
    const [A, B, C, D] = e.points;
    turns.push([times.valueOf(), [A, B, C, D]]);
    return ZERO;
  }
  if (e.kind === 'unary' && e.op === 'negate') return withoutTurns(e.of, times.neg(), turns);
  if (e.kind === 'binary' && (e.op === 'add' || e.op === 'subtract')) {
    const left = withoutTurns(e.left, times, turns);
    return add(left, withoutTurns(e.right, e.op === 'add' ? times : times.neg(), turns));
  }
  if (e.kind === 'binary' && e.op === 'multiply') {
    const [first, second] = [rationalValue(e.left), rationalValue(e.right)];
    const factor = first ?? second;
    if (factor) return withoutTurns(first ? e.right : e.left, times.mul(factor), turns);
  }
  return multiply(constant(times), e);
}

/** The difference is a multiple of 180°. */
export function directedEquation(difference: Expression): Fact {
  const terms: [number, Angle][] = [];
  const total = negate(withoutTurns(difference, rational(1), terms));
  const halfTurns = multipleOfPi(total);
  const offset = halfTurns?.abs().mod(1);
  if (!terms.length) return equation(apply('sin', total), ZERO);
  if (terms.every(([times]) => Math.abs(times) === 1)) {
    const [first, second] = terms.map(([times, [A, B, C, D]]): Angle => (times > 0 ? [A, B, C, D] : [C, D, A, B]));
    const [A, B, C, D] = second ?? first;
    if (terms.length === 2 && offset?.equals(0)) return fact.equalAngles(first, [C, D, A, B]);
    if (terms.length === 1 && offset?.equals(0)) return fact.parallel([A, B], [C, D]);
    if (terms.length === 1 && offset?.equals('1/2')) return fact.perpendicular([A, B], [C, D]);
  }
  return fact.angleSum(terms, halfTurns ? multiply(constant(halfTurns), PI) : total);
}

function positive(e: Expression): Fact {
  const [forward, backward] = [triangleOf(e), triangleOf(negate(e))];
  if (backward) return fact.counterclockwise(backward[0], backward[2], backward[1]);
  return forward ? fact.counterclockwise(...forward) : less(ZERO, e);
}

function signEquation({ signOf }: Amount, other: Amount): Fact | undefined {
  if (!signOf) return undefined;
  const [triangle, value] = [triangleOf(signOf), rationalOf(other.value)];
  if (other.signOf) {
    const second = triangleOf(other.signOf);
    return triangle && second ? fact.sameOrientation(triangle, second) : less(ZERO, multiply(signOf, other.signOf));
  }
  if (value?.equals(0)) return triangle ? fact.collinear(...triangle) : equation(signOf, ZERO);
  return value?.abs().equals(1) ? positive(multiply(constant(value), signOf)) : undefined;
}

function vectorEquation(difference: Amount): Fact | undefined {
  const arrows = arrowsOf(difference.affine);
  if (arrows?.length !== 2 || !rationalOf(arrows[0].factor)) return undefined;
  const [u, v] = arrows;
  const { re, im } = complex.quotient(v.factor, real(negate(u.factor.re)));
  return fact.vector(u.pair, v.pair, re, im);
}

const comparing = (first: string, second: string): string => `compare ${first} with ${second}`;

export function equalAmounts(a: Amount, b: Amount): Assertion {
  commonUnit(a, b, comparing);
  const [u, v, difference] = [a.value, b.value, OPERATIONS['-'](a, b)];
  const bySign = signEquation(a, b) ?? signEquation(b, a);
  if (bySign) return asserting(bySign);
  if (difference.directed) return asserting(directedEquation(realOf(difference.value)));
  const recognised =
    isReal(u) && isReal(v)
      ? (proportion(u.re, v.re) ?? rightAngle(u.re, v.re) ?? rightAngle(v.re, u.re))
      : vectorEquation(difference);
  if (recognised) return { ...asserting(recognised), presumes: [u.re, v.re].flatMap(definedWhen) };
  if (isReal(u) && isReal(v)) return asserting(equation(u.re, v.re));
  const denial = [not(equation(complex.squaredModulus(difference.value), ZERO))];
  return { ...asserting(equation(u.re, v.re), equation(u.im, v.im)), denial };
}

/** Of their real parts. */
export function lessAmount(a: Amount, b: Amount): Assertion {
  commonUnit(a, b, comparing);
  [a, b].forEach(refuseDirected);
  if (b.signOf && rationalOf(a.value)?.equals(0)) return asserting(positive(b.signOf));
  if (a.signOf && rationalOf(b.value)?.equals(0)) return asserting(positive(negate(a.signOf)));
  return asserting(less(a.value.re, b.value.re));
}
