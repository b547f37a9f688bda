import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holds, valueOf } from '../../src/figure/measure.js';
import { add, constant, degrees, measure, multiply, NUMBER_PI, parts, sum } from '../../src/model/expression.js';
import { equation, insidePolygon, outsidePolygon, simplePolygon } from '../../src/model/fact.js';
import * as measures from '../../src/model/measures.js';
import { Notation } from '../../src/model/notation.js';
import { definedWhen, equationsOf } from '../../src/model/predicates.js';
import { EMPTY_SKETCH } from '../../src/model/sketch.js';

const { arc, length } = measures;
const notation = new Notation(EMPTY_SKETCH);
const figureOf = points => ({ points: new Map(Object.entries(points)), scalars: new Map() });
const radians = count => (count * Math.PI) / 180;
const onCircle = count => ({ x: 1 + 3 * Math.cos(radians(count)), y: 2 + 3 * Math.sin(radians(count)) });

it('each arc has the angle that lies between its ends', () => {
  const places = fc.uniqueArray(fc.integer({ min: 0, max: 359 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(places, ([a, x, b]) => {
    const figure = figureOf({ O: { x: 1, y: 2 }, A: onCircle(a), X: onCircle(x), B: onCircle(b) });
    const [ahead, toX] = [b, x].map(place => (place - a + 360) % 360);
    const through = toX < ahead ? ahead : 360 - ahead;
    const expected = [
      [measure('arc', ...'OAB'), ahead],
      [measure('sweep', ...'BOA'), ahead],
      [measure('minorArc', ...'OAB'), Math.min(ahead, 360 - ahead)],
      [measure('majorArc', ...'OAB'), Math.max(ahead, 360 - ahead)],
      [measure('arcThrough', ...'OAXB'), through],
      [measure('arcAvoiding', ...'OAXB'), 360 - through],
      [measures.arcLength(arc('arc', ...'OAB')), 3 * ahead],
      [measures.sectorArea(arc('arc', ...'OAB')), 4.5 * ahead]
    ];
    for (const [e, count] of expected) expect(valueOf(e, figure)).toBeCloseTo(radians(count), 7);
  });
  fc.assert(property, { seed: 1 });
});

it('the equations of a fact have only basic measures', () => {
  const [[left]] = equationsOf(equation(measures.sectorArea(arc('majorArc', ...'OAB')), constant(3)));
  expect(parts(left).flatMap(part => part.measure ?? [])).toEqual(['squaredLength', 'angle']);
});

it('an arc needs a radius and two ends', () => {
  const needs = definedWhen(measure('arc', ...'OAB')).map(({ points }) => points.toSorted().join(''));
  expect(needs).toEqual(['AO', 'BO', 'AB']);
});

it.each([
  [measures.arcLength(arc('arc', ...'OAB')), 'the length of arc AB'],
  [measures.sectorArea(arc('arcThrough', ...'OAXB')), 'the area of the sector on arc AXB'],
  [measures.circularSegmentArea(arc('minorArc', ...'OAB')), 'the area of the segment on minor arc AB'],
  [measure('arcAvoiding', ...'OBAC'), 'arc BC not containing A'],
  [measures.circleArea(length('O', 'A')), 'the area of the circle with radius OA'],
  [measures.circumference(length('O', 'A')), 'the circumference of the circle with radius OA'],
  [measures.perimeter([...'ABC']), 'perimeter(ABC)'],
  [sum(length('A', 'B'), length('B', 'C'), length('C', 'A')), 'AB + BC + CA'],
  [multiply(constant(9), NUMBER_PI), '9π'],
  [add(degrees(30), degrees(60)), '90°']
])('%# is written in words', (e, words) => expect(notation.expression(e)).toBe(words));

describe('a polygon that need not be convex', () => {
  const grid = (...pairs) => figureOf(Object.fromEntries(pairs.map(([x, y], i) => ['ABCDEFGHP'[i], { x, y }])));
  const shapeOfU = [
    [0, 0],
    [6, 0],
    [6, 4],
    [4, 4],
    [4, 2],
    [2, 2],
    [2, 4],
    [0, 4]
  ];

  it.each([
    ['ABCDEFGH', true],
    ['HGFEDCBA', false],
    ['ABDCEFGH', false],
    ['ABEH', true],
    ['ABHC', false]
  ])('%s is simple and counter-clockwise: %s', (vertices, is) => {
    expect(holds(simplePolygon([...vertices]), grid(...shapeOfU))).toBe(is);
  });

  it.each([
    [[1, 3], true, false],
    [[3, 3], false, true],
    [[3, 2], false, false],
    [[7, 0], false, true]
  ])('has %j inside: %s, and outside: %s', (P, ...where) => {
    const facts = [insidePolygon, outsidePolygon].map(fact => fact('P', [...'ABCDEFGH']));
    expect(facts.map(fact => holds(fact, grid(...shapeOfU, P)))).toEqual(where);
  });
});
