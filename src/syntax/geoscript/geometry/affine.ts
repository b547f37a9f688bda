/** Complex numbers that are known as points and vectors, so that facts about them need no coordinates. */
import { rational, type Rational } from '../../../algebra/rational.js';
import * as complex from '../../../model/complex.js';
import { isReal, real, type Complex } from '../../../model/complex.js';
import { constant, ONE, rationalValue } from '../../../model/expression.js';
import type { Pair } from '../../../model/fact.js';
import type { SketchDraft } from './draft.js';
import { displaced, sameSet } from './points.js';

export interface Arrow {
  readonly pair: Pair;
  readonly factor: Complex;
}

/** weight · anchor + the arrows: a point if the weight is 1, a vector if it is 0. */
export interface Affine {
  readonly anchor: string;
  readonly weight: Rational;
  readonly arrows: readonly Arrow[];
}

/** Past this, a chain of helper points is worse than coordinates. */
const MOST_ARROWS = 6;

export const atPoint = (anchor: string): Affine => ({ anchor, weight: rational(1), arrows: [] });
export const alongPair = (pair: Pair): Affine => ({
  anchor: pair[0],
  weight: rational(0),
  arrows: [{ pair, factor: real(ONE) }]
});

export const rationalOf = (z: Complex): Rational | undefined => (isReal(z) ? rationalValue(z.re) : undefined);

function withArrow(arrows: readonly Arrow[], { pair, factor }: Arrow): readonly Arrow[] {
  if (pair[0] === pair[1]) return arrows;
  const twin = arrows.find(arrow => sameSet(arrow.pair, pair));
  const combine = twin?.pair[0] === pair[0] ? complex.sum : complex.difference;
  const merged = twin ? { pair: twin.pair, factor: combine(twin.factor, factor) } : { pair, factor };
  return [...arrows.filter(arrow => arrow !== twin), merged].filter(arrow => !rationalOf(arrow.factor)?.equals(0));
}

export function affineSum(u?: Affine, v?: Affine): Affine | undefined {
  if (!u || !v) return undefined;
  const anchor = u.weight.equals(0) ? v.anchor : u.anchor;
  const shift: Arrow = { pair: [anchor, v.anchor], factor: real(constant(v.weight)) };
  const arrows = [...v.arrows, shift].reduce(withArrow, u.arrows);
  return arrows.length > MOST_ARROWS ? undefined : { anchor, weight: u.weight.add(v.weight), arrows };
}

export function affineMultiple(u: Affine | undefined, factor: Complex): Affine | undefined {
  const weight = u?.weight.equals(0) ? u.weight : rationalOf(factor)?.mul(u?.weight ?? 0);
  if (!u || !weight) return undefined;
  const arrows = u.arrows.map(arrow => ({ ...arrow, factor: complex.product(arrow.factor, factor) }));
  return { anchor: u.anchor, weight, arrows: rationalOf(factor)?.equals(0) ? [] : arrows };
}

export const arrowsOf = (u?: Affine): readonly Arrow[] | undefined => (u?.weight.equals(0) ? u.arrows : undefined);

export const followed = (draft: SketchDraft, start: string, arrows: readonly Arrow[]): string =>
  arrows.reduce((P, { pair, factor }) => displaced(draft, P, pair, factor), start);
