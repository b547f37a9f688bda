/** An equation as a polynomial in the two coordinates of one point, or in one scalar. */
import { TooLarge } from '../../algebra/too-large.js';
import { isInteger, rational } from '../../algebra/rational.js';
import { minus, polynomialsOver, raise, trimmed, type Ring } from '../../algebra/tower/field.js';
import { pointsIn, scalarsIn, type Expression } from '../../model/expression.js';
import { interpretMeasure } from '../../model/interpret.js';
import { InvalidStep } from '../refusal.js';
import type { Coordinates } from './coordinates.js';
import { polynomialDomain } from './polynomial-domain.js';
import type { Vector } from './vectors.js';

/** The coefficient of xⁱyʲ is at [i][j]. */
export type CurvePolynomial<T> = readonly (readonly T[])[];

export type Unknown = { readonly point: string } | { readonly scalar: string };

const HIGHEST_DEGREE = 16;

export const mentions = (e: Expression, unknown: Unknown): boolean =>
  'point' in unknown ? pointsIn(e).includes(unknown.point) : scalarsIn(e).includes(unknown.scalar);

export class Curves<T> {
  readonly ring: Ring<CurvePolynomial<T>>;
  readonly #inOneVariable: Ring<readonly T[]>;

  constructor(private readonly coordinates: Coordinates<T>) {
    this.#inOneVariable = polynomialsOver(coordinates.field);
    const ring = polynomialsOver(this.#inOneVariable);
    const bound = (curve: CurvePolynomial<T>): number => Math.max(0, ...curve.map((row, i) => i + row.length - 1));
    const multiply = (p: CurvePolynomial<T>, q: CurvePolynomial<T>): CurvePolynomial<T> => {
      if (bound(p) + bound(q) > HIGHEST_DEGREE) throw new TooLarge('degree-of-curve', HIGHEST_DEGREE);
      return ring.multiply(p, q);
    };
    this.ring = { ...ring, multiply };
  }

  /** With no leading zeros. A scalar is the variable y. */
  of(e: Expression, unknown: Unknown): CurvePolynomial<T> {
    return this.trimmed(this.#read(e, unknown));
  }

  trimmed(curve: CurvePolynomial<T>): CurvePolynomial<T> {
    const rows = curve.map(row => trimmed(this.coordinates.field, row));
    return rows.slice(0, rows.findLastIndex(row => row.length > 0) + 1);
  }

  degree(curve: CurvePolynomial<T>): number {
    return Math.max(0, ...curve.map((row, i) => (row.length ? i + row.length - 1 : 0)));
  }

  coefficient(curve: CurvePolynomial<T>, i: number, j: number): T {
    return curve[i]?.[j] ?? this.coordinates.field.zero;
  }

  /** The coefficients of x and y. */
  normal(curve: CurvePolynomial<T>): Vector<T> {
    return [this.coefficient(curve, 1, 0), this.coefficient(curve, 0, 1)];
  }

  /** The k of a curve k(x² + y²) + ax + by + c. */
  roundness(curve: CurvePolynomial<T>): T | undefined {
    const { field } = this.coordinates;
    const [xx, xy, yy] = [2, 1, 0].map(i => this.coefficient(curve, i, 2 - i));
    return this.degree(curve) === 2 && field.isZero(xy) && field.isZero(minus(field, xx, yy)) ? xx : undefined;
  }

  /** The polynomial in t that the curve's equation becomes at the point start + t · direction. */
  along(curve: CurvePolynomial<T>, start: Vector<T>, direction: Vector<T>): T[] {
    const [x, y] = [0, 1].map(i => [start[i], direction[i]]);
    return trimmed(this.coordinates.field, this.#substituted(curve, x, y));
  }

  /** The same at the point (x(t), y(t)) / w(t), cleared of fractions. */
  alongRational(curve: CurvePolynomial<T>, x: readonly T[], y: readonly T[], w: readonly T[]): T[] {
    const ring = this.#inOneVariable;
    const degree = this.degree(curve);
    const repeated = (factor: readonly T[], count: number): (readonly T[])[] =>
      new Array<readonly T[]>(count).fill(factor);
    const terms = curve.flatMap((row, i) =>
      row.map((c, j) =>
        [[c], ...repeated(x, i), ...repeated(y, j), ...repeated(w, degree - i - j)].reduce((p, q) =>
          ring.multiply(p, q)
        )
      )
    );
    return trimmed(
      this.coordinates.field,
      terms.reduce((p, q) => ring.add(p, q), ring.zero)
    );
  }

  at(curve: CurvePolynomial<T>, [x, y]: Vector<T>): T {
    return this.#substituted(curve, [x], [y])[0] ?? this.coordinates.field.zero;
  }

  /** The equation with its origin moved, if that makes it homogeneous. The curve is then made of lines through there. */
  cone(curve: CurvePolynomial<T>, origin: Vector<T>): CurvePolynomial<T> | undefined {
    const { field, one } = this.coordinates;
    const x = [[origin[0]], [one]];
    const y = [[origin[1], one]];
    const rows = curve.map(row =>
      horner(
        this.ring,
        row.map(c => [[c]]),
        y
      )
    );
    const moved = this.trimmed(horner(this.ring, rows, x));
    const degree = this.degree(moved);
    return moved.every((row, i) => row.every((c, j) => i + j === degree || field.isZero(c))) ? moved : undefined;
  }

  #substituted(curve: CurvePolynomial<T>, x: readonly T[], y: readonly T[]): readonly T[] {
    const ring = this.#inOneVariable;
    return horner(
      ring,
      curve.map(row =>
        horner(
          ring,
          row.map(c => [c]),
          y
        )
      ),
      x
    );
  }

  #read(e: Expression, unknown: Unknown): CurvePolynomial<T> {
    const { coordinates, ring } = this;
    const { field, one } = coordinates;
    const x = [[], [one]];
    const y = [[field.zero, one]];
    if (!mentions(e, unknown)) return [[coordinates.value(e)]];
    if (e.kind === 'scalar') return y;
    if (e.kind === 'unary' && e.op === 'negate') return ring.negate(this.#read(e.of, unknown));
    if (e.kind === 'power') {
      const exponent = rational(e.exponent);
      if (isInteger(exponent) && exponent.compare(0) > 0) {
        return raise(ring, this.#read(e.of, unknown), Number(exponent.n));
      }
    }
    const domain = polynomialDomain<CurvePolynomial<T>>(
      ring,
      value => [[field.number(value)]],
      P => {
        if ('point' in unknown && P === unknown.point) return [x, y];
        const [px, py] = coordinates.point(P);
        return [[[px]], [[py]]];
      }
    );
    if (e.kind === 'measure') return interpretMeasure(e.measure, e.points, domain);
    if (e.kind !== 'binary') throw new InvalidStep('not-polynomial');
    if (e.op !== 'divide') return domain[e.op](this.#read(e.left, unknown), this.#read(e.right, unknown));
    if (mentions(e.right, unknown)) throw new InvalidStep('not-polynomial');
    coordinates.premises.assumeNonzero(e.right);
    return ring.multiply(this.#read(e.left, unknown), [[field.divide(one, coordinates.value(e.right))]]);
  }
}

const horner = <T>(ring: Ring<T>, coefficients: readonly T[], x: T): T =>
  coefficients.reduceRight((high, c) => ring.add(ring.multiply(high, x), c), ring.zero);
