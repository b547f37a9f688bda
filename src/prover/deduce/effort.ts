/** What the parts of a proof ask of a reader, in units of one plain step. Of two proofs, the cheaper is shown. */
import { inferenceOf } from '../../checker/deduce/rules.js';
import type { ChaseStep, RuleStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import type { Event } from './database.js';

/** A condition on the order of points narrows a theorem to one configuration, and so does a halved angle. */
const [ORDER_CONDITION, HALVING] = [1.5, 6];

/** A reader does not notice that a line is called by other points on it. */
export const termCost = ({ is }: Fact): number => (is === 'collinear' ? 0.05 : 0.6);

export function effortOfRule(step: RuleStep): number {
  const { provided = [] } = inferenceOf(step) ?? {};
  return 1 + ORDER_CONDITION * provided.filter(condition => !condition.not).length;
}

export function effortOfChase({ chase, terms }: ChaseStep): number {
  const halves = chase === 'angles' && terms.some(([weight]) => weight.includes('/'));
  const lines = terms.reduce((total, [, premise]) => total + termCost(premise), 0);
  return (lines < 1 ? 0.2 * lines : 0.4 + lines) * (chase === 'squares' ? 1.5 : 1) + (halves ? HALVING : 0);
}

/** A guess at the cost of an event that has not been derived yet. */
export const expectedCost = ({ round, way }: Event): number => (round === 0 ? 0 : 0.8 + 0.4 * way.tier + 0.6 * round);
