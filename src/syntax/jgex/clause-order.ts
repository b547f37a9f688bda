/** A JGEX clause binds its latest point, in whichever position that stands. */
import { addNew } from '../../collections/maps.js';
import { expressionKey } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { definingFacts, isConstruction, pointsOfClause, type Clause } from '../../model/sketch.js';
import { factKey } from '../../model/symmetry.js';

/** Whether the clause builds its own outputs from earlier points, as the catalogue means it to. */
export function isForward(clause: Clause, rank: (point: string) => number): boolean {
  if (!isConstruction(clause)) return true;
  const { outputs, inputs } = clause;
  const used = pointsOfClause({ ...clause, outputs: [] });
  if (!inputs.length) return new Set(outputs).size === outputs.length;
  return used.every(point => rank(point) < rank(outputs[outputs.length - 1]));
}

function isVacuous({ is, points, values = [], not }: Fact): boolean {
  const [A, B, C, D] = points;
  const isOneSegment = (A === C && B === D) || (A === D && B === C);
  if (not) return false;
  if (is === 'collinear' || is === 'concyclic') {
    return points.length === (is === 'collinear' ? 3 : 4) && new Set(points).size < points.length;
  }
  if (is === 'vector') return isOneSegment && values.map(expressionKey).join() === (A === C ? '1,0' : '-1,0');
  return (is === 'parallel' || is === 'equalLengths') && isOneSegment;
}

/** The clauses without those that say nothing new: drawings often list a clause twice. */
export function withoutRepeats(clauses: readonly Clause[]): Clause[] {
  const seen = new Set<string>();
  const isNew = (key: string): boolean => addNew(seen, key);
  return clauses.flatMap((clause): Clause[] => {
    const facts = definingFacts(clause);
    if (!facts.length) return isNew(JSON.stringify(pointsOfClause(clause).sort())) ? [clause] : [];
    const fresh = facts.filter(fact => !isVacuous(fact) && isNew(factKey(fact)));
    return fresh.length === facts.length ? [clause] : fresh.map(fact => ({ fact, span: clause.span }));
  });
}
