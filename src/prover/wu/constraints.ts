/** Hypotheses that are not constructive: one that is left over for its own point is carried back to an earlier one. */
import { ONE } from '../../model/expression.js';
import { uniqueFacts } from '../../model/symmetry.js';
import { under, type Draft } from './draft.js';
import { equationFrom, type Equation } from './equations.js';
import { asProduct } from './factors.js';
import { LocalFrame } from './local-frame.js';
import { Obstacle } from './obstacle.js';
import { generalPosition, pairsOf, quantityOf } from './quantities.js';

/** What the equation says of the given points, from which all its own are made, without its degenerate factors. */
export function eliminated({ source, zero: left }: Equation, points: readonly string[], draft: Draft): Equation {
  const frame = new LocalFrame(draft, points);
  const { rest, factors } = frame.factored(frame.numerator(draft.value(left)));
  const zero = frame.inMeasures(rest);
  const initials = draft.steps.flatMap(step =>
    step.kind === 'point' && !points.includes(step.point) ? (step.conditions ?? []) : []
  );
  const lengths = generalPosition(pairsOf(points)).filter(({ is }) => is === 'coincide');
  const known = uniqueFacts([...factors, ...initials, ...lengths]).filter(fact => draft.holds(fact));
  const ratio = asProduct(draft.field.divide(draft.value(left), draft.value(zero)), known.map(quantityOf), draft);
  if (!ratio) throw new Obstacle('a hypothesis could not be carried back to earlier points');
  const step = { zero, nonzero: ratio.value, terms: [{ times: ONE, source }] };
  return equationFrom({ lemma: draft.write({ kind: 'lemma', ...step, ...under(ratio.conditions) }) }, zero);
}
