/** What counts against a figure: its looks, its tight inequalities, its flaws and an unmet wish. */
import type { Figure } from '../../model/figure.js';
import { isEquality } from '../../model/predicates.js';
import { Builder } from '../builder.js';
import { brokenRequirements } from '../sample.js';
import { shownPoints, spacingOf } from '../spacing.js';
import { ugliness } from './quality.js';

/** Inequalities should be seen to hold: by this part of the figure's size. */
const VISIBLE = 0.04;

/** The cost of a degenerate figure or an unmet wish, which no beauty makes up for. */
export const UNWANTED = 1e6;

/** Most figures lose to the best so far, so the reckoning stops once it reaches the cost of that `rival`. */
export function costOf(builder: Builder, where?: (figure: Figure) => boolean, rival = Infinity): number {
  const { sketch, steps } = builder.program;
  const { figure } = builder;
  const looks = ugliness(sketch, figure, rival);
  if (looks >= rival) return looks;
  const bounds = steps.flatMap(step => step.bounds).filter(({ fact }) => !isEquality(fact.is) && !fact.not);
  const tightness = bounds.reduce(
    (sum, bound) => sum + Math.max(0, Math.log(VISIBLE / builder.clearance(bound))) ** 2,
    0
  );
  const flaws = brokenRequirements(builder) + spacingOf(shownPoints(sketch, figure)).coincidences;
  return looks + 2 * tightness + UNWANTED * (flaws + (where && !where(figure) ? 1e3 : 0));
}
