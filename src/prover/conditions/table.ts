/** The table of non-degeneracy conditions. From one stage to the next, only sound implications change a row. */
import { reviewOf } from '../../checker/check.js';
import { holds } from '../../figure/measure.js';
import { distinct, pointsOf, scalarsOf, type Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { isOpen, presumptionsOf } from '../../model/predicates.js';
import type { Proof } from '../../model/proof.js';
import {
  definingFacts,
  extended,
  isConstruction,
  pointsOfClause,
  requirementsOf,
  type Sketch
} from '../../model/sketch.js';
import { factKey } from '../../model/symmetry.js';
import { consequencesOf, plain } from './entailment.js';
import { rowsForLoci } from './loci.js';
import { Restater } from './restate.js';
import type { ConditionRow, ConditionsTable, Origin } from './row.js';
import { merged, simplified, type Setting } from './simplify.js';
import { inWords } from './words.js';

const rowFor = (fact: Fact, ...origins: Origin[]): ConditionRow => ({ fact, origins, replaces: [] });

const requirementRows = ({ clauses }: Sketch, chosen: readonly number[]): ConditionRow[] =>
  chosen.flatMap(clause => requirementsOf(clauses[clause]).map(fact => rowFor(fact, { clause })));

/** The clauses that the proof uses, and those that make its points and assert nothing, as a triangle does. */
function clausesBehind(proof: Proof, { clauses }: Sketch, used: readonly number[]): number[] {
  const points = new Set([...proof.goals.flatMap(pointsOf), ...used.flatMap(index => pointsOfClause(clauses[index]))]);
  return [...clauses.keys()].filter(index => {
    const clause = clauses[index];
    if (used.includes(index) || index >= proof.sketch.clauses.length) return true;
    return isConstruction(clause) && definingFacts(clause).length === 0 && clause.outputs.every(P => points.has(P));
  });
}

function rowsOfProof(proof: Proof, sketch: Sketch, figure: Figure): { rows: ConditionRow[]; clauses: number[] } {
  const review = reviewOf(proof);
  const { needs, used } = review.accepted ? review : { needs: [], used: [...sketch.clauses.keys()] };
  const clauses = clausesBehind(proof, sketch, used);
  const required = requirementRows(sketch, clauses).filter(({ fact }) => holds(fact, figure));
  const isRequired = new Set(required.map(({ fact }) => factKey(fact)));
  const isPresumed = new Set(proof.goals.flatMap(presumptionsOf).map(factKey));
  const steps = new Map(needs.map(({ condition, step }) => [factKey(condition), step]));
  const asked = proof.conditions.flatMap(fact => {
    const [key, step] = [factKey(fact), steps.get(factKey(fact))];
    if (step !== undefined) return [rowFor(fact, { step })];
    return isRequired.has(key) && !isPresumed.has(key) ? [] : [rowFor(fact, { goal: true })];
  });
  return { rows: [...required, ...asked], clauses };
}

function rowsOfSketch(sketch: Sketch, figure: Figure): { rows: ConditionRow[]; clauses: number[] } {
  const clauses = [...sketch.clauses.keys()];
  const loci = rowsForLoci(sketch, figure).filter(({ fact }) => holds(fact, figure));
  return { rows: [...requirementRows(sketch, clauses), ...loci], clauses };
}

const replacedBy = (row: ConditionRow, facts: readonly Fact[]): ConditionRow[] =>
  facts.map(fact => (fact === row.fact ? row : { ...row, fact, replaces: [row.fact, ...row.replaces] }));

/** A condition on constants alone holds in every figure or in none. */
const mayFail = (fact: Fact, figure: Figure): boolean =>
  pointsOf(fact).length + scalarsOf(fact).length > 0 || !holds(fact, figure);

/** A midpoint is between its ends, if they are two. */
function byMidpoint(fact: Fact, midpoints: ReadonlySet<string>): Fact {
  const [A, X, B] = fact.points;
  const halves = (M: string, P: string, Q: string): boolean =>
    midpoints.has(factKey({ is: 'midpoint', points: [M, P, Q] }));
  if (fact.not || fact.points.length !== 3) return fact;
  if (fact.is === 'between') return halves(X, A, B) ? distinct(A, B) : fact;
  return fact.is === 'beyond' && (halves(A, X, B) || halves(B, X, A)) ? distinct(A, B) : fact;
}

/** The earliest conditions first, so that each can lean on those that are settled. */
function deduced(rows: readonly ConditionRow[], sketch: Sketch, restater: Restater): ConditionRow[] {
  const midpoints = new Set(
    sketch.clauses
      .flatMap(definingFacts)
      .filter(({ is }) => is === 'midpoint')
      .map(factKey)
  );
  const height = ({ fact }: ConditionRow): number => 2 * restater.latestOf(fact) + Number(fact.not ?? false);
  const distinctFirst = (row: ConditionRow): number => 2 * height(row) + Number(row.fact.is !== 'coincide');
  return rows
    .toSorted((a, b) => distinctFirst(a) - distinctFirst(b))
    .flatMap(row => {
      const facts = restater.restated(byMidpoint(row.fact, midpoints));
      for (const fact of facts) restater.keep(fact);
      return replacedBy(row, facts);
    });
}

/** The non-degeneracy conditions of a sketch or, if one is given, of a proof about it. */
export function conditionsTable(own: Sketch, figure: Figure, proof?: Proof): ConditionsTable {
  const sketch = proof ? extended(proof.sketch, proof.auxiliary) : own;
  const { rows: initial, clauses } = proof ? rowsOfProof(proof, sketch, figure) : rowsOfSketch(sketch, figure);
  const restater = new Restater(sketch, figure);
  const lastOwn = (proof?.sketch ?? own).points.length - 1;
  const given = sketch.clauses
    .flatMap(definingFacts)
    .filter(isOpen)
    .flatMap(fact => [
      fact,
      ...consequencesOf(fact).filter(part => restater.latestOf(part) === restater.latestOf(fact))
    ]);
  const setting: Setting = { given, depthOf: fact => Math.max(0, restater.latestOf(fact) - lastOwn) };
  for (const fact of given) restater.exclude(fact);

  const worded = initial.flatMap(row =>
    replacedBy(
      row,
      inWords(row.fact, figure)
        .map(plain)
        .filter(fact => mayFail(fact, figure))
    )
  );
  const simple = simplified(worded, setting);
  const restated = merged(deduced(simple, sketch, restater), setting);
  return {
    constructions: clauses.filter(index => definingFacts(sketch.clauses[index]).length > 0),
    initial,
    simplified: simple,
    deduced: restated,
    final: simplified(restated, setting)
  };
}
