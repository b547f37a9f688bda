/** Similarities and inversions, and the images that they give. */
import * as complex from '../../../model/complex.js';
import { isReal, real, type Complex } from '../../../model/complex.js';
import { apply, constant, divide, measure, multiply, rationalValue, squareRoot } from '../../../model/expression.js';
import type { Expression } from '../../../model/expression.js';
import { equation, type Pair } from '../../../model/fact.js';
import { fail } from '../mistake.js';
import { followed, type Arrow } from './affine.js';
import { centreOf, circleAbout, circleThrough, circumcircleOf, inverseOf, powerOf, rimPointOf } from './circles.js';
import { radiusOf, squaredRadiusOf, type CircleValue } from './circles.js';
import type { SketchDraft } from './draft.js';
import { isKnownOn, knownPoints, type CurveValue } from './incidence.js';
import { lineAlong, lineThrough, pairOn, type LineValue } from './lines.js';
import { displaced } from './points.js';

export type Transformation =
  | { readonly is: 'spiral'; readonly centre: string; readonly factor: Complex; readonly scale: Expression }
  | { readonly is: 'translation'; readonly by: Complex; readonly arrows?: readonly Arrow[] }
  | { readonly is: 'reflection'; readonly mirror: LineValue }
  | { readonly is: 'inversion'; readonly circle: CircleValue };

/** The motions act first to last. */
export interface Transform {
  readonly kind: 'transform';
  readonly motions: readonly Transformation[];
}

export function modulus(z: Complex): Expression {
  if (!isReal(z)) return squareRoot(complex.squaredModulus(z));
  const value = rationalValue(z.re);
  return value ? constant(value.abs()) : apply('abs', z.re);
}

export const pointAtCoordinates = (draft: SketchDraft, { re, im }: Complex): string =>
  draft.shared('X', [re, im], X => [{ fact: equation(measure('x', X), re) }, { fact: equation(measure('y', X), im) }]);

function moved(draft: SketchDraft, P: string, motion: Transformation): string {
  switch (motion.is) {
    case 'spiral':
      return displaced(draft, motion.centre, [motion.centre, P], motion.factor);
    case 'translation':
      if (motion.arrows) return followed(draft, P, motion.arrows);
      return pointAtCoordinates(draft, complex.sum(complex.position(P), motion.by));
    case 'reflection': {
      if (isKnownOn(draft, P, motion.mirror)) return P;
      const mirror = pairOn(draft, motion.mirror);
      return draft.constructed('X', 'reflectionInLine', [P, ...mirror], undefined, [P, ...mirror.toSorted()]);
    }
    case 'inversion':
      if (P === centreOf(draft, motion.circle)) fail('no-image', 'The centre of an inversion has no image.');
      return isKnownOn(draft, P, motion.circle) ? P : inverseOf(draft, P, motion.circle);
  }
}

function invertedLine(draft: SketchDraft, line: LineValue, mirror: CircleValue): CurveValue {
  const O = centreOf(draft, mirror);
  if (isKnownOn(draft, O, line)) return line;
  const [P, Q] = pairOn(draft, line).map(X => moved(draft, X, { is: 'inversion', circle: mirror }));
  return circumcircleOf([O, P, Q]);
}

function invertedCircle(draft: SketchDraft, circle: CircleValue, mirror: CircleValue): CurveValue {
  const image = (P: string): string => moved(draft, P, { is: 'inversion', circle: mirror });
  const O = centreOf(draft, mirror);
  const [A, B, C] = knownPoints(draft, circle).filter(P => P !== O);
  if (isKnownOn(draft, O, circle)) {
    if (B) return lineThrough([image(A), image(B)]);
    const diameter: Pair = [O, centreOf(draft, circle)];
    return lineAlong(image(displaced(draft, O, diameter, real(constant(2)))), { pair: diameter, turned: true });
  }
  if (C) return circumcircleOf([image(A), image(B), image(C)]);
  const ratio = divide(squaredRadiusOf(draft, mirror), powerOf(draft, O, circle));
  const centre = displaced(draft, O, [O, centreOf(draft, circle)], real(ratio));
  return A
    ? circleThrough(centre, image(A))
    : circleAbout(centre, multiply(apply('abs', ratio), radiusOf(draft, circle)));
}

function movedCurve(draft: SketchDraft, curve: CurveValue, motion: Transformation): CurveValue {
  if (motion.is === 'inversion') {
    return curve.kind === 'line'
      ? invertedLine(draft, curve, motion.circle)
      : invertedCircle(draft, curve, motion.circle);
  }
  const image = (P: string): string => moved(draft, P, motion);
  if (curve.kind === 'line') {
    const [P, Q] = pairOn(draft, curve);
    return lineThrough([image(P), image(Q)]);
  }
  if (curve.form === 'circumscribed') {
    const [A, B, C] = curve.points;
    return circumcircleOf([image(A), image(B), image(C)]);
  }
  const rim = rimPointOf(curve);
  if (rim) return circleThrough(image(curve.centre), image(rim));
  return circleAbout(image(curve.centre), motion.is === 'spiral' ? multiply(motion.scale, curve.radius) : curve.radius);
}

export const imageOfPoint = (draft: SketchDraft, P: string, { motions }: Transform): string =>
  motions.reduce((image, motion) => moved(draft, image, motion), P);

export const imageOfCurve = (draft: SketchDraft, curve: CurveValue, { motions }: Transform): CurveValue =>
  motions.reduce((image, motion) => movedCurve(draft, image, motion), curve);
