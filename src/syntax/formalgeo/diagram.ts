/** All that a problem's statements say of incidence, order and drawing. Points are letters, and run together. */
import type { Span } from '../../model/diagnostic.js';
import { fail } from '../geoscript/mistake.js';

/** Points, with the statement that speaks of them. */
export interface Mention {
  readonly points: string;
  readonly span: Span;
}

export interface DiagramCircle {
  centre?: Mention;
  /** Counter-clockwise runs of its points. A point whose place is not given is a run of its own. */
  readonly runs: Mention[];
}

/** A side of a face, in the direction of travel. */
export interface Side {
  readonly from: string;
  readonly to: string;
  /** For an arc. */
  readonly circle?: string;
  /** The arc is travelled clockwise about its circle. */
  readonly bulgesIn?: true;
}

/** Whether the points are among those of the run, in its order or the reverse. */
export function follows(points: string, run: string): boolean {
  const places = [...points].map(P => run.indexOf(P));
  const steps = places.slice(1).map((place, i) => Math.sign(place - places[i]));
  return !places.includes(-1) && steps.every(step => step !== 0 && step === steps[0]);
}

/** Each vertex between its two neighbours. */
export const cornersIn = (vertices: string): string[] =>
  [...vertices].map((_, i) => (vertices + vertices).slice(i, i + 3));

export class Diagram {
  /** The statement that is being read. */
  span: Span = { start: 0, end: 0 };
  readonly points = new Set<string>();
  readonly unknowns = new Set<string>();
  readonly circles = new Map<string, DiagramCircle>();
  readonly segments: string[] = [];
  /** Points on one line, in order. */
  readonly lines: Mention[] = [];
  /** Simple and counter-clockwise; three points are a turn. */
  readonly polygons: Mention[] = [];
  /** The faces that have an arc and three or more corners. */
  readonly curvedFaces: { readonly sides: readonly Side[]; readonly span: Span }[] = [];
  /** Angles that are drawn, and so are at most straight. */
  readonly drawnAngles: Mention[] = [];
  /** Two vectors that point the same way. */
  readonly parallels: Mention[] = [];

  mention(points: string): Mention {
    for (const P of points) this.points.add(P);
    return { points, span: this.span };
  }

  /** Points that must differ for the statement to make sense. */
  proper(points: string): Mention {
    if (new Set(points).size < points.length) fail('arguments', `${points} names a point twice.`);
    return this.mention(points);
  }

  /** The segments from each point to the next. */
  draw(path: string): void {
    for (let i = 1; i < path.length; i++) this.segments.push(this.proper(path.slice(i - 1, i + 1)).points);
  }

  line(points: string): void {
    const mention = this.proper(points);
    if (points.length > 1) this.draw(points[0] + points[points.length - 1]);
    if (points.length > 2) this.lines.push(mention);
  }

  turn(points: string): void {
    this.polygons.push(this.proper(points));
  }

  /** A polygon that is named in a statement is drawn. */
  polygon(vertices: string): void {
    this.turn(vertices);
    this.draw(vertices + vertices[0]);
  }

  circle(name: string): DiagramCircle {
    const circle = this.circles.get(name) ?? { runs: [] };
    this.circles.set(name, circle);
    return circle;
  }

  onCircle(name: string, points: string): void {
    const { runs } = this.circle(name);
    const isPlaced = runs.some(run => [...points].every(P => run.points.includes(P)));
    if (points && (points.length > 2 || !isPlaced)) runs.push(this.proper(points));
  }

  /** The points of a circle, the first of which gives its radius. */
  pointsOn(name: string): string[] {
    return [...new Set(this.circle(name).runs.flatMap(({ points }) => [...points]))];
  }

  /** All the points that are known on the line AB, in the order from A to B. */
  lineThrough(AB: string): string {
    const run = this.lines.find(({ points }) => follows(AB, points))?.points ?? AB;
    return run.indexOf(AB[0]) < run.indexOf(AB[1]) ? run : [...run].reverse().join('');
  }

  areInOrder(points: string): boolean {
    return this.lines.some(line => follows(points, line.points));
  }

  areCollinear(points: string): boolean {
    return this.lines.some(line => [...points].every(P => line.points.includes(P)));
  }

  /** Without the points that only lie along a side. */
  cornersOf(vertices: string): string {
    const corners = cornersIn(vertices).filter(corner => !this.areInOrder(corner));
    return corners.map(corner => corner[1]).join('');
  }

  /** Each segment that is drawn, unless it is part of another. */
  longestSegments(): string[] {
    const lines = this.segments.map(AB => this.lineThrough(AB));
    const ends = lines.map(line => [line[0], line[line.length - 1]].sort().join(''));
    return [...new Set(ends)];
  }

  isDrawn(AB: string): boolean {
    return this.areCollinear(AB) || this.segments.some(ends => follows(AB, ends));
  }
}
