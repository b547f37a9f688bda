/** Expressions compiled to functions of one flat array of coordinates, for the inner loops. */
import type { Rational } from '../algebra/rational.js';
import type { Expression, Unary } from '../model/expression.js';
import { interpret, type Domain } from '../model/interpret.js';

export type CompiledFormula = (state: Float64Array) => number;

/** Where a scalar, or a point's x, stands in the array. A point's y comes next. */
export interface Slots {
  readonly points: ReadonlyMap<string, number>;
  readonly scalars: ReadonlyMap<string, number>;
}

export const FUNCTIONS: Readonly<Record<Unary, (x: number) => number>> = {
  negate: x => -x,
  abs: Math.abs,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan
};

/** Holds good where the numerator or the denominator alone is too large for a double. */
export function toDouble({ s, n, d }: Rational): number {
  const excess = BigInt(Math.max(0, (n > d ? n : d).toString(16).length * 4 - 1000));
  return (Number(s) * Number(n >> excess)) / Number(d >> excess);
}

export function compile(expression: Expression, slots: Slots): CompiledFormula {
  const slot = (point: string): number => slots.points.get(point) ?? NaN;
  const read =
    (i: number): CompiledFormula =>
    s =>
      s[i];
  const domain: Domain<CompiledFormula> = {
    number(exact) {
      const value = toDouble(exact);
      return () => value;
    },
    pi: () => () => Math.PI,
    scalar: name => read(slots.scalars.get(name) ?? NaN),
    coordinates: point => [read(slot(point)), read(slot(point) + 1)],
    add: (f, g) => s => f(s) + g(s),
    subtract: (f, g) => s => f(s) - g(s),
    multiply: (f, g) => s => f(s) * g(s),
    divide: (f, g) => s => f(s) / g(s),
    unary: (op, f) => s => FUNCTIONS[op](f(s)),
    power(f, exact) {
      const exponent = toDouble(exact);
      return s => f(s) ** exponent;
    },
    atan2: (f, g) => s => Math.atan2(f(s), g(s)),
    shortcut(measure, points) {
      const [a, b, c = a, d = b] = points.map(slot);
      if (measure === 'x' || measure === 'y') return read(measure === 'x' ? a : a + 1);
      if (measure === 'cross') {
        return s => (s[b] - s[a]) * (s[d + 1] - s[c + 1]) - (s[b + 1] - s[a + 1]) * (s[d] - s[c]);
      }
      if (measure !== 'dot' && measure !== 'squaredLength') return undefined;
      return s => (s[b] - s[a]) * (s[d] - s[c]) + (s[b + 1] - s[a + 1]) * (s[d + 1] - s[c + 1]);
    }
  };
  return interpret(expression, domain);
}
