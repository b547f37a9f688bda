/** The exact value of a quantity that does not change as the figure moves. */
import { valueOf } from '../figure/measure.js';
import { parts, type Expression } from '../model/expression.js';
import { angleValue, equation, lengthRatio, type Angle, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { segmentOf } from '../model/measures.js';
import type { Sketch } from '../model/sketch.js';
import type { Quantity } from '../model/statement.js';
import { toDegrees, toRadians } from '../plane/angle.js';
import { figuresNear } from './configuration.js';
import { exactAngle, exactDegrees, exactNumber } from './exact.js';

export type Guess =
  | { readonly kind: 'exact'; readonly fact: Fact }
  | { readonly kind: 'varies' | 'unrecognised' | 'undefined'; readonly values: readonly number[] };

/** In degrees for an angle, and from 0 to 180 for a directed one. */
export function reading({ expression, kind }: Quantity, figure: Figure): number {
  const value = valueOf(expression, figure);
  if (kind === 'number') return value;
  const degrees = toDegrees(value);
  return kind === 'angle' ? degrees : ((((degrees + 1e-9) % 180) + 180) % 180) - 1e-9;
}

/** In the form that the readable provers know, where there is one. */
function claimOf({ expression, kind }: Quantity, value: Expression): Fact {
  if (kind === 'directed-angle' && expression.kind === 'measure') {
    return angleValue(expression.points as Angle, value);
  }
  const isQuotient = expression.kind === 'binary' && expression.op === 'divide';
  const [above, below] = isQuotient ? [segmentOf(expression.left), segmentOf(expression.right)] : [];
  return above && below ? lengthRatio(above, below, value) : equation(expression, value);
}

function exactValue({ expression, kind }: Quantity, measured: number): Expression | undefined {
  if (kind === 'number') return exactNumber(measured);
  const radians = toRadians(measured);
  return kind === 'angle' && parts(expression).length === 1 ? exactAngle(radians) : exactDegrees(radians);
}

export function guessValue(sketch: Sketch, figure: Figure, quantity: Quantity): Guess {
  const values = [figure, ...figuresNear(sketch, figure)].map(near => reading(quantity, near));
  const [first] = values;
  if (!values.every(Number.isFinite)) return { kind: 'undefined', values };
  if (values.some(value => Math.abs(value - first) > 1e-8 * (1 + Math.abs(first)))) return { kind: 'varies', values };
  const exact = exactValue(quantity, first);
  return exact ? { kind: 'exact', fact: claimOf(quantity, exact) } : { kind: 'unrecognised', values: [first] };
}
