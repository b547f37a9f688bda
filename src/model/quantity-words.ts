/** Arcs, and the quantities that have a name of their own, in words. */
import type { Expression, Measure } from './expression.js';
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
import { filled, pointsPhrase, type Phrase, type Template } from './phrase.js';

/** `all` is the measure's points, of which an arc's first is its centre. */
const ARC_TEXTS: Partial<Record<Measure, string>> = {
  sweep: 'clockwise {all angle}',
  minorArc: 'minor arc {ends ends}',
  majorArc: 'major arc {ends ends}',
  arcThrough: 'arc {all.234 path}',
  arcAvoiding: 'arc {ends ends} not containing {all.3}'
};

/** An arc, or an angle that may be reflex. */
export function arcPhrase(size: Arc): Phrase {
  const text = ARC_TEXTS[size.measure] ?? 'arc {ends ends}';
  return filled({ text, binding: 'power' }, { all: pointsPhrase(size.points), ends: pointsPhrase(endsOfArc(size)) });
}

/** `area(ABC)`, but "the area of the polygon with vertices …". */
export const measureOf = (name: string, slot: string, noun = name): Template => ({
  text: `${name}(${slot})`,
  binding: 'atom',
  inWords: `the ${noun} of ${slot}`
});

function polygonOfArea(e: Expression): readonly string[] | undefined {
  const signed = e.kind === 'unary' && e.op === 'abs' ? e.of : undefined;
  return signed?.kind === 'measure' && signed.measure === 'area' ? signed.points : undefined;
}

const OF_ARCS = [
  [arcOfLength, 'the length of {arc}'],
  [arcOfSector, 'the area of the sector on {arc}'],
  [arcOfCircularSegment, 'the area of the segment on {arc}']
] as const;

const OF_POINTS = [
  [polygonOfArea, measureOf('area', '{of polygon}')],
  [polygonOfPerimeter, measureOf('perimeter', '{of polygon}')],
  [radiusOfCircleArea, 'the area of the circle with radius {of length}'],
  [radiusOfCircumference, 'the circumference of the circle with radius {of length}']
] as const;

/** "the length of arc AB", if the expression is a quantity with such a name. */
export function quantityPhrase(e: Expression): Phrase | undefined {
  if (e.kind !== 'binary' && e.kind !== 'unary') return undefined;
  for (const [recognise, template] of OF_ARCS) {
    const arc = recognise(e);
    if (arc) return filled(template, { arc: arcPhrase(arc) });
  }
  for (const [recognise, template] of OF_POINTS) {
    const points = recognise(e);
    if (points) return filled(template, { of: pointsPhrase(points) });
  }
  return undefined;
}
