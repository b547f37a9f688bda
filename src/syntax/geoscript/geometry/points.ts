/** Points that others determine. Each is made once, however often it is written. */
import { isReal, real, rotation, type Complex } from '../../../model/complex.js';
import {
  constant,
  degrees,
  expressionKey,
  negate,
  ONE,
  rationalValue,
  ZERO,
  type Expression
} from '../../../model/expression.js';
import type { Pair, Triple } from '../../../model/fact.js';
import type { SketchDraft } from './draft.js';

export const QUARTER_TURN: Complex = { re: ZERO, im: ONE };

export const sameSet = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every(P => b.includes(P)) && b.every(P => a.includes(P));

export const midpointOf = (draft: SketchDraft, pair: Pair): string =>
  draft.constructed('M', 'midpoint', pair, undefined, pair.toSorted());

export const footOn = (draft: SketchDraft, P: string, pair: Pair): string =>
  draft.constructed('H', 'foot', [P, ...pair], undefined, [P, ...pair.toSorted()]);

export const bisectorFoot = (draft: SketchDraft, [A, B, C]: Triple): string =>
  draft.constructed('L', 'bisectorFoot', [A, B, C], undefined, [B, ...[A, C].sort()]);

const CENTRE_LETTERS = { circumcentre: 'O', orthocentre: 'H', incentre: 'I' } as const;

export const triangleCentre = (draft: SketchDraft, centre: keyof typeof CENTRE_LETTERS, triangle: Triple): string =>
  draft.constructed(CENTRE_LETTERS[centre], centre, triangle, undefined, triangle.toSorted());

/** The excentre opposite the middle point. */
export const excentreOf = (draft: SketchDraft, [A, B, C]: Triple): string =>
  draft.constructed('J', 'excentre', [B, A, C], undefined, [B, ...[A, C].sort()]);

const turnKey = ({ re, im }: Complex): string => `${expressionKey(re)} ${expressionKey(im)}`;

const NAMED_TURNS = new Map(
  (
    [
      [90, 'quarterTurnLeft'],
      [-90, 'quarterTurnRight'],
      [60, 'equilateralLeft'],
      [-60, 'equilateralRight']
    ] as const
  ).map(([turn, name]) => [turnKey(rotation(degrees(turn))), name])
);

/** The image of P under a homothety with centre O. */
function scaledAbout(draft: SketchDraft, O: string, P: string, scale: Expression): string {
  const ratio = rationalValue(scale);
  if (ratio?.equals(1)) return P;
  if (ratio?.equals('1/2')) return midpointOf(draft, [O, P]);
  if (ratio?.equals(-1)) return draft.constructed('X', 'reflectionInPoint', [P, O]);
  if (ratio?.equals(2)) return draft.constructed('X', 'reflectionInPoint', [O, P]);
  return draft.constructed('X', 'pointAlong', [O, P], [scale]);
}

/** W + factor · UV, by the plainest construction that says so. */
export function displaced(draft: SketchDraft, W: string, [U, V]: Pair, factor: Complex = real(ONE)): string {
  const { re, im } = factor;
  if (U === V || (isReal(factor) && rationalValue(re)?.equals(0))) return W;
  if (isReal(factor)) {
    if (W === U || W === V) return W === U ? scaledAbout(draft, W, V, re) : scaledAbout(draft, W, U, negate(re));
    if (rationalValue(re)?.equals(1)) return draft.constructed('X', 'translation', [W, U, V]);
    return draft.constructed('X', 'parallelStep', [W, U, V], [re]);
  }
  const turn = W === U ? NAMED_TURNS.get(turnKey(factor)) : undefined;
  if (turn) return draft.constructed('X', turn, [U, V]);
  if (rationalValue(re)?.equals(0)) return draft.constructed('X', 'perpendicularStep', [W, U, V], [im]);
  return draft.constructed('X', 'displacement', [W, U, V], [re, im]);
}

/** The centre of mass, which divides the way from the last point to the centre of the others. */
export function centroidOf(draft: SketchDraft, points: readonly string[]): string {
  if (points.length === 2) return midpointOf(draft, [points[0], points[1]]);
  const [first, ...rest] = points.toSorted();
  return rest.reduce((centre, P, i) => displaced(draft, P, [P, centre], real(constant(i + 1, i + 2))), first);
}
