/** How points, lines and circles may stand to one another. */
import { constant, measure, power, product, subtract, sum } from '../../../model/expression.js';
import {
  between,
  coincide,
  collinear,
  distinct,
  equation,
  not,
  parallel,
  perpendicular,
  tangentCircles,
  type Pair
} from '../../../model/fact.js';
import { segmentOf } from '../../../model/measures.js';
import { isClosed } from '../../../model/predicates.js';
import { definingFacts, isConstruction, pointsOfClause, requirementsOf } from '../../../model/sketch.js';
import { fail } from '../mistake.js';
import { allOf, asserting, clausesFor, type Assertion } from './assertion.js';
import { centreOf, radiusOf, squaredRadiusOf, type CircleValue } from './circles.js';
import type { SketchDraft } from './draft.js';
import { bisects, knownPoints, onCurve, placing, type CurveValue } from './incidence.js';
import { footOf, soleMeeting } from './intersections.js';
import { across, directionOf, type Direction, type LineValue } from './lines.js';

export const sameWay = (first: Direction, second: Direction): Assertion =>
  asserting((first.turned === second.turned ? parallel : perpendicular)(first.pair, second.pair));

/** P is the nameless point H, said by putting P in the one construction that defines H. */
function takesPlaceOf(draft: SketchDraft, P: string, H: string): Assertion | undefined {
  const [definition, ...more] = draft.definitionOf(H);
  if (!definition || more.length || !isConstruction(definition) || draft.point(H).name) return undefined;
  if (pointsOfClause(definition).includes(P)) return undefined;
  const clause = { ...definition, outputs: [P] };
  const [A, B, C] = clause.inputs;
  const facts =
    clause.construction === 'incentre' ? [bisects(P, [C, A, B]), bisects(P, [A, B, C])] : definingFacts(clause);
  draft.update(H, { appearance: { hidden: true } });
  return {
    ...asserting(...(facts.every(isClosed) ? facts : [coincide(P, H)])),
    presumes: requirementsOf(clause),
    denial: [distinct(P, H)],
    suppose: () => placing(draft, P, clause, 2)
  };
}

export const samePoint = (draft: SketchDraft, P: string, Q: string): Assertion =>
  takesPlaceOf(draft, P, Q) ?? takesPlaceOf(draft, Q, P) ?? asserting(coincide(P, Q));

export function lineTouches(draft: SketchDraft, line: LineValue, circle: CircleValue): Assertion {
  const [O, [T]] = [centreOf(draft, circle), knownPoints(draft, line, circle)];
  if (T) return sameWay(across({ pair: [O, T], turned: false }), directionOf(draft, line));
  return onCurve(draft, footOf(draft, O, line), circle);
}

export function isDiameter(draft: SketchDraft, [A, B]: Pair, circle: CircleValue): Assertion {
  const O = centreOf(draft, circle);
  const chord = allOf([onCurve(draft, A, circle), onCurve(draft, B, circle), asserting(collinear(A, O, B))]);
  return { ...chord, presumes: [distinct(A, B)], suppose: () => [...clausesFor(chord), { fact: between(A, O, B) }] };
}

export function circlesTouch(draft: SketchDraft, first: CircleValue, second: CircleValue): Assertion {
  const [O, P] = [centreOf(draft, first), centreOf(draft, second)];
  const [[T], presumes] = [knownPoints(draft, first, second), [distinct(O, P)]];
  if (T) return { ...asserting(collinear(O, P, T)), presumes };
  const [r, s] = [first, second].map(circle => segmentOf(radiusOf(draft, circle)));
  if (r && s) return asserting(tangentCircles([O, ...r], [P, ...s]));
  const squares = [first, second].map(circle => squaredRadiusOf(draft, circle));
  const excess = subtract(measure('squaredLength', O, P), sum(...squares));
  return { ...asserting(equation(power(excess, 2), product(constant(4), ...squares))), presumes };
}

/** The first two curves meet in one new point, and the others pass through it. */
export function concurrence(
  draft: SketchDraft,
  curves: readonly CurveValue[]
): { point: string; assertion: Assertion } {
  const [first, second, ...rest] = curves.toSorted((a, b) => Number(a.kind === 'circle') - Number(b.kind === 'circle'));
  const X = soleMeeting(draft, first, second);
  if (!X) {
    const hint = 'Name the one that you mean with intersection or other_intersection, and write: X on w';
    fail('two-points', 'The first two curves may meet in two points.', hint);
  }
  const presumes =
    first.kind === 'line' && second.kind === 'line'
      ? sameWay(directionOf(draft, first), directionOf(draft, second)).facts.map(not)
      : [];
  return { point: X, assertion: allOf([{ ...asserting(), presumes }, ...rest.map(curve => onCurve(draft, X, curve))]) };
}
