/** What a degeneracy leads to, by the hypotheses. */
import { piecesOf } from '../checker/deduce/replay.js';
import { gathered, overlap } from '../collections/lists.js';
import { pushTo } from '../collections/maps.js';
import { rationalValue } from '../model/expression.js';
import { collinear, equalLengths, parallel, perpendicular, type Fact } from '../model/fact.js';
import { isClosed } from '../model/predicates.js';
import { definingFacts, type Sketch } from '../model/sketch.js';
import {
  degeneracyOf,
  flatTriangle,
  lineKey,
  meeting,
  readings,
  relation,
  type Degeneracy,
  type Ends
} from './degeneracy.js';

/** The degeneracy happens, unless one of the others does. With no degeneracy, one of the others must. */
export interface Implication {
  readonly degeneracy?: Degeneracy;
  readonly unless: readonly Degeneracy[];
}

interface IndexedHypothesis {
  readonly is: Fact['is'];
  readonly points: readonly number[];
  /** The latest point of all that it rests on. */
  readonly latest: number;
}

/** The facts about lines and lengths that a fact includes, whatever the figure. */
function partsOf(fact: Fact): Fact[] {
  const [A, B, C, D] = fact.points;
  if (fact.is === 'midpoint') {
    return [collinear(A, B, C), equalLengths([A, B], [A, C]), { is: 'lengthRatio', points: [A, B, B, C] }, fact];
  }
  if (fact.is === 'reflection') return [perpendicular([A, B], [C, D]), fact];
  if (fact.is !== 'vector' && fact.is !== 'lengthRatio') return [fact];
  // Without its value, `lengthRatio` stands here for: if one of the two segments is a point, so is the other.
  const values = (fact.values ?? []).map(value => rationalValue(value)?.valueOf());
  const shrinking: Fact[] = values.some(Boolean) ? [{ is: 'lengthRatio', points: fact.points }] : [];
  if (fact.is === 'lengthRatio') return shrinking;
  return [
    ...shrinking,
    ...(values[1] === 0 ? [parallel([A, B], [C, D])] : values[0] === 0 ? [perpendicular([A, B], [C, D])] : [])
  ];
}

const allDefined = (...degeneracies: (Degeneracy | undefined)[]): Degeneracy[] | undefined =>
  degeneracies.every(degeneracy => degeneracy !== undefined) ? degeneracies : undefined;

export class Consequences {
  readonly #byPoint = new Map<number, IndexedHypothesis[]>();
  readonly #byLine = new Map<number, { line: Ends; isRight: boolean; latest: number }[]>();
  /** Points that are equally far from a centre, or on the circle through the first three. */
  readonly #circles: { centre?: number; rim: number[]; latest: number[] }[] = [];

  constructor(sketch: Sketch, rank: (point: string) => number) {
    const facts = gathered(gathered(sketch.clauses, definingFacts).filter(isClosed), fact =>
      gathered(piecesOf(fact), partsOf)
    );
    const hypotheses = facts.map(({ is, points }) => ({
      is,
      points: points.map(rank),
      latest: Math.max(...points.map(rank))
    }));
    for (const hypothesis of hypotheses.sort((a, b) => a.latest - b.latest)) this.#index(hypothesis);
    this.#indexChords();
    this.#indexMidlines(hypotheses.filter(({ is }) => is === 'midpoint'));
  }

  isFree(point: number): boolean {
    return this.#byPoint.get(point)?.[0].latest !== point;
  }

  /** Using no hypothesis about a point later than `lastPoint`. */
  of(degeneracy: Degeneracy, lastPoint: number): Implication[] {
    if (degeneracy.kind === 'coincide') return this.#byMerging(degeneracy.lines[0], lastPoint);
    return [...this.#byAngles(degeneracy, lastPoint), ...this.#byCircles(degeneracy, lastPoint)];
  }

  #index(hypothesis: IndexedHypothesis): void {
    const { is, points, latest } = hypothesis;
    for (const point of new Set(points)) pushTo(this.#byPoint, point, hypothesis);
    this.#relate(degeneracyOf(is, points), latest);
    if (is === 'equalLengths' || is === 'concyclic') this.#indexCircle(hypothesis);
  }

  #indexCircle({ is, points, latest }: IndexedHypothesis): void {
    const centre = is === 'equalLengths' ? points.slice(0, 2).find(p => points.includes(p, 2)) : undefined;
    const rim = points.filter(p => p !== centre).sort((p, q) => p - q);
    const isCircle = is === 'concyclic' ? new Set(rim).size === 4 : centre !== undefined && new Set(rim).size === 2;
    if (!isCircle) return;
    const isSame = (known: number[]): boolean =>
      centre === undefined ? rim.slice(0, 3).every((p, i) => known[i] === p) : overlap(rim, known);
    let circle = this.#circles.find(known => known.centre === centre && isSame(known.rim));
    if (!circle) {
      circle = { centre, rim: [], latest: [] };
      this.#circles.push(circle);
    }
    const known = circle.rim;
    const fresh = rim.filter(p => !known.includes(p));
    circle.rim.push(...fresh);
    circle.latest.push(...fresh.map(() => latest));
  }

  /** The line of two centres is perpendicular to a common chord. */
  #indexChords(): void {
    const centred = this.#circles.flatMap(({ centre, ...circle }) =>
      centre === undefined ? [] : [{ centre, ...circle }]
    );
    centred.forEach((first, i) => {
      for (const second of centred.slice(0, i)) {
        const [a, b] = first.rim.filter(p => second.rim.includes(p));
        if (b === undefined) continue;
        const since = [first, second].flatMap(({ rim, latest }) => [a, b].map(p => latest[rim.indexOf(p)]));
        this.#relate(relation([first.centre, second.centre], [a, b], true), Math.max(...since));
      }
    });
  }

  #indexMidlines(midpoints: readonly IndexedHypothesis[]): void {
    midpoints.forEach(({ points: [m, ...first], latest }, i) => {
      for (const {
        points: [n, ...second]
      } of midpoints.slice(0, i)) {
        const b = first.filter(p => !second.includes(p));
        const c = second.filter(p => !first.includes(p));
        if (b.length !== 1 || c.length !== 1 || first[0] === first[1] || second[0] === second[1]) continue;
        this.#relate(relation([m, n], [b[0], c[0]], false), latest);
        this.#index({ is: 'lengthRatio', points: [m, n, b[0], c[0]], latest });
      }
    });
  }

  #relate(degeneracy: Degeneracy | undefined, latest: number): void {
    if (!degeneracy || degeneracy.kind === 'coincide') return;
    const isRight = degeneracy.kind === 'perpendicular';
    for (const [from, line] of readings(degeneracy)) pushTo(this.#byLine, lineKey(from), { line, isRight, latest });
  }

  /** Angle elimination: a line is replaced by one that is parallel or perpendicular to it, unless it is a point. */
  #byAngles(degeneracy: Degeneracy, lastPoint: number): Implication[] {
    const implications: Implication[] = [];
    for (const [from, other] of readings(degeneracy)) {
      for (const { line, isRight, latest } of this.#byLine.get(lineKey(from)) ?? []) {
        const next = latest <= lastPoint && relation(line, other, isRight !== (degeneracy.kind === 'perpendicular'));
        if (next) implications.push({ degeneracy: next, unless: allDefined(meeting(...from)) ?? [] });
      }
    }
    return implications;
  }

  /** A line meets a circle in two points at most. */
  #byCircles(degeneracy: Degeneracy, lastPoint: number): Implication[] {
    const triangle = flatTriangle(degeneracy);
    if (!triangle) return [];
    const [a, b, c] = triangle;
    return gathered(this.#circles, ({ centre, rim, latest }): Implication[] => {
      if (!triangle.every(p => latest[rim.indexOf(p)] <= lastPoint)) return [];
      const flat = centre === undefined ? [relation([rim[0], rim[1]], [rim[0], rim[2]], false)] : [];
      const unless = allDefined(meeting(a, b), meeting(a, c), meeting(b, c), ...flat);
      return unless ? [{ unless }] : [];
    });
  }

  /** Cases on coinciding points: each hypothesis about the one is then about the other. */
  #byMerging([p, q]: Ends, lastPoint: number): Implication[] {
    const merged = (from: number, to: number): (Degeneracy | undefined)[] =>
      gathered(this.#byPoint.get(from) ?? [], ({ is, points, latest }) =>
        latest <= lastPoint
          ? shrunk(
              is,
              points.map(point => (point === from ? to : point))
            )
          : []
      );
    return gathered([...merged(p, q), ...merged(q, p)], degeneracy => (degeneracy ? [{ degeneracy, unless: [] }] : []));
  }
}

/** What a hypothesis says once two of its points are one. */
function shrunk(is: Fact['is'], points: readonly number[]): (Degeneracy | undefined)[] {
  const [a, b, c, d] = points;
  if (is === 'reflection') return a === b ? [relation([c, d], [c, a], false)] : [];
  if (is !== 'equalLengths' && is !== 'lengthRatio') return [degeneracyOf(is, points)];
  return a === b ? [meeting(c, d)] : c === d ? [meeting(a, b)] : [];
}
