import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chooseFigure } from '../../../src/figure/choose.js';
import { Motion } from '../../../src/figure/drag.js';
import { Composer, sceneOf } from '../../../src/figure/scene/compose.js';
import { describe as inWords } from '../../../src/figure/scene/description.js';
import { extentOf } from '../../../src/figure/scene/lettering.js';
import { slid, traceLocus } from '../../../src/figure/scene/locus.js';
import { fitted, sightOf } from '../../../src/figure/scene/viewport.js';
import { drawn } from '../../../src/model/drawing.js';
import { degrees } from '../../../src/model/expression.js';
import * as fact from '../../../src/model/fact.js';
import { restoreFigure } from '../../../src/model/figure.js';
import { labelText } from '../../../src/model/names.js';
import { extended } from '../../../src/model/sketch.js';
import * as plane from '../../../src/plane/index.js';
import { ACUTE, figureAt, placed, SECANT, simsonPayload, SLIDING } from '../../support/drawings.js';
import { made, SIMSON, sketchOf } from '../../support/sketches.js';

const TRIANGLE = made('triangle', 'A B C');
const figureOf = (sketch, positions = ACUTE) => chooseFigure(placed(sketch, positions)).figure;
const drawing = (sketch, more = {}, positions = ACUTE) =>
  sceneOf({ sketch, ...more }, figureOf(extended(sketch, more.auxiliary ?? []), positions));
const lengthOf = ({ points }) => plane.distance(points[0], points.at(-1));
const kinds = (scene, kind) => scene.shapes.filter(shape => shape.kind === kind);
const ticks = scene => kinds(scene, 'polyline').filter(shape => shape.points.length === 2 && lengthOf(shape) < 10);
const labels = scene => scene.texts.map(({ label }) => labelText(label));

/** The strokes of one tone from point to point, as "AB". */
function strokes(scene, tone) {
  const nameAt = p => scene.dots.find(({ at }) => plane.distance(at, p) < 0.01)?.name ?? '?';
  return kinds(scene, 'polyline')
    .filter(shape => shape.pen.tone === tone && shape.points.length === 2 && lengthOf(shape) > 10)
    .map(({ points }) => points.map(nameAt).sort().join(''))
    .sort();
}

function boxOf({ label, at, size }) {
  const { width, ascent, descent } = extentOf(label);
  return {
    x: at.x - (size * width) / 2,
    y: at.y - size * ascent,
    width: size * width,
    height: size * (ascent + descent)
  };
}

function stageFor(subject, figure) {
  const composer = new Composer(subject);
  const viewport = fitted(plane.grown(sightOf(composer.outline, figure), 0.5), { width: 600, height: 520 });
  return (current = figure, emphasis?) => composer.compose(current, viewport, emphasis);
}

describe('what is drawn', () => {
  it('draws each stretch of a line once, and produces a side to a point beyond it', () => {
    const sketch = sketchOf(
      '',
      TRIANGLE,
      made('onLine', 'D', 'B C'),
      made('onLine', 'E', 'B C'),
      made('onLine', 'F', 'D E')
    );
    const scene = drawing(sketch, {}, { ...ACUTE, D: [2, 0], E: [7, 0], F: [8, 0] });
    expect([strokes(scene, 'main'), strokes(scene, 'given')]).toEqual([['AB', 'AC', 'BC'], ['CF']]);
  });

  it('reads three equal distances as one circle, and two as an isosceles triangle', () => {
    const circle = drawing(
      sketchOf('', TRIANGLE, made('circumcentre', 'O', 'A B C'), made('onCircumcircle', 'D', 'A B C'))
    );
    expect([kinds(circle, 'circle').length, strokes(circle, 'given'), ticks(circle).length]).toEqual([1, [], 0]);
    const apex = drawing(sketchOf('B C', made('onPerpendicularBisector', 'A', 'B C')));
    expect([kinds(apex, 'circle').length, strokes(apex, 'given'), ticks(apex).length]).toEqual([0, ['AB', 'AC'], 2]);
  });

  it('gives each class of equal lengths its own number of ticks', () => {
    expect(
      ticks(drawing(sketchOf('', TRIANGLE, made('midpoint', 'M', 'A B'), made('midpoint', 'N', 'A C'))))
    ).toHaveLength(6);
  });

  it('marks a claim only where it is true', () => {
    const claim = [
      fact.equalLengths(['A', 'B'], ['A', 'C']),
      fact.equalAngles(fact.angle('C', 'B', 'A'), fact.angle('A', 'C', 'B'))
    ];
    const marks = A => {
      const scene = drawing(sketchOf('', TRIANGLE), { claim }, { ...ACUTE, A });
      return [ticks(scene).length, kinds(scene, 'arc').length];
    };
    expect([marks([2.5, 4]), marks([2, 4])]).toEqual([
      [2, 2],
      [0, 0]
    ]);
  });

  it('marks a right angle once, inside the drawn lines', () => {
    const scene = drawing(
      sketchOf('', TRIANGLE, made('foot', 'H', 'A B C'), fact.perpendicular(['H', 'B'], ['A', 'H']))
    );
    const squares = kinds(scene, 'polyline').filter(({ points }) => points.length === 3);
    expect(squares).toHaveLength(1);
    expect(squares[0].points[1].y).toBeLessThan(scene.dots.find(({ name }) => name === 'H').at.y);
  });

  it('marks equal angles with arcs that are equal, not supplementary', () => {
    for (const bisector of ['onInternalBisector', 'onExternalBisector']) {
      const arcs = kinds(
        drawing(sketchOf('', TRIANGLE, made(bisector, 'X', 'A B C')), {}, { ...ACUTE, X: [-2, 3] }),
        'arc'
      );
      expect(arcs).toHaveLength(2);
      expect(Math.abs(arcs[0].sweep)).toBeCloseTo(Math.abs(arcs[1].sweep), 9);
    }
  });

  it('writes the size of a given angle', () => {
    const sketch = sketchOf('B C A', fact.angleValue(fact.angle('C', 'B', 'A'), degrees(30)));
    expect(labels(drawing(sketch))).toContain('30°');
    expect(labels(drawing(sketch, {}, { ...ACUTE, A: [-3, -2] }))).toContain('150°');
  });

  it('puts arrows that point one way on parallels', () => {
    const scene = drawing(sketchOf('', TRIANGLE, made('onParallel', 'D', 'A B C')), {}, { ...ACUTE, D: [-3, 4] });
    const arrows = kinds(scene, 'polyline').filter(({ points }) => points.length === 3);
    expect(new Set(arrows.map(({ points }) => Math.sign(points[1].x - points[0].x))).size).toBe(1);
    expect(arrows).toHaveLength(2);
  });

  it('draws the claim heavier, and auxiliary lines dashed where no side already is', () => {
    const auxiliary = [made('foot', 'H', 'A B C')];
    const scene = drawing(sketchOf('', TRIANGLE), { claim: [fact.equalLengths(['A', 'B'], ['A', 'C'])], auxiliary });
    const pen = tone =>
      scene.shapes.find(shape => shape.pen.tone === tone && shape.pen.width && lengthOf(shape) > 20).pen;
    expect(['claim', 'main', 'auxiliary'].map(tone => strokes(scene, tone))).toEqual([['AB', 'AC'], ['BC'], ['AH']]);
    expect(pen('claim').width).toBeGreaterThan(pen('main').width);
    expect(pen('auxiliary').dash).toBe('dashed');
  });

  it('draws nothing for an undrawn clause or to a hidden point, until a highlight names it', () => {
    const sketch = sketchOf('', TRIANGLE, made('foot', '#H', 'A B C'), {
      ...made('foot', 'K', 'B A C'),
      undrawn: true
    });
    sketch.points[3].hidden = true;
    const draw = stageFor({ sketch }, figureOf(sketch));
    expect([labels(draw()), strokes(draw(), 'given')]).toEqual([['A', 'B', 'C', 'K'], []]);
    const lit = draw(undefined, { highlight: { facts: [fact.perpendicular(['A', '#H'], ['B', 'C'])] } });
    expect([labels(lit), strokes(lit, 'highlight')]).toEqual([
      ['A', 'B', 'C', 'H', 'K'],
      ['#HA', 'BC']
    ]);
  });

  it('marks an undrawn clause only on lines that are there anyway', () => {
    const undrawn = [made('midpoint', 'M', 'A B'), made('foot', 'H', 'A B C')].map(clause => ({
      ...clause,
      undrawn: true
    }));
    const sketch = sketchOf('', TRIANGLE, ...undrawn);
    const marks = scene => [
      ticks(scene).length,
      kinds(scene, 'polyline').filter(({ points }) => points.length === 3).length
    ];
    expect(marks(drawing(sketch))).toEqual([2, 0]);
    expect(marks(drawing({ ...sketch, drawing: [drawn('line', 'A', 'H')] }))).toEqual([2, 1]);
  });

  it('draws all the lines of a concurrence', () => {
    const sketch = sketchOf(
      '',
      TRIANGLE,
      ...['D B C', 'E C A', 'F A B'].map(text => made('midpoint', text[0], text.slice(2))),
      { ...made('intersection', '#X', 'A D B E'), undrawn: true }
    );
    sketch.points[6].hidden = true;
    expect(strokes(drawing(sketch, { claim: [fact.collinear('#X', 'C', 'F')] }), 'claim')).toEqual(['AD', 'BE', 'CF']);
  });

  it('shows styles, fills, labels and measurements', () => {
    const shapes = [
      {
        ...drawn('segment', 'A', 'B'),
        label: [{ text: 'c' }],
        measured: true,
        style: { stroke: 'dotted', colour: 'teal' }
      },
      { ...drawn('hull', 'A', 'B', 'D', 'C'), measured: true, style: { fill: 'yellow' } },
      { ...drawn('angle', 'A', 'B', 'C'), measured: true },
      { ...drawn('circle', 'B', 'A'), measured: true }
    ];
    const figure = figureAt({ A: [0, 3], B: [0, 0], C: [4, 0], D: [1, 1] });
    const scene = sceneOf({ sketch: { ...sketchOf('A B C D'), drawing: shapes } }, figure);
    expect(labels(scene).slice(4)).toEqual(['c = 3', '6', '90°', 'r = 3']);
    expect(scene.shapes.some(({ pen }) => pen.dash === 'dotted' && pen.colour === 'teal')).toBe(true);
    expect(scene.shapes.find(({ pen }) => pen.fill?.colour === 'yellow').points).toHaveLength(3);
  });

  it('fades what a proof has not reached, and leaves out its later points', () => {
    const [sketch, auxiliary] = [sketchOf('', TRIANGLE), [made('foot', 'H', 'A B C')]];
    const scene = stageFor({ sketch, auxiliary }, figureOf(extended(sketch, auxiliary)))(undefined, {
      built: { points: ['A', 'B'] }
    });
    expect(scene.dots.map(({ name, tone }) => `${name} ${tone}`)).toEqual(['A main', 'B main', 'C faint']);
    expect(strokes(scene, 'auxiliary')).toEqual([]);
  });

  it('greys out a point that has ceased to exist, where it last was', () => {
    const motion = new Motion(SECANT, chooseFigure(SECANT).figure);
    const draw = stageFor({ sketch: SECANT }, motion.figure);
    const [before, after] = [draw(), draw(motion.drag('R', { x: 0, y: 1.5 }))].map(({ dots }) =>
      dots.find(dot => dot.name === 'X')
    );
    expect([before.tone, after.tone, after.at]).toEqual(['main', 'faint', before.at]);
  });

  it('has only finite numbers, however degenerate or vast the figure', () => {
    const coordinate = fc.oneof(fc.integer({ min: -1, max: 1 }), fc.double());
    const { sketch, claim } = simsonPayload();
    const everything = {
      ...sketch,
      drawing: [drawn('line', 'A', 'P'), drawn('angle', 'A', 'B', 'Q'), drawn('circle', 'A', 'R')]
    };
    const positions = fc.array(fc.tuple(coordinate, coordinate), { minLength: 7, maxLength: 7 });
    const property = fc.property(positions, all => {
      const figure = figureAt(Object.fromEntries(all.map((at, i) => ['ABCDPQR'[i], at])));
      expect(JSON.stringify(sceneOf({ sketch: everything, claim }, figure))).not.toContain('null');
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('labels', () => {
  it.each([1, 2, 3, 4, 5, 6])('keep off strokes, each other and the frame in Simson figure %i', seed => {
    const scene = sceneOf(
      { sketch: SIMSON, claim: [fact.collinear('P', 'Q', 'R')] },
      chooseFigure(SIMSON, { seed }).figure
    );
    const boxes = scene.texts.map(boxOf);
    for (const box of boxes) {
      const corners = plane.cornersOf(plane.grown(box, -1));
      expect(corners.every(p => plane.contains({ ...scene, x: 0, y: 0 }, p))).toBe(true);
      expect(boxes.filter(other => !plane.isEmptyRectangle(plane.rectangleIntersection(box, other)))).toEqual([box]);
      for (const {
        points: [a, b]
      } of kinds(scene, 'polyline')) {
        expect(corners.some((p, i) => plane.segmentsIntersect(a, b, p, corners[(i + 1) % 4]))).toBe(false);
      }
      const [{ centre, radius }] = kinds(scene, 'circle');
      expect(new Set(corners.map(p => plane.distance(p, centre) < radius)).size).toBe(1);
    }
  });

  it('seldom jump during a drag, and never move in a still figure', () => {
    const payload = simsonPayload();
    const motion = new Motion(payload.sketch, restoreFigure(payload.figure));
    const draw = stageFor(payload, motion.figure);
    const offsets = ({ texts, dots }) => texts.map(({ at }, i) => plane.minus(at, dots[i].at));
    let [last, jumps] = [offsets(draw()), 0];
    expect(offsets(draw(undefined, { highlight: { points: ['A'] } }))).toEqual(last);
    for (let frame = 0; frame < 300; frame++) {
      const next = offsets(
        draw(motion.drag('D', slid(motion.figure.points.get('D'), motion.curveOf('D'), Math.PI / 150, 1)))
      );
      jumps += next.filter((offset, i) => plane.distance(offset, last[i]) > 15).length;
      last = next;
    }
    expect(jumps / (300 * last.length)).toBeLessThan(0.03);
  });
});

describe('traceLocus', () => {
  const trace = (sketch, point, mover) => traceLocus(sketch, chooseFigure(sketch).figure, point, mover);

  it('closes the circle of a midpoint', () => {
    const sketch = sketchOf('O A', made('onCircle', 'X', 'O A'), made('midpoint', 'M', 'O X'));
    const [path, ...more] = trace(placed(sketch, { O: [0, 0], A: [2, 0], X: [0, 2] }), 'M', 'X');
    expect([more, path.every(([x, y]) => Math.abs(Math.hypot(x, y) - 1) < 1e-9)]).toEqual([[], true]);
    expect(path.at(-1)[0]).toBeCloseTo(path[0][0], 9);
  });

  it('breaks the path where the point passes through infinity', () => {
    const sketch = sketchOf(
      '',
      TRIANGLE,
      made('onLine', 'X', 'A C'),
      made('midpoint', 'M', 'A B'),
      made('intersection', 'Y', 'M X B C')
    );
    const paths = trace(placed(sketch, { ...ACUTE, X: [4, 1] }), 'Y', 'X');
    expect(paths).toHaveLength(2);
  });

  it('runs a parameter through its range', () => {
    const [path] = trace(SLIDING, 'X', 't');
    expect([path[0][0], path.at(-1)[0]]).toEqual([expect.closeTo(0.5), expect.closeTo(4.5)]);
  });
});

it('describes the figure in words', () => {
  const lines = inWords(simsonPayload());
  expect(lines[0]).toBe('A figure with the points A, B, C, D, P, Q, R.');
  expect(lines).toContain('P is the foot of the perpendicular from D to BC.');
  expect(lines.at(-1)).toBe('Claim: P, Q, R are collinear.');
});
