/** Levenberg–Marquardt: the least change of some unknowns that makes some residuals vanish. */

/**
 * The equations (JᵀJ + damping) · step = −Jᵀr of one round. They are solved here and not by a library of matrices,
 * because a figure takes hundreds of rounds, and allocating for each costs several times its arithmetic.
 */
export class NormalEquations {
  readonly step: Float64Array;
  /** How strongly the damping acts on each unknown. */
  readonly stiffness: Float64Array;
  /** Multiplications done so far. */
  products = 0;
  /** The lower triangles of JᵀJ and of its factors, row by row. */
  readonly #matrix: Float64Array;
  readonly #factors: Float64Array;
  readonly #descent: Float64Array;

  constructor(readonly size: number) {
    const memory = new Float64Array(2 * size * size + 3 * size);
    let used = 0;
    const take = (length: number): Float64Array => memory.subarray(used, (used += length));
    this.#matrix = take(size * size);
    this.#factors = take(size * size);
    this.#descent = take(size);
    this.step = take(size);
    this.stiffness = take(size).fill(1);
  }

  clear(): void {
    this.#matrix.fill(0);
    this.#descent.fill(0);
  }

  diagonal(unknown: number): number {
    return this.#matrix[unknown * this.size + unknown];
  }

  /** Adds a residual, with its derivatives by the first `count` of the unknowns listed. */
  addRow(residual: number, unknowns: ArrayLike<number>, slopes: ArrayLike<number>, count: number): void {
    const matrix = this.#matrix;
    for (let i = 0; i < count; i++) {
      const unknown = unknowns[i];
      const slope = slopes[i];
      const row = unknown * this.size;
      this.#descent[unknown] -= slope * residual;
      for (let j = 0; j < count; j++) if (unknowns[j] <= unknown) matrix[row + unknowns[j]] += slope * slopes[j];
    }
    this.products += count * count;
  }

  /** Writes the step. The last unknown is eliminated first: few others depend on it, so the zeros mostly stay. */
  solve(damping: number): void {
    const { size, step, stiffness } = this;
    const factors = this.#factors;
    factors.set(this.#matrix);
    step.set(this.#descent);
    for (let k = size - 1; k >= 0; k--) {
      const pivotRow = k * size;
      // Rounding may leave a pivot below zero where no residual restrains the unknown.
      const pivot = Math.max(factors[pivotRow + k], 0) + damping * stiffness[k];
      factors[pivotRow + k] = pivot;
      for (let i = 0; i < k; i++) {
        if (factors[pivotRow + i] === 0) continue;
        const share = factors[pivotRow + i] / pivot;
        const row = i * size;
        for (let j = 0; j <= i; j++) factors[row + j] -= share * factors[pivotRow + j];
        step[i] -= share * step[k];
        this.products += i;
      }
    }
    for (let k = 0; k < size; k++) {
      let rest = step[k];
      for (let i = 0; i < k; i++) rest -= factors[k * size + i] * step[i];
      step[k] = rest / factors[k * size + k];
    }
    this.products += size * size;
  }
}

/** An error is a sum of squared residuals. NaN marks a place where the solver must not go. */
export interface LeastSquaresProblem {
  readonly equations: NormalEquations;
  /** Fills the equations for the present unknowns, and gives the error there. Zero ends the search. */
  linearise(): number;
  /** Takes the equations' step from where they were filled, and gives the error there. */
  takeStep(): number;
  /** Returns to where the equations were filled. */
  undoStep(): void;
}

/** An error below the first is all rounding. Below the second, a step that fails shows that it is. */
const ROUNDING_ERROR = 1e-31;
const NEARLY_ROUNDING_ERROR = 1e-26;

/** Damping is this many times the residuals, so that it vanishes with them and the last rounds are Newton's. */
const DAMPING = { first: 0.1, least: 1e-4, floor: 1e-15 };

const TRIES_FOR_A_STEP = 6;
const SLOW_ROUNDS = 3;

/**
 * Goes on to the limit of rounding, because at a double root the unknowns are only as exact as the square root of the
 * residual. Gives up when the error has stopped falling.
 */
export function descend(problem: LeastSquaresProblem, rounds = 80): void {
  let damping = DAMPING.first;
  for (let round = 0, slowRounds = 0; round < rounds && slowRounds < SLOW_ROUNDS; round++) {
    const error = problem.linearise();
    if (!(error > ROUNDING_ERROR)) return;
    for (let tries = 1; ; tries++) {
      problem.equations.solve(damping * Math.sqrt(error) + DAMPING.floor);
      const reached = problem.takeStep();
      if (reached < error) {
        damping = Math.max(damping / 5, DAMPING.least);
        slowRounds = reached > 0.9 * error ? slowRounds + 1 : 0;
        break;
      }
      problem.undoStep();
      if (tries === TRIES_FOR_A_STEP || error < NEARLY_ROUNDING_ERROR) return;
      damping *= 8;
    }
  }
}
