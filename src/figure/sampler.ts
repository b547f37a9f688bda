/** Random figures of a program, each found in whichever way has so far cost least. */
import { seededRandom, type Random } from '../algebra/random.js';
import { greatestBy } from '../collections/lists.js';
import { clamped, total } from '../collections/numbers.js';
import type { Budget } from '../model/budget.js';
import type { Figure } from '../model/figure.js';
import { attempt } from './attempt.js';
import { Builder } from './builder.js';
import { holds } from './measure.js';
import type { Program } from './program.js';
import { brokenRequirements, keepsBounds } from './solve.js';
import { shownPoints, spacingOf } from './spacing.js';
import { WholeSolver } from './whole.js';

/** One way to look for a figure, and how it has fared. */
interface Way {
  readonly tryOnce: () => boolean;
  /** Work that is counted against it from the start, so that the likelier ways are tried first. */
  readonly handicap: number;
  work: number;
  found: number;
}

const NO_FIGURE: Figure = { points: new Map(), scalars: new Map() };

/** The work after which the search for one figure gives up. */
const SEARCH_WORK = 120_000;

/** The first figure of a large sketch gets up to so many times as much, by its points times its clauses. */
const LARGE_SKETCH = { size: 90, mostTimes: 6 };

/** A sketch that can be constructed is given about this many tries before its rules are solved together. */
const TRIES_AT_CONSTRUCTION = 25;

/** For any other sketch, solving at once gets this much work before construction, and before going point by point. */
const WORK_BEFORE_CONSTRUCTION = 300;
const WORK_BEFORE_POINT_BY_POINT = 600;

/** If a figure from a fresh start costs more than this, as much work goes into moving the figures already found. */
const COSTLY = 1500;

/** How far such a figure's points are thrown, and the room that they are given, as parts of its size. */
const THROW = 0.15;
const ROOM_AFTER_A_THROW = 0.02;

/** If this many solutions and this much work give none without a flaw, the rules are taken to mean the flaw. */
const FLAWED_SOLUTIONS = 12;
const WORK_TO_AVOID_FLAWS = 4000;

const costOf = ({ handicap, work, found }: Way): number => (handicap + work) / (found + 1);
const way = (tryOnce: () => boolean, handicap: number): Way => ({ tryOnce, handicap, work: 0, found: 0 });

/** Draws random figures of a program, on random branches, leaving each in its builder. */
export class Sampler {
  readonly builder: Builder;
  readonly #random: Random;
  readonly #isConsistent: boolean;
  readonly #freshWays: readonly Way[];
  readonly #fromKnown = way(() => this.#moveKnown(), 0);
  /** The coordinates of the figures that cost much to find. */
  readonly #known: Float64Array[] = [];
  #solver?: WholeSolver;
  #fewestFlaws = Infinity;
  #flawedSolutions = 0;

  constructor(program: Program, seed: number, sliders: 'anywhere' | 'at their values' = 'anywhere', budget?: Budget) {
    this.builder = new Builder(program, budget);
    this.builder.movesSliders = sliders === 'anywhere';
    this.#random = seededRandom(seed);
    this.#isConsistent = program.constants.every(({ fact }) => holds(fact, NO_FIGURE));
    const construction = program.needsSolver ? 0 : TRIES_AT_CONSTRUCTION * (program.steps.length + 1);
    this.#freshWays = [
      way(
        () => attempt(this.builder, this.#random, 'overdetermined') === undefined,
        program.needsSolver ? WORK_BEFORE_CONSTRUCTION : 0
      ),
      way(() => this.#wholeSolver.atOnce(), construction),
      way(() => this.#wholeSolver.pointByPoint(), construction + WORK_BEFORE_POINT_BY_POINT)
    ];
  }

  /** Tries until there is a figure or the work allowed is done. */
  next(work = this.#usualWork): boolean {
    const { builder } = this;
    const limit = builder.work + work;
    while (this.#isConsistent && builder.work < limit) {
      const chosen = this.#cheapestWay();
      const before = builder.work;
      builder.spend(1);
      const { solutions } = builder;
      const isFound = chosen.tryOnce() && (builder.solutions === solutions || this.#acceptsSolution());
      chosen.work += builder.work - before;
      if (!isFound) continue;
      chosen.found++;
      if (chosen !== this.#fromKnown && costOf(chosen) > COSTLY) this.#known.push(builder.state.slice());
      return true;
    }
    return false;
  }

  get #usualWork(): number {
    if (this.#freshWays.some(({ found }) => found > 0)) return SEARCH_WORK;
    const { points, clauses } = this.builder.program.sketch;
    return SEARCH_WORK * clamped((points.length * clauses.length) / LARGE_SKETCH.size, 1, LARGE_SKETCH.mostTimes);
  }

  #cheapestWay(): Way {
    const fresh = greatestBy(this.#freshWays, other => -costOf(other));
    if (this.#known.length === 0 || costOf(fresh) <= COSTLY) return fresh;
    return this.#fromKnown.work < total(this.#freshWays.map(({ work }) => work)) ? this.#fromKnown : fresh;
  }

  #moveKnown(): boolean {
    const { builder } = this;
    builder.state.set(this.#known[Math.floor(this.#random() * this.#known.length)]);
    const reach = THROW * builder.extent * this.#random();
    for (let slot = builder.firstPoint; slot < builder.state.length; slot++) {
      builder.state[slot] += reach * (2 * this.#random() - 1);
    }
    return this.#wholeSolver.fromHere(ROOM_AFTER_A_THROW);
  }

  get #wholeSolver(): WholeSolver {
    return (this.#solver ??= new WholeSolver(this.builder, this.#random));
  }

  /** The solver may have grown the figure, or met the rules by putting two points in one place or a triangle on a line. */
  #acceptsSolution(): boolean {
    const { builder } = this;
    builder.size = builder.extent;
    if (!builder.program.steps.every((_, index) => keepsBounds(builder, index))) return false;
    const { coincidences } = spacingOf(shownPoints(builder.program.sketch, builder.figure));
    const flaws = coincidences + brokenRequirements(builder);
    this.#fewestFlaws = Math.min(this.#fewestFlaws, flaws);
    if (flaws === 0) return true;
    if (flaws > this.#fewestFlaws) return false;
    return ++this.#flawedSolutions > FLAWED_SOLUTIONS && builder.work > WORK_TO_AVOID_FLAWS;
  }
}
