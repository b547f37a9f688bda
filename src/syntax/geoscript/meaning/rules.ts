/** What a rule asserts, whether it is supposed or claimed. */
import { isClosed } from '../../../model/predicates.js';
import { definingFacts, isConstruction, type Clause } from '../../../model/sketch.js';
import { call } from '../functions/calling.js';
import { operatorNamed } from '../functions/index.js';
import { onArc } from '../geometry/arcs.js';
import { clausesFor, denied, type Assertion } from '../geometry/assertion.js';
import { inOrderOn, onCurve, onSegment } from '../geometry/incidence.js';
import { samePoint } from '../geometry/relations.js';
import { at, fail } from '../mistake.js';
import type { Token } from '../text/tokens.js';
import type { WrittenRule, Term } from '../text/tree.js';
import { folded } from '../text/words.js';
import { agreeing } from './agreement.js';
import { CONVERSIONS } from './conversions.js';
import { equalAmounts, lessAmount } from './equations.js';
import type { Evaluator } from './evaluator.js';
import { refuseBareDegrees } from './numbers.js';
import { Properties } from './properties.js';
import { typeName, type Value } from './values.js';

function comparison(evaluator: Evaluator, operator: string, left: Value, right: Value): Assertion {
  if (operator === '=' && left.kind === 'point' && right.kind === 'point') {
    return samePoint(evaluator.draft, left.id, right.id);
  }
  const [first, second] = [left, right].map(value => CONVERSIONS.number(value)?.(evaluator.inCommand));
  if (!first || !second) {
    const isAngle = [left, right].some(value => value.kind === 'collection' && value.points.length === 3);
    const hint = isAngle
      ? 'For three points, write angle(ABC), area(ABC) or congruent(ABC, PQR).'
      : `Only numbers${operator === '=' ? ' and points' : ''} can be compared.`;
    fail('type', `Cannot compare ${typeName(left)} with ${typeName(right)}.`, hint);
  }
  if ((left.kind === 'arc' && !second.unit) || (right.kind === 'arc' && !first.unit)) {
    fail('unit', 'An arc has both an angle and a length.', 'Write arc(AB) = 40° or length(arc(AB)) = 4.');
  }
  const [a, b] = agreeing(evaluator.draft, first, second);
  if (operator === '=' || evaluator.inCommand) refuseBareDegrees(a, b);
  if (operator === '=') return equalAmounts(a, b);
  const strict = operator === '<' || operator === '>=' ? lessAmount(a, b) : lessAmount(b, a);
  return operator.length === 1 ? strict : denied(strict);
}

function liesOn(evaluator: Evaluator, left: Value, right: Value): Assertion {
  const { draft } = evaluator;
  if (right.kind === 'segment') {
    return onSegment(draft, evaluator.convert(left, 'point', 'What lies on a segment is one point'), right.ends);
  }
  if (right.kind === 'arc')
    return onArc(draft, evaluator.convert(left, 'point', 'What lies on an arc is one point'), right);
  const points = evaluator.convert(left, 'points', 'Only points lie on something');
  const curve = evaluator.convert(right, 'curve', 'A point lies on a line, a circle, a segment or an arc');
  return points.length === 1 ? onCurve(draft, points[0], curve) : inOrderOn(draft, points, curve);
}

function related(evaluator: Evaluator, operator: Token, left: Value, right: Value): Value {
  if (operator.kind === 'mark') return comparison(evaluator, operator.text, left, right);
  if (['on', 'lieson'].includes(folded(operator.text))) return liesOn(evaluator, left, right);
  const setting = { draft: evaluator.draft, properties: new Properties(), visible: false };
  return call(operatorNamed(operator), [left, right], setting, true);
}

/** Each thing that the rule says, in turn: every link of its chain, for every choice among its iterators. */
export function forEachAssertion(
  evaluator: Evaluator,
  rule: WrittenRule,
  visible: boolean,
  use: (assertion: Assertion) => void
): void {
  const each = (terms: Term[], negated: boolean, combine: (values: Value[]) => Value): void =>
    at({ start: terms[0].span.start, end: terms[terms.length - 1].span.end }, () => {
      for (const choices of evaluator.expansions(terms)) {
        const value = combine(terms.map(term => evaluator.evaluate(term, { choices, visible })));
        if (value.kind !== 'assertion') {
          fail(
            'not-a-rule',
            `This is ${typeName(value)}, which is neither true nor false.`,
            'Compare it with something, draw it with "?", or name it with let.'
          );
        }
        use(negated ? denied(value) : value);
      }
    });
  if (!rule.links.length) each([rule.left], rule.negated, ([value]) => value);
  rule.links.forEach(({ operator, negated, right }, i) =>
    each([i ? rule.links[i - 1].right : rule.left, right], negated, ([a, b]) => related(evaluator, operator, a, b))
  );
}

/** Makes the rule a hypothesis. */
export function suppose(evaluator: Evaluator, rule: WrittenRule, visible: boolean, weight?: number): void {
  const { draft } = evaluator;
  const weighted = (clause: Clause): Clause[] =>
    weight === undefined
      ? [clause]
      : definingFacts(clause).map(fact => ({ fact, weight, ...(clause.undrawn && { undrawn: true }) }));
  forEachAssertion(evaluator, rule, visible, assertion => {
    for (const clause of clausesFor(assertion).flatMap(weighted)) {
      if (!isConstruction(clause) && draft.knows(clause.fact)) continue;
      const draws = visible && !evaluator.styled && (isConstruction(clause) || isClosed(clause.fact));
      draft.add(draws ? clause : { ...clause, undrawn: true });
    }
  });
}
