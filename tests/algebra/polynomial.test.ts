import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Polynomial } from '../../src/algebra/polynomial.js';
import { TooLarge } from '../../src/algebra/too-large.js';

const [x, y] = [0, 1].map(Polynomial.variable);
const term = fc
  .tuple(fc.integer({ min: -9, max: 9 }), fc.array(fc.nat(8), { maxLength: 4 }))
  .map(([c, variables]) => variables.map(Polynomial.variable).reduce((p, q) => p.multiply(q), Polynomial.constant(c)));
const polynomial = fc.array(term, { maxLength: 6 }).map(terms => terms.reduce((p, q) => p.add(q), Polynomial.ZERO));
const forPairs = (holds: (p: Polynomial, q: Polynomial) => void) =>
  fc.assert(fc.property(polynomial, polynomial, holds), { seed: 1 });

const valueOf = (p: Polynomial) =>
  p.terms.reduce(
    (total, { coefficient, exponents }) =>
      total + exponents.reduce((value, n, i) => value * BigInt(7 * i * i - 11) ** BigInt(n), coefficient),
    0n
  );

describe('Polynomial', () => {
  test('arithmetic agrees with arithmetic on values', () =>
    forPairs((p, q) => {
      expect(valueOf(p.multiply(q))).toBe(valueOf(p) * valueOf(q));
      expect(valueOf(p.subtract(q))).toBe(valueOf(p) - valueOf(q));
      expect(p.add(q).subtract(q).equals(p)).toBe(true);
    }));

  test('divide undoes multiply, and refuses a remainder', () =>
    forPairs((p, q) => {
      fc.pre(!q.isConstant);
      expect(p.multiply(q).divide(q)?.equals(p)).toBe(true);
      expect(p.multiply(q).add(Polynomial.ONE).divide(q)).toBeUndefined();
    }));

  test('squareRoot undoes a square, and refuses what is none', () =>
    forPairs(p => {
      fc.pre(!p.isConstant);
      const root = p.power(2).squareRoot();
      expect(root?.equals(p) || root?.equals(p.negate())).toBe(true);
      expect(p.power(2).add(Polynomial.ONE).squareRoot()).toBeUndefined();
    }));

  test('coefficientsIn splits by powers', () =>
    forPairs(p => {
      const rebuilt = p.coefficientsIn(1).reduceRight((high, c) => high.multiply(y).add(c), Polynomial.ZERO);
      expect(rebuilt.equals(p)).toBe(true);
    }));

  test('the primitive part leads with a positive coefficient', () => {
    const p = x.scale(4n).subtract(y.scale(6n));
    expect(p.content).toBe(-2n);
    expect(p.primitive().equals(y.scale(3n).subtract(x.scale(2n)))).toBe(true);
  });

  test('an exponent never spills into the next variable', () => {
    expect(x.power(1023).terms).toEqual([{ coefficient: 1n, exponents: [1023] }]);
    expect(() => x.power(1024)).toThrow(TooLarge);
  });
});
