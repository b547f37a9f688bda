import { isLeftTurn } from './orientation.js';
import type { Point } from './point.js';

/** One side of Andrew's monotone chain, without its last point. */
function chain<P extends Point>(sorted: readonly P[]): P[] {
  const kept: P[] = [];
  for (const p of sorted) {
    while (kept.length > 1 && !isLeftTurn(kept[kept.length - 2], kept[kept.length - 1], p)) kept.pop();
    kept.push(p);
  }
  return kept.slice(0, -1);
}

/** The corners of the convex hull, counter-clockwise from the one with the least x, then y. O(n log n). */
export function convexHull<P extends Point>(points: readonly P[]): P[] {
  const sorted = points
    .toSorted((a, b) => a.x - b.x || a.y - b.y)
    .filter((p, i, all) => i === 0 || p.x !== all[i - 1].x || p.y !== all[i - 1].y);
  return sorted.length < 3 ? sorted : [...chain(sorted), ...chain(sorted.toReversed())];
}
