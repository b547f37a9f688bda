/** The hypotheses as single equations, each given to the unknown that it determines. */
import { differencesOf } from '../../checker/wu/premises.js';
import type { Source } from '../../model/certificates/wu.js';
import { pointsIn, scalarsIn, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { isClosed } from '../../model/predicates.js';
import { definingFacts, type Sketch } from '../../model/sketch.js';
import { uniqueFacts } from '../../model/symmetry.js';

export interface Equation {
  readonly source: Source;
  readonly zero: Expression;
  /** A fact that says the same, if there is one. */
  readonly words?: Fact;
  readonly points: readonly string[];
  readonly scalars: readonly string[];
}

export const equationFrom = (source: Source, zero: Expression, words?: Fact): Equation => ({
  source,
  zero,
  words,
  points: [...new Set(pointsIn(zero))],
  scalars: [...new Set(scalarsIn(zero))]
});

function split(written: Fact, rank: (point: string) => number): Equation[] {
  const base = written.is === 'collinear' ? 2 : written.is === 'concyclic' ? 3 : undefined;
  if (base === undefined) {
    const differences = differencesOf(written);
    const words = differences.length === 1 ? written : undefined;
    return differences.map((zero, part) => equationFrom({ fact: written, part }, zero, words));
  }
  // The earliest points name the line or the circle.
  const points = written.points.toSorted((P, Q) => rank(P) - rank(Q));
  const fact = { ...written, points };
  return differencesOf(fact).map((zero, part) =>
    equationFrom({ fact, part }, zero, { ...fact, points: [...points.slice(0, base), points[base + part]] })
  );
}

export class Hypotheses {
  /** The equations of which each point is the latest. */
  readonly ofPoint = new Map<string, Equation[]>();
  /** Among those with no points, the equations of which each scalar is the latest. */
  readonly ofScalar = new Map<string, Equation[]>();
  readonly #ranks: ReadonlyMap<string, number>;

  constructor({ points, scalars, clauses }: Sketch) {
    this.#ranks = new Map(points.map(({ name }, i) => [name, i]));
    for (const { name } of points) this.ofPoint.set(name, []);
    for (const { name } of scalars) this.ofScalar.set(name, []);
    const facts = uniqueFacts(clauses.flatMap(definingFacts).filter(isClosed));
    for (const equation of facts.flatMap(fact => split(fact, P => this.rank(P)))) {
      if (equation.points.length > 0) this.ofPoint.get(this.latest(equation.points))?.push(equation);
      else
        this.ofScalar.get(scalars.findLast(({ name }) => equation.scalars.includes(name))?.name ?? '')?.push(equation);
    }
  }

  get all(): Equation[] {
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
    return [...found].sort((P, Q) => this.rank(P) - this.rank(Q));
  }
}
