/**
 * Restates a condition in earlier points. It supposes that the condition fails, follows the degeneracies that this
 * leads to, and picks the way that leaves fewest of them to be excluded by new conditions.
 */
import { sizeOf } from '../figure/measure.js';
import { not, pointsOf, type Fact } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import { cross, dot, minus, norm, type Point } from '../plane/point.js';
import { MARGIN } from '../plane/tolerances.js';
import { degeneracyOf, factOf, heightOf, lineKey, type Degeneracy } from './degeneracy.js';
import { Consequences } from './consequences.js';
import { consequencesOf } from './entailment.js';

/** How many degeneracies are followed from one. */
const MOST_FOLLOWED = 24;

/** One new condition may replace another; two may, if they are about free points and that one is not. */
const MOST_NEW = 2;

/** Degeneracies of which one must happen if the one in question does. */
type Cases = readonly Degeneracy[];

const union = (a: Cases, b: Cases): Cases =>
  a.length === 0 ? b : a.concat(b.filter(({ key }) => !a.some(known => known.key === key)));

/** Whether the first degeneracy is that one of the second's lines shrinks to a point. */
function isPartOf({ kind, lines }: Degeneracy, other: Degeneracy): boolean {
  if (kind !== 'coincide' || other.kind === 'coincide') return false;
  return lineKey(lines[0]) === lineKey(other.lines[0]) || lineKey(lines[0]) === lineKey(other.lines[1]);
}

export class Restater {
  readonly #names: readonly string[];
  readonly #ranks: ReadonlyMap<string, number>;
  readonly #size: number;
  readonly #consequences: Consequences;
  /** The degeneracies that a kept condition or a hypothesis excludes. */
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

  readonly #isFree = ({ lines }: Degeneracy): boolean =>
    lines.every(([a, b]) => this.#consequences.isFree(a) && this.#consequences.isFree(b));

  latestOf(fact: Fact): number {
    return Math.max(-1, ...pointsOf(fact).map(this.#rank));
  }

  /** The condition is in the table from now on, so others may rest on it. */
  keep(condition: Fact): void {
    for (const fact of [condition, ...consequencesOf(condition)]) this.exclude(fact);
  }

  exclude(fact: Fact): void {
    const degeneracy = this.#deniedBy(fact);
    if (degeneracy) this.#excluded.add(degeneracy.key);
  }

  /** Conditions that imply the given one, by the hypotheses. It is itself the answer if there is none better. */
  restated(condition: Fact): Fact[] {
    const degeneracy = this.#deniedBy(condition);
    if (!degeneracy) return [condition];
    this.#cases.delete(degeneracy.key);
    const cases = this.#casesOf(degeneracy);
    return cases[0] === degeneracy ? [condition] : cases.map(each => not(factOf(each, this.#names)));
  }

  #deniedBy({ is, points, not: negated }: Fact): Degeneracy | undefined {
    return negated ? degeneracyOf(is, points.map(this.#rank)) : undefined;
  }

  #casesOf(degeneracy: Degeneracy): Cases {
    if (this.#excluded.has(degeneracy.key)) return [degeneracy];
    const known = this.#cases.get(degeneracy.key);
    if (known) return known;
    this.#cases.set(degeneracy.key, [degeneracy]);
    const cases = this.#search(degeneracy);
    this.#cases.set(degeneracy.key, cases);
    return cases;
  }

  /** Those that are not excluded yet, nor by excluding another of them. */
  #unexcluded(cases: Cases): Cases {
    const open = cases.filter(({ key }) => !this.#excluded.has(key));
    return open.length < 2 ? open : open.filter(degeneracy => !open.some(other => isPartOf(degeneracy, other)));
  }

  #search(start: Degeneracy): Cases {
    let best: Cases = [start];
    let least = heightOf(start);
    const reached = new Map<number, { degeneracy: Degeneracy; unless: Cases }>([
      [start.key, { degeneracy: start, unless: [] }]
    ]);
    let followed = 0;
    for (const from of reached.values()) {
      if (++followed > MOST_FOLLOWED) break;
      for (const { degeneracy, unless: own } of this.#consequences.of(from.degeneracy, start.latest)) {
        if (degeneracy && (reached.has(degeneracy.key) || !this.#isAbsent(degeneracy))) continue;
        if (!own.every(other => other.key !== start.key && this.#isAbsent(other))) continue;
        const unless = own.reduce((all, other) => union(all, this.#casesOf(other)), from.unless);
        if (this.#unexcluded(unless).length > MOST_NEW) continue;
        if (degeneracy) reached.set(degeneracy.key, { degeneracy, unless });
        const cases = degeneracy ? union(unless, [degeneracy]) : unless;
        const added = this.#unexcluded(cases);
        if (added.length === 0) return cases;
        const isAllowed =
          added.length === 1 || (added.length <= MOST_NEW && added.every(this.#isFree) && !this.#isFree(start));
        const height = Math.max(...added.map(heightOf)) + added.length - 1;
        if (!isAllowed || height >= least) continue;
        best = cases;
        least = height;
      }
    }
    return best;
  }

  /** Whether the figure is clear of the degeneracy. */
  #isAbsent({ kind, lines }: Degeneracy): boolean {
    const u = minus(this.#places[lines[0][1]], this.#places[lines[0][0]]);
    const v = minus(this.#places[lines[1][1]], this.#places[lines[1][0]]);
    const value = kind === 'parallel' ? cross(u, v) : dot(u, v);
    return Math.abs(value) > 10 * MARGIN * this.#size * (norm(u) + norm(v));
  }
}
