/** The lines and circles through a figure's points. */
import { chunks } from '../../collections/lists.js';
import type { Fact } from '../../model/fact.js';
import { isNear, isStraight, type IndexedFigure } from '../deduce/indexed-figure.js';

export interface CurveThroughPoints {
  /** In the order of the figure. */
  readonly points: readonly number[];
  readonly centre?: number;
  /** Whether the statement speaks of it, or it has more points than it takes to name it. */
  readonly isProminent: boolean;
  /** For a circle: it is the circumcircle of a triangle whose sides are all prominent. */
  readonly isDrawnTriangle?: boolean;
}

/** The kinds of fact whose points go in pairs. */
const ABOUT_SEGMENTS: readonly Fact['is'][] = ['parallel', 'perpendicular', 'equalAngles', 'angleSum', 'equalRatios'];

function segmentsIn({ is, points }: Fact): (readonly string[])[] {
  if (is === 'reflection') return [points.slice(2)];
  return ABOUT_SEGMENTS.includes(is) ? chunks(points, 2) : [];
}

/** The points of the figure, with only the first of any that are in one place. */
export const placesOf = (g: IndexedFigure): number[] =>
  g.names.map((_, p) => p).filter(p => !g.doubles.all.some(([, later]) => later === p));

export function linesOf(g: IndexedFigure, facts: readonly Fact[]): CurveThroughPoints[] {
  const places = placesOf(g);
  const named = facts.flatMap(segmentsIn).map(ends => ends.map(name => g.names.indexOf(name)));
  return places.flatMap((b, i) =>
    places.slice(0, i).flatMap(a => {
      const others = places.filter(p => g.othersOn(a, b).includes(p));
      if (others.some(p => p < b)) return [];
      const isNamed = b < 3 || named.some(ends => ends.includes(a) && ends.includes(b));
      return { points: [a, b, ...others], isProminent: others.length > 0 || isNamed };
    })
  );
}

function circumcircles(g: IndexedFigure, places: readonly number[]): CurveThroughPoints[] {
  const circles: CurveThroughPoints[] = [];
  for (const c of places) {
    for (const b of places.filter(b => b < c)) {
      for (const a of places.filter(a => a < b && g.isTriangle(a, b, c))) {
        const others = places.filter(
          p => p !== a && p !== b && p !== c && isStraight(g.angle(a, p, b) - g.angle(a, c, b))
        );
        if (others.some(p => p < c)) continue;
        const centre = g.apexesOver(a, b).find(o => isNear(g.length(o, a), g.length(o, c)));
        circles.push({
          points: [a, b, c, ...others],
          centre,
          isProminent: c < 3 || others.length > 0 || centre !== undefined
        });
      }
    }
  }
  return circles;
}

/** The circles through three points, and those about one point through only one or two. */
export function circlesOf(g: IndexedFigure, lines: readonly CurveThroughPoints[]): CurveThroughPoints[] {
  const places = placesOf(g);
  const centred = places.flatMap(centre =>
    places.flatMap(a => {
      const points = places.filter(p => p !== centre && isNear(g.length(centre, a), g.length(centre, p)));
      return points[0] === a && points.length < 3 ? { points, centre, isProminent: points.length === 2 } : [];
    })
  );
  const prominent = lines.filter(({ isProminent }) => isProminent);
  const isSide = (a: number, b: number): boolean =>
    prominent.some(({ points }) => points.includes(a) && points.includes(b));
  const circumscribed = circumcircles(g, places).map(circle => {
    const [a, b, c] = circle.points;
    return { ...circle, isDrawnTriangle: isSide(a, b) && isSide(b, c) && isSide(c, a) };
  });
  return [...circumscribed, ...centred];
}
