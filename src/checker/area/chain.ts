/** One link of a chain of equalities: quantities are replaced by what they equal. */
import type { Link, LinkReason, Rewrite, StepSubject } from '../../model/certificates/area.js';
import { expressionKey } from '../../model/expression.js';
import { concyclic, equalLengths, noncollinear, not, type Fact, type Triple } from '../../model/fact.js';
import { equationsOf } from '../../model/predicates.js';
import { InvalidStep } from '../refusal.js';
import { coefficientsIn, Formula, involves, raised, type AreaQuantity } from './formula.js';
import { frameConditions, inFrame } from './frame.js';
import { definedBy, nonzero, placementOf } from './placement.js';
import { cross, dot, formulaOf, segmentsOf, squareOf, vanishing } from './quantities.js';
import { parallelism, signed } from './signs.js';
import { rewritten } from './vector.js';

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

export interface WorkedLink {
  readonly equalities: readonly Substitution[];
  /** Equal to the line before. */
  readonly result: Formula;
  /** The result, or the factor of it that the link keeps. */
  readonly line: Formula;
}

type Solution = Pick<Substitution, 'degree' | 'value'>;

/** Solves `zero` = 0 for the quantity's highest power, by the chosen factors. The other factors are assumed nonzero. */
function solved(zero: Formula, quantity: AreaQuantity, basis: ChainPremises, only?: number): Solution {
  const chosen = zero.numerators.filter((factor, i) => involves(factor, quantity) && (only ?? i) === i);
  if (chosen.length === 0) throw new InvalidStep('quantity-not-in-equation');
  const lower = coefficientsIn(
    quantity,
    chosen.map(factor => [factor, 1])
  );
  const [leading] = lower.splice(-1);
  const others = zero.numerators.filter(factor => !chosen.includes(factor));
  basis.assume([...others.map(factor => not(vanishing(factor))), ...nonzero(leading)]);
  const rest = Formula.sum(lower.map((c, n) => c.times(Formula.quantity(quantity).power(n))));
  return { degree: lower.length, value: rest.over(leading).times(-1) };
}

function byFact(fact: Fact, quantity: AreaQuantity, basis: ChainPremises): Solution {
  basis.cite({ fact });
  const [sides] = equationsOf(fact);
  basis.assume(definedBy(sides));
  return solved(formulaOf(sides[0]).minus(formulaOf(sides[1])), quantity, basis);
}

function byCircumcircle(O: string, [A, B, C]: Triple, { kind, points }: AreaQuantity, basis: ChainPremises): Solution {
  const X = points.find(P => P !== O);
  if (kind !== 'squaredLength' || !points.includes(O) || X === undefined) throw new InvalidStep('not-a-radius');
  const radii = [B, C].map(P => equalLengths([O, A], [O, P]));
  for (const fact of [concyclic(A, B, C, X), ...radii]) basis.cite({ fact });
  basis.assume([noncollinear(A, B, C)]);
  return { degree: 1, value: dot([O, A], [O, A]) };
}

export function solve(quantity: AreaQuantity, reason: LinkReason, basis: ChainPremises): Solution {
  switch (reason.by) {
    case 'position': {
      const placement = placementOf(reason.position);
      for (const fact of placement.premises) basis.cite({ fact });
      basis.assume(placement.conditions);
      return { degree: 1, value: rewritten(placement, quantity) };
    }
    case 'co-side': {
      if (quantity.kind !== 'ratio') throw new InvalidStep('not-a-ratio');
      const [u, v] = segmentsOf(quantity);
      basis.cite({ fact: parallelism(u, v) });
      basis.assume(nonzero(cross(reason.line, v)));
      return { degree: 1, value: cross(reason.line, u).over(cross(reason.line, v)) };
    }
    case 'frame':
      basis.assume(frameConditions(reason.frame));
      return { degree: 1, value: inFrame(reason.frame, quantity) };
    case 'fact':
      return byFact(reason.fact, quantity, basis);
    case 'circumcircle':
      return byCircumcircle(reason.centre, reason.triangle, quantity, basis);
    case 'sign': {
      const { value, premises, conditions } = signed(quantity.expression, reason.unit, reason.isOpposite);
      for (const fact of premises) basis.cite({ fact });
      basis.assume(conditions);
      return { degree: 1, value };
    }
    case 'value':
      return { degree: 1, value: basis.cite({ quantity: quantity.expression }) };
    case 'relation':
      return solved(basis.cite({ given: reason.equation }), quantity, basis, reason.factor);
    case 'square': {
      const value = squareOf(quantity);
      if (!value) throw new InvalidStep('unknown-square');
      return { degree: 2, value };
    }
  }
}

/** The line with its numerator reduced, until no power of the quantity is as high as the substitution's degree. */
function lowered(line: Formula, equality: Substitution): Formula {
  const { quantity, degree, value } = equality;
  const powers = line.powers.filter(([factor, exponent]) => exponent > 0 && involves(factor, quantity));
  if (powers.length === 0) return line;
  const base = Formula.quantity(quantity);
  const expanded = coefficientsIn(quantity, powers);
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
  basis: ChainPremises
): Substitution {
  const quantity = quantities.get(expressionKey(rewrite.quantity));
  if (!quantity) throw new InvalidStep('quantity-not-in-line');
  const { degree, value } = solve(quantity, rewrite.reason, basis);
  if (rewrite.then && degree > 1) throw new InvalidStep('power-rewritten-further');
  const after = (rewrite.then ?? []).reduce((line, link) => follow(line, link, basis).result, value);
  return { quantity, degree, value: after, rewrite };
}

export function follow(line: Formula, { rewrites, keep }: Link, basis: ChainPremises): WorkedLink {
  const quantities = new Map(line.quantities.map(quantity => [quantity.key, quantity]));
  const equalities = rewrites.map(rewrite => equalityOf(rewrite, quantities, basis));
  const linear = equalities.filter(({ degree }) => degree <= 1);
  const higher = equalities.filter(({ degree }) => degree > 1);
  const values = new Map(linear.map(({ quantity, value }) => [quantity.key, value]));
  const result = higher.reduce(lowered, line.substitute(values));
  return { equalities, result, line: keep === undefined ? result : kept(result, keep) };
}

export function kept(line: Formula, index: number): Formula {
  const factor = line.numerators.at(index);
  if (!factor) throw new InvalidStep('no-such-factor');
  return raised(factor);
}
