/** Restating what GeoScript builds in terms that the other two formats have. */
import { isInteger } from '../../algebra/rational.js';
import { valueOf } from '../../figure/measure.js';
import { constant, measure, multiply, PI, subtract } from '../../model/expression.js';
import { angle, angleSum, equalAngles, type Angle, type Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { isConstruction, pointsOfClause, type Clause, type Sketch } from '../../model/sketch.js';
import { linearTerms } from './linear.js';

/** The sketch without the hidden points that serve only to draw something. */
export function withoutDrawingPoints(sketch: Sketch, needed: readonly string[]): Sketch {
  const unused = new Set(
    sketch.points.filter(({ name, hidden }) => hidden && !needed.includes(name)).map(({ name }) => name)
  );
  const isUnused = (clause: Clause): boolean =>
    isConstruction(clause) && clause.outputs.every(point => unused.has(point));
  for (let before = -1; before !== unused.size;) {
    before = unused.size;
    for (const clause of [...sketch.clauses].reverse()) {
      if (!isUnused(clause)) for (const point of pointsOfClause(clause)) unused.delete(point);
    }
  }
  return {
    ...sketch,
    points: sketch.points.filter(({ name }) => !unused.has(name)),
    clauses: sketch.clauses.filter(clause => !isUnused(clause)),
    drawing: sketch.drawing.filter(({ points }) => !points.some(point => unused.has(point)))
  };
}

/** A sum of whole multiples of unsigned angles, as the same sum of directed ones with the signs of the figure. */
export function withDirectedAngles(fact: Fact, figure: () => Figure | undefined): Fact | undefined {
  if (fact.is !== 'equation' || fact.not || !fact.values) return undefined;
  const terms = linearTerms(subtract(fact.values[0], fact.values[1]));
  const unknowns = terms.filter(({ of }) => of.kind !== 'pi');
  const corners = unknowns.flatMap(({ of, times }) =>
    of.kind === 'measure' && of.measure === 'angle' && isInteger(times) ? [of.points] : []
  );
  const drawn = corners.length > 0 && corners.length === unknowns.length ? figure() : undefined;
  if (!drawn) return undefined;
  const angles = corners.map(([A, B, C], i): [number, Angle] => [
    unknowns[i].times.valueOf(),
    valueOf(measure('cross', B, A, B, C), drawn) < 0 ? angle(C, B, A) : angle(A, B, C)
  ]);
  const total = terms.find(({ of }) => of.kind === 'pi')?.times.neg();
  const isEquality = !total && angles.length === 2 && angles[0][0] * angles[1][0] === -1;
  return isEquality ? equalAngles(angles[0][1], angles[1][1]) : angleSum(angles, multiply(constant(total ?? 0), PI));
}
