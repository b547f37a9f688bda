/** Where an arc of the drawing lies in a figure. */
import type { Drawn } from '../../model/drawing.js';
import { measure } from '../../model/expression.js';
import { pointAt, type Figure } from '../../model/figure.js';
import { heading, polar } from '../../plane/angle.js';
import { cross, distance, minus, plus, type Point } from '../../plane/point.js';
import { valueOf } from '../measure.js';

export interface PlacedArc {
  readonly centre: Point;
  readonly radius: number;
  /** In radians. A positive sweep runs from the x axis towards the y axis. */
  readonly from: number;
  readonly sweep: number;
}

/** The arc that a shape is or stands on, if it has one. */
export function placedArc({ way, points }: Drawn, figure: Figure): PlacedArc | undefined {
  if (!way) return undefined;
  const [centre, start, ...rest] = points.map(name => pointAt(figure, name));
  const end = rest[rest.length - 1];
  // Seen from the start, a third point of the circle comes before the end, and the centre comes after it.
  const isLeftTurn = cross(minus(rest[0], start), minus(rest.length > 1 ? end : centre, start)) > 0;
  const isCounterclockwise = way === 'arc' || isLeftTurn === (way === 'minorArc' || way === 'arcThrough');
  const size = valueOf(measure(way, ...points), figure);
  if (Number.isNaN(size)) return undefined;
  const [radius, from] = [distance(centre, start), heading(minus(start, centre))];
  return { centre, radius, from, sweep: isCounterclockwise ? size : -size };
}

/** Evenly spaced, from one end to the other. */
export const pointsAlong = ({ centre, radius, from, sweep }: PlacedArc, steps: number): Point[] =>
  Array.from({ length: steps + 1 }, (_, i) => plus(centre, polar(from + (sweep * i) / steps, radius)));
