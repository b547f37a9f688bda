/** One run of a tape in complex doubles, with random parameters and a random choice of each root. */
import { seededRandom } from '../../algebra/random.js';
import { minus, norm, over, plus, point, times, type Point } from '../../plane/point.js';
import { LAST_DIGIT, ROOT_STEP, SAMPLE_AGREEMENT, SAMPLE_NOISE } from '../../plane/tolerances.js';
import type { Operation, Tape, TapeValue } from './tape.js';

/** Fixed pseudo-random errors. Each sample is run twice, and the second run has these put in. */
const ERRORS = Float64Array.from({ length: 1021 }, seededRandom(1)).map(part => (2 * part - 1) * SAMPLE_NOISE);

/** A step of Newton's method for the monic polynomial with these lower coefficients, and the polynomial's value. */
function newtonStep(lower: readonly Point[], at: Point): { step: Point; value: Point } {
  let value = point(1, 0);
  let slope = point(0, 0);
  for (const c of lower.toReversed()) {
    slope = plus(times(slope, at), value);
    value = plus(times(value, at), c);
  }
  return { step: norm(slope) > 0 ? over(value, slope) : slope, value };
}

function rootNear(lower: readonly Point[], start: Point, scale: number): Point | undefined {
  let root = start;
  for (let i = 0; i < 60; i++) {
    const { step } = newtonStep(lower, root);
    root = minus(root, step);
    if (!(norm(step) > ROOT_STEP * scale + LAST_DIGIT * norm(root))) return root;
  }
  return undefined;
}

/** A step of a hash, with the constants of MurmurHash3's finaliser. */
function mix(state: number, input: number): number {
  const spread = Math.imul(state + input + 0x9e3779b9, 0x85ebca6b);
  const again = Math.imul(spread ^ (spread >>> 13), 0xc2b2ae35);
  return (again ^ (again >>> 16)) >>> 0;
}

export class Sample {
  /** For each value: the real and imaginary parts in the clean run, then in the noisy one. */
  #values = new Float64Array(0);
  #done = 0;

  /** With the same seed, a tape and an excerpt of it get the same values. */
  constructor(
    private readonly tape: Tape,
    private readonly seed: number
  ) {}

  valueOf(value: TapeValue): Point {
    this.#runUpTo(value);
    return point(this.#values[4 * value], this.#values[4 * value + 1]);
  }

  /** Whether the value is only rounding. One that comes from a division by zero is not zero. */
  isZero(value: TapeValue): boolean {
    return !this.isSignificant(value) && !Number.isNaN(this.#values[4 * value]);
  }

  /** Whether the value is more than rounding. */
  isSignificant(value: TapeValue): boolean {
    this.#runUpTo(value);
    const v = this.#values;
    const at = 4 * value;
    const error = Math.abs(v[at] - v[at + 2]) + Math.abs(v[at + 1] - v[at + 3]);
    return error < SAMPLE_AGREEMENT * (Math.abs(v[at]) + Math.abs(v[at + 1]));
  }

  #runUpTo(value: TapeValue): void {
    if (value < this.#done) return;
    if (4 * value >= this.#values.length) {
      const larger = new Float64Array(4 * (Math.min(2 * value, Math.ceil(1.25 * this.tape.length)) + 64));
      larger.set(this.#values);
      this.#values = larger;
    }
    for (; this.#done <= value; this.#done++) this.#run(this.tape[this.#done], 4 * this.#done);
  }

  #run(operation: Operation, at: number): void {
    const v = this.#values;
    switch (operation.op) {
      case 'negate':
      case 'solved':
        for (let k = 0; k < 4; k++) v[at + k] = (operation.op === 'negate' ? -1 : 1) * v[4 * operation.of + k];
        return;
      case 'add':
        for (let k = 0; k < 4; k++) v[at + k] = v[4 * operation.left + k] + v[4 * operation.right + k];
        return this.#disturb(at, 4 * operation.left);
      case 'multiply':
      case 'divide':
        for (let k = 0; k < 4; k += 2) {
          this.#multiply(at + k, 4 * operation.left + k, 4 * operation.right + k, operation.op === 'divide');
        }
        if (operation.op === 'divide' && !this.isSignificant(operation.right)) v.fill(NaN, at, at + 4);
        return this.#disturb(at, at);
      default: {
        const [clean, noisy = clean] = this.#fresh(operation);
        v.set([clean.x, clean.y, noisy.x, noisy.y], at);
        this.#disturb(at, at);
      }
    }
  }

  #multiply(at: number, a: number, b: number, inverts: boolean): void {
    const v = this.#values;
    const scale = inverts ? 1 / (v[b] * v[b] + v[b + 1] * v[b + 1]) : 1;
    const re = v[b] * scale;
    const im = (inverts ? -v[b + 1] : v[b + 1]) * scale;
    v[at] = v[a] * re - v[a + 1] * im;
    v[at + 1] = v[a] * im + v[a + 1] * re;
  }

  /** Puts into the noisy run an error in proportion to another value. */
  #disturb(at: number, like: number): void {
    const v = this.#values;
    const size = Math.abs(v[like]) + Math.abs(v[like + 1]);
    v[at + 2] += size * ERRORS[at % ERRORS.length];
    v[at + 3] += size * ERRORS[(at + 1) % ERRORS.length];
  }

  /** In [0, 1), and the same whenever it is asked for. */
  #random(id: number, index: number): number {
    return [this.seed, id, index, 0].reduce(mix, 0) / 2 ** 32;
  }

  #fresh(operation: Extract<Operation, { op: 'number' | 'parameter' | 'root' }>): Point[] {
    if (operation.op === 'number') return [point(operation.approximately, 0)];
    if (operation.op === 'parameter') {
      return [point(2 * this.#random(operation.id, 0) - 1, 2 * this.#random(operation.id, 1) - 1)];
    }
    const [clean, noisy] = [0, 2].map(k =>
      operation.coefficients.map(c => point(this.#values[4 * c + k], this.#values[4 * c + k + 1]))
    );
    const degree = clean.length;
    const centre = times(clean[degree - 1], point(-1 / degree, 0));
    const spread = norm(newtonStep(clean, centre).value) ** (1 / degree);
    const radius = degree > 2 ? Math.max(spread, norm(centre) / 4) : spread;
    for (let tries = 0; tries < 5; tries++) {
      const direction = 2 * Math.PI * this.#random(operation.id, tries);
      const root = rootNear(
        clean,
        plus(centre, point(radius * Math.cos(direction), radius * Math.sin(direction))),
        radius
      );
      if (root) return [root, rootNear(noisy, root, radius) ?? root];
    }
    // Newton's method wanders about a multiple root, which is known to half as many digits.
    return [centre, times(centre, point(1 + Math.sqrt(SAMPLE_NOISE), 0))];
  }
}
