import * as complex from '../../../model/complex.js';
import {
  apply,
  constant,
  degrees,
  divide,
  inDegrees,
  multipleOfPi,
  multiply,
  ONE,
  PI,
  scalar,
  subtract
} from '../../../model/expression.js';
import type { Expression, Unary } from '../../../model/expression.js';
import { followed } from '../geometry/affine.js';
import { pointAtCoordinates } from '../geometry/transforms.js';
import { approximate } from '../meaning/constants.js';
import {
  absolute,
  amount,
  commonUnit,
  raised,
  realOf,
  refuseDirected,
  unknownAmount,
  type Amount
} from '../meaning/numbers.js';
import { ANGLE, sameUnit, UNITLESS } from '../meaning/units.js';
import type { EvaluationContext } from '../meaning/values.js';
import { fail } from '../mistake.js';
import { toAngle, toNumber, toPoint, toUnitless, type Builtin, type Overload } from './builtin.js';

type Formula = (x: Expression) => Expression;

const of =
  (op: Unary): Formula =>
  x =>
    apply(op, x);
const reciprocal: Formula = x => divide(ONE, x);

const ofAngle = (names: string[], what: string, formula: Formula, type: 'angle' | 'any angle' = 'angle'): Builtin => ({
  names,
  says: `The ${what} of an angle.`,
  method: [],
  overloads: [toUnitless({ v: type }, ({ v }) => amount(formula(v), UNITLESS))]
});

const arc = (names: string[], what: string, formula: Formula): Builtin => ({
  names,
  says: `The angle with this ${what}.`,
  method: [],
  overloads: [toAngle({ v: 'unitless' }, ({ v }) => amount(formula(realOf(v)), ANGLE))]
});

const ofNumber = (formula: (v: Amount) => Amount): Overload =>
  toNumber({ v: 'number' }, ({ v }) => {
    refuseDirected(v);
    return formula(v);
  });

function degreesIn(angle: Expression): Expression {
  const halfTurns = multipleOfPi(angle);
  return halfTurns ? constant(halfTurns.mul(180)) : divide(multiply(constant(180), angle), PI);
}

function parameter({ draft }: EvaluationContext, low: Amount, high: Amount, start?: Amount): Amount {
  const ranging = (first: string, second: string): string => `range from ${first} to ${second}`;
  const unit = commonUnit({ ...low, unit: commonUnit(low, high, ranging) }, start ?? low, ranging) ?? UNITLESS;
  const [min, max] = [approximate(low), approximate(high)];
  // Off centre, where a figure is less likely to be special.
  const value = start ? approximate(start) : min + 0.4 * (max - min);
  if (min >= max) fail('range', 'A range runs from the smaller value to the larger.');
  if (value < min || value > max) fail('range', 'The starting value is outside the range.');
  return amount(scalar(draft.scalar({ min, max, value, ...(sameUnit(unit, ANGLE) && { angle: true }) })), unit);
}

export const NUMBER_FUNCTIONS: readonly Builtin[] = [
  {
    names: ['parameter', 'slider'],
    says: 'A real number with a slider, in the unit of its bounds. A proof covers all its values.',
    overloads: [
      toNumber({ min: 'number', max: 'number' }, ({ min, max }, setting) => parameter(setting, min, max)),
      toNumber({ min: 'number', max: 'number', start: 'number' }, ({ min, max, start }, setting) =>
        parameter(setting, min, max, start)
      )
    ]
  },
  {
    names: ['real', 're'],
    says: 'The real part of a number; with no argument, a free real number.',
    method: [],
    overloads: [
      ofNumber(v => amount(v.value.re, v.unit)),
      toUnitless({}, (_, { draft }) => amount(scalar(draft.scalar()), UNITLESS))
    ]
  },
  {
    names: ['unknown'],
    says: 'A real number that the rules are to fix. It has no unit, and counts degrees where it stands in an angle.',
    overloads: [toNumber({}, (_, { draft }) => unknownAmount(draft.scalar()))]
  },
  {
    names: ['imaginary', 'im'],
    says: 'The imaginary part.',
    method: [],
    overloads: [ofNumber(v => amount(v.value.im, v.unit))]
  },
  {
    names: ['conjugate'],
    says: 'The complex conjugate.',
    method: [],
    overloads: [ofNumber(v => ({ kind: 'number', value: complex.conjugate(v.value), unit: v.unit }))]
  },
  { names: ['abs', 'module'], says: 'The modulus, in the same unit.', method: [], overloads: [ofNumber(absolute)] },
  { names: ['sqrt'], says: 'The square root: v^(1/2).', method: [], overloads: [ofNumber(v => raised(v, '1/2'))] },
  {
    names: ['unitless'],
    says: 'The number without its unit, for a formula whose units do not agree.',
    overloads: [ofNumber(({ value }) => ({ kind: 'number', value, unit: UNITLESS }))]
  },
  {
    names: ['to_point'],
    says: 'A complex distance as a point.',
    method: [],
    overloads: [
      toPoint({ z: 'distance' }, ({ z: { affine, value } }, { draft }) =>
        affine?.weight.equals(1) ? followed(draft, affine.anchor, affine.arrows) : pointAtCoordinates(draft, value)
      )
    ]
  },
  {
    names: ['degrees', 'deg'],
    says: 'An angle of so many degrees, or the degrees in an angle.',
    method: [],
    overloads: [
      toAngle({ v: 'unitless' }, ({ v }) => amount(inDegrees(realOf(v)), ANGLE)),
      toUnitless({ v: 'angle' }, ({ v }) => amount(degreesIn(v), UNITLESS))
    ]
  },
  {
    names: ['radians', 'rad'],
    says: 'An angle of so many radians, or the radians in an angle.',
    method: [],
    overloads: [
      toAngle({ v: 'unitless' }, ({ v }) => amount(realOf(v), ANGLE)),
      toUnitless({ v: 'angle' }, ({ v }) => amount(v, UNITLESS))
    ]
  },
  ofAngle(['sin'], 'sine', of('sin')),
  ofAngle(['cos'], 'cosine', of('cos')),
  ofAngle(['tan', 'tg'], 'tangent', of('tan'), 'any angle'),
  ofAngle(['cot', 'ctg'], 'cotangent', x => divide(apply('cos', x), apply('sin', x)), 'any angle'),
  ofAngle(['sec'], 'secant', x => reciprocal(apply('cos', x))),
  ofAngle(['csc'], 'cosecant', x => reciprocal(apply('sin', x))),
  arc(['asin', 'arcsin'], 'sine', of('asin')),
  arc(['acos', 'arccos'], 'cosine', of('acos')),
  arc(['atan', 'atg', 'arctan'], 'tangent', of('atan')),
  arc(['acot', 'actg'], 'cotangent, from 0° to 180°', x => subtract(degrees(90), apply('atan', x))),
  arc(['asec'], 'secant', x => apply('acos', reciprocal(x))),
  arc(['acsc'], 'cosecant', x => apply('asin', reciprocal(x)))
];
