/** All that follows from a sketch by the rules. Points can be added to it, and taken back. */
import { type SpanMark } from '../../algebra/span.js';
import { gathered } from '../../collections/lists.js';
import type { Fact } from '../../model/fact.js';
import { pointAt, type Figure } from '../../model/figure.js';
import { hypothesesOf, type Sketch } from '../../model/sketch.js';
import type { Point } from '../../plane/point.js';
import { NEGLIGIBLE } from '../../plane/tolerances.js';
import type { Budget } from '../../model/budget.js';
import { LENGTHS, RATIOS, SQUARES } from './equation.js';
import { IndexedFigure } from './indexed-figure.js';
import { instancesOf } from './hypotheses.js';
import { identifyDoubles, shareRatios, shareSines, SharingScratch } from './match-by-tables.js';
import * as circles from './match-circles.js';
import * as lines from './match-lines.js';
import * as triangles from './match-triangles.js';
import type { Matcher, Propose } from './matcher.js';
import type { Pattern, Way } from './pattern.js';
import { ADVANCED, EVIDENT, OLYMPIAD, TRIGONOMETRIC } from './patterns.js';
import { Tables, WITH_SINES } from './tables.js';

/** By tier, since a matcher may read what one of a lower tier has filed. */
const MATCHERS: readonly Matcher[] = [lines, circles, triangles]
  .flatMap(group => Object.values<Matcher>(group))
  .sort((a, b) => a.tier - b.tier);

/** A configuration of the figure that has not been proved yet. */
export interface Candidate {
  readonly pattern: Pattern;
  /** The index of the point for each of the pattern's roles. */
  readonly cast: readonly number[];
}

/** A candidate that was proved from what was known before its round. */
export interface Event extends Candidate {
  readonly way: Way;
  readonly round: number;
  /** The bits of the pattern's tests that held. */
  readonly held: number;
}

export interface DatabaseOptions {
  /** How many points may be added later. */
  readonly spare?: number;
  /** Only finds out what follows, as fast as possible. No proof can be written afterwards. */
  readonly withoutHistory?: boolean;
  /** Rules to do without. */
  readonly barred?: readonly string[];
}

export interface DatabaseMark {
  readonly count: number;
  readonly tables: readonly SpanMark[];
  readonly pending: readonly Candidate[];
  readonly matched: readonly number[];
}

/** More candidates would not fit in memory, so any further ones are ignored. */
const MOST_CANDIDATES = 600_000;

/** How many candidates are handled between two looks at the clock. */
const BETWEEN_CHECKS = 4096;

export class Database {
  readonly geometry: IndexedFigure;
  readonly tables: Tables;
  readonly history: Event[] = [];
  readonly hypotheses: Fact[] = [];
  pending: Candidate[] = [];
  round = 0;
  readonly #matchers: readonly Matcher[];
  /** For each matcher, how many points it has seen. */
  #matched: number[];
  /** For each system, its rank when its ratios were last passed on. */
  #shared = [0, 0, 0, 0];
  readonly #scratch = new SharingScratch();

  constructor(
    sketch: Sketch,
    figure: Figure,
    private readonly options: DatabaseOptions = {}
  ) {
    const capacity = sketch.points.length + (options.spare ?? 0);
    this.geometry = new IndexedFigure(figure, capacity);
    this.tables = new Tables(capacity);
    this.#matchers = MATCHERS.filter(({ shortcut }) => !(shortcut && options.withoutHistory));
    this.#matched = this.#matchers.map(() => 0);
    for (const { name } of sketch.points) this.addPoint(name, pointAt(figure, name));
    for (const fact of gathered(sketch.clauses, hypothesesOf)) this.assume(fact);
  }

  addPoint(name: string, position: Point): void {
    this.geometry.add(name, position);
    this.tables.extend(this.geometry);
  }

  /** The fact must be true in the figure. */
  assume(fact: Fact): void {
    if (!this.options.withoutHistory) this.hypotheses.push(fact);
    for (const { pattern, cast } of this.#instancesOf(fact)) {
      if (pattern.tests.length > 0) this.pending.push({ pattern, cast });
      else this.#record({ pattern, cast, way: pattern.ways[0], round: this.round, held: 0 });
    }
  }

  /** A rough test for a fact that is true in the figure: whether all its equations in angles and ratios are known. */
  entails(fact: Fact): boolean {
    return this.#instancesOf(fact).every(({ pattern, cast }) =>
      pattern.ways[0].consequences.every(
        equation => equation.system > RATIOS || !(Math.abs(this.tables.residue(equation, cast)) > NEGLIGIBLE)
      )
    );
  }

  /** Applies rules until `isDone`, or until nothing more follows. Returns the highest tier that it came to. */
  saturate(budget: Budget, isDone: () => boolean = () => false, last = TRIGONOMETRIC): number {
    const lowest = this.options.withoutHistory ? OLYMPIAD : EVIDENT;
    let highest = lowest;
    for (let tier = lowest; tier <= last && !isDone();) {
      highest = Math.max(highest, tier);
      tier = this.advance(tier, budget) ? lowest : tier + 1;
    }
    return highest;
  }

  /** One round of the rules up to a tier. Returns whether anything was learnt. */
  advance(tier: number, budget: Budget): boolean {
    budget.check();
    this.#match(tier, budget);
    const { rank } = this.tables;
    if (tier >= ADVANCED) this.#matchByTables();
    if (tier >= TRIGONOMETRIC) shareSines(this.geometry, this.tables, this.#scratch, this.#propose);
    this.round++;
    const proved: Event[] = [];
    this.pending = this.pending.filter((candidate, i) => {
      if (i % BETWEEN_CHECKS === BETWEEN_CHECKS - 1) budget.check();
      const event = this.#attempt(candidate, tier);
      if (event && this.options.withoutHistory) this.#record(event);
      else if (event) proved.push(event);
      return !event;
    });
    proved.forEach((event, i) => {
      if (i % BETWEEN_CHECKS === BETWEEN_CHECKS - 1) budget.check();
      this.#record(event);
    });
    return this.tables.rank > rank;
  }

  /** Whether the way applies to a candidate, given the tests that `held` for it. */
  admits(way: Way, cast: readonly number[], held: number): boolean {
    if ((way.needs & held) !== way.needs) return false;
    if ('rule' in way.reason && this.options.barred?.includes(way.reason.rule)) return false;
    for (const check of way.checks) if (!check(this.geometry, cast)) return false;
    return true;
  }

  mark(): DatabaseMark {
    const { geometry, tables, pending } = this;
    return { count: geometry.count, tables: tables.mark(), pending: [...pending], matched: [...this.#matched] };
  }

  /** Only for a database without history, and a mark that was made when it was saturated. */
  undo({ count, tables, pending, matched }: DatabaseMark): void {
    this.geometry.truncate(count);
    this.tables.undo(tables);
    this.pending = [...pending];
    this.#matched = [...matched];
    this.#shared = this.tables.spans.map(({ rank }) => rank);
  }

  readonly #propose: Propose = (configuration, cast) => {
    if (this.pending.length + this.history.length < MOST_CANDIDATES) {
      this.pending.push({ pattern: configuration(), cast });
    }
  };

  #instancesOf(fact: Fact): Candidate[] {
    const { geometry, tables } = this;
    const instances = instancesOf(fact, () => ({ figure: geometry.figure, symbols: tables.symbol }));
    return instances.map(({ pattern, points }) => ({
      pattern,
      cast: points.map(name => geometry.names.indexOf(name))
    }));
  }

  #match(tier: number, budget: Budget): void {
    this.#matchers.forEach((matcher, i) => {
      for (; matcher.tier <= tier && this.#matched[i] < this.geometry.count; this.#matched[i]++) {
        if (this.#matched[i] > WITH_SINES) budget.check();
        matcher.match(this.geometry, this.#matched[i], this.#propose);
      }
    });
  }

  #matchByTables(): void {
    identifyDoubles(this.geometry, this.tables, this.#propose);
    for (const system of [RATIOS, LENGTHS, SQUARES]) {
      const { rank } = this.tables.spans[system];
      if (rank > this.#shared[system]) shareRatios(this.geometry, this.tables, system, this.#scratch, this.#propose);
      this.#shared[system] = rank;
    }
  }

  #attempt({ pattern, cast }: Candidate, tier: number): Event | undefined {
    const { tests, ways } = pattern;
    if (ways[0].tier > tier) return undefined;
    let held = 0;
    for (let i = 0; i < tests.length; i++) if (this.tables.implies(tests[i], cast)) held |= 1 << i;
    if (held === 0 && tests.length > 0) return undefined;
    for (const way of ways) {
      if (way.tier <= tier && this.admits(way, cast, held)) return { pattern, cast, way, round: this.round, held };
    }
    return undefined;
  }

  #record(event: Event): void {
    if (!this.options.withoutHistory) this.history.push(event);
    for (const consequence of event.way.consequences) {
      if ((consequence.test & event.held) === 0) this.tables.learn(consequence, event.cast);
    }
  }
}
