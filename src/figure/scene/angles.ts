/** Marks angles: a square for a right angle, and like arcs for equal ones. */
import { numberText } from '../../algebra/decimals.js';
import { remembered } from '../../collections/maps.js';
import { clamped } from '../../collections/numbers.js';
import type { Colour } from '../../model/drawing.js';
import { heading, polar, toRadians, turnBetween } from '../../plane/angle.js';
import { distance, isFinitePoint, minus, plus, scaled, unit, type Point } from '../../plane/point.js';
import { contains } from '../../plane/rectangle.js';
import { lineIntersection } from '../../plane/segment.js';
import type { Spot } from './labels.js';
import type { Mark } from './outline.js';
import { classColour, fillPen, markPen, strokePen } from './pens.js';
import { TONES, type Tone } from './scene.js';
import { LOOKS_EQUAL, wishFor, type Sector, type Sheet } from './sheet.js';

/** An angle on the page. Its arms are of length 1. */
export interface Corner {
  readonly vertex: Point;
  readonly first: Point;
  readonly second: Point;
  /** The length of the shorter arm. */
  readonly room?: number;
}

/** One to three arcs, and then the same with a tick. */
const ANGLE_CLASSES = 6;
const ARC_SPACING = 3;

const opening = ({ first, second }: Corner): number => Math.abs(turnBetween(first, second));
/** How far the angle, and so its supplement too, is from a right angle. */
const skew = (corner: Corner): number => Math.abs(opening(corner) - Math.PI / 2);
const reversed = (arm: Point): Point => scaled(arm, -1);

function sectorsAt({ corners }: Sheet, { x, y }: Point): Sector[] {
  const pixel = `${Math.round(x + 0.123)} ${Math.round(y + 0.123)}`;
  return remembered(corners, pixel, () => []);
}

/** The least radius at which an arc clears the marks that share its angle, and steps away from its neighbours. */
function clearRadius(marked: readonly Sector[], middle: number, half: number, wished: number, depth: number): number {
  let radius = wished;
  for (const other of marked.slice(0, 8)) {
    const gap = Math.abs(turnBetween(polar(other.middle), polar(middle))) - other.half - half;
    if (gap < -1e-6) radius = Math.max(radius, other.radius + 6);
    else if (gap < 1e-6 && Math.abs(radius + depth - other.radius) < 2) radius += 3;
  }
  return radius;
}

function drawGuide({ ink }: Sheet, from: Point, to: Point, tone: Tone): void {
  const guide = tone === 'faint' ? tone : 'guide';
  ink.line(from, to, strokePen(guide, false), TONES.indexOf(guide));
}

/** Where two lines meet, with each produced to there if it stops short. */
function cornerOf(sheet: Sheet, lines: readonly string[], { tone, passive }: Mark): Corner | undefined {
  const [a, b, c, d] = lines.map(sheet.at);
  const vertex = lineIntersection(a, b, c, d);
  if (!vertex || !contains(sheet.page, vertex)) return undefined;
  const ends = [a, c].map((p, i) => {
    const q = i === 0 ? b : d;
    return distance(vertex, q) > distance(vertex, p) + 1e-6 ? q : p;
  });
  const arms = ends.map(end => unit(minus(end, vertex)));
  if (!arms.every(isFinitePoint)) return undefined;
  for (const [i, arm] of arms.entries()) {
    if (sheet.ink.leaves(vertex, arm)) continue;
    if (sheet.ink.leaves(vertex, reversed(arm))) arms[i] = reversed(arm);
    else if (passive || lines.slice(2 * i, 2 * i + 2).some(sheet.isHidden)) return undefined;
  }
  arms.forEach((arm, i) => sheet.ink.leaves(vertex, arm) || drawGuide(sheet, vertex, ends[i], tone));
  return { vertex, first: arms[0], second: arms[1], room: Math.min(...ends.map(end => distance(vertex, end))) };
}

export function markRightAngle(sheet: Sheet, mark: Mark): void {
  const [corner, tone] = [cornerOf(sheet, mark.members[0], mark), mark.tone];
  if (!corner || skew(corner) > LOOKS_EQUAL) return;
  const { vertex, first, second, room = Infinity } = corner;
  const side = Math.min(8.5 * sheet.fineness, 0.6 * room);
  const [marked, middle] = [sectorsAt(sheet, vertex), heading(plus(first, second))];
  // Of the four right angles at a crossing, one is enough.
  if (marked.some(other => Math.abs(Math.sin(2 * (other.middle - middle))) < 1e-3)) return;
  marked.push({ middle, half: Math.PI / 4, radius: Math.SQRT2 * side });
  const [u, v] = [scaled(first, side), scaled(second, side)];
  const points = [plus(vertex, u), plus(vertex, plus(u, v)), plus(vertex, v)];
  const pen = markPen(tone);
  sheet.fills.push({ kind: 'polygon', points: [vertex, ...points], pen: fillPen(tone, pen.colour, 0.1) });
  sheet.marks.push({ kind: 'polyline', points, pen: { ...pen, width: 0.8 * pen.width } });
}

/** Gives the radius of the outermost arc. */
export function drawAngle(sheet: Sheet, corner: Corner, tone: Tone, colour: Colour, group = 0): number {
  const { vertex: centre, first, second, room = Infinity } = corner;
  const [from, sweep] = [heading(first), turnBetween(first, second)];
  // A narrow angle needs a longer radius to show at all.
  const wished = clamped(14 / Math.abs(sweep), tone === 'highlight' ? 27 : 18, 48) * sheet.fineness;
  const arcs = (group % 3) + 1;
  const [marked, middle, half] = [sectorsAt(sheet, centre), from + sweep / 2, Math.abs(sweep) / 2];
  const depth = ARC_SPACING * (arcs - 1);
  const inner = clearRadius(marked, middle, half, clamped(0.5 * room - depth, 6, wished), depth);
  const radius = inner + depth;
  marked.push({ middle, half, radius });
  const pen = markPen(tone, colour);
  sheet.fills.push({
    kind: 'sector',
    centre,
    radius,
    from,
    sweep,
    pen: fillPen(tone, colour, tone === 'highlight' ? 0.3 : 0.15)
  });
  for (let i = 0; i < arcs; i++) {
    sheet.marks.push({ kind: 'arc', centre, radius: inner + ARC_SPACING * i, from, sweep, pen });
  }
  if (group >= 3) {
    const points = [inner - 3, radius + 3].map(length => plus(centre, polar(middle, length)));
    sheet.marks.push({ kind: 'polyline', points, pen });
  }
  return radius;
}

export function spotsInAngle({ vertex, first, second }: Corner, radius: number): Spot[] {
  const sweep = turnBetween(first, second);
  return [0, 8, 18, 30].flatMap(farther =>
    [0.5, 0.3, 0.7, -0.4, 1.4].map(share => {
      const direction = polar(heading(first) + share * sweep);
      const penalty = farther + 40 * Math.abs(share - 0.5);
      return { anchor: plus(vertex, scaled(direction, radius + farther)), direction, gap: 4, penalty };
    })
  );
}

/** The angle beside this one, on a line that is already drawn there if one is. */
function supplementOf(sheet: Sheet, corner: Corner, tone: Tone): Corner {
  const { vertex, first, second } = corner;
  if (sheet.ink.leaves(vertex, reversed(second))) return { ...corner, second: reversed(second) };
  drawGuide(sheet, vertex, plus(vertex, scaled(first, -44 * sheet.fineness)), tone);
  return { ...corner, first: reversed(first) };
}

/** Directed angles are equal modulo 180°, but the arcs that mark them must look equal. */
export function markEqualAngles(sheet: Sheet, mark: Mark, key: string): void {
  const { members, tone, group, degrees } = mark;
  if (group >= ANGLE_CLASSES) return;
  const corners = members.flatMap(lines => cornerOf(sheet, lines, mark) ?? []);
  if (corners.length < Math.min(2, members.length)) return;
  const stated = degrees === undefined ? skew(corners[0]) : Math.abs(toRadians(degrees - 90));
  if (corners.some(corner => Math.abs(skew(corner) - stated) > LOOKS_EQUAL)) return;
  // Where there is no room, arcs are a blot. The claim's are drawn all the same.
  if (tone === 'given' && corners.some(({ room = 0 }) => room < 24 + 8 * (group % 3))) return;
  // A bisector that is drawn through a helper point, and then has a point put on it, is stated twice.
  const isMarked = ({ vertex, first, second }: Corner): boolean =>
    sectorsAt(sheet, vertex).some(
      ({ middle, half }) => distance(polar(middle, 2 * Math.cos(half)), plus(first, second)) < 1e-6
    );
  if (degrees === undefined && corners.every(isMarked)) return;
  const isObtuse = (corner: Corner): boolean => opening(corner) > Math.PI / 2 + 1e-6;
  const obtuse = corners.every(isObtuse);
  const colour = classColour(tone, group);
  corners.forEach((found, i) => {
    const corner = isObtuse(found) === obtuse ? found : supplementOf(sheet, found, tone);
    const radius = drawAngle(sheet, corner, tone, colour, group);
    if (degrees === undefined || i > 0) return;
    const text = `${numberText(degrees > 90 === obtuse ? degrees : 180 - degrees)}°`;
    wishFor(sheet, { key, label: [{ text }], tone, colour, size: 14, spots: spotsInAngle(corner, radius) });
  });
}
