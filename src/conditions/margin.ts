/** How near a condition is to failing, for marking it while the figure is dragged. */
import { median } from '../collections/numbers.js';
import { gapOf } from '../figure/measure.js';
import { pointsOf, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { distance, isFinitePoint, point } from '../plane/point.js';

/** A condition is safe if it survives a movement of this part of the figure's size. */
const SAFE = 0.1;

/** It is about to fail if it does not survive this one. */
const NEAR = 0.01;

/** A point this many times as far from the middle as most are is distant. */
const DISTANT = 6;

/** A distant point, as where two nearly parallel lines meet, would make every other distance look small. */
function withoutDistantPoints(figure: Figure, kept: readonly string[]): Figure {
  const all = [...figure.points.values()].filter(isFinitePoint);
  const middle = point(median(all.map(({ x }) => x)), median(all.map(({ y }) => y)));
  const reach = DISTANT * median(all.map(p => distance(p, middle)).filter(length => length > 0));
  const points = [...figure.points].filter(([name, p]) => kept.includes(name) || !(distance(p, middle) > reach));
  return points.length < 4 ? figure : { ...figure, points: new Map(points) };
}

/**
 * From 0, where the condition fails or has no meaning, to 1, where it is far from that. The figure's scale does not
 * matter.
 */
export function marginOf(condition: Fact, figure: Figure): number {
  const gap = gapOf(condition, withoutDistantPoints(figure, pointsOf(condition)));
  return gap > 0 ? Math.min(1, gap / SAFE) : 0;
}

export const isAboutToFail = (condition: Fact, figure: Figure): boolean => marginOf(condition, figure) < NEAR / SAFE;
