/** Arcs, and the quantities that have a name of their own, in words. */
import type { Expression } from './expression.js';
import type { Pair } from './fact.js';
import {
  arcOfCircularSegment,
  arcOfLength,
  arcOfSector,
  endsOfArc,
  polygonOfPerimeter,
  radiusOfCircleArea,
  radiusOfCircumference,
  type Arc
} from './measures.js';
import { isUnnamed } from './names.js';
import type { Notation } from './notation.js';

/** An arc, or an angle that may be reflex. */
export function sizeWords(size: Arc, n: Notation): string {
  const [ends, third] = [n.name(...endsOfArc(size)), n.name(size.points[2])];
  switch (size.measure) {
    case 'sweep':
      return `clockwise ∠${n.name(...size.points)}`;
    case 'minorArc':
      return `minor arc ${ends}`;
    case 'majorArc':
      return `major arc ${ends}`;
    case 'arcThrough':
      return `arc ${n.name(...size.points.slice(1))}`;
    case 'arcAvoiding':
      return `arc ${ends} not containing ${third}`;
    default:
      return `arc ${ends}`;
  }
}

function circleWords(radius: Pair, n: Notation): string {
  const [centre, rim] = radius;
  if (!isUnnamed(centre) && !isUnnamed(rim)) return `the circle with radius ${n.name(...radius)}`;
  if (!isUnnamed(centre)) return `the circle with centre ${n.name(centre)}`;
  return isUnnamed(rim) ? 'the circle' : `the circle through ${n.name(rim)}`;
}

/** "the length of arc AB", if the expression is a quantity with such a name. */
export function quantityWords(e: Expression, n: Notation): string | undefined {
  if (e.kind !== 'binary') return undefined;
  const arc = arcOfLength(e);
  if (arc) return `the length of ${sizeWords(arc, n)}`;
  const sector = arcOfSector(e);
  if (sector) return `the area of the sector on ${sizeWords(sector, n)}`;
  const segment = arcOfCircularSegment(e);
  if (segment) return `the area of the segment on ${sizeWords(segment, n)}`;
  const disc = radiusOfCircleArea(e);
  if (disc) return `the area of ${circleWords(disc, n)}`;
  const circle = radiusOfCircumference(e);
  if (circle) return `the circumference of ${circleWords(circle, n)}`;
  const polygon = polygonOfPerimeter(e);
  return polygon && `the perimeter of ${n.name(...polygon)}`;
}
