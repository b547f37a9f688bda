import { CholeskyDecomposition, Matrix } from 'ml-matrix';

/** NaN in any residual marks a place where the solver must not go. */
export type Residuals = (unknowns: Float64Array) => number[];

const squaredNorm = (values: readonly number[]): number => values.reduce((sum, value) => sum + value * value, 0);

/** One row for each residual. `at` is restored. */
export function jacobian(residuals: Residuals, at: Float64Array, steps: ArrayLike<number>, here: number[]): Matrix {
  const slopes = new Matrix(here.length, at.length);
  at.forEach((value, column) => {
    at[column] = value + 1e-8 * steps[column];
    residuals(at).forEach((moved, row) => slopes.set(row, column, (moved - here[row]) / 1e-8 || 0));
    at[column] = value;
  });
  return slopes;
}

/** For any residuals, the shortest step that cancels them, to first order; more damping makes it shorter. */
export function dampedSteps(slopes: Matrix, damping: number): (residuals: readonly number[]) => number[] | undefined {
  const transposed = slopes.transpose();
  const normal = slopes.mmul(transposed);
  for (let i = 0; i < normal.rows; i++) normal.set(i, i, normal.get(i, i) + damping);
  const factors = new CholeskyDecomposition(normal);
  if (!factors.isPositiveDefinite()) return () => undefined;
  return residuals => transposed.mmul(factors.solve(Matrix.columnVector(residuals.map(value => -value)))).to1DArray();
}

/**
 * Levenberg–Marquardt, moving `unknowns` as little as it can; `steps` gives the natural size of each. It goes on to
 * the limit of rounding, because at a double root the points are only as exact as the square root of the residual.
 */
export function minimise(residuals: Residuals, unknowns: Float64Array, steps: ArrayLike<number>): void {
  let here = residuals(unknowns);
  let [error, damping, slowSteps] = [squaredNorm(here), 0.1, 0];
  for (let round = 0; round < 80 && error > 1e-31 && slowSteps < 4 && unknowns.length > 0; round++) {
    const slopes = jacobian(residuals, unknowns, steps, here);
    const before = error;
    for (let tries = 0; tries < 6 && error === before; tries++) {
      const step = dampedSteps(slopes, damping * Math.sqrt(error) + 1e-15)(here);
      const trial = unknowns.map((value, i) => value + (step?.[i] ?? 0) * steps[i]);
      const there = residuals(trial);
      if (squaredNorm(there) < error) {
        unknowns.set(trial);
        [here, error, damping] = [there, squaredNorm(there), Math.max(damping / 5, 1e-4)];
      } else damping *= 8;
    }
    if (error === before) break;
    slowSteps = error > 0.9 * before ? slowSteps + 1 : 0;
  }
}
