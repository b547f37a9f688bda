/** What an equation can tell, judged in floating point. The exact working is done only for the solution that is kept. */
import { AGREES } from '../../plane/tolerances.js';
import type { NumericTerm } from './forms.js';

export type Values = (quantity: number) => number;

/** The coefficients of the powers of one quantity, the lowest first, and how large their terms are. */
export function polynomialIn(quantity: number, terms: readonly NumericTerm[], valueOf: Values): number[] {
  const coefficients = [0];
  const sizes = [0];
  for (const { coefficient, factors } of terms) {
    let term = coefficient;
    let degree = 0;
    for (const factor of factors) {
      if (factor === quantity) degree++;
      else term *= valueOf(factor);
    }
    while (coefficients.length <= degree) sizes[coefficients.push(0) - 1] = 0;
    coefficients[degree] += term;
    sizes[degree] += Math.abs(term);
  }
  const cleaned = coefficients.map((value, degree) => (Math.abs(value) > AGREES * sizes[degree] ? value : 0));
  while (cleaned.at(-1) === 0) cleaned.pop();
  return cleaned;
}

export function isMet(terms: readonly NumericTerm[], valueOf: Values): boolean {
  let total = 0;
  let size = 0;
  for (const { coefficient, factors } of terms) {
    let term = coefficient;
    for (const factor of factors) term *= valueOf(factor);
    total += term;
    size += Math.abs(term);
  }
  return Math.abs(total) <= (AGREES / 10) * size;
}

/** The highest degree of a term, where each quantity has a degree of its own. */
export function degreeOf(terms: readonly NumericTerm[], degreeOfQuantity: Values): number {
  let highest = 0;
  for (const { factors } of terms) {
    let degree = 0;
    for (const factor of factors) degree += degreeOfQuantity(factor);
    highest = Math.max(highest, degree);
  }
  return highest;
}

/** How fast the terms change with each quantity. */
export function gradientOf(terms: readonly NumericTerm[], valueOf: Values): Map<number, number> {
  const gradient = new Map<number, number>();
  for (const { coefficient, factors } of terms) {
    factors.forEach((factor, i) => {
      const slope = factors.reduce((product, other, k) => (k === i ? product : product * valueOf(other)), coefficient);
      gradient.set(factor, (gradient.get(factor) ?? 0) + slope);
    });
  }
  return gradient;
}
