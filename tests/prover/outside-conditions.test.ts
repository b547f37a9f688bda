import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allHold, holds, valueOf } from '../../src/figure/measure.js';
import { sampleFigures } from '../../src/figure/sample.js';
import { spacingOf } from '../../src/figure/spacing.js';
import { constant, scalar } from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { length } from '../../src/model/measures.js';
import { definingFacts } from '../../src/model/sketch.js';
import { configurationsDenied, figuresInOtherOrders } from '../../src/prover/outside-conditions.js';
import { Samples } from '../../src/prover/samples.js';
import { made, sketchOf } from '../support/sketches.js';
import { statementOf } from '../support/texts.js';

/** Figures that meet the conditions, so that nothing is found by luck in the input. */
function figuresMeeting(sketch, conditions, count = 20) {
  const figures = [];
  for (const figure of sampleFigures(sketch)) {
    if (allHold(conditions, figure) && figures.push(figure) === count) break;
  }
  return figures;
}

function inOtherOrders(sketch, conditions) {
  const held = figuresMeeting(sketch, conditions);
  return [...figuresInOtherOrders(conditions, sketch, held, held[0])];
}

const meetsHypotheses = (sketch, figure) => allHold(sketch.clauses.flatMap(definingFacts), figure);

describe('pushing a figure across an order condition', () => {
  it('reaches the far side, however thin it is', () => {
    const property = fc.property(fc.integer({ min: 2, max: 40 }), fc.integer({ min: 1, max: 4 }), (leg, digits) => {
      const longest = (leg * Math.SQRT2 * (1 + 10 ** -digits)).toFixed(7);
      const { sketch } = statementOf(`let PQR = triangle(); PQ = ${leg}; QR = ${leg}; RP < ${longest};`);
      const [figure] = inOtherOrders(sketch, [f.acute(...'PQR')]);
      expect(holds(f.obtuse(...'PQR'), figure)).toBe(true);
      expect(meetsHypotheses(sketch, figure)).toBe(true);
    });
    fc.assert(property, { seed: 5, numRuns: 15 });
  });

  it('slides along a hypothesis that is in the way', () => {
    const { sketch } = statementOf('let PQR = triangle(); PQ = 10; PR < 6; QR < 8.02;');
    const [figure] = inOtherOrders(sketch, [f.obtuse(...'PRQ')]);
    expect([holds(f.acute(...'PRQ'), figure), meetsHypotheses(sketch, figure)]).toEqual([true, true]);
  });

  it('finds nothing where the hypotheses imply the condition', () => {
    const { sketch } = statementOf('let PQR = triangle(); PQ = 3; QR = 3; RP < 4.24;');
    expect(inOtherOrders(sketch, [f.acute(...'PQR')])).toEqual([]);
  });

  it('gives no figure that is so lopsided that its points run together', () => {
    const sketch = sketchOf(
      'A B',
      made('midpoint', 'O', 'A B'),
      made('onCircle', 'T', 'O A'),
      made('onPerpendicular', 'P', 'T O T'),
      made('onParallel', 'Q', 'B A P'),
      made('onLine', 'Q', 'T P')
    );
    const figures = inOtherOrders(sketch, [f.between('P', 'T', 'Q')]);
    expect(figures.length).toBeGreaterThan(0);
    expect(figures.filter(({ points }) => spacingOf([...points.values()]).coincidences > 0)).toEqual([]);
  });
});

describe('following a denial', () => {
  const denied = (sketch, denial) => [
    ...configurationsDenied([denial], [], new Samples(sketch), figuresMeeting(sketch, [denial], 1)[0])
  ];

  it.each([300, -1e5, 7e6, 1e9])('reaches the root %d', root => {
    const { sketch } = statementOf(`let u = real(); (u - 3) * (u - (${root})) = 0;`);
    const [figure] = denied(sketch, f.not(f.equation(scalar('u'), constant(root))));
    expect(figure.scalars.get('u') / root).toBeCloseTo(1, 8);
  });

  it('reaches a distant root for a length', () => {
    const { sketch } = statementOf('let PQR = triangle(); (PQ - 2) * (PQ - 90000) = 0;');
    const [figure] = denied(sketch, f.not(f.equation(length('P', 'Q'), constant(90000))));
    expect(valueOf(length('P', 'Q'), figure)).toBeCloseTo(90000, 2);
  });

  it('takes the other intersection, which the hypotheses allow in few figures', () => {
    const { sketch } = statementOf(`let P, Q = Point(); PQ = 1; let R = Point() on segment(PQ);
      let S = intersection(Circle(R, PR / 2 + 1/4), PQ); SQ < 0.7505;`);
    const onRay = f.sameDirection(['R', 'S'], ['P', 'Q']);
    const [figure] = inOtherOrders(sketch, [onRay]);
    expect([holds(onRay, figure), meetsHypotheses(sketch, figure)]).toEqual([false, true]);
  });

  it('does not take a special case for another root', () => {
    const { sketch } = statementOf('let PQR = triangle(); let S = Point(); SP + SQ = 3 * SR;');
    expect(denied(sketch, f.not(f.equation(length('P', 'Q'), constant(7))))).toEqual([]);
    expect(denied(sketch, f.noncollinear(...'PQS'))).toEqual([]);
  });
});
