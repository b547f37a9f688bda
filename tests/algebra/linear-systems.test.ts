import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nearFraction } from '../../src/algebra/approximate.js';
import { Combiner, withTieBreak } from '../../src/algebra/cheapest.js';
import { combination, commonDenominator, minus, times, unknown } from '../../src/algebra/linear.js';
import { rational } from '../../src/algebra/rational.js';
import { LinearSpan } from '../../src/algebra/span.js';

const SIZE = 7;
const row = fc.array(fc.constantFrom(0, 0, 0, 1, -1, 2), { minLength: SIZE, maxLength: SIZE });
const rows = fc.array(row, { maxLength: 9 });
const seeded = { seed: 6, numRuns: 300 };

const exact = coefficients => combination(coefficients.map((c, i) => [c, unknown(`x${i}`)]));
const sparse = coefficients => coefficients.flatMap((c, i) => (c === 0 ? [] : [[i, c]]));

/** By Gaussian elimination in exact fractions. */
function isInSpan(target, given) {
  const reduced = (form, basis) =>
    basis.reduce((rest, [pivot, base]) => minus(rest, times(rest.get(pivot) ?? 0, base)), form);
  const basis = [];
  for (const form of given.map(exact)) {
    const rest = reduced(form, basis);
    for (const [pivot, coefficient] of [...rest].slice(0, 1)) basis.push([pivot, times(coefficient.inverse(), rest)]);
  }
  return reduced(exact(target), basis).size === 0;
}

function emptySpan() {
  const span = new LinearSpan(SIZE);
  for (let i = 0; i < SIZE; i++) span.declare(i, 'free');
  return span;
}

function teach(span, given) {
  for (const coefficients of given) {
    for (const [i, c] of sparse(coefficients)) span.term(i, c);
    span.commit();
  }
  return span;
}

describe('a span', () => {
  it('has a form vanish just when it follows from the equations', () =>
    fc.assert(
      fc.property(rows, row, (given, target) => {
        const { values } = teach(emptySpan(), given);
        const value = target.reduce((total, c, i) => total + c * values[i], 0);
        expect(Math.abs(value) < 1e-9).toBe(isInSpan(target, given));
      }),
      seeded
    ));

  it('goes on after an undo exactly as if nothing had been added', () =>
    fc.assert(
      fc.property(rows, rows, rows, (first, undone, then) => {
        const span = teach(emptySpan(), first);
        const mark = span.mark();
        teach(span, undone).undo(mark);
        expect(teach(span, then).values).toEqual(teach(emptySpan(), [...first, ...then]).values);
      }),
      seeded
    ));
});

describe('the cheapest sum', () => {
  const combinerOf = (vectors, costs = vectors.map(() => 1)) => {
    const combiner = new Combiner();
    vectors.forEach((vector, i) => combiner.add(sparse(vector), withTieBreak(costs[i], i)));
    return combiner;
  };

  it.each([Infinity, 1])('adds up to the target, and exists whenever any sum does, with patience %d', patience =>
    fc.assert(
      fc.property(rows, row, (given, target) => {
        const weights = combinerOf(given).combine(sparse(target), given.length, patience);
        expect(weights !== undefined).toBe(isInSpan(target, given));
        for (const [i, value] of weights ? target.entries() : []) {
          expect([...weights].reduce((total, [index, weight]) => total + weight * given[index][i], 0)).toBeCloseTo(
            value,
            8
          );
        }
      }),
      seeded
    )
  );

  it('takes the cheaper of two routes, among the vectors that it may use', () => {
    const steps = [
      [1, -1, 0],
      [0, -1, 1],
      [1, 0, -1]
    ];
    const route = (costs, count) => [...combinerOf(steps, costs).combine(sparse(steps[2]), count)].sort();
    expect(route([1, 1, 3], 3)).toEqual([
      [0, 1],
      [1, -1]
    ]);
    expect(route([2, 2, 3], 3)).toEqual([[2, 1]]);
    expect(route([2, 2, 3], 2)).toEqual([
      [0, 1],
      [1, -1]
    ]);
  });
});

it('finds the fraction behind a computed number, and none behind a root', () => {
  expect([-7 / 12, 3 + 1e-13, 0.1 + 0.2].map(value => nearFraction(value, 100))).toEqual([
    [-7, 12],
    [3, 1],
    [3, 10]
  ]);
  expect(nearFraction(Math.SQRT2, 1000)).toBeUndefined();
});

it('finds the least common denominator', () => {
  expect(commonDenominator(['1/4', '-5/6', '2'].map(text => rational(text))).valueOf()).toBe(12);
});
