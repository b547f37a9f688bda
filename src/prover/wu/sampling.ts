/**
 * The field in which the prover searches: it records each operation, and answers questions from numerical samples
 * of all the components of the system, real or not. It is quick but may err, so its steps are checked exactly.
 */

import { rational, type Rational } from '../../algebra/rational.js';
import type { Field } from '../../algebra/tower/field.js';
import { Obstacle } from './obstacle.js';
import { Sample } from './sample.js';
import { excerpt, type Operation, type TapeValue } from './tape.js';

const MOST_OPERATIONS = 100_000;
/** Operations in all the samples that are kept: 40 bytes each. */
const MOST_STORED = 4_000_000;
const BETWEEN_TICKS = 1024;
const MOST_SAMPLES = 40;
const MOST_SOUGHT = 600;
/** A component rarer than one sample in this many is out of reach. */
const MOST_MISSES = 10_000;

export class Sampling implements Field<TapeValue> {
  readonly tape: Operation[] = [];
  readonly #numbers = new Map<string, TapeValue>();
  readonly zero = this.number(rational(0));
  readonly #one = this.number(rational(1));
  readonly #excluded: TapeValue[] = [];
  #seed = 0;
  #samples: Sample[] = [];
  /** How many have been adjoined. */
  roots = 0;

  /** `tick` is called every few milliseconds. `samplingFactor` multiplies the number of samples. */
  constructor(
    private readonly tick: () => void = () => undefined,
    private readonly samplingFactor = 1
  ) {}

  /** Enough of them to meet every large component. */
  samples(): readonly Sample[] {
    const count = Math.min(
      this.samplingFactor * Math.min(3 + 12 * this.roots, MOST_SAMPLES),
      MOST_STORED / this.tape.length
    );
    const survey = this.#samples.length < count ? this.survey([]) : undefined;
    while (survey && this.#samples.length < count) {
      survey.next();
      this.#samples.push(new Sample(this.tape, this.#seed));
    }
    return this.#samples;
  }

  /** Endless further samples, which compute only what the values need. Each comes with the values' places in it. */
  *survey(wanted: readonly TapeValue[]): Generator<[Sample, TapeValue[]], never> {
    const draw = this.#sampler(wanted);
    for (let misses = 0; misses < MOST_MISSES; misses++) {
      const drawn = draw();
      if (!drawn) continue;
      misses = 0;
      yield drawn;
    }
    throw new Obstacle('the system has too many components');
  }

  /** Looks, on rare components too, for a sample where all the values vanish, or where not all do, and keeps it. */
  finds(values: readonly TapeValue[], vanishing: boolean): boolean {
    const isSought = (sample: Sample, places: readonly TapeValue[]): boolean =>
      places.every(place => sample.isZero(place)) === vanishing;
    if (this.samples().some(sample => isSought(sample, values))) return true;
    if (this.roots < 2) return false;
    const draw = this.#sampler(values);
    for (let i = this.samplingFactor * Math.min(6 * 2 ** this.roots, MOST_SOUGHT); i > 0; i--) {
      const drawn = draw();
      if (!drawn || !isSought(...drawn)) continue;
      this.#samples.push(new Sample(this.tape, this.#seed));
      return true;
    }
    return false;
  }

  /** Starts afresh, once the samples kept are no longer a fair choice. */
  resample(): void {
    this.#samples = [];
  }

  get excluded(): readonly TapeValue[] {
    return this.#excluded;
  }

  /** Takes back an exclusion. */
  include(nonzero: TapeValue): void {
    this.#excluded.splice(this.#excluded.lastIndexOf(nonzero), 1);
  }

  number(value: Rational): TapeValue {
    const key = value.toFraction();
    const found = this.#numbers.get(key) ?? this.#record({ op: 'number', value, approximately: value.valueOf() });
    this.#numbers.set(key, found);
    return found;
  }

  parameter(): TapeValue {
    return this.#record({ op: 'parameter', id: this.tape.length });
  }

  root(coefficients: readonly TapeValue[]): TapeValue {
    this.roots++;
    return this.#record({ op: 'root', id: this.tape.length, coefficients });
  }

  add(left: TapeValue, right: TapeValue): TapeValue {
    return left === this.zero ? right : right === this.zero ? left : this.#record({ op: 'add', left, right });
  }

  negate(of: TapeValue): TapeValue {
    return of === this.zero ? of : this.#record({ op: 'negate', of });
  }

  multiply(left: TapeValue, right: TapeValue): TapeValue {
    if (left === this.zero || right === this.#one) return left;
    return right === this.zero || left === this.#one ? right : this.#record({ op: 'multiply', left, right });
  }

  divide(left: TapeValue, right: TapeValue): TapeValue {
    return left === this.zero || right === this.#one ? left : this.#record({ op: 'divide', left, right });
  }

  isZero(value: TapeValue): boolean {
    return value === this.zero || !this.samples().some(sample => sample.isSignificant(value));
  }

  vanishes(value: TapeValue): boolean {
    return this.isZero(value);
  }

  exclude(nonzero: TapeValue): void {
    this.#excluded.push(nonzero);
    this.#samples = this.#samples.filter(sample => sample.isSignificant(nonzero));
  }

  simplify(values: readonly TapeValue[]): TapeValue[] {
    return values.map(of => this.#record({ op: 'solved', of }));
  }

  /** Each call of the result tries the next seed, and gives nothing if that lands on an excluded component. */
  #sampler(wanted: readonly TapeValue[]): () => [Sample, TapeValue[]] | undefined {
    const test = excerpt(this.#excluded, this.tape);
    const { tape, values } = excerpt(wanted, this.tape);
    test.values.sort((a, b) => a - b);
    return () => {
      this.tick();
      this.#seed++;
      const trial = new Sample(test.tape, this.#seed);
      return test.values.every(value => trial.isSignificant(value))
        ? [new Sample(tape, this.#seed), values]
        : undefined;
    };
  }

  #record(operation: Operation): TapeValue {
    if (this.tape.length === MOST_OPERATIONS) throw new Obstacle(`it takes more than ${MOST_OPERATIONS} operations`);
    if ((this.tape.length + 1) % BETWEEN_TICKS === 0) this.tick();
    return this.tape.push(operation) - 1;
  }
}
