/** How clearly a figure reads once its lines and circles are drawn. */
import { uniqueBy } from '../../collections/lists.js';
import { remembered } from '../../collections/maps.js';
import { pointsOf } from '../../model/fact.js';
import { pointAt, type Figure } from '../../model/figure.js';
import { isClosed } from '../../model/predicates.js';
import { definingFacts, shownNames, type Sketch } from '../../model/sketch.js';
import { distanceToCurve, lineThrough, type Circle } from '../../plane/curve.js';
import { convexHull } from '../../plane/hull.js';
import { isLeftTurn } from '../../plane/orientation.js';
import { distance, dot, minus, type Point } from '../../plane/point.js';
import { boundsOf, grown, rectangleUnion } from '../../plane/rectangle.js';
import { distanceToSegment } from '../../plane/segment.js';
import { MARGIN } from '../../plane/tolerances.js';
import { linesOf } from '../scene/hypotheses.js';
import { outlineOf, type TonedShape } from '../scene/outline.js';
import { endsOf } from '../scene/shapes.js';
import { circleOf } from '../scene/viewport.js';

type Names = readonly string[];

/** What a reader expects of a sketch's drawing. */
interface Expectations {
  readonly segments: readonly Names[];
  readonly circles: readonly TonedShape[];
  readonly polygons: readonly Names[];
  /** Each is a point that is put anywhere on a line, and the two that name the line. */
  readonly riders: readonly Names[];
  /** Each is a point on the line of a polygon's side, and that side. */
  readonly onSides: readonly Names[];
  /** Classes of angles that are marked as equal. */
  readonly equalAngles: readonly (readonly Names[])[];
}

/** In a larger drawing only the first strokes and points are judged, since no choice would keep all clear. */
const JUDGED = 40;

function ridersOf({ points, clauses }: Sketch): Names[] {
  const order = new Map(points.map(({ name }, i) => [name, i]));
  const latestFirst = (names: Names): Names => names.toSorted((a, b) => (order.get(b) ?? 0) - (order.get(a) ?? 0));
  const binding = new Map<string, Names | undefined>();
  for (const fact of clauses.flatMap(definingFacts).filter(isClosed)) {
    const names = latestFirst(pointsOf(fact));
    binding.set(names[0], fact.is === 'collinear' && names.length === 3 && !binding.has(names[0]) ? names : undefined);
  }
  return [...binding.values()].filter(names => names !== undefined);
}

function pointsOnSides({ points, clauses }: Sketch, sides: readonly Names[]): Names[] {
  const [pointsOn, shown] = [linesOf(clauses), new Set(shownNames(points))];
  return sides.slice(0, JUDGED).flatMap(side =>
    pointsOn(side)
      .filter(name => shown.has(name) && !side.includes(name))
      .map(name => [name, ...side])
  );
}

function distinct<T>(things: readonly T[], keyOf: (thing: T) => unknown): T[] {
  return uniqueBy(things, thing => JSON.stringify(keyOf(thing))).slice(0, JUDGED);
}

const known = new WeakMap<Sketch, Expectations>();

function expectationsOf(sketch: Sketch): Expectations {
  const { items, marks } = outlineOf({ sketch });
  const named = (shape: TonedShape['shape']): Names[] =>
    items.filter(item => item.shape === shape).map(item => item.points);
  const sides = named('polygon').flatMap(corners => corners.map((corner, i) => [corner, corners.at(i - 1) ?? corner]));
  return {
    segments: distinct([...sides, ...named('segment')], names => names.toSorted()),
    circles: distinct(
      items.filter(({ shape }) => shape === 'circle' || shape === 'circumcircle'),
      item => item.points
    ),
    polygons: named('polygon').filter(corners => corners.length > 3),
    riders: ridersOf(sketch),
    onSides: pointsOnSides(sketch, sides),
    equalAngles: marks.filter(({ kind }) => kind === 'angle').map(({ members }) => members)
  };
}

/** From 1 for a quantity that is nearly zero, down to 0 at `enough`. An exact zero is meant, and costs nothing. */
export const nearness = (gap: number, enough: number): number =>
  gap >= MARGIN && gap < enough ? (1 - gap / enough) ** 2 : 0;

/** Points that seem to lie on a stroke, and do not. */
function grazes(
  points: readonly Point[],
  segments: readonly Point[][],
  circles: readonly Circle[],
  size: number
): number {
  let cost = 0;
  for (const p of points.slice(0, JUDGED)) {
    for (const [a, b] of segments) cost += nearness(distanceToSegment(p, a, b) / size, 0.035);
    for (const circle of circles) cost += nearness(distanceToCurve(p, circle) / size, 0.035);
  }
  return cost;
}

/** Circles so large that either they are cut off or the points are huddled together. */
function overflow(points: readonly Point[], circles: readonly Circle[], size: number): number {
  const { width, height } = circles
    .map(({ centre, radius }) => grown(boundsOf([centre]), radius))
    .reduce(rectangleUnion, boundsOf(points));
  return Math.min(1.5, Math.max(0, Math.max(width, height) / size - 1.3)) || 0;
}

/** Segments that seem to touch a circle, and do not. */
function falseTangents(segments: readonly Point[][], circles: readonly Circle[]): number {
  let cost = 0;
  for (const [a, b] of segments) {
    const line = lineThrough(a, b);
    for (const { centre, radius } of circles) {
      const looks = nearness(Math.abs(distanceToCurve(centre, line) / radius - 1), 0.04);
      if (looks > 0 && distanceToSegment(centre, a, b) < 1.04 * radius) cost += looks;
    }
  }
  return cost;
}

/** Two circles that nearly coincide read as one, drawn badly. */
function doubles(circles: readonly Circle[]): number {
  const apart = (a: Circle, b: Circle): number =>
    (distance(a.centre, b.centre) + Math.abs(a.radius - b.radius)) / (a.radius + b.radius);
  return circles.reduce(
    (cost, a, i) => circles.slice(0, i).reduce((sum, b) => sum + nearness(apart(a, b), 0.35), cost),
    0
  );
}

function isConvex(corners: readonly Point[]): boolean {
  const turns = corners.map((p, i) =>
    isLeftTurn(p, corners[(i + 1) % corners.length], corners[(i + 2) % corners.length])
  );
  return turns.every(left => left === turns[0]) && convexHull(corners).length === corners.length;
}

/** Lower is better. `points` are those that are shown, and `size` is their extent. */
export function murkiness(sketch: Sketch, figure: Figure, points: readonly Point[], size: number): number {
  const expected = remembered(known, sketch, () => expectationsOf(sketch));
  const at = (names: Names): Point[] => names.map(name => pointAt(figure, name));
  const circles = expected.circles.flatMap(item => circleOf(item, figure) ?? []);
  const segments = expected.segments.map(names => endsOf(at(names)));
  const isOutside = ([p, a, b]: readonly Point[]): boolean => dot(minus(a, p), minus(b, p)) > 0;
  const isObtuse = (lines: Names): boolean => {
    const [a, b, c, d] = at(lines);
    return dot(minus(b, a), minus(d, c)) < 0 === (lines[0] !== lines[3] && lines[1] !== lines[2]);
  };
  const supplementary = expected.equalAngles.filter(angles => new Set(angles.map(isObtuse)).size > 1);
  return (
    1.2 * grazes(points, segments, circles, size) +
    0.8 * falseTangents(segments, circles) +
    6 * doubles(circles) +
    1.5 * overflow(points, circles, size) +
    2.5 * expected.riders.filter(names => isOutside(at(names))).length +
    1.2 * expected.onSides.filter(names => isOutside(at(names))).length +
    0.8 * supplementary.length +
    6 * expected.polygons.filter(corners => !isConvex(at(corners))).length
  );
}
