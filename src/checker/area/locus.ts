/** The line or circle on which a fact puts a point. */
import { pointsIn, subtract, type Expression } from '../../model/expression.js';
import type { Pair } from '../../model/fact.js';
import type { Sides } from '../../model/predicates.js';
import { InvalidStep } from '../refusal.js';
import { Formula } from './formula.js';
import { dot, formulaOf } from './quantities.js';
import { added, scaled, segment, turned, type VectorSum } from './vector.js';

/** bend · Z² + direction × Z + offset, where Z is the vector from the origin to the point. A line has no bend. */
export interface LocusEquation {
  readonly bend: Formula;
  readonly direction: VectorSum;
  readonly offset: Formula;
}

export const multiple = ({ bend, direction, offset }: LocusEquation, factor: Formula | number): LocusEquation => ({
  bend: bend.times(factor),
  direction: scaled(direction, factor),
  offset: offset.times(factor)
});

export const combined = (a: LocusEquation, b: LocusEquation): LocusEquation => ({
  bend: a.bend.plus(b.bend),
  direction: added(a.direction, b.direction),
  offset: a.offset.plus(b.offset)
});

/** The left side less the right, as a function of the point. */
export function locusOf([left, right]: Sides, point: string, origin: string): LocusEquation {
  const moved = (P: string): string => (P === point ? origin : P);
  const isFixed = (e: Expression): boolean => !pointsIn(e).includes(point);

  /** Each segment is its value at the origin, plus or minus Z. */
  function product(kind: 'cross' | 'dot', first: Pair, second: Pair): LocusEquation {
    const [a, b] = [first, second].map(([P, Q]) => Number(Q === point) - Number(P === point));
    const [u, v] = [first, second].map(([P, Q]) => segment(moved(P), moved(Q)));
    const offset = formulaOf({ kind: 'measure', measure: kind, points: [...first, ...second].map(moved) });
    if (kind === 'cross') return { bend: Formula.ZERO, direction: added(scaled(u, b), scaled(v, -a)), offset };
    return { bend: Formula.constant(a * b), direction: turned(added(scaled(u, -b), scaled(v, -a))), offset };
  }

  function ofMeasure({ measure, points }: Extract<Expression, { kind: 'measure' }>): LocusEquation | undefined {
    const [A, B, C, D] = points;
    if (measure === 'cross' || measure === 'dot') return product(measure, [A, B], [C, D]);
    if (measure === 'squaredLength') return product('dot', [A, B], [A, B]);
    if (measure === 'area' && points.length < 5) return multiple(product('cross', [A, C], [B, D ?? A]), 0.5);
    if (measure !== 'ratio' || C === point || D === point) return undefined;
    return multiple(product('dot', [A, B], [C, D]), dot([C, D], [C, D]).power(-1));
  }

  function ofBinary({ op, left: a, right: b }: Extract<Expression, { kind: 'binary' }>): LocusEquation | undefined {
    if (op === 'add' || op === 'subtract') return combined(expand(a), multiple(expand(b), op === 'add' ? 1 : -1));
    if (isFixed(b)) return multiple(expand(a), formulaOf(b).power(op === 'divide' ? -1 : 1));
    return op === 'multiply' && isFixed(a) ? multiple(expand(b), formulaOf(a)) : undefined;
  }

  function expand(e: Expression): LocusEquation {
    if (isFixed(e)) return { bend: Formula.ZERO, direction: [], offset: formulaOf(e) };
    if (e.kind === 'unary' && e.op === 'negate') return multiple(expand(e.of), -1);
    const locus = e.kind === 'measure' ? ofMeasure(e) : e.kind === 'binary' ? ofBinary(e) : undefined;
    if (!locus) throw new InvalidStep('not-a-locus');
    return locus;
  }

  return expand(subtract(left, right));
}
