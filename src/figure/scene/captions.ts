/** The lengths and angles that are written into a figure: those given, those found, and a "?" for the one asked for. */
import { arcOf } from '../../model/measures.js';
import { drawn, type Drawn } from '../../model/drawing.js';
import { multipleOfPi, parts, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import type { Notation } from '../../model/notation.js';

/** A shape with a value as its label. */
export interface Caption extends Drawn {
  /** The same for the same quantity, whichever way round it is named. */
  readonly quantity: string;
  /** The name of a segment, which is written too if a point divides it. */
  readonly name?: string;
}

/** A longer value would cover the figure. */
const LONGEST = 16;

function shapeOf(quantity: Expression): Drawn | undefined {
  if (quantity.kind !== 'measure') return undefined;
  const { points } = quantity;
  const arc = arcOf(quantity);
  if (arc) return { ...drawn('arc', ...points), way: arc.measure };
  if (quantity.measure === 'length') return drawn('segment', ...points);
  return quantity.measure === 'angle' ? drawn('angle', ...points) : undefined;
}

export function captionOn(quantity: Expression, text: string, notation: Notation): Caption[] {
  const shape = shapeOf(quantity);
  if (!shape || text.length > LONGEST) return [];
  const { points } = shape;
  const ordered = shape.way || points[0] < points[points.length - 1] ? points : points.toReversed();
  const name =
    shape.shape === 'segment' && !points.some(point => notation.isUnnamed(point))
      ? notation.name(...points)
      : undefined;
  return [{ ...shape, label: [{ text }], quantity: `${shape.way ?? shape.shape} ${ordered.join()}`, name }];
}

const isMeasured = (e: Expression): boolean => parts(e).some(({ kind }) => kind === 'measure');

/** For a fact that gives a length, an angle or an arc a value. That may have unknown numbers in it, as 2x + 10 has. */
export function captionsOf({ is, values, not }: Fact, notation: Notation): Caption[] {
  if (is !== 'equation' || not || !values) return [];
  const [quantity, value] = isMeasured(values[0]) ? values : values.toReversed();
  return isMeasured(value) ? [] : captionOn(quantity, notation.expression(value), notation);
}

/** The mark of an angle of so many degrees has its size written in it already. */
export const isMarkedAngle = ({ values = [] }: Fact): boolean =>
  values.some(value => value.kind === 'measure' && value.measure === 'angle') &&
  values.some(value => multipleOfPi(value) !== undefined);
