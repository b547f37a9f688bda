import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DoubleIntervals } from '../../src/algebra/interval/doubles.js';
import { integerRoot } from '../../src/algebra/interval/integers.js';
import { endsOf, LongIntervals } from '../../src/algebra/interval/long.js';
import { rational } from '../../src/algebra/rational.js';
import * as e from '../../src/model/expression.js';
import { interpret } from '../../src/model/interpret.js';
import { certainSign, encloseConstant } from '../../src/precise/enclosure.js';

const Long = Decimal.clone({ precision: 75 });
const decimal = ({ s, n, d }) => new Long(String(s * n)).div(String(d));

/** An independent library is the oracle. */
const decimals = {
  number: decimal,
  pi: () => Long.acos(-1),
  add: (a, b) => a.add(b),
  subtract: (a, b) => a.sub(b),
  multiply: (a, b) => a.mul(b),
  divide: (a, b) => a.div(b),
  unary: (op, a) => (op === 'negate' ? a.neg() : a[op]()),
  power: (a, exponent) => a.pow(decimal(exponent))
};

const fraction = fc
  .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: 1, max: 500 }))
  .map(([n, d]) => e.constant(n, d));

const { constant: constants } = fc.letrec(tie => ({
  constant: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    fraction,
    fc.constant(e.PI),
    fc.record({ kind: fc.constant('unary'), op: fc.constantFrom(...e.UNARY), of: tie('constant') }),
    fc.record({
      kind: fc.constant('binary'),
      op: fc.constantFrom(...e.BINARY),
      left: tie('constant'),
      right: tie('constant')
    }),
    fc.record({
      kind: fc.constant('power'),
      of: tie('constant'),
      exponent: fc.constantFrom('2', '3', '-1', '1/2', '-3/2', '2/7')
    })
  )
}));

const exactDouble = value => decimal(endsOf(new LongIntervals(64, 'strict').exactly(value))[0]);

describe.each([
  ['doubles', new DoubleIntervals('strict'), ({ low, high }) => [low, high].map(exactDouble), 1e-11],
  ['64 bits', new LongIntervals(64, 'strict'), interval => endsOf(interval).map(decimal), 1e-15],
  ['160 bits', new LongIntervals(160, 'strict'), interval => endsOf(interval).map(decimal), 1e-43]
])('intervals of %s', (_, arithmetic, ends, usualWidth) => {
  const contains = (interval, value) => {
    const [low, high] = ends(interval);
    const slack = value.abs().add(1).mul('1e-62');
    return low.lte(value.add(slack)) && high.gte(value.sub(slack));
  };

  it('contain the value of any constant, and are usually narrow', () => {
    let narrow = 0;
    const property = fc.property(constants, constant => {
      const interval = encloseConstant(constant, arithmetic);
      if (!arithmetic.isDefined(interval)) return;
      const value = interpret(constant, decimals);
      expect(contains(interval, value)).toBe(true);
      const [low, high] = ends(interval);
      if (high.sub(low).lte(value.abs().add(1).mul(usualWidth))) narrow++;
    });
    fc.assert(property, { seed: 5, numRuns: 400 });
    expect(narrow).toBeGreaterThan(280);
  });

  it('contain the result for any numbers of wide operands', () => {
    const eighths = fc.integer({ min: -40, max: 40 }).map(n => n / 8);
    const operand = fc.tuple(eighths, fc.integer({ min: -4, max: 1 }), fc.constantFrom(-1, -0.5, 0, 0.25, 1));
    const operations = fc.constantFrom(...e.BINARY, ...e.UNARY, 'atan2');
    const property = fc.property(operations, operand, operand, (op, ...operands) => {
      const wide = operands.map(([at, radius]) =>
        arithmetic.add(arithmetic.exactly(at), arithmetic.aroundZero(radius))
      );
      const [a, b] = operands.map(([at, radius, part]) => new Long(at + part * 2 ** radius));
      const interval = arithmetic[op](...wide);
      if (!arithmetic.isDefined(interval)) return;
      const value = op === 'atan2' ? Long.atan2(a, b) : (decimals[op]?.(a, b) ?? decimals.unary(op, a));
      expect(contains(interval, value)).toBe(true);
    });
    fc.assert(property, { seed: 6, numRuns: 600 });
  });

  it('give no value across a pole, the edge of a domain, or the jump of an angle', () => {
    const [small, minusOne] = [arithmetic.aroundZero(-40), arithmetic.exactly(-1)];
    const results = [
      arithmetic.divide(minusOne, small),
      arithmetic.power(small, rational(1, 2)),
      arithmetic.acos(arithmetic.add(minusOne, small)),
      arithmetic.atan2(small, minusOne),
      arithmetic.atan2(small, small),
      arithmetic.multiply(arithmetic.exactly(0), arithmetic.undefinedValue),
      arithmetic.sin(arithmetic.undefinedValue)
    ];
    expect(results.map(result => arithmetic.isDefined(result))).not.toContain(true);
  });
});

it('rounds the root of an integer down', () => {
  const property = fc.property(fc.bigInt(0n, 2n ** 3000n), fc.integer({ min: 2, max: 64 }), (n, degree) => {
    const [root, k] = [integerRoot(n, degree), BigInt(degree)];
    expect(root ** k <= n && n < (root + 1n) ** k).toBe(true);
  });
  fc.assert(property, { seed: 7 });
});

describe('certainSign', () => {
  const [two, sine] = [e.constant(2), e.apply('sin', e.degrees(1))];

  it('sees differences that doubles cannot', () => {
    expect(certainSign(e.subtract(e.add(e.ONE, e.power(sine, 64)), e.ONE))).toBe(1);
    expect(certainSign(e.subtract(e.constant('3.14159265358979323846264338327950'), e.PI))).toBe(-1);
    expect(certainSign(e.subtract(e.constant('3.14159265358979323846264338327951'), e.PI))).toBe(1);
  });

  it('says zero only when it is sure', () => {
    expect(certainSign(e.subtract(e.squareRoot(e.constant(4)), two))).toBe(0);
    expect(certainSign(e.subtract(e.multiply(e.squareRoot(two), e.squareRoot(two)), two))).toBeUndefined();
  });

  it('says nothing of what has no value, is not constant, or is a tower of powers', () => {
    const tower = Array.from({ length: 9 }).reduce(of => e.power(of, 64), e.PI);
    const hopeless = [e.squareRoot(e.constant(-1)), e.apply('tan', e.degrees(90)), e.scalar('t'), tower];
    expect(hopeless.map(constant => certainSign(constant))).toEqual(hopeless.map(() => undefined));
  });
});
