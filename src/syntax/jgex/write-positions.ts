import type { Fact } from '../../model/fact.js';
import { pointAt } from '../../model/figure.js';
import type { Sketch } from '../../model/sketch.js';
import { figureWhere } from '../common/translation.js';

type Position = readonly [number, number];

// These three are in pixels.
const MARGIN = 60;
const CANVAS = 440;
const LEAST_SIZE = 100;

function positionsOf(sketch: Sketch, goals: readonly Fact[]): Position[] {
  const given = sketch.points.flatMap(({ at }) => (at ? [at] : []));
  if (given.length === sketch.points.length) return given;
  const figure = figureWhere(sketch, goals);
  return figure ? sketch.points.map(({ name }) => pointAt(figure, name)).map(({ x, y }) => [x, y]) : [];
}

/** Whole pixels with y down, in the order of the points; none if the sketch has no figure. */
export function pixelsOf(sketch: Sketch, goals: readonly Fact[]): Position[] {
  const positions = positionsOf(sketch, goals).map(([x, y]): Position => [x, 0 - y]);
  const [xs, ys] = [0, 1].map(axis => positions.map(position => position[axis]));
  const left = Math.min(...xs);
  const top = Math.min(...ys);
  const size = Math.max(Math.max(...xs) - left, Math.max(...ys) - top);
  const arePixels =
    size >= LEAST_SIZE && positions.flat().every(value => Number.isInteger(value) && Math.abs(value) < 1e5);
  if (arePixels) return positions;
  const pixel = (offset: number): number => Math.round(MARGIN + (size > 0 ? (offset / size) * CANVAS : 0));
  return positions.map(([x, y]) => [pixel(x - left), pixel(y - top)]);
}
