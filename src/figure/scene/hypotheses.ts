/** What a textbook draws for some clauses, and what it leaves out. */
import { pushTo } from '../../collections/maps.js';
import { CONSTRUCTIONS } from '../../model/constructions/index.js';
import { drawn, type Drawn } from '../../model/drawing.js';
import type { Fact } from '../../model/fact.js';
import { isUnnamed } from '../../model/names.js';
import { isClosed } from '../../model/predicates.js';
import {
  castOf,
  definingFacts,
  impliedFacts,
  isConstruction,
  type Clause,
  type ConstructionClause,
  type Sketch
} from '../../model/sketch.js';
import { circleReader } from './circles.js';
import { mergedLikenesses } from './likenesses.js';
import { likenessesOf, shapesOf, type Likeness } from './items.js';

function ownShapes(clause: Clause): Drawn[] {
  return isConstruction(clause) ? (CONSTRUCTIONS[clause.construction].draws?.(castOf(clause)) ?? []) : [];
}

function drawnFacts(clause: Clause): Fact[] {
  const defining = definingFacts(clause).filter(isClosed);
  // An implied fact is drawn when it completes a set, as the third altitude does.
  const implied = impliedFacts(clause).filter(fact => !fact.not && defining.some(({ is }) => is === fact.is));
  const [facts, shapes] = [[...defining, ...implied], ownShapes(clause)];
  // An incircle says all that its bisectors would, and a common tangent needs no arrows on its radii.
  if (shapes.some(({ shape }) => shape === 'circle')) {
    return facts.filter(({ is }) => is !== 'equalAngles' && is !== 'parallel');
  }
  const corners = shapes.find(({ shape }) => shape === 'polygon')?.points;
  if (!corners) return facts;
  // A square is known by its right angles and equal sides, without arrows or diagonals.
  const hasRightAngle = facts.some(({ is }) => is === 'perpendicular');
  const isDiagonal = ({ points }: Drawn): boolean => {
    const [i, j] = points.map(point => corners.indexOf(point));
    return i >= 0 && j >= 0 && ![1, corners.length - 1].includes(Math.abs(i - j));
  };
  return facts.filter(fact => !(hasRightAngle && fact.is === 'parallel') && !shapesOf(fact).some(isDiagonal));
}

/** A circle that only carries one length over to one point is left to the ticks on the two segments. */
export function shapesOfConstructions(clauses: readonly Clause[]): Drawn[] {
  const shapes = clauses.filter(({ undrawn }) => !undrawn).flatMap(ownShapes);
  const uses = new Map<string, number>();
  const keyOf = ({ points, radius }: Drawn): string => JSON.stringify([points, radius]);
  for (const shape of shapes) uses.set(keyOf(shape), (uses.get(keyOf(shape)) ?? 0) + 1);
  return shapes.filter(shape => shape.radius?.kind !== 'measure' || uses.get(keyOf(shape)) !== 1);
}

/** A line stops at its last visible point. A circle may still have a hidden centre. */
function withoutHidden(shape: Drawn, hidden: ReadonlySet<string>): Drawn[] {
  const points = shape.points.filter(point => !hidden.has(point));
  if (shape.shape === 'segment') return points.length > 1 ? [{ ...shape, points }] : [];
  return shape.shape !== 'polygon' || points.length === shape.points.length ? [shape] : [];
}

/** The lines and circles that the clauses' facts name, and what they say is alike. */
export function readClauses(
  clauses: readonly Clause[],
  drawnAnyway: readonly Drawn[],
  hidden: ReadonlySet<string>
): { shapes: Drawn[]; likenesses: Likeness[] } {
  const [facts, undrawn] = [false, true].map(flag =>
    clauses.filter(clause => Boolean(clause.undrawn) === flag).flatMap(drawnFacts)
  );
  const circleOf = circleReader([...facts, ...undrawn], drawnAnyway);
  const alike = (some: readonly Fact[]): Likeness[] =>
    some
      .filter(fact => !circleOf(fact))
      .flatMap(likenessesOf)
      .filter(({ kind, members }) => kind !== 'length' || !members.flat().some(point => hidden.has(point)));
  return {
    shapes: facts.flatMap(fact => circleOf(fact) ?? shapesOf(fact)).flatMap(shape => withoutHidden(shape, hidden)),
    likenesses: mergedLikenesses([...alike(facts), ...alike(undrawn).map(likeness => ({ ...likeness, passive: true }))])
  };
}

/** The points that some clause puts on the line through two, with those two. */
export function linesOf(clauses: readonly Clause[]): (ends: readonly string[]) => string[] {
  const lines = clauses.flatMap(definingFacts).filter(fact => fact.is === 'collinear' && !fact.not);
  const through = new Map<string, (readonly string[])[]>();
  for (const { points } of lines) for (const name of points) pushTo(through, name, points);
  return ([A, B]) => [...new Set([A, B, ...(through.get(A) ?? []).filter(line => line.includes(B)).flat()])];
}

/** Beside a claim, a plain line that was drawn for the sake of a third point need go no further than its points. */
export function withLinesCut(sketch: Sketch, hidden: ReadonlySet<string>): Drawn[] {
  const pointsOn = linesOf(sketch.clauses);
  return sketch.drawing.map(shape => {
    if (shape.shape !== 'line' || shape.style || shape.label) return shape;
    const points = pointsOn(shape.points);
    return points.length > 2 && !points.some(name => hidden.has(name)) ? drawn('segment', ...points) : shape;
  });
}

/** Where a claim speaks of a hidden or unnamed point in which two lines meet, it speaks of those lines. */
export function meetingsIn(claimed: ReadonlySet<string>, { points, clauses }: Sketch): ConstructionClause[] {
  const helpers = points.filter(({ name, hidden }) => claimed.has(name) && (hidden || isUnnamed(name)));
  const names = new Set(helpers.map(({ name }) => name));
  return clauses
    .filter(isConstruction)
    .filter(({ construction, outputs }) => construction === 'intersection' && names.has(outputs[0]));
}

/** The triangle on the first three points, if each of its sides is drawn: it is what the figure is about. */
export function leadingTriangle([A, B, C]: readonly string[], shapes: readonly Drawn[]): Drawn[] {
  if (shapes.some(({ shape }) => shape === 'polygon')) return [];
  const lines = shapes.filter(({ shape }) => shape === 'segment' || shape === 'line').map(({ points }) => points);
  const joins = (...names: string[]): boolean => lines.some(line => names.every(name => line.includes(name)));
  return joins(A, B) && joins(B, C) && joins(C, A) && !joins(A, B, C) ? [drawn('polygon', A, B, C)] : [];
}
