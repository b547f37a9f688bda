/** One run of a tape in complex doubles, with random parameters and a random choice of each root. */
import type { Random } from '../../algebra/random.js';
import { minus, norm, over, plus, point, times, type Point } from '../../plane/point.js';
import type { Operation, Tape, Value } from './tape.js';

/** The tape is run twice, once with errors of this size put in. What the two runs disagree on is only rounding. */
const NOISE = 1e-14;
const AGREEMENT = 1e-3;

/** A step of Newton's method for the monic polynomial with these lower coefficients, and the polynomial's value. */
function newtonStep(lower: readonly Point[], at: Point): { step: Point; value: Point } {
  let [value, slope] = [point(1, 0), point(0, 0)];
  for (const c of lower.toReversed()) [value, slope] = [plus(times(value, at), c), plus(times(slope, at), value)];
  return { step: norm(slope) > 0 ? over(value, slope) : slope, value };
}

function rootNear(lower: readonly Point[], start: Point, scale: number): Point | undefined {
  let root = start;
  for (let i = 0; i < 60; i++) {
    const { step } = newtonStep(lower, root);
    root = minus(root, step);
    if (!(norm(step) > 1e-10 * scale + 1e-15 * norm(root))) return root;
  }
  return undefined;
}

export class Sample {
  /** For each value: the real and imaginary parts in the clean run, then in the noisy one. */
  #values = new Float64Array(0);
  #done = 0;

  constructor(
    private readonly tape: Tape,
    private readonly random: Random
  ) {}

  valueOf(value: Value): Point {
    this.#reach(value);
    return point(this.#values[4 * value], this.#values[4 * value + 1]);
  }

  /** Whether the value is more than rounding: so neither zero, nor made from a division by zero. */
  isSignificant(value: Value): boolean {
    this.#reach(value);
    const [v, at] = [this.#values, 4 * value];
    const error = Math.abs(v[at] - v[at + 2]) + Math.abs(v[at + 1] - v[at + 3]);
    return error < AGREEMENT * (Math.abs(v[at]) + Math.abs(v[at + 1]));
  }

  #reach(value: Value): void {
    if (4 * value >= this.#values.length) {
      const larger = new Float64Array(5 * value + 4096);
      larger.set(this.#values);
      this.#values = larger;
    }
    for (; this.#done <= value; this.#done++) this.#run(this.tape[this.#done], 4 * this.#done);
  }

  #run(operation: Operation, at: number): void {
    const v = this.#values;
    let size: number;
    if ('left' in operation) {
      const [a, b] = [4 * operation.left, 4 * operation.right];
      for (let k = 0; k < 4; k += 2) {
        const [p, q, r, s] = [v[a + k], v[a + k + 1], v[b + k], v[b + k + 1]];
        const square = r * r + s * s;
        v[at + k] =
          operation.op === 'add' ? p + r : operation.op === 'multiply' ? p * r - q * s : (p * r + q * s) / square;
        v[at + k + 1] =
          operation.op === 'add' ? q + s : operation.op === 'multiply' ? p * s + q * r : (q * r - p * s) / square;
      }
      const source = operation.op === 'add' ? a : at;
      size = Math.abs(v[source]) + Math.abs(v[source + 1]);
    } else if ('of' in operation) {
      const sign = operation.op === 'negate' ? -1 : 1;
      for (let k = 0; k < 4; k++) v[at + k] = sign * v[4 * operation.of + k];
      return;
    } else {
      const [clean, noisy = clean] = this.#fresh(operation);
      v.set([clean.x, clean.y, noisy.x, noisy.y], at);
      size = norm(clean);
    }
    // Any two sequences with no pattern will do.
    v[at + 2] += NOISE * size * ((((at * at * 0.6180339887) % 1) - 0.5) * 2);
    v[at + 3] += NOISE * size * ((((at * at * 0.4142135624) % 1) - 0.5) * 2);
  }

  #fresh(operation: Extract<Operation, { op: 'number' | 'parameter' | 'root' }>): Point[] {
    if (operation.op === 'number') return [point(operation.approximately, 0)];
    if (operation.op === 'parameter') return [point(2 * this.random() - 1, 2 * this.random() - 1)];
    const [clean, noisy] = [0, 2].map(k =>
      operation.coefficients.map(c => point(this.#values[4 * c + k], this.#values[4 * c + k + 1]))
    );
    const degree = clean.length;
    const centre = times(clean[degree - 1], point(-1 / degree, 0));
    const spread = norm(newtonStep(clean, centre).value) ** (1 / degree);
    const radius = degree > 2 ? Math.max(spread, norm(centre) / 4) : spread;
    for (let tries = 0; tries < 5; tries++) {
      const direction = 2 * Math.PI * this.random();
      const root = rootNear(
        clean,
        plus(centre, point(radius * Math.cos(direction), radius * Math.sin(direction))),
        radius
      );
      if (root) return [root, rootNear(noisy, root, radius) ?? root];
    }
    // Newton's method wanders about a multiple root, which is known to half as many digits.
    return [centre, times(centre, point(1 + Math.sqrt(NOISE), 0))];
  }
}
