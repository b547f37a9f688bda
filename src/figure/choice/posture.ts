/** Which way up, and which way round, a figure is shown. */
import { seededRandom } from '../../algebra/random.js';
import { parts } from '../../model/expression.js';
import { pointAt, type Figure } from '../../model/figure.js';
import { definingFacts, hiddenNames, type Sketch } from '../../model/sketch.js';
import { isRightTurn } from '../../plane/orientation.js';
import { cross, distance, minus, over, point, scaled, unit, type Point } from '../../plane/point.js';
import { MARGIN } from '../../plane/tolerances.js';
import { imitate } from '../attempt.js';
import { Builder } from '../builder.js';
import { holds, sizeOf } from '../measure.js';
import { programOf } from '../plan.js';
import { brokenRequirements } from '../sample.js';
import { baseTriangles } from './quality.js';

/** Turned as a textbook would print it: the first triangle stands on its base. */
export function upright(sketch: Sketch, figure: Figure): Figure {
  const quantities = sketch.clauses.flatMap(definingFacts).flatMap(({ values = [] }) => values.flatMap(e => parts(e)));
  if (quantities.some(e => e.kind === 'measure' && (e.measure === 'x' || e.measure === 'y'))) return figure;
  const [triangle] = baseTriangles(sketch);
  const [apex, left, right] = triangle?.map(name => pointAt(figure, name)) ?? [point(0, 0), ...figure.points.values()];
  if (!right) return figure;
  const base = scaled(unit(minus(right, left)), triangle && cross(minus(right, left), minus(apex, left)) < 0 ? -1 : 1);
  const turned = [...figure.points].map(([name, p]): [string, Point] => [name, over(p, base)]);
  return Number.isFinite(base.x) ? { ...figure, points: new Map(turned) } : figure;
}

/** Whether the figure stands as `upright` would turn it. */
export function isUpright(sketch: Sketch, figure: Figure): boolean {
  const turned = upright(sketch, figure);
  const slack = MARGIN * sizeOf(figure);
  return [...figure.points].every(([name, p]) => distance(p, pointAt(turned, name)) <= slack);
}

/** Turned over, where the sketch allows it, so that the first triangle's letters run counter-clockwise. */
export function counterClockwise(sketch: Sketch, figure: Figure): Figure {
  const [a, b, c] = baseTriangles(sketch)[0]?.map(name => pointAt(figure, name)) ?? [];
  if (!c || !isRightTurn(a, b, c)) return figure;
  const hidden = hiddenNames(sketch.points);
  const mirrored = [...figure.points].map(([name, { x, y }]) => [name, point(-x, y)] as const);
  const whole = { ...figure, points: new Map(mirrored) };
  if (sketch.clauses.flatMap(definingFacts).every(fact => holds(fact, whole))) return whole;
  // A hidden helper, such as the end of a quarter turn, may have a hand although the figure has none.
  const [builder, shown] = [new Builder(programOf(sketch)), mirrored.filter(([name]) => !hidden.has(name))];
  if (hidden.size === 0 || !imitate(builder, { ...figure, points: new Map(shown) }, seededRandom(0))) return figure;
  const rebuilt = builder.figure;
  const isAlike = shown.every(([name, p]) => distance(p, pointAt(rebuilt, name)) < MARGIN * builder.size);
  return isAlike && brokenRequirements(builder) === 0 ? rebuilt : figure;
}
