/** What a parameter of each type accepts, and what it makes of it. */
import type { Complex } from '../../../model/complex.js';
import { measure, type Expression } from '../../../model/expression.js';
import type { Pair, Triple } from '../../../model/fact.js';
import { rationalOf } from '../geometry/affine.js';
import type { ArcValue } from '../geometry/arcs.js';
import type { CircleValue } from '../geometry/circles.js';
import type { CurveValue } from '../geometry/incidence.js';
import { lineThrough, type LineValue } from '../geometry/lines.js';
import type { Transform } from '../geometry/transforms.js';
import { readAs } from './agreement.js';
import { showLine, showSegment } from './display.js';
import { amount, realOf, refuseDirected, type Amount } from './numbers.js';
import { ANGLE, DISTANCE, sameUnit, UNITLESS, type Unit } from './units.js';
import type { Collection, Region, Value } from './values.js';

export interface Types {
  point: string;
  pair: Pair;
  triple: Triple;
  points: readonly string[];
  line: LineValue;
  circle: CircleValue;
  curve: CurveValue;
  segment: Pair;
  arc: ArcValue;
  region: Required<Region>;
  transform: Transform;
  number: Amount;
  unitless: Complex;
  distance: Amount;
  angle: Expression;
  'any angle': Expression;
  count: number;
}
export type Type = keyof Types;

/** Converting a pair draws it, so the work is put off until every argument is known to fit. */
export type Conversion<T> = ((sparing: boolean) => T) | undefined;

const isPair = (value: Value): value is Collection => value.kind === 'collection' && value.points.length === 2;
const ends = ({ points }: Collection): Pair => [points[0], points[1]];

/** Where drawing is sparing, a pair shows as its segment unless it asks for more. */
function toLine(value: Value): Conversion<LineValue> {
  if (!isPair(value)) return value.kind === 'line' ? () => value : undefined;
  return sparing => {
    const [line, { setting }] = [lineThrough(ends(value)), value];
    if (setting) showLine(setting, line, setting.properties.lineType('type') ?? (sparing ? 'segment' : 'line'), true);
    return line;
  };
}

function toAmount(value: Value): Conversion<Amount> {
  if (value.kind === 'arc') return () => amount(value.size, ANGLE);
  if (!isPair(value)) return value.kind === 'number' ? () => value : undefined;
  return () => {
    if (value.setting) showSegment(value.setting, ends(value));
    return amount(measure('length', ...value.points), DISTANCE);
  };
}

function toUnit<T>(value: Value, unit: Unit, extract: (a: Amount) => T): Conversion<T> {
  const literal = unit.angle.equals(0) ? unit : UNITLESS;
  const given = value.kind === 'number' ? (value.unit ?? literal) : value.kind === 'arc' ? ANGLE : DISTANCE;
  const fitting = sameUnit(given, unit) ? value : value.kind === 'number' ? readAs(value, unit) : undefined;
  const convert = fitting && toAmount(fitting);
  return convert && (sparing => extract({ ...convert(sparing), unit }));
}

function sized(a: Amount): Expression {
  refuseDirected(a);
  return realOf(a.value);
}

function toRegion(value: Value): Conversion<Required<Region>> {
  if (value.kind !== 'region') return undefined;
  const { kind, area, perimeter } = value;
  return area && perimeter && (() => ({ kind, area, perimeter }));
}

function toCount(value: Value): Conversion<number> {
  const count =
    value.kind === 'number' && sameUnit(value.unit ?? UNITLESS, UNITLESS) ? rationalOf(value.value) : undefined;
  return count && (() => count.valueOf());
}

export const CONVERSIONS: { readonly [T in Type]: (value: Value) => Conversion<Types[T]> } = {
  point: value => (value.kind === 'point' ? () => value.id : undefined),
  pair: value => (isPair(value) ? () => ends(value) : undefined),
  triple: value =>
    value.kind === 'collection' && value.points.length === 3 ? () => [...ends(value), value.points[2]] : undefined,
  points: value =>
    value.kind === 'collection' ? () => value.points : value.kind === 'point' ? () => [value.id] : undefined,
  line: toLine,
  circle: value => (value.kind === 'circle' ? () => value : undefined),
  curve: value => (value.kind === 'circle' ? () => value : toLine(value)),
  segment: value => (value.kind === 'segment' ? () => value.ends : undefined),
  arc: value => (value.kind === 'arc' ? () => value : undefined),
  region: toRegion,
  transform: value => (value.kind === 'transform' ? () => value : undefined),
  number: toAmount,
  unitless: value => toUnit(value, UNITLESS, a => a.value),
  distance: value => toUnit(value, DISTANCE, a => a),
  angle: value => toUnit(value, ANGLE, sized),
  'any angle': value => toUnit(value, ANGLE, a => realOf(a.value)),
  count: toCount
};

/** How many single points may stand for an argument of the type. */
export const POINT_COUNTS: Partial<Record<Type, number>> = {
  point: 1,
  pair: 2,
  line: 2,
  curve: 2,
  triple: 3,
  points: Infinity
};
