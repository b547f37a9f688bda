/**
 * Which points to try, and in what order. That depends on the problem alone, and not on the time or on the threads.
 * Single points come first, to count the coincidences of each that the rules cannot explain. Then come random batches
 * of the best.
 */
import { seededRandom, type Random } from '../../algebra/random.js';
import type { Fact } from '../../model/fact.js';
import { hypothesesOf, type ConstructionClause } from '../../model/sketch.js';
import type { Budget } from '../../model/budget.js';
import { clauseOf, sitesOf, type Site } from './sites.js';
import { LARGEST_BATCH, type Batch, type BatchResult, type TrialFigure } from './trial-figure.js';

/** Yields the batches of one round, and receives the results of those that were tried. */
export type Rounds = Generator<readonly Batch[], void, readonly BatchResult[]>;

interface CandidatePoint {
  readonly clause: ConstructionClause;
  readonly score: number;
  unexplained: number;
}

const SINGLES_PER_ROUND = 96;
const BATCHES_PER_ROUND = 16;

/** How many recipes of one site are compared. */
const RECIPES_COMPARED = 40;

/** How many of them may be tried as different points. */
const RECIPES_TAKEN = 3;

/** How many other definitions of one old point are tried. */
const SECOND_DEFINITIONS = 12;

/** A large batch tests far more pairs and triples of points for its cost. It is tried without the law of sines. */
const BATCH_SIZES = [6, 24, 12, 24];

/** Draws items in proportion to their weights. */
function weightedSampler<T>(items: readonly T[], weight: (item: T) => number, random: Random): () => T {
  let total = 0;
  const bounds = items.map(item => {
    total += weight(item);
    return total;
  });
  return () => {
    const target = random() * total;
    let low = 0;
    let high = items.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (bounds[middle] < target) low = middle + 1;
      else high = middle;
    }
    return items[low];
  };
}

const byScore = ({ score }: CandidatePoint): number => Math.min(score, 8);
const byUnexplained = ({ score, unexplained }: CandidatePoint): number =>
  Math.min(Math.max(unexplained, 0), 30) * Math.min(score, 8) ** 0.5 + 1e-3;

export class AuxiliarySearch {
  readonly #random = seededRandom(1);
  readonly #facts: readonly Fact[];
  readonly #candidates: CandidatePoint[] = [];

  constructor(
    private readonly trialFigure: TrialFigure,
    private readonly budget: Budget
  ) {
    const { sketch, goals } = trialFigure.problem;
    this.#facts = [...sketch.clauses.flatMap(hypothesesOf), ...goals];
  }

  *rounds(): Rounds {
    const { geometry } = this.trialFigure.database;
    const sites = sitesOf(geometry, this.#facts, 0, this.budget);
    for (let pass = 0; ; pass++) {
      for (let round = 0; round < (pass === 0 ? 3 : 2); round++)
        yield* this.#trySingly(sites.splice(0, SINGLES_PER_ROUND));
      if (this.#candidates.length === 0) return;
      yield this.#batches([], this.#draws());
      if (pass >= 1) yield this.#secondLevelBatches();
    }
  }

  /** The best clause for an empty site. For an occupied one, the clauses not yet known to give the point there. */
  #variants({ recipes, occupant }: Site): ConstructionClause[] {
    const { names } = this.trialFigure.database.geometry;
    if (occupant === undefined) return [clauseOf(recipes[0], names)];
    const clauses = recipes.slice(0, 2 * RECIPES_COMPARED).map(recipe => clauseOf(recipe, names));
    return clauses.filter(clause => !this.trialFigure.knows(names[occupant], clause)).slice(0, SECOND_DEFINITIONS);
  }

  *#trySingly(sites: readonly Site[]): Rounds {
    const candidates = sites.flatMap(site =>
      this.#variants(site).map(clause => ({ site, clause, score: site.score, unexplained: 0 }))
    );
    const results = yield candidates.map(({ clause }) => [clause]);
    for (const [i, candidate] of candidates.entries()) candidate.unexplained = results[i]?.unexplained ?? 0;
    const others = candidates.flatMap(({ site, clause, score, unexplained }) =>
      unexplained > 0 && site.occupant === undefined
        ? this.#otherDefinitions(site, clause).map(clause => ({ clause, score, unexplained }))
        : []
    );
    this.#candidates.push(...candidates, ...others);
    yield others.map(({ clause }) => [clause]);
  }

  /** Other constructions of the site, which are not known to give the same point as `first`. */
  #otherDefinitions({ recipes }: Site, first: ConstructionClause): ConstructionClause[] {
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
    return [byScore, byUnexplained]
      .map(weight => weightedSampler(this.#candidates, weight, this.#random))
      .map(draw => () => draw().clause);
  }

  #batches(basePoints: Batch, draws: readonly (() => ConstructionClause)[]): Batch[] {
    return Array.from({ length: BATCHES_PER_ROUND }, (_, i) => {
      const size = Math.min(BATCH_SIZES[i % BATCH_SIZES.length], LARGEST_BATCH - basePoints.length);
      return [...basePoints, ...Array.from({ length: size }, () => draws[Math.floor(this.#random() * draws.length)]())];
    });
  }

  /** Batches with points that are made from other new points. */
  #secondLevelBatches(): Batch[] {
    const { geometry } = this.trialFigure.database;
    const draws = this.#draws();
    const firstNew = geometry.count;
    const lemmas = this.trialFigure.lemmas.filter(({ length }) => length <= 3);
    // Points that have proved something once are likely to be useful again.
    const proven = lemmas[Math.floor(2 * lemmas.length * this.#random())];
    const basePoints = proven ?? draws.map(draw => draw());
    const candidates = this.trialFigure.with(basePoints, () =>
      sitesOf(geometry, [...this.#facts, ...basePoints.flatMap(hypothesesOf)], firstNew, this.budget)
        .slice(0, 300)
        .flatMap(site => this.#variants(site).map(clause => ({ clause, score: site.score, unexplained: 0 })))
    );
    const draw = weightedSampler(candidates, byScore, this.#random);
    return this.#batches(
      basePoints,
      candidates.length > 0 ? [...draws, () => draw().clause, () => draw().clause] : draws
    );
  }
}
