/** Takes a sum of full angles down to zero, the lines through the latest point first. */
import { Combiner, withTieBreak } from '../../algebra/cheapest.js';
import type { SimplexBasis } from '../../algebra/simplex-basis.js';
import type { SparseVector } from '../../algebra/sparse-vector.js';
import { combination, minus, type LinearForm } from '../../algebra/linear.js';
import { endsOf, HALF_TURN } from '../../checker/deduce/quantities.js';
import { read } from '../../checker/deduce/readings.js';
import { remembered } from '../../collections/maps.js';
import type { ChaseSystem } from '../../model/certificates/deduce.js';
import type { AngleUse } from '../../model/certificates/full-angle.js';
import type { Fact } from '../../model/fact.js';
import { NEARLY_WHOLE } from '../../plane/tolerances.js';

/** The left side less the right. */
export function formOf(fact: Fact, system: ChaseSystem = 'angles'): LinearForm | undefined {
  const reading = read(fact, system);
  return reading && minus(reading.left, reading.right);
}

/** Known equations of one system, and the whole multiples of them that add up to another. */
export class Equations {
  readonly #facts: Fact[] = [];
  readonly #coordinates = new Map<string, number>();
  readonly #cheapest: Combiner;
  /** Here an equation that doubles an angle costs much more, since a sum with it often has halves for weights. */
  readonly #avoidingDoubles: Combiner;

  constructor(
    private readonly system: ChaseSystem,
    basis: SimplexBasis
  ) {
    this.#cheapest = new Combiner(basis);
    this.#avoidingDoubles = new Combiner(basis);
  }

  get count(): number {
    return this.#facts.length;
  }

  add(fact: Fact, cost: number): void {
    const vector = this.#vectorOf(fact);
    if (!vector?.length) return;
    const doubles = vector.some(([, value]) => Math.abs(value) > 1);
    const index = this.#facts.push(fact) - 1;
    this.#cheapest.add(vector, withTieBreak(cost, index));
    this.#avoidingDoubles.add(vector, withTieBreak(doubles ? 50 * cost : cost, index));
  }

  /** The multiples that add up to the fact. Constant terms are ignored: they agree, since all hold in the figure. */
  uses(fact: Fact): AngleUse[] | undefined {
    const target = this.#vectorOf(fact);
    for (const combiner of [this.#cheapest, this.#avoidingDoubles]) {
      const weights = target && combiner.combine(target, this.count);
      if (!weights) return undefined;
      if ([...weights.values()].every(weight => Math.abs(weight - Math.round(weight)) < NEARLY_WHOLE)) {
        return [...weights].map(([index, weight]) => [Math.round(weight), this.#facts[index]]);
      }
    }
    return undefined;
  }

  #vectorOf(fact: Fact): SparseVector | undefined {
    const form = formOf(fact, this.system);
    const terms = form && [...form].filter(([name]) => name !== HALF_TURN);
    return terms?.map(([name, value]) => {
      const coordinate = remembered(this.#coordinates, name, () => this.#coordinates.size);
      return [coordinate, value.valueOf()];
    });
  }
}

export const NOTHING: LinearForm = new Map();

export const after = (line: LinearForm, uses: readonly AngleUse[]): LinearForm =>
  combination([[1, line], ...uses.map(([times, fact]) => [-times, formOf(fact) ?? NOTHING] as const)]);

/** The unknown of the line through the latest point and, of those, through the latest second point. */
export function lastLine(form: LinearForm, order: readonly string[]): string | undefined {
  const height = (name: string): number => {
    const [low, high] = (endsOf(name) ?? []).map(P => order.indexOf(P)).sort((a, b) => a - b);
    return high === undefined ? -1 : high * order.length + low;
  };
  const names = [...form.keys()].filter(name => name !== HALF_TURN);
  return names.sort((a, b) => height(b) - height(a)).at(0);
}

const renames = ([, { is }]: AngleUse): boolean => is === 'collinear';

/** Each link removes the last line that is left. Those that only give a line another name are run together. */
export function linksFor(fact: Fact, uses: readonly AngleUse[], order: readonly string[]): AngleUse[][] {
  const links: AngleUse[][] = [];
  let line = formOf(fact) ?? NOTHING;
  let unused = [...uses];
  for (let last = lastLine(line, order); last !== undefined; last = lastLine(line, order)) {
    const name = last;
    const options = unused.filter(([, premise]) => formOf(premise)?.has(name));
    const isLowering = ([, premise]: AngleUse): boolean => lastLine(formOf(premise) ?? NOTHING, order) === name;
    const use = options.find(isLowering) ?? options[0];
    const previous = links.at(-1);
    if (renames(use) && previous?.every(renames)) previous.push(use);
    else links.push([use]);
    line = after(line, [use]);
    unused = unused.filter(other => other !== use);
  }
  return links;
}
