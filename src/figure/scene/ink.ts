/** Gathers lines and circles, so that each stretch of one is drawn once, with the strongest pen that asked for it. */
import { pushTo } from '../../collections/maps.js';
import { heading, polar } from '../../plane/angle.js';
import { cross, distance, dot, minus, plus, scaled, unit, type Point } from '../../plane/point.js';
import { centreOf, grown, rangeWithin, type Rectangle } from '../../plane/rectangle.js';
import type { ShapeGeometry, Pen, Shape } from './scene.js';

interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly pen: Pen;
  readonly rank: number;
}

interface Carrier {
  readonly origin: Point;
  readonly direction: Point;
  /** In order, and with no overlaps. */
  stretches: Stretch[];
}

/** In pixels. Strokes this close are one. */
const TOLERANCE = 0.02;
const HEADINGS = 50_000;

const headingIndex = (direction: Point): number => Math.round((heading(direction) / Math.PI + 2) * HEADINGS);

/** Lays a stretch among others: it shows wherever nothing of its rank or above is. */
function overlaid(stretches: readonly Stretch[], added: Stretch): Stretch[] {
  const result: Stretch[] = [];
  const keep = (stretch: Stretch, from: number, to: number): void => {
    if (to - from < TOLERANCE) return;
    const last = result.at(-1);
    if (last?.pen === stretch.pen && from - last.to < TOLERANCE) result[result.length - 1] = { ...last, to };
    else result.push({ ...stretch, from, to });
  };
  let reached = added.from;
  for (const old of stretches) {
    keep(added, reached, Math.min(old.from, added.to));
    if (old.rank >= added.rank) keep(old, old.from, old.to);
    else {
      keep(old, old.from, Math.min(old.to, added.from));
      keep(added, Math.max(old.from, added.from), Math.min(old.to, added.to));
      keep(old, Math.max(old.from, added.to), old.to);
    }
    reached = Math.max(reached, old.to);
  }
  keep(added, reached, added.to);
  return result;
}

/** A circle far larger than the page becomes the part that shows, since TeX and rasterisers cannot take its size. */
function visibleCircle(centre: Point, radius: number, page: Rectangle): ShapeGeometry | undefined {
  const towardsPage = minus(centreOf(page), centre);
  const [gap, reach] = [distance(centreOf(page), centre), Math.hypot(page.width, page.height) / 2];
  if (!(radius > TOLERANCE && Math.abs(gap - radius) < reach)) return undefined;
  if (radius < 3 * reach) return { kind: 'circle', centre, radius };
  const [middle, half, steps] = [heading(towardsPage), Math.asin(reach / gap), 24];
  const points = Array.from({ length: 2 * steps + 1 }, (_, i) =>
    plus(centre, polar(middle + half * (i / steps - 1), radius))
  );
  return { kind: 'polyline', points };
}

export class Ink {
  readonly #carriers = new Map<number, Carrier[]>();
  readonly #circles = new Map<number, { centre: Point; radius: number; pen: Pen; rank: number }[]>();
  readonly #arcs: [rank: number, Shape][] = [];
  readonly #bounds: Rectangle;

  constructor(page: Rectangle) {
    this.#bounds = grown(page, 4);
  }

  #carrierOf(through: Point, direction: Point): Carrier | undefined {
    const index = headingIndex(direction);
    for (let near = index - 1; near <= index + 1; near++) {
      const found = this.#carriers
        .get(near % HEADINGS)
        ?.find(carrier => Math.abs(cross(carrier.direction, minus(through, carrier.origin))) < TOLERANCE);
      if (found) return found;
    }
    return undefined;
  }

  /** Draws the part of the line ab from a + start · (b − a) to a + end · (b − a). Either may be infinite. */
  line(a: Point, b: Point, pen: Pen, rank: number, start = 0, end = 1): void {
    const step = minus(b, a);
    const [enters, leaves] = rangeWithin(this.#bounds, a, step);
    const [first, last] = [Math.max(start, enters), Math.min(end, leaves)];
    if (!(first < last && distance(a, b) > 1e-6)) return;
    const [p, q, direction] = [plus(a, scaled(step, first)), plus(a, scaled(step, last)), unit(step)];
    let carrier = this.#carrierOf(p, direction);
    if (!carrier) {
      carrier = { origin: p, direction, stretches: [] };
      pushTo(this.#carriers, headingIndex(direction) % HEADINGS, carrier);
    }
    const [s, t] = [positionOn(carrier, p), positionOn(carrier, q)];
    carrier.stretches = overlaid(carrier.stretches, { from: Math.min(s, t), to: Math.max(s, t), pen, rank });
  }

  circle(centre: Point, radius: number, pen: Pen, rank: number): void {
    if (!Number.isFinite(radius)) return;
    const index = Math.round(radius);
    const same = [index - 1, index, index + 1]
      .flatMap(near => this.#circles.get(near) ?? [])
      .find(old => distance(old.centre, centre) + Math.abs(old.radius - radius) < TOLERANCE);
    if (!same) pushTo(this.#circles, index, { centre, radius, pen, rank });
    else if (rank > same.rank) Object.assign(same, { pen, rank });
  }

  arc(geometry: ShapeGeometry, pen: Pen, rank: number): void {
    this.#arcs.push([rank, { ...geometry, pen }]);
  }

  /** Whether a stroke leaves the point in this direction, which is of length 1. */
  leaves(from: Point, direction: Point): boolean {
    const carrier = this.#carrierOf(from, direction);
    if (!carrier) return false;
    const position = positionOn(carrier, plus(from, scaled(direction, 3)));
    return carrier.stretches.some(stretch => stretch.from <= position && position <= stretch.to);
  }

  /** The strongest last. */
  shapes(): Shape[] {
    const ranked: [number, Shape][] = [];
    for (const { centre, radius, pen, rank } of [...this.#circles.values()].flat()) {
      const geometry = visibleCircle(centre, radius, this.#bounds);
      if (geometry) ranked.push([rank, { ...geometry, pen }]);
    }
    for (const { origin, direction, stretches } of [...this.#carriers.values()].flat()) {
      for (const { from, to, pen, rank } of stretches) {
        const points = [plus(origin, scaled(direction, from)), plus(origin, scaled(direction, to))];
        ranked.push([rank, { kind: 'polyline', points, pen }]);
      }
    }
    return [...ranked, ...this.#arcs].sort(([a], [b]) => a - b).map(([, shape]) => shape);
  }
}

const positionOn = ({ origin, direction }: Carrier, p: Point): number => dot(direction, minus(p, origin));
