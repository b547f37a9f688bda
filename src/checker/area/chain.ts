/** One link of a chain of equalities: quantities give way to what they equal. */
import type { Link, LinkReason, Rewrite, StepSubject } from '../../model/certificates/area.js';
import { expressionKey } from '../../model/expression.js';
import { concyclic, equalLengths, noncollinear, not, type Fact, type Triple } from '../../model/fact.js';
import { equationsOf } from '../../model/predicates.js';
import { InvalidStep } from '../assumptions.js';
import { coefficientsIn, Formula, involves, raised, type AreaQuantity } from './formula.js';
import { frameConditions, inFrame } from './frame.js';
import { definedBy, nonzero, placementOf } from './placement.js';
import { cross, dot, formulaOf, segmentsOf, squareOf, vanishing } from './quantities.js';
import { parallelism, signed } from './signs.js';
import { seenIn } from './vector.js';

/** All that a chain may rest on. */
export interface ChainPremises {
  /** The last line of the step with this subject. For a fact, which may also be a hypothesis, that is zero. */
  cite(subject: StepSubject): Formula;
  assume(conditions: readonly Fact[]): void;
}

/** The quantity, raised to the degree, equals the value. */
export interface Substitution {
  readonly quantity: AreaQuantity;
  readonly degree: number;
  readonly value: Formula;
  readonly rewrite: Rewrite;
}

export interface Followed {
  readonly equalities: readonly Substitution[];
  /** Equal to the line before. */
  readonly result: Formula;
  /** The result, or the factor of it that the link keeps. */
  readonly line: Formula;
}

type Solution = Pick<Substitution, 'degree' | 'value'>;

/** A product is zero. If its other factors are not, the chosen ones give the quantity's highest power. */
function solved(zero: Formula, quantity: AreaQuantity, knowledge: ChainPremises, only?: number): Solution {
  const chosen = zero.numerators.filter((factor, i) => involves(factor, quantity) && (only ?? i) === i);
  if (chosen.length === 0) throw new InvalidStep('the equation does not have that quantity');
  const lower = coefficientsIn(
    quantity,
    chosen.map(factor => [factor, 1])
  );
  const [leading] = lower.splice(-1);
  const others = zero.numerators.filter(factor => !chosen.includes(factor));
  knowledge.assume([...others.map(factor => not(vanishing(factor))), ...nonzero(leading)]);
  const rest = Formula.sum(lower.map((c, n) => c.times(Formula.quantity(quantity).power(n))));
  return { degree: lower.length, value: rest.over(leading).times(-1) };
}

function byFact(fact: Fact, quantity: AreaQuantity, knowledge: ChainPremises): Solution {
  knowledge.cite({ fact });
  const [sides] = equationsOf(fact);
  knowledge.assume(definedBy(sides));
  return solved(formulaOf(sides[0]).minus(formulaOf(sides[1])), quantity, knowledge);
}

function byCircumcircle(
  O: string,
  [A, B, C]: Triple,
  { kind, points }: AreaQuantity,
  knowledge: ChainPremises
): Solution {
  const X = points.find(P => P !== O);
  if (kind !== 'squaredLength' || !points.includes(O) || X === undefined) throw new InvalidStep('this is no radius');
  const radii = [B, C].map(P => equalLengths([O, A], [O, P]));
  for (const fact of [concyclic(A, B, C, X), ...radii]) knowledge.cite({ fact });
  knowledge.assume([noncollinear(A, B, C)]);
  return { degree: 1, value: dot([O, A], [O, A]) };
}

export function solve(quantity: AreaQuantity, reason: LinkReason, knowledge: ChainPremises): Solution {
  switch (reason.by) {
    case 'position': {
      const placement = placementOf(reason.position);
      for (const fact of placement.premises) knowledge.cite({ fact });
      knowledge.assume(placement.conditions);
      return { degree: 1, value: seenIn(placement, quantity) };
    }
    case 'co-side': {
      if (quantity.kind !== 'ratio') throw new InvalidStep('the co-side theorem is for ratios');
      const [u, v] = segmentsOf(quantity);
      knowledge.cite({ fact: parallelism(u, v) });
      knowledge.assume(nonzero(cross(reason.line, v)));
      return { degree: 1, value: cross(reason.line, u).over(cross(reason.line, v)) };
    }
    case 'frame':
      knowledge.assume(frameConditions(reason.frame));
      return { degree: 1, value: inFrame(reason.frame, quantity) };
    case 'fact':
      return byFact(reason.fact, quantity, knowledge);
    case 'circumcircle':
      return byCircumcircle(reason.centre, reason.triangle, quantity, knowledge);
    case 'sign': {
      const { value, premises, conditions } = signed(quantity.expression, reason.unit, reason.isOpposite);
      for (const fact of premises) knowledge.cite({ fact });
      knowledge.assume(conditions);
      return { degree: 1, value };
    }
    case 'value':
      return { degree: 1, value: knowledge.cite({ quantity: quantity.expression }) };
    case 'relation':
      return solved(knowledge.cite({ given: reason.equation }), quantity, knowledge, reason.factor);
    case 'square': {
      const value = squareOf(quantity);
      if (!value) throw new InvalidStep('nothing is known of the square of that quantity');
      return { degree: 2, value };
    }
  }
}

/** The numerator, with no power of the quantity as high as the degree. */
function lowered(line: Formula, equality: Substitution): Formula {
  const { quantity, degree, value } = equality;
  const powers = line.powers.filter(([factor, exponent]) => exponent > 0 && involves(factor, quantity));
  if (powers.length === 0) return line;
  const [base, expanded] = [Formula.quantity(quantity), coefficientsIn(quantity, powers)];
  if (expanded.length <= degree) return line;
  const terms = expanded.map((c, n) =>
    Formula.product([c, base.power(n % degree), power(value, Math.floor(n / degree))])
  );
  const rest = Formula.of(
    line.coefficient,
    line.powers.filter(other => !powers.includes(other))
  );
  return lowered(rest.times(Formula.sum(terms)), equality);
}

const power = (base: Formula, n: number): Formula => (n === 0 ? Formula.ONE : base.power(n));

function equalityOf(
  rewrite: Rewrite,
  quantities: ReadonlyMap<string, AreaQuantity>,
  knowledge: ChainPremises
): Substitution {
  const quantity = quantities.get(expressionKey(rewrite.quantity));
  if (!quantity) throw new InvalidStep('it rewrites a quantity that is not in the line');
  const { degree, value } = solve(quantity, rewrite.reason, knowledge);
  if (rewrite.then && degree > 1) throw new InvalidStep('a power is rewritten at once');
  const after = (rewrite.then ?? []).reduce((line, link) => follow(line, link, knowledge).result, value);
  return { quantity, degree, value: after, rewrite };
}

export function follow(line: Formula, { rewrites, keep }: Link, knowledge: ChainPremises): Followed {
  const quantities = new Map(line.quantities.map(quantity => [quantity.key, quantity]));
  const equalities = rewrites.map(rewrite => equalityOf(rewrite, quantities, knowledge));
  const values = new Map(
    equalities.flatMap(({ quantity, degree, value }) => (degree > 1 ? [] : [[quantity.key, value]]))
  );
  const result = equalities.filter(({ degree }) => degree > 1).reduce(lowered, line.substitute(values));
  return { equalities, result, line: keep === undefined ? result : kept(result, keep) };
}

export function kept(line: Formula, index: number): Formula {
  const factor = line.numerators.at(index);
  if (!factor) throw new InvalidStep('it keeps a factor that the line does not have');
  return raised(factor);
}
