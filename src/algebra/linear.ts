import { isInteger, isZero, rational, type Rational } from './rational.js';

/** A sum of named unknowns with exact coefficients, none of them zero. */
export type LinearForm = ReadonlyMap<string, Rational>;

const ONE = rational(1);
const MINUS_ONE = rational(-1);

export const unknown = (name: string): LinearForm => new Map<string, Rational>().set(name, ONE);

/** Nearly all coefficients are 1 or −1, which need no arithmetic. */
const negated = (a: Rational): Rational => (a === ONE ? MINUS_ONE : a === MINUS_ONE ? ONE : a.neg());

function product(weight: Rational | number, a: Rational): Rational {
  if (weight === 1 || weight === ONE) return a;
  return weight === -1 || weight === MINUS_ONE ? negated(a) : a.mul(weight);
}

function addTo(total: Map<string, Rational>, weight: Rational | number, form: LinearForm): Map<string, Rational> {
  form.forEach((coefficient, name) => {
    const before = total.get(name);
    const term = product(weight, coefficient);
    const cancels = (before === ONE && term === MINUS_ONE) || (before === MINUS_ONE && term === ONE);
    const sum = cancels ? undefined : (before?.add(term) ?? term);
    if (!sum || isZero(sum)) total.delete(name);
    else total.set(name, sum);
  });
  return total;
}

export function combination(terms: Iterable<readonly [Rational | number, LinearForm]>): LinearForm {
  const total = new Map<string, Rational>();
  for (const [weight, form] of terms) addTo(total, weight, form);
  return total;
}

export const times = (weight: Rational | number, form: LinearForm): LinearForm => addTo(new Map(), weight, form);

export const plus = (...forms: LinearForm[]): LinearForm => combination(forms.map(form => [1, form]));

export const minus = (a: LinearForm, b: LinearForm): LinearForm => addTo(addTo(new Map(), 1, a), -1, b);

/** The least whole number that makes each of the values whole. */
export function commonDenominator(values: Iterable<Rational>): Rational {
  let multiple = ONE;
  for (const value of values) if (!isInteger(value)) multiple = multiple.mul(value.mul(multiple).d);
  return multiple;
}
