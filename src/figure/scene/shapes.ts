/** Draws lines, circles, polygons and angles, with their fills, labels and measurements. */
import { numberText } from '../../algebra/decimals.js';
import { greatestBy } from '../../collections/lists.js';
import type { Label } from '../../model/drawing.js';
import { measure } from '../../model/expression.js';
import { pointAt } from '../../model/figure.js';
import { arc, circularSegmentArea, sectorArea } from '../../model/measures.js';
import { convexHull } from '../../plane/hull.js';
import { polar, toDegrees } from '../../plane/angle.js';
import {
  along,
  barycentre,
  distance,
  dot,
  isFinitePoint,
  minus,
  plus,
  point,
  quarterTurn,
  scaled,
  unit,
  type Point
} from '../../plane/point.js';
import { contains, grown, rangeWithin } from '../../plane/rectangle.js';
import { valueOf } from '../measure.js';
import { drawAngle, spotsInAngle, type Corner } from './angles.js';
import { placedArc, pointsAlong } from './arcs.js';
import type { Spot } from './labels.js';
import type { TonedShape } from './outline.js';
import { classColour, colourOf, fillPen, strokePen } from './pens.js';
import { TONES, type ShapeGeometry } from './scene.js';
import { wishFor, type Sheet } from './sheet.js';
import { circleOf, toPage } from './viewport.js';

/** A style that the author chose shows over the plain strokes, but not over the claim. */
const rankOf = ({ tone, style }: TonedShape): number =>
  style && (tone === 'given' || tone === 'main') ? TONES.indexOf('main') + 0.5 : TONES.indexOf(tone);

/** The two outermost of some points on a line. */
export function endsOf(points: readonly Point[]): [Point, Point] {
  const farthestFrom = (from: Point): Point => greatestBy(points, p => distance(from, p));
  const end = farthestFrom(points[0]);
  return [farthestFrom(end), end];
}

function spotsBeside(a: Point, b: Point, fractions: readonly number[], middle: Point): Spot[] {
  const normal = quarterTurn(unit(minus(b, a)));
  return fractions.flatMap((fraction, i) =>
    [normal, scaled(normal, -1)].map(direction => {
      const anchor = along(a, b, fraction);
      return { anchor, direction, gap: 7, penalty: 6 * i + (dot(direction, minus(anchor, middle)) < 0 ? 3 : 0) };
    })
  );
}

function drawStraight(sheet: Sheet, item: TonedShape): () => Spot[] {
  const points = item.points.map(sheet.at);
  const [a, b] = item.shape === 'segment' ? endsOf(points) : points;
  const [start, end] = [item.shape === 'line' ? -Infinity : 0, item.shape === 'segment' ? 1 : Infinity];
  sheet.ink.line(a, b, strokePen(item.tone, false, item.style), rankOf(item), start, end);
  return () => {
    const [enters, leaves] = rangeWithin(sheet.page, a, minus(b, a));
    const [first, last] = [Math.max(start, enters), Math.min(end, leaves)];
    const fractions = item.shape === 'segment' ? [0.5, 0.42, 0.58, 0.33, 0.67] : [0.93, 0.87, 0.07, 0.8, 0.13];
    return first < last ? spotsBeside(along(a, b, first), along(a, b, last), fractions, sheet.middle) : [];
  };
}

function fill(sheet: Sheet, { tone, style, shape }: TonedShape, geometry: ShapeGeometry): void {
  if (style?.fill) sheet.fills.push({ ...geometry, pen: fillPen(tone, style.fill, 0.2) });
  else if (shape === 'sector' || shape === 'circularSegment')
    sheet.fills.push({ ...geometry, pen: fillPen(tone, 'blue', 0.12) });
  else if (shape !== 'polygon') return;
  else if (tone === 'main') sheet.fills.push({ ...geometry, pen: fillPen(tone, 'blue', 0.06) });
  else if (tone === 'claim' || tone === 'highlight') {
    sheet.fills.push({ ...geometry, pen: fillPen(tone, colourOf(tone), 0.12) });
  }
}

function drawCircle(sheet: Sheet, item: TonedShape): () => Spot[] {
  const circle = circleOf(item, sheet.figure);
  const pen = strokePen(item.tone, true, item.style);
  if (!circle || !(circle.radius * sheet.viewport.scale < 1e8)) {
    // The circle through three points of a line is that line.
    if (item.shape === 'circumcircle') drawStraight(sheet, { ...item, shape: 'segment' });
    return () => [];
  }
  const [centre, radius] = [toPage(sheet.viewport, circle.centre), circle.radius * sheet.viewport.scale];
  sheet.ink.circle(centre, radius, pen, rankOf(item));
  if (isWithinReach(sheet, plus(centre, point(radius, radius)))) fill(sheet, item, { kind: 'circle', centre, radius });
  return () =>
    Array.from({ length: 24 }, (_, i) => {
      const direction = polar(((i - 3) * Math.PI) / 12);
      return { anchor: plus(centre, scaled(direction, radius)), direction, gap: 5, penalty: Math.min(i, 24 - i) };
    });
}

/** TeX cannot take coordinates much farther off. */
const isWithinReach = ({ page }: Sheet, p: Point): boolean => contains(grown(page, 12_000), p);

function drawPolygon(sheet: Sheet, item: TonedShape): () => Spot[] {
  const points = item.points.map(sheet.at);
  const pen = strokePen(item.tone, false, item.style);
  points.forEach((p, i) => sheet.ink.line(p, points[(i + 1) % points.length], pen, rankOf(item)));
  if (points.every(p => isWithinReach(sheet, p))) fill(sheet, item, { kind: 'polygon', points });
  return () =>
    [0, 0.25].flatMap(share =>
      points.slice(0, 8).map(corner => {
        const anchor = plus(along(barycentre(points), corner, share), point(0, 6));
        return { anchor, direction: point(0, -1), gap: 0, penalty: 40 * share };
      })
    );
}

/** An arc, with the radii of its sector or the chord of its segment. */
function drawPartOfCircle(sheet: Sheet, item: TonedShape): () => Spot[] {
  const placed = placedArc(item, sheet.figure);
  if (!placed) return () => [];
  // On the page, y runs downwards.
  const [centre, radius] = [toPage(sheet.viewport, placed.centre), placed.radius * sheet.viewport.scale];
  const onPage = { centre, radius, from: -placed.from, sweep: -placed.sweep };
  const rim = pointsAlong(onPage, 48);
  if (![centre, ...rim].every(p => isWithinReach(sheet, p))) return () => [];
  const [start, middle, end] = [rim[0], rim[24], rim[48]];
  sheet.ink.arc({ kind: 'arc', ...onPage }, strokePen(item.tone, true, item.style), rankOf(item));
  if (item.shape === 'arc')
    return () => [{ anchor: middle, direction: unit(minus(middle, centre)), gap: 5, penalty: 0 }];
  const corners = item.shape === 'sector' ? [start, centre, end] : [start, end];
  const pen = strokePen(item.tone, false, item.style);
  corners.slice(1).forEach((corner, i) => sheet.ink.line(corners[i], corner, pen, rankOf(item)));
  fill(sheet, item, item.shape === 'sector' ? { kind: 'sector', ...onPage } : { kind: 'polygon', points: rim });
  const inner = item.shape === 'sector' ? centre : along(start, end, 0.5);
  const anchor = plus(along(inner, middle, 0.55), point(0, 6));
  return () => [{ anchor, direction: point(0, -1), gap: 0, penalty: 0 }];
}

function drawAngleMark(sheet: Sheet, { points, tone, style }: TonedShape): () => Spot[] {
  const [a, vertex, b] = points.map(sheet.at);
  const corner: Corner = { vertex, first: unit(minus(a, vertex)), second: unit(minus(b, vertex)) };
  if (!isFinitePoint(plus(corner.first, corner.second)) || !contains(sheet.page, vertex)) return () => [];
  const radius = drawAngle(sheet, corner, tone, colourOf(tone, style?.colour ?? style?.fill ?? classColour(tone, 0)));
  return () => spotsInAngle(corner, radius);
}

function measurementOf(item: TonedShape, { figure }: Sheet): string {
  const size = (name: 'length' | 'area' | 'angle'): number => Math.abs(valueOf(measure(name, ...item.points), figure));
  if (item.way) {
    const angle = arc(item.way, ...item.points);
    if (item.shape === 'arc') return `${numberText(toDegrees(valueOf(angle, figure)), 1)}°`;
    return numberText(valueOf((item.shape === 'sector' ? sectorArea : circularSegmentArea)(angle), figure));
  }
  if (item.shape === 'angle') return `${numberText(toDegrees(size('angle')), 1)}°`;
  return numberText(circleOf(item, figure)?.radius ?? size(item.shape === 'polygon' ? 'area' : 'length'));
}

/** Whether a point divides the segment, so that a number beside it could be taken for that of a part. */
function isDivided({ points }: TonedShape, { figure, at, isHidden }: Sheet): boolean {
  const [a, b] = points.map(at);
  return [...figure.points.keys()].some(name => {
    const [toA, toB] = [distance(at(name), a), distance(at(name), b)];
    return !isHidden(name) && Math.min(toA, toB) > 1 && toA + toB - distance(a, b) < 0.01;
  });
}

function captionOf(item: TonedShape, sheet: Sheet): Label {
  const { label = [], measured, shape, name } = item;
  if (name && isDivided(item, sheet)) return [{ text: `${name} = ` }, ...label];
  if (!measured) return label;
  const value = measurementOf(item, sheet);
  if (shape === 'circle' || shape === 'circumcircle') {
    return [...label, { text: `${label.length ? ', ' : ''}r = ${value}` }];
  }
  return [...label, { text: label.length ? ` = ${value}` : value }];
}

const DRAWERS: Readonly<Record<TonedShape['shape'], (sheet: Sheet, item: TonedShape) => () => Spot[]>> = {
  segment: drawStraight,
  ray: drawStraight,
  line: drawStraight,
  circle: drawCircle,
  circumcircle: drawCircle,
  polygon: drawPolygon,
  hull: drawPolygon,
  angle: drawAngleMark,
  arc: drawPartOfCircle,
  sector: drawPartOfCircle,
  circularSegment: drawPartOfCircle
};

function asPolygon(hull: TonedShape, { figure }: Sheet): TonedShape {
  const corners = convexHull(hull.points.map(name => ({ name, ...pointAt(figure, name) })));
  return { ...hull, shape: 'polygon', points: corners.map(({ name }) => name) };
}

export function drawItem(sheet: Sheet, written: TonedShape, key: string): void {
  if (!written.points.every(name => isFinitePoint(sheet.at(name)))) return;
  const item = written.shape === 'hull' ? asPolygon(written, sheet) : written;
  const spots = DRAWERS[item.shape](sheet, item);
  if (!item.label?.length && !item.measured) return;
  const usual =
    item.shape === 'angle'
      ? classColour(item.tone, 0)
      : strokePen(item.tone, Boolean(circleOf(item, sheet.figure))).colour;
  wishFor(sheet, {
    key,
    label: captionOf(item, sheet),
    tone: item.tone,
    colour: colourOf(item.tone, item.style?.colour ?? usual),
    size: item.measured || item.quantity ? 15 : 17,
    spots: spots()
  });
}
