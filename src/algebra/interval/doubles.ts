/** Intervals whose ends are doubles, rounded outward. They are quick, and good for some 15 digits. */
import type { Rational } from '../rational.js';
import { IntervalArithmetic, type Sign } from './arithmetic.js';

export interface DoubleInterval {
  readonly low: number;
  readonly high: number;
}

const UNDEFINED: DoubleInterval = { low: NaN, high: NaN };
const ZERO: DoubleInterval = { low: 0, high: 0 };

/** More than is lost when a product or a quotient underflows. Sums never do. */
const UNDERFLOW = 1e-300;

/** The language does not say how exact Math.sin and Math.atan are. Engines are within 2⁻⁵², and this allows 2⁻⁴⁸. */
const LIBRARY_ERROR = 2 ** -48;

/** Moves each end outward by `slack` and by at least one unit of its last place. An overflow has no value. */
function outward(low: number, high: number, slack = 0): DoubleInterval {
  if (!(high - low < Infinity)) return UNDEFINED;
  return {
    low: low - (Math.abs(low) * Number.EPSILON + slack),
    high: high + (Math.abs(high) * Number.EPSILON + slack)
  };
}

const hull = (p: number, q: number, r: number, s: number): DoubleInterval =>
  outward(Math.min(p, q, r, s), Math.max(p, q, r, s), UNDERFLOW);

const isZero = ({ low, high }: DoubleInterval): boolean => low === 0 && high === 0;

/** For a result that is known not to be negative, whatever rounding did. */
const cutAtZero = ({ low, high }: DoubleInterval): DoubleInterval => ({ low: Math.max(0, low), high });

export class DoubleIntervals extends IntervalArithmetic<DoubleInterval> {
  readonly undefinedValue = UNDEFINED;

  number({ s, n, d }: Rational): DoubleInterval {
    const whole = (integer: bigint): DoubleInterval => {
      const rounded = Number(integer);
      return Number.isSafeInteger(rounded) ? this.exactly(rounded) : outward(rounded, rounded);
    };
    return d === 1n ? whole(s * n) : this.divide(whole(s * n), whole(d));
  }

  exactly(value: number): DoubleInterval {
    return Number.isFinite(value) ? { low: value, high: value } : UNDEFINED;
  }

  aroundZero(exponent: number): DoubleInterval {
    return outward(-(2 ** exponent), 2 ** exponent, UNDERFLOW);
  }

  pi(): DoubleInterval {
    return outward(Math.PI, Math.PI);
  }

  add(a: DoubleInterval, b: DoubleInterval): DoubleInterval {
    return outward(a.low + b.low, a.high + b.high);
  }

  negate({ low, high }: DoubleInterval): DoubleInterval {
    return { low: -high, high: -low };
  }

  multiply(a: DoubleInterval, b: DoubleInterval): DoubleInterval {
    if (isZero(a) || isZero(b)) return Number.isNaN(a.low + b.low) ? UNDEFINED : ZERO;
    if (a !== b) return hull(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
    const { low, high } = this.abs(a);
    return cutAtZero(outward(low * low, high * high, UNDERFLOW));
  }

  divide(a: DoubleInterval, b: DoubleInterval): DoubleInterval {
    if (!this.sign(b)) return UNDEFINED;
    return isZero(a) ? ZERO : hull(a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high);
  }

  abs({ low, high }: DoubleInterval): DoubleInterval {
    return { low: Math.max(0, low, -high), high: Math.max(-low, high) };
  }

  /** The slope of the sine is at most 1, so it stays within the interval's width of its value at one end. */
  sin({ low, high }: DoubleInterval): DoubleInterval {
    const value = Math.sin(low);
    return outward(value, value, (high - low) * (1 + LIBRARY_ERROR) + LIBRARY_ERROR);
  }

  sign(a: DoubleInterval): Sign | undefined {
    if (a.low > 0) return 1;
    if (a.high < 0) return -1;
    return isZero(a) ? 0 : undefined;
  }

  isNonnegative({ low }: DoubleInterval): boolean {
    return low >= 0;
  }

  middle({ low, high }: DoubleInterval): DoubleInterval {
    return this.exactly((low + high) / 2);
  }

  magnitude({ low, high }: DoubleInterval): number {
    return Math.log2(Math.max(-low, high));
  }

  protected rootOfNonnegative({ low, high }: DoubleInterval, degree: number): DoubleInterval {
    if (degree === 2) return outward(Math.sqrt(low), Math.sqrt(high));
    // The exponent is itself rounded, which may change the root by 745 units of its last place.
    const error = 2 ** 8 * LIBRARY_ERROR;
    return outward(low ** (1 / degree) * (1 - error), high ** (1 / degree) * (1 + error));
  }

  protected atanOfSmall({ low, high }: DoubleInterval): DoubleInterval {
    return outward(Math.atan(low), Math.atan(high), LIBRARY_ERROR);
  }
}
