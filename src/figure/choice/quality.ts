/** How good a figure is to look at and to reason from. */
import { pointAt, type Figure } from '../../model/figure.js';
import { isConstruction, type Sketch } from '../../model/sketch.js';
import { cross, distance, dot, minus, type Point } from '../../plane/point.js';
import { MARGIN } from '../../plane/tolerances.js';
import { extent } from '../measure.js';
import { shownPoints } from '../spacing.js';
import { murkiness, nearness } from './clarity.js';

function crowding(points: readonly Point[], size: number): number {
  const enough = Math.min(0.3, 0.6 / Math.sqrt(points.length));
  let cost = 0;
  points.forEach((p, i) => {
    for (const q of points.slice(0, i)) {
      const apart = distance(p, q) / size;
      if (apart >= MARGIN && apart < enough) cost += enough / apart - 1;
    }
  });
  return cost;
}

/** Among more points than this, some three always look collinear. */
const TRIPLES_AMONG = 16;

function falseAlignments(points: readonly Point[], size: number): number {
  const some = points.slice(0, TRIPLES_AMONG);
  let cost = 0;
  for (let i = 2; i < some.length; i++) {
    for (let j = 1; j < i; j++) {
      for (let k = 0; k < j; k++) {
        const [a, b, c] = [some[i], some[j], some[k]];
        const base = Math.max(distance(a, b), distance(b, c), distance(a, c));
        cost += nearness(Math.abs(cross(minus(b, a), minus(c, a))) / (base * size) || 0, 0.2 / some.length);
      }
    }
  }
  return cost;
}

/** A triangle that looks isosceles, right or flat without being so; an acute one is what a reader expects. */
function misleadingShape(vertices: readonly Point[]): number {
  const angles = vertices.map((p, i) => {
    const [u, v] = [minus(vertices[(i + 1) % 3], p), minus(vertices[(i + 2) % 3], p)];
    return (Math.atan2(Math.abs(cross(u, v)), dot(u, v)) * 180) / Math.PI;
  });
  const costs = angles.map(
    (angle, i) =>
      nearness(Math.abs(angle - 90), 14) +
      nearness(Math.abs(angle - angles[(i + 1) % 3]), 14) +
      2 * nearness(angle, 42) +
      (angle > 90 + MARGIN ? 0.7 : 0)
  );
  return costs.reduce((sum, cost) => sum + cost);
}

/** The triangles that the sketch starts from: those it names, or else its first three points. */
export function baseTriangles(sketch: Sketch): (readonly string[])[] {
  const shapes = sketch.clauses.filter(isConstruction).filter(({ inputs }) => inputs.length === 0);
  const named = shapes.map(({ outputs }) => outputs).filter(outputs => outputs.length === 3);
  const first = sketch.points.filter(({ hidden }) => !hidden).slice(0, 3);
  return named.length > 0 || first.length < 3 ? named : [first.map(({ name }) => name)];
}

/** Lower is better. The dearer parts are not reckoned once the sum has reached `enough`. */
export function ugliness(sketch: Sketch, figure: Figure, enough = Infinity): number {
  const points = shownPoints(sketch, figure);
  const size = extent(points);
  let cost = crowding(points, size);
  for (const triangle of baseTriangles(sketch)) {
    cost += 4 * misleadingShape(triangle.map(name => pointAt(figure, name)));
  }
  if (cost < enough) cost += falseAlignments(points, size);
  return cost < enough ? cost + murkiness(sketch, figure, points, size) : cost;
}
