/** The equations of one system that a chase may use, each with what it costs a reader. */
import { Combiner, untied } from '../../algebra/cheapest.js';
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

/** How many equations are set aside, one after another, in the hope of a chase that does not divide. */
const SET_ASIDE = { [ANGLES]: 5, [RATIOS]: 2 };

/** The most work that goes into finding the very cheapest form of one chase. */
const PATIENCE = 1_500_000;

const isWhole = (weight: number): boolean => Math.abs(weight - Math.round(weight)) < NEARLY_WHOLE;

/** An equation that held before the event is better had from elsewhere, unless it is an inscribed angle. */
const isOldNews = ({ test, via }: Consequence, { held }: Event): boolean =>
  (test & held) !== 0 && via[0]?.rule !== 'inscribedAngle';

export class EquationCosts {
  readonly #combiner = new Combiner();
  /** In the order of their rounds. */
  readonly #entries: PricedEquation[] = [];
  /** How much of the history has been taken in. */
  #read = 0;

  constructor(
    private readonly database: Database,
    private readonly system: number
  ) {}

  get work(): number {
    return this.#combiner.work;
  }

  /** The cheapest sum of what was known before the round; one with whole weights, if such is found. */
  weights({ equation, cast }: Chase, round: number): [PricedEquation, number][] | undefined {
    this.#takeIn(round);
    const { costs } = this.#combiner;
    const count = this.#entries.findLastIndex(({ event }) => event.round < round) + 1;
    const target = this.database.tables.vectorOf(equation, cast);
    const solve = (): [number, number][] | undefined => {
      const weights = this.#combiner.combine(target, count, PATIENCE);
      return weights && [...weights];
    };
    const limit = this.work + PATIENCE / 4;
    const first = solve();
    const asideAt = new Map<number, number>();
    let weights = first;
    while (weights && this.work < limit && asideAt.size < (SET_ASIDE[this.system] ?? 0)) {
      const parts = weights.filter(([index, weight]) => !isWhole(weight) && !asideAt.has(index));
      if (parts.length === 0) break;
      const [index] = parts.reduce((a, b) => (costs[b[0]] > costs[a[0]] ? b : a));
      asideAt.set(index, costs[index]);
      costs[index] = 4 * costs[index] + 20;
      weights = solve();
    }
    for (const [index, cost] of asideAt) costs[index] = cost;
    const chosen = weights?.every(([, weight]) => isWhole(weight)) ? weights : first;
    return chosen?.map(([index, weight]) => [this.#entries[index], weight]);
  }

  /** Replaces a guess by the true cost, and returns by how much it was too low. */
  reprice({ index }: PricedEquation, cost: number): number {
    const guess = this.#combiner.costs[index];
    this.#combiner.costs[index] = untied(cost, index);
    return cost - guess;
  }

  #takeIn(round: number): void {
    const { history, tables } = this.database;
    for (; this.#read < history.length && history[this.#read].round < round; this.#read++) {
      const event = history[this.#read];
      for (const consequence of event.way.consequences) {
        if (consequence.system !== this.system || isOldNews(consequence, event)) continue;
        if (Number.isNaN(tables.residue(consequence, event.cast))) continue;
        const index = this.#entries.length;
        const cost = termCost(consequence.fact) + expectedCost(event, consequence.fact);
        this.#combiner.add(tables.vectorOf(consequence, event.cast), untied(cost, index));
        this.#entries.push({ event, consequence, index });
      }
    }
  }
}
