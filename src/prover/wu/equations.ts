/** The hypotheses as single equations, each given to the unknown that it determines. */
import { atomsOf } from '../../figure/program.js';
import type { Source } from '../../model/certificates/wu.js';
import { pointsIn, scalarsIn, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { differencesOf, isClosed } from '../../model/predicates.js';
import { definingFacts, type Sketch } from '../../model/sketch.js';
import { uniqueFacts } from '../../model/symmetry.js';

export interface HypothesisEquation {
  readonly source: Source;
  readonly zero: Expression;
  /** A fact that says the same, if there is one. */
  readonly words?: Fact;
  readonly points: readonly string[];
  readonly scalars: readonly string[];
}

export const equationFrom = (source: Source, zero: Expression, words?: Fact): HypothesisEquation => ({
  source,
  zero,
  words,
  points: [...new Set(pointsIn(zero))],
  scalars: [...new Set(scalarsIn(zero))]
});

function equationsIn(fact: Fact): HypothesisEquation[] {
  const differences = differencesOf(fact);
  return differences.map((zero, part) =>
    equationFrom({ fact, part }, zero, differences.length === 1 ? fact : undefined)
  );
}

export class Hypotheses {
  /** For each point, the equations in which it is the latest point. */
  readonly ofPoint = new Map<string, HypothesisEquation[]>();
  /** For each scalar, the equations with no points in which it is the latest scalar. */
  readonly ofScalar = new Map<string, HypothesisEquation[]>();
  readonly #ranks: ReadonlyMap<string, number>;

  constructor({ points, scalars, clauses }: Sketch) {
    this.#ranks = new Map(points.map(({ name }, i) => [name, i]));
    for (const { name } of points) this.ofPoint.set(name, []);
    for (const { name } of scalars) this.ofScalar.set(name, []);
    const facts = clauses
      .flatMap(definingFacts)
      .filter(isClosed)
      .flatMap(fact => atomsOf(fact, P => this.rank(P)));
    for (const equation of uniqueFacts(facts).flatMap(equationsIn)) {
      if (equation.points.length > 0) this.ofPoint.get(this.latest(equation.points))?.push(equation);
      else {
        this.ofScalar.get(scalars.findLast(({ name }) => equation.scalars.includes(name))?.name ?? '')?.push(equation);
      }
    }
  }

  get all(): HypothesisEquation[] {
    return [...this.ofScalar.values(), ...this.ofPoint.values()].flat();
  }

  rank(point: string): number {
    return this.#ranks.get(point) ?? -1;
  }

  latest(points: readonly string[]): string {
    return points.reduce((P, Q) => (this.rank(Q) > this.rank(P) ? Q : P));
  }

  /** The points and all those that they are made from, in order. */
  ancestors(points: readonly string[]): string[] {
    const found = new Set(points);
    for (const P of found) for (const { points } of this.ofPoint.get(P) ?? []) for (const Q of points) found.add(Q);
    return this.inOrder(found);
  }

  inOrder(points: Iterable<string>): string[] {
    return [...new Set(points)].sort((P, Q) => this.rank(P) - this.rank(Q));
  }
}
