/** The sign of a sum of lengths, areas and angles with constant coefficients, where its terms all agree. */
import { groupedBy } from '../../collections/maps.js';
import { certainSign } from '../../precise/enclosure.js';
import { Sum, type Monomial, type Powers } from './symbolic.js';

const variablePart = ({ powers }: Monomial): Powers => powers.filter(([atom]) => !atom.isConstant);

/** Each product of variables in the sum, with the constant that it is multiplied by. */
export function byVariables({ terms }: Sum): { readonly powers: Powers; readonly factor: Sum }[] {
  const groups = groupedBy(terms, term => JSON.stringify(variablePart(term).map(([atom, n]) => [atom.key, n])));
  return [...groups.values()].map(group => {
    const powers = variablePart(group[0]);
    return { powers, factor: Sum.of(group).without(powers) };
  });
}

/** 1 or −1 if the constant is certainly positive or negative, and else 0. */
export function signOfFactor(factor: Sum): number {
  const { rational } = factor;
  if (rational) return rational.compare(0);
  return certainSign(factor.expression) ?? 0;
}

/** 1 if the sum is never negative, −1 if it is never positive, and 0 if its terms do not show which. */
export function weakSignOf(sum: Sum): number {
  const signs = byVariables(sum).map(({ powers, factor }) =>
    powers.every(([atom, exponent]) => atom.isNeverNegative || exponent % 2 === 0) ? signOfFactor(factor) : 0
  );
  return signs.every(sign => sign === signs[0]) ? (signs[0] ?? 0) : 0;
}
