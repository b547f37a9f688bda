/** Solves for one point or scalar: one equation or two of the triangular system. */
import { rational } from '../../algebra/rational.js';
import { divideByMonic, minus, type Field } from '../../algebra/tower/field.js';
import type { LocusSource, PointStep, ScalarStep } from '../../model/certificates/wu.js';
import { distinct, type Fact } from '../../model/fact.js';
import { InvalidStep, type RefusalCode } from '../refusal.js';
import type { Coordinates } from './coordinates.js';
import { Curves, type CurvePolynomial } from './curves.js';
import type { Vector, Vectors } from './vectors.js';

/** What a step relies on. The checker verifies it, and the prover finds the reasons. Each method throws if it is false. */
export interface StepChecks<T> {
  /** The divisor is not zero. For some points, `at` gives another quantity that would be zero if the divisor were. */
  nonzero(divisor: T, at?: (point: string) => T | undefined): void;
  zero(value: T, otherwise: RefusalCode): void;
}

/** The points start + t · direction, of which the unknown point is one. */
interface ParametricLine<T> {
  readonly start: Vector<T>;
  readonly direction: Vector<T>;
  /** The point at `start`. */
  readonly from?: string;
  /** The direction comes from a root, which need not be real if the unknown point is `from`. */
  readonly mayBeImaginary?: true;
}

type Step = Omit<PointStep, 'initials'>;

export class PointPlacement<T> {
  readonly #field: Field<T>;
  readonly #vectors: Vectors<T>;
  readonly #curves: Curves<T>;

  constructor(
    private readonly coordinates: Coordinates<T>,
    private readonly checks: StepChecks<T>
  ) {
    this.#field = coordinates.field;
    this.#vectors = coordinates.vectors;
    this.#curves = new Curves(coordinates);
  }

  solveScalar(step: Omit<ScalarStep, 'initials'>): T {
    const { scalar, source } = step;
    const [polynomial = []] = this.#curves.of(this.coordinates.premises.take(source), { scalar });
    this.checks.nonzero(leading(polynomial));
    return this.#field.simplify([this.#root(polynomial)])[0];
  }

  solvePoint(step: Step): Vector<T> {
    const [x, y] = this.#field.simplify(step.on.length === 1 ? this.#onOneCurve(step) : this.#onTwoCurves(step));
    return [x, y];
  }

  #onOneCurve(step: Step): Vector<T> {
    const [locus] = step.on;
    const curve = this.#curve(locus, step);
    if (locus.pencil || this.#curves.degree(curve) === 1) {
      return this.#pointOf(this.#lineOf(curve, locus, step.through), this.#field.parameter());
    }
    const roundness = this.#curves.roundness(curve);
    if (roundness === undefined || step.through === undefined)
      return this.#intersection(this.#lineThroughUnknown(step), curve, step);
    const [centre, radius] = this.#circle(curve, step.through);
    return this.#vectors.add(centre, this.#vectors.multiply(radius, this.coordinates.freeUnitVector()));
  }

  #onTwoCurves(step: Step): Vector<T> {
    const field = this.#field;
    const curves = this.#curves;
    const [first, second] = step.on.map(locus => this.#curve(locus, step));
    const [k, l] = [curves.roundness(first), curves.roundness(second)];
    if (k !== undefined && l !== undefined) {
      const axis = minus(curves.ring, curves.ring.multiply(first, [[l]]), curves.ring.multiply(second, [[k]]));
      // Two circles meet on their radical axis.
      return this.#intersection(this.#line(curves.trimmed(axis), step.through), first, step);
    }
    if (k !== undefined && step.through !== undefined) return this.#aroundCircle(first, second, step.through, step);
    if (curves.degree(first) === 1 && curves.degree(second) === 1 && step.through === undefined) {
      // Cramer's rule.
      const [m, n] = [curves.normal(first), curves.normal(second)];
      const determinant = this.#vectors.cross(m, n);
      this.checks.nonzero(determinant);
      const [c, d] = [first, second].map(line => curves.coefficient(line, 0, 0));
      const combined = this.#vectors.subtract(this.#vectors.scale(n, c), this.#vectors.scale(m, d));
      return this.#divided(this.#vectors.quarterTurn(combined), determinant);
    }
    const carrier = this.#lineOf(first, step.on[0], step.through);
    if (!step.on[1].pencil) return this.#intersection(carrier, second, step);
    const { start, direction } = this.#lineOf(second, step.on[1]);
    const [a, b] = this.#vectors.quarterTurn(direction);
    return this.#intersection(carrier, [[field.negate(this.#vectors.cross(direction, start)), b], [a]], step);
  }

  /** The centre, and the radius to an earlier point. */
  #circle(curve: CurvePolynomial<T>, through: string): [Vector<T>, Vector<T>] {
    const roundness = this.#curves.coefficient(curve, 2, 0);
    this.checks.nonzero(roundness);
    const centre = this.#divided(this.#curves.normal(curve), this.#times(-2, roundness));
    return [centre, this.#vectors.subtract(this.#pointOnCurve(through, curve), centre)];
  }

  /** Each point of a circle but one is the centre plus the radius times (t + i)² / (t² + 1), for a real t. */
  #aroundCircle(
    circle: CurvePolynomial<T>,
    curve: CurvePolynomial<T>,
    through: string,
    { point, besides = [] }: Step
  ): Vector<T> {
    const [centre, radius] = this.#circle(circle, through);
    const field = this.#field;
    const vectors = this.#vectors;
    const { one } = this.coordinates;
    const across = vectors.quarterTurn(radius);
    const [x, y] = [0, 1].map(i => [
      minus(field, centre[i], radius[i]),
      this.#times(2, across[i]),
      field.add(centre[i], radius[i])
    ]);
    let polynomial = this.#curves.alongRational(curve, x, y, [one, field.zero, one]);
    polynomial = this.#withoutFactor(polynomial, [one, field.zero]);
    this.coordinates.premises.assume(distinct(point, through));
    for (const known of besides) {
      this.coordinates.premises.assume(distinct(known, through));
      const chord = vectors.subtract(this.#pointOnCurve(known, circle), this.coordinates.point(through));
      const t = field.divide(this.#times(2, vectors.cross(radius, chord)), vectors.dot(chord));
      polynomial = this.#withoutRoot(polynomial, t, distinct(point, known));
    }
    this.checks.nonzero(leading(polynomial));
    const half: Vector<T> = [this.#root(polynomial), one];
    const turn = this.#divided(vectors.multiply(half, half), vectors.dot(half));
    return vectors.add(centre, vectors.multiply(radius, turn));
  }

  #curve({ source }: LocusSource, { point }: Step): CurvePolynomial<T> {
    return this.#curves.of(this.coordinates.premises.take(source), { point });
  }

  /** The line of the curve that the unknown point is on. */
  #lineOf(curve: CurvePolynomial<T>, { pencil }: LocusSource, through?: string): ParametricLine<T> {
    if (!pencil) return this.#line(curve, through);
    const [start, off] = pencil.map(P => this.coordinates.point(P));
    const cone = this.#curves.cone(curve, start);
    if (!cone) throw new InvalidStep('not-a-pencil');
    // The line to `off` is not one of them, so each has a direction m · edge + across.
    const edge = this.#vectors.subtract(off, start);
    const across = this.#vectors.quarterTurn(edge);
    const slopes = this.#curves.along(cone, across, edge);
    if (slopes.length <= this.#curves.degree(cone)) throw new InvalidStep('curve-meets-point');
    this.checks.nonzero(leading(slopes));
    const direction = this.#pointOf({ start: across, direction: edge }, this.#root(slopes));
    return { start, direction, from: pencil[0], mayBeImaginary: true };
  }

  #line(line: CurvePolynomial<T>, from?: string): ParametricLine<T> {
    if (this.#curves.degree(line) !== 1) throw new InvalidStep('not-a-line');
    const normal = this.#curves.normal(line);
    const square = this.#vectors.dot(normal);
    // The equation holds at the unknown point. If it fails at another, it is not constant, so its normal is not zero.
    this.checks.nonzero(square, P => this.#curves.at(line, this.coordinates.point(P)));
    const direction = this.#vectors.quarterTurn(normal);
    if (from !== undefined) return { start: this.#pointOnCurve(from, line), direction, from };
    const offset = this.#field.negate(this.#curves.coefficient(line, 0, 0));
    return { start: this.#divided(this.#vectors.scale(normal, offset), square), direction };
  }

  /** The line through the unknown point, wherever that is, in the direction that the step names; or a vertical one. */
  #lineThroughUnknown({ point, along }: Step): ParametricLine<T> {
    const field = this.#field;
    const { coordinates } = this;
    if (!along) return { start: [field.parameter(), field.zero], direction: [field.zero, coordinates.one] };
    coordinates.premises.assume(distinct(...along));
    const [from, to] = along.map(P => coordinates.point(P));
    return { start: coordinates.point(point), direction: this.#vectors.subtract(to, from) };
  }

  #intersection(
    carrier: ParametricLine<T>,
    curve: CurvePolynomial<T>,
    { point, besides = [], touching }: Step
  ): Vector<T> {
    const field = this.#field;
    const { premises } = this.coordinates;
    let polynomial = this.#curves.along(curve, carrier.start, carrier.direction);
    const lead = leading(polynomial);
    const roundness = this.#curves.roundness(curve);
    const isRound = roundness !== undefined && polynomial.length === 3;
    const needsLength = isRound || besides.some(known => known !== carrier.from);
    if (needsLength && carrier.mayBeImaginary && carrier.from !== undefined)
      premises.assume(distinct(point, carrier.from));
    for (const known of besides) {
      polynomial = this.#withoutRoot(polynomial, this.#parameterOf(carrier, known), distinct(point, known));
    }
    if (carrier.mayBeImaginary && !isRound) {
      // The direction can be written only in terms of the unknown point, so the initial needs that to have a value.
      this.coordinates.solved(this.coordinates.points, point, this.#pointOf(carrier, field.parameter()));
    }
    // For a circle, the leading coefficient is the roundness times the direction's squared length.
    // If at + b has a root and b is not zero, then a is not zero.
    const other = polynomial.length === 2 ? polynomial[0] : undefined;
    this.checks.nonzero(isRound ? roundness : lead, P => (P === carrier.from ? other : undefined));
    return this.#pointOf(carrier, touching ? this.#doubleRoot(polynomial) : this.#root(polynomial));
  }

  /** The polynomial without a root that belongs to an earlier point, which the unknown one is not. */
  #withoutRoot(polynomial: readonly T[], root: T, isOther: Fact): T[] {
    const factor = [this.#field.negate(root)];
    const [quotient, [remainder = this.#field.zero]] = divideByMonic(this.#field, polynomial, factor);
    this.checks.zero(remainder, 'excluded-point-off-curves');
    this.coordinates.premises.assume(isOther);
    return this.#withoutFactor(quotient, factor);
  }

  /** Divides by a monic polynomial as often as that leaves no remainder. */
  #withoutFactor(polynomial: T[], factor: readonly T[]): T[] {
    const [quotient, remainder] = divideByMonic(this.#field, polynomial, factor);
    const divides = quotient.length > 1 && remainder.every(c => this.#field.isZero(c));
    return divides ? this.#withoutFactor(quotient, factor) : polynomial;
  }

  /** The t at which the carrier passes through an earlier point. */
  #parameterOf({ start, direction, from }: ParametricLine<T>, known: string): T {
    if (known === from) return this.#field.zero;
    const offset = this.#vectors.subtract(this.coordinates.point(known), start);
    this.checks.zero(this.#vectors.cross(offset, direction), 'excluded-point-off-line');
    return this.#field.divide(this.#vectors.dot(offset, direction), this.#vectors.dot(direction));
  }

  #root(polynomial: readonly T[]): T {
    const inverse = this.#field.divide(this.coordinates.one, leading(polynomial));
    const lower = polynomial.slice(0, -1).map(c => this.#field.multiply(c, inverse));
    return lower.length === 1 ? this.#field.negate(lower[0]) : this.#field.root(lower);
  }

  #doubleRoot(polynomial: readonly T[]): T {
    const field = this.#field;
    if (polynomial.length !== 3) throw new InvalidStep('cannot-touch');
    const [c, b, a] = polynomial;
    this.checks.zero(field.add(field.multiply(b, b), this.#times(-4, field.multiply(a, c))), 'not-touching');
    return field.divide(b, this.#times(-2, a));
  }

  #pointOnCurve(name: string, curve: CurvePolynomial<T>): Vector<T> {
    const known = this.coordinates.point(name);
    this.checks.zero(this.#curves.at(curve, known), 'curve-misses-point');
    return known;
  }

  #pointOf({ start, direction }: ParametricLine<T>, t: T): Vector<T> {
    return this.#vectors.add(start, this.#vectors.scale(direction, t));
  }

  #divided(u: Vector<T>, divisor: T): Vector<T> {
    return this.#vectors.scale(u, this.#field.divide(this.coordinates.one, divisor));
  }

  #times(factor: number, value: T): T {
    return this.#field.multiply(this.#field.number(rational(factor)), value);
  }
}

function leading<T>(polynomial: readonly T[]): T {
  if (polynomial.length < 2) throw new InvalidStep('undetermined');
  return polynomial[polynomial.length - 1];
}
