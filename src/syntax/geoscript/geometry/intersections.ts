/** Where curves meet, by the construction that says so most directly. */
import { distinct, perpendicular, type Triple } from '../../../model/fact.js';
import type { Clause } from '../../../model/sketch.js';
import { fail } from '../mistake.js';
import { centreOf, type CircleValue } from './circles.js';
import type { SketchDraft } from './draft.js';
import { clauseOn, isKnownOn, knownPoints, type CurveValue } from './incidence.js';
import { across, directionOf, lineAlong, lineThrough, type LineValue } from './lines.js';
import { bisectorFoot, excentreOf, footOn, midpointOf, sameSet, triangleCentre } from './points.js';

type Bisector = Extract<LineValue, { form: 'bisector' }>;

const onBoth = (draft: SketchDraft, X: string, curves: readonly CurveValue[]): Clause[] =>
  curves.map(curve => clauseOn(draft, X, curve));

function tritangentCentre(draft: SketchDraft, first: Bisector, second: Bisector): string | undefined {
  const [P, Q] = [first.angle[1], second.angle[1]];
  const R = first.angle.find(vertex => vertex !== P && vertex !== Q);
  if (!R || P === Q || !sameSet(first.angle, second.angle)) return undefined;
  if (!first.external && !second.external) return triangleCentre(draft, 'incentre', first.angle);
  const opposite: Triple = !first.external ? first.angle : !second.external ? second.angle : [P, R, Q];
  return excentreOf(draft, opposite);
}

function namedMeeting(draft: SketchDraft, line: LineValue, other: LineValue): string | undefined {
  if (line.form === 'bisector' && other.form === 'bisector') return tritangentCentre(draft, line, other);
  if (other.form !== 'through') return undefined;
  if (line.form === 'through') {
    const key = [line.pair, other.pair].map(pair => JSON.stringify(pair.toSorted())).sort();
    return draft.constructed('X', 'intersection', [...line.pair, ...other.pair], undefined, key);
  }
  if (line.form === 'perpendicular' && sameSet(line.pair, other.pair)) return footOn(draft, line.point, other.pair);
  if (line.form === 'mediator' && sameSet(line.pair, other.pair)) return midpointOf(draft, line.pair);
  const crossesSide = line.form === 'bisector' && !line.external && sameSet([line.angle[0], line.angle[2]], other.pair);
  return crossesSide ? bisectorFoot(draft, line.angle) : undefined;
}

export const linesMeet = (draft: SketchDraft, first: LineValue, second: LineValue): string =>
  namedMeeting(draft, first, second) ??
  namedMeeting(draft, second, first) ??
  draft.shared('X', [first, second], X => onBoth(draft, X, [first, second]));

export function footOf(draft: SketchDraft, P: string, line: LineValue): string {
  if (line.form === 'through') return footOn(draft, P, line.pair);
  return linesMeet(draft, line, lineAlong(P, across(directionOf(draft, line))));
}

function meetingAgain(draft: SketchDraft, first: CurveValue, second: CurveValue, P: string): string | undefined {
  if (first.form === 'centred' && second.form === 'centred') {
    return draft.constructed('X', 'circlesMeetAgain', [first.centre, second.centre, P]);
  }
  if (first.form !== 'through' || second.kind !== 'circle' || !first.pair.includes(P)) return undefined;
  const far = first.pair[0] === P ? first.pair[1] : first.pair[0];
  if (second.form === 'centred') return draft.constructed('X', 'lineMeetsCircleAgain', [far, second.centre, P]);
  const others = second.points.filter(Q => Q !== P);
  return others.length === 2 ? draft.constructed('X', 'lineMeetsCircumcircleAgain', [far, P, ...others]) : undefined;
}

/** The common point of the curves that is not P. */
export function otherMeeting(draft: SketchDraft, first: CurveValue, second: CurveValue, P: string): string {
  if (first.kind === 'line' && second.kind === 'line') fail('no-second-point', 'Two lines meet in one point only.');
  const definition = (X: string): Clause[] => [...onBoth(draft, X, [first, second]), { fact: distinct(X, P) }];
  if (!isKnownOn(draft, P, first) || !isKnownOn(draft, P, second)) return draft.defined('X', definition);
  return (
    meetingAgain(draft, first, second, P) ??
    meetingAgain(draft, second, first, P) ??
    draft.shared('X', [first, second, P], definition)
  );
}

/** The point of contact, if the line touches the circle by construction. */
function knownContact(draft: SketchDraft, line: LineValue, circle: CircleValue): string | undefined {
  if (line.form === 'perpendicular' && line.pair.includes(line.point) && isKnownOn(draft, line.point, circle)) {
    return sameSet(line.pair, [centreOf(draft, circle), line.point]) ? line.point : undefined;
  }
  if (line.form !== 'through') return undefined;
  if (circle.form === 'centred' && circle.touches?.some(side => sameSet(side, line.pair))) {
    return footOn(draft, circle.centre, line.pair);
  }
  const centre = centreOf(draft, circle);
  return knownPoints(draft, line, circle).find(T => draft.knows(perpendicular([centre, T], line.pair)));
}

/** The common point of the curves, if there is just one that is not known already. */
export function soleMeeting(draft: SketchDraft, first: CurveValue, second: CurveValue): string | undefined {
  if (first.kind === 'circle' && second.kind === 'line') return soleMeeting(draft, second, first);
  if (first.kind === 'line') {
    const contact = second.kind === 'line' ? linesMeet(draft, first, second) : knownContact(draft, first, second);
    if (contact) return contact;
  }
  const known = knownPoints(draft, first, second);
  return known.length === 1 ? otherMeeting(draft, first, second, known[0]) : undefined;
}

export const anyMeeting = (draft: SketchDraft, first: CurveValue, second: CurveValue): string =>
  draft.defined('X', X => onBoth(draft, X, [first, second]));

/** Where a tangent from P touches the circle: either point, or the one that is not `other`. */
export function touchPoint(draft: SketchDraft, P: string, circle: CircleValue, other?: string): string {
  const O = centreOf(draft, circle);
  return draft.defined('T', T => [
    clauseOn(draft, T, circle),
    { fact: perpendicular([O, T], [P, T]) },
    ...(other ? [{ fact: distinct(T, other) }] : [])
  ]);
}

export const tangentAt = (draft: SketchDraft, P: string, circle: CircleValue): LineValue =>
  lineAlong(P, { pair: [centreOf(draft, circle), P], turned: true });

export function radicalAxisOf(draft: SketchDraft, first: CircleValue, second: CircleValue): LineValue {
  const [P, Q] = knownPoints(draft, first, second);
  if (Q) return lineThrough([P, Q]);
  const axis: LineValue = { kind: 'line', form: 'radicalAxis', circles: [first, second] };
  return P ? lineAlong(P, directionOf(draft, axis)) : axis;
}
