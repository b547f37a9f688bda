import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { eliminate } from '../../src/algebra/elimination.js';
import { Polynomial } from '../../src/algebra/polynomial.js';
import { rational } from '../../src/algebra/rational.js';
import { Evaluation, PrimeTooSmall } from '../../src/algebra/tower/evaluation.js';
import { Expansion } from '../../src/algebra/tower/expansion.js';
import { minus, raise } from '../../src/algebra/tower/field.js';
import { Fractions } from '../../src/algebra/tower/fractions.js';

const free = () => undefined;

describe.each([
  ['expansion', () => new Fractions(new Expansion(free))],
  ['evaluation', () => new Fractions(new Evaluation('subject', 256, free))]
])('fractions by %s', (_, make) => {
  const squareRoot = (field, of) => field.root([field.negate(of), field.zero]);

  it('obey the laws of a field, roots and all', () => {
    const moves = fc.array(fc.tuple(fc.constantFrom('add', 'multiply', 'divide'), fc.nat(), fc.nat()), {
      maxLength: 4
    });
    const property = fc.property(moves, chosen => {
      const field = make();
      const [u, v] = [field.parameter(), field.parameter()];
      const values = [field.number(rational(2, 3)), u, squareRoot(field, field.divide(u, v)), v];
      for (const [op, i, j] of chosen) values.push(field[op](values[i % values.length], values[j % values.length]));
      const [a, b, c] = values.slice(-3);
      const whole = field.divide(field.add(a, b), c);
      const [inParts] = field.simplify([field.add(field.divide(a, c), field.divide(b, c))]);
      expect(field.isZero(minus(field, whole, inParts))).toBe(true);
      expect(field.isZero(minus(field, whole, field.divide(a, c)))).toBe(false);
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  it('give a root its equation, though that has fractions', () => {
    const field = make();
    const [p, q] = [1, 2].map(() => field.divide(field.parameter(), field.parameter()));
    const x = field.root([q, p, field.zero]);
    expect(field.isZero(field.add(raise(field, x, 3), field.add(field.multiply(p, x), q)))).toBe(true);
  });

  it('keep both components of a reducible equation until one is excluded', () => {
    const field = make();
    const u = field.parameter();
    const size = squareRoot(field, field.multiply(u, u));
    expect(field.vanishes(minus(field, size, u))).toBe(false);
    field.exclude(field.add(size, u));
    expect(field.isZero(minus(field, size, u))).toBe(true);
    expect(field.vanishes(size)).toBe(false);
  });

  it('see a double root only when asked whether it vanishes', () => {
    const field = make();
    const root = squareRoot(field, field.zero);
    expect([field.isZero(root), field.vanishes(root)]).toEqual([false, true]);
  });
});

describe('an evaluation', () => {
  it('draws its point from its subject', () => {
    const [first, again, other] = ['a', 'a', 'b'].map(subject => new Evaluation(subject, 256, free).parameter().value);
    expect(first).toBe(again);
    expect(first).not.toBe(other);
  });

  it('gives no answer for a degree that its prime is too small for', () => {
    const isPowerZero = bits => {
      const ring = new Evaluation('subject', bits, free);
      let power = ring.parameter();
      for (let i = 0; i < 160; i++) power = ring.multiply(power, power);
      return ring.isZero(power);
    };
    expect(() => isPowerZero(256)).toThrow(PrimeTooSmall);
    expect(isPowerZero(512)).toBe(false);
  });
});

describe('eliminate', () => {
  it('gives the resultant of a line and a circle, with its multiplier', () => {
    const [a, b, x] = [0, 1, 2].map(Polynomial.variable);
    const [line, circle] = [a.multiply(x).add(b), x.power(2).subtract(Polynomial.ONE)];
    const { polynomial, times } = eliminate(
      { polynomial: line, times: Polynomial.ONE },
      { polynomial: circle, times: Polynomial.ZERO },
      2,
      free
    );
    expect(polynomial.equals(b.power(2).subtract(a.power(2)))).toBe(true);
    expect(times.multiply(line).subtract(polynomial).divide(circle)).toBeDefined();
  });
});
