/** The equations of one system that a chase may use, each with what it costs a reader. */
import { Combiner, withTieBreak } from '../../algebra/cheapest.js';
import type { SimplexBasis } from '../../algebra/simplex-basis.js';
import { NEARLY_WHOLE } from '../../plane/tolerances.js';
import type { Database, Event } from './database.js';
import { expectedCost, termCost } from './effort.js';
import { ANGLES, RATIOS } from './equation.js';
import type { Consequence } from './pattern.js';
import type { Chase } from './query.js';

export interface PricedEquation {
  readonly event: Event;
  readonly consequence: Consequence;
  readonly index: number;
}

export const UNUSABLE = 1e4;

/** How many equations are made dearer, one after another, in search of a chase with whole weights. */
const MOST_PENALISED: Partial<Record<number, number>> = { [ANGLES]: 5, [RATIOS]: 2 };

/** The most work that goes into finding the very cheapest form of one chase. */
const MOST_WORK = 1_500_000;

const isWhole = (weight: number): boolean => Math.abs(weight - Math.round(weight)) < NEARLY_WHOLE;

/** An equation that held before the event has a cheaper source, unless the event gives it as an inscribed angle. */
const wasKnownBefore = ({ test, via }: Consequence, { held }: Event): boolean =>
  (test & held) !== 0 && via[0]?.rule !== 'inscribedAngle';

export class EquationCosts {
  readonly #combiner: Combiner;
  /** In the order of their rounds. */
  readonly #entries: PricedEquation[] = [];
  /** How many events of the history have been read. */
  #read = 0;

  constructor(
    private readonly database: Database,
    private readonly system: number,
    basis: SimplexBasis
  ) {
    this.#combiner = new Combiner(basis);
  }

  get work(): number {
    return this.#combiner.work;
  }

  /** The cheapest sum of the equations known before the round. A sum with whole weights is preferred. */
  weights({ equation, cast }: Chase, round: number): [PricedEquation, number][] | undefined {
    this.#readHistory(round);
    const { costs } = this.#combiner;
    const count = this.#entries.findLastIndex(({ event }) => event.round < round) + 1;
    const target = this.database.tables.vectorOf(equation, cast);
    const solve = (): [number, number][] | undefined => {
      const weights = this.#combiner.combine(target, count, MOST_WORK);
      return weights && [...weights];
    };
    const limit = this.work + MOST_WORK / 4;
    const first = solve();
    const trueCosts = new Map<number, number>();
    let weights = first;
    while (weights && this.work < limit && trueCosts.size < (MOST_PENALISED[this.system] ?? 0)) {
      const parts = weights.filter(([index, weight]) => !isWhole(weight) && !trueCosts.has(index));
      if (parts.length === 0) break;
      const [index] = parts.reduce((a, b) => (costs[b[0]] > costs[a[0]] ? b : a));
      trueCosts.set(index, costs[index]);
      costs[index] = 4 * costs[index] + 20;
      weights = solve();
    }
    for (const [index, cost] of trueCosts) costs[index] = cost;
    const chosen = weights?.every(([, weight]) => isWhole(weight)) ? weights : first;
    return chosen?.map(([index, weight]) => [this.#entries[index], weight]);
  }

  /** Replaces a guess by the true cost, and returns by how much it was too low. */
  reprice({ index }: PricedEquation, cost: number): number {
    const guess = this.#combiner.costs[index];
    this.#combiner.costs[index] = withTieBreak(cost, index);
    return cost - guess;
  }

  #readHistory(round: number): void {
    const { history, tables } = this.database;
    for (; this.#read < history.length && history[this.#read].round < round; this.#read++) {
      const event = history[this.#read];
      for (const consequence of event.way.consequences) {
        if (consequence.system !== this.system || wasKnownBefore(consequence, event)) continue;
        if (Number.isNaN(tables.residue(consequence, event.cast))) continue;
        const index = this.#entries.length;
        const cost = termCost(consequence.fact) + expectedCost(event, consequence.fact);
        this.#combiner.add(tables.vectorOf(consequence, event.cast), withTieBreak(cost, index));
        this.#entries.push({ event, consequence, index });
      }
    }
  }
}
