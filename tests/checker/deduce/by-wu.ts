/** An inference as a theorem for Wu's method, whose replay uses no deduction rule. */
import { Assumptions } from '../../../src/checker/assumptions.js';
import { replayWu } from '../../../src/checker/wu/replay.js';
import { allHold, gapOf } from '../../../src/figure/measure.js';
import { arranged } from '../../../src/figure/plan.js';
import { sampleFigures } from '../../../src/figure/sample.js';
import { Budget } from '../../../src/model/budget.js';
import { pointsOf } from '../../../src/model/fact.js';
import { storeFigure } from '../../../src/model/figure.js';
import { proveByWu } from '../../../src/prover/wu/prove.js';
import { certify } from '../../../src/review/review.js';
import { sketchOf } from '../../support/sketches.js';

const FIGURES = 16;

const pointsIn = ({ given, provided = [], conclude }) =>
  [...new Set([...given, ...provided, ...conclude].flatMap(pointsOf))].sort();

const sketchFor = ({ given, provided = [] }, points, ...more) =>
  sketchOf(points.join(' '), ...more, ...given, ...provided);

function firstFigures(sketch) {
  const figures = [];
  for (const figure of sampleFigures(sketch, 1)) if (figures.push(figure) === FIGURES) break;
  return figures;
}

/**
 * A rule that says where a point is names that point first, and must be constructed backwards. If it says that two
 * points are one, the figure finder has to be told, since it keeps points apart. The prover is not told.
 */
function settingOf(inference) {
  const { conclude } = inference;
  const saysWhere = conclude[0].is === 'coincide' || inference.given[0]?.is === 'reflection';
  if (!saysWhere) {
    const sketch = arranged(sketchFor(inference, pointsIn(inference)));
    return { sketch, figures: firstFigures(sketch) };
  }
  const points = pointsIn(inference).reverse();
  const sketch = sketchFor(inference, points);
  const figures = firstFigures(sketch);
  // At a double root the finder leaves the two points a rounding error apart. Only a clear gap counts against a rule.
  const isAtDoubleRoot = figure => conclude[0].is === 'coincide' && gapOf(conclude[0], figure) < 1e-4;
  const clear = figures.filter(figure => !isAtDoubleRoot(figure));
  return { sketch, figures: clear.length > 0 ? clear : firstFigures(sketchFor(inference, points, ...conclude)) };
}

/**
 * Checked proofs that between them cover a number of random figures, or what stops that. One proof is for one order of
 * the points and one choice of roots, so a rule that lacks a condition of either kind has a figure with no proof.
 */
export function proveRule(inference) {
  const { sketch, figures } = settingOf(inference);
  const goals = inference.conclude;
  const proofs = [];
  for (const figure of figures) {
    if (proofs.some(({ conditions }) => allHold(conditions, figure))) continue;
    const { certificate, stuck } = proveByWu({ sketch, goals, figure, budget: new Budget(600) });
    if (stuck) return { stuck };
    const review = certify({ sketch, goals, auxiliary: [], certificate, witness: storeFigure(figure) });
    if (!review.accepted) return { stuck: review.reason };
    proofs.push(review.proof);
  }
  return proofs.length > 0 ? { proofs } : { stuck: 'there is no figure' };
}

/** Throws unless the certificate proves the inference. No figure is consulted. */
export const replayFor = (inference, certificate) =>
  replayWu(certificate, inference.conclude, new Assumptions(sketchFor(inference, pointsIn(inference))));
