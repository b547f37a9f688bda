import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DoubleIntervals } from '../../src/algebra/interval/doubles.js';
import { rational } from '../../src/algebra/rational.js';
import * as e from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { restoreFigure } from '../../src/model/figure.js';
import { interpret } from '../../src/model/interpret.js';
import { cross, length } from '../../src/model/measures.js';
import { gradientsOver } from '../../src/precise/gradient.js';
import { refine } from '../../src/precise/refine.js';
import { Unknowns } from '../../src/precise/unknowns.js';
import { anyFigure, SIMSON, sketchOf } from '../support/sketches.js';

const figureOf = points => restoreFigure({ points: Object.entries(points).map(entry => entry.flat()), scalars: [] });
const hasLength = (P, Q, value) => f.equation(length(P, Q), value.kind ? value : e.constant(value));

function expectValue(refined, expression, value, digits) {
  const [low, high] = refined.bounds(expression);
  expect(low.lte(value) && high.gte(value)).toBe(true);
  expect(high.sub(low).lt(rational(1n, 10n ** BigInt(digits)))).toBe(true);
}

describe('refine', () => {
  it.each([30, 300])('gives a constructed figure to %i digits', digits => {
    expectValue(refine(SIMSON, anyFigure(SIMSON), digits + 3), cross('P', 'Q', 'P', 'R'), 0, digits);
  });

  it('is not troubled by a redundant equation', () => {
    const sides = [hasLength('K', 'L', 8), hasLength('K', 'M', 15), hasLength('L', 'M', 17)];
    const sketch = sketchOf('K L M', ...sides, f.perpendicular(['K', 'L'], ['K', 'M']));
    expectValue(refine(sketch, anyFigure(sketch), 55), e.apply('abs', e.measure('area', ...'KLM')), 60, 50);
  });

  it.each([1e-4, 1e-8, 1e-13, 0])('reaches a double root from %d away', height => {
    const sketch = sketchOf('K L M', f.equation(e.add(length('K', 'L'), length('L', 'M')), length('K', 'M')));
    const figure = figureOf({ K: [0.1, 0.2], L: [1.1, 0.7 + height], M: [3.1, 1.7] });
    expectValue(refine(sketch, figure, 53), e.measure('area', ...'KLM'), 0, 50);
  });

  it('reaches a root at which one equation takes several freedoms', () => {
    const chain = e.sum(length('K', 'L'), length('L', 'M'), length('M', 'N'), length('N', 'P'));
    const sketch = sketchOf('K L M N P', hasLength('L', 'M', 1), f.equation(chain, length('K', 'P')));
    const heights = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 3, maxLength: 3 });
    const property = fc.property(heights, fc.constantFrom(1e-7, 1e-10), ([l, m, n], unit) => {
      const figure = figureOf({
        K: [0, 0],
        L: [0.6, 0.8 + l * unit],
        M: [1.2, 1.6 + m * unit],
        N: [3, 4 + n * unit],
        P: [3.6, 4.8]
      });
      const refined = refine(sketch, figure, 43);
      for (const point of 'LMN') expectValue(refined, e.measure('area', 'K', point, 'P'), 0, 40);
    });
    fc.assert(property, { seed: 9, numRuns: 25 });
  });

  it.each([2, 3, 4, 5])('reaches a root of multiplicity %i', exponent => {
    const t = e.scalar('t');
    const sketch = sketchOf('', f.equation(e.power(e.subtract(t, e.constant(2, 3)), exponent), e.ZERO));
    expectValue(refine(sketch, restoreFigure({ points: [], scalars: [['t', 0.6667]] }), 22), t, rational(2, 3), 20);
  });

  it('puts a figure on the edge of a weak inequality that leaves no room', () => {
    const sketch = sketchOf('K L M', f.not(f.less(length('K', 'M'), e.add(length('K', 'L'), length('L', 'M')))));
    const figure = figureOf({ K: [0, 0], L: [1, 1e-5], M: [3, 0] });
    expectValue(refine(sketch, figure, 43), e.measure('area', ...'KLM'), 0, 40);
  });

  it.each([1e-16, -1e-16])('takes a turn that is %d from straight as π', height => {
    const sketch = sketchOf('K L M', f.equation(e.measure('turn', ...'LKLM'), e.PI));
    const figure = figureOf({ K: [1, 0], L: [0, 0], M: [-2, height] });
    expectValue(refine(sketch, figure, 43), e.measure('area', ...'KLM'), 0, 40);
  });

  it('copes with lengths of a millionth and a million', () => {
    const sides = [hasLength('K', 'L', '1000000'), hasLength('K', 'M', '0.000001')];
    const sketch = sketchOf('K L M', ...sides, f.perpendicular(['K', 'L'], ['K', 'M']));
    const figure = figureOf({ K: [3e5, 4e5], L: [9e5, 12e5], M: [3e5 - 8e-7, 4e5 + 6e-7] });
    expectValue(refine(sketch, figure, 50), e.measure('area', ...'KLM'), rational(1, 2), 30);
  });

  it.each([8, 64])('finds that 1 is not 1 + sin 1° to the power %i', exponent => {
    const nearlyOne = e.add(e.ONE, e.power(e.apply('sin', e.degrees(1)), exponent));
    const sketch = sketchOf('K L', hasLength('K', 'L', 1), hasLength('K', 'L', nearlyOne));
    expect(refine(sketch, figureOf({ K: [0, 0], L: [0.6, 0.8] }), 20)).toBe('inconsistent');
  });

  it('does not settle where two circles just miss each other', () => {
    const sides = [hasLength('K', 'L', 1), hasLength('L', 'M', 2), hasLength('K', 'M', '3.00000000000000000001')];
    const figure = figureOf({ K: [0, 0], L: [1, 1e-7], M: [3, 0] });
    expect(refine(sketchOf('K L M', ...sides), figure, 20)).toBe('unsettled');
  });
});

describe('a gradient over a box', () => {
  const ratio = e.divide(length('K', 'L'), e.add(length('K', 'M'), e.add(length('L', 'M'), e.ONE)));
  const expressions = [
    ...e.UNARY.map(op => ({ kind: 'unary', op, of: ratio })),
    ...['3', '-2', '2/3'].map(exponent => e.power(ratio, exponent)),
    ...['angle', 'area'].map(name => e.measure(name, ...'KLM')),
    ...['turn', 'ratio'].map(name => e.measure(name, ...'KLLM'))
  ];

  it('contains the slope of a chord', () => {
    const arithmetic = new DoubleIntervals('strict');
    const [sketch, change] = [sketchOf('K L M'), 2 ** -20];
    const property = fc.property(fc.nat(50), fc.constantFrom(...expressions), fc.nat(5), (seed, expression, place) => {
      const unknowns = new Unknowns(sketch, anyFigure(sketch, seed));
      const start = unknowns.start.map(value => arithmetic.exactly(value));
      const moved = start.with(place, arithmetic.exactly(unknowns.start[place] + change));
      const [before, after] = [start, moved].map(at => interpret(expression, unknowns.domain(arithmetic, at)).low);
      const [gradient] = gradientsOver(arithmetic, unknowns, unknowns.boxAround(arithmetic, start, -17), [expression]);
      const { low, high } = gradient.get(place);
      expect((after - before) / change).toBeGreaterThan(low - 1e-7);
      expect((after - before) / change).toBeLessThan(high + 1e-7);
      expect(high - low).toBeLessThan(0.05 * (1 + Math.abs(high)));
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
  });
});
