import { describe, expect, it } from 'vitest';
import { inferenceOfChase } from '../../../src/checker/deduce/chase.js';
import { add, constant, degrees, measure, multiply, scalar } from '../../../src/model/expression.js';
import * as f from '../../../src/model/fact.js';
import { factKey } from '../../../src/model/symmetry.js';
import { hunt } from './grid.js';

const chase = (system, fact, ...terms) => inferenceOfChase({ chase: system, fact, terms });
const conditions = ({ provided }) => [...new Set(provided.map(factKey))].sort();
const length = ends => measure('length', ...ends);

describe('a chase of angles', () => {
  it('needs the line that it passes through to be a line, and nothing else', () => {
    const step = chase(
      'angles',
      f.parallel('AB', 'EF'),
      ['1', f.perpendicular('AB', 'CD')],
      ['1', f.perpendicular('CD', 'EF')]
    );
    expect(conditions(step)).toEqual([factKey(f.distinct('C', 'D'))]);
  });

  it('does not take a right angle for a straight one', () => {
    expect(() => chase('angles', f.parallel('AB', 'CD'), ['1', f.perpendicular('AB', 'CD')])).toThrow('wrong-sum');
  });

  it.each([2, 3, 4])('lists the other values when it divides by %i', parts => {
    const lines = [...'ABCD'];
    const step = chase('angles', f.parallel('AB', 'CD'), [`1/${parts}`, f.angleSum([[parts, lines]], degrees(0))]);
    expect(step.provided).toHaveLength(parts - 1);
    expect(hunt(step, 30_000).counterexample).toBeUndefined();
    for (const dropped of step.provided) {
      const provided = step.provided.filter(condition => condition !== dropped);
      expect(hunt({ ...step, provided }, 100_000).counterexample).toBeDefined();
    }
  });

  it('refuses to divide into more parts than it could list', () => {
    const whole = f.angleSum([[1000, [...'ABCD']]], degrees(0));
    expect(() => chase('angles', f.parallel('AB', 'CD'), ['1/1000', whole])).toThrow('too-large');
  });
});

describe('a chase of ratios', () => {
  const ratio = (a, b, value) => f.lengthRatio(a, b, value);

  it('multiplies numbers exactly', () => {
    const terms = [
      ['1', ratio('AB', 'CD', constant(2, 3))],
      ['1', ratio('CD', 'EF', constant(9))]
    ];
    expect(chase('ratios', ratio('AB', 'EF', constant(6)), ...terms).conclude).toHaveLength(1);
    expect(() => chase('ratios', ratio('AB', 'EF', constant('6.0000000001')), ...terms)).toThrow('wrong-sum');
  });

  it('needs a symbol to be positive', () => {
    const step = chase('ratios', f.equation(length('AB'), multiply(scalar('k'), length('CD'))), [
      '1',
      ratio('AB', 'CD', scalar('k'))
    ]);
    expect(conditions(step)).toContain(factKey(f.less(constant(0), scalar('k'))));
  });

  it('cannot conclude that a length is negative', () => {
    const negative = f.equation(length('AB'), multiply(constant(-1), length('CD')));
    expect(() => chase('ratios', negative, ['1', f.equalLengths('AB', 'CD')])).toThrow('not-linear');
  });
});

describe('a chase of lengths or squares', () => {
  it("proves Pythagoras's theorem with no condition", () => {
    const squared = ends => measure('squaredLength', ...ends);
    const step = chase('squares', f.equation(squared('AB'), add(squared('CA'), squared('CB'))), [
      '1',
      f.perpendicular('CB', 'CA')
    ]);
    expect(step.provided).toEqual([]);
  });

  it('does not square an equation with a negative side', () => {
    const [positive, negative] = [3, -3].map(value => f.equation(length('AB'), constant(value)));
    expect(() => chase('squares', negative, ['1', positive])).toThrow('not-linear');
  });

  it('takes no denied fact', () => {
    const equal = f.equalLengths('AB', 'CD');
    expect(() => chase('lengths', equal, ['1', f.not(equal)])).toThrow('not-linear');
  });
});
