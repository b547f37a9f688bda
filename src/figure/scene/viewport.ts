/** Where the plane lies on the page. */
import { clamped } from '../../collections/numbers.js';
import type { Drawn } from '../../model/drawing.js';
import { pointAt, type Figure } from '../../model/figure.js';
import { shownNames } from '../../model/sketch.js';
import { circleAbout, circleThrough, type Circle } from '../../plane/curve.js';
import { distance, isFinitePoint, point, type Point } from '../../plane/point.js';
import { boundsOf, centreOf, grown, isEmptyRectangle, rectangleUnion, type Rectangle } from '../../plane/rectangle.js';
import { MARGIN } from '../../plane/tolerances.js';
import { valueOf } from '../measure.js';
import type { Outline } from './outline.js';
import type { TracedLocus } from './subject.js';

export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** Pixels to the unit. */
  readonly scale: number;
  /** The origin of the plane, on the page. */
  readonly origin: Point;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const toPage = ({ scale, origin }: Viewport, { x, y }: Point): Point =>
  point(origin.x + scale * x, origin.y - scale * y);

export const fromPage = ({ scale, origin }: Viewport, { x, y }: Point): Point =>
  point((x - origin.x) / scale, (origin.y - y) / scale);

/** The circle that a shape is, if it is one. */
export function circleOf({ shape, points, radius }: Drawn, figure: Figure): Circle | undefined {
  if (shape !== 'circle' && shape !== 'circumcircle') return undefined;
  const [a, b, c] = points.map(name => pointAt(figure, name));
  if (shape === 'circumcircle') return circleThrough(a, b, c);
  return circleAbout(a, radius ? Math.abs(valueOf(radius, figure)) : distance(a, b));
}

const extentOf = ({ width, height }: Rectangle): number => Math.max(width, 1.15 * height);

/** A circle or a locus is shown whole unless that would shrink the points to less than this share. */
const leastShare = (points: number): number => (points < 4 ? 0.2 : points < 11 ? 0.5 : 0.6);

/** A circle that nearly fits is let in too, since a sliver cut off looks like a mistake. */
const NEARLY = 1.45;

/** The part of the plane that is worth showing. */
export function sightOf({ vertices, items }: Outline, figure: Figure, locus?: TracedLocus): Rectangle {
  const shown = shownNames(vertices);
  const ends = items.filter(({ shape }) => shape === 'segment' || shape === 'polygon').flatMap(item => item.points);
  const names = shown.length > 1 ? [...shown, ...ends] : vertices.map(({ name }) => name);
  const core = boundsOf(names.map(name => pointAt(figure, name)).filter(isFinitePoint));
  if (isEmptyRectangle(core)) return { x: -1, y: -1, width: 2, height: 2 };
  const limit = extentOf(core) / leastShare(shown.length) || Infinity;
  const circles = items.flatMap(item => circleOf(item, figure) ?? []).filter(({ radius }) => Number.isFinite(radius));
  const extras = [
    ...(locus?.paths.flat() ?? []).map(([x, y]) => boundsOf([point(x, y)])),
    ...circles.map(({ centre, radius }) => grown(boundsOf([centre]), radius))
  ];
  const growth = (extra: Rectangle): number => extentOf(rectangleUnion(core, extra));
  let sight = core;
  for (const extra of extras.sort((a, b) => growth(a) - growth(b))) {
    const wider = rectangleUnion(sight, extra);
    if (extentOf(wider) <= Math.min(NEARLY * limit, Math.max(limit, NEARLY * extentOf(sight)))) sight = wider;
  }
  return extentOf(sight) > 0 ? sight : grown(sight, 1);
}

const WIDTHS = { least: 160, usual: 460, crowded: 800, most: 2_000 } as const;

/** The pixels that a point should have to itself. */
const ELBOW_ROOM = 52;

/** The width that was asked for, within bounds. Without one, a crowded figure gets a larger page. */
export function pageWidth(outline: Outline, figure: Figure, wished?: number): number {
  const within = (width: number, least: number, most: number): number => Math.round(clamped(width, least, most));
  if (wished !== undefined) return within(wished, WIDTHS.least, WIDTHS.most);
  const points = outline.vertices.flatMap(({ name, hidden }) => (hidden ? [] : pointAt(figure, name)));
  if (points.length > 40) return WIDTHS.crowded;
  const extent = extentOf(sightOf(outline, figure));
  const gapAt = (p: Point): number => Math.min(...points.map(q => distance(p, q)).filter(gap => gap > MARGIN * extent));
  const gaps = points.map(gapAt).sort((a, b) => a - b);
  const roomy = (ELBOW_ROOM * extent) / gaps[Math.floor(gaps.length / 4)];
  return within(roomy || 0, WIDTHS.usual + 5 * points.length, WIDTHS.crowded);
}

const LEAST_SIDE = 120;

/** Shows the sight on a page of this size, with room around it for labels. */
export function fitted(sight: Rectangle, { width, height }: Size): Viewport {
  const margin = 2 * marginFor(Math.max(width, height));
  const scale = Math.min((width - margin) / sight.width, (height - margin) / sight.height);
  const { x, y } = centreOf(sight);
  return { width, height, scale, origin: point(width / 2 - scale * x, height / 2 + scale * y) };
}

const marginFor = (side: number): number => (side < 300 ? 22 : 32);

/** The smallest page that shows the sight as large as a page of this width would. */
export function pageFor(sight: Rectangle, width: number): Size {
  const margin = 2 * marginFor(width);
  const { scale } = fitted(sight, { width, height: 0.88 * width });
  const side = (extent: number): number => Math.max(LEAST_SIDE, Math.round(scale * extent + margin) || 0);
  return { width: side(sight.width), height: side(sight.height) };
}
