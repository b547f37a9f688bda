/** Hypotheses that are not constructive: one that is left over for its own point is carried back to an earlier one. */
import { ONE } from '../../model/expression.js';
import { distinct } from '../../model/fact.js';
import { uniqueFacts } from '../../model/symmetry.js';
import { under, type Draft } from './draft.js';
import { equationFrom, type Equation } from './equations.js';
import { asProduct } from './factors.js';
import { LocalFrame } from './local-frame.js';
import { Obstacle } from './obstacle.js';
import { pairsOf, quantityOf, segmentsIn, uniqueSegments } from './quantities.js';

/**
 * What the equation says of the given points, without its degenerate factors. Its own points are made from them, by
 * way of those that are `passed`.
 */
export function eliminated(
  equation: Equation,
  points: readonly string[],
  passed: readonly string[],
  draft: Draft
): Equation {
  const frame = new LocalFrame(draft, points);
  const left = draft.value(equation.zero);
  const isNear = (P: string): boolean => points.includes(P) || passed.includes(P);
  const named = uniqueSegments(draft.used.flatMap(segmentsIn).filter(segment => segment.every(isNear)));
  const { rest, factors } = frame.factored(frame.numerator(left), named);
  const zero = frame.inMeasures(rest);
  const initials = draft.steps.flatMap(step =>
    step.kind === 'point' && passed.includes(step.point) ? (step.conditions ?? []) : []
  );
  const lengths = pairsOf(points).map(([P, Q]) => distinct(P, Q));
  const known = uniqueFacts([...factors, ...initials, ...lengths]).filter(fact => draft.holds(fact));
  const ratio = asProduct(draft.field.divide(left, draft.value(zero)), known.map(quantityOf), draft);
  if (!ratio) throw new Obstacle('it could not be carried back to earlier points');
  const terms = [{ times: ONE, source: equation.source }];
  const lemma = draft.write({ kind: 'lemma', zero, nonzero: ratio.value, terms, ...under(ratio.conditions) });
  return equationFrom({ lemma }, zero);
}
