/**
 * The points, scalars and expressions of a figure as members of a field. What every step preserves: for each real
 * figure that meets the hypotheses and the conditions, some choice of the parameters and the roots gives them all
 * their true values, and makes no divisor zero.
 */
import { TooLarge } from '../../algebra/too-large.js';
import { isInteger, rational, type Rational } from '../../algebra/rational.js';
import { minus, raise, type Field } from '../../algebra/tower/field.js';
import { remembered } from '../../collections/maps.js';
import {
  add,
  apply,
  divide,
  measure,
  multiply,
  ONE,
  PI,
  power,
  subtract,
  ZERO,
  type Expression
} from '../../model/expression.js';
import { less } from '../../model/fact.js';
import { interpretMeasure } from '../../model/interpret.js';
import { definedWhen } from '../../model/predicates.js';
import { InvalidStep } from '../refusal.js';
import { inRadicals, linearForm } from './angles.js';
import { cyclotomic } from './cyclotomic.js';
import { polynomialDomain } from './polynomial-domain.js';
import type { Premises } from './premises.js';
import { Vectors, type Vector } from './vectors.js';

/** The finest division of an angle: π in half degrees. */
const MOST_PARTS = 360;
const LARGEST_MULTIPLE = 100 * MOST_PARTS;

export class Coordinates<T> {
  readonly one: T;
  readonly vectors: Vectors<T>;
  readonly points = new Map<string, Vector<T>>();
  readonly scalars = new Map<string, T>();
  /** Roots that are real and not negative, so that equal radicands have equal roots. */
  readonly roots: { readonly degree: number; readonly radicand: T; readonly root: T }[] = [];
  /** Into how many parts each angle is divided, by its key. */
  readonly #divisions = new Map<string, number>();
  /** By key: the values of measures, and the cosine and sine of one part of each angle. */
  readonly #values = new Map<string, T>();
  readonly #phases = new Map<string, Vector<T>>();
  /** The complex number of length 1 whose argument is one part of π: a root of a cyclotomic polynomial. */
  #rootOfUnity?: T;

  constructor(
    readonly field: Field<T>,
    readonly premises: Premises
  ) {
    this.one = field.number(rational(1));
    this.vectors = new Vectors(field);
  }

  point(name: string): Vector<T> {
    return remembered(this.points, name, () => [this.field.parameter(), this.field.parameter()]);
  }

  /** Gives a point or a scalar its value. */
  solved<V>(values: Map<string, V>, name: string, value: V): void {
    if (values.has(name)) this.forget();
    values.set(name, value);
  }

  /** Clears the cached values. They are still true, but were computed before the latest point or root was known. */
  forget(): void {
    this.#values.clear();
    this.#phases.clear();
  }

  divideAngle(angle: Expression, parts: number): void {
    if (this.#rootOfUnity !== undefined || this.#phases.size > 0) throw new InvalidStep('late-division');
    const isWhole = Number.isInteger(angle.kind === 'pi' ? parts / 2 : parts);
    if (!isWhole || parts < 1 || parts > MOST_PARTS) {
      throw new InvalidStep({ code: 'wrong-division', most: MOST_PARTS });
    }
    this.#divisions.set(this.premises.keyOf(angle), parts);
  }

  value(e: Expression): T {
    const { field } = this;
    switch (e.kind) {
      case 'number':
        return field.number(rational(e.value));
      case 'scalar':
        return remembered(this.scalars, e.name, () => field.parameter());
      case 'power':
        return this.#power(e.of, rational(e.exponent));
      case 'binary': {
        if (e.op === 'divide') this.premises.assumeNonzero(e.right);
        const [left, right] = [this.value(e.left), this.value(e.right)];
        return e.op === 'subtract' ? minus(field, left, right) : field[e.op](left, right);
      }
      default:
        return remembered(this.#values, this.premises.keyOf(e), () => this.#leaf(e));
    }
  }

  /** The cosine and the sine. */
  phase(angle: Expression): Vector<T> {
    let total: Vector<T> = [this.one, this.field.zero];
    for (const { times, of } of linearForm(angle)) {
      total = this.vectors.multiply(total, this.#phaseOfMultiple(times, of));
    }
    return total;
  }

  /** Any vector of length 1, as (1 + it)² / (1 + t²). No t gives (−1, 0), but by continuity identities hold there too. */
  freeUnitVector(): Vector<T> {
    const half: Vector<T> = [this.one, this.field.parameter()];
    const inverse = this.field.divide(this.one, this.vectors.dot(half));
    return this.vectors.scale(this.vectors.multiply(half, half), inverse);
  }

  #leaf(e: Expression): T {
    if (e.kind === 'unary') {
      if (e.op === 'negate') return this.field.negate(this.value(e.of));
      if (e.op === 'abs') return this.#root(this.value(power(e.of, 2)), 2);
      if (e.op === 'cos' || e.op === 'sin') return this.phase(e.of)[e.op === 'cos' ? 0 : 1];
      if (e.op === 'tan') return this.value(divide(apply('sin', e.of), apply('cos', e.of)));
    }
    if (e.kind === 'measure' && e.measure !== 'angle' && e.measure !== 'turn') {
      if (e.measure === 'length') return this.#root(this.value(measure('squaredLength', ...e.points)), 2);
      this.premises.assume(...definedWhen(e));
      const domain = polynomialDomain(
        this.field,
        value => this.field.number(value),
        P => this.point(P)
      );
      return interpretMeasure(e.measure, e.points, { ...domain, divide: (a, b) => this.field.divide(a, b) });
    }
    // Outside a sine or a cosine an angle is not algebraic: what is proved of it is proved of any number.
    return this.field.parameter();
  }

  #power(base: Expression, { s, n, d }: Rational): T {
    if (n === 0n) return this.one;
    if (s < 0n) this.premises.assumeNonzero(base);
    const assumePositive = (): void => {
      if (this.premises.signOf(base) !== 'positive') this.premises.assume(less(ZERO, base));
    };
    const root = d === 1n ? this.value(base) : this.#root(this.value(base), Number(d), assumePositive);
    const raised = raise(this.field, root, Number(n));
    return s < 0n ? this.field.divide(this.one, raised) : raised;
  }

  /** `makeReal` assumes that the radicand is positive. It is left out for one that cannot be negative. */
  #root(radicand: T, degree: number, makeReal?: () => void): T {
    const { field } = this;
    if (field.isZero(radicand)) return field.zero;
    const known = this.roots.find(
      other => other.degree === degree && field.isZero(minus(field, other.radicand, radicand))
    );
    if (known) return known.root;
    makeReal?.();
    const root = field.root([field.negate(radicand), ...new Array<T>(degree - 1).fill(field.zero)]);
    this.roots.push({ degree, radicand, root });
    return root;
  }

  #partsOf(angle: Expression): number {
    return this.#divisions.get(this.premises.keyOf(angle)) ?? (angle.kind === 'pi' ? 2 : 1);
  }

  #phaseOfMultiple(times: Rational, angle: Expression): Vector<T> {
    const count = times.mul(this.#partsOf(angle));
    if (!isInteger(count)) {
      const radicals = angle.kind === 'pi' ? inRadicals(times) : undefined;
      if (!radicals) throw new InvalidStep('coarse-division');
      return [this.value(radicals[0]), this.value(radicals[1])];
    }
    if (count.n > LARGEST_MULTIPLE) throw new TooLarge('multiple-of-angle', LARGEST_MULTIPLE);
    const part = remembered(this.#phases, this.premises.keyOf(angle), () => this.#phaseOfPart(angle));
    return raise(this.vectors, count.s < 0n ? this.vectors.conjugate(part) : part, Number(count.n));
  }

  #phaseOfPart(angle: Expression): Vector<T> {
    const { field } = this;
    const parts = this.#partsOf(angle);
    if (angle.kind === 'pi' && parts === 2) return [field.zero, this.one];
    const whole = angle.kind === 'pi' ? ([field.negate(this.one), field.zero] as const) : this.#measuredPhase(angle);
    if (!whole || parts === 1) return whole ?? this.freeUnitVector();
    const partsOfPi = this.#partsOf(PI);
    this.#rootOfUnity ??= field.root(cyclotomic(2 * partsOfPi).map(c => field.number(rational(c))));
    const root = this.#rootOfUnity;
    const i = raise(field, root, partsOfPi / 2);
    // z is a root of the whole angle's cos + i·sin. Then 2 cos = z + 1/z and 2 sin = i (1/z − z).
    const zeros = new Array<T>(parts - 1).fill(field.zero);
    const z = angle.kind === 'pi' ? root : field.root([field.negate(this.vectors.dot(whole, [this.one, i])), ...zeros]);
    const inverse = field.multiply(raise(field, z, parts - 1), this.vectors.dot(whole, [this.one, field.negate(i)]));
    const twice: Vector<T> = [field.add(z, inverse), field.multiply(i, minus(field, inverse, z))];
    return this.vectors.scale(twice, field.number(rational(1, 2)));
  }

  #measuredPhase(angle: Expression): Vector<T> | undefined {
    const scaled = (cos: Expression, sin: Expression, divisor: T): Vector<T> =>
      this.vectors.scale([this.value(cos), this.value(sin)], this.field.divide(this.one, divisor));
    if (angle.kind === 'measure' && (angle.measure === 'angle' || angle.measure === 'turn')) {
      const [P, Q, R] = angle.points;
      const [A, B, C, D] = angle.measure === 'angle' ? [Q, P, Q, R] : angle.points;
      const cross = measure('cross', A, B, C, D);
      this.premises.assume(...definedWhen(angle));
      const lengths = this.value(multiply(measure('length', A, B), measure('length', C, D)));
      return scaled(measure('dot', A, B, C, D), angle.measure === 'angle' ? apply('abs', cross) : cross, lengths);
    }
    if (angle.kind !== 'unary') return undefined;
    const square = power(angle.of, 2);
    if (angle.op === 'atan') return scaled(ONE, angle.of, this.#root(this.value(add(ONE, square)), 2));
    const other = power(subtract(ONE, square), '1/2');
    if (angle.op === 'asin') return scaled(other, angle.of, this.one);
    return angle.op === 'acos' ? scaled(angle.of, other, this.one) : undefined;
  }
}
