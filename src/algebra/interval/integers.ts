/** Roots of integers, and series in fixed point: with `bits` binary places, the integer n stands for n / 2^bits. */

export const absolute = (n: bigint): bigint => (n < 0n ? -n : n);

/** About log₂ of a number that is not negative. Past the range of doubles it may be too large by 4. */
export function roughLog2(n: bigint): number {
  const rounded = Number(n);
  return rounded < Infinity ? Math.log2(rounded) : 4 * n.toString(16).length;
}

/** The root, rounded down. By the inequality of the means, Newton's method is never below it after one step. */
export function integerRoot(n: bigint, degree: number): bigint {
  if (n === 0n) return 0n;
  const k = BigInt(degree);
  const improved = (x: bigint): bigint => ((k - 1n) * x + n / x ** (k - 1n)) / k;
  const dropped = BigInt(Math.max(0, Math.ceil((roughLog2(n) - 900) / degree)));
  const guess = BigInt(Math.ceil(Number(n >> (dropped * k)) ** (1 / degree))) << dropped;
  let root = improved(guess);
  for (let next = improved(root); next < root; next = improved(root)) root = next;
  return root;
}

/**
 * The series below are wrong by less than 2 to this power, in units of the last place. They have at most 12 terms
 * for each bit, and rounding puts each term out by less than 2⁸ units, so this holds up to a million bits.
 */
export const SERIES_ERROR_BITS = 32;

/** Taylor's series, for |x| ≤ 4. */
export function sineSeries(x: bigint, bits: bigint): bigint {
  const square = (x * x) >> bits;
  let sum = 0n;
  for (let term = x, n = 2n; term !== 0n; n += 2n) {
    sum += term;
    term = -((term * square) >> bits) / (n * (n + 1n));
  }
  return sum;
}

/** Euler's series, for |x| ≤ 4: x / (1 + x²) · (1 + 2/3 r + (2·4)/(3·5) r² + …), with r = x² / (1 + x²). */
export function arctangentSeries(x: bigint, bits: bigint): bigint {
  if (x < 0n) return -arctangentSeries(-x, bits);
  const square = (x * x) >> bits;
  const divisor = (1n << bits) + square;
  const ratio = (square << bits) / divisor;
  let sum = 0n;
  for (let term = (x << bits) / divisor, n = 2n; term !== 0n; n += 2n) {
    sum += term;
    term = (((term * ratio) >> bits) * n) / (n + 1n);
  }
  return sum;
}

/** Machin's formula: π = 16 atan(1/5) − 4 atan(1/239). */
export function piSeries(bits: bigint): bigint {
  const one = 1n << bits;
  return 16n * arctangentSeries(one / 5n, bits) - 4n * arctangentSeries(one / 239n, bits);
}
