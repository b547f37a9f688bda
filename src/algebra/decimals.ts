/** Measured numbers as decimals, for a reader. */

/** In a figure of ordinary size, whatever is smaller than this is rounding. */
const ROUNDING = 1e-10;

/** A number that agrees with a short decimal to this many digits is that decimal. */
const TRUSTED_DIGITS = 11;

const withMinusSign = (text: string): string => text.replace(/^-/, '−');

export const withoutRounding = (value: number): number => (Math.abs(value) < ROUNDING ? 0 : value);

/** To so many significant digits, with no trailing zeros. */
export const decimalText = (value: number, digits = 4): string =>
  withMinusSign(String(Number(value.toPrecision(digits))));

/** Whether so many digits say all that there is to say of the number. */
export const isShortDecimal = (value: number, digits: number): boolean =>
  decimalText(value, digits) === decimalText(value, TRUSTED_DIGITS);

/** With trailing zeros where they mean something: exactly 5 is written 5, and 5.0001 is written 5.000. */
export function measuredText(value: number, digits = 4): string {
  const measured = withoutRounding(value);
  const hasPlaces = Math.abs(measured) < 10 ** digits && !isShortDecimal(measured, digits);
  return hasPlaces ? withMinusSign(measured.toPrecision(digits)) : decimalText(measured, digits);
}

/** For a label: to so many decimal places, but a small number keeps two digits. */
export function numberText(value: number, places = 2): string {
  const measured = withoutRounding(value);
  return Math.abs(measured) < 0.1 ? decimalText(measured, 2) : withMinusSign(String(Number(measured.toFixed(places))));
}
