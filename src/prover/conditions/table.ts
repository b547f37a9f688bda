import type { Figure } from '../../model/figure.js';
import type { Proof } from '../../model/proof.js';
import { definingFacts, requirementsOf, type Sketch } from '../../model/sketch.js';
import { merged, type ConditionRow, type ConditionsTable } from './row.js';

/** The non-degeneracy conditions of a sketch or, if one is given, of a proof about it. */
export function conditionsTable(sketch: Sketch, _figure: Figure, proof?: Proof): ConditionsTable {
  const constructions = sketch.clauses.flatMap((clause, i) => (definingFacts(clause).length ? [i] : []));
  const initial: ConditionRow[] = proof
    ? proof.conditions.map(fact => ({ fact, origins: [{ goal: true }], replaces: [] }))
    : sketch.clauses.flatMap((written, clause) =>
        requirementsOf(written).map(fact => ({ fact, origins: [{ clause }], replaces: [] }))
      );
  const simplified = merged(initial);
  return { constructions, initial, simplified, deduced: simplified, final: simplified };
}
