/** What it means for a point to be on a line, a circle or a segment. */
import { add, measure, PI } from '../../../model/expression.js';
import { between, coincide, distinct, equation, less, noncollinear, sameOrientation } from '../../../model/fact.js';
import type { Fact, Pair, Triple } from '../../../model/fact.js';
import { length, segmentOf } from '../../../model/measures.js';
import { construct, definingFacts, isConstruction, pointsOfClause, requirementsOf } from '../../../model/sketch.js';
import type { Clause } from '../../../model/sketch.js';
import { allOf, asserting, clausesFor, denied, type Assertion } from './assertion.js';
import { circumcircleOf, powerOf, rimPointOf, type CircleValue } from './circles.js';
import type { SketchDraft } from './draft.js';
import { directionOf, type LineValue } from './lines.js';

export type CurveValue = LineValue | CircleValue;

const ON_LINE = { through: 'onLine', mediator: 'onPerpendicularBisector' } as const;
const ON_OFFSET = { parallel: 'onParallel', perpendicular: 'onPerpendicular' } as const;

/** The clause that puts X on the curve. */
export function clauseOn(draft: SketchDraft, X: string, curve: CurveValue): Clause {
  switch (curve.form) {
    case 'through':
    case 'mediator':
      return construct(ON_LINE[curve.form], [X], curve.pair);
    case 'parallel':
    case 'perpendicular':
      return construct(ON_OFFSET[curve.form], [X], [curve.point, ...curve.pair]);
    case 'bisector':
      return construct(curve.external ? 'onExternalBisector' : 'onInternalBisector', [X], curve.angle);
    case 'radicalAxis':
      return { fact: equation(powerOf(draft, X, curve.circles[0]), powerOf(draft, X, curve.circles[1])) };
    case 'circumscribed':
      return construct('onCircumcircle', [X], curve.points);
    case 'centred': {
      const [rim, radius] = [rimPointOf(curve), segmentOf(curve.radius)];
      if (rim) return construct('onCircle', [X], [curve.centre, rim]);
      if (radius) return construct('onCircleWithRadius', [X], [curve.centre, ...radius]);
      return { fact: equation(length(curve.centre, X), curve.radius) };
    }
  }
}

/** The points that the curve's own description puts on it. */
function definingPoints(curve: CurveValue): readonly (string | undefined)[] {
  if (curve.kind === 'circle') return curve.form === 'circumscribed' ? curve.points : [rimPointOf(curve)];
  if (curve.form === 'through') return curve.pair;
  return curve.form === 'bisector' ? [curve.angle[1]] : 'point' in curve ? [curve.point] : [];
}

/** A circle about a circumcentre, through a vertex, by its other description. */
function asCircumcircle(draft: SketchDraft, curve: CurveValue): CircleValue | undefined {
  if (curve.form !== 'centred') return undefined;
  const [[definition], rim] = [draft.definitionOf(curve.centre), rimPointOf(curve)];
  if (!rim || !definition || !isConstruction(definition) || definition.construction !== 'circumcentre')
    return undefined;
  const [A, B, C] = definition.inputs;
  return definition.inputs.includes(draft.resolved(rim)) ? circumcircleOf([A, B, C]) : undefined;
}

export function isKnownOn(draft: SketchDraft, P: string, curve: CurveValue): boolean {
  const circumcircle = asCircumcircle(draft, curve);
  if (circumcircle && isKnownOn(draft, P, circumcircle)) return true;
  if (definingPoints(curve).some(Q => Q && draft.resolved(Q) === draft.resolved(P))) return true;
  return curve.form !== 'radicalAxis' && definingFacts(clauseOn(draft, P, curve)).every(fact => draft.knows(fact));
}

/** The points that are on all the curves by construction. */
export function knownPoints(draft: SketchDraft, ...curves: CurveValue[]): string[] {
  return [...draft.points.keys()].filter(P => curves.every(curve => isKnownOn(draft, P, curve)));
}

/** One equation, with no order fact, that tells the bisector from its perpendicular. */
export function bisects(X: string, [A, B, C]: Triple, external = false): Fact {
  const [first, second] = [measure('angle', A, B, X), measure('angle', X, B, C)];
  return external ? equation(add(first, second), PI) : equation(first, second);
}

/** A construction if its point is still free enough and comes after its inputs; otherwise the facts that it ensures. */
export function placing(draft: SketchDraft, X: string, clause: Clause, freedoms = 1): Clause[] {
  const inputs = isConstruction(clause) ? pointsOfClause({ ...clause, outputs: [] }) : [X];
  const { freedom } = draft.point(X);
  const constructs = freedom >= freedoms && draft.canPlace(X, inputs);
  draft.update(X, { freedom: Math.max(0, freedom - freedoms) });
  if (constructs) return [{ ...clause, undrawn: true }];
  return definingFacts(clause).map(fact => ({ fact, undrawn: true }));
}

/** The point that gave a free circle its size is any point of it, so the first one put there takes its place. */
function adoptRim(draft: SketchDraft, X: string, curve: CurveValue): boolean {
  const rim = curve.form === 'centred' ? rimPointOf(curve) : undefined;
  const isLoose = rim && draft.isUntouched(rim) && draft.point(rim).isRim;
  if (!isLoose || (curve.form === 'centred' && curve.centre === X)) return false;
  draft.merge(rim, draft.resolved(X));
  return true;
}

export function onCurve(draft: SketchDraft, X: string, curve: CurveValue): Assertion {
  const clause = clauseOn(draft, X, curve);
  const presumes =
    curve.form === 'radicalAxis' ? [distinct(...directionOf(draft, curve).pair)] : requirementsOf(clause);
  const isGiven = (): boolean => isKnownOn(draft, X, curve);
  const suppose = (): Clause[] => (isGiven() || adoptRim(draft, X, curve) ? [] : placing(draft, X, clause));
  if (definingPoints(curve).includes(X)) return { ...asserting(coincide(X, X)), suppose };
  const claimed = curve.form === 'bisector' ? [bisects(X, curve.angle, curve.external)] : definingFacts(clause);
  return { ...asserting(...claimed), presumes, suppose };
}

export function onSegment(draft: SketchDraft, X: string, [A, B]: Pair): Assertion {
  const onLine = onCurve(draft, X, { kind: 'line', form: 'through', pair: [A, B] });
  const detour = less(length(A, B), add(length(A, X), length(X, B)));
  return { ...allOf([onLine, asserting(between(A, X, B))]), denial: [detour] };
}

/** The points are on one line, in this order. */
export function inOrderAlong(draft: SketchDraft, points: readonly string[]): Assertion {
  const line: LineValue = { kind: 'line', form: 'through', pair: [points[0], points[points.length - 1]] };
  const inner = points.slice(1, -1);
  const order = inner.map((P, i) => between(points[i], P, points[i + 2]));
  return allOf([...inner.map(P => onCurve(draft, P, line)), asserting(...order)]);
}

/**
 * Seen from the first point, the others follow one another: unlike equal turns at each vertex, this rules out a star.
 */
const fan = ([A, B, C, ...rest]: readonly string[]): Fact[] =>
  rest.map((P, i) => sameOrientation([A, B, C], [A, i ? rest[i - 1] : C, P]));

/** A free circle that is put through three points is their circumcircle. */
function supposeOnCircle(draft: SketchDraft, points: readonly string[], circle: CircleValue): Clause[] {
  const [A, B, C, ...rest] = points;
  const centre = circle.form === 'centred' && !points.includes(circle.centre) ? circle.centre : undefined;
  if (!C || !centre || !draft.isUntouched(centre) || !adoptRim(draft, A, circle)) {
    return points.flatMap(P => clausesFor(onCurve(draft, P, circle)));
  }
  draft.define(centre, [construct('circumcentre', [centre], [A, B, C])]);
  return rest.flatMap(P => placing(draft, P, construct('onCircumcircle', [P], [A, B, C])));
}

/** All the points are on the curve, in this order. The denial is that none is on it. */
export function inOrderOn(draft: SketchDraft, points: readonly string[], curve: CurveValue): Assertion {
  const each = points.map(P => onCurve(draft, P, curve));
  const order =
    curve.kind === 'circle' ? fan(points) : points.slice(2).map((P, i) => between(points[i], points[i + 1], P));
  const whole = { ...allOf([...each, asserting(...order)]), denial: each.flatMap(one => denied(one).facts) };
  if (curve.kind === 'line') return whole;
  return { ...whole, suppose: () => [...supposeOnCircle(draft, points, curve), ...order.map(fact => ({ fact }))] };
}

export const convexity = (points: readonly string[]): Fact[] => {
  const [A, B, C] = points;
  const corner = (i: number): Triple => [points[i], points[(i + 1) % points.length], points[(i + 2) % points.length]];
  const corners = points.slice(1, -2).map((_, i) => sameOrientation([A, B, C], corner(i + 1)));
  const last = points.length > 3 ? [sameOrientation([A, B, C], corner(points.length - 1))] : [];
  // A star turns the same way at every corner too, but has vertices on both sides of AB.
  const sides = points.slice(3, -1).map(P => sameOrientation([A, B, C], [A, B, P]));
  return points.length > 3 ? [...fan(points), ...corners, ...last, ...sides] : [noncollinear(A, B, C)];
};
