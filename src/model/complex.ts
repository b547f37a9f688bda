import { add, apply, divide, measure, multiply, negate, ONE, subtract, ZERO, type Expression } from './expression.js';

/** A complex quantity, as two real ones. */
export interface Complex {
  readonly re: Expression;
  readonly im: Expression;
}

export const real = (re: Expression): Complex => ({ re, im: ZERO });
export const isReal = ({ im }: Complex): boolean => im.kind === 'number' && im.value === '0';
export const position = (P: string): Complex => ({ re: measure('x', P), im: measure('y', P) });
export const vector = (from: string, to: string): Complex => difference(position(to), position(from));
export const rotation = (angle: Expression): Complex => ({ re: apply('cos', angle), im: apply('sin', angle) });
export const conjugate = ({ re, im }: Complex): Complex => ({ re, im: negate(im) });
export const sum = (u: Complex, v: Complex): Complex => ({ re: add(u.re, v.re), im: add(u.im, v.im) });
export const difference = (u: Complex, v: Complex): Complex => ({ re: subtract(u.re, v.re), im: subtract(u.im, v.im) });
export const squaredModulus = ({ re, im }: Complex): Expression => add(multiply(re, re), multiply(im, im));

/** conj(B − A) · (D − C): its argument is the turn from AB to CD. */
export const turning = (A: string, B: string, C: string, D: string): Complex => ({
  re: measure('dot', A, B, C, D),
  im: measure('cross', A, B, C, D)
});

export function product(...factors: Complex[]): Complex {
  return factors.reduce(
    (u, v) => ({
      re: subtract(multiply(u.re, v.re), multiply(u.im, v.im)),
      im: add(multiply(u.re, v.im), multiply(u.im, v.re))
    }),
    real(ONE)
  );
}

export function quotient(u: Complex, v: Complex): Complex {
  const [{ re, im }, divisor] = isReal(v) ? [u, v.re] : [product(u, conjugate(v)), squaredModulus(v)];
  return { re: divide(re, divisor), im: isReal({ re, im }) ? ZERO : divide(im, divisor) };
}
