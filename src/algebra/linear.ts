import { isZero, rational, type Rational } from './rational.js';

/** A sum of named unknowns with exact coefficients, none of them zero. */
export type LinearForm = ReadonlyMap<string, Rational>;

const ONE = rational(1);

export const unknown = (name: string): LinearForm => new Map([[name, ONE]]);

export function combination(terms: Iterable<readonly [Rational | number, LinearForm]>): LinearForm {
  const total = new Map<string, Rational>();
  for (const [weight, form] of terms) {
    for (const [name, coefficient] of form) {
      const term = weight === 1 ? coefficient : weight === -1 ? coefficient.neg() : coefficient.mul(weight);
      const sum = total.get(name)?.add(term) ?? term;
      if (isZero(sum)) total.delete(name);
      else total.set(name, sum);
    }
  }
  return total;
}

export const times = (weight: Rational | number, form: LinearForm): LinearForm => combination([[weight, form]]);

export const plus = (...forms: LinearForm[]): LinearForm => combination(forms.map(form => [1, form]));

export const minus = (a: LinearForm, b: LinearForm): LinearForm =>
  combination([
    [1, a],
    [-1, b]
  ]);

/** The least whole number that makes each of the values whole. */
export function commonDenominator(values: Iterable<Rational>): Rational {
  let multiple = ONE;
  for (const value of values) multiple = multiple.mul(value.mul(multiple).d);
  return multiple;
}
