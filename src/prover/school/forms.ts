/** An equation taken apart into the quantities that it relates, and a polynomial in them. */
import { NormalForms, sidesOf } from '../../checker/school/normal-form.js';
import { byVariables } from '../../checker/school/signs.js';
import { valueOf } from '../../figure/measure.js';
import {
  constant,
  divide,
  multiply,
  operands,
  parts,
  rationalValue,
  scalar,
  type Expression
} from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { length, segmentOf } from '../../model/measures.js';
import type { Sides } from '../../model/predicates.js';

/**
 * - `plain`: a length, an angle, an area, an arc, a coordinate or an unknown.
 * - `compound`: a ratio, a perimeter or half of one. It can be known although its parts are not.
 * - `function`: a sine, a root or the like, which is known once its parts are.
 */
export type QuantityKind = 'plain' | 'compound' | 'function';

export interface NumericTerm {
  readonly coefficient: number;
  /** A square has its factor twice. */
  readonly factors: readonly number[];
}

export interface EquationForm {
  /** With `slot(k)` in place of the quantity `slots[k]`. */
  readonly sides: Sides;
  readonly slots: readonly Expression[];
  /** The difference of the sides, with its denominators cleared. The factors are indices of slots. */
  readonly terms: readonly NumericTerm[];
}

const NO_FIGURE: Figure = { points: new Map(), scalars: new Map() };

export const slot = (index: number): Expression => scalar(`#${index}`);
export const slotOf = (e: Expression): number | undefined =>
  e.kind === 'scalar' && /^#\d+$/.test(e.name) ? Number(e.name.slice(1)) : undefined;

export const isConstant = (e: Expression): boolean =>
  parts(e).every(({ kind }) => kind !== 'measure' && kind !== 'scalar');

export const numberOf = (e: Expression): number => valueOf(e, NO_FIGURE);

export const isArea = (e: Expression): boolean =>
  e.kind === 'unary' && e.op === 'abs' && e.of.kind === 'measure' && e.of.measure === 'area';

const addends = (e: Expression): Expression[] =>
  e.kind === 'binary' && e.op === 'add' ? [...addends(e.left), ...addends(e.right)] : [e];

/** Three lengths or more in which every end occurs twice. */
export function isPerimeter(e: Expression): boolean {
  const sides = addends(e).map(segmentOf);
  if (sides.length < 3 || !sides.every(side => side !== undefined)) return false;
  const ends = sides.flat();
  return ends.every(end => ends.filter(other => other === end).length === 2);
}

export const isSemiperimeter = (e: Expression): boolean =>
  e.kind === 'binary' && e.op === 'divide' && isPerimeter(e.left) && Boolean(rationalValue(e.right)?.equals(2));

export function isRatio(e: Expression): boolean {
  if (e.kind !== 'binary' || e.op !== 'divide') return false;
  return [segmentOf, isArea, isPerimeter].some(isOfKind => isOfKind(e.left) && isOfKind(e.right));
}

/** Nothing, for a constant or for plain arithmetic on other quantities. */
export function kindOf(e: Expression): QuantityKind | undefined {
  if (e.kind === 'measure') return e.measure === 'squaredLength' ? undefined : 'plain';
  if (e.kind === 'scalar' || isArea(e)) return 'plain';
  if (isRatio(e) || isPerimeter(e) || isSemiperimeter(e)) return 'compound';
  const isFunction = (e.kind === 'unary' && e.op !== 'negate') || (e.kind === 'power' && e.exponent.includes('/'));
  return isFunction && !isConstant(e) ? 'function' : undefined;
}

export function withOperands(e: Expression, replace: (operand: Expression) => Expression): Expression {
  if (e.kind === 'binary') return { ...e, left: replace(e.left), right: replace(e.right) };
  return e.kind === 'unary' || e.kind === 'power' ? { ...e, of: replace(e.of) } : e;
}

/** With a slot for each quantity, which is added to `slots`. A compound one is taken apart unless it is kept. */
export function slotted(e: Expression, slots: Expression[], keeps: (compound: Expression) => boolean): Expression {
  if (e.kind === 'measure' && e.measure === 'squaredLength') {
    return { kind: 'power', of: slotted(length(e.points[0], e.points[1]), slots, keeps), exponent: '2' };
  }
  const kind = kindOf(e);
  if (kind && (kind !== 'compound' || keeps(e))) return slot(slots.push(e) - 1);
  return withOperands(e, operand => slotted(operand, slots, keeps));
}

export function formWith(sides: Sides, slots: readonly Expression[]): EquationForm {
  const terms = byVariables(new NormalForms().difference(sides).top).map(({ powers, factor }) => ({
    coefficient: numberOf(factor.expression),
    factors: powers.flatMap(([atom, exponent]) => Array<number>(exponent).fill(slotOf(atom.expression) ?? NaN))
  }));
  return { sides, slots, terms };
}

function outermostCompounds(e: Expression): Expression[] {
  const kind = kindOf(e);
  return kind === 'compound' ? [e] : kind ? [] : operands(e).flatMap(outermostCompounds);
}

/** Beyond this many compound quantities in one equation, the rest are always taken apart. */
const MOST_COMPOUNDS = 2;

/** One form for each choice of the compound quantities to keep whole. The first keeps none. */
export function formsOf(sides: Sides): EquationForm[] {
  const compounds = sides.flatMap(outermostCompounds).slice(0, MOST_COMPOUNDS);
  return Array.from({ length: 2 ** compounds.length }, (_, choice) => {
    const kept = compounds.filter((_, i) => (choice >> i) & 1);
    // A ratio of perimeters that is taken apart is a ratio of two whole perimeters.
    const inner = compounds.filter(compound => isRatio(compound) && !kept.includes(compound)).flatMap(operands);
    const slots: Expression[] = [];
    const [left, right] = sides.map(side => slotted(side, slots, e => kept.includes(e) || inner.includes(e)));
    return formWith([left, right], slots);
  });
}

/** As the checker reads the fact, but with a proportion written in ratios and a half as a quotient. */
export function writtenSides(fact: Fact): Sides | undefined {
  const segment = (i: number): Expression => length(fact.points[2 * i], fact.points[2 * i + 1]);
  if (fact.is === 'equalRatios' && !fact.not) return [divide(segment(0), segment(1)), divide(segment(2), segment(3))];
  const ratio = fact.is === 'lengthRatio' && !fact.not && fact.values ? rationalValue(fact.values[0]) : undefined;
  if (fact.is === 'lengthRatio' && !fact.not && fact.values && !ratio && numberOf(fact.values[0]) > 0) {
    return [segment(0), multiply(fact.values[0], segment(1))];
  }
  if (!ratio || ratio.s < 0n) return sidesOf(fact);
  return [segment(0), divide(multiply(constant(ratio.n), segment(1)), constant(ratio.d))];
}

/** "AD / DB = 3/5", so that a given ratio can be put into a proportion as a whole. */
export function asRatio({ is, not, points: [A, B, C, D], values }: Fact): Sides | undefined {
  const ratio = is === 'lengthRatio' && !not && values ? rationalValue(values[0]) : undefined;
  return ratio && ratio.s > 0n ? [divide(length(A, B), length(C, D)), constant(ratio)] : undefined;
}

const ANGULAR: readonly string[] = [
  'angle',
  'turn',
  'sweep',
  'arc',
  'minorArc',
  'majorArc',
  'arcThrough',
  'arcAvoiding'
];

/** Whether it is an angle, and so is shown in degrees. */
export function isAngular(e: Expression): boolean {
  if (e.kind === 'pi') return !e.asNumber;
  if (e.kind === 'measure') return ANGULAR.includes(e.measure);
  if (e.kind === 'unary')
    return ['asin', 'acos', 'atan'].includes(e.op) || (['negate', 'abs'].includes(e.op) && isAngular(e.of));
  if (e.kind !== 'binary') return false;
  const hasNoLength = (part: Expression): boolean => parts(part).every(({ kind }) => kind !== 'measure');
  if (e.op === 'add' || e.op === 'subtract') return isAngular(e.left) || isAngular(e.right);
  if (e.op === 'divide')
    return isAngular(e.left) && !isAngular(e.right) && parts(e.right).every(({ kind }) => kind !== 'pi');
  return (isAngular(e.left) && hasNoLength(e.right)) || (isAngular(e.right) && hasNoLength(e.left));
}
