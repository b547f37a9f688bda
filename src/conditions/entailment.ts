/** What a condition implies directly. Each implication here holds for all real points, with no hypothesis. */
import { gathered } from '../collections/lists.js';
import type { Expression } from '../model/expression.js';
import {
  allDistinct,
  distinct,
  equation,
  noncollinear,
  not,
  perpendicular,
  properPairs,
  type Fact,
  type Triple
} from '../model/fact.js';

const isZero = (e: Expression): boolean => e.kind === 'number' && e.value === '0';

/** a − b < 0 is a < b. */
function balanced(fact: Fact): Fact {
  const [left, right] = fact.values ?? [];
  const difference = isZero(right) ? left : isZero(left) ? right : undefined;
  if (difference?.kind !== 'binary' || difference.op !== 'subtract') return fact;
  const sides = [difference.left, difference.right];
  return { ...fact, values: difference === left ? sides : sides.reverse() };
}

/** The same condition in its usual words: lines through one point that are not parallel make a triangle. */
export function plain(fact: Fact): Fact {
  if (fact.is === 'less' || fact.is === 'equation') return balanced(fact);
  const [A, B, C, D] = fact.points;
  const points = [...new Set(fact.points)];
  if (!fact.not || A === B || C === D) return fact;
  if (fact.is === 'parallel' && points.length === 3) return noncollinear(points[0], points[1], points[2]);
  return fact.is === 'perpendicular' && points.length === 2 ? distinct(A, B) : fact;
}

/** The two triangles, or the one, whose orientations an order fact compares, and whether they agree. */
export function orientationsOf({ is, points, not: negated }: Fact): [Triple, Triple | undefined, boolean][] {
  const [A, B, C, P, Q, R] = points;
  const sides = (X: string, Y: string, U: string, V: string, agree = true): [Triple, Triple, boolean] => [
    [U, V, X],
    [U, V, Y],
    agree
  ];
  if (negated) return [];
  if (is === 'counterclockwise') return [[[A, B, C], undefined, true]];
  if (is === 'sameSide' || is === 'oppositeSides') return [sides(A, B, C, P, is === 'sameSide')];
  if (is === 'inside') return [sides(A, B, C, P), sides(A, C, P, B), sides(A, P, B, C)];
  const isComparison = is === 'sameOrientation' || is === 'oppositeOrientation';
  return isComparison ? [[[A, B, C], [P, Q, R], is === 'sameOrientation']] : [];
}

function ofDenial({ is, points }: Fact): Fact[] {
  const [A, B, C, D] = points;
  if ((is === 'collinear' && points.length === 3) || (is === 'concyclic' && points.length === 4)) {
    return allDistinct(points);
  }
  if (is === 'parallel' || is === 'perpendicular' || is === 'equalAngles') return properPairs(points);
  if (is !== 'equalLengths' || A === B || C === D) return [];
  // Unequal segments with one common end have different other ends.
  const ends = points.filter(P => points.indexOf(P) === points.lastIndexOf(P));
  return ends.length === 2 ? [distinct(ends[0], ends[1])] : [];
}

function ofOrder(fact: Fact): Fact[] {
  const { is, points } = fact;
  const [A, B, C, D] = points;
  if (is === 'less') {
    const [left, right] = fact.values ?? [];
    return [not(equation(left, right)), not(equation(right, left))];
  }
  if (is === 'between' || is === 'obtuse') return [not(perpendicular([B, A], [B, C])), distinct(A, C)];
  if (is === 'beyond' || is === 'acute') return [not(perpendicular([B, A], [B, C]))];
  if (is === 'sameDirection') return [not(perpendicular([A, B], [C, D]))];
  const triangles = orientationsOf(fact).flatMap(([first, second]) => (second ? [first, second] : [first]));
  return [...triangles.map(triangle => noncollinear(...triangle)), ...(is === 'oppositeSides' ? [distinct(A, B)] : [])];
}

/** The weaker conditions that a condition implies. */
export function consequencesOf(fact: Fact): Fact[] {
  const direct = (fact.not ? ofDenial(fact) : ofOrder(fact)).map(plain);
  return direct.concat(gathered(direct, consequencesOf));
}
