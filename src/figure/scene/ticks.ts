/** Marks segments: like ticks for equal lengths, and like arrows for parallels. */
import {
  along,
  cross,
  distance,
  dot,
  minus,
  norm,
  plus,
  quarterTurn,
  scaled,
  unit,
  type Point
} from '../../plane/point.js';
import { contains, rangeWithin } from '../../plane/rectangle.js';
import { boxAround } from './crowding.js';
import { WEIGHTS } from './labels.js';
import type { Mark } from './outline.js';
import { markPen } from './pens.js';
import { LOOKS_EQUAL, type Sheet } from './sheet.js';

/** Polylines, in pixels along the segment and across it. */
type Glyph = readonly (readonly (readonly [number, number])[])[];

const repeated = (count: number, spacing: number, stroke: Glyph[number]): Glyph =>
  Array.from({ length: count }, (_, i) => stroke.map(([x, y]) => [x + spacing * (i - (count - 1) / 2), y]));

// prettier-ignore
const GLYPHS: Readonly<Record<string, readonly Glyph[]>> = {
  length: [
    ...[1, 2, 3].map(count => repeated(count, 3.2, [[0, -4.5], [0, 4.5]])),
    [[[-3.2, -3.8], [3.2, 3.8]], [[-3.2, 3.8], [3.2, -3.8]]],
    [[[-3.5, 0], [0, 3.8], [3.5, 0], [0, -3.8], [-3.5, 0]]],
    [[[-2.5, 4.2], [-2.5, -4.2], [2.5, 4.2], [2.5, -4.2]]]
  ],
  parallel: [1, 2, 3].map(count => repeated(count, 4.5, [[-3, -3.8], [3, 0], [-3, 3.8]]))
};

const SHORTEST = 14;

/** A fraction of the way along, and what it costs to be there instead of in the middle. */
const PLACES = [0.5, 0.43, 0.57, 0.35, 0.65].map(fraction => ({ fraction, penalty: 450 * Math.abs(fraction - 0.5) }));

/** Near the middle of the segment, but off any point, crossing or mark that is there. */
function clearPlace({ crowding }: Sheet, a: Point, b: Point): Point {
  const costs = PLACES.map(({ fraction, penalty }) => penalty + crowding.within(boxAround(along(a, b, fraction), 7)));
  const place = along(a, b, PLACES[costs.indexOf(Math.min(...costs))].fraction);
  crowding.addBox(boxAround(place, 4), WEIGHTS.mark);
  return place;
}

function partInSight({ page }: Sheet, [a, b]: readonly Point[]): Point[] {
  const [enters, leaves] = rangeWithin(page, a, minus(b, a));
  return [along(a, b, Math.max(0, enters)), along(a, b, Math.min(1, leaves))];
}

export function markSegments(sheet: Sheet, { kind, members, tone, group }: Mark): void {
  const glyph = GLYPHS[kind].at(group);
  const segments = members
    .map(ends => ends.map(sheet.at))
    .map(ends => (kind === 'parallel' ? partInSight(sheet, ends) : ends))
    .filter(([a, b]) => distance(a, b) > SHORTEST && sheet.ink.leaves(along(a, b, 0.5), unit(minus(b, a))));
  if (!glyph || segments.length < 2) return;
  const lead = minus(segments[0][1], segments[0][0]);
  const differs = ([a, b]: Point[]): boolean =>
    Math.abs(kind === 'length' ? distance(a, b) / norm(lead) - 1 : cross(unit(lead), unit(minus(b, a)))) > LOOKS_EQUAL;
  if (segments.some(differs)) return;
  for (const [a, b] of segments) {
    if (!contains(sheet.page, along(a, b, 0.5))) continue;
    const forward = scaled(unit(minus(b, a)), dot(minus(b, a), lead) < 0 ? -sheet.fineness : sheet.fineness);
    const [centre, sideways] = [clearPlace(sheet, a, b), quarterTurn(forward)];
    for (const stroke of glyph) {
      const points = stroke.map(([x, y]) => plus(centre, plus(scaled(forward, x), scaled(sideways, y))));
      sheet.marks.push({ kind: 'polyline', points, pen: markPen(tone) });
    }
  }
}
