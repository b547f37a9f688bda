/** Which figures a checked proof covers. This is always worked out from the proof, and never read from a file. */
import { restrictedFigure } from '../figure/extension.js';
import { restoreFigure, type Figure } from '../model/figure.js';
import type { Proof, SecondProof } from '../model/proof.js';
import { configurationsDenied, ordersAmong, picksRoot } from './outside-conditions.js';
import { Samples } from './samples.js';
import { FIGURES, pointsKeptApart, rated, WORK_TO_CONFIRM } from './survey.js';
import { gathered } from '../collections/lists.js';
import type { Fact } from '../model/fact.js';
import { requirementsOf, type Sketch } from '../model/sketch.js';
import { factKey } from '../model/symmetry.js';
import { reducedConditions } from './order/implied.js';

/** `all` is every figure but degenerate ones. `drawn` is the figures whose points lie as in the proof's own. */
export type ProofScope = 'all' | 'drawn';

/** The figure of the proof, without the points that it adds. */
export const figureOfProof = ({ witness }: SecondProof, { sketch }: Samples): Figure =>
  restrictedFigure(restoreFigure(witness), sketch);

/** Whether the hypotheses allow a proper figure in which a point that the claim constructs does not exist. */
function mayLackClaimPoints({ sketch, goals }: Proof, samples: Samples): boolean {
  if (!sketch.points.some(({ ofClaim }) => ofClaim)) return false;
  const tried = samples.first(FIGURES.inOneFamily, WORK_TO_CONFIRM);
  const lacking = tried.filter(({ lacksClaimPoints }) => lacksClaimPoints);
  return lacking.some(sample => rated(sketch, sample, pointsKeptApart(goals)).flaws === 0);
}

/** The conditions that the hypotheses leave open, and whose failure would not merely make the figure degenerate. */
export function tellingConditions(sketch: Sketch, proof: SecondProof): Fact[] {
  const required = new Set(gathered(sketch.clauses, requirementsOf).map(factKey));
  return reducedConditions(sketch, proof).needed.filter(fact => fact.is !== 'coincide' && !required.has(factKey(fact)));
}

/** A school solution cancels a sum whose sign it does not know only in order to pick one factor of an equation. */
const picksFactor = ({ certificate }: SecondProof, conditions: readonly Fact[]): boolean =>
  certificate.method === 'school' &&
  conditions.some(
    ({ is, not, values: [left] = [] }) =>
      is === 'equation' && not && left.kind === 'binary' && ['add', 'subtract'].includes(left.op)
  );

/** Whether the conditions leave out degenerate figures only: none is an inequality, and none denies a whole root. */
function coversAll(proof: SecondProof, { sketch, goals }: Proof, samples: Samples): boolean {
  const conditions = tellingConditions(sketch, proof);
  if (ordersAmong(conditions).length > 0 || picksFactor(proof, conditions)) return false;
  const figure = figureOfProof(proof, samples);
  if (picksRoot(conditions, samples.sketch, figure)) return false;
  return configurationsDenied(conditions, goals, samples, figure).next().done === true;
}

/** Of a proof that the checker has accepted, together with its second proof. */
export function scopeOf(proof: Proof, samples = new Samples(proof.sketch)): ProofScope {
  const isCovered = [proof.second, proof].some(one => one && coversAll(one, proof, samples));
  return isCovered && !mayLackClaimPoints(proof, samples) ? 'all' : 'drawn';
}
