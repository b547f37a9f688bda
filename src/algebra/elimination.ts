/** Elimination of a variable from two polynomials by successive pseudo-remainders. */
import { Polynomial } from './polynomial.js';
import type { Meter } from './tower/field.js';

/** A polynomial that is `times` a chosen one, wherever the other hypotheses hold. */
export interface PolynomialMultiple {
  readonly polynomial: Polynomial;
  readonly times: Polynomial;
}

/** A combination of the two of at most the given degree in the variable. The divisor must have a higher one. */
export function eliminate(
  dividend: PolynomialMultiple,
  divisor: PolynomialMultiple,
  variable: number,
  meter: Meter,
  degree = 0
): PolynomialMultiple {
  const product = (p: Polynomial, q: Polynomial): Polynomial => {
    meter(p.bulk * q.bulk);
    return p.multiply(q);
  };
  const lower = divisor.polynomial.coefficientsIn(variable);
  const initial = lower[lower.length - 1];
  let rest = dividend;
  for (;;) {
    const upper = rest.polynomial.coefficientsIn(variable);
    if (upper.length <= degree + 1) return rest;
    if (upper.length < lower.length) return eliminate(divisor, rest, variable, meter, degree);
    const lead = upper[upper.length - 1];
    const quotient = lead.divide(initial, meter);
    const shifted = product(quotient ?? lead, Polynomial.variable(variable).power(upper.length - lower.length));
    const [polynomial, times] = (['polynomial', 'times'] as const).map(part =>
      (quotient ? rest[part] : product(initial, rest[part])).subtract(product(shifted, divisor[part]))
    );
    rest = { polynomial, times };
  }
}
