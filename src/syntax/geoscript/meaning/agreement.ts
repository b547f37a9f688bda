/** How a number that was written without a unit comes by the unit of what it is added to or compared with. */
import { isReal } from '../../../model/complex.js';
import { inDegrees, multipleOfPi, parts, pointsIn, type Expression } from '../../../model/expression.js';
import { isConstruction } from '../../../model/sketch.js';
import type { SketchDraft } from '../geometry/draft.js';
import { amount, type Amount } from './numbers.js';
import { ANGLE, sameUnit, UNITLESS, type Unit } from './units.js';

const isPlain = (e: Expression): boolean => pointsIn(e).length === 0;

/** Whether each term has a factor that measures nothing in the figure, and so could be a length put in as a number. */
function hasPlainFactor(e: Expression): boolean {
  if (e.kind === 'measure') return false;
  if (e.kind === 'binary') {
    const [left, right] = [hasPlainFactor(e.left), hasPlainFactor(e.right)];
    return e.op === 'add' || e.op === 'subtract' ? left && right : left || right;
  }
  const passesOn = e.kind === 'power' || (e.kind === 'unary' && (e.op === 'negate' || e.op === 'abs'));
  return passesOn ? hasPlainFactor(e.of) : isPlain(e);
}

const isAngular = (e: Expression): boolean => parts(e).some(part => part.kind === 'pi' && !part.asNumber);

/** Whether some rule has given a length or an area as a number. */
export const hasScale = (draft: SketchDraft): boolean =>
  draft.clauses.some(({ clause }) => {
    const sides = !isConstruction(clause) && clause.fact.is === 'equation' ? (clause.fact.values ?? []) : [];
    return sides.some(side => isPlain(side) && !isAngular(side) && !multipleOfPi(side)?.equals(0));
  });

/** A multiple of π is in radians, and an expression in unknowns is in degrees, as at school. */
function asAngle({ value, unknown }: Amount): Amount | undefined {
  if (value.re.kind !== 'number' && multipleOfPi(value.re)) return amount(value.re, ANGLE);
  const hasPi = parts(value.re).some(part => part.kind === 'pi');
  return unknown && !hasPi ? amount(inDegrees(value.re), ANGLE) : undefined;
}

/**
 * The number in the wanted unit, if it may be read so. Only in a figure with a scale may 4 · AB be an area: in any
 * other, a factor has been forgotten.
 */
export function readAs(a: Amount, wanted: Unit, isScaled = (): boolean => false): Amount | undefined {
  const { unit, value } = a;
  if (!unit || !isReal(value) || a.directed || !unit.angle.equals(0)) return undefined;
  const isUnitless = sameUnit(unit, UNITLESS);
  if (sameUnit(wanted, ANGLE)) return isUnitless ? asAngle(a) : undefined;
  const lacksLengths = wanted.angle.equals(0) && wanted.distance.gt(unit.distance);
  return lacksLengths && hasPlainFactor(value.re) && (isUnitless || isScaled()) ? amount(value.re, wanted) : undefined;
}

/** The two numbers, with one read in the unit of the other if it may be. */
export function agreeing(draft: SketchDraft, a: Amount, b: Amount): [Amount, Amount] {
  if (!a.unit || !b.unit || sameUnit(a.unit, b.unit)) return [a, b];
  const isScaled = (): boolean => hasScale(draft);
  const first = readAs(a, b.unit, isScaled);
  return first ? [first, b] : [a, readAs(b, a.unit, isScaled) ?? b];
}
