/** Turns "this polynomial is not zero" into geometric words, factor by factor, where there are any. */
import { TooLarge } from '../../algebra/polynomial.js';
import { Formula, isSum, raised, type Factor, type Quantity } from '../../checker/area/formula.js';
import { formulaOf, segmentsOf, vanishing } from '../../checker/area/quantities.js';
import { InvalidStep } from '../../checker/ledger.js';
import { holds } from '../../figure/measure.js';
import { subtract, ZERO } from '../../model/expression.js';
import { coincide, equalAngles, equalLengths, equation, not, perpendicular, type Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { definedWhen, equationsOf } from '../../model/predicates.js';

const differenceOf = (fact: Fact): Formula => formulaOf(subtract(...equationsOf(fact)[0]));

/** The fact that the quantity is zero. */
function zero(quantity: Quantity): Fact {
  const { kind, expression } = quantity;
  if (kind === 'ratio') return perpendicular(...segmentsOf(quantity));
  if (expression.kind === 'measure' && expression.measure === 'length')
    return coincide(expression.points[0], expression.points[1]);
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
  return options.sort((a, b) => cost(a) - cost(b)).find(facts => facts.every(fact => holds(fact, figure)));
}

function nonzero(factor: Factor, figure: Figure): Fact[] {
  if (!isSum(factor)) return [not(zero(factor.quantities[0]))];
  const worded = guesses(factor).find(
    guess => differenceOf(guess).over(raised(factor)).size === 0 && !differenceOf(guess).isZero
  );
  return worded ? [not(worded)] : (bySquares(factor, figure) ?? [not(vanishing(factor))]);
}

function reworded(fact: Fact, figure: Figure): Fact[] | undefined {
  const defined = (fact.values ?? []).flatMap(definedWhen);
  const { isZero, numerators } = differenceOf(fact);
  const facts = numerators.flatMap(factor => nonzero(factor, figure));
  const isBetter = facts.length !== 1 || facts[0].is !== 'equation';
  if (isZero || !isBetter || !facts.every(part => holds(part, figure))) return undefined;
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
