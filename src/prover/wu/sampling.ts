/**
 * The field in which the prover searches: it records each operation, and answers questions from numerical samples
 * of all the components of the system, real or not. It is quick and may err; the checker does neither.
 */
import { seededRandom } from '../../algebra/random.js';
import { rational, type Rational } from '../../algebra/rational.js';
import type { Field } from '../../algebra/tower/field.js';
import { Obstacle } from './obstacle.js';
import { Sample } from './sample.js';
import type { Operation, Value } from './tape.js';

const MOST_OPERATIONS = 200_000;
/** Operations in all the samples that are kept: 40 bytes each. */
const MOST_STORED = 6_000_000;
/** A component rarer than one sample in this many is out of reach. */
const MOST_MISSES = 3_000;

export class Sampling implements Field<Value> {
  readonly tape: Operation[] = [];
  readonly #numbers = new Map<string, Value>();
  readonly zero = this.number(rational(0));
  readonly #one = this.number(rational(1));
  readonly excluded: Value[] = [];
  readonly #random = seededRandom(5);
  #samples: Sample[] = [];
  #roots = 0;

  /** `tick` is called every few milliseconds. */
  constructor(private readonly tick: () => void = () => undefined) {}

  get hasRoots(): boolean {
    return this.#roots > 0;
  }

  /** By default, enough of them to meet every large component. */
  samples(count = Math.min(3 + 12 * this.#roots, 48)): Sample[] {
    if (count * this.tape.length > MOST_STORED) throw new Obstacle('the system is too large to sample');
    for (let misses = 0; this.#samples.length < count;) {
      this.tick();
      const sample = new Sample(this.tape, this.#random);
      if (this.excluded.every(value => sample.isSignificant(value))) [misses] = [0, this.#samples.push(sample)];
      else if (++misses > MOST_MISSES) throw new Obstacle('the system has too many components');
    }
    return this.#samples.slice(0, count);
  }

  number(value: Rational): Value {
    const key = value.toFraction();
    const found = this.#numbers.get(key) ?? this.#record({ op: 'number', value, approximately: value.valueOf() });
    this.#numbers.set(key, found);
    return found;
  }

  parameter(): Value {
    return this.#record({ op: 'parameter' });
  }

  root(coefficients: readonly Value[]): Value {
    this.#roots++;
    return this.#record({ op: 'root', coefficients });
  }

  add(left: Value, right: Value): Value {
    return left === this.zero ? right : right === this.zero ? left : this.#record({ op: 'add', left, right });
  }

  negate(of: Value): Value {
    return of === this.zero ? of : this.#record({ op: 'negate', of });
  }

  multiply(left: Value, right: Value): Value {
    if (left === this.zero || right === this.#one) return left;
    return right === this.zero || left === this.#one ? right : this.#record({ op: 'multiply', left, right });
  }

  divide(left: Value, right: Value): Value {
    return left === this.zero || right === this.#one ? left : this.#record({ op: 'divide', left, right });
  }

  isZero(value: Value): boolean {
    return value === this.zero || !this.samples().some(sample => sample.isSignificant(value));
  }

  exclude(nonzero: Value): void {
    this.excluded.push(nonzero);
    this.#samples = this.#samples.filter(sample => sample.isSignificant(nonzero));
  }

  simplify(values: readonly Value[]): Value[] {
    return values.map(of => this.#record({ op: 'solved', of }));
  }

  #record(operation: Operation): Value {
    if (this.tape.length === MOST_OPERATIONS) throw new Obstacle(`it takes more than ${MOST_OPERATIONS} operations`);
    if (this.tape.length % 1024 === 1023) this.tick();
    return this.tape.push(operation) - 1;
  }
}
