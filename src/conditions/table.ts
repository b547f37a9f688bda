/** The table of non-degeneracy conditions. From one stage to the next, only sound implications change a row. */
import { holds } from '../figure/measure.js';
import { distinct, pointsOf, scalarsOf, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { isOpen, presumptionsOf } from '../model/predicates.js';
import type { Proof } from '../model/proof.js';
import {
  definingFacts,
  extended,
  isConstruction,
  pointsOfClause,
  requirementsOf,
  type Sketch
} from '../model/sketch.js';
import { factKey } from '../model/symmetry.js';
import { reviewOf } from '../review/review.js';
import { consequencesOf, plain } from './entailment.js';
import { rowsForLoci } from './loci.js';
import { Restater } from './restate.js';
import type { ConditionRow, ConditionsTable, Origin } from './row.js';
import { merged, simplified, type SimplifyContext } from './simplify.js';
import { inWords } from './words.js';
import { gathered } from '../collections/lists.js';
import { reducedConditions } from '../prover/order/implied.js';

/** The initial rows, and the clauses that they and all later stages may rest on. */
interface InitialRows {
  readonly rows: ConditionRow[];
  /** Without those that follow by reasoning about order. */
  readonly reduced?: ConditionRow[];
  readonly clauses: number[];
}

const rowFor = (fact: Fact, ...origins: Origin[]): ConditionRow => ({ fact, origins, replaces: [] });

const requirementRows = ({ clauses }: Sketch, chosen: readonly number[]): ConditionRow[] =>
  chosen.flatMap(clause => requirementsOf(clauses[clause]).map(fact => rowFor(fact, { clause })));

const pointsSpokenOf = (proof: Proof, { clauses }: Sketch, used: readonly number[]): Set<string> =>
  new Set([...proof.goals.flatMap(pointsOf), ...used.flatMap(index => pointsOfClause(clauses[index]))]);

/** The clauses that the proof uses, and those that make its points and assert nothing, as a triangle does. */
function clausesBehind(proof: Proof, sketch: Sketch, used: readonly number[]): number[] {
  const points = pointsSpokenOf(proof, sketch, used);
  return [...sketch.clauses.keys()].filter(index => {
    const clause = sketch.clauses[index];
    if (used.includes(index) || index >= proof.sketch.clauses.length) return true;
    return isConstruction(clause) && definingFacts(clause).length === 0 && clause.outputs.every(P => points.has(P));
  });
}

/** Inequalities about the proof's points that no step uses, such as that a quadrilateral is convex. */
function spareInequalities(proof: Proof, sketch: Sketch, used: readonly number[]): number[] {
  const points = pointsSpokenOf(proof, sketch, used);
  const isRelevant = (fact: Fact): boolean => isOpen(fact) && pointsOf(fact).every(P => points.has(P));
  return [...sketch.clauses.keys()].filter(i => !used.includes(i) && definingFacts(sketch.clauses[i]).some(isRelevant));
}

function rowsOfProof(proof: Proof, sketch: Sketch, figure: Figure, used: readonly number[]): InitialRows {
  const review = reviewOf(proof);
  const needs = review.accepted ? review.needs : [];
  const clauses = clausesBehind(proof, sketch, used);
  const required = requirementRows(sketch, clauses).filter(({ fact }) => holds(fact, figure));
  const isRequired = new Set(required.map(({ fact }) => factKey(fact)));
  const isPresumed = new Set(proof.goals.flatMap(presumptionsOf).map(factKey));
  const steps = new Map(needs.map(({ condition, step }) => [factKey(condition), step]));
  const asked = proof.conditions.flatMap(fact => {
    const key = factKey(fact);
    const step = steps.get(key);
    if (step !== undefined) return [rowFor(fact, { step })];
    return isRequired.has(key) && !isPresumed.has(key) ? [] : [rowFor(fact, { goal: true })];
  });
  const rows = [...required, ...asked];
  const { implied } = reducedConditions(proof.sketch, proof);
  const grounds = gathered(rows, ({ fact }) => implied.get(factKey(fact))?.clauses ?? []);
  return {
    rows,
    reduced: rows.flatMap(row => replacedBy(row, implied.get(factKey(row.fact))?.conditions ?? [row.fact])),
    clauses: [...new Set([...clauses, ...grounds])].sort((a, b) => a - b)
  };
}

function rowsOfSketch(sketch: Sketch, figure: Figure): InitialRows {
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

/** The earliest conditions first, so that each can be restated by those before it. */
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

/** `lastOwn` is the place of the last point that is not auxiliary. */
function tableFrom(
  { rows: initial, reduced = initial, clauses }: InitialRows,
  whole: Sketch,
  figure: Figure,
  lastOwn: number
): ConditionsTable {
  // A reader is shown only these hypotheses, so no other may be the reason that a row goes.
  const sketch = { ...whole, clauses: clauses.map(index => whole.clauses[index]) };
  const restater = new Restater(sketch, figure);
  const given = sketch.clauses
    .flatMap(definingFacts)
    .filter(isOpen)
    .flatMap(fact => [
      fact,
      ...consequencesOf(fact).filter(part => restater.latestOf(part) === restater.latestOf(fact))
    ]);
  const context: SimplifyContext = { given, depthOf: fact => Math.max(0, restater.latestOf(fact) - lastOwn) };
  for (const fact of given) restater.exclude(fact);

  const worded = reduced.flatMap(row =>
    replacedBy(
      row,
      inWords(row.fact, figure)
        .map(plain)
        .filter(fact => mayFail(fact, figure))
    )
  );
  const simple = simplified(worded, context);
  const restated = merged(deduced(simple, sketch, restater), context);
  return {
    constructions: clauses.filter(index => definingFacts(whole.clauses[index]).length > 0),
    initial,
    simplified: simple,
    deduced: restated,
    final: simplified(restated, context)
  };
}

/** The non-degeneracy conditions of a sketch or, if one is given, of a proof about it. */
export function conditionsTable(own: Sketch, figure: Figure, proof?: Proof): ConditionsTable {
  if (!proof) return tableFrom(rowsOfSketch(own, figure), own, figure, own.points.length - 1);
  const sketch = extended(proof.sketch, proof.auxiliary);
  const review = reviewOf(proof);
  const used = review.accepted ? review.used : [...sketch.clauses.keys()];
  const tableBy = (clauses: readonly number[]): ConditionsTable =>
    tableFrom(rowsOfProof(proof, sketch, figure, clauses), sketch, figure, proof.sketch.points.length - 1);
  const bare = tableBy(used);
  const spare = spareInequalities(proof, sketch, used);
  const helped = spare.length > 0 ? tableBy([...used, ...spare]) : bare;
  return helped.final.length < bare.final.length ? helped : bare;
}
