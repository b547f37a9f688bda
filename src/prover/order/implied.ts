/** Which conditions of a proof follow from its hypotheses, or from its other conditions. */
import { quantityOf, type OrderQuantity } from '../../checker/order/quantities.js';
import { sourcesOf, type Ground } from '../../checker/order/signs.js';
import { gathered } from '../../collections/lists.js';
import { remembered } from '../../collections/maps.js';
import { holds } from '../../figure/measure.js';
import {
  distinct,
  equalLengths,
  noncollinear,
  not,
  parallel,
  perpendicular,
  pointsOf,
  type Fact
} from '../../model/fact.js';
import { restoreFigure } from '../../model/figure.js';
import { isEquality } from '../../model/predicates.js';
import type { SecondProof } from '../../model/proof.js';
import {
  definingFacts,
  extended,
  impliedFacts,
  pointsOfClause,
  requirementsOf,
  type Sketch
} from '../../model/sketch.js';
import { factKey, uniqueFacts } from '../../model/symmetry.js';
import { OrderSearch } from './search.js';

/** Why a condition need not be listed. */
export interface Implied {
  /** Hypotheses, by the index of their clause. Auxiliary clauses are numbered on from the sketch's own. */
  readonly clauses: readonly number[];
  /** Conditions that are listed in its place. */
  readonly conditions: readonly Fact[];
}

export interface ReducedConditions {
  /** With the hypotheses, these imply all the conditions of the proof. */
  readonly needed: readonly Fact[];
  /** By the key of a condition, or of a requirement of a construction. */
  readonly implied: ReadonlyMap<string, Implied>;
}

/** That the quantity is not zero: first by its vectors having a length, and then in full. */
function denialsOf({ kind, points }: OrderQuantity, names: readonly string[]): [Fact[], Fact[]] {
  const [A, B, C, D] = points.map(place => names[place]);
  const lengths = [distinct(A, B), distinct(C, D)];
  if (kind === 'gap') return [[], [not(equalLengths([A, B], [C, D]))]];
  if (kind === 'cross') return [[], [A === C ? noncollinear(A, B, D) : not(parallel([A, B], [C, D]))]];
  return [lengths, A === C && B === D ? [] : [not(perpendicular([A, B], [C, D]))]];
}

class Reduction {
  readonly #search: OrderSearch;
  readonly #hypotheses = new Map<Fact, { readonly clause: number; readonly requires: readonly Fact[] }>();
  readonly #grounds = new Map<string, readonly Ground[]>();
  /** The denials that were supposed on the way to keeping an inequality, which implies them. */
  readonly #standsFor = new Map<Fact, Fact>();
  readonly #seen = new Set<string>();

  constructor(sketch: Sketch) {
    this.#search = new OrderSearch(sketch.points.map(({ name }) => name));
  }

  /** The facts follow from the clause under conditions that have been taken already. */
  suppose(facts: readonly Fact[], clause: number, requires: readonly Fact[] = []): void {
    for (const fact of facts) {
      this.#hypotheses.set(fact, { clause, requires });
      this.#search.suppose(fact);
    }
  }

  /** The condition holds from now on: because it follows, or else because it is listed. */
  take(condition: Fact): void {
    const key = factKey(condition);
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    const grounds = isEquality(condition.is) ? this.#search.find(condition) : this.#findOrder(condition);
    if (grounds) this.#grounds.set(key, grounds);
    else this.#search.suppose(condition);
  }

  result(conditions: readonly Fact[]): ReducedConditions {
    const implied = new Map([...this.#grounds].map(([key, grounds]) => [key, this.#impliedBy(grounds)]));
    return {
      implied,
      needed: uniqueFacts(gathered(conditions, fact => implied.get(factKey(fact))?.conditions ?? [fact]))
    };
  }

  /** An inequality may follow once its two sides are known to differ, which is a lesser thing to ask. */
  #findOrder(condition: Fact): Ground[] | undefined {
    const search = this.#search;
    const { signs } = search;
    const quantities = signs.factorsOf(condition).flatMap(factor => signs.quantities.all[quantityOf(factor)] ?? []);
    const denials = quantities.map(quantity => denialsOf(quantity, signs.names));
    const supposed: Fact[] = [];
    let grounds = search.findWidely(condition);
    for (const denial of [...gathered(denials, ([first]) => first), ...gathered(denials, ([, second]) => second)]) {
      if (grounds || search.known(denial)) continue;
      supposed.push(denial);
      search.suppose(denial);
      grounds = search.find(condition);
    }
    if (!grounds) for (const denial of supposed) this.#standsFor.set(denial, condition);
    return grounds;
  }

  #impliedBy(grounds: readonly Ground[]): Implied {
    const facts = sourcesOf(grounds).flatMap(source => ('fact' in source ? [source.fact] : []));
    const hypotheses = facts.flatMap(fact => this.#hypotheses.get(fact) ?? []);
    const required = gathered(hypotheses, ({ requires }) => requires).map((fact): Implied => {
      const behind = this.#grounds.get(factKey(fact));
      return behind ? this.#impliedBy(behind) : { clauses: [], conditions: [fact] };
    });
    const listed = facts.filter(fact => !this.#hypotheses.has(fact)).map(fact => this.#standsFor.get(fact) ?? fact);
    return {
      clauses: [
        ...new Set([...hypotheses.map(({ clause }) => clause), ...gathered(required, ({ clauses }) => clauses)])
      ],
      conditions: uniqueFacts([...listed, ...gathered(required, ({ conditions }) => conditions)])
    };
  }
}

/** A triangle before its sides, since it says more; and every denial before the inequalities that it may help with. */
const rankOf = ({ is }: Fact): number => (is === 'collinear' ? 0 : is === 'coincide' ? 2 : isEquality(is) ? 1 : 3);

function reduced(own: Sketch, { auxiliary, conditions, witness }: SecondProof): ReducedConditions {
  const sketch = extended(own, auxiliary);
  const figure = restoreFigure(witness);
  const reduction = new Reduction(sketch);
  // A point that the claim or the proof adds exists only under conditions, so it is never the reason to drop those.
  const added = sketch.points.filter(({ ofClaim }, i) => ofClaim ?? i >= own.points.length).map(({ name }) => name);
  const depthOf = (points: readonly string[]): number => Math.max(-1, ...points.map(point => added.indexOf(point)));

  for (let depth = -1; depth < added.length; depth++) {
    const clauses = [...sketch.clauses.keys()].filter(
      index => depthOf(pointsOfClause(sketch.clauses[index])) === depth
    );
    const required = (index: number): Fact[] => requirementsOf(sketch.clauses[index]);
    const proper = clauses.filter(index => required(index).every(fact => holds(fact, figure)));
    if (depth >= 0) for (const fact of gathered(proper, required)) reduction.take(fact);
    for (const index of clauses) reduction.suppose(definingFacts(sketch.clauses[index]), index);
    for (const fact of gathered(proper, required)) reduction.take(fact);
    for (const index of proper) reduction.suppose(impliedFacts(sketch.clauses[index]), index, required(index));
    const ofDepth = conditions.filter(condition => depthOf(pointsOf(condition)) === depth);
    for (const condition of ofDepth.toSorted((a, b) => rankOf(a) - rankOf(b))) reduction.take(condition);
  }
  return reduction.result(conditions);
}

/** The scope and the table of conditions both ask, and a proof never changes. */
const reductions = new WeakMap<readonly Fact[], ReducedConditions>();

export const reducedConditions = (sketch: Sketch, proof: SecondProof): ReducedConditions =>
  remembered(reductions, proof.conditions, () => reduced(sketch, proof));
