/** An expression multiplied out, so that an identity of school algebra comes to zero. */
import { rational } from '../../algebra/rational.js';
import { remembered } from '../../collections/maps.js';
import { multiply, rationalValue, type Expression, type Unary } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { length } from '../../model/measures.js';
import type { Sides } from '../../model/predicates.js';
import { functionAtom, measured, PI_ATOM, scalarAtom } from './atoms.js';
import { modulusOf, powerOf } from './roots.js';
import { Quotient } from './symbolic.js';
import { trigonometric } from './trigonometry.js';

/** The equation in lengths, angles and areas that says just what the fact does, if there is one. */
export function sidesOf({ is, points, values = [], not }: Fact): Sides | undefined {
  if (not) return undefined;
  const segment = (i: number): Expression => length(points[2 * i], points[2 * i + 1]);
  if (is === 'equation') return [values[0], values[1]];
  if (is === 'equalLengths') return [segment(0), segment(1)];
  if (is === 'equalRatios') return [multiply(segment(0), segment(3)), multiply(segment(1), segment(2))];
  if (is !== 'lengthRatio') return undefined;
  const isPositive = (rationalValue(values[0])?.compare(0) ?? 0) > 0;
  const ratio: Expression = isPositive ? values[0] : { kind: 'unary', op: 'abs', of: values[0] };
  return [segment(0), multiply(ratio, segment(1))];
}

export class NormalForms {
  readonly #known = new Map<Expression, Quotient>();

  constructor(private readonly trigonometry = trigonometric) {}

  /** Throws `DivisionByZero` or `TooLarge`. The result is right wherever the expression has a value. */
  of(e: Expression): Quotient {
    return remembered(this.#known, e, () => this.#combined(e, part => this.of(part)));
  }

  /**
   * As `of`, with each part that equals the left side of a substitution replaced by its right side. The largest part
   * goes first, and only the later substitutions are made in what replaces it.
   */
  substituted(e: Expression, substitutions: readonly Sides[]): Quotient {
    if (substitutions.length === 0) return this.of(e);
    const { key } = this.of(e);
    const index = substitutions.findIndex(([left]) => this.of(left).key === key);
    if (index >= 0) return this.substituted(substitutions[index][1], substitutions.slice(index + 1));
    return this.#combined(e, part => this.substituted(part, substitutions));
  }

  difference([left, right]: Sides, substitutions: readonly Sides[] = []): Quotient {
    return this.substituted(left, substitutions).minus(this.substituted(right, substitutions));
  }

  #combined(e: Expression, valueOf: (part: Expression) => Quotient): Quotient {
    switch (e.kind) {
      case 'number':
        return Quotient.constant(rational(e.value));
      case 'pi':
        return Quotient.atom(PI_ATOM);
      case 'scalar':
        return scalarAtom(e.name);
      case 'measure':
        if (e.measure === 'squaredLength') return valueOf(length(e.points[0], e.points[1])).raised(2);
        return measured(e.measure, e.points);
      case 'power':
        return powerOf(valueOf(e.of), rational(e.exponent));
      case 'unary':
        return this.#applied(e.op, valueOf(e.of));
      case 'binary':
        return valueOf(e.left)[OPERATIONS[e.op]](valueOf(e.right));
    }
  }

  #applied(op: Unary, argument: Quotient): Quotient {
    if (op === 'negate') return argument.negated();
    if (op === 'abs') return modulusOf(argument);
    if (op === 'sin' || op === 'cos' || op === 'tan') return this.trigonometry(op, argument);
    return Quotient.atom(functionAtom(op, argument, op === 'acos'));
  }
}

const OPERATIONS = { add: 'plus', subtract: 'minus', multiply: 'times', divide: 'over' } as const;
