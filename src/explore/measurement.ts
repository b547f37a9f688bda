/** What a quantity comes to in one configuration: an exact number, a decimal, or no one value. */
import { estimateOf, valueOf } from '../figure/measure.js';
import { nearbyFigure } from '../figure/sample.js';
import { add, apply, degrees, divide, ZERO, type Expression } from '../model/expression.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import type { Quantity } from '../model/statement.js';
import { toDegrees } from '../plane/angle.js';
import { CLEARLY_FALSE, FALSE_ON_EDGE, SAME_MEASURE, TOLERANCE } from '../plane/tolerances.js';
import { Recogniser } from './exact.js';

export interface MeasuredValue {
  /** In degrees for an angle. */
  readonly decimal: number;
  /** Confirmed at high precision, but not proved. */
  readonly exact?: Expression;
  /** Its values in figures nearby, if it changes as the figure moves. */
  readonly elsewhere?: readonly number[];
  /** The figure could not be refined, so doubles are all that is known. */
  readonly isRough?: boolean;
}

/** The part of the figure's size by which it is moved, to see whether a quantity changes. */
const MOVEMENT = 0.04;

/** The usual movement may leave a thin configuration, in which the quantity does not change. This one stays in it. */
const SLIGHT_MOVEMENT = 1e-4;

/** In degrees for an angle, and from 0 to 180 for a directed one. */
export function reading({ expression, kind }: Quantity, figure: Figure): number {
  const value = valueOf(expression, figure);
  if (kind === 'number') return value;
  return toDegrees(kind === 'angle' ? value : value + Math.PI * halfTurnsToAdd(value));
}

/** Rounding may leave a directed angle of 0° just below that. */
const halfTurnsToAdd = (turn: number): number => -Math.floor((turn + SAME_MEASURE) / Math.PI);

/** How far the points would have to move, as a part of the figure's size, to make the two readings agree. */
export function gapBetween({ expression, kind }: Quantity, one: Figure, other: Figure): number {
  const { value, sensitivity } = estimateOf(expression, one);
  const difference = valueOf(expression, other) - value;
  return difference === 0 ? 0 : Math.abs(kind === 'directed-angle' ? Math.sin(difference) : difference) / sensitivity;
}

function exactValue({ expression, kind }: Quantity, recogniser: Recogniser, figure: Figure): Expression | undefined {
  if (kind === 'number') return recogniser.number(expression);
  if (kind === 'angle') return recogniser.angle(expression);
  // Between parallel lines the turn may be 180° in one figure and −180° in the next.
  const sine = apply('sin', expression);
  if (recogniser.decimal(sine) === 0 && recogniser.isConstant(sine)) return ZERO;
  return recogniser.angle(add(expression, degrees(180 * halfTurnsToAdd(valueOf(expression, figure)))));
}

/** The quantity has a value in the figure. */
export function measurementOf(quantity: Quantity, sketch: Sketch, figure: Figure): MeasuredValue {
  const { expression, kind } = quantity;
  const decimal = reading(quantity, figure);
  const movedBy = (seed: number, amount = MOVEMENT): Figure[] => {
    const moved = nearbyFigure(sketch, figure, seed, amount);
    return moved && Number.isFinite(reading(quantity, moved)) ? [moved] : [];
  };
  const [far] = movedBy(1);
  if (!far) return { decimal, isRough: true };
  const isUnchangedIn = (other: Figure): boolean => gapBetween(quantity, figure, other) < TOLERANCE;
  const moved = isUnchangedIn(far) ? far : (movedBy(1, SLIGHT_MOVEMENT).find(isUnchangedIn) ?? far);
  const varying = (): MeasuredValue => {
    const others = [moved, ...movedBy(2), ...movedBy(3)];
    return { decimal, elsewhere: others.map(other => reading(quantity, other)) };
  };
  const gap = gapBetween(quantity, figure, moved);
  if (gap > FALSE_ON_EDGE) return varying();

  const recogniser = new Recogniser(sketch, figure, moved);
  const isConstant = recogniser.isConstant(
    kind === 'directed-angle' ? apply('sin', add(expression, expression)) : expression
  );
  if (isConstant === undefined) return gap > CLEARLY_FALSE ? varying() : { decimal, isRough: true };
  if (!isConstant) return varying();
  const exact = exactValue(quantity, recogniser, figure);
  if (kind === 'directed-angle') return { decimal: exact ? toDegrees(valueOf(exact, figure)) : decimal, exact };
  return {
    decimal: recogniser.decimal(kind === 'angle' ? divide(expression, degrees(1)) : expression) ?? decimal,
    exact
  };
}
