import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chooseFigure } from '../../src/figure/choose.js';
import { gapOf, holds, sizeOf, valueOf } from '../../src/figure/measure.js';
import { arranged } from '../../src/figure/plan.js';
import { branchesOf, nearbyFigure, sampleFigures } from '../../src/figure/sample.js';
import { add, constant, degrees, measure, multiply, power, scalar } from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { length } from '../../src/model/measures.js';
import { definingFacts } from '../../src/model/sketch.js';
import { distance } from '../../src/plane/point.js';
import { made, SIMSON, sketchOf } from '../support/sketches.js';

const lengthIs = (A, B, value) => f.equation(length(A, B), constant(value));
const angleIn = (figure, ...points) => (valueOf(measure('angle', ...points), figure) * 180) / Math.PI;

function figureOf(sketch, wishes?) {
  const { figure, diagnostic } = chooseFigure(sketch, wishes);
  expect(diagnostic).toBeUndefined();
  for (const fact of sketch.clauses.flatMap(definingFacts))
    expect(holds(fact, figure), JSON.stringify(fact)).toBe(true);
  return figure;
}

describe('chooseFigure', () => {
  it('gives the same figure every time, and another for another seed', () => {
    expect(figureOf({ ...SIMSON })).toEqual(figureOf({ ...SIMSON }));
    expect(figureOf(SIMSON, { seed: 1 })).not.toEqual(figureOf(SIMSON));
  });

  it('draws a general triangle on its base, and neither isosceles nor right', () => {
    const property = fc.property(fc.nat(1000), seed => {
      const figure = figureOf(sketchOf('', made('triangle', 'A B C')), { seed });
      const angles = ['BAC', 'ABC', 'BCA'].map(name => angleIn(figure, ...name)).sort((a, b) => a - b);
      expect(Math.min(angles[1] - angles[0], angles[2] - angles[1], 90 - angles[2])).toBeGreaterThan(6);
      const [A, B, C] = figure.points.values();
      expect(B.y).toBeCloseTo(C.y, 9);
      expect(A.y).toBeGreaterThan(B.y);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('takes the root that is not a point already there', () => {
    const sketch = sketchOf('O A P', made('onCircle', 'X', 'O A'), made('onLine', 'X', 'P A'));
    const samples = sampleFigures(sketch);
    for (let i = 0; i < 20; i++) expect(holds(f.distinct('X', 'A'), samples.next().value)).toBe(true);
  });

  it('finds an order of construction when the written one is none', () => {
    const sketch = sketchOf('A B C D O', ...[...'BCD'].map(P => f.equalLengths(['O', 'A'], ['O', P])));
    expect(arranged(sketch).points.at(-1).name).toBe('D');
    figureOf(sketch);
  });

  it('keeps the written order when another would only be met by coinciding points', () => {
    const sketch = sketchOf(
      'A B C E W',
      made('onInternalBisector', 'E', 'A B C'),
      made('onLine', 'W', 'B E'),
      made('onLine', 'W', 'A C'),
      f.lengthRatio(['A', 'W'], ['W', 'C'], constant(2))
    );
    expect(valueOf(length('A', 'B'), figureOf(sketch)) / valueOf(length('B', 'C'), figureOf(sketch))).toBeCloseTo(2, 8);
  });

  it('solves what cannot be constructed, to a residual of 1e-10', () => {
    const cubic = f.equation(power(length('A', 'C'), 3), multiply(length('A', 'B'), power(length('B', 'C'), 2)));
    const trisected = f.equation(
      measure('angle', 'B', 'A', 'C'),
      multiply(constant(3), measure('angle', 'A', 'C', 'B'))
    );
    const figure = figureOf(sketchOf('A B C', cubic, trisected));
    expect(Math.max(gapOf(cubic, figure), gapOf(trisected, figure))).toBeLessThan(1e-10);
  });

  it('keeps literal lengths and angles, at any scale', () => {
    for (const unit of [1e-3, 1, 1e4]) {
      const right = f.equation(measure('angle', 'A', 'B', 'C'), degrees(90));
      const figure = figureOf(sketchOf('A B C', lengthIs('A', 'B', 3 * unit), lengthIs('B', 'C', 4 * unit), right));
      expect(valueOf(length('A', 'C'), figure) / unit).toBeCloseTo(5, 8);
    }
  });

  it('draws a figure that is degenerate on purpose', () => {
    const sketch = sketchOf(
      '',
      made('triangle', 'A B C'),
      lengthIs('A', 'B', 1),
      lengthIs('B', 'C', 2),
      lengthIs('A', 'C', 3)
    );
    expect(holds(f.collinear('A', 'B', 'C'), figureOf(sketch))).toBe(true);
  });

  it('meets a narrow inequality with room to spare', () => {
    const wide = f.less(degrees(170), measure('angle', 'A', 'B', 'C'));
    expect(angleIn(figureOf(sketchOf('A B C', wide)), 'A', 'B', 'C')).toBeGreaterThan(171);
  });

  it('gives a constant its value', () => {
    const figure = figureOf(sketchOf('A', f.equation(power(scalar('r'), 2), constant(3))));
    expect(Math.abs(figure.scalars.get('r'))).toBeCloseTo(Math.sqrt(3), 12);
  });

  it("starts from the author's positions, and puts constructed points right", () => {
    const sketch = sketchOf('A B', made('midpoint', 'M', 'A B'));
    const at = [
      [100, 20],
      [300, 41],
      [200, 30]
    ];
    const figure = figureOf({ ...sketch, points: sketch.points.map((point, i) => ({ ...point, at: at[i] })) });
    expect([...figure.points.values()]).toEqual([
      { x: 100, y: 20 },
      { x: 300, y: 41 },
      { x: 200, y: 30.5 }
    ]);
  });

  it('names a smallest set of rules that conflict', () => {
    const sketch = sketchOf(
      'A B C D',
      f.equalLengths(['A', 'B'], ['A', 'C']),
      f.perpendicular(['A', 'D'], ['B', 'D']),
      f.lengthRatio(['A', 'B'], ['A', 'C'], constant(2)),
      made('midpoint', 'M', 'B C')
    );
    const { diagnostic, clauses } = chooseFigure(sketch);
    expect(clauses).toEqual([0, 2]);
    expect(diagnostic.message).toBe('No figure was found that meets these rules together: AB = AC; AB / AC = 2.');
  });

  it('does not meet rules by letting points fall together', () => {
    const flat = sketchOf('A B C', f.collinear('A', 'B', 'C'), f.perpendicular(['A', 'B'], ['A', 'C']));
    expect(chooseFigure(flat).clauses).toEqual([0, 1]);
    const longer = f.equation(length('A', 'M'), add(length('A', 'B'), constant(1)));
    expect(chooseFigure(sketchOf('A B', made('midpoint', 'M', 'A B'), longer)).clauses).toEqual([0, 1]);
  });

  it('says why a construction is impossible', () => {
    const sketch = sketchOf(
      'O A',
      made('reflectionInPoint', 'B', 'O A'),
      made('onPerpendicular', 'X', 'B O A'),
      made('onCircle', 'X', 'O A')
    );
    expect(chooseFigure(sketch).diagnostic.message).toMatch(
      /^X cannot be constructed: the line does not reach the circle/
    );
  });

  it('treats __proto__ as any other name', () => {
    expect(
      figureOf(sketchOf('__proto__ constructor', made('midpoint', 'M', '__proto__ constructor'))).points.size
    ).toBe(3);
  });
});

describe('other figures of a sketch', () => {
  const lens = sketchOf('A B', made('onCircle', 'X', 'A B'), made('onCircle', 'X', 'B A'));

  it('lists both roots over the same free points', () => {
    const [first, second, ...more] = branchesOf(lens, figureOf(lens));
    expect(more).toEqual([]);
    expect(second.points.get('A')).toEqual(first.points.get('A'));
    expect(distance(first.points.get('X'), second.points.get('X'))).toBeCloseTo(
      Math.sqrt(3) * valueOf(length('A', 'B'), first)
    );
  });

  it('keeps the root in a nearby figure', () => {
    const figure = figureOf(lens);
    for (let seed = 0; seed < 10; seed++) {
      const moved = distance(nearbyFigure(lens, figure, seed).points.get('X'), figure.points.get('X'));
      expect(moved).toBeGreaterThan(0);
      expect(moved).toBeLessThan(0.05 * sizeOf(figure));
    }
  });
});
