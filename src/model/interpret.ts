import { rational, type Rational } from '../algebra/rational.js';
import { definitionOf } from './derived-measures.js';
import type { Binary, Expression, Measure, Unary } from './expression.js';

/** A kind of number in which expressions have values: doubles, long decimals, polynomials. */
export type Domain<T> = Readonly<Record<Binary, (left: T, right: T) => T>> & {
  number(value: Rational): T;
  pi(): T;
  scalar(name: string): T;
  coordinates(point: string): readonly [T, T];
  unary(op: Unary, of: T): T;
  power(base: T, exponent: Rational): T;
  atan2(y: T, x: T): T;
  /** A quicker way to some measures. */
  shortcut?(measure: Measure, points: readonly string[]): T | undefined;
};

const [NOUGHT, HALF] = [rational(0), rational(1, 2)];

export function interpret<T>(e: Expression, domain: Domain<T>): T {
  switch (e.kind) {
    case 'number':
      return domain.number(e.value === '0' ? NOUGHT : rational(e.value));
    case 'pi':
      return domain.pi();
    case 'scalar':
      return domain.scalar(e.name);
    case 'measure':
      return domain.shortcut?.(e.measure, e.points) ?? interpretMeasure(e.measure, e.points, domain);
    case 'unary':
      return domain.unary(e.op, interpret(e.of, domain));
    case 'binary':
      return domain[e.op](interpret(e.left, domain), interpret(e.right, domain));
    case 'power':
      return domain.power(interpret(e.of, domain), rational(e.exponent));
  }
}

/** The meaning of each measure in coordinates. */
export function interpretMeasure<T>(measure: Measure, points: readonly string[], d: Domain<T>): T {
  type Vector = readonly [T, T];
  const vector = (from: number, to: number): Vector => {
    const p = d.coordinates(points[from]);
    const q = d.coordinates(points[to]);
    return [d.subtract(q[0], p[0]), d.subtract(q[1], p[1])];
  };
  const dot = (u: Vector, v = u): T => d.add(d.multiply(u[0], v[0]), d.multiply(u[1], v[1]));
  const cross = (u: Vector, v: Vector): T => d.subtract(d.multiply(u[0], v[1]), d.multiply(u[1], v[0]));
  switch (measure) {
    case 'x':
      return d.coordinates(points[0])[0];
    case 'y':
      return d.coordinates(points[0])[1];
    case 'length':
      return d.power(dot(vector(0, 1)), HALF);
    case 'squaredLength':
      return dot(vector(0, 1));
    case 'dot':
      return dot(vector(0, 1), vector(2, 3));
    case 'cross':
      return cross(vector(0, 1), vector(2, 3));
    case 'area': {
      const fan = points.slice(2).map((_, i) => cross(vector(0, i + 1), vector(0, i + 2)));
      return d.multiply(
        d.number(HALF),
        fan.reduce((total, triangle) => d.add(total, triangle))
      );
    }
    case 'ratio':
      return d.divide(dot(vector(0, 1), vector(2, 3)), dot(vector(2, 3)));
    case 'angle':
      return d.atan2(d.unary('abs', cross(vector(1, 0), vector(1, 2))), dot(vector(1, 0), vector(1, 2)));
    case 'turn':
      return d.atan2(cross(vector(0, 1), vector(2, 3)), dot(vector(0, 1), vector(2, 3)));
    default:
      return interpret(definitionOf(measure, points), d);
  }
}
