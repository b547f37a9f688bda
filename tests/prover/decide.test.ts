import { describe, expect, it } from 'vitest';
import { holds, valueOf } from '../../src/figure/measure.js';
import { add, apply, constant, multiply, ONE, squareRoot, subtract, ZERO } from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { length } from '../../src/model/measures.js';
import { Interrupted } from '../../src/model/budget.js';
import { decide } from '../../src/prover/decide.js';
import { made, SIMSON, sketchOf } from '../support/sketches.js';

const on = (sketch, fact, options?) => decide(sketch, { facts: [fact] }, options);

describe('decide', () => {
  it('refutes a false claim with a figure and what it shows', () => {
    const { verdict, counterexample } = on(SIMSON, f.equalLengths(['P', 'Q'], ['Q', 'R']));
    expect(verdict).toBe('refuted');
    expect(holds(f.not(counterexample.fact), counterexample.figure)).toBe(true);
    expect(counterexample.values).toEqual([expect.stringMatching(/^PQ = \d/), expect.stringMatching(/^QR = \d/)]);
  });

  it('says when equal angles hold the other way round', () => {
    const isosceles = sketchOf('B C', made('onPerpendicularBisector', 'A', 'B C'));
    const { verdict, counterexample } = on(isosceles, f.equalAngles(f.angle(...'ABC'), f.angle(...'ACB')));
    expect([verdict, counterexample.hint]).toEqual(['refuted', 'It holds the other way round: ∡ABC = ∡BCA.']);
  });

  it('calls a claim partial when the other root breaks it, and gives both figures', () => {
    const sketch = sketchOf(
      'A B',
      made('onPerpendicular', 'C', 'B A B'),
      made('onLine', 'D', 'A B'),
      f.equalLengths(['A', 'D'], ['B', 'C']),
      made('onPerpendicular', 'E', 'A A B'),
      made('onCircle', 'E', 'A B')
    );
    const claim = f.perpendicular(['D', 'E'], ['C', 'A']);
    const { verdict, figure, counterexample, proof } = on(sketch, claim);
    expect(verdict).toBe('partial');
    expect([holds(claim, figure), holds(claim, counterexample.figure)]).toEqual([true, false]);
    expect(proof.conditions.every(condition => holds(condition, counterexample.figure))).toBe(false);
  });

  it.each(['1.41421356237', '1.4142135623730950488016887242'])('refutes that a diagonal is %s sides long', digits => {
    const square = sketchOf('A B', made('displacement', 'C', 'A A B', [ZERO, ONE]));
    const claim = factor => f.equation(length('B', 'C'), multiply(factor, length('A', 'B')));
    expect(on(square, claim(constant(digits))).verdict).toBe('refuted');
    expect(on(square, claim(squareRoot(constant(2)))).verdict).toBe('proved');
  });

  it("finds a failure that chance would miss, by crossing the proof's conditions", () => {
    const sketch = sketchOf('A B C', f.equation(length('A', 'B'), ONE));
    const slack = subtract(constant(30), length('A', 'C'));
    const { verdict, counterexample } = on(sketch, f.equation(apply('abs', slack), slack), { auxiliary: false });
    expect(verdict).toBe('partial');
    expect(valueOf(length('A', 'C'), counterexample.figure)).toBeGreaterThan(30);
  });

  it('lists the inequalities of a claim that chooses its figure among the conditions', () => {
    const sketch = sketchOf('', made('triangle', 'A B C'), made('midpoint', 'M', 'A B'));
    const facts = [f.equalLengths(['M', 'A'], ['M', 'B']), f.obtuse('A', 'C', 'B')];
    const { verdict, proof } = decide(sketch, { facts, choosesFigure: true });
    expect([verdict, proof.conditions]).toEqual(['partial', expect.arrayContaining([facts[1]])]);
    expect(decide(sketch, { facts }).verdict).toBe('open');
    expect(decide(sketch, { facts: [facts[0], f.between('A', 'M', 'B')], choosesFigure: true }).verdict).toBe('open');
  });

  it('proves a claim whose hypothesis is a double root', () => {
    const straight = sketchOf('A B C', f.equation(add(length('A', 'B'), length('B', 'C')), length('A', 'C')));
    expect(on(straight, f.collinear(...'ABC')).verdict).toBe('proved');
  });

  it('proves nothing from rules that only nearly agree', () => {
    const sketch = sketchOf(
      'A B',
      made('midpoint', 'M', 'A B'),
      f.lengthRatio(['A', 'M'], ['A', 'B'], constant('0.500000000002'))
    );
    expect(on(sketch, f.equalLengths(['A', 'M'], ['M', 'B'])).verdict).toBe('error');
  });

  it('does not call four points on a line concyclic', () => {
    const row = sketchOf('A B', made('onLine', 'C', 'A B'), made('onLine', 'D', 'A B'));
    expect(on(row, f.concyclic(...'ABCD')).verdict).toBe('refuted');
  });

  it('refuses a claim about a line through one point', () => {
    const twice = sketchOf('A B', made('midpoint', 'M', 'A B'), made('midpoint', 'N', 'B A'));
    expect(on(twice, f.perpendicular(['M', 'N'], ['A', 'B'])).message).toMatch(
      /no meaning: in every figure M and N coincide/
    );
  });

  it('leaves a true inequality open', () => {
    const sketch = sketchOf('A B', made('midpoint', 'M', 'A B'));
    expect(on(sketch, f.less(length('A', 'M'), length('A', 'B'))).verdict).toBe('open');
  });

  it('says what it tried when time runs out', () => {
    const { verdict, message } = on(SIMSON, f.collinear(...'PQR'), { timeout: 1e-9 });
    expect(verdict).toBe('open');
    expect(message).toMatch(/held in all \d+ figures.*deduction \(it ran out of time\)/);
  });

  it('stops when interrupted', () => {
    expect(() => decide(SIMSON, { facts: [f.collinear(...'PQR')] }, {}, { interrupted: () => true })).toThrow(
      Interrupted
    );
  });
});
