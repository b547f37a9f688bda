/** Least squares for residuals that have no formula, so that their slopes must be measured. */
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { descend, NormalEquations } from './descent.js';

/** The part of an unknown's natural size over which a slope is measured: the root of a double's precision. */
const DIFFERENCE = 1e-8;

/** NaN in any residual marks a place where the solver must not go. */
export type Residuals = (unknowns: Float64Array) => number[];

const squaredNorm = (values: readonly number[]): number => values.reduce((sum, value) => sum + value * value, 0);

/** One row for each residual. `at` is restored. */
export function jacobian(residuals: Residuals, at: Float64Array, steps: ArrayLike<number>, here: number[]): Matrix {
  const slopes = new Matrix(here.length, at.length);
  at.forEach((value, column) => {
    at[column] = value + DIFFERENCE * steps[column];
    residuals(at).forEach((moved, row) => slopes.set(row, column, (moved - here[row]) / DIFFERENCE || 0));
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

/** Moves `unknowns` as little as it can to make the residuals vanish; `steps` gives the natural size of each. */
export function minimise(residuals: Residuals, unknowns: Float64Array, steps: ArrayLike<number>): void {
  const equations = new NormalEquations(unknowns.length);
  const columns = [...unknowns.keys()];
  const start = unknowns.slice();
  let here = residuals(unknowns);
  if (unknowns.length === 0) return;
  descend({
    equations,
    linearise() {
      start.set(unknowns);
      const slopes = jacobian(residuals, unknowns, steps, here);
      equations.clear();
      here.forEach((residual, row) => equations.addRow(residual, columns, slopes.getRow(row), columns.length));
      return squaredNorm(here);
    },
    takeStep() {
      for (const i of columns) unknowns[i] = start[i] + equations.step[i] * steps[i];
      here = residuals(unknowns);
      return squaredNorm(here);
    },
    undoStep: () => unknowns.set(start)
  });
}
