/** Arithmetic of complex numbers with units. */
import { isInteger, rational } from '../../../algebra/rational.js';
import * as complex from '../../../model/complex.js';
import { isReal, real, type Complex } from '../../../model/complex.js';
import { add, apply, constant, divide, measure, multiply, ONE, PI, power, scalar } from '../../../model/expression.js';
import type { Expression } from '../../../model/expression.js';
import { affineMultiple, affineSum, arrowsOf, rationalOf, type Affine } from '../geometry/affine.js';
import { modulus } from '../geometry/transforms.js';
import { fail } from '../mistake.js';
import type { Operator } from '../text/tree.js';
import { ANGLE, DISTANCE, sameUnit, UNITLESS, unitName, unitPower, unitProduct, type Unit } from './units.js';

export interface Amount {
  readonly kind: 'number';
  readonly value: Complex;
  /** A literal's unit is open until it meets another. */
  readonly unit?: Unit;
  /** An angle that is known only modulo 180°. */
  readonly directed?: boolean;
  readonly affine?: Affine;
  /** The number is the sign of this, and so 0 where its own formula divides by zero. */
  readonly signOf?: Expression;
  /** It has an unknown in it, which has no unit of its own. */
  readonly unknown?: boolean;
}

export const amount = (value: Expression, unit?: Unit): Amount => ({ kind: 'number', value: real(value), unit });
export const unknownAmount = (id: string): Amount => ({ ...amount(scalar(id), UNITLESS), unknown: true });
export const sign = (of: Expression): Amount => ({ ...amount(divide(of, apply('abs', of)), UNITLESS), signOf: of });

/** All the expressions that the number holds. */
export function expressionsOf({ value, unit, affine }: Amount): Expression[] {
  const numbers = [value, ...(affine?.arrows.map(arrow => arrow.factor) ?? [])];
  return [
    ...numbers.flatMap(({ re, im }) => [re, im]),
    ...(unit ? [constant(unit.distance), constant(unit.angle)] : [])
  ];
}

export function refuseDirected({ directed }: Amount): void {
  if (!directed) return;
  const hint =
    'Add directed angles, take whole multiples or tangents, or equate them. For a size, use angle or signed_angle.';
  fail('directed-angle', 'A directed angle is known only modulo 180°, so this has no single value.', hint);
}

export function realOf(z: Complex): Expression {
  return isReal(z) ? z.re : fail('type', 'This needs a real number.', 'Take its real(…), imaginary(…) or abs(…).');
}

function conversionHint(u: Unit, v: Unit): string | undefined {
  const other = sameUnit(u, UNITLESS) ? v : sameUnit(v, UNITLESS) ? u : undefined;
  if (other && sameUnit(other, DISTANCE)) return 'dst(…) makes a distance of a number.';
  return other && sameUnit(other, ANGLE) ? '(…)° or rad(…) makes an angle of a number.' : undefined;
}

/** The unit that both have; `attempt` words what was tried with their names. */
export function commonUnit(a: Amount, b: Amount, attempt: (a: string, b: string) => string): Unit | undefined {
  if (a.unit && b.unit && !sameUnit(a.unit, b.unit)) {
    fail('unit', `Cannot ${attempt(unitName(a.unit), unitName(b.unit))}.`, conversionHint(a.unit, b.unit));
  }
  return a.unit ?? b.unit;
}

/** No angle of a figure is this many radians. */
const SURELY_DEGREES = 10;

/** Beside an angle a literal is in radians, as in Geo-AID, so a forgotten ° would silently say something else. */
export function refuseBareDegrees(a: Amount, b: Amount): void {
  const [literal, other] = a.unit ? [b, a] : [a, b];
  const size = !literal.unit && other.unit && sameUnit(other.unit, ANGLE) && rationalOf(literal.value)?.abs().valueOf();
  if (!size || size < SURELY_DEGREES) return;
  fail('unit', `${size} would be in radians here.`, `For degrees, write ${size}° or deg(${size}).`);
}

function unitOfSum(a: Amount, b: Amount, attempt: (a: string, b: string) => string): Unit | undefined {
  refuseBareDegrees(a, b);
  return commonUnit(a, b, attempt);
}

const MINUS_ONE = real(constant(-1));

export const negated = (a: Amount): Amount => ({
  ...a,
  value: complex.product(MINUS_ONE, a.value),
  affine: affineMultiple(a.affine, MINUS_ONE),
  signOf: a.signOf && apply('negate', a.signOf)
});

const plus = (a: Amount, b: Amount): Amount => ({
  kind: 'number',
  value: complex.sum(a.value, b.value),
  unit: unitOfSum(a, b, (first, second) => `add ${first} to ${second}`),
  directed: a.directed || b.directed,
  unknown: a.unknown || b.unknown,
  affine: affineSum(a.affine, b.affine)
});

const minus = (a: Amount, b: Amount): Amount => ({
  kind: 'number',
  value: complex.difference(a.value, b.value),
  unit: unitOfSum(a, b, (first, second) => `subtract ${second} from ${first}`),
  directed: a.directed || b.directed,
  unknown: a.unknown || b.unknown,
  affine: affineSum(a.affine, affineMultiple(b.affine, MINUS_ONE))
});

function times(a: Amount, b: Amount): Amount {
  const isWhole = ({ value }: Amount): boolean => rationalOf(value)?.d === 1n;
  if (!isWhole(b)) refuseDirected(a);
  if (!isWhole(a)) refuseDirected(b);
  return {
    kind: 'number',
    value: complex.product(a.value, b.value),
    unit: unitProduct(a.unit ?? UNITLESS, b.unit ?? UNITLESS),
    directed: a.directed || b.directed,
    unknown: a.unknown || b.unknown,
    affine:
      a.affine && b.affine
        ? undefined
        : a.affine
          ? affineMultiple(a.affine, b.value)
          : affineMultiple(b.affine, a.value)
  };
}

/** The quotient of two vectors is the same in all coordinates, and is written without them. */
function vectorQuotient(a: Amount, b: Amount): Complex | undefined {
  const [top, bottom] = [arrowsOf(a.affine), arrowsOf(b.affine)];
  if (top?.length !== 1 || bottom?.length !== 1) return undefined;
  const [[u], [v]] = [top, bottom];
  const im = divide(measure('cross', ...v.pair, ...u.pair), measure('squaredLength', ...v.pair));
  return complex.product(complex.quotient(u.factor, v.factor), { re: measure('ratio', ...u.pair, ...v.pair), im });
}

function over(a: Amount, b: Amount): Amount {
  [a, b].forEach(refuseDirected);
  return {
    kind: 'number',
    value: vectorQuotient(a, b) ?? complex.quotient(a.value, b.value),
    unit: unitProduct(a.unit ?? UNITLESS, unitPower(b.unit ?? UNITLESS, -1)),
    unknown: a.unknown || b.unknown,
    affine: b.affine ? undefined : affineMultiple(a.affine, complex.quotient(real(ONE), b.value))
  };
}

export const OPERATIONS: Readonly<Record<Operator, (a: Amount, b: Amount) => Amount>> = {
  '+': plus,
  '-': minus,
  '*': times,
  '/': over
};

/** From −π to π, by the tangent of its half. */
const argumentOf = (z: Complex): Expression =>
  isReal(z) ? PI : multiply(constant(2), apply('atan', divide(z.im, add(modulus(z), z.re))));

/** A fractional power is the principal one. */
export function raised(base: Amount, written: string): Amount {
  refuseDirected(base);
  const [exponent, z, exact] = [rational(written), base.value, rationalOf(base.value)];
  const result = (value: Complex): Amount => ({
    kind: 'number',
    value,
    unit: base.unit && unitPower(base.unit, exponent),
    unknown: base.unknown
  });
  if (exact?.equals(0) && exponent.s < 0n) fail('division-by-zero', 'This divides by zero.');
  if (isReal(z) && (isInteger(exponent) || !exact || exact.s > 0n)) return result(real(power(z.re, exponent)));
  if (!isInteger(exponent)) {
    const turn = complex.rotation(multiply(constant(exponent), argumentOf(z)));
    return result(complex.product(real(power(modulus(z), exponent)), turn));
  }
  const whole = complex.product(...Array.from({ length: Number(exponent.n) }, () => z));
  return result(exponent.s < 0n ? complex.quotient(real(ONE), whole) : whole);
}

export function absolute(a: Amount): Amount {
  const arrows = arrowsOf(a.affine);
  if (arrows?.length !== 1) return amount(modulus(a.value), a.unit);
  return amount(multiply(modulus(arrows[0].factor), measure('length', ...arrows[0].pair)), a.unit);
}
