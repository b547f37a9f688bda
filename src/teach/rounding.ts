/** A student who writes `BC = 6.88` for 12 sin 35° is right. */
import { valueOf } from '../figure/measure.js';
import { rationalValue, writtenDegrees, type Expression } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { toDegrees } from '../plane/angle.js';

const MOST_PLACES = 10;

/** The quantity, if the fact says that it equals a decimal to which its true value rounds. A whole number is exact. */
export function roundedQuantity({ is, values, not }: Fact, figure: Figure): Expression | undefined {
  if (is !== 'equation' || not || !values) return undefined;
  return values.find((quantity, side) => {
    const degrees = writtenDegrees(values[1 - side]);
    const typed = degrees ?? rationalValue(values[1 - side]);
    if (!typed) return false;
    const places = Array.from({ length: MOST_PLACES + 1 }, (_, i) => i).find(i => typed.mul(10 ** i).d === 1n);
    const value = valueOf(quantity, figure);
    const error = Math.abs((degrees ? toDegrees(value) : value) - typed.valueOf());
    return places !== undefined && places > 0 && error <= 0.5 * 10 ** -places;
  });
}
