/** "P or Q" as equations: a product is zero exactly when one of its factors is. */
import { apply, multipleOfPi, multiply, subtract, ZERO, type Expression } from '../../../model/expression.js';
import { equation, type Fact } from '../../../model/fact.js';
import { equationsOf, isClosed, presumptionsOf } from '../../../model/predicates.js';
import { checkLimit, fail } from '../mistake.js';
import type { Assertion } from './assertion.js';

export function checkAlternative({ facts }: Assertion): void {
  if (!facts.every(isClosed))
    fail('alternatives', 'Only equalities can be joined by "or".', 'Claim an inequality or an order by itself.');
}

function isUpToStraightAngle(e: Expression): boolean {
  const halfTurns = multipleOfPi(e);
  return halfTurns ? halfTurns.gte(0) && halfTurns.lte(1) : e.kind === 'measure' && e.measure === 'angle';
}

/** Two angles of up to 180° are equal when their cosines are, and cosines can be multiplied out in coordinates. */
const differencesOf = (fact: Fact): Expression[] =>
  equationsOf(fact).map(([left, right]) =>
    [left, right].every(isUpToStraightAngle) ? subtract(apply('cos', left), apply('cos', right)) : subtract(left, right)
  );

/** The words of every alternative must have a meaning. */
export function anyOf(alternatives: readonly Assertion[]): Assertion {
  const products = alternatives
    .map(({ facts }) => facts.flatMap(differencesOf))
    .reduce((earlier, factors) => {
      checkLimit('clauses', earlier.length * factors.length, 'facts in one claim');
      return earlier.flatMap(product => factors.map(factor => multiply(product, factor)));
    });
  return {
    kind: 'assertion',
    facts: products.map(product => equation(product, ZERO)),
    presumes: alternatives.flatMap(({ facts, presumes = [] }) => [...presumes, ...facts.flatMap(presumptionsOf)])
  };
}
