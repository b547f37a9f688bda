/** Turns "this polynomial is not zero" into geometric words, factor by factor, where there are any. */
import { TooLarge } from '../algebra/too-large.js';
import { rational } from '../algebra/rational.js';
import { Formula, isSum, raised, type Factor, type AreaQuantity } from '../checker/area/formula.js';
import { expressionOf, formulaOf, segmentsOf, vanishing } from '../checker/area/quantities.js';
import { InvalidStep } from '../checker/refusal.js';
import { allHold, holds, valueOf } from '../figure/measure.js';
import { constant, pointsIn, renameIn, scalarsIn, ZERO } from '../model/expression.js';
import {
  coincide,
  counterclockwise,
  distinct,
  pointsOf,
  renameFact,
  sameDirection,
  equalAngles,
  equalLengths,
  equation,
  not,
  perpendicular,
  type Fact
} from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { definedWhen, differencesOf } from '../model/predicates.js';
import { MARGIN } from '../plane/tolerances.js';
import { inPlaces, lookUp, PLACES } from './known-polynomials.js';

const differenceOf = (fact: Fact): Formula => formulaOf(differencesOf(fact)[0]);

/** The fact that the quantity is zero. */
function zero(quantity: AreaQuantity): Fact {
  const { kind, expression } = quantity;
  if (kind === 'ratio') return perpendicular(...segmentsOf(quantity));
  if (expression.kind === 'measure' && expression.measure === 'length') {
    return coincide(expression.points[0], expression.points[1]);
  }
  if (expression.kind === 'unary' && expression.op === 'abs') return equation(expression.of, ZERO);
  return vanishing(Formula.quantity(quantity).factors[0]);
}

/** Facts that a sum of these quantities might amount to. */
function guesses({ quantities }: Factor): Fact[] {
  const [first, second] = quantities.filter(({ kind }) => kind === 'area' || kind === 'squaredLength');
  if (!second || quantities.length > 4) return [];
  const [[a, b], [c, d]] = [segmentsOf(first), segmentsOf(second)];
  if (first.kind === 'squaredLength') return [equalLengths(a, c)];
  const corners = quantities.filter(({ kind }) => kind === 'pythagoras').map(segmentsOf);
  const [[e, f], [g, h]] =
    corners.length === 2
      ? corners
      : [
          [a, b],
          [c, d]
        ];
  return [equalAngles([...e, ...f], [...g, ...h]), equalAngles([...e, ...f], [...h, ...g])];
}

/** A sum of squares is not zero if one of its terms is not. */
function bySquares({ quantities, terms }: Factor, figure: Figure): Fact[] | undefined {
  const isSquare = (n: number, i: number): boolean => n % 2 === 0 || quantities[i].kind === 'squaredLength';
  if (!terms.every(({ coefficient, exponents }) => coefficient > 0n && exponents.every(isSquare))) return undefined;
  const options = terms.map(({ exponents }) => quantities.filter((_, i) => exponents[i]).map(q => not(zero(q))));
  const isArea = ({ is }: Fact): boolean => is === 'collinear' || is === 'parallel' || is === 'coincide';
  const cost = (facts: Fact[]): number => facts.length + facts.filter(fact => !isArea(fact)).length;
  return options.sort((a, b) => cost(a) - cost(b)).find(facts => allHold(facts, figure));
}

function byGuess(factor: Factor): Fact[] | undefined {
  const isIt = (guess: Formula): boolean => !guess.isZero && guess.over(raised(factor)).size === 0;
  const found = guesses(factor).find(guess => isIt(differenceOf(guess)));
  return found && [not(found)];
}

/** In a frame on its two most used points, the factor may split into ones that have words. */
function byKnownPolynomials(factor: Factor): Fact[] | undefined {
  const expression = expressionOf(raised(factor));
  const used = pointsIn(expression);
  const count = (P: string): number => used.filter(Q => Q === P).length;
  const points = [...new Set(used)].sort((P, Q) => count(Q) - count(P));
  if (points.length < 3 || points.length > PLACES.length || scalarsIn(expression).length > 0) return undefined;
  const { numerators } = inPlaces(renameIn(expression, P => PLACES[points.indexOf(P)]));
  const facts = numerators.flatMap(
    part => (isSum(part) ? lookUp(part.key, points.length) : zero(part.quantities[0])) ?? []
  );
  if (facts.length < numerators.length) return undefined;
  return [distinct(points[0], points[1]), ...facts.map(fact => not(renameFact(fact, P => points[PLACES.indexOf(P)])))];
}

/** The fact that gives an area or a Pythagoras difference the sign that it has in the figure. */
function signOf(quantity: AreaQuantity, figure: Figure): Fact | undefined {
  const { kind, points, expression } = quantity;
  const isPositive = valueOf(expression, figure) > 0;
  if (kind === 'squaredLength') return not(zero(quantity));
  if (kind === 'area' && points.length === 3) {
    return counterclockwise(points[0], points[isPositive ? 1 : 2], points[isPositive ? 2 : 1]);
  }
  if (kind !== 'pythagoras' && kind !== 'ratio') return undefined;
  const [u, [C, D]] = segmentsOf(quantity);
  return sameDirection(u, isPositive ? [C, D] : [D, C]);
}

/** a + b ≠ 0, where a = b in the figure, only picks one of two roots. The signs of a and b do that too. */
function bySigns({ quantities, terms }: Factor, figure: Figure): Fact[] | undefined {
  const values = quantities.map(({ expression }) => valueOf(expression, figure));
  const [a, b] = terms.map(term => term.exponents.reduce((t, n, i) => t * values[i] ** n, Number(term.coefficient)));
  if (terms.length !== 2 || !(Math.abs(a / b - 1) < MARGIN)) return undefined;
  const signs = quantities.map(quantity => signOf(quantity, figure));
  return signs.every(sign => sign !== undefined) ? signs : undefined;
}

/** A parameter is best told which value it must not have. */
function asPolynomial(factor: Factor): Fact {
  const [{ coefficient, exponents }, rest] = factor.terms;
  if (factor.quantities.length > 1 || exponents[0] > 1) return not(vanishing(factor));
  return not(equation(factor.quantities[0].expression, constant(rational(-rest.coefficient, coefficient))));
}

function nonzero(factor: Factor, figure: Figure): Fact[] {
  if (!isSum(factor)) return [not(zero(factor.quantities[0]))];
  for (const way of [byGuess, bySigns, byKnownPolynomials, bySquares]) {
    const facts = way(factor, figure);
    if (facts?.every(fact => holds(fact, figure))) return facts;
  }
  return [asPolynomial(factor)];
}

function reworded(fact: Fact, figure: Figure): Fact[] | undefined {
  const defined = (fact.values ?? []).flatMap(definedWhen);
  const { isZero, numerators } = differenceOf(fact);
  const facts = numerators.flatMap(factor => nonzero(factor, figure));
  const isNoPlainer = facts.length === 1 && facts[0].is === 'equation' && pointsOf(fact).length > 0;
  if (isZero || isNoPlainer || !allHold(facts, figure)) return undefined;
  return [...defined.flatMap(part => inWords(part, figure)), ...facts];
}

/** Conditions that together imply the given one. */
export function inWords(fact: Fact, figure: Figure): Fact[] {
  if (fact.is !== 'equation' || !fact.not) return [fact];
  try {
    return reworded(fact, figure) ?? [fact];
  } catch (error) {
    if (error instanceof InvalidStep || error instanceof TooLarge) return [fact];
    throw error;
  }
}
