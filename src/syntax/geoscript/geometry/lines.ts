/** A line is no object of the model: it is a way to speak of points. */
import { real, rotation } from '../../../model/complex.js';
import { add, constant, divide, measure, multiply, subtract } from '../../../model/expression.js';
import { collinear, type Pair, type Triple } from '../../../model/fact.js';
import { centreOf, squaredRadiusOf, type CircleValue } from './circles.js';
import type { SketchDraft } from './draft.js';
import { bisectorFoot, displaced, midpointOf, QUARTER_TURN } from './points.js';

export type LineValue = { readonly kind: 'line' } & (
  | { readonly form: 'through' | 'mediator'; readonly pair: Pair }
  | { readonly form: 'parallel' | 'perpendicular'; readonly point: string; readonly pair: Pair }
  | { readonly form: 'bisector'; readonly angle: Triple; readonly external: boolean }
  | { readonly form: 'radicalAxis'; readonly circles: readonly [CircleValue, CircleValue] }
);

/** Along a pair of points, or at right angles to it. */
export interface Direction {
  readonly pair: Pair;
  readonly turned: boolean;
}

export const lineThrough = (pair: Pair): LineValue => ({ kind: 'line', form: 'through', pair });

export function lineAlong(point: string, { pair, turned }: Direction): LineValue {
  if (!turned && pair.includes(point)) return lineThrough(pair);
  return { kind: 'line', form: turned ? 'perpendicular' : 'parallel', point, pair };
}

export const across = ({ pair, turned }: Direction): Direction => ({ pair, turned: !turned });

export function bisectorOf(draft: SketchDraft, angle: Triple, external: boolean): LineValue {
  if (!draft.knows(collinear(...angle))) return { kind: 'line', form: 'bisector', angle, external };
  // Sides tell nothing of a zero or straight angle, so its bisector is found by turning an arm.
  const [A, B, C] = angle;
  const half = rotation(divide(measure('angle', A, B, C), constant(2)));
  return lineAlong(B, { pair: [B, displaced(draft, B, [B, A], half)], turned: external });
}

export function directionOf(draft: SketchDraft, line: LineValue): Direction {
  switch (line.form) {
    case 'bisector':
      return { pair: [line.angle[1], bisectorFoot(draft, line.angle)], turned: line.external };
    case 'radicalAxis':
      return { pair: [centreOf(draft, line.circles[0]), centreOf(draft, line.circles[1])], turned: true };
    default:
      return { pair: line.pair, turned: line.form === 'perpendicular' || line.form === 'mediator' };
  }
}

/** Where the radical axis crosses the line of centres. */
function radicalFoot(draft: SketchDraft, [first, second]: readonly [CircleValue, CircleValue]): string {
  const [O, P] = [centreOf(draft, first), centreOf(draft, second)];
  const apart = measure('squaredLength', O, P);
  const excess = subtract(squaredRadiusOf(draft, first), squaredRadiusOf(draft, second));
  return displaced(draft, O, [O, P], real(divide(add(apart, excess), multiply(constant(2), apart))));
}

function anchorOf(draft: SketchDraft, line: LineValue): string {
  switch (line.form) {
    case 'through':
      return line.pair[0];
    case 'mediator':
      return midpointOf(draft, line.pair);
    case 'bisector':
      return line.angle[1];
    case 'radicalAxis':
      return radicalFoot(draft, line.circles);
    default:
      return line.point;
  }
}

/** Two points of the line, which exist and differ wherever the line does. */
export function pairOn(draft: SketchDraft, line: LineValue): Pair {
  const [anchor, { pair, turned }] = [anchorOf(draft, line), directionOf(draft, line)];
  if (!turned && pair[0] === anchor) return pair;
  return [anchor, displaced(draft, anchor, pair, turned ? QUARTER_TURN : undefined)];
}

/** Two points that point the same way as the line, on it or not. */
export function pairAlong(draft: SketchDraft, line: LineValue): Pair {
  const { pair, turned } = directionOf(draft, line);
  return turned ? pairOn(draft, line) : pair;
}
