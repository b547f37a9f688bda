/** How a built-in function is described. The compiler, completion, help and the manual read the same record. */
import type { Assertion } from '../geometry/assertion.js';
import type { CircleValue } from '../geometry/circles.js';
import type { LineValue } from '../geometry/lines.js';
import type { Transform } from '../geometry/transforms.js';
import type { Type, Types } from '../meaning/conversions.js';
import { showCircle, showLine, showPoint } from '../meaning/display.js';
import type { Amount } from '../meaning/numbers.js';
import { pointValue, type EvaluationContext, type Value } from '../meaning/values.js';

/** "number..." takes all the remaining arguments. */
export type ParameterType = Type | `${Type}...`;
type Parameters = Readonly<Record<string, ParameterType>>;
type Argument<P> = P extends `${infer T extends Type}...` ? Types[T][] : P extends Type ? Types[P] : never;
type Arguments<P extends Parameters> = { readonly [Name in keyof P]: Argument<P[Name]> };

export interface Overload {
  readonly parameters: Parameters;
  readonly returns: string;
  readonly run: (given: never, setting: EvaluationContext) => Value;
}

export interface Builtin {
  /** The first is its name, the others are aliases. */
  readonly names: readonly string[];
  readonly says: string;
  /** The first that fits is taken. */
  readonly overloads: readonly Overload[];
  /** It can also be called on its first argument, under these further names too. */
  readonly method?: readonly string[];
  /** Its arguments may come in any order. */
  readonly anyOrder?: true;
  /** A pair that it takes as a line is drawn as a segment. So it is for all predicates. */
  readonly sparing?: true;
}

type Body<P extends Parameters, Result> = (given: Arguments<P>, setting: EvaluationContext) => Result;

/** An overload that does its own drawing. */
export const overload = <const P extends Parameters>(
  parameters: P,
  returns: string,
  run: Body<P, Value>
): Overload => ({
  parameters,
  returns,
  run
});

const giving =
  <Result>(returns: string, finish: (result: Result, setting: EvaluationContext) => Value) =>
  <const P extends Parameters>(parameters: P, body: Body<P, Result>): Overload =>
    overload(parameters, returns, (given, setting) => finish(body(given, setting), setting));

export function shownPoint(id: string, setting: EvaluationContext, dot = true): Value {
  showPoint(setting, id, dot);
  return pointValue(id);
}

export function shownCurve(curve: LineValue | CircleValue, setting: EvaluationContext): Value {
  if (curve.kind === 'line') showLine(setting, curve);
  else showCircle(setting, curve);
  return curve;
}

export const PREDICATE = 'predicate';

export const toPoint = giving<string>('point', shownPoint);
export const toLine = giving<LineValue>('line', shownCurve);
export const toCircle = giving<CircleValue>('circle', shownCurve);
export const toTransform = giving<Transform>('transform', transform => transform);
export const toPredicate = giving<Assertion>(PREDICATE, assertion => assertion);
export const toNumber = giving<Amount>('number', result => result);
export const toUnitless = giving<Amount>('unitless', result => result);
export const toDistance = giving<Amount>('distance', result => result);
export const toArea = giving<Amount>('area', result => result);
export const toAngle = giving<Amount>('angle', result => result);

export function signatureOf(name: string, { parameters, returns }: Overload): string {
  const list = Object.entries(parameters).map(([parameter, type]) => `${parameter}: ${type}`);
  return `${name}(${list.join(', ')}) → ${returns}`;
}
