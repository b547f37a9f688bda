import { describe, expect, it } from 'vitest';
import { holds } from '../../src/figure/measure.js';
import { constant, scalar, ZERO } from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { definingFacts } from '../../src/model/sketch.js';
import { degenerateFigure } from '../../src/conditions/failing-figure.js';
import { isAboutToFail, marginOf } from '../../src/conditions/margin.js';
import { anyFigure, made, SIMSON, sketchOf } from '../support/sketches.js';

const CROSSING = sketchOf('A B C D', made('intersection', 'X', 'A B C D'));
const INCENTRE = sketchOf('', made('triangle', 'A B C'), made('incentre', 'I', 'A B C'));
const SHIFTED = sketchOf('A B', made('displacement', 'X', 'A A B', [scalar('r'), ZERO]));

describe('a degenerate figure', () => {
  it.each([
    ['three points fall on a line', SIMSON, f.noncollinear('A', 'B', 'C')],
    ['a point on a circle reaches a vertex', SIMSON, f.distinct('D', 'A')],
    ['a constructed point reaches a vertex', SIMSON, f.distinct('P', 'B')],
    ['two lines become parallel', CROSSING, f.not(f.parallel(['A', 'B'], ['C', 'D']))],
    ['a triangle with an incentre goes flat', INCENTRE, f.noncollinear('A', 'B', 'C')],
    ['a parameter takes a value', SHIFTED, f.not(f.equation(scalar('r'), constant(-1)))],
    ['a parameter brings two points together', SHIFTED, f.distinct('X', 'B')],
    [
      'an angle stops being acute',
      CROSSING,
      [f.acute, f.obtuse].map(is => is('A', 'B', 'C')).find(fact => holds(fact, anyFigure(CROSSING)))
    ]
  ])('is found where %s, with the hypotheses kept', (_, sketch, condition) => {
    const figure = degenerateFigure(sketch, anyFigure(sketch), condition);
    expect(f.pointsOf(condition).every(P => figure.points.has(P))).toBe(true);
    expect(holds(condition, figure)).toBe(false);
    const meaningful = sketch.clauses
      .flatMap(definingFacts)
      .filter(fact => fact.is !== 'inside' && fact.points.every(P => figure.points.has(P)));
    expect(meaningful.filter(fact => !holds(fact, figure))).toEqual([]);
  });

  it('leaves out the point where the parallels no longer meet', () => {
    const figure = degenerateFigure(CROSSING, anyFigure(CROSSING), f.not(f.parallel(['A', 'B'], ['C', 'D'])));
    expect([...figure.points.keys()]).toEqual([...'ABCD']);
  });

  it('does not exist for a condition that cannot fail', () => {
    const sketch = sketchOf('A B', f.equation(scalar('r'), constant(2)));
    expect(degenerateFigure(sketch, anyFigure(sketch), f.not(f.equation(scalar('r'), ZERO)))).toBeUndefined();
  });
});

describe('the margin of a condition', () => {
  const figure = (scale, ...points) => ({
    points: new Map(points.map(([x, y], i) => ['ABCDE'[i], { x: scale * x, y: scale * y }])),
    scalars: new Map()
  });
  const proper = f.noncollinear('A', 'B', 'C');
  const triangle = (height, scale = 1) => figure(scale, [0, 0], [4, 0], [1, height]);

  it('falls from 1 to 0 as a triangle goes flat, at any scale', () => {
    const margins = [3, 0.3, 0.03, 0].map(height => marginOf(proper, triangle(height)));
    expect([margins[0], margins[3]]).toEqual([1, 0]);
    expect(margins[1]).toBeGreaterThan(5 * margins[2]);
    expect(marginOf(proper, triangle(0.3, 1000))).toBeCloseTo(margins[1]);
    expect([0.3, 0.03].map(height => isAboutToFail(proper, triangle(height)))).toEqual([false, true]);
  });

  it('is 0 for a broken inequality and for a point that does not exist', () => {
    expect(marginOf(f.counterclockwise('A', 'B', 'C'), triangle(-3))).toBe(0);
    expect(marginOf(proper, triangle(NaN))).toBe(0);
  });

  it('does not shrink because another point runs off', () => {
    expect(marginOf(proper, figure(1, [0, 0], [4, 0], [1, 3], [3, 3], [5000, 0]))).toBe(1);
  });
});
