/** Values in the form that a teacher would leave them in. */
import { rational } from '../../../algebra/rational.js';
import { functionAtom } from '../../../checker/school/atoms.js';
import { NormalForms } from '../../../checker/school/normal-form.js';
import { squareRootOf } from '../../../checker/school/roots.js';
import { Quotient, type Atom } from '../../../checker/school/symbolic.js';
import { inRadians, trigonometric } from '../../../checker/school/trigonometry.js';
import { parts } from '../../../model/expression.js';
import { approximately, cancelled, coefficientsOf, replaced } from './polynomials.js';

const ratiosIn = (value: Quotient): number =>
  parts(value.expression).filter(e => e.kind === 'unary' && ['sin', 'cos', 'tan'].includes(e.op)).length;

/** The checker writes tan 55° as cos 35° / sin 35°. A reader wants it left as it is, unless it is a familiar number. */
export const formsAsWritten = (): NormalForms =>
  new NormalForms((op, angle) => {
    const value = trigonometric(op, angle);
    const isOfPentagon = angle.over(inRadians(rational(18))).rational?.d === 1n && !value.rational;
    return ratiosIn(value) === 0 && !isOfPentagon ? value : Quotient.atom(functionAtom(op, angle, false));
  });

const isSurd = ({ argument, expression }: Atom): boolean =>
  expression.kind === 'power' && Boolean(argument?.atoms.every(isSurd));

/** √(a + b) is √x ± √y, where x + y = a and 4xy = b², if those are fractions. */
function denested(atom: Atom): Quotient {
  const terms = atom.isConstant && isSurd(atom) ? (atom.square?.terms ?? []) : [];
  const whole = terms.find(({ powers }) => powers.length === 0);
  if (terms.length !== 2 || !whole || !atom.argument || whole.coefficient.s < 0n) return Quotient.atom(atom);
  const a = Quotient.constant(whole.coefficient);
  const b = atom.argument.minus(a);
  const square = a.times(a).minus(b.times(b));
  const gap = (square.rational?.compare(0) ?? 0) > 0 ? squareRootOf(square) : undefined;
  if (!gap?.rational) return Quotient.atom(atom);
  const [x, y] = [a.plus(gap), a.minus(gap)].map(twice => squareRootOf(twice.times(Quotient.constant(rational(1, 2)))));
  return approximately(b) > 0 ? x.plus(y) : x.minus(y);
}

/** Multiplies above and below by conjugates, the outermost root first, until no root of a number is below. */
function rationalised(value: Quotient): Quotient {
  const { top, bottom } = value;
  if (!bottom.atoms.every(isSurd)) return value;
  const [root] = bottom.atoms.toSorted((a, b) => b.key.length - a.key.length);
  if (!root) return value;
  const [rest, factor] = coefficientsOf(bottom, root);
  const conjugate = rest.minus(factor.times(Quotient.atom(root))).top;
  const below = bottom.times(conjugate);
  return below.isZero ? value : rationalised(Quotient.of(top.times(conjugate), below));
}

const isNested = (value: Quotient): boolean => value.atoms.some(({ square }) => square && !square.rational);

const tidied = (value: Quotient): Quotient =>
  rationalised(cancelled(isNested(value) ? replaced(value, denested) : value));

export function simplified(value: Quotient): Quotient {
  if (value.rational) return value;
  // Several sines and cosines may cancel, or come to a surd together.
  const reduced = ratiosIn(value) > 1 ? tidied(new NormalForms().of(value.expression)) : undefined;
  return reduced && ratiosIn(reduced) === 0 && !isNested(reduced) ? reduced : tidied(value);
}
