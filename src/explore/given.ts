import { chunks, pairsFromFirst } from '../collections/lists.js';
import { groupedBy } from '../collections/maps.js';
import { Partition } from '../collections/partition.js';
import { parts, rationalValue } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import { isClosed } from '../model/predicates.js';
import { hypothesesOf, type Sketch } from '../model/sketch.js';
import { keyOf, type FigureIncidences } from './configuration.js';

type Points = readonly string[];

/** Two lines with two common points are one, as are two circles with three. */
function merged(curves: readonly Points[], enough: number): Points[] {
  let result: Points[] = [];
  for (let curve of curves) {
    const isSame = (other: Points): boolean => other.filter(P => curve.includes(P)).length >= enough;
    for (let same = result.find(isSame); same; same = result.find(isSame)) {
      result = result.filter(other => other !== same);
      curve = [...new Set([...same, ...curve])];
    }
    result.push(curve);
  }
  return result;
}

const mostInCommon = (curves: readonly Points[], points: Points): number =>
  Math.max(0, ...curves.map(curve => points.filter(P => curve.includes(P)).length));

/** What the hypotheses say outright or by transitivity. None of it counts as a discovery. */
export class Given {
  readonly facts: readonly Fact[];
  /** Segments that are stated to be equal, and to be in a fixed ratio; lines stated to be at a fixed angle. */
  readonly equal = new Partition();
  readonly proportional = new Partition();
  readonly inclined = new Partition();
  readonly #mentioned = new Set<string>();
  #lines: Points[] = [];
  #circles: Points[] = [];

  constructor(
    sketch: Sketch,
    private readonly configuration: FigureIncidences
  ) {
    this.facts = sketch.clauses.flatMap(hypothesesOf).filter(isClosed);
    for (const fact of this.facts) this.#take(fact);
    this.#lines = merged(this.#lines, 2);
    for (const { name: centre } of sketch.points) {
      const radii = groupedBy(configuration.points, P => this.equal.find(keyOf([centre, P])));
      this.#circles.push(...[...radii.values()].filter(points => points.length > 3));
    }
    this.#circles = merged(this.#circles, 3);
  }

  /** How many of the points are not already given to lie on one line, or on one circle. */
  newOnLine = (points: Points): number => points.length - Math.max(2, mostInCommon(this.#lines, points));
  newOnCircle = (points: Points): number => points.length - Math.max(3, mostInCommon(this.#circles, points));

  lineKey(pair: Points): string {
    return keyOf(this.configuration.lineThrough(pair.slice(0, 2)) ?? pair);
  }

  /** Whether a hypothesis speaks of the line, so that a reader sees it. */
  isDrawn(line: Points): boolean {
    return this.#mentioned.has(this.lineKey(line));
  }

  #incline(a: Points, b: Points): void {
    const keys = [this.lineKey(a), this.lineKey(b)] as const;
    this.inclined.join(...keys);
    for (const key of keys) this.#mentioned.add(key);
  }

  #align(points: Points): void {
    this.#lines.push(points);
    for (const pair of pairsFromFirst(points)) this.#mentioned.add(this.lineKey(pair));
  }

  #relate(a: Points, b: Points, areEqual: boolean): void {
    this.proportional.join(keyOf(a), keyOf(b));
    if (areEqual) this.equal.join(keyOf(a), keyOf(b));
  }

  #take({ is, points, values = [] }: Fact): void {
    const [a, b] = chunks(points, 2);
    const [A, B, C] = points;
    if (is === 'collinear' || is === 'midpoint') this.#align(points);
    if (is === 'concyclic') this.#circles.push(points);
    if (is === 'midpoint') {
      this.#relate([A, B], [A, C], true);
      this.#relate([A, B], [B, C], false);
    }
    if (is === 'equalLengths' || is === 'lengthRatio') this.#relate(a, b, is === 'equalLengths');
    if (['parallel', 'perpendicular', 'vector', 'angleSum'].includes(is) && points.length === 4) this.#incline(a, b);
    if (is === 'vector') {
      const [re, im] = values.map(value => rationalValue(value)?.valueOf() ?? NaN);
      this.#relate(a, b, Math.hypot(re, im) === 1);
      if (im === 0 && new Set(points).size === 3) this.#align([...new Set(points)]);
    }
    if (is === 'equation') this.#takeEquation(values.flatMap(side => parts(side)).filter(e => e.kind === 'measure'));
  }

  #takeEquation(measures: readonly { measure: string; points: Points }[]): void {
    const [first, second] = measures;
    if (measures.length === 1 && first.measure === 'angle') {
      this.#incline(first.points.slice(0, 2), first.points.slice(1));
    }
    if (measures.length === 2 && measures.every(({ points }) => points.length === 2)) {
      this.#relate(first.points, second.points, false);
    }
  }
}
