import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TooLarge } from '../../../src/algebra/too-large.js';
import { Formula } from '../../../src/checker/area/formula.js';
import { inFrame } from '../../../src/checker/area/frame.js';
import { expressionOf, formulaOf } from '../../../src/checker/area/quantities.js';
import { valueOf } from '../../../src/figure/measure.js';
import { add, constant, divide, measure, multiply, power, scalar, subtract } from '../../../src/model/expression.js';

const figure = {
  points: new Map([[...'ABCDE'].map((name, i) => [name, { x: Math.sin(3 * i + 1), y: Math.cos(i * i + 0.5) }])].flat()),
  scalars: new Map()
};
const points = count => fc.array(fc.constantFrom(...'ABCDE'), { minLength: count, maxLength: count });
const measures = fc.oneof(
  ...Object.entries({ dot: 4, cross: 4, squaredLength: 2, x: 1, y: 1 }).map(([name, n]) =>
    points(n).map(p => measure(name, ...p))
  ),
  ...[3, 4, 5].map(n => points(n).map(p => measure('area', ...p))),
  points(4)
    .filter(p => p[2] !== p[3])
    .map(p => measure('ratio', ...p))
);
const { expression } = fc.letrec(tie => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    measures,
    fc
      .tuple(fc.constantFrom(add, subtract, multiply), tie('expression'), tie('expression'))
      .map(([op, a, b]) => op(a, b))
  )
}));
const worth = formula => valueOf(expressionOf(formula), figure);
const [x, y, z] = [...'xyz'].map(name => formulaOf(scalar(name)));

describe('formulas', () => {
  it('have the values of the expressions that they come from', () => {
    fc.assert(
      fc.property(expression, e => void expect(worth(formulaOf(e))).toBeCloseTo(valueOf(e, figure), 6)),
      { seed: 1, numRuns: 500 }
    );
  });

  it.each([[[]], [['B', 'D']], [['C', 'A', 'E']]])('keep their values in the frame %j', frame => {
    const property = fc.property(measures, e => {
      for (const quantity of formulaOf(e).quantities) {
        expect(worth(inFrame(frame, quantity))).toBeCloseTo(valueOf(quantity.expression, figure), 8);
      }
    });
    fc.assert(property, { seed: 2 });
  });

  it('find again the factors of a product that was multiplied out', () => {
    const factors = [x.minus(y), x.minus(y), y.times(z).plus(Formula.ONE), x.plus(z.times(2))];
    const rest = Formula.product(factors.slice(1));
    const expanded = rest.times(x).plus(z).minus(rest.times(y).plus(z));
    expect(expanded).toEqual(Formula.product(factors));
  });

  it('cancel a denominator that a sum brings back', () => {
    expect(x.over(x.plus(y)).plus(y.over(x.plus(y)))).toEqual(Formula.ONE);
  });

  it('refuse towers of powers, whose exponents would not stay exact', () => {
    for (const base of [scalar('x'), add(constant(1), subtract(scalar('x'), subtract(scalar('x'), constant(1))))]) {
      const tower = Array.from({ length: 12 }).reduce(e => power(e, 64), base);
      expect(() => formulaOf(tower)).toThrow(TooLarge);
    }
  });

  it('refuse to divide by what is zero for all points', () => {
    expect(() => formulaOf(divide(constant(1), measure('area', 'A', 'B', 'A')))).toThrow('division-by-zero');
  });
});
