/**
 * Which points to try, and in what order. It depends on nothing but the problem: not on the time, nor on who runs the
 * trials. First come single points, which also shows which of them are surprising; then random batches of the best.
 */
import { seededRandom, type Random } from '../../algebra/random.js';
import type { Fact } from '../../model/fact.js';
import { hypothesesOf, type ConstructionClause } from '../../model/sketch.js';
import type { Budget } from '../../model/budget.js';
import { clauseOf, sitesOf, type Site } from './sites.js';
import { ROOM, type Batch, type BatchResult, type TrialFigure } from './trial-figure.js';

/** Gives out a wave of batches, and is told what each did, as far as they were tried. */
export type Waves = Generator<readonly Batch[], void, readonly BatchResult[]>;

interface Prospect {
  readonly clause: ConstructionClause;
  readonly score: number;
  surprises: number;
}

/** How many single points make a wave, and how many batches. */
const [SINGLES, BATCHES] = [96, 16];

/** How many recipes of one site are compared, and how many of them may be taken as different points. */
const [RECIPES_COMPARED, RECIPES_TAKEN] = [40, 3];

/** How many other definitions of one old point are tried. */
const SECOND_DEFINITIONS = 12;

/** The largest are tried without the law of sines, and hold far more pairs and triples for their cost. */
const BATCH_SIZES = [6, 24, 12, 24];

/** Draws items in proportion to their weights. */
function lottery<T>(items: readonly T[], weight: (item: T) => number, random: Random): () => T {
  let total = 0;
  const bounds = items.map(item => (total += weight(item)));
  return () => {
    const ticket = random() * total;
    let [low, high] = [0, items.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (bounds[middle] < ticket) low = middle + 1;
      else high = middle;
    }
    return items[low];
  };
}

const byScore = ({ score }: Prospect): number => Math.min(score, 8);
const bySurprise = ({ score, surprises }: Prospect): number =>
  Math.min(Math.max(surprises, 0), 30) * Math.min(score, 8) ** 0.5 + 1e-3;

export class AuxiliarySearch {
  readonly #random = seededRandom(1);
  readonly #facts: readonly Fact[];
  readonly #prospects: Prospect[] = [];

  constructor(
    private readonly trialFigure: TrialFigure,
    private readonly budget: Budget
  ) {
    const { sketch, goals } = trialFigure.problem;
    this.#facts = [...sketch.clauses.flatMap(hypothesesOf), ...goals];
  }

  *waves(): Waves {
    const { geometry } = this.trialFigure.database;
    const sites = sitesOf(geometry, this.#facts, 0, this.budget);
    for (let round = 0; ; round++) {
      for (let wave = 0; wave < (round === 0 ? 3 : 2); wave++) yield* this.#screen(sites.splice(0, SINGLES));
      if (this.#prospects.length === 0) return;
      yield this.#batches([], this.#draws());
      if (round >= 1) yield this.#deeper();
    }
  }

  /** The best clause for a site; for one that is occupied, those that are not known to make the point that is there. */
  #variants({ recipes, occupant }: Site): ConstructionClause[] {
    const { names } = this.trialFigure.database.geometry;
    if (occupant === undefined) return [clauseOf(recipes[0], names)];
    const clauses = recipes.slice(0, 2 * RECIPES_COMPARED).map(recipe => clauseOf(recipe, names));
    return clauses.filter(clause => !this.trialFigure.knows(names[occupant], clause)).slice(0, SECOND_DEFINITIONS);
  }

  *#screen(sites: readonly Site[]): Waves {
    const prospects = sites.flatMap(site =>
      this.#variants(site).map(clause => ({ site, clause, score: site.score, surprises: 0 }))
    );
    const results = yield prospects.map(({ clause }) => [clause]);
    prospects.forEach((prospect, i) => (prospect.surprises = results[i]?.surprises ?? 0));
    const others = prospects.flatMap(({ site, clause, score, surprises }) =>
      surprises > 0 && site.occupant === undefined
        ? this.#otherwise(site, clause).map(clause => ({ clause, score, surprises }))
        : []
    );
    this.#prospects.push(...prospects, ...others);
    yield others.map(({ clause }) => [clause]);
  }

  /** Other ways to the site, which are not known to give the same point as this one. */
  #otherwise({ recipes }: Site, first: ConstructionClause): ConstructionClause[] {
    const { trialFigure } = this;
    let left = recipes.slice(1, RECIPES_COMPARED).map(recipe => clauseOf(recipe, trialFigure.database.geometry.names));
    const taken = [first];
    while (left.length > 0 && taken.length < RECIPES_TAKEN) {
      const last = taken[taken.length - 1];
      left = trialFigure.with([last], () => left.filter(clause => !trialFigure.knows(last.outputs[0], clause)));
      taken.push(...left.splice(0, 1));
    }
    return taken.slice(1);
  }

  #draws(): (() => ConstructionClause)[] {
    return [byScore, bySurprise]
      .map(weight => lottery(this.#prospects, weight, this.#random))
      .map(draw => () => draw().clause);
  }

  #batches(anchors: Batch, draws: readonly (() => ConstructionClause)[]): Batch[] {
    return Array.from({ length: BATCHES }, (_, i) => {
      const size = Math.min(BATCH_SIZES[i % BATCH_SIZES.length], ROOM - anchors.length);
      return [...anchors, ...Array.from({ length: size }, () => draws[Math.floor(this.#random() * draws.length)]())];
    });
  }

  /** Batches with points that are made from other new points. */
  #deeper(): Batch[] {
    const { geometry } = this.trialFigure.database;
    const [draws, fresh] = [this.#draws(), geometry.count];
    const lemmas = this.trialFigure.lemmas.filter(({ length }) => length <= 3);
    // Points that have proved something once are likely to be near the heart of the problem.
    const proven = lemmas[Math.floor(2 * lemmas.length * this.#random())];
    const anchors = proven ?? draws.map(draw => draw());
    const prospects = this.trialFigure.with(anchors, () =>
      sitesOf(geometry, [...this.#facts, ...anchors.flatMap(hypothesesOf)], fresh, this.budget)
        .slice(0, 300)
        .flatMap(site => this.#variants(site).map(clause => ({ clause, score: site.score, surprises: 0 })))
    );
    const draw = lottery(prospects, byScore, this.#random);
    return this.#batches(anchors, prospects.length > 0 ? [...draws, () => draw().clause, () => draw().clause] : draws);
  }
}
