import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { integerRelation } from '../../src/algebra/integer-relation.js';
import { Recogniser } from '../../src/explore/exact.js';
import { valueOf } from '../../src/figure/measure.js';
import { Notation } from '../../src/model/notation.js';
import { EMPTY_SKETCH } from '../../src/model/sketch.js';
import { statementOf } from '../support/texts.js';

const NO_FIGURE = { points: new Map(), scalars: new Map() };
const recogniser = new Recogniser(EMPTY_SKETCH, NO_FIGURE, NO_FIGURE);
const expressionOf = code => statementOf(`find ${code};`).commands[0].quantity.expression;
const written = form => form && new Notation(EMPTY_SKETCH).expression(form).replace(/ · /g, '').replace(/ \/ /g, '/');

/** The same number, in a form whose parts say nothing of it. */
const disguised = code => expressionOf(`tan(atan(${code}))`);

describe('a number', () => {
  test.each([
    ['0', '0'],
    ['-2/3', '−2/3'],
    ['123457/7654321', '123457/7654321'],
    ['sqrt(12)', '2√3'],
    ['sqrt(3/4)', '√3/2'],
    ['-sqrt(5)/3', '−√5/3'],
    ['2/(sqrt(5) - 1)', '(1 + √5)/2'],
    ['1/(1 + sqrt(2))', '√2 − 1'],
    ['37 + sqrt(507)', '37 + 13√3'],
    ['sin(15°)', '(√6 − √2)/4'],
    ['1 + sqrt(7) + sqrt(11) - sqrt(77)/2', '(2 + 2√7 + 2√11 − √77)/2'],
    ['2 * cos(22.5°)', '√(2 + √2)'],
    ['sin(36°)', '√(10 − 2√5)/4'],
    ['1 + sqrt(3) + sqrt(5 + sqrt(3))', '1 + √3 + √(5 + √3)'],
    ['3 * pi / 4', '3π/4'],
    ['16 - 4 * pi', '16 − 4π'],
    ['6 * pi - sqrt(243)', '6π − 9√3'],
    ['(3 - sqrt(8)) * pi + sqrt(2)', '√2 + 3π − 2√2π'],
    ['pi * sqrt(52)', '2√13π'],
    ['10 / pi', '10/π'],
    ['sqrt(50 / pi)', '√(50/π)'],
    ['sin(35°)', undefined],
    ['2^(1/3)', undefined],
    ['sqrt(2) + sin(1°)^40', undefined]
  ])('%s is %s', (code, text) => expect(written(recogniser.number(disguised(code)))).toBe(text));

  test('takes the roots of a long sum from its terms', () => {
    const perimeter = expressionOf('sqrt(17) + sqrt(104) + sqrt(37) + sqrt(68) + 3');
    expect(written(recogniser.number(perimeter))).toBe('3 + 3√17 + 2√26 + √37');
  });

  test('of degree 4 is recognised, whatever its coefficients', () => {
    const small = fc.integer({ min: -12, max: 12 });
    const positive = fc.integer({ min: 1, max: 15 });
    const property = fc.property(small, small, positive, positive, positive, positive, (a, b, c, d, m, q) => {
      const e = disguised(`(${a} + (${b}) * sqrt(${m}) - sqrt(${c} + ${d} * sqrt(${m}))) / ${q}`);
      expect(valueOf(recogniser.number(e), NO_FIGURE)).toBeCloseTo(valueOf(e, NO_FIGURE), 9);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });
});

test.each([
  ['acos(cos(22.5°))', '22.5°'],
  ['acos(cos(900° / 7))', '(900/7)°'],
  ['asin(4/5)', 'arctan (4/3)'],
  ['acos(1 / sqrt(5))', 'arctan 2'],
  ['acos(sqrt(8) / 3)', 'arcsin (1/3)'],
  ['180° - asin(sqrt(45) / 7)', 'arccos (−2/7)'],
  ['360° - acos(1/3)', '360° − arccos (1/3)'],
  ['rad(1)', undefined]
])('the angle %s is %s', (code, text) => expect(written(recogniser.angle(expressionOf(code)))).toBe(text));

test('an integer relation is found where there is one, and only there', () => {
  const property = fc.property(
    fc.uniqueArray(fc.integer({ min: 1, max: 500 }), { minLength: 2, maxLength: 5 }),
    weights => {
      const values = weights.map(weight => 7n ** BigInt(900 + weight * weight) % (2n ** 160n - 47n));
      const sum = values.reduce((total, value, i) => total + BigInt(weights[i]) * value, 0n);
      const relation = integerRelation([...values, sum]);
      expect(relation.map(n => -n * relation.at(-1))).toEqual([...weights.map(BigInt), -1n]);
      expect(integerRelation(values)).toBeUndefined();
    }
  );
  fc.assert(property, { seed: 1, numRuns: 30 });
});
