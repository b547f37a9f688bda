/** Finds in a glossary the words for clauses and goals. Words are used only for the very facts that they became. */
import { multiply, divide, expressionKey, measure, type Expression } from './expression.js';
import type { Fact } from './fact.js';
import { clauseKey, type Glossary, type TypedClaim, type TypedStatement } from './glossary.js';
import { filled, group, pointsPhrase, type Phrase } from './phrase.js';
import { presumptionsOf } from './predicates.js';
import { isConstruction } from './sketch.js';
import { factKey } from './symmetry.js';
import type { UnnamedPoints } from './unnamed.js';

/** Each clause's statement, by `clauseKey`. */
export const statementsByClause = ({ statements }: Glossary): Map<string, TypedStatement> =>
  new Map(statements.flatMap(statement => statement.clauses.map(clause => [clauseKey(clause), statement])));

/** The quantity and the value, if the fact says no more than that the one has the other. */
function valuation({ is, points, values = [], not }: Fact): [Expression, Expression] | undefined {
  if (not) return undefined;
  const [A, B, C, D] = points;
  if (is === 'equation') return [values[0], values[1]];
  if (is === 'lengthRatio') return [divide(measure('length', A, B), measure('length', C, D)), values[0]];
  if (is !== 'angleSum' || points.length !== 4) return undefined;
  return [multiply(values[0], measure('turn', ...points)), values[1]];
}

export function typedQuantity(expression: Expression, { quantities }: Glossary): Phrase | undefined {
  const key = expressionKey(expression);
  return quantities.findLast(quantity => expressionKey(quantity.expression) === key)?.phrase;
}

/** The answer to a `find`, with its quantity as it was typed. */
function typedAnswer(goal: Fact, glossary: Glossary): Phrase | undefined {
  const [quantity, expression] = valuation(goal) ?? [];
  const asked = quantity && typedQuantity(quantity, glossary);
  return asked && expression && filled('{asked} = {value}', { asked, value: { kind: 'value', expression } });
}

/**
 * The goals, with each typed claim in the place of its facts. Where a proof's `assumptions` are given, they must cover
 * what the claim says or presumes beyond the goals.
 */
export function typedGoals(
  goals: readonly Fact[],
  glossary: Glossary,
  assumptions?: readonly Fact[]
): (Phrase | Fact)[] {
  const covered = new Set([...goals, ...goals.flatMap(presumptionsOf), ...(assumptions ?? [])].map(factKey));
  const isCovered = ({ facts, presumes }: TypedClaim): boolean =>
    [...facts, ...(assumptions ? presumes : [])].every(fact => covered.has(factKey(fact)));
  const claims = new Map<string, TypedClaim>();
  for (const claim of glossary.claims.filter(isCovered))
    for (const fact of claim.facts) claims.set(factKey(fact), claim);
  const worded = goals.map(goal => claims.get(factKey(goal))?.phrase ?? typedAnswer(goal, glossary) ?? goal);
  return [...new Set(worded)];
}

/** Lines are concurrent when the others pass through the point where two meet, a point that the user never named. */
export function concurrenceOf(goals: readonly Fact[], unnamed: UnnamedPoints): Phrase | undefined {
  const X = goals[0]?.points.find(point => unnamed.has(point));
  const [meeting, ...others] = X === undefined ? [] : unnamed.definitionOf(X);
  if (!meeting || others.length > 0 || !isConstruction(meeting) || meeting.construction !== 'intersection') {
    return undefined;
  }
  const further = goals.map(({ points }) => points.filter(point => point !== X));
  const isThrough = (goal: Fact, i: number): boolean =>
    goal.is === 'collinear' && !goal.not && goal.points.length === 3 && further[i].length === 2;
  if (!goals.every(isThrough)) return undefined;
  const lines = [meeting.inputs.slice(0, 2), meeting.inputs.slice(2), ...further].map(pointsPhrase);
  return filled('{lines list} are concurrent', { lines: group(lines) });
}
