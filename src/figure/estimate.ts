/** Values together with how fast they can change, so that "nearly zero" means the same for every kind of fact. */
import type { Expression } from '../model/expression.js';
import { interpret, type Domain } from '../model/interpret.js';
import { cross, dot, minus, norm, type Point } from '../plane/point.js';
import { ROUNDING_SHARE, TOLERANCE } from '../plane/tolerances.js';
import { FUNCTIONS, toDouble } from './formula.js';

export interface Estimate {
  readonly value: number;
  /** The change of the value, to first order, if every point moved by the size of the figure. */
  readonly sensitivity: number;
}

export interface Positions {
  point(name: string): Point;
  scalar(name: string): number;
  size(): number;
}

/** The movement over which sensitivities are taken where a derivative may be infinite or zero. */
const STEP = TOLERANCE;

const estimate = (value: number, sensitivity: number): Estimate => ({ value, sensitivity });

/** Constants do not move, but they are rounded. */
const rounded = (value: number): Estimate => estimate(value, ROUNDING_SHARE * Math.abs(value));

/** Rounding may push an argument just outside the domain of a root or an arc cosine. */
function through(f: (x: number) => number, { value, sensitivity }: Estimate): Estimate {
  const step = STEP * sensitivity;
  const [below, at, above] = [f(value - step), f(value), f(value + step)];
  if (Number.isNaN(at)) {
    const edge = Math.round(value);
    const isAtEdge = Math.abs(edge - value) <= step && !Number.isNaN(f(edge));
    return isAtEdge ? through(f, estimate(edge, sensitivity)) : estimate(NaN, NaN);
  }
  return estimate(at, Math.max(Math.abs(above - at) || 0, Math.abs(below - at) || 0) / STEP);
}

export function estimator(at: Positions): (expression: Expression) => Estimate {
  const domain: Domain<Estimate> = {
    number: exact => rounded(exact.n === 0n ? 0 : toDouble(exact)),
    pi: () => rounded(Math.PI),
    scalar: name => estimate(at.scalar(name), Math.max(1, Math.abs(at.scalar(name)))),
    coordinates(name) {
      const { x, y } = at.point(name);
      return [estimate(x, at.size() / 2), estimate(y, at.size() / 2)];
    },
    add: (a, b) => estimate(a.value + b.value, a.sensitivity + b.sensitivity),
    subtract: (a, b) => estimate(a.value - b.value, a.sensitivity + b.sensitivity),
    multiply: (a, b) =>
      estimate(
        a.value * b.value,
        Math.abs(a.value) * b.sensitivity + (Math.abs(b.value) + STEP * b.sensitivity) * a.sensitivity
      ),
    divide(a, b) {
      // A divisor that is only rounding noise would make every gap look small.
      const value = Math.abs(b.value) > ROUNDING_SHARE * STEP * b.sensitivity ? a.value / b.value : NaN;
      return estimate(value, (a.sensitivity + Math.abs(value) * b.sensitivity) / Math.abs(b.value));
    },
    unary: (op, a) => (op === 'negate' ? estimate(-a.value, a.sensitivity) : through(FUNCTIONS[op], a)),
    power(a, exact) {
      const exponent = toDouble(exact);
      return through(x => x ** exponent, a);
    },
    atan2(y, x) {
      const [radius, sensitivity] = [Math.hypot(x.value, y.value), x.sensitivity + y.sensitivity];
      // A straight angle is π, on whichever side of it rounding falls.
      const height = Math.abs(y.value) > ROUNDING_SHARE * STEP * y.sensitivity ? y.value : 0;
      return estimate(radius > STEP * sensitivity ? Math.atan2(height, x.value) : NaN, sensitivity / radius);
    },
    shortcut(measure, points) {
      if (measure === 'x' || measure === 'y') return estimate(at.point(points[0])[measure], at.size() / 2);
      if (measure !== 'dot' && measure !== 'cross' && measure !== 'squaredLength') return undefined;
      const u = minus(at.point(points[1]), at.point(points[0]));
      const v = points.length > 2 ? minus(at.point(points[3]), at.point(points[2])) : u;
      const size = at.size();
      return estimate(measure === 'cross' ? cross(u, v) : dot(u, v), (norm(u) + norm(v) + STEP * size) * size);
    }
  };
  return expression => interpret(expression, domain);
}

/** About how far the points must move, against the size of the figure, to make the value zero. Signed. */
export const relative = ({ value, sensitivity }: Estimate): number => (value === 0 ? 0 : value / sensitivity);
