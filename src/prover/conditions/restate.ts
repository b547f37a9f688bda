/**
 * Restates a condition in earlier points. It supposes that the condition fails, follows the accidents that this
 * leads to, and picks the way that leaves fewest of them to be excluded by new conditions.
 */
import { MARGIN, sizeOf } from '../../figure/measure.js';
import { not, pointsOf, type Fact } from '../../model/fact.js';
import { pointAt, type Figure } from '../../model/figure.js';
import type { Sketch } from '../../model/sketch.js';
import { cross, dot, minus, norm, type Point } from '../../plane/point.js';
import { accidentOf, factOf, heightOf, lineKey, type Accident } from './accident.js';
import { Consequences } from './consequences.js';
import { consequencesOf } from './entailment.js';

/** How many accidents are followed from one. */
const MOST_FOLLOWED = 24;

/** One new condition may replace another; two may, if they are about free points and that one is not. */
const MOST_NEW = 2;

/** Accidents of which one must happen if the one in question does. */
type Cases = readonly Accident[];

const union = (a: Cases, b: Cases): Cases =>
  a.length === 0 ? b : a.concat(b.filter(({ key }) => !a.some(known => known.key === key)));

/** Whether the first accident is that one of the second's lines shrinks to a point. */
function isPartOf({ kind, lines }: Accident, other: Accident): boolean {
  if (kind !== 'coincide' || other.kind === 'coincide') return false;
  return lineKey(lines[0]) === lineKey(other.lines[0]) || lineKey(lines[0]) === lineKey(other.lines[1]);
}

export class Restater {
  readonly #names: readonly string[];
  readonly #ranks: ReadonlyMap<string, number>;
  readonly #size: number;
  readonly #consequences: Consequences;
  /** The accidents that a kept condition or a hypothesis excludes. */
  readonly #excluded = new Set<number>();
  readonly #cases = new Map<number, Cases>();
  readonly #places: readonly Point[];

  constructor(sketch: Sketch, figure: Figure) {
    this.#names = sketch.points.map(({ name }) => name);
    this.#places = this.#names.map(name => pointAt(figure, name));
    this.#size = sizeOf(figure);
    this.#ranks = new Map(this.#names.map((name, i) => [name, i]));
    this.#consequences = new Consequences(sketch, this.#rank);
  }

  readonly #rank = (point: string): number => this.#ranks.get(point) ?? 0;

  readonly #isFree = ({ lines }: Accident): boolean =>
    lines.every(([a, b]) => this.#consequences.isFree(a) && this.#consequences.isFree(b));

  latestOf(fact: Fact): number {
    return Math.max(-1, ...pointsOf(fact).map(this.#rank));
  }

  /** From now on the condition costs nothing. */
  keep(condition: Fact): void {
    for (const fact of [condition, ...consequencesOf(condition)]) this.exclude(fact);
  }

  exclude(fact: Fact): void {
    const accident = this.#deniedBy(fact);
    if (accident) this.#excluded.add(accident.key);
  }

  /** Conditions that imply the given one, by the hypotheses. It is itself the answer if there is none better. */
  restated(condition: Fact): Fact[] {
    const accident = this.#deniedBy(condition);
    if (!accident) return [condition];
    this.#cases.delete(accident.key);
    const cases = this.#casesOf(accident);
    return cases[0] === accident ? [condition] : cases.map(each => not(factOf(each, this.#names)));
  }

  #deniedBy({ is, points, not: negated }: Fact): Accident | undefined {
    return negated ? accidentOf(is, points.map(this.#rank)) : undefined;
  }

  #casesOf(accident: Accident): Cases {
    if (this.#excluded.has(accident.key)) return [accident];
    const known = this.#cases.get(accident.key);
    if (known) return known;
    this.#cases.set(accident.key, [accident]);
    const cases = this.#search(accident);
    this.#cases.set(accident.key, cases);
    return cases;
  }

  /** Those that are not excluded yet, nor by excluding another of them. */
  #news(cases: Cases): Cases {
    const open = cases.filter(({ key }) => !this.#excluded.has(key));
    return open.length < 2 ? open : open.filter(accident => !open.some(other => isPartOf(accident, other)));
  }

  #search(start: Accident): Cases {
    let [best, least]: [Cases, number] = [[start], heightOf(start)];
    const reached = new Map<number, { accident: Accident; unless: Cases }>([
      [start.key, { accident: start, unless: [] }]
    ]);
    let followed = 0;
    for (const from of reached.values()) {
      if (++followed > MOST_FOLLOWED) break;
      for (const { accident, unless: own } of this.#consequences.of(from.accident, start.latest)) {
        if (accident && (reached.has(accident.key) || !this.#isAbsent(accident))) continue;
        if (!own.every(other => other.key !== start.key && this.#isAbsent(other))) continue;
        const unless = own.reduce((all, other) => union(all, this.#casesOf(other)), from.unless);
        if (this.#news(unless).length > MOST_NEW) continue;
        if (accident) reached.set(accident.key, { accident, unless });
        const cases = accident ? union(unless, [accident]) : unless;
        const news = this.#news(cases);
        if (news.length === 0) return cases;
        const isAllowed =
          news.length === 1 || (news.length <= MOST_NEW && news.every(this.#isFree) && !this.#isFree(start));
        const height = Math.max(...news.map(heightOf)) + news.length - 1;
        if (isAllowed && height < least) [best, least] = [cases, height];
      }
    }
    return best;
  }

  /** Whether the figure is clear of the accident. */
  #isAbsent({ kind, lines }: Accident): boolean {
    const u = minus(this.#places[lines[0][1]], this.#places[lines[0][0]]);
    const v = minus(this.#places[lines[1][1]], this.#places[lines[1][0]]);
    const value = kind === 'parallel' ? cross(u, v) : dot(u, v);
    return Math.abs(value) > 10 * MARGIN * this.#size * (norm(u) + norm(v));
  }
}
