/** Writes values of a tape out as polynomials in chosen earlier ones. */
import type { Polynomial, PolynomialTerm } from '../../algebra/polynomial.js';
import { Expansion } from '../../algebra/tower/expansion.js';
import { Extended, type Element } from '../../algebra/tower/extensions.js';
import type { Meter } from '../../algebra/tower/field.js';
import { Fractions, type Fraction } from '../../algebra/tower/fractions.js';
import { add, constant, power, product, subtract, ZERO, type Expression } from '../../model/expression.js';
import { Obstacle } from './obstacle.js';
import { operandsOf, sourcesOf, type Tape, type TapeValue } from './tape.js';

export class Unfolding {
  readonly field: Fractions<Polynomial>;
  /** The value that each variable of the polynomials stands for. */
  readonly variables: TapeValue[] = [];
  readonly #known = new Map<TapeValue, Fraction<Polynomial>>();

  /** Parameters are always variables. */
  constructor(
    private readonly tape: Tape,
    private readonly isVariable: (value: TapeValue) => boolean,
    meter: Meter
  ) {
    this.field = new Fractions(new Expansion(meter));
  }

  set(value: TapeValue, fraction: Fraction<Polynomial>): void {
    this.#known.set(value, fraction);
  }

  of(value: TapeValue): Fraction<Polynomial> {
    for (const next of sourcesOf([value], this.tape, other => this.#known.has(other) || this.isVariable(other))) {
      if (!this.#known.has(next)) this.set(next, this.#compute(next));
    }
    return this.field.simplify([this.#at(value)])[0];
  }

  #at(value: TapeValue): Fraction<Polynomial> {
    return this.#known.get(value) ?? this.field.zero;
  }

  #compute(value: TapeValue): Fraction<Polynomial> {
    const { field } = this;
    const operation = this.tape[value];
    if (operation.op === 'number') return field.number(operation.value);
    if (operation.op === 'parameter' || this.isVariable(value)) {
      this.variables.push(value);
      return field.parameter();
    }
    const operands = operandsOf(operation).map(operand => this.#at(operand));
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
export function written(
  polynomial: readonly PolynomialTerm[],
  meanings: readonly (Expression | undefined)[]
): Expression {
  if (polynomial.length > LONGEST_WRITTEN) throw new Obstacle(`a polynomial has more than ${LONGEST_WRITTEN} terms`);
  const terms = polynomial.map(({ coefficient, exponents }) => ({
    sign: coefficient < 0n ? -1n : 1n,
    times: (sign: bigint) =>
      product(constant(sign * coefficient), ...exponents.flatMap((n, i) => (n ? [power(meanings[i] ?? ZERO, n)] : [])))
  }));
  const total = (from: number, to: number, sign: bigint): Expression => {
    if (to - from <= 1) return terms[from]?.times(sign) ?? ZERO;
    const middle = to - from > 40 ? (from + to) >> 1 : to - 1;
    const isMinus = sign * terms[middle].sign < 0n;
    return (isMinus ? subtract : add)(total(from, middle, sign), total(middle, to, isMinus ? -sign : sign));
  };
  return total(0, terms.length, 1n);
}
