/** How far apart the points of a figure are. */
import { pointAt, type Figure } from '../model/figure.js';
import { shownNames, type Sketch } from '../model/sketch.js';
import { distance, type Point } from '../plane/point.js';
import { MARGIN } from '../plane/tolerances.js';
import { extent } from './measure.js';

export const shownPoints = (sketch: Sketch, figure: Figure): Point[] =>
  shownNames(sketch.points).map(name => pointAt(figure, name));

/** The least distance between two different points, against the figure's size, and how many pairs coincide. */
export function spacingOf(points: readonly Point[]): { least: number; coincidences: number } {
  const size = extent(points);
  let [least, coincidences] = [1, 0];
  for (let i = 1; i < points.length; i++) {
    for (let j = 0; j < i; j++) {
      const apart = distance(points[i], points[j]) / size;
      if (apart < MARGIN) coincidences++;
      else least = Math.min(least, apart);
    }
  }
  return { least, coincidences };
}
