import { divideByMonic } from '../../algebra/tower/field.js';
import { remembered } from '../../collections/maps.js';

const INTEGERS = {
  zero: 0n,
  add: (a: bigint, b: bigint) => a + b,
  negate: (a: bigint) => -a,
  multiply: (a: bigint, b: bigint) => a * b,
  isZero: (a: bigint) => a === 0n
};

/**
 * The coefficients of the nth cyclotomic polynomial, without the leading 1. It is xⁿ − 1 divided by the cyclotomic
 * polynomials of the other divisors of n.
 */
export function cyclotomic(n: number, known = new Map<number, bigint[]>()): bigint[] {
  let rest = [-1n, ...new Array<bigint>(n - 1).fill(0n), 1n];
  for (let d = 1; d < n; d++) {
    if (n % d !== 0) continue;
    const divisor = remembered(known, d, () => cyclotomic(d, known));
    [rest] = divideByMonic(INTEGERS, rest, divisor);
  }
  return rest.slice(0, -1);
}
