/** Turns a hypothesis with lengths, angles or fractions of an unknown into a polynomial lemma. */
import { Polynomial } from '../../algebra/polynomial.js';
import { isInteger, rational } from '../../algebra/rational.js';
import { Expansion } from '../../algebra/tower/expansion.js';
import { minus, raise } from '../../algebra/tower/field.js';
import { Fractions, type Fraction } from '../../algebra/tower/fractions.js';
import { angleMultiplier, linearForm } from '../../checker/wu/angles.js';
import { meterUpTo } from '../../checker/wu/replay.js';
import { Vectors, type Vector } from '../../checker/wu/vectors.js';
import {
  apply,
  constant,
  divide,
  expressionKey,
  measure,
  multiply,
  ONE,
  parts,
  power,
  sum,
  type Expression
} from '../../model/expression.js';
import { counterclockwise, noncollinear, type Triple } from '../../model/fact.js';
import { positivesOf } from '../../model/predicates.js';
import { under, type Draft } from './draft.js';
import { equationFrom, type Equation } from './equations.js';
import { isRadical } from './local-frame.js';
import { Obstacle } from './obstacle.js';
import { pairsOf } from './quantities.js';
import { orientations } from './signs.js';
import { plain, written } from './unfolding.js';

type Involves = (e: Expression) => boolean;
type Symbolic = Fraction<Polynomial>;

const MOST_WORK = 200_000;

const isAngle = (e: Expression): boolean => e.kind === 'measure' && (e.measure === 'angle' || e.measure === 'turn');

function spoilsPolynomial(e: Expression, involves: Involves): boolean {
  if (e.kind === 'binary') return e.op === 'divide' && involves(e.right);
  const isFraction =
    (e.kind === 'power' && e.exponent.startsWith('-')) || (e.kind === 'measure' && e.measure === 'ratio');
  return (isFraction || isRadical(e) || isAngle(e)) && involves(e);
}

class Rationalising {
  readonly #field: Fractions<Polynomial>;
  readonly #vectors: Vectors<Symbolic>;
  readonly #meanings: Expression[] = [];
  readonly #symbols = new Map<string, Symbolic>();
  /** The variables that are square roots, innermost first. */
  readonly #radicals: { readonly variable: number; readonly square: Symbolic }[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly involves: Involves
  ) {
    this.#field = new Fractions(new Expansion(meterUpTo(MOST_WORK, () => draft.task.budget.check())));
    this.#vectors = new Vectors(this.#field);
  }

  /** A polynomial, and what the expression is to be multiplied by to give it. */
  of(e: Expression): { zero: Expression; times: Expression } {
    const value = this.#field.simplify([this.#read(e)])[0];
    let [zero, times] = [plain(value.top), denominatorOf(value)];
    for (const { variable, square } of this.#radicals.toReversed()) {
      const [top, bottom, root] = [plain(square.top), denominatorOf(square), Polynomial.variable(variable)];
      const coefficients = zero.coefficientsIn(variable);
      const highest = (coefficients.length - 1) >> 1;
      const [even, odd] = [0, 1].map(parity =>
        coefficients.reduce(
          (total, c, n) =>
            n % 2 === parity
              ? total.add(c.multiply(top.power(n >> 1)).multiply(bottom.power(highest - (n >> 1))))
              : total,
          Polynomial.ZERO
        )
      );
      times = times.multiply(bottom.power(Math.max(highest, 0)));
      if (odd.isZero) zero = even;
      else {
        zero = even.power(2).multiply(bottom).subtract(odd.power(2).multiply(top));
        times = times.multiply(bottom).multiply(even.subtract(odd.multiply(root)));
      }
    }
    return { zero: written(zero.terms, this.#meanings), times: written(times.terms, this.#meanings) };
  }

  #symbol(e: Expression, square?: Expression): Symbolic {
    const key = expressionKey(e);
    let symbol = this.#symbols.get(key);
    if (!symbol) {
      const radicand = square && this.#read(square);
      if (radicand) this.#radicals.push({ variable: this.#meanings.length, square: radicand });
      this.#meanings.push(e);
      this.#symbols.set(key, (symbol = this.#field.parameter()));
    }
    return symbol;
  }

  #read(e: Expression): Symbolic {
    const field = this.#field;
    if (e.kind === 'number') return field.number(rational(e.value));
    if (e.kind === 'binary' && (this.involves(e) || e.op !== 'divide')) {
      const [left, right] = [this.#read(e.left), this.#read(e.right)];
      return e.op === 'subtract' ? minus(field, left, right) : field[e.op](left, right);
    }
    if (!this.involves(e)) return this.#symbol(e);
    if (e.kind === 'power') {
      const { s, n, d } = rational(e.exponent);
      if (d > 2n || n === 0n) throw new Obstacle('it is under a root other than a square root');
      const raised = raise(field, d === 1n ? this.#read(e.of) : this.#symbol(power(e.of, '1/2'), e.of), Number(n));
      return s < 0n ? field.divide(this.#read(ONE), raised) : raised;
    }
    if (e.kind === 'unary') {
      if (e.op === 'negate') return field.negate(this.#read(e.of));
      if (e.op === 'abs') return this.#symbol(e, power(e.of, 2));
      const [cos, sin] = this.#phase(e.of);
      if (e.op === 'cos' || e.op === 'sin' || e.op === 'tan')
        return e.op === 'tan' ? field.divide(sin, cos) : { cos, sin }[e.op];
    }
    if (e.kind === 'unary' || isAngle(e)) throw new Obstacle('an angle is used as a number, which is not algebraic');
    if (e.kind !== 'measure') return this.#symbol(e);
    const { points } = e;
    if (e.measure === 'ratio')
      return this.#read(divide(measure('dot', ...points), measure('squaredLength', ...points.slice(2))));
    return this.#symbol(e, e.measure === 'length' ? power(e, 2) : undefined);
  }

  #phase(angle: Expression): Vector<Symbolic> {
    const terms = linearForm(angle);
    const rest = sum(
      ...terms.filter(({ of }) => !this.involves(of)).map(({ times, of }) => multiply(constant(times), of))
    );
    let total: Vector<Symbolic> = [this.#read(apply('cos', rest)), this.#read(apply('sin', rest))];
    for (const { times, of } of terms.filter(term => this.involves(term.of))) {
      if (of.kind !== 'measure' || !isAngle(of) || !isInteger(times))
        throw new Obstacle('it is not algebraic in its unknown');
      const [P, Q, R] = of.points;
      const [A, B, C, D] = of.measure === 'angle' ? [Q, P, Q, R] : of.points;
      const cross = measure('cross', A, B, C, D);
      const sine = of.measure === 'turn' ? cross : multiply(this.#orientation([Q, P, R]), cross);
      const inverse = this.#read(divide(ONE, multiply(measure('length', A, B), measure('length', C, D))));
      const one = this.#vectors.scale([this.#read(measure('dot', A, B, C, D)), this.#read(sine)], inverse);
      total = this.#vectors.multiply(
        total,
        raise(this.#vectors, times.s < 0n ? this.#vectors.conjugate(one) : one, Number(times.n))
      );
    }
    return total;
  }

  /** 1 or −1, as the figure shows it: if possible by comparison with an earlier triangle, so as to allow a mirror image. */
  #orientation(triangle: Triple): Expression {
    const { draft } = this;
    const crossOf = ([A, B, C]: Triple): Expression => measure('cross', A, B, A, C);
    const earlier = [...new Set([...triangle, ...draft.placed])]
      .filter(P => !this.involves(measure('x', P)))
      .slice(0, 6);
    const triangles = pairsOf(earlier).flatMap(([A, B]) => earlier.map((C): Triple => [A, B, C]));
    const reference = triangles.find(points => draft.holds(noncollinear(...points)));
    const [A, B, C] = triangle;
    const choices = reference
      ? orientations(triangle, reference)
      : [counterclockwise(A, B, C), counterclockwise(A, C, B)];
    const fact = choices.find(choice => draft.holds(choice));
    if (!fact) throw new Obstacle('one of its angles is flat');
    const size = reference ? apply('abs', crossOf(reference)) : ONE;
    const conditions = reference ? [fact, noncollinear(...reference)] : [fact];
    draft.write({ kind: 'root', positive: divide(positivesOf(fact)[0], size), ...under(conditions) });
    draft.used.push(size);
    const sign = constant(
      draft.holds(counterclockwise(A, B, C)) === (!reference || draft.holds(counterclockwise(...reference))) ? 1 : -1
    );
    return reference ? multiply(sign, divide(crossOf(reference), size)) : sign;
  }
}

const denominatorOf = ({ bottom }: Symbolic): Polynomial =>
  [...bottom].reduce((product, [factor, n]) => product.multiply(plain(factor).power(n)), Polynomial.ONE);

/** The equation itself if it is a polynomial in what `involves` picks out, or else a lemma that is. */
export function rationalised(equation: Equation, involves: Involves, draft: Draft): Equation {
  if (!parts(equation.zero).some(part => spoilsPolynomial(part, involves))) return equation;
  const multiplier = angleMultiplier(linearForm(equation.zero).filter(({ of }) => involves(of)));
  const source =
    multiplier && 'fact' in equation.source ? { ...equation.source, sine: Number(multiplier) } : equation.source;
  const { zero, times } = new Rationalising(draft, involves).of(draft.system.premises.take(source));
  const lemma = draft.write({ kind: 'lemma', zero, nonzero: ONE, terms: [{ times, source }] });
  if (!multiplier) draft.used.push(equation.zero);
  return equationFrom({ lemma }, zero);
}
