/** The path of one point while another, or a parameter, runs through its positions. */
import type { Budget } from '../../model/budget.js';
import { pointAt, type Figure } from '../../model/figure.js';
import type { Sketch } from '../../model/sketch.js';
import { project, type Curve } from '../../plane/curve.js';
import { distance, dot, isFinitePoint, minus, plus, rotated, scaled, type Point } from '../../plane/point.js';
import { Motion } from '../drag.js';
import { sizeOf } from '../measure.js';
import type { TracedLocus } from './subject.js';

const STEPS = 240;

/** The place some way round a circle, in radians, or along a line, in units of `size`. */
export function slid(from: Point, curve: Curve, amount: number, size: number): Point {
  if (curve.kind === 'circle') return plus(curve.centre, rotated(minus(from, curve.centre), amount));
  return plus(project(from, curve), scaled(curve.direction, amount * size));
}

/** Figures with the mover ever farther along its curve, until it has gone all the way or an inequality stops it. */
function* travel(motion: Motion, mover: string, sense: 1 | -1, steps: number): Generator<Figure> {
  const [curve, start, size] = [motion.curveOf(mover), pointAt(motion.figure, mover), sizeOf(motion.figure)];
  for (let step = 1; curve && step <= steps; step++) {
    const angle = (sense * 2 * Math.PI * step) / STEPS;
    // Along a line the steps lengthen, to reach far towards either end.
    const target = slid(start, curve, curve.kind === 'circle' ? angle : Math.tan(0.248 * angle) / 2, size);
    yield motion.drag(mover, target);
    if (!(distance(pointAt(motion.figure, mover), target) < 1e-3 * size)) return;
  }
}

function sweep(sketch: Sketch, figure: Figure, mover: string, budget?: Budget): Figure[] {
  const slider = sketch.scalars.find(({ name }) => name === mover)?.slider;
  const [back, forth] = [new Motion(sketch, figure, budget), new Motion(sketch, figure, budget)];
  if (slider) {
    const now = figure.scalars.get(mover) ?? slider.value;
    const values = Array.from({ length: STEPS + 1 }, (_, i) => slider.min + ((slider.max - slider.min) * i) / STEPS);
    const below = values.filter(value => value < now).reverse();
    const above = values.filter(value => value >= now);
    const earlier = below.map(value => back.setScalar(mover, value)).reverse();
    return [...earlier, ...above.map(value => forth.setScalar(mover, value))];
  }
  const later = [...travel(forth, mover, 1, STEPS)];
  const remaining = forth.curveOf(mover)?.kind === 'circle' ? STEPS - later.length : STEPS;
  return [...[...travel(back, mover, -1, remaining)].reverse(), figure, ...later];
}

/** Whether the point got from b to c by way of infinity, or by a leap to another root. */
function leaps(a: Point | undefined, b: Point, c: Point, size: number): boolean {
  const step = distance(b, c);
  if (step < size / 8) return false;
  return !a || dot(minus(b, a), minus(c, b)) < 0 || step > 6 * distance(a, b);
}

/** Broken wherever the point ceases to exist or leaps. */
export function traceLocus(
  sketch: Sketch,
  figure: Figure,
  point: string,
  mover: string,
  budget?: Budget
): TracedLocus['paths'] {
  const [size, paths]: [number, Point[][]] = [sizeOf(figure), [[]]];
  for (const position of sweep(sketch, figure, mover, budget).map(frame => pointAt(frame, point))) {
    const path = paths[paths.length - 1];
    const last = path.at(-1);
    if (!isFinitePoint(position)) paths.push([]);
    else if (last && leaps(path.at(-2), last, position, size)) paths.push([position]);
    else path.push(position);
  }
  return paths.filter(path => path.length > 1).map(path => path.map(({ x, y }) => [x, y]));
}
