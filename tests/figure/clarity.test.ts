import { expect, it } from 'vitest';
import { ugliness } from '../../src/figure/choice/quality.js';
import { chooseFigure } from '../../src/figure/choose.js';
import { outlineOf } from '../../src/figure/scene/outline.js';
import { convexHull, isLeftTurn } from '../../src/plane/index.js';
import { made, SIMSON, sketchOf } from '../support/sketches.js';
import { compiled } from '../syntax/geoscript/support.js';

it.each([1, 2, 3, 4, 5])(
  'puts a point of a side between its ends, and the letters counter-clockwise (seed %i)',
  seed => {
    const sketch = sketchOf('', made('triangle', 'A B C'), made('onLine', 'D', 'B C'), made('onLine', 'E', 'A D'));
    const [A, B, C, D, E] = chooseFigure(sketch, { seed }).figure.points.values();
    expect([isLeftTurn(A, B, C), B.x < D.x && D.x < C.x]).toEqual([true, true]);
    expect(convexHull([A, B, C, E])).not.toContain(E);
  }
);

it('finds a better figure when it is thorough', () => {
  const sketch = sketchOf('', ...SIMSON.clauses, made('orthocentre', 'H', 'A B C'), made('midpoint', 'M', 'D H'));
  const cost = (seed, thorough) => ugliness(sketch, chooseFigure(sketch, { seed, thorough }).figure);
  const gains = [1, 2, 3].map(seed => cost(seed, false) - cost(seed, true));
  expect([Math.min(...gains) >= 0, Math.max(...gains) > 0]).toEqual([true, true]);
});

it.each([0, 1, 2, 3, 4])('draws cevians inside their triangle, and ends them at their points (seed %i)', seed => {
  const { sketch } = compiled(
    'let ABC = triangle(); let P = Point(); let D, E, F = intersection((AP, BP, CP), (BC, CA, AB));'
  ).scope;
  const [A, B, C, P] = chooseFigure(sketch, { seed }).figure.points.values();
  expect([isLeftTurn(A, B, P), isLeftTurn(B, C, P), isLeftTurn(C, A, P)]).toEqual([true, true, true]);
  const wholeLines = claim => outlineOf({ sketch, claim }).items.filter(({ shape }) => shape === 'line').length;
  expect([wholeLines(undefined), wholeLines([])]).toEqual([6, 0]);
});
