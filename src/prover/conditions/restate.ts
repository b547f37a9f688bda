/**
 * Restates a condition in earlier points. It supposes that the condition fails, follows the accidents that this
 * leads to, and picks the way that leaves fewest of them to be excluded by new conditions.
 */
import { MARGIN, sizeOf } from '../../figure/measure.js';
import { not, pointsOf, type Fact } from '../../model/fact.js';
import { pointAt, type Figure } from '../../model/figure.js';
import type { Sketch } from '../../model/sketch.js';
import { cross, dot, minus, norm } from '../../plane/point.js';
import { accidentOf, factOf, type Accident } from './accident.js';
import { Consequences } from './consequences.js';
import { consequencesOf } from './entailment.js';

/** How many accidents are followed from one, and how many new conditions may replace one. */
const [MOST_FOLLOWED, MOST_NEW] = [24, 1];

/** Accidents of which one must happen if the one in question does. */
type Cases = readonly Accident[];

const union = (a: Cases, b: Cases): Cases => [...a, ...b.filter(({ key }) => !a.some(known => known.key === key))];

/** Earlier points are better, and then fewer. */
const heightOf = ({ latest, lines }: Accident): number => 8 * latest + new Set(lines.flat()).size;

export class Restater {
  readonly #names: readonly string[];
  readonly #ranks: ReadonlyMap<string, number>;
  readonly #size: number;
  readonly #consequences: Consequences;
  /** The accidents that a kept condition or a hypothesis excludes. */
  readonly #excluded = new Set<number>();
  readonly #cases = new Map<number, Cases>();
  readonly #absent = new Map<number, boolean>();

  constructor(
    sketch: Sketch,
    private readonly figure: Figure
  ) {
    this.#names = sketch.points.map(({ name }) => name);
    this.#size = sizeOf(figure);
    this.#ranks = new Map(this.#names.map((name, i) => [name, i]));
    this.#consequences = new Consequences(sketch, this.#rank);
  }

  readonly #rank = (point: string): number => this.#ranks.get(point) ?? 0;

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
    const isPartOf = ({ kind, lines: [[a, b]] }: Accident, other: Accident): boolean =>
      kind === 'coincide' && other.kind !== kind && other.lines.some(ends => ends.includes(a) && ends.includes(b));
    return open.filter(accident => !open.some(other => isPartOf(accident, other)));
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
        if (this.#news(unless).length > MOST_NEW + 1) continue;
        if (accident) reached.set(accident.key, { accident, unless });
        const cases = accident ? union(unless, [accident]) : unless;
        const news = this.#news(cases);
        if (news.length === 0) return cases;
        if (news.length <= MOST_NEW && heightOf(news[0]) < least) [best, least] = [cases, heightOf(news[0])];
      }
    }
    return best;
  }

  /** Whether the figure is clear of the accident. */
  #isAbsent({ kind, lines, key }: Accident): boolean {
    const known = this.#absent.get(key);
    if (known !== undefined) return known;
    const [p, q, r, s] = lines.flat().map(point => pointAt(this.figure, this.#names[point]));
    const [u, v] = [minus(q, p), minus(s, r)];
    const value = kind === 'parallel' ? cross(u, v) : dot(u, v);
    const isAbsent = Math.abs(value) > 10 * MARGIN * this.#size * (norm(u) + norm(v));
    this.#absent.set(key, isAbsent);
    return isAbsent;
  }
}
