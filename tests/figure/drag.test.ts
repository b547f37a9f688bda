import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Motion } from '../../src/figure/drag.js';
import { holds, sizeOf } from '../../src/figure/measure.js';
import { chooseFigure } from '../../src/figure/choose.js';
import { constant, measure, multiply, scalar, ZERO } from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { definingFacts } from '../../src/model/sketch.js';
import { distance, plus, point, scaled } from '../../src/plane/point.js';
import { made, SIMSON, sketchOf } from '../support/sketches.js';

function motionAt(sketch, positions) {
  const points = sketch.points.map(p => ({ ...p, at: positions[p.name] }));
  const placed = { ...sketch, points };
  return new Motion(placed, chooseFigure(placed).figure);
}

const trisected = f.equation(measure('angle', 'B', 'A', 'C'), multiply(constant(3), measure('angle', 'A', 'C', 'B')));

describe('Motion', () => {
  it.each([
    ['a constructive figure', SIMSON],
    ['a solved figure', sketchOf('A B C', trisected, made('midpoint', 'M', 'A C'))]
  ])('keeps every constraint of %s, and moves without jumps', (_, sketch) => {
    const move = fc.tuple(
      fc.constantFrom('A', 'B', 'C'),
      fc.integer({ min: -9, max: 9 }),
      fc.integer({ min: -9, max: 9 })
    );
    const property = fc.property(fc.array(move, { maxLength: 12 }), moves => {
      const motion = new Motion(sketch, chooseFigure(sketch).figure);
      const size = sizeOf(motion.figure);
      for (const [name, dx, dy] of moves) {
        const before = motion.figure;
        const after = motion.drag(name, plus(before.points.get(name), scaled(point(dx, dy), size / 1000)));
        for (const fact of sketch.clauses.flatMap(definingFacts)) expect(holds(fact, after)).toBe(true);
        for (const [P, p] of after.points) expect(distance(p, before.points.get(P))).toBeLessThan(size / 10);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 15 });
  });

  it('tells free, sliding and fixed points apart', () => {
    const motion = new Motion(SIMSON, chooseFigure(SIMSON).figure);
    expect([...'ADP'].map(name => motion.freedomOf(name))).toEqual([2, 1, 0]);
    expect(motion.curveOf('D').kind).toBe('circle');
  });

  it('carries a point along with its line', () => {
    const motion = motionAt(sketchOf('A B', made('onLine', 'X', 'A B')), { A: [0, 0], B: [4, 0], X: [1, 0] });
    expect(distance(motion.drag('B', point(0, 8)).points.get('X'), point(0, 2))).toBeLessThan(1e-9);
  });

  it('loses a point whose curves part, with what hangs on it, and gets the same root back', () => {
    const sketch = sketchOf(
      'O A P Q',
      made('onCircle', 'X', 'O A'),
      made('onLine', 'X', 'P Q'),
      made('midpoint', 'M', 'X O')
    );
    const motion = motionAt(sketch, { O: [0, 0], A: [0, 5], P: [-9, 3], Q: [9, 3], X: [-4, 3], M: [-2, 1] });
    const apart = motion.drag('A', point(0, 1)).points;
    expect([apart.get('X').x, apart.get('M').x]).toEqual([NaN, NaN]);
    expect(distance(motion.drag('A', point(0, 5)).points.get('X'), point(-4, 3))).toBeLessThan(1e-9);
  });

  it('stops at an inequality', () => {
    const sketch = sketchOf('A B', made('onLine', 'X', 'A B'), f.between('A', 'X', 'B'));
    const { x } = motionAt(sketch, { A: [0, 0], B: [4, 0], X: [1, 0] })
      .drag('X', point(6, 1))
      .points.get('X');
    expect(x).toBeGreaterThan(3.7);
    expect(x).toBeLessThan(4);
  });

  it('follows a slider', () => {
    const sketch = sketchOf('A B', made('displacement', 'X', 'A A B', [scalar('t'), ZERO]));
    const withSlider = { ...sketch, scalars: [{ name: 't', slider: { min: 0, max: 1, value: 0.5 } }] };
    const motion = motionAt(withSlider, { A: [0, 0], B: [4, 0] });
    expect(motion.figure.points.get('X').x).toBe(2);
    expect(motion.setScalar('t', 0.25).points.get('X').x).toBe(1);
  });
});
