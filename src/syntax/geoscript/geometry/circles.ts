/** A circle is no object of the model: it is a way to speak of points. */
import { real } from '../../../model/complex.js';
import { divide, measure, power, rationalValue, subtract, type Expression } from '../../../model/expression.js';
import type { Pair, Triple } from '../../../model/fact.js';
import { segmentOf } from '../../../model/measures.js';
import { fail } from '../mistake.js';
import type { SketchDraft } from './draft.js';
import { checkedSize } from './extent.js';
import { displaced, footOn, triangleCentre } from './points.js';

export type CircleValue = { readonly kind: 'circle' } & (
  | {
      readonly form: 'centred';
      readonly centre: string;
      readonly radius: Expression;
      /** The lines that it touches by construction. */
      readonly touches?: readonly Pair[];
    }
  | { readonly form: 'circumscribed'; readonly points: Triple }
);

export function circleAbout(centre: string, radius: Expression): CircleValue {
  checkedSize([radius]);
  if (rationalValue(radius)?.lt(0)) fail('negative-radius', 'A radius cannot be negative.');
  return { kind: 'circle', form: 'centred', centre, radius };
}

export const circleThrough = (centre: string, P: string): CircleValue =>
  circleAbout(centre, measure('length', centre, P));
export const circumcircleOf = (points: Triple): CircleValue => ({ kind: 'circle', form: 'circumscribed', points });

export function freeCircle(draft: SketchDraft, centre = draft.free('O')): CircleValue {
  const rim = draft.free('T');
  draft.update(rim, { isRim: true });
  return circleThrough(centre, rim);
}

/** The incircle or an excircle, according to its centre. */
export function circleTouching(draft: SketchDraft, centre: string, [A, B, C]: Triple): CircleValue {
  const radius = measure('length', centre, footOn(draft, centre, [B, C]));
  const touches: Pair[] = [
    [B, C],
    [C, A],
    [A, B]
  ];
  return { kind: 'circle', form: 'centred', centre, radius, touches };
}

export const incircleOf = (draft: SketchDraft, triangle: Triple): CircleValue =>
  circleTouching(draft, triangleCentre(draft, 'incentre', triangle), triangle);

export const centreOf = (draft: SketchDraft, circle: CircleValue): string =>
  circle.form === 'centred' ? circle.centre : triangleCentre(draft, 'circumcentre', circle.points);

export const radiusOf = (draft: SketchDraft, circle: CircleValue): Expression =>
  circle.form === 'centred' ? circle.radius : measure('length', centreOf(draft, circle), circle.points[0]);

/** A point that the circle's own description puts on it. */
export function rimPointOf(circle: CircleValue): string | undefined {
  if (circle.form === 'circumscribed') return circle.points[0];
  const ends = segmentOf(circle.radius);
  return ends?.includes(circle.centre) ? ends.find(P => P !== circle.centre) : undefined;
}

/** The centre and a point of the circle, as the catalogue's constructions take it. */
export function spokeOf(draft: SketchDraft, circle: CircleValue, towards: string): Pair {
  const O = centreOf(draft, circle);
  const scale = real(divide(radiusOf(draft, circle), measure('length', O, towards)));
  return [O, rimPointOf(circle) ?? displaced(draft, O, [O, towards], scale)];
}

export const squaredRadiusOf = (draft: SketchDraft, circle: CircleValue): Expression =>
  power(radiusOf(draft, circle), 2);

export const powerOf = (draft: SketchDraft, P: string, circle: CircleValue): Expression =>
  subtract(measure('squaredLength', centreOf(draft, circle), P), squaredRadiusOf(draft, circle));

export function inverseOf(draft: SketchDraft, P: string, circle: CircleValue): string {
  const [O, rim] = [centreOf(draft, circle), rimPointOf(circle)];
  if (rim) return draft.constructed('X', 'inverse', [P, O, rim]);
  return displaced(draft, O, [O, P], real(divide(squaredRadiusOf(draft, circle), measure('squaredLength', O, P))));
}
