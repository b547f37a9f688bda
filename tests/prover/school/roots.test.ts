/** A solution that takes one root of an equation says nothing about the other. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decideStatement } from '../../../src/explore/statement.js';
import { approximationText } from '../../../src/report/value.js';
import { statementOf } from '../../support/texts.js';

const outcomeOf = text => decideStatement(statementOf(text), { timeout: 60 }).at(-1);
const valuesOf = ({ value }) => [value, ...(value.others ?? [])].map(({ decimal }) => decimal).sort((a, b) => a - b);
const TRIANGLE = 'let ABC = triangle(); let x = unknown();';

test('both roots are found, where each has a figure', () => {
  const roots = fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { minLength: 2, maxLength: 2 });
  const property = fc.property(roots, ([p, q]) => {
    const outcome = outcomeOf(`${TRIANGLE} AB = x^2; AC = ${p + q}x - ${p * q}; AB = AC; find x;`);
    expect(outcome.verdict).toBe('partial');
    expect(valuesOf(outcome).map(Math.round)).toEqual([Math.min(p, q), Math.max(p, q)]);
  });
  fc.assert(property, { seed: 3, numRuns: 12 });
});

test.each([
  `${TRIANGLE} AB = x^2; AC = 5x - 6; AB = AC; BC = 3; prove perimeter(ABC) = 11;`,
  'let A, B = Point(); let x = unknown(); AB = x^2; AB = 9; find x;',
  `${TRIANGLE} AB = x^2; AC = x + 6; AB = AC; find AB;`,
  ...[0.0001, 5].map(length => `let ABC = triangle(); (AB - AC) * (AB - ${length}) = 0; prove AB = AC;`)
])('is partial: %s', text => expect(outcomeOf(text).verdict).toBe('partial'));

test.each([
  'AB = 10; BC = 9.99999; angle(BAC) = 30°; find AC;',
  '(AB - AC) * (AB - 5000) = 0; prove AB = AC;',
  '(AB - AC) * (AB - 50000 * BC) = 0; prove AB = AC;'
])('a root whose figure is hard to find still narrows the scope: %s', text =>
  expect(outcomeOf(`let ABC = triangle(); ${text}`).scope).toBe('drawn')
);

test('a root that would make a length negative does not', () => {
  const outcome = outcomeOf(`${TRIANGLE} angle(ABC) = 90°; AB = x; BC = x + 1; AC = 5; find x;`);
  expect([outcome.verdict, outcome.scope, outcome.value.exact]).toEqual(['proved', 'all', '3']);
});

test('the value on a short arc is given, and not said to vary', () => {
  const outcome = outcomeOf(
    'let O = Point(); let A, B, C = Point() on Circle(O, 5); angle(AOB) = 2°; find angle(ACB);'
  );
  expect([outcome.value, ...outcome.value.others].map(({ exact }) => exact).sort()).toEqual(['179°', '1°']);
});

test('the tangent of a right angle has no value', () =>
  expect(outcomeOf('let ABC = triangle(); angle(BAC) = 90°; find tan(angle(BAC));').diagnostic.code).toBe('no-value'));

test('a long whole number gets no rounded decimal beside it', () =>
  expect(
    approximationText(outcomeOf('let A, B = Point(); let x = unknown(); AB = x - 100000; AB = 5; find x;').value)
  ).toBeUndefined());

test('a lemma with an unknown does not disturb a later problem', () => {
  const lemma = `lemma base { ${TRIANGLE} AB = AC; angle(BAC) = (2x)°; prove angle(ABC) = (90 - x)°; }`;
  expect(outcomeOf(`${lemma} let XYZ = triangle(); XY = XZ; angle(X) = 40°; find angle(Y);`).value.exact).toBe('70°');
});

test.each([300, 6400])('circles of radius %i and 1 can touch', radius => {
  const { value } = outcomeOf(
    `let O, P = Point(); let v = Circle(O, ${radius}); let w = Circle(P, 1); tangent(v, w); [auxiliary = false] find OP;`
  );
  expect([radius - 1, radius + 1]).toContain(Math.round(value.decimal));
});
