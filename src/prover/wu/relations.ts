/** Finds products of powers that are constant in size, from the logarithms of their values in samples. */
import { norm } from '../../plane/point.js';
import { DEPENDENT, NEARLY_WHOLE_EXPONENT } from '../../plane/tolerances.js';
import { simpleFraction } from '../../model/near-constant.js';
import type { Sampling } from './sampling.js';
import type { TapeValue } from './tape.js';

/** A whole exponent for each value. */
export type ConstantProduct = readonly number[];

/** Samples beyond the rank, so that no relation is an accident. */
const SPARE = 10;

function dot(u: Float64Array, v: Float64Array): number {
  let total = 0;
  for (let i = 0; i < u.length; i++) total += u[i] * v[i];
  return total;
}

function subtractFrom(u: Float64Array, factor: number, v: Float64Array): void {
  for (let i = 0; i < v.length; i++) u[i] -= factor * v[i];
}

function wholeNumbers(exponents: Float64Array): ConstantProduct | undefined {
  let multiple = 1;
  for (const exponent of exponents) {
    const scaled = exponent * multiple;
    if (Math.abs(scaled - Math.round(scaled)) > NEARLY_WHOLE_EXPONENT) {
      multiple *= Number(simpleFraction(Math.round(24 * scaled) / 24)?.d ?? 25);
    }
  }
  const whole = Array.from(exponents, exponent => Math.round(exponent * multiple));
  return multiple <= 24 && whole.every((n, i) => Math.abs(n - exponents[i] * multiple) < 0.02) ? whole : undefined;
}

/** Gram and Schmidt's process. Nothing, if the samples are too few for the rank. */
function relationsIn(columns: readonly (Float64Array | undefined)[]): (ConstantProduct | undefined)[] | undefined {
  const basis: { unit: Float64Array; exponents: Float64Array }[] = [];
  const relations: (ConstantProduct | undefined)[] = [];
  for (const [index, column] of columns.entries()) {
    relations.push(undefined);
    if (!column) continue;
    if (basis.length + SPARE > column.length) return undefined;
    const exponents = new Float64Array(columns.length).fill(1, index, index + 1);
    for (const earlier of basis) {
      const share = dot(column, earlier.unit);
      subtractFrom(column, share, earlier.unit);
      subtractFrom(exponents, share, earlier.exponents);
    }
    const size = Math.sqrt(dot(column, column));
    if (size < DEPENDENT) relations[index] = wholeNumbers(exponents);
    else {
      basis.push({
        unit: column.map(entry => entry / size),
        exponents: exponents.slice(0, index + 1).map(entry => entry / size)
      });
    }
  }
  return relations;
}

/**
 * For each value that is a product of powers of earlier ones, the relation that says so. Earlier ones are preferred.
 * Components on which `within` vanishes are left out of account.
 */
export function relationsAmong(
  values: readonly TapeValue[],
  field: Sampling,
  within?: TapeValue
): (ConstantProduct | undefined)[] {
  const rows: number[][] = [];
  const survey = field.survey(within === undefined ? values : [...values, within]);
  for (let count = Math.min(values.length + SPARE, 40), drawn = 0; ; count = Math.ceil(1.6 * count)) {
    for (; rows.length < count && drawn < 10 * count; drawn++) {
      const [sample, places] = survey.next().value;
      const row = places.map(place => (sample.isSignificant(place) ? Math.log(norm(sample.valueOf(place))) : NaN));
      if (!Number.isNaN(row[values.length] ?? 0)) rows.push(row);
    }
    const columns = values.map((_, i) => {
      const mean = rows.reduce((total, row) => total + row[i], 0) / rows.length;
      return Number.isNaN(mean) ? undefined : new Float64Array(rows.map(row => row[i] - mean));
    });
    const relations = relationsIn(columns);
    if (relations) return relations;
    if (rows.length < count) break;
  }
  return [];
}

export const combined = (p: ConstantProduct, q: ConstantProduct, sign = 1): ConstantProduct =>
  p.map((n, i) => n + sign * q[i]);

/** The relations, together with the square roots of those of their products that are squares. */
export function withSquareRoots(relations: readonly ConstantProduct[]): ConstantProduct[] {
  const pivots = new Map<number, ConstantProduct>();
  const roots: ConstantProduct[] = [];
  for (let rest of relations) {
    while (rest.some(n => n !== 0)) {
      const odd = rest.findLastIndex(n => n % 2 !== 0);
      const pivot = pivots.get(odd);
      if (odd < 0) {
        rest = rest.map(n => n / 2);
        roots.push(rest);
      } else if (pivot) rest = combined(rest, pivot, -Math.sign(rest[odd] * pivot[odd]));
      else {
        pivots.set(odd, rest);
        break;
      }
    }
  }
  return [...relations, ...roots];
}
