/** Constants whose squares are rational, such as −√3/2. */
import { isZero, rational, type Rational } from '../../algebra/rational.js';
import { constant, degrees, expressionKey, ONE, squareRoot, type Expression } from '../../model/expression.js';

export interface Surd {
  readonly square: Rational;
  readonly negative: boolean;
}

export function exactSquare(e: Expression): Surd | undefined {
  if (e.kind === 'number') return { square: rational(e.value).pow(2), negative: e.value.startsWith('-') };
  if (e.kind === 'power' && e.exponent === '1/2' && e.of.kind === 'number' && !e.of.value.startsWith('-')) {
    return { square: rational(e.of.value), negative: false };
  }
  if (e.kind === 'unary' && e.op === 'negate') {
    const surd = exactSquare(e.of);
    return surd && { ...surd, negative: !surd.negative };
  }
  if (e.kind !== 'binary' || (e.op !== 'multiply' && e.op !== 'divide')) return undefined;
  const [left, right] = [exactSquare(e.left), exactSquare(e.right)];
  if (!left || !right || (e.op === 'divide' && isZero(right.square))) return undefined;
  const square = e.op === 'multiply' ? left.square.mul(right.square) : left.square.div(right.square);
  return { square, negative: left.negative !== right.negative };
}

/** The root of a rational that is not negative, without the radical if it can be. */
export function rootOf(square: Rational): Expression {
  const [n, d] = [square.n, square.d].map(whole => BigInt(Math.round(Math.sqrt(Math.min(Number(whole), 1e30)))));
  const root = rational(n, d);
  return root.mul(root).equals(square) ? constant(root) : squareRoot(constant(square));
}

/** The acute angles whose sine squared is 0, 1/4, 2/4, 3/4 and 1. */
const FAMILIAR_ANGLES = [0, 30, 45, 60, 90];

/** What can be said exactly of re + i·im: its modulus, and its argument modulo 180°. */
export function polar(re: Expression, im: Expression): { modulus?: Expression; argument?: Expression } {
  if (re.kind === 'unary' && im.kind === 'unary' && re.op === 'cos' && im.op === 'sin') {
    return expressionKey(re.of) === expressionKey(im.of) ? { modulus: ONE, argument: re.of } : {};
  }
  const [x, y] = [exactSquare(re), exactSquare(im)];
  if (!x || !y) {
    if (y && isZero(y.square)) return { modulus: re, argument: degrees(0) };
    return x && isZero(x.square) ? { modulus: im, argument: degrees(90) } : {};
  }
  const square = x.square.add(y.square);
  const acute = FAMILIAR_ANGLES.find((_, quarters) => y.square.mul(4).equals(square.mul(quarters)));
  if (acute === undefined) return { modulus: rootOf(square) };
  return { modulus: rootOf(square), argument: degrees(x.negative === y.negative ? acute : (180 - acute) % 180) };
}
