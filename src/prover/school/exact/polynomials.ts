/** Division and roots of the checker's polynomials. Nothing here is trusted: the checker multiplies back. */
import { nearFraction } from '../../../algebra/approximate.js';
import { rational } from '../../../algebra/rational.js';
import { squareRootOf } from '../../../checker/school/roots.js';
import { exponentIn, Quotient, Sum, type Atom } from '../../../checker/school/symbolic.js';
import { numberOf } from '../forms.js';

const { ZERO, ONE } = Quotient;

export const variablesIn = (value: Quotient | Sum): Atom[] => value.atoms.filter(atom => !atom.isConstant);

/** The lowest power first. */
export function coefficientsOf(sum: Sum, atom: Atom): Quotient[] {
  const degree = Math.max(0, ...sum.terms.map(({ powers }) => exponentIn(powers, atom)));
  return Array.from({ length: degree + 1 }, (_, n) => {
    const terms = sum.terms.filter(({ powers }) => exponentIn(powers, atom) === n);
    return Quotient.of(Sum.of(terms).without(n > 0 ? [[atom, n]] : []));
  });
}

export const polynomialOf = (coefficients: readonly Quotient[], at: Quotient): Quotient =>
  coefficients.reduceRight((total, coefficient) => total.times(at).plus(coefficient), ZERO);

export function longDivision(
  dividend: readonly Quotient[],
  divisor: readonly Quotient[]
): { quotient: Quotient[]; remainder: Quotient[] } {
  const remainder = [...dividend];
  const quotient: Quotient[] = [];
  for (let shift = dividend.length - divisor.length; shift >= 0; shift--) {
    quotient[shift] = cancelled(remainder[shift + divisor.length - 1].over(divisor[divisor.length - 1]));
    divisor.forEach((part, n) => (remainder[shift + n] = remainder[shift + n].minus(part.times(quotient[shift]))));
  }
  return { quotient, remainder: remainder.slice(0, divisor.length - 1) };
}

/** The quotient, if no variable is left in its denominator. */
export function exactQuotient(dividend: Sum, divisor: Sum): Quotient | undefined {
  const [atom] = variablesIn(divisor);
  if (!atom) return Quotient.of(dividend, divisor);
  const { quotient, remainder } = longDivision(coefficientsOf(dividend, atom), coefficientsOf(divisor, atom));
  if (!remainder.every(part => part.isZero) || quotient.some(({ bottom }) => variablesIn(bottom).length > 0)) {
    return undefined;
  }
  return polynomialOf(quotient, Quotient.atom(atom));
}

/** With the top divided by the bottom, or the bottom by the top, where that leaves no remainder. */
export function cancelled(value: Quotient): Quotient {
  const { top, bottom } = value;
  if (bottom.terms.length === 1) return value;
  const ratio = Quotient.constant(top.terms[0].coefficient.div(bottom.terms[0].coefficient));
  if (value.equals(ratio)) return ratio;
  if (variablesIn(bottom).length === 0) return value;
  const reciprocal = (): Quotient | undefined => {
    const inverse = variablesIn(top).length > 0 ? exactQuotient(bottom, top) : undefined;
    return inverse && ONE.over(inverse);
  };
  return exactQuotient(top, bottom) ?? reciprocal() ?? value;
}

export const approximately = (constant: Quotient): number => numberOf(constant.expression);

function quadraticRoots([c, b, a]: readonly Quotient[]): Quotient[] {
  const middle = b.over(a).times(Quotient.constant(rational(-1, 2)));
  const square = cancelled(middle.times(middle).minus(c.over(a)));
  if (!square.isZero && !(approximately(square) > 0)) return [];
  return [middle.plus(squareRootOf(square)), middle.minus(squareRootOf(square))];
}

/** The real roots that school algebra finds, of a polynomial with constant coefficients. One of them is `near`. */
export function rootsOf(coefficients: readonly Quotient[], near: number): Quotient[] {
  const [constant, ...higher] = coefficients;
  if (higher.length === 0) return [];
  if (constant.isZero) return [ZERO, ...rootsOf(higher, near)];
  if (higher.length === 1) return [constant.negated().over(higher[0])];
  if (higher.length === 2) return quadraticRoots(coefficients);
  if (coefficients.every((coefficient, n) => n % 2 === 0 || coefficient.isZero)) {
    return rootsOf(
      coefficients.filter((_, n) => n % 2 === 0),
      near * near
    )
      .filter(square => approximately(square) > 0)
      .flatMap(square => [squareRootOf(square), squareRootOf(square).negated()]);
  }
  const fraction = nearFraction(near, 1000);
  const root = fraction && Quotient.constant(rational(...fraction));
  return root && polynomialOf(coefficients, root).isZero ? [root] : [];
}

/** The value with some of its atoms replaced. */
export function replaced(value: Quotient, replace: (atom: Atom) => Quotient): Quotient {
  const [top, bottom] = [value.top, value.bottom].map(({ terms }) =>
    terms
      .map(({ coefficient, powers }) =>
        powers.reduce((product, [atom, n]) => product.times(replace(atom).raised(n)), Quotient.constant(coefficient))
      )
      .reduce((total, term) => total.plus(term), ZERO)
  );
  return top.over(bottom);
}
