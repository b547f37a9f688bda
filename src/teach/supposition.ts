import { pointsOf } from '../model/fact.js';
import { equationsOf, isClosed } from '../model/predicates.js';
import { definingFacts, isConstruction, pointsOfClause, type Clause, type Sketch } from '../model/sketch.js';

/**
 * A clause that does not construct a further point, but restricts the figure that was set: no new point has the freedom
 * to meet it.
 */
export function suppositionIn(sketch: Sketch, set: Sketch): Clause | undefined {
  // A helper point changes its name when the student gives it one, so clauses are known by where they were written.
  const places = new Set(set.clauses.map(({ span }) => span));
  const isSet = ({ span }: Clause): boolean => places.has(span);
  const old = new Set([...set.points.map(({ name }) => name), ...sketch.clauses.filter(isSet).flatMap(pointsOfClause)]);
  const freedoms = new Map(sketch.points.map(({ name }) => [name, old.has(name) ? 0 : 2]));
  const order = [...freedoms.keys()];
  return sketch.clauses.find(
    clause =>
      !isSet(clause) &&
      definingFacts(clause)
        .filter(isClosed)
        .some(fact => {
          const points = pointsOf(fact);
          const cost = equationsOf(fact).length;
          const bearer = [...order, ...(isConstruction(clause) ? clause.outputs : [])].findLast(
            name => points.includes(name) && (freedoms.get(name) ?? 0) >= cost
          );
          if (bearer !== undefined) freedoms.set(bearer, (freedoms.get(bearer) ?? 0) - cost);
          return bearer === undefined;
        })
  );
}
