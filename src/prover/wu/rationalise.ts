/** Turns a hypothesis with lengths, angles or fractions of an unknown into a polynomial lemma. */
import { Polynomial } from '../../algebra/polynomial.js';
import { isInteger, rational } from '../../algebra/rational.js';
import { Expansion } from '../../algebra/tower/expansion.js';
import { minus, raise } from '../../algebra/tower/field.js';
import { Fractions, type Fraction } from '../../algebra/tower/fractions.js';
import { linearForm, type AngleMultiple } from '../../checker/wu/angles.js';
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
  type Expression
} from '../../model/expression.js';
import type { Triple } from '../../model/fact.js';
import { asSine, combination, cornerOf, isAngle, isRight, RelativeOrientations } from './angles.js';
import type { CertificateDraft } from './draft.js';
import { equationFrom, type HypothesisEquation } from './equations.js';
import { isRadical } from './local-frame.js';
import { Obstacle } from './obstacle.js';
import { plain, written } from './unfolding.js';

type Involves = (e: Expression) => boolean;
type Symbolic = Fraction<Polynomial>;

const MOST_WORK = 200_000;

function spoilsPolynomial(e: Expression, involves: Involves): boolean {
  if (e.kind === 'binary') return e.op === 'divide' && involves(e.right);
  const isFraction =
    (e.kind === 'power' && e.exponent.startsWith('-')) || (e.kind === 'measure' && e.measure === 'ratio');
  return (isFraction || isRadical(e) || isAngle(e)) && involves(e);
}

class Rationaliser {
  readonly #field: Fractions<Polynomial>;
  readonly #vectors: Vectors<Symbolic>;
  readonly #meanings: Expression[] = [];
  readonly #symbols = new Map<string, Symbolic>();
  /** The variables that are square roots, innermost first. */
  readonly #radicals: { readonly variable: number; readonly square: Symbolic }[] = [];

  constructor(
    draft: CertificateDraft,
    private readonly involves: Involves,
    private readonly orientations: RelativeOrientations
  ) {
    this.#field = new Fractions(new Expansion(meterUpTo(MOST_WORK, () => draft.task.budget.check())));
    this.#vectors = new Vectors(this.#field);
  }

  /** A polynomial, and what the expression is to be multiplied by to give it. */
  of(e: Expression): { zero: Expression; times: Expression } {
    const value = this.#field.simplify([this.#read(e)])[0];
    let zero = plain(value.top);
    let times = denominatorOf(value);
    const isKept = (variable: number): boolean => !this.involves(this.#meanings[variable]);
    const radicals = this.#radicals
      .toReversed()
      .sort((p, q) => Number(isKept(p.variable)) - Number(isKept(q.variable)));
    for (const { variable, square } of radicals) {
      const top = plain(square.top);
      const bottom = denominatorOf(square);
      const root = Polynomial.variable(variable);
      const coefficients = zero.coefficientsIn(variable);
      const highest = Math.floor((coefficients.length - 1) / 2);
      // With root² = top / bottom, the polynomial times a power of `bottom` is even + odd · root.
      const [even, odd] = [0, 1].map(parity =>
        coefficients
          .filter((_, n) => n % 2 === parity)
          .map((c, k) => c.multiply(top.power(k)).multiply(bottom.power(highest - k)))
          .reduce((total, term) => total.add(term), Polynomial.ZERO)
      );
      times = times.multiply(bottom.power(Math.max(highest, 0)));
      const isSign = top.equals(bottom);
      if (odd.isZero) zero = even;
      else if (isSign && even.isZero) {
        zero = odd;
        times = times.multiply(root);
      } else if (isKept(variable)) zero = even.add(odd.multiply(root));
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
      symbol = this.#field.parameter();
      this.#symbols.set(key, symbol);
    }
    return symbol;
  }

  #read(e: Expression): Symbolic {
    const field = this.#field;
    if (e.kind === 'number') return field.number(rational(e.value));
    if (e.kind === 'binary' && (this.involves(e) || e.op !== 'divide')) {
      const left = this.#read(e.left);
      const right = this.#read(e.right);
      return e.op === 'subtract' ? minus(field, left, right) : field[e.op](left, right);
    }
    if (!this.involves(e) && e.kind !== 'measure') return this.#symbol(e);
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
      if (e.op === 'cos' || e.op === 'sin' || e.op === 'tan') {
        return e.op === 'tan' ? field.divide(sin, cos) : { cos, sin }[e.op];
      }
    }
    if (e.kind === 'unary' || (isAngle(e) && this.involves(e))) {
      throw new Obstacle('an angle is used as a number, which is not algebraic');
    }
    if (e.kind !== 'measure') return this.#symbol(e);
    const { points } = e;
    if (e.measure === 'ratio' && this.involves(e)) {
      return this.#read(divide(measure('dot', ...points), measure('squaredLength', ...points.slice(2))));
    }
    return this.#symbol(e, e.measure === 'length' ? power(e, 2) : undefined);
  }

  #phase(angle: Expression): Vector<Symbolic> {
    const field = this.#field;
    const terms = linearForm(angle);
    const isMeasured = ({ times, of }: AngleMultiple): boolean => isAngle(of) && isInteger(times);
    const rest = combination(terms.filter(term => !isMeasured(term)));
    if (this.involves(rest)) throw new Obstacle('it is not algebraic in its unknown');
    // Not folded into radicals, so that the system finds them as it does the sine of the whole.
    const ofRest = (op: 'cos' | 'sin'): Symbolic =>
      this.#read(isRight(rest) ? apply(op, rest) : { kind: 'unary', op, of: rest });
    let total: Vector<Symbolic> = [ofRest('cos'), ofRest('sin')];
    for (const { times, of } of terms.filter(isMeasured)) {
      const { sides, triangle } = cornerOf(of);
      const cross = measure('cross', ...sides);
      const inverse = field.divide(
        this.#read(ONE),
        field.multiply(
          this.#read(measure('length', sides[0], sides[1])),
          this.#read(measure('length', sides[2], sides[3]))
        )
      );
      const sine = triangle ? this.#size(cross, triangle) : this.#read(cross);
      const one = this.#vectors.scale([this.#read(measure('dot', ...sides)), sine], inverse);
      total = this.#vectors.multiply(
        total,
        raise(this.#vectors, times.s < 0n ? this.#vectors.conjugate(one) : one, Number(times.n))
      );
    }
    return total;
  }

  #size(cross: Expression, triangle: Triple): Symbolic {
    const sign = this.orientations.signOf(triangle);
    if (!sign) return this.#read(apply('abs', cross));
    const { unit } = this.orientations;
    const signed = this.#read(multiply(constant(sign), cross));
    return unit ? this.#field.multiply(signed, this.#symbol(unit, ONE)) : signed;
  }
}

const denominatorOf = ({ bottom }: Symbolic): Polynomial =>
  [...bottom].reduce((product, [factor, n]) => product.multiply(plain(factor).power(n)), Polynomial.ONE);

/** The equation itself if it is a polynomial in what `involves` picks out, or else a lemma that is. */
export function rationalised(
  equation: HypothesisEquation,
  involves: Involves,
  draft: CertificateDraft
): HypothesisEquation {
  if (!parts(equation.zero).some(part => spoilsPolynomial(part, involves))) return equation;
  const source = asSine(equation, draft);
  const taken = draft.system.premises.take(source);
  const { zero, times } = new Rationaliser(draft, involves, new RelativeOrientations(taken, involves, draft)).of(taken);
  const lemma = draft.write({ kind: 'lemma', zero, nonzero: ONE, terms: [{ times, source }] });
  if (!source.sine) draft.used.push(equation.zero);
  return equationFrom({ lemma }, zero);
}
