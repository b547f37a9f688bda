/** Writes values of a tape out as polynomials in chosen earlier ones. */
import { Polynomial } from '../../algebra/polynomial.js';
import { Expansion } from '../../algebra/tower/expansion.js';
import { Extended, type Element } from '../../algebra/tower/extensions.js';
import type { Meter } from '../../algebra/tower/field.js';
import { Fractions, type Fraction } from '../../algebra/tower/fractions.js';
import { meterUpTo } from '../../checker/wu/replay.js';
import {
  add,
  constant,
  measure,
  multiply,
  power,
  product,
  scalar,
  subtract,
  ZERO,
  type Expression
} from '../../model/expression.js';
import { distinct } from '../../model/fact.js';
import type { Draft } from './draft.js';
import { Obstacle } from './obstacle.js';
import type { Tape, Value } from './tape.js';

export class Unfolding {
  readonly field: Fractions<Polynomial>;
  /** The value that each variable of the polynomials stands for. */
  readonly variables: Value[] = [];
  readonly #known = new Map<Value, Fraction<Polynomial>>();

  /** Parameters are always variables. */
  constructor(
    private readonly tape: Tape,
    private readonly isVariable: (value: Value) => boolean,
    meter: Meter
  ) {
    this.field = new Fractions(new Expansion(meter));
  }

  set(value: Value, fraction: Fraction<Polynomial>): void {
    this.#known.set(value, fraction);
  }

  of(value: Value): Fraction<Polynomial> {
    const needed = new Set([value]);
    for (const later of needed) for (const earlier of this.#operandsOf(later)) needed.add(earlier);
    for (const next of [...needed].sort((a, b) => a - b))
      if (!this.#known.has(next)) this.set(next, this.#compute(next));
    return this.field.simplify([this.#at(value)])[0];
  }

  #at(value: Value): Fraction<Polynomial> {
    return this.#known.get(value) ?? this.field.zero;
  }

  #operandsOf(value: Value): readonly Value[] {
    const operation = this.tape[value];
    if (this.#known.has(value) || this.isVariable(value)) return [];
    if ('left' in operation) return [operation.left, operation.right];
    return 'of' in operation ? [operation.of] : operation.op === 'root' ? operation.coefficients : [];
  }

  #compute(value: Value): Fraction<Polynomial> {
    const [{ field }, operation] = [this, this.tape[value]];
    if (operation.op === 'number') return field.number(operation.value);
    if (operation.op === 'parameter' || this.isVariable(value)) {
      this.variables.push(value);
      return field.parameter();
    }
    const operands = this.#operandsOf(value).map(operand => this.#at(operand));
    if (operation.op === 'root') return field.root(operands);
    if ('left' in operation) return field[operation.op](operands[0], operands[1]);
    return operation.op === 'negate' ? field.negate(operands[0]) : field.simplify(operands)[0];
  }
}

export function plain(element: Element<Polynomial>): Polynomial {
  if (element instanceof Extended) throw new Obstacle('a root cannot be eliminated');
  return element;
}

const LONGEST_WRITTEN = 400;

/** The polynomial with the given meanings for its variables. The sum is balanced, so that it is not nested deeply. */
export function written(polynomial: Polynomial, meanings: readonly Expression[]): Expression {
  if (polynomial.size > LONGEST_WRITTEN) throw new Obstacle(`a polynomial has more than ${LONGEST_WRITTEN} terms`);
  const terms = polynomial.terms.map(({ coefficient, exponents }) => ({
    sign: coefficient < 0n ? -1n : 1n,
    times: (sign: bigint) =>
      product(constant(sign * coefficient), ...exponents.flatMap((n, i) => (n ? [power(meanings[i], n)] : [])))
  }));
  const total = (from: number, to: number, sign: bigint): Expression => {
    if (to - from <= 1) return terms[from]?.times(sign) ?? ZERO;
    const middle = to - from > 40 ? (from + to) >> 1 : to - 1;
    const isMinus = sign * terms[middle].sign < 0n;
    return (isMinus ? subtract : add)(total(from, middle, sign), total(middle, to, isMinus ? -sign : sign));
  };
  return total(0, terms.length, 1n);
}

/**
 * A value that no rigid motion changes, in measures of the points from which it was computed: the factors of a
 * product that equals it but for powers of a length.
 */
export function inMeasures(target: Value, points: readonly string[], draft: Draft): Expression[] {
  const { system, field, task } = draft;
  const [origin] = points;
  const axis = points.find(P => draft.holds(distinct(origin, P)));
  const meanings = new Map<Value, Expression>([...system.scalars].map(([name, value]) => [value, scalar(name)]));
  for (const [e, value] of system.leaves()) if (e.kind !== 'measure' || e.measure === 'length') meanings.set(value, e);
  const zeros = new Set<Value>();
  if (axis !== undefined && !system.hasCoordinates) {
    // In the frame of the first two points, every coordinate is a product with their vector, over its length.
    for (const P of points) {
      const [x, y] = system.point(P);
      meanings.set(x, measure('dot', origin, axis, origin, P)).set(y, measure('cross', origin, axis, origin, P));
      if (P === axis) meanings.set(x, measure('squaredLength', origin, axis));
    }
    [...system.point(origin), system.point(axis)[1]].forEach(value => zeros.add(value));
  }
  const unfolding = new Unfolding(
    field.tape,
    value => meanings.has(value),
    meterUpTo(200_000, () => task.budget.check())
  );
  for (const value of zeros) unfolding.set(value, unfolding.field.zero);
  const { top } = unfolding.of(target);
  return [
    written(
      plain(top).primitive(),
      unfolding.variables.map(value => meanings.get(value) ?? multiply(ZERO, ZERO))
    )
  ];
}
