import { plural } from '../../model/english.js';
import { Notation } from '../../model/notation.js';
import { extended, isConstruction, pointsOfClause, shownNames, type Clause } from '../../model/sketch.js';
import type { Subject } from './subject.js';

/** What the figure shows, a sentence to a line, for those who cannot see it. */
export function describe({ sketch, claim = [], auxiliary = [], locus }: Subject): string[] {
  const notation = new Notation(extended(sketch, auxiliary));
  const shown = shownNames(sketch.points);
  const isShown = new Set(shown);
  const matters = (clause: Clause): boolean =>
    isConstruction(clause) || pointsOfClause(clause).some(point => isShown.has(point));
  return [
    shown.length === 0
      ? 'A figure with no points'
      : `A figure with the ${plural(shown.length, 'point')} ${notation.list(shown)}`,
    ...sketch.clauses.filter(matters).map(clause => notation.clause(clause)),
    ...auxiliary.map(clause => `Added for the proof: ${notation.clause(clause)}`),
    ...claim.map(fact => `Claim: ${notation.fact(fact)}`),
    ...(locus ? [`The path of ${notation.name(locus.point)} is drawn`] : [])
  ].map(sentence => `${sentence}.`);
}
