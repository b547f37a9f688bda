import type { Fact } from '../model/fact.js';
import { presumptionsOf } from '../model/predicates.js';
import { hypothesesOf } from '../model/sketch.js';
import type { Assumptions } from './assumptions.js';

/** Its first points must fix the line or the circle. Otherwise it says less than that all the points are on one. */
export const isAboutMany = ({ is, points }: Fact): boolean =>
  (is === 'collinear' && points.length > 3) || (is === 'concyclic' && points.length > 4);

/** The hypothesis that states the fact, or that puts its points on a line or a circle among others. */
export function hypothesisFor(fact: Fact, assumptions: Assumptions): Fact | undefined {
  if (!isAboutMany(fact) && assumptions.sourceOf(fact) !== undefined) return fact;
  if (fact.not || (fact.is !== 'collinear' && fact.is !== 'concyclic')) return undefined;
  const covers = ({ is, not, points }: Fact): boolean =>
    is === fact.is && !not && fact.points.every(P => points.includes(P));
  return assumptions.sketch.clauses.flatMap(hypothesesOf).find(covers);
}

/** Takes the fact as a hypothesis, and returns the index of its clause. */
export function takeHypothesis(fact: Fact, assumptions: Assumptions): number {
  const whole = hypothesisFor(fact, assumptions) ?? fact;
  assumptions.given(whole);
  if (isAboutMany(whole)) assumptions.assume(...presumptionsOf(whole));
  return assumptions.sourceOf(whole) ?? NaN;
}
