/** Where the chains of a step start, and where they must end. */
import type { StepSubject } from '../../model/certificates/area.js';
import { constant, expressionKey, measure, power, ZERO, type Expression } from '../../model/expression.js';
import { distinct, literalKey, type Fact } from '../../model/fact.js';
import { equationsOf, isClosed, presumptionsOf, type Sides } from '../../model/predicates.js';
import { factKey } from '../../model/symmetry.js';
import { InvalidStep } from '../refusal.js';
import type { ChainPremises } from './chain.js';
import { Formula } from './formula.js';
import { isAboutMany } from '../hypothesis.js';
import { definedBy } from './placement.js';
import { formulaOf } from './quantities.js';

export interface ChainEnds {
  readonly start: Formula;
  /** For an equation that is to be proved. */
  readonly target?: Formula;
}

export function subjectKey(subject: StepSubject): string {
  if ('fact' in subject) return `fact ${factKey(subject.fact)}`;
  if ('quantity' in subject) return `quantity ${expressionKey(subject.quantity)}`;
  return `given ${subject.given.index} ${literalKey(subject.given.fact)}`;
}

/** A product of lengths, absolute values and numbers that are not negative. */
function isNeverNegative(e: Expression): boolean {
  if (e.kind === 'measure') return e.measure === 'length' || e.measure === 'squaredLength';
  if (e.kind === 'binary') {
    return (e.op === 'multiply' || e.op === 'divide') && isNeverNegative(e.left) && isNeverNegative(e.right);
  }
  if (e.kind === 'power') return isNeverNegative(e.of);
  return e.kind === 'unary' ? e.op === 'abs' : e.kind === 'number' && !e.value.startsWith('-');
}

function hasRoot(e: Expression): boolean {
  if (e.kind === 'binary') return hasRoot(e.left) || hasRoot(e.right);
  if (e.kind === 'power') return hasRoot(e.of);
  return e.kind === 'unary' ? e.op === 'abs' : e.kind === 'measure' && e.measure === 'length';
}

/** The square of a product of lengths and absolute values, which has neither. */
function squared(e: Expression): Expression {
  if (e.kind === 'unary' && e.op === 'abs') return power(e.of, 2);
  if (e.kind === 'power') return power(squared(e.of), e.exponent);
  return e.kind === 'binary' ? { ...e, left: squared(e.left), right: squared(e.right) } : power(e, 2);
}

/** Sides that are never negative are equal if their squares are, and the other way round. */
export const isSquared = (sides: readonly Expression[]): boolean => sides.every(isNeverNegative) && sides.some(hasRoot);

const rationalised = (sides: Sides): Sides => (isSquared(sides) ? [squared(sides[0]), squared(sides[1])] : sides);

function equationsToProve(fact: Fact, basis: ChainPremises): Sides[] {
  if (isAboutMany(fact)) basis.assume(presumptionsOf(fact));
  const [M, A, B] = fact.points;
  if (fact.is !== 'midpoint' || A === B) return equationsOf(fact);
  basis.assume([distinct(A, B)]);
  return [
    [measure('area', A, B, M), ZERO],
    [measure('ratio', A, M, A, B), constant(1, 2)]
  ];
}

function endsFor(sides: Sides, basis: ChainPremises): Required<ChainEnds> {
  basis.assume(definedBy(sides));
  const [left, right] = rationalised(sides).map(formulaOf);
  return right.size === 0 ? { start: left, target: right } : { start: left.minus(right), target: Formula.ZERO };
}

export function chainEndsOf(subject: StepSubject, basis: ChainPremises): ChainEnds[] {
  if ('quantity' in subject) {
    basis.assume(definedBy([subject.quantity, ZERO]));
    return [{ start: formulaOf(subject.quantity) }];
  }
  const { fact } = 'given' in subject ? subject.given : subject;
  if (!isClosed(fact)) throw new InvalidStep('not-an-equality');
  if ('fact' in subject) return equationsToProve(fact, basis).map(sides => endsFor(sides, basis));
  const sides = equationsOf(fact).at(subject.given.index);
  if (!sides) throw new InvalidStep('no-such-equation');
  basis.cite({ fact });
  const { start, target } = endsFor(sides, basis);
  return [{ start: start.minus(target) }];
}

/** Whether the fact holds for any points at all, as AB = BA does. */
export const isIdentity = (fact: Fact): boolean =>
  isClosed(fact) && !fact.values && equationsOf(fact).every(([a, b]) => formulaOf(a).minus(formulaOf(b)).isZero);
