/** Whether a figure in doubles stands for an exact one and, if not, why. */
import type { Refusal } from '../checker/refusal.js';
import { requirementsIn, type Requirement } from '../checker/witness/requirements.js';
import { flawInWitness } from '../checker/witness/witness.js';
import { pointsOf } from '../model/fact.js';
import { storeFigure, type Figure, type StoredFigure } from '../model/figure.js';
import { pointsOfClause, type Sketch } from '../model/sketch.js';

/** Each test refines a figure, and a long sketch has hundreds of requirements. */
const MOST_TESTED = 30;

/** Whether the requirement fails already among the points up to the last that it speaks of. */
function failsByItself(requirement: Requirement, sketch: Sketch, witness: StoredFigure): boolean {
  const spoken = pointsOf(requirement.fact);
  const points = sketch.points.slice(0, sketch.points.findLastIndex(({ name }) => spoken.includes(name)) + 1);
  const names = new Set(points.map(({ name }) => name));
  const clauses = sketch.clauses.filter(clause => pointsOfClause(clause).every(name => names.has(name)));
  const part = { ...witness, points: witness.points.filter(([name]) => names.has(name)) };
  const demands = { sketch: { ...sketch, points, clauses }, requirements: [requirement], conditions: [], goals: [] };
  return flawInWitness(part, demands)?.code === 'unmet-requirement';
}

/**
 * A more telling refusal, if there is one. A figure with a circumcentre of collinear points cannot be refined at all,
 * since the centre runs off to infinity, but the figure before that construction can.
 */
export function withCause(refusal: Refusal, sketch: Sketch, witness: StoredFigure): Refusal {
  if (refusal.code !== 'figure-unsettled' && refusal.code !== 'figure-inconsistent') return refusal;
  const suspects = requirementsIn(sketch).slice(0, MOST_TESTED);
  const cause = suspects.find(requirement => failsByItself(requirement, sketch, witness));
  return cause ? { code: 'unmet-requirement', ...cause } : refusal;
}

/** Nothing, if an exact figure next to this one meets the sketch's hypotheses and its constructions' requirements. */
export function flawInFigure(sketch: Sketch, figure: Figure): Refusal | undefined {
  const witness = storeFigure(figure);
  const refusal = flawInWitness(witness, { sketch, requirements: requirementsIn(sketch), conditions: [], goals: [] });
  return refusal && withCause(refusal, sketch, witness);
}
