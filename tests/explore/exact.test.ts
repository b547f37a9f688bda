import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueOf } from '../../src/figure/measure.js';
import { Notation } from '../../src/model/notation.js';
import { EMPTY_SKETCH } from '../../src/model/sketch.js';
import { exactAngle, exactNumber } from '../../src/explore/exact.js';

const written = expression => expression && new Notation(EMPTY_SKETCH).expression(expression);

test.each([
  [0, '0'],
  [-2 / 3, '−2/3'],
  [Math.sqrt(12), '2 · √3'],
  [Math.sqrt(3) / 2, '√3 / 2'],
  [(1 + Math.sqrt(5)) / 2, '(1 + √5) / 2'],
  [Math.SQRT2 - 1, '√2 − 1'],
  [2 - Math.sqrt(3), '2 − √3'],
  [Math.PI, undefined],
  [0.5 + 1e-7, undefined]
])('%f is %s', (value, text) => expect(written(exactNumber(value))).toBe(text));

test('an angle is told in degrees, or else by its cosine', () => {
  expect([Math.PI / 8, Math.acos(0.6), 1].map(angle => written(exactAngle(angle)))).toEqual([
    '22.5°',
    'arccos (3/5)',
    undefined
  ]);
});

test('a guess has the value that it was made from', () => {
  const surds = fc.tuple(
    fc.integer({ min: -9, max: 9 }),
    fc.integer({ min: -5, max: 5 }),
    fc.constantFrom(2, 3, 5),
    fc.integer({ min: 1, max: 6 })
  );
  const property = fc.property(surds, ([a, b, m, d]) => {
    const value = (a + b * Math.sqrt(m)) / d;
    expect(valueOf(exactNumber(value), { points: new Map(), scalars: new Map() })).toBeCloseTo(value, 10);
  });
  fc.assert(property, { seed: 3 });
});
