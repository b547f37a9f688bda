/** Intervals whose ends are binary floating-point numbers of any chosen length, rounded outward. */
import { rational, type Rational } from '../rational.js';
import { IntervalArithmetic, type Edges, type Sign } from './arithmetic.js';
import {
  absolute,
  arctangentSeries,
  integerRoot,
  piSeries,
  roughLog2,
  SERIES_ERROR_BITS,
  sineSeries
} from './integers.js';

/** From low · 2^exponent to high · 2^exponent. */
export interface LongInterval {
  readonly low: bigint;
  readonly high: bigint;
  readonly exponent: number;
}

/** A tower of powers could pass any exponent. Past this one a result has no value. */
const LARGEST_EXPONENT = 2 ** 28;

const UNDEFINED: LongInterval = { low: 0n, high: 0n, exponent: NaN };
const ZERO: LongInterval = { low: 0n, high: 0n, exponent: -LARGEST_EXPONENT };

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);

/** The same interval in units of 2^exponent, rounded outward. A shift to the right rounds down. */
function inUnitsOf(exponent: number, a: LongInterval): LongInterval {
  if (exponent === a.exponent || Number.isNaN(a.exponent)) return a;
  const shift = BigInt(exponent - a.exponent);
  return { low: a.low >> shift, high: -(-a.high >> shift), exponent };
}

/** The two ends, as fractions. There must be a value. */
export function endsOf({ low, high, exponent }: LongInterval): [low: Rational, high: Rational] {
  if (low === 0n && high === 0n) return [rational(0), rational(0)];
  const unit = 1n << BigInt(Math.abs(exponent));
  const end = (n: bigint): Rational => (exponent < 0 ? rational(n, unit) : rational(n * unit));
  return [end(low), end(high)];
}

export class LongIntervals extends IntervalArithmetic<LongInterval> {
  readonly undefinedValue = UNDEFINED;
  /** The binary places to which series are summed. */
  readonly #places: number;
  #pi: LongInterval | undefined;

  /** `bits` is at least 64. */
  constructor(
    readonly bits: number,
    edges: Edges
  ) {
    super(edges);
    this.#places = bits + SERIES_ERROR_BITS;
  }

  number({ s, n, d }: Rational): LongInterval {
    const numerator = this.#rounded(s * n, s * n, 0);
    return d === 1n ? numerator : this.divide(numerator, this.#rounded(d, d, 0));
  }

  exactly(value: number): LongInterval {
    if (!Number.isFinite(value)) return UNDEFINED;
    let scaled = value;
    let exponent = 0;
    for (; !Number.isInteger(scaled); exponent -= 64) scaled *= 2 ** 64;
    return this.#rounded(BigInt(scaled), BigInt(scaled), exponent);
  }

  aroundZero(exponent: number): LongInterval {
    return this.#rounded(-1n, 1n, exponent);
  }

  pi(): LongInterval {
    this.#pi ??= this.#around(piSeries(BigInt(this.#places)), 0n);
    return this.#pi;
  }

  add(a: LongInterval, b: LongInterval): LongInterval {
    const exponent = Math.max(a.exponent, b.exponent);
    if (Number.isNaN(exponent)) return UNDEFINED;
    const p = inUnitsOf(exponent, a);
    const q = inUnitsOf(exponent, b);
    return this.#rounded(p.low + q.low, p.high + q.high, exponent);
  }

  negate({ low, high, exponent }: LongInterval): LongInterval {
    return { low: -high, high: -low, exponent };
  }

  multiply(a: LongInterval, b: LongInterval): LongInterval {
    const exponent = a.exponent + b.exponent;
    if (a === b) {
      const { low, high } = this.abs(a);
      return this.#rounded(low * low, high * high, exponent);
    }
    // With each end of `a`, the least product is with one end of `b` and the greatest with the other.
    const least = (n: bigint): bigint => n * (n < 0n ? b.high : b.low);
    const greatest = (n: bigint): bigint => n * (n < 0n ? b.low : b.high);
    return this.#rounded(smaller(least(a.low), least(a.high)), larger(greatest(a.low), greatest(a.high)), exponent);
  }

  divide(a: LongInterval, b: LongInterval): LongInterval {
    const sign = this.sign(b);
    if (!sign) return UNDEFINED;
    if (sign < 0) return this.divide(this.negate(a), this.negate(b));
    const shift = BigInt(this.bits);
    const roundedDown = (n: bigint): bigint => (n < 0n ? ((n << shift) + 1n) / b.low - 1n : (n << shift) / b.high);
    return this.#rounded(roundedDown(a.low), -roundedDown(-a.high), a.exponent - b.exponent - this.bits);
  }

  abs({ low, high, exponent }: LongInterval): LongInterval {
    return { low: larger(0n, larger(low, -high)), high: larger(-low, high), exponent };
  }

  sin(a: LongInterval): LongInterval {
    if (!this.isDefined(a)) return UNDEFINED;
    const anySine = this.aroundZero(0);
    if (this.magnitude(a) > this.bits) return anySine;
    const fullTurn = this.add(this.pi(), this.pi());
    const turns = inUnitsOf(0, this.add(this.divide(a, fullTurn), this.exactly(0.5))).low;
    const reduced = this.subtract(a, this.multiply(fullTurn, this.#rounded(turns, turns, 0)));
    return this.#summed(sineSeries, reduced) ?? anySine;
  }

  sign({ low, high, exponent }: LongInterval): Sign | undefined {
    if (low > 0n) return 1;
    if (high < 0n) return -1;
    return low === high && !Number.isNaN(exponent) ? 0 : undefined;
  }

  isNonnegative({ low, exponent }: LongInterval): boolean {
    return low >= 0n && !Number.isNaN(exponent);
  }

  middle({ low, high, exponent }: LongInterval): LongInterval {
    const middle = (low + high) >> 1n;
    return this.#rounded(middle, middle, exponent);
  }

  magnitude({ low, high, exponent }: LongInterval): number {
    return roughLog2(larger(-low, high)) + exponent;
  }

  protected rootOfNonnegative(a: LongInterval, degree: number): LongInterval {
    const exponent = Math.floor((a.exponent + this.bits) / degree) - this.bits;
    const { low, high } = inUnitsOf(exponent * degree, a);
    const above = high === 0n ? 0n : integerRoot(high - 1n, degree) + 1n;
    return this.#rounded(integerRoot(low, degree), above, exponent);
  }

  protected atanOfSmall(a: LongInterval): LongInterval {
    if (!this.isDefined(a)) return UNDEFINED;
    return this.#summed(arctangentSeries, a) ?? this.aroundZero(1);
  }

  /** The value of a function whose slope is at most 1. Nothing if the operand is too large for its series. */
  #summed(series: (x: bigint, bits: bigint) => bigint, a: LongInterval): LongInterval | undefined {
    if (this.sign(a) === 0) return ZERO;
    if (!(this.magnitude(a) <= 8)) return undefined;
    const places = BigInt(this.#places);
    const { low, high } = inUnitsOf(-this.#places, a);
    const middle = (low + high) >> 1n;
    return absolute(middle) > 4n << places ? undefined : this.#around(series(middle, places), high - middle);
  }

  /** The sum of a series, widened by its own error and by `radius`. */
  #around(sum: bigint, radius: bigint): LongInterval {
    const error = radius + (1n << BigInt(SERIES_ERROR_BITS));
    return this.#rounded(sum - error, sum + error, -this.#places);
  }

  /** Keeps the larger end about `bits` long, so that the exponent tells the size. */
  #rounded(low: bigint, high: bigint, exponent: number): LongInterval {
    if (Number.isNaN(exponent)) return UNDEFINED;
    const largest = larger(-low, high);
    if (largest === 0n) return ZERO;
    const unit = exponent + Math.ceil(roughLog2(largest)) - this.bits;
    return Math.abs(unit) < LARGEST_EXPONENT ? inUnitsOf(unit, { low, high, exponent }) : UNDEFINED;
  }
}
