/** Sines and cosines, reduced by the symmetries of the circle, the familiar values and the addition formulas. */
import { isInteger, modulo, rational, type Rational } from '../../algebra/rational.js';
import { functionAtom, isUnsignedAngle, PI_ATOM } from './atoms.js';
import { rootOfWhole, squareRootOf } from './roots.js';
import { Quotient, Sum, type Atom, type Monomial } from './symbolic.js';

export interface Rotation {
  readonly cos: Quotient;
  readonly sin: Quotient;
}

const { ONE, ZERO } = Quotient;
const over = (value: Quotient, divisor: number): Quotient => value.over(Quotient.constant(divisor));

/** A multiple of an arc sine beyond this is left as it is. */
const LARGEST_MULTIPLE = 6;

const composed = (a: Rotation, b: Rotation): Rotation => ({
  cos: a.cos.times(b.cos).minus(a.sin.times(b.sin)),
  sin: a.sin.times(b.cos).plus(a.cos.times(b.sin))
});

const reversed = ({ cos, sin }: Rotation): Rotation => ({ cos, sin: sin.negated() });

/** The two as atoms, with cos² = 1 − sin². */
function unfamiliar(angle: Quotient, isAcute: boolean): Rotation {
  const isUnsigned = angle.atoms.some(atom => isUnsignedAngle(atom.expression) && angle.equals(Quotient.atom(atom)));
  const sin = Quotient.atom(functionAtom('sin', angle, isAcute || isUnsigned));
  const square = ONE.minus(sin.times(sin)).top;
  return { cos: Quotient.atom({ ...functionAtom('cos', angle, isAcute), square }), sin };
}

export const inRadians = (degrees: Rational): Quotient =>
  Quotient.atom(PI_ATOM).times(Quotient.constant(degrees.div(180)));

/** From 0° to 45°. */
function bySmallAngle(degrees: Rational): Rotation {
  if (degrees.equals(0)) return { cos: ONE, sin: ZERO };
  if (degrees.equals(30)) return { cos: over(rootOfWhole(3), 2), sin: over(ONE, 2) };
  if (degrees.equals(45)) return { cos: over(rootOfWhole(2), 2), sin: over(rootOfWhole(2), 2) };
  if (degrees.equals(15)) return composed(bySmallAngle(rational(45)), reversed(bySmallAngle(rational(30))));
  if (degrees.equals(36)) return composed(bySmallAngle(rational(18)), bySmallAngle(rational(18)));
  if (!degrees.equals(18)) return unfamiliar(inRadians(degrees), true);
  const sin = over(rootOfWhole(5).minus(ONE), 4);
  return { cos: squareRootOf(ONE.minus(sin.times(sin))), sin };
}

function byDegrees(degrees: Rational): Rotation {
  const reduced = modulo(degrees, 360);
  if (reduced.compare(45) <= 0) return bySmallAngle(reduced);
  const quarterTurn = { cos: ZERO, sin: ONE };
  if (reduced.compare(90) < 0) return composed(quarterTurn, reversed(bySmallAngle(rational(90).sub(reduced))));
  return composed(quarterTurn, byDegrees(reduced.sub(90)));
}

/** For an arc sine, arc cosine or arc tangent. */
function byInverse({ expression, argument }: Atom): Rotation | undefined {
  if (expression.kind !== 'unary' || !argument) return undefined;
  const square = argument.times(argument);
  if (expression.op === 'asin') return { cos: squareRootOf(ONE.minus(square)), sin: argument };
  if (expression.op === 'acos') return { cos: argument, sin: squareRootOf(ONE.minus(square)) };
  if (expression.op !== 'atan') return undefined;
  const hypotenuse = squareRootOf(ONE.plus(square));
  return { cos: ONE.over(hypotenuse), sin: argument.over(hypotenuse) };
}

/** For one term of an angle, if its sine and cosine can be written without it. */
function byTerm({ coefficient, powers }: Monomial): Rotation | undefined {
  if (powers.length !== 1 || powers[0][1] !== 1) return undefined;
  const [[atom]] = powers;
  if (atom.key === PI_ATOM.key) return byDegrees(coefficient.mul(180));
  const once = isInteger(coefficient) && coefficient.n <= LARGEST_MULTIPLE ? byInverse(atom) : undefined;
  if (!once) return undefined;
  const multiple = Array.from({ length: Number(coefficient.n) }, () => once).reduce(composed);
  return coefficient.s < 0n ? reversed(multiple) : multiple;
}

export function rotationBy(angle: Quotient): Rotation {
  if (angle.bottom !== Sum.ONE) return unfamiliar(angle, false);
  let rotation: Rotation = { cos: ONE, sin: ZERO };
  const others: Monomial[] = [];
  for (const term of angle.top.terms) {
    const known = byTerm(term);
    if (known) rotation = composed(rotation, known);
    else others.push(term);
  }
  if (others.length === 0) return rotation;
  const rest = Quotient.of(Sum.of(others));
  const isNegated = others[0].coefficient.s < 0n;
  return composed(rotation, isNegated ? reversed(unfamiliar(rest.negated(), false)) : unfamiliar(rest, false));
}

export function trigonometric(op: 'sin' | 'cos' | 'tan', angle: Quotient): Quotient {
  const { cos, sin } = rotationBy(angle);
  return op === 'tan' ? sin.over(cos) : op === 'sin' ? sin : cos;
}
