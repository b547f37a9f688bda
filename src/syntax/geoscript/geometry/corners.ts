/** Angles that are named by less, or by more, than their three points. */
import { uniqueBy } from '../../../collections/lists.js';
import type { Expression } from '../../../model/expression.js';
import type { Pair, Triple } from '../../../model/fact.js';
import { cornersOf } from '../../../model/named-shapes.js';
import { fail } from '../mistake.js';
import type { Assertion } from './assertion.js';
import type { SketchDraft } from './draft.js';
import { onCurve } from './incidence.js';
import { bisectorOf } from './lines.js';

/** The points of the angle, if the expression is just its size. */
export const cornerOf = (e: Expression): Triple | undefined =>
  e.kind === 'measure' && e.measure === 'angle' ? [e.points[0], e.points[1], e.points[2]] : undefined;

export const pointsOfAngle = (e: Expression): Triple =>
  cornerOf(e) ?? fail('arguments', 'This needs an angle of the figure, such as angle(ABC).');

/** The corner that the polygons which are drawn have at B, if they agree on it. */
export function cornerAt(draft: SketchDraft, B: string): Triple {
  const polygons = [...draft.drawing.values()].filter(({ shape }) => shape === 'polygon');
  const found = polygons.flatMap(({ points }) => cornersOf(points)).filter(([, vertex]) => vertex === B);
  const corners = uniqueBy(found, corner => JSON.stringify(corner.toSorted()));
  if (corners.length === 1) return corners[0];
  const name = (P: string): string => draft.point(P).name ?? '?';
  if (corners.length === 0) {
    const hint = `Name the angle by three points, with ${name(B)} in the middle.`;
    fail('which-angle', `${name(B)} is not a corner of any polygon.`, hint);
  }
  const choices = corners.slice(0, 3).map(corner => `angle(${corner.map(name).join('')})`);
  fail('which-angle', `${name(B)} is a corner of more than one polygon.`, `Write ${choices.join(' or ')}.`);
}

export function bisectsAngle(draft: SketchDraft, ends: Pair, angle: Triple): Assertion {
  const [P] = ends.filter(end => end !== angle[1]);
  if (!P || !ends.includes(angle[1])) fail('arguments', 'A line that bisects an angle is named from its vertex.');
  return onCurve(draft, P, bisectorOf(draft, angle, false));
}
