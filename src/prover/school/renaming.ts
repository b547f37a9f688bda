/** The quiet steps which show that two names stand for one line or one angle. */
import { piecesOf } from '../../checker/deduce/replay.js';
import { subsets } from '../../collections/lists.js';
import { parts, type Expression } from '../../model/expression.js';
import { collinear, type Fact } from '../../model/fact.js';
import { factKey } from '../../model/symmetry.js';
import { lemmaFor, theoremById } from '../../textbook/index.js';
import type { Diagram } from './diagram.js';
import type { Quantities } from './quantities.js';
import { Unsolvable, type SolutionSteps } from './steps.js';

/** Three points on a line, and how to write the step that says so. */
interface Collinearity {
  readonly points: readonly string[];
  readonly write: () => number;
}

export class Renaming {
  constructor(
    private readonly diagram: Diagram,
    private readonly hypotheses: readonly Fact[],
    private readonly quantities: Quantities,
    private readonly steps: SolutionSteps
  ) {}

  /** For points that the hypotheses put on one line. */
  collinear(points: readonly string[]): number {
    const [A, B = A, C] = new Set(points);
    if (C === undefined) {
      const isRepeated = points.indexOf(A) !== points.lastIndexOf(A);
      return this.#cite('two_points_on_line', isRepeated ? [A, B] : [B, A]);
    }
    const known = new Map(this.#givenOnLine(A, B).map(entry => [factKey(collinear(...entry.points)), entry]));
    const wanted = factKey(collinear(A, B, C));
    for (const first of known.values()) {
      const found = known.get(wanted);
      if (found) return found.write();
      for (const second of [...known.values()]) {
        for (const entry of this.#combined(first, second)) {
          const key = factKey(collinear(...entry.points));
          if (!known.has(key)) known.set(key, entry);
        }
      }
    }
    throw new Unsolvable();
  }

  /** The step `known` says of two lines what the wanted fact does, but it may name them by other points. */
  alongLines(known: number, wanted: Fact): number {
    const theorem = wanted.is === 'parallel' ? 'same_parallel' : 'same_perpendicular';
    const { points } = this.steps.facts[known];
    const lines = [points.slice(0, 2), points.slice(2)];
    const targets = [wanted.points.slice(0, 2), wanted.points.slice(2)];
    if (this.#lineOf(lines[0]) !== this.#lineOf(targets[0])) lines.reverse();
    let step = known;
    targets.forEach((target, i) => {
      for (const point of target) {
        if (lines[i].includes(point)) continue;
        const apart = lines[i].filter(end => this.#areApart(end, point));
        const kept = apart.find(end => target.includes(end)) ?? apart[0];
        const dropped = lines[i][0] === kept ? lines[i][1] : lines[i][0];
        step = this.#cite(
          theorem,
          [kept, dropped, ...lines[1 - i], point],
          [step, this.collinear([kept, dropped, point])]
        );
        lines[i] = [kept, point];
      }
    });
    return step;
  }

  /** Substitutions that give each angle in the expressions its one name. */
  substitutionsFor(expressions: readonly Expression[]): number[] {
    const angles = expressions.flatMap(e => parts(e)).filter(e => e.kind === 'measure' && e.measure === 'angle');
    const chains = angles.map(angle => this.#toOwnName(angle));
    // A substitution is made only in what an earlier one has put in, so every second step must follow every first.
    return [...chains.flatMap(chain => chain.slice(0, 1)), ...chains.flatMap(chain => chain.slice(1))];
  }

  #toOwnName(angle: Expression): number[] {
    const named = this.quantities.all[this.quantities.idOf(angle)].expression;
    if (angle.kind !== 'measure' || named.kind !== 'measure') return [];
    const [first, vertex, second] = angle.points;
    const arms = [first, second];
    const ray = (point: string): number =>
      this.diagram.rayFrom(this.diagram.placeOf(vertex), this.diagram.placeOf(point));
    const targets = [named.points[0], named.points[2]];
    if (ray(targets[0]) !== ray(first)) targets.reverse();
    return targets.flatMap((target, i) => {
      if (arms[i] === target) return [];
      const step = this.#cite(
        'same_angle',
        [arms[1 - i], vertex, arms[i], target],
        [this.collinear([vertex, arms[i], target])]
      );
      arms[i] = target;
      return [step];
    });
  }

  #cite(id: string, points: readonly string[], from: readonly number[] = []): number {
    const theorem = theoremById(id);
    if (!theorem) throw new Error(`The textbook lacks ${id}.`);
    return this.steps.cite(id, lemmaFor(theorem), points, from);
  }

  #lineOf([A, B]: readonly string[]): number {
    return this.diagram.lineThrough(this.diagram.placeOf(A), this.diagram.placeOf(B));
  }

  #areApart(A: string, B: string): boolean {
    return this.diagram.areApart(this.diagram.placeOf(A), this.diagram.placeOf(B));
  }

  #givenOnLine(A: string, B: string): Collinearity[] {
    const isOnLine = (points: readonly string[]): boolean =>
      new Set(points).size === 3 && subsets(points, 2).every(pair => this.#lineOf(pair) === this.#lineOf([A, B]));
    return this.hypotheses
      .flatMap((fact): Collinearity[] => {
        const [M, P, Q] = fact.points;
        const given = (): number => this.steps.given(fact);
        if (fact.is === 'collinear') return piecesOf(fact).map(({ points }) => ({ points, write: given }));
        if (fact.is !== 'midpoint') return [];
        return [{ points: fact.points, write: () => this.#cite('midpoint_on_line', [P, Q, M], [given()]) }];
      })
      .filter(({ points }) => isOnLine(points));
  }

  /** Two triples with two points in common give the other two triples of their four points. */
  #combined(first: Collinearity, second: Collinearity): Collinearity[] {
    const shared = first.points.filter(point => second.points.includes(point));
    if (shared.length !== 2 || !this.#areApart(shared[0], shared[1])) return [];
    const [C, D] = [first, second].flatMap(({ points }) => points.filter(point => !shared.includes(point)));
    return [shared, shared.toReversed()].map(([A, B]) => ({
      points: [A, C, D],
      write: () => this.#cite('same_line', [A, B, C, D], [first.write(), second.write()])
    }));
  }
}
