/** The line or circle to which an equation confines one point. */
import {
  apply,
  measure,
  multiply,
  negate,
  parts,
  pointsIn,
  power,
  subtract,
  type Expression
} from '../model/expression.js';
import type { Sides } from '../model/predicates.js';
import { circleAbout, lineAlong, type Curve } from '../plane/curve.js';
import { plus, point, scaled, type Point } from '../plane/point.js';
import { FITS_CURVE, NO_CURVATURE } from '../plane/tolerances.js';
import type { CompiledFormula } from './formula.js';

/**
 * Reads a(x² + y²) + bx + cy + d off a few values of the formula, with the point in `slot` moved about `centre`.
 * Nothing, if the formula is not of that form or does not depend on the point. A circle with no real points comes
 * back as its centre.
 */
export function curveOf(
  formula: CompiledFormula,
  state: Float64Array,
  slot: number,
  centre: Point,
  size: number
): Curve | undefined {
  const at = (x: number, y: number): number => {
    state[slot] = centre.x + size * x;
    state[slot + 1] = centre.y + size * y;
    return formula.valueAt(state);
  };
  const d = at(0, 0);
  const east = at(1, 0);
  const west = at(-1, 0);
  const north = at(0, 1);
  const south = at(0, -1);
  const a = (east + west + north + south) / 4 - d;
  const b = (east - west) / 2;
  const c = (north - south) / 2;
  const strength = Math.abs(a) + Math.abs(b) + Math.abs(c);
  const misfit = Math.abs(east + west - north - south) + Math.abs(at(0.6, 1.3) - (2.05 * a + 0.6 * b + 1.3 * c + d));
  if (!(misfit < FITS_CURVE * strength && strength > FITS_CURVE * Math.abs(d))) return undefined;
  const placed = (factor: number): Point => plus(centre, scaled(point(b, c), size * factor));
  if (Math.abs(a) < NO_CURVATURE * strength) return lineAlong(placed(-d / (b * b + c * c)), point(-c, b));
  return circleAbout(placed(-0.5 / a), size * Math.sqrt(Math.max(0, (b * b + c * c) / (4 * a * a) - d / a)));
}

/**
 * For an equation with a length, a modulus or an unsigned angle of the point on one side: expressions of which one
 * vanishes wherever the equation holds, and which may well be lines or circles.
 */
export function smoothForms([left, right]: Sides, name: string): Expression[] {
  const moves = (e: Expression): boolean => pointsIn(e).includes(name);
  const [moving, fixed] = moves(left) ? [left, right] : [right, left];
  if (!moves(fixed) && moving.kind === 'unary' && moving.op === 'abs') {
    return [subtract(moving.of, fixed), subtract(moving.of, negate(fixed))];
  }
  if (!moves(fixed) && moving.kind === 'measure' && moving.measure === 'angle') {
    const [A, B, C] = moving.points;
    const across = multiply(measure('cross', B, A, B, C), apply('cos', fixed));
    const along = multiply(measure('dot', B, A, B, C), apply('sin', fixed));
    return [subtract(across, along), subtract(across, negate(along))];
  }
  const isLength = (e: Expression): boolean => e.kind === 'measure' && e.measure === 'length' && moves(e);
  return [left, right].some(side => parts(side).some(isLength)) ? [subtract(power(left, 2), power(right, 2))] : [];
}
