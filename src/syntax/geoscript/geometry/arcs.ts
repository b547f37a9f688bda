/** An arc is no object of the model: it is a circle, and a measure that says which way round it goes. */
import { acute, counterclockwise, equalLengths, obtuse, oppositeSides, sameSide } from '../../../model/fact.js';
import type { Fact, Pair, Triple } from '../../../model/fact.js';
import { arc, endsOfArc, type Arc } from '../../../model/measures.js';
import { construct, isConstruction } from '../../../model/sketch.js';
import { fail } from '../mistake.js';
import { allOf, asserting, type Assertion } from './assertion.js';
import { centreOf, circleAbout, circleThrough, circumcircleOf, type CircleValue } from './circles.js';
import type { SketchDraft } from './draft.js';
import { clauseOn, isKnownOn, onCurve } from './incidence.js';

export interface ArcValue {
  readonly kind: 'arc';
  readonly circle: CircleValue;
  readonly size: Arc;
}

/** The circles that are drawn, and those of points that a rule calls concyclic. */
function circlesOf(draft: SketchDraft): CircleValue[] {
  const drawn = [...draft.drawing.values()].flatMap(({ shape, points: [A, B, C], radius }) => {
    if (shape === 'circumcircle') return circumcircleOf([A, B, C]);
    return shape === 'circle' ? (radius ? circleAbout(A, radius) : circleThrough(A, B)) : [];
  });
  const supposed = draft.clauses.flatMap(({ clause }) => {
    if (isConstruction(clause) || clause.fact.is !== 'concyclic' || clause.fact.not) return [];
    const [A, B, C] = clause.fact.points;
    return circumcircleOf([A, B, C]);
  });
  return [...drawn, ...supposed];
}

const hasAll = (draft: SketchDraft, circle: CircleValue, points: readonly string[]): boolean =>
  points.every(P => isKnownOn(draft, P, circle));

/** The one circle of the figure that has these points by construction. Three points always have one. */
export function circleOfPoints(draft: SketchDraft, points: Pair | Triple): CircleValue {
  const circles = circlesOf(draft).filter(circle => hasAll(draft, circle, points));
  if (points.length === 3)
    return circles.find(({ form }) => form === 'centred') ?? circles[0] ?? circumcircleOf(points);
  const centres = new Set(circles.map(circle => draft.resolved(centreOf(draft, circle))));
  if (centres.size === 1) return circles[0];
  const message = `${centres.size ? 'More than one' : 'No'} circle of the figure has both ends of this arc.`;
  fail('which-circle', message, 'Name the circle or its centre, as in arc(w, AB), or a third point, as in arc(ACB).');
}

/** `points` are the measure's, without the centre. */
export const arcOn = (
  draft: SketchDraft,
  circle: CircleValue,
  way: Arc['measure'],
  points: readonly string[]
): ArcValue => ({
  kind: 'arc',
  circle,
  size: arc(way, centreOf(draft, circle), ...points)
});

export function refuseStrayPoints(draft: SketchDraft, circle: CircleValue, points: readonly string[]): void {
  const stray = points.find(P => !isKnownOn(draft, P, circle));
  if (stray === undefined) return;
  const name = draft.point(stray).name ?? 'A point of this arc';
  fail('not-on-circle', `${name} is not on the circle by construction.`, 'Put it there first, as in: A on w;');
}

/** What keeps a point of the circle on the arc. */
function sideOf({ size }: ArcValue, P: string): Fact {
  const [[A, B], X] = [endsOfArc(size), size.points[2]];
  switch (size.measure) {
    case 'minorArc':
      return obtuse(A, P, B);
    case 'majorArc':
      return acute(A, P, B);
    case 'arcThrough':
      return sameSide(P, X, [A, B]);
    case 'arcAvoiding':
      return oppositeSides(P, X, [A, B]);
    default:
      return counterclockwise(A, P, B);
  }
}

export const onArc = (draft: SketchDraft, P: string, of: ArcValue): Assertion =>
  allOf([onCurve(draft, P, of.circle), asserting(sideOf(of, P))]);

export function halvesArc(draft: SketchDraft, M: string, of: ArcValue): Assertion {
  const [A, B] = endsOfArc(of.size);
  return allOf([onArc(draft, M, of), asserting(equalLengths([M, A], [M, B]))]);
}

export const midpointOfArc = (draft: SketchDraft, of: ArcValue): string =>
  draft.shared('M', ['midpoint', of.size], M => [
    clauseOn(draft, M, of.circle),
    construct('onPerpendicularBisector', [M], endsOfArc(of.size)),
    { fact: sideOf(of, M) }
  ]);
