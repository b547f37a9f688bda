import { pointsOf } from '../../model/fact.js';
import { equationsOf, isClosed } from '../../model/predicates.js';
import { definingFacts, isConstruction, type Clause, type Sketch } from '../../model/sketch.js';
import { factKey } from '../../model/symmetry.js';

/** A clause that does not construct a further point, but restricts the figure that was set: no new point has the freedom to meet it. */
export function suppositionIn(sketch: Sketch, set: Sketch): Clause | undefined {
  const given = new Set(set.clauses.flatMap(definingFacts).map(factKey));
  const old = new Set(set.points.map(({ name }) => name));
  const freedoms = new Map(sketch.points.map(({ name }) => [name, old.has(name) ? 0 : 2]));
  const order = [...freedoms.keys()];
  return sketch.clauses.find(clause =>
    definingFacts(clause)
      .filter(fact => isClosed(fact) && !given.has(factKey(fact)))
      .some(fact => {
        const [points, cost] = [pointsOf(fact), equationsOf(fact).length];
        const bearer = [...order, ...(isConstruction(clause) ? clause.outputs : [])].findLast(
          name => points.includes(name) && (freedoms.get(name) ?? 0) >= cost
        );
        if (bearer !== undefined) freedoms.set(bearer, (freedoms.get(bearer) ?? 0) - cost);
        return bearer === undefined;
      })
  );
}
