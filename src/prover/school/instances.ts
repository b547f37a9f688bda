/** Finds the places in a figure where a theorem's hypotheses hold. That they do is still to be proved. */
import type { Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { pointAt } from '../../model/figure.js';
import type { Diagram } from './diagram.js';
import type { Pattern, Trial } from './patterns.js';

export interface Instance {
  readonly pattern: Pattern;
  /** For each of the theorem's points, its place in the diagram. */
  readonly points: readonly number[];
  /** For a pattern with an anchor: the hypothesis that meets it, and the theorem's unknowns. */
  readonly anchor?: Fact;
  readonly values?: readonly Expression[];
}

/** The ways to write one equality of directed angles. */
function arrangements(fact: Fact): (readonly string[])[] {
  if (fact.is !== 'equalAngles') return [fact.points];
  return Array.from({ length: 64 }, (_, choice) =>
    [0, 1, 2, 3].flatMap(i => {
      const line = fact.points.slice(2 * (i ^ (choice >> 4)), 2 * (i ^ (choice >> 4)) + 2);
      return (choice >> i) & 1 ? line.toReversed() : line;
    })
  );
}

export class InstanceFinder {
  /** Choices of a point tried so far: a measure of effort that is the same on every machine. */
  work = 0;
  readonly #actual: Float64Array;
  readonly #scaled: Float64Array;

  constructor(
    private readonly diagram: Diagram,
    private readonly hypotheses: readonly Fact[]
  ) {
    const points = diagram.names.map(name => pointAt(diagram.figure, name));
    this.#actual = Float64Array.from(points.flatMap(({ x, y }) => [x, y]));
    this.#scaled = this.#actual.map(value => value / diagram.size);
  }

  /** `joins` is how many segments, besides radii, an instance may need that are not drawn. */
  instancesOf(pattern: Pattern, joins: number): Instance[] {
    const { anchor, theorem } = pattern;
    if (theorem.radius && !this.diagram.hasCircles) return [];
    // Only an anchor says what a theorem's unknowns stand for.
    if (!anchor && theorem.lemma.scalars.length > 0) return [];
    if (!anchor) return this.#search(pattern, joins, []).map(points => ({ pattern, points }));
    return this.hypotheses
      .filter(fact => fact.is === anchor.is && fact.points.length === anchor.points.length)
      .flatMap(fact => {
        const values = theorem.lemma.scalars.map(name => {
          const place = anchor.values?.findIndex(value => value.kind === 'scalar' && value.name === name) ?? -1;
          return fact.values?.[place];
        });
        if (!values.every(value => value !== undefined)) return [];
        return arrangements(fact)
          .flatMap(written => {
            const fixed = this.#fixedBy(pattern, anchor, written);
            return fixed ? this.#search(pattern, Infinity, fixed) : [];
          })
          .map(points => ({ pattern, points, anchor: fact, values }));
      });
  }

  #fixedBy({ theorem }: Pattern, anchor: Fact, written: readonly string[]): number[] | undefined {
    const fixed: number[] = [];
    const agrees = anchor.points.every((point, i) => {
      const index = theorem.lemma.points.indexOf(point);
      fixed[index] ??= this.diagram.placeOf(written[i]);
      return fixed[index] >= 0 && fixed[index] === this.diagram.placeOf(written[i]);
    });
    return agrees ? fixed : undefined;
  }

  #search(
    { choices, theorem, conclusion }: Pattern,
    joins: number,
    fixed: readonly (number | undefined)[]
  ): number[][] {
    const { diagram } = this;
    const chosen = choices.map(() => -1);
    const trial: Trial = { actual: new Float64Array(2 * chosen.length), scaled: new Float64Array(2 * chosen.length) };
    const radius = theorem.radius?.map(point => theorem.lemma.points.indexOf(point));
    // That a triangle is congruent to itself, turned over, is a proof that few pupils would find.
    const comparesTriangles = ['similar', 'congruent'].includes(theorem.lemma.concludes[conclusion].is);
    const found: number[][] = [];

    const choose = (depth: number, joinsLeft: number): void => {
      if (depth === choices.length) {
        if (comparesTriangles && new Set(chosen).size === 3) return;
        if (!radius || diagram.isRadius(chosen[radius[0]], chosen[radius[1]])) found.push([...chosen]);
        return;
      }
      const { point, differsFrom, joinedTo, tests } = choices[depth];
      const last = fixed[point] ?? diagram.names.length - 1;
      candidates: for (let place = fixed[point] ?? 0; place <= last; place++) {
        this.work++;
        let left = joinsLeft;
        for (const other of differsFrom) if (chosen[other] === place) continue candidates;
        for (const other of joinedTo) left -= diagram.joinsNeeded(chosen[other], place);
        if (left < 0) continue;
        for (let axis = 0; axis < 2; axis++) {
          trial.actual[2 * point + axis] = this.#actual[2 * place + axis];
          trial.scaled[2 * point + axis] = this.#scaled[2 * place + axis];
        }
        for (const passes of tests) if (!passes(trial)) continue candidates;
        chosen[point] = place;
        choose(depth + 1, left);
      }
    };
    choose(0, joins);
    return found;
  }
}
