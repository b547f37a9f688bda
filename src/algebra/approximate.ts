/** The fraction with a denominator up to `largest` that a computed number stands for, by its continued fraction. */
export function nearFraction(value: number, largest: number): [numerator: number, denominator: number] | undefined {
  let n = 1;
  let d = 0;
  let earlierN = 0;
  let earlierD = 1;
  for (let rest = value; Number.isFinite(rest); rest = 1 / (rest - Math.floor(rest))) {
    const whole = Math.floor(rest);
    [n, d, earlierN, earlierD] = [whole * n + earlierN, whole * d + earlierD, n, d];
    if (d > largest) break;
    if (Math.abs(value - n / d) <= 1e-9 * Math.abs(value)) return [n, d];
  }
  return undefined;
}
