/** A ring with roots of monic polynomials adjoined, one above another. */
import { TooLarge } from '../too-large.js';
import { divideByMonic, polynomialsOver, trimmed, type Meter, type Ring } from './field.js';

const MOST_ROOTS = 200;

/** A polynomial in the root of one level, reduced by that root's equation, with coefficients of lower levels. */
export class Extended<B> {
  constructor(
    readonly level: number,
    readonly coefficients: readonly Element<B>[]
  ) {}
}

export type Element<B> = B | Extended<B>;

const levelOf = <B>(a: Element<B>): number => (a instanceof Extended ? a.level : -1);

const written = <B>(a: Element<B>, level: number): readonly Element<B>[] =>
  a instanceof Extended && a.level === level ? a.coefficients : [a];

export class Extensions<B> implements Ring<Element<B>> {
  readonly zero: Element<B>;
  readonly #equations: (readonly Element<B>[])[] = [];
  readonly #polynomials: Ring<readonly Element<B>[]>;

  constructor(
    private readonly base: Ring<B> & { readonly meter: Meter },
    private readonly one: B
  ) {
    this.zero = base.zero;
    this.#polynomials = polynomialsOver(this);
  }

  /** A root of the monic polynomial with these lower coefficients. */
  adjoin(lower: readonly Element<B>[]): Element<B> {
    if (this.#equations.length === MOST_ROOTS) throw new TooLarge('roots', MOST_ROOTS);
    const level = this.#equations.push(lower) - 1;
    return this.#reduced(level, [this.zero, this.one]);
  }

  add(a: Element<B>, b: Element<B>): Element<B> {
    if (!(a instanceof Extended) && !(b instanceof Extended)) return this.base.add(a, b);
    const level = Math.max(levelOf(a), levelOf(b));
    return this.#reduced(level, this.#polynomials.add(written(a, level), written(b, level)));
  }

  multiply(a: Element<B>, b: Element<B>): Element<B> {
    if (!(a instanceof Extended) && !(b instanceof Extended)) return this.base.multiply(a, b);
    const level = Math.max(levelOf(a), levelOf(b));
    return this.#reduced(level, this.#polynomials.multiply(written(a, level), written(b, level)));
  }

  negate(a: Element<B>): Element<B> {
    return a instanceof Extended
      ? new Extended(a.level, this.#polynomials.negate(a.coefficients))
      : this.base.negate(a);
  }

  isZero(a: Element<B>): boolean {
    return !(a instanceof Extended) && this.base.isZero(a);
  }

  /** The element with each coefficient in the base ring changed, if the change applies to them all. */
  mapped(a: Element<B>, change: (coefficient: B) => B | undefined): Element<B> | undefined {
    if (!(a instanceof Extended)) return change(a);
    const coefficients = a.coefficients.map(c => this.mapped(c, change));
    return coefficients.every(c => c !== undefined) ? new Extended(a.level, coefficients) : undefined;
  }

  #reduced(level: number, polynomial: readonly Element<B>[]): Element<B> {
    this.base.meter(polynomial.length / 4);
    const equation = this.#equations[level];
    const remainder = polynomial.length > equation.length ? divideByMonic(this, polynomial, equation)[1] : polynomial;
    const coefficients = trimmed(this, remainder);
    return coefficients.length > 1 ? new Extended(level, coefficients) : (coefficients[0] ?? this.zero);
  }
}
