/** A polynomial or a quotient, written as a pupil would: 2x + 10, 180° − ∠B, (1 + √5) / 2. */
import { commonDenominator } from '../../../algebra/linear.js';
import { isInteger, rational, type Rational } from '../../../algebra/rational.js';
import { PI_ATOM } from '../../../checker/school/atoms.js';
import { contentOf } from '../../../checker/school/roots.js';
import { exponentIn, Quotient, Sum, type Atom, type Monomial } from '../../../checker/school/symbolic.js';
import {
  add,
  constant,
  degrees,
  divide,
  inDegrees,
  negate,
  NUMBER_PI,
  power,
  product,
  squareRoot,
  subtract,
  ZERO,
  type Expression
} from '../../../model/expression.js';
import { approximately } from './polynomials.js';

export interface Manner {
  /** Whether π stands for 180°. */
  readonly isAngle: boolean;
  /** Whether a fraction that has a short decimal is written as that. */
  readonly decimals: boolean;
}

const LONGEST_DECIMAL = 10n ** 6n;

const isDecimal = (value: Rational, { decimals }: Manner): boolean =>
  decimals && !isInteger(value) && LONGEST_DECIMAL % value.d === 0n;

function writtenAtom({ key, expression, argument }: Atom, manner: Manner): Expression {
  if (key === PI_ATOM.key) return NUMBER_PI;
  if (!argument || (expression.kind !== 'unary' && expression.kind !== 'power')) return expression;
  const isAngle = expression.kind === 'unary' && ['sin', 'cos', 'tan'].includes(expression.op);
  return { ...expression, of: written(argument, { ...manner, isAngle }) };
}

/** The term without its sign. */
function writtenTerm({ coefficient, powers }: Monomial, manner: Manner): Expression {
  const size = coefficient.abs();
  const radicand = powers.reduce((all, [{ square }]) => all.mul(square?.rational ?? 1), rational(1));
  const others = powers.filter(([{ square }]) => !square?.rational);
  // The checker takes every square factor out of a root, which would turn √73.89 into √7389 / 10.
  const [[first] = []] = others;
  const isUnderRoot = others.length === 1 && first?.isConstant && first.square?.atoms.some(({ square }) => !square);
  if (isUnderRoot && first.square && (!size.equals(1) || !radicand.equals(1))) {
    return squareRoot(written(Quotient.of(first.square.scaled(size.mul(size).mul(radicand))), manner));
  }
  const factors = [
    ...(radicand.equals(1) ? [] : [squareRoot(constant(radicand))]),
    ...others
      .toSorted(([a], [b]) => Number(b.isConstant) - Number(a.isConstant))
      .map(([atom, n]) => power(writtenAtom(atom, manner), n))
  ];
  if (isDecimal(size, manner)) return product(constant(size), ...factors);
  return factors.length === 0 ? constant(size) : divide(product(constant(size.n), ...factors), constant(size.d));
}

const degreeOf = ({ powers }: Monomial): number =>
  powers.reduce((degree, [atom, n]) => degree + (atom.isConstant ? 0 : n), 0);

interface Signed {
  readonly isNegative: boolean;
  readonly size: Expression;
}

/** It starts with a positive term if there is one. */
function joined(terms: readonly Signed[]): Expression {
  const lead = terms.find(({ isNegative }) => !isNegative) ?? terms[0];
  if (!lead) return ZERO;
  return terms
    .filter(term => term !== lead)
    .reduce(
      (total, { isNegative, size }): Expression =>
        total.kind === 'number' && size.kind === 'number'
          ? (isNegative ? subtract : add)(total, size)
          : { kind: 'binary', op: isNegative ? 'subtract' : 'add', left: total, right: size },
      lead.isNegative ? negate(lead.size) : lead.size
    );
}

function signedTerms({ terms }: Sum, manner: Manner): Signed[] {
  return terms
    .toSorted((a, b) => degreeOf(b) - degreeOf(a) || a.powers.length - b.powers.length)
    .map(term => ({ isNegative: term.coefficient.s < 0n, size: writtenTerm(term, manner) }));
}

function writtenSum(sum: Sum, manner: Manner): Expression {
  const inPi = manner.isAngle ? sum.terms.filter(({ powers }) => exponentIn(powers, PI_ATOM) === 1) : [];
  if (inPi.length > 0) {
    const rest = Sum.of(sum.terms.filter(term => !inPi.includes(term)));
    const amount = Sum.of(inPi)
      .without([[PI_ATOM, 1]])
      .scaled(rational(180));
    const { rational: fixed } = amount;
    const size = fixed ? degrees(fixed.abs()) : inDegrees(writtenSum(amount, { isAngle: false, decimals: true }));
    return joined([...signedTerms(rest, { ...manner, decimals: false }), { isNegative: (fixed?.s ?? 1n) < 0n, size }]);
  }
  const coefficients = sum.terms.map(({ coefficient }) => coefficient);
  const sharesDenominator = coefficients.length > 1 && coefficients.every(c => !isInteger(c) && !isDecimal(c, manner));
  const denominator = sharesDenominator ? commonDenominator(coefficients) : rational(1);
  return divide(joined(signedTerms(sum.scaled(denominator), manner)), constant(denominator));
}

export function written(value: Quotient, manner: Manner): Expression {
  // An angle that is a plain number of radians, as from the area of a sector, is written in degrees too.
  if (manner.isAngle && value.rational && !value.isZero) {
    return inDegrees(
      written(value.times(Quotient.constant(rational(180))).over(Quotient.atom(PI_ATOM)), { ...manner, isAngle: false })
    );
  }
  if (value.bottom === Sum.ONE) return writtenSum(value.top, manner);
  const bottom = Quotient.of(value.bottom);
  const isNegative = bottom.isConstant && approximately(bottom) < 0;
  const whole = commonDenominator([contentOf(value.top), contentOf(value.bottom)]);
  const scale = (manner.decimals ? rational(1) : whole).mul(isNegative ? -1 : 1);
  const below = writtenSum(value.bottom.scaled(scale), { ...manner, isAngle: false });
  return divide(writtenSum(value.top.scaled(scale), manner), below);
}
