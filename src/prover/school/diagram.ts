/** The figure as a pupil sees it: which points share a line or a ray, and which segments and circles are drawn. */
import { gathered, pairsOf } from '../../collections/lists.js';
import { sizeOf } from '../../figure/measure.js';
import { circleOf } from '../../figure/scene/viewport.js';
import { outlineOf } from '../../figure/scene/outline.js';
import { parts, pointsIn, type Expression } from '../../model/expression.js';
import { pointsOf, type Fact, type Pair } from '../../model/fact.js';
import { pointAt, type Figure } from '../../model/figure.js';
import { isClosed } from '../../model/predicates.js';
import { hiddenNames, hypothesesOf, isConstruction, pointsOfClause, type Sketch } from '../../model/sketch.js';
import type { Circle } from '../../plane/curve.js';
import { distance, dot, minus } from '../../plane/point.js';
import { AGREES } from '../../plane/tolerances.js';

const sidesOfPolygon = (corners: readonly string[]): Pair[] =>
  corners.map((corner, i) => [corners[(i + corners.length - 1) % corners.length], corner]);

function segmentsInMeasure(e: Expression): Pair[] {
  if (e.kind !== 'measure') return [];
  const [A, B, C] = e.points;
  if (e.measure === 'area') return sidesOfPolygon(e.points);
  if (e.measure === 'length' || e.measure === 'squaredLength') return [[A, B]];
  return e.measure === 'angle' || e.measure === 'sweep' ? sidesOfPolygon([A, B, C]).slice(1) : [];
}

export const segmentsIn = (e: Expression): Pair[] => gathered(parts(e), segmentsInMeasure);

/** The segments that a reader must see in order to follow the fact. */
export function segmentsOf({ is, points, values = [] }: Fact): Pair[] {
  if (is === 'similar' || is === 'congruent') return [0, 3].flatMap(i => sidesOfPolygon(points.slice(i, i + 3)));
  if (is === 'midpoint') return [[points[1], points[2]]];
  if (is === 'equation') return gathered(values, segmentsIn);
  const isInPairs = ['parallel', 'perpendicular', 'equalLengths', 'lengthRatio', 'equalRatios', 'equalAngles'];
  return isInPairs.includes(is) ? points.flatMap((P, i): Pair[] => (i % 2 ? [[points[i - 1], P]] : [])) : [];
}

/** A hidden point that only its own construction mentions, such as the second point of a perpendicular, is of no use. */
function usefulPoints({ points, clauses }: Sketch, asked: readonly string[]): string[] {
  const mentioned = new Set(asked);
  for (const clause of clauses) {
    const own = isConstruction(clause) ? clause.outputs : [];
    for (const point of pointsOfClause(clause)) if (!own.includes(point)) mentioned.add(point);
  }
  return points.filter(({ name, hidden }) => !hidden || mentioned.has(name)).map(({ name }) => name);
}

export class Diagram {
  /** Points are known by their places in this list. */
  readonly names: readonly string[];
  readonly size: number;
  /** For each line that the hypotheses give three points or more, its points. */
  readonly lines: number[][] = [];
  readonly #places: ReadonlyMap<string, number>;
  readonly #hidden: ReadonlySet<string>;
  /** These have an entry for each ordered pair of points. */
  readonly #line: Int32Array;
  readonly #ray: Int32Array;
  readonly #drawn: Uint8Array;
  readonly #joins: Uint8Array;
  readonly #circles: Circle[];

  /** `asked` are the claims, or an equation with the quantity to be found. */
  constructor(
    readonly sketch: Sketch,
    readonly figure: Figure,
    asked: readonly Fact[]
  ) {
    this.names = usefulPoints(sketch, asked.flatMap(pointsOf));
    this.size = sizeOf(figure);
    this.#places = new Map(this.names.map((name, i) => [name, i]));
    this.#hidden = hiddenNames(sketch.points);
    const hypotheses = gathered(sketch.clauses, hypothesesOf).filter(isClosed);
    const count = this.names.length;
    for (const { is, points } of hypotheses) if (is === 'collinear' || is === 'midpoint') this.#addLine(points);

    this.#line = Int32Array.from({ length: count * count }, (_, k) => {
      const [i, j] = [Math.floor(k / count), k % count];
      const given = this.lines.findIndex(line => line.includes(i) && line.includes(j));
      return given >= 0 && i !== j ? count * count + given : Math.min(i, j) * count + Math.max(i, j);
    });
    this.#ray = this.#line.map((_, k) => this.#firstOnRay(Math.floor(k / count), k % count));

    const { items } = outlineOf({ sketch });
    this.#circles = items.flatMap(item => circleOf(item, figure) ?? []);
    const drawn = items.flatMap(({ shape, points }) => {
      if (shape === 'polygon') return sidesOfPolygon(points);
      return shape === 'segment' || shape === 'line' || shape === 'ray' ? pairsOf(points) : [];
    });
    const spoken = [...hypotheses.filter(({ is }) => is === 'equation'), ...asked].flatMap(segmentsOf);
    const lines = new Set([...drawn, ...spoken].map(([A, B]) => this.lineThrough(this.placeOf(A), this.placeOf(B))));
    this.#drawn = Uint8Array.from(this.#line, line => Number(line >= count * count || lines.has(line)));
    this.#joins = this.#drawn.map((isDrawn, k) => {
      const [i, j] = [Math.floor(k / count), k % count];
      const isRadius = (centre: number, end: number): boolean => !this.isHidden(centre) && this.isRadius(centre, end);
      return Number(!isDrawn && !isRadius(i, j) && !isRadius(j, i));
    });
  }

  /** −1 for a point that is of no use. */
  placeOf(name: string): number {
    return this.#places.get(name) ?? -1;
  }

  isHidden(point: number): boolean {
    return this.#hidden.has(this.names[point]);
  }

  speaksOf(thing: Fact | Expression): boolean {
    return ('is' in thing ? pointsOf(thing) : pointsIn(thing)).every(name => this.#places.has(name));
  }

  /** Equal for pairs of points that the hypotheses put on one line. */
  lineThrough(i: number, j: number): number {
    return i < 0 || j < 0 ? -1 : this.#line[i * this.names.length + j];
  }

  /** Equal for points that the hypotheses put on one line with the vertex, and that lie on one side of it. */
  rayFrom(vertex: number, point: number): number {
    return this.#ray[vertex * this.names.length + point];
  }

  isDrawn(i: number, j: number): boolean {
    return this.#drawn[i * this.names.length + j] === 1;
  }

  /** 1 if the segment is neither drawn nor a radius, which a pupil would think of drawing at once; and else 0. */
  joinsNeeded(i: number, j: number): number {
    return this.#joins[i * this.names.length + j];
  }

  distance(i: number, j: number): number {
    return distance(pointAt(this.figure, this.names[i]), pointAt(this.figure, this.names[j]));
  }

  areApart(i: number, j: number): boolean {
    return this.distance(i, j) > AGREES * this.size;
  }

  /** Whether a circle is drawn with the first point as its centre, through the second. */
  isRadius(centre: number, point: number): boolean {
    const at = pointAt(this.figure, this.names[centre]);
    const length = this.distance(centre, point);
    return this.#circles.some(
      circle => distance(circle.centre, at) + Math.abs(circle.radius - length) < AGREES * this.size
    );
  }

  get hasCircles(): boolean {
    return this.#circles.length > 0;
  }

  #addLine(names: readonly string[]): void {
    let points = [...new Set(names.map(name => this.placeOf(name)))];
    if (points.length < 3 || points.includes(-1)) return;
    const isSameLine = (line: readonly number[]): boolean =>
      pairsOf(line.filter(point => points.includes(point))).some(([i, j]) => this.areApart(i, j));
    for (let same = this.lines.findIndex(isSameLine); same >= 0; same = this.lines.findIndex(isSameLine)) {
      points = [...new Set([...this.lines.splice(same, 1)[0], ...points])];
    }
    this.lines.push(points.sort((i, j) => i - j));
  }

  #firstOnRay(vertex: number, point: number): number {
    const count = this.names.length;
    const line = this.lines[this.lineThrough(vertex, point) - count * count] ?? [];
    const towards = (other: number) =>
      minus(pointAt(this.figure, this.names[other]), pointAt(this.figure, this.names[vertex]));
    return line.find(other => this.areApart(other, vertex) && dot(towards(other), towards(point)) > 0) ?? point;
  }
}
