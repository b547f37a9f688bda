/** The value of a `find`, in words. */
import { decimalText, isShortDecimal } from '../algebra/decimals.js';
import type { FoundValue, StatedValue } from '../prover/outcome.js';

const DIGITS = 5;

/** As many as the last line of a school solution has. */
const DIGITS_BESIDE_EXACT = 4;

const written = (value: number, isAngle: boolean, digits = DIGITS): string =>
  decimalText(value, digits) + (isAngle ? '°' : '');

/** The decimal to show beside an exact value, unless that would only repeat it. */
function decimalBeside({ exact, decimal: value }: StatedValue, isAngle: boolean): string | undefined {
  if (exact === null || isShortDecimal(value, DIGITS) || /^−?[\d.]+°?$/.test(exact)) return undefined;
  const wholeDigits = Math.min(15, Math.floor(Math.log10(Math.abs(value))) + 1);
  return written(value, isAngle, Math.max(DIGITS_BESIDE_EXACT, wholeDigits));
}

function statement(of: string, value: StatedValue, isAngle: boolean): string {
  if (value.varies) return `${of} varies`;
  if (value.exact === null) return `${of} ≈ ${written(value.decimal, isAngle)}`;
  const beside = decimalBeside(value, isAngle);
  return beside ? `${of} = ${value.exact} ≈ ${beside}` : `${of} = ${value.exact}`;
}

/** The sentence that goes under the headline of an exact value, if one is needed. */
export function approximationText(value: FoundValue): string | undefined {
  const beside = decimalBeside(value, value.isAngle);
  return beside && `${value.of} ≈ ${beside}.`;
}

export function otherValuesText({ of, isAngle, others = [] }: FoundValue): string {
  const statements = others.map(other => statement(of, other, isAngle)).join(', or ');
  if (others.length === 0) return '';
  return others.length === 1 ? `In another configuration ${statements}.` : `In other configurations ${statements}.`;
}

/** For a quantity with no exact value. If it varies, `elsewhere` has its values in other figures. */
export function valueMessage(value: FoundValue, elsewhere?: readonly number[]): string {
  const { isAngle } = value;
  if (elsewhere) {
    const all = (digits: number): string[] => [value.decimal, ...elsewhere].map(one => written(one, isAngle, digits));
    const [here, ...there] = all([4, 7, 10].find(digits => new Set(all(digits)).size > 1) ?? 15);
    return `It varies: ${value.of} is ${here} in this figure, but ${there.join(', ')} in others.`;
  }
  const own = statement(value.of, value, isAngle);
  return value.others
    ? `${own} in the configuration drawn, but no exact value was recognised. ${otherValuesText(value)}`
    : `${own} in every figure tried, but no exact value was recognised.`;
}
