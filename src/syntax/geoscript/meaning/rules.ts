/** What a rule asserts, whether it is supposed or claimed. */
import { denial, type Phrase } from '../../../model/phrase.js';
import { isClosed } from '../../../model/predicates.js';
import { definingFacts, isConstruction, type Clause } from '../../../model/sketch.js';
import { call } from '../functions/calling.js';
import { operatorNamed } from '../functions/index.js';
import { anyOf, checkAlternative } from '../geometry/alternatives.js';
import { onArc } from '../geometry/arcs.js';
import { allOf, clausesFor, denied, type Assertion } from '../geometry/assertion.js';
import { inOrderOn, onCurve, onSegment } from '../geometry/incidence.js';
import { samePoint } from '../geometry/relations.js';
import { at, fail } from '../mistake.js';
import type { ComparisonLink, Term, WrittenClaim, WrittenRule } from '../text/tree.js';
import { folded } from '../text/words.js';
import { joined, relationPart, rulePhrase, type RulePart } from '../wording/rules.js';
import type { SIGNS } from '../wording/statements.js';
import { NO_WORDS } from '../wording/terms.js';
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

/** Something that a rule says, and the words for it. */
interface Said {
  readonly value: Value;
  readonly part: RulePart;
}

const predicatePart = (phrase: Phrase, negated: boolean): RulePart => ({
  phrase: negated && phrase !== NO_WORDS ? denial(phrase) : phrase,
  negated
});

/** Two names coincide, the earlier first; but a name "is" a description. */
function samePointPart({ draft }: Evaluator, [left, right]: readonly Phrase[], negated: boolean): RulePart {
  if (right.kind !== 'point') return relationPart('is', left, right, negated);
  if (left.kind !== 'point') return relationPart('is', right, left, negated);
  const [first, second] = [left, right].toSorted((P, Q) => draft.point(P.point).rank - draft.point(Q.point).rank);
  return relationPart('coincide', first, second, negated);
}

function related(evaluator: Evaluator, { operator, negated }: ComparisonLink, terms: Term[], values: Value[]): Said {
  const [left, right] = values;
  const phrases = terms.map(term => evaluator.phrases.of(term));
  const recorded = (key: string, value: Value, part: RulePart): Said => {
    evaluator.transcript.add({ is: 'call', key, values, parts: phrases, result: value, phrase: part.phrase });
    return { value, part };
  };
  if (operator.kind === 'mark') {
    const value = comparison(evaluator, operator.text, left, right);
    if (left.kind === 'point') return { value, part: samePointPart(evaluator, phrases, negated) };
    return recorded(
      'compare',
      value,
      relationPart(operator.text as keyof typeof SIGNS, phrases[0], phrases[1], negated)
    );
  }
  if (['on', 'lieson'].includes(folded(operator.text))) {
    const count = left.kind === 'collection' ? left.points.length : 1;
    const hasOrder = count > (right.kind === 'circle' ? 3 : 2);
    const relation = hasOrder ? 'inOrderOn' : count > 1 ? 'allOn' : 'on';
    return recorded('on', liesOn(evaluator, left, right), relationPart(relation, phrases[0], phrases[1], negated));
  }
  const setting = { draft: evaluator.draft, properties: new Properties(), visible: false };
  const made = call(operatorNamed(operator), values, setting, true);
  return { value: made.result, part: predicatePart(evaluator.phrases.call(made, terms, values), negated) };
}

/**
 * Each thing that the rule says, in turn: every link of its chain, for every choice among its iterators. The result is
 * the phrase for the whole rule, if it has one.
 */
function readRule(
  evaluator: Evaluator,
  rule: WrittenRule,
  visible: boolean,
  use: (assertion: Assertion) => void
): Phrase | undefined {
  const parts: RulePart[] = [];
  const each = (terms: Term[], combine: (values: Value[]) => Said): void =>
    at({ start: terms[0].span.start, end: terms[terms.length - 1].span.end }, () => {
      for (const choices of evaluator.expansions(terms)) {
        const { value, part } = combine(terms.map(term => evaluator.evaluate(term, { choices, visible })));
        if (value.kind !== 'assertion') {
          fail(
            'not-a-rule',
            `This is ${typeName(value)}, which is neither true nor false.`,
            'Compare it with something, draw it with "?", or name it with let.'
          );
        }
        parts.push(part);
        use(part.negated ? denied(value) : value);
      }
    });
  if (!rule.links.length) {
    each([rule.left], ([value]) => ({ value, part: predicatePart(evaluator.phrases.of(rule.left), rule.negated) }));
  }
  rule.links.forEach((link, i) => {
    const terms = [i ? rule.links[i - 1].right : rule.left, link.right];
    each(terms, values => related(evaluator, link, terms, values));
  });
  return rulePhrase(parts, parts.length === rule.links.length);
}

/** All that a claimed rule says, with its words. */
function claimed(
  evaluator: Evaluator,
  rule: WrittenRule,
  visible: boolean,
  use: (assertion: Assertion) => void
): [Assertion, Phrase?] {
  const assertions: Assertion[] = [];
  const phrase = readRule(evaluator, rule, visible, assertion => {
    use(assertion);
    assertions.push(assertion);
  });
  return [allOf(assertions), phrase];
}

/** Each thing that a claim says, in turn. Alternatives are one thing together. */
export function forEachAssertion(
  evaluator: Evaluator,
  claim: WrittenClaim,
  visible: boolean,
  use: (assertion: Assertion) => void
): void {
  const record = ({ facts, presumes = [] }: Assertion, phrase?: Phrase): void => {
    if (phrase) evaluator.transcript.add({ is: 'claim', phrase, facts, presumes });
  };
  if (claim.length === 1) {
    for (const rule of claim[0]) record(...claimed(evaluator, rule, visible, use));
    return;
  }
  const alternatives = claim.map(rules => rules.map(rule => claimed(evaluator, rule, visible, checkAlternative)));
  const whole = anyOf(alternatives.map(parts => allOf(parts.map(([assertion]) => assertion))));
  use(whole);
  const phrases = alternatives.map(parts => parts.flatMap(([, phrase]) => phrase ?? []));
  if (phrases.flat().length === claim.flat().length)
    record(
      whole,
      joined(
        phrases.map(parts => joined(parts, 'and')),
        'or'
      )
    );
}

/** Makes the rule a hypothesis. */
export function suppose(evaluator: Evaluator, rule: WrittenRule, visible: boolean, weight?: number): void {
  const { draft, transcript } = evaluator;
  const weighted = (clause: Clause): Clause[] =>
    weight === undefined
      ? [clause]
      : definingFacts(clause).map(fact => ({ fact, weight, ...(clause.undrawn && { undrawn: true }) }));
  const clauses: Clause[] = [];
  let isImplicit = false;
  const phrase = readRule(evaluator, rule, visible, assertion => {
    const pointCount = draft.points.size;
    const supposed = clausesFor(assertion);
    // A point that is put on a free circle takes the place of the helper point that gave the circle its size.
    isImplicit ||= draft.points.size < pointCount;
    for (const clause of supposed.flatMap(weighted)) {
      if (!isConstruction(clause) && draft.knows(clause.fact)) continue;
      const draws = visible && !evaluator.styled && (isConstruction(clause) || isClosed(clause.fact));
      draft.add(draws ? clause : { ...clause, undrawn: true });
      clauses.push(clause);
    }
  });
  if (phrase) transcript.add({ is: 'statement', phrase, clauses, isImplicit });
}
