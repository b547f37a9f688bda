/** Solves for one point or scalar: one storey of the triangular system. */
import { rational } from '../../algebra/rational.js';
import { divideByMonic, minus, type Field } from '../../algebra/tower/field.js';
import type { LocusSource, PointStep, ScalarStep } from '../../model/certificates/wu.js';
import { distinct, type Fact } from '../../model/fact.js';
import { InvalidStep } from '../assumptions.js';
import type { Coordinates } from './coordinates.js';
import { Curves, type CurvePolynomial } from './curves.js';
import type { Vector, Vectors } from './vectors.js';

/** Whoever answers for what a step relies on. Each method returns only if it is so. */
export interface Guarantor<T> {
  /** The divisor is not zero. For some points, `at` gives another quantity that would be zero if the divisor were. */
  nonzero(divisor: T, at?: (point: string) => T | undefined): void;
  zero(value: T, otherwise: string): void;
}

/** The points start + t · direction, of which the unknown point is one. */
interface Track<T> {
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
    private readonly sure: Guarantor<T>
  ) {
    this.#field = coordinates.field;
    this.#vectors = coordinates.vectors;
    this.#curves = new Curves(coordinates);
  }

  solveScalar(step: Omit<ScalarStep, 'initials'>): T {
    const { scalar, source } = step;
    const [polynomial = []] = this.#curves.of(this.coordinates.premises.take(source), { scalar });
    this.sure.nonzero(leading(polynomial));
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
      return this.#pointOf(this.#track(curve, locus, step.through), this.#field.parameter());
    }
    const roundness = this.#curves.roundness(curve);
    if (roundness === undefined || step.through === undefined) return this.#cut(this.#freeParallel(step), curve, step);
    const [centre, radius] = this.#circle(curve, step.through);
    return this.#vectors.add(centre, this.#vectors.multiply(radius, this.coordinates.freeUnitVector()));
  }

  #onTwoCurves(step: Step): Vector<T> {
    const [field, curves] = [this.#field, this.#curves];
    const [first, second] = step.on.map(locus => this.#curve(locus, step));
    const [k, l] = [curves.roundness(first), curves.roundness(second)];
    if (k !== undefined && l !== undefined) {
      const axis = minus(curves.ring, curves.ring.multiply(first, [[l]]), curves.ring.multiply(second, [[k]]));
      // Two circles meet on their radical axis.
      return this.#cut(this.#line(curves.trimmed(axis), step.through), first, step);
    }
    if (k !== undefined && step.through !== undefined) return this.#aroundCircle(first, second, step.through, step);
    if (curves.degree(first) === 1 && curves.degree(second) === 1 && step.through === undefined) {
      // Cramer's rule.
      const [m, n] = [curves.normal(first), curves.normal(second)];
      const determinant = this.#vectors.cross(m, n);
      this.sure.nonzero(determinant);
      const [c, d] = [first, second].map(line => curves.coefficient(line, 0, 0));
      const combined = this.#vectors.subtract(this.#vectors.scale(n, c), this.#vectors.scale(m, d));
      return this.#divided(this.#vectors.quarterTurn(combined), determinant);
    }
    const track = this.#track(first, step.on[0], step.through);
    if (!step.on[1].pencil) return this.#cut(track, second, step);
    const { start, direction } = this.#track(second, step.on[1]);
    const [a, b] = this.#vectors.quarterTurn(direction);
    return this.#cut(track, [[field.negate(this.#vectors.cross(direction, start)), b], [a]], step);
  }

  /** The centre, and the radius to an earlier point. */
  #circle(curve: CurvePolynomial<T>, through: string): [Vector<T>, Vector<T>] {
    const roundness = this.#curves.coefficient(curve, 2, 0);
    this.sure.nonzero(roundness);
    const centre = this.#divided(this.#curves.normal(curve), this.#times(-2, roundness));
    return [centre, this.#vectors.subtract(this.#known(through, curve), centre)];
  }

  /** Each point of a circle but one is the centre plus the radius times (t + i)² / (t² + 1), for a real t. */
  #aroundCircle(
    circle: CurvePolynomial<T>,
    curve: CurvePolynomial<T>,
    through: string,
    { point, besides = [] }: Step
  ): Vector<T> {
    const [centre, radius] = this.#circle(circle, through);
    const [field, vectors, { one }] = [this.#field, this.#vectors, this.coordinates];
    const across = vectors.quarterTurn(radius);
    const [x, y] = [0, 1].map(i => [
      minus(field, centre[i], radius[i]),
      this.#times(2, across[i]),
      field.add(centre[i], radius[i])
    ]);
    let polynomial = this.#curves.alongRational(curve, x, y, [one, field.zero, one]);
    polynomial = this.#freedOf(polynomial, [one, field.zero]);
    this.coordinates.premises.assume(distinct(point, through));
    for (const known of besides) {
      this.coordinates.premises.assume(distinct(known, through));
      const chord = vectors.subtract(this.#known(known, circle), this.coordinates.point(through));
      const t = field.divide(this.#times(2, vectors.cross(radius, chord)), vectors.dot(chord));
      polynomial = this.#without(polynomial, t, distinct(point, known));
    }
    this.sure.nonzero(leading(polynomial));
    const half: Vector<T> = [this.#root(polynomial), one];
    const turn = this.#divided(vectors.multiply(half, half), vectors.dot(half));
    return vectors.add(centre, vectors.multiply(radius, turn));
  }

  #curve({ source }: LocusSource, { point }: Step): CurvePolynomial<T> {
    return this.#curves.of(this.coordinates.premises.take(source), { point });
  }

  /** The line of the curve that the unknown point is on. */
  #track(curve: CurvePolynomial<T>, { pencil }: LocusSource, through?: string): Track<T> {
    if (!pencil) return this.#line(curve, through);
    const [start, off] = pencil.map(P => this.coordinates.point(P));
    const cone = this.#curves.cone(curve, start);
    if (!cone) throw new InvalidStep('the curve is not made of lines through the point named');
    // The line to `off` is not one of them, so each has a direction m · edge + across.
    const edge = this.#vectors.subtract(off, start);
    const across = this.#vectors.quarterTurn(edge);
    const slopes = this.#curves.along(cone, across, edge);
    if (slopes.length <= this.#curves.degree(cone)) throw new InvalidStep('the curve does not miss the point named');
    this.sure.nonzero(leading(slopes));
    const direction = this.#pointOf({ start: across, direction: edge }, this.#root(slopes));
    return { start, direction, from: pencil[0], mayBeImaginary: true };
  }

  #line(line: CurvePolynomial<T>, from?: string): Track<T> {
    if (this.#curves.degree(line) !== 1) throw new InvalidStep('the curve is not a line');
    const normal = this.#curves.normal(line);
    const square = this.#vectors.dot(normal);
    // An equation that is zero at one point and not at another has a normal that is not zero.
    this.sure.nonzero(square, P => this.#curves.at(line, this.coordinates.point(P)));
    const direction = this.#vectors.quarterTurn(normal);
    if (from !== undefined) return { start: this.#known(from, line), direction, from };
    const offset = this.#field.negate(this.#curves.coefficient(line, 0, 0));
    return { start: this.#divided(this.#vectors.scale(normal, offset), square), direction };
  }

  /** The line through the unknown point, wherever that is, in the direction that the step names; or an upright one. */
  #freeParallel({ point, along }: Step): Track<T> {
    const [field, { coordinates }] = [this.#field, this];
    if (!along) return { start: [field.parameter(), field.zero], direction: [field.zero, coordinates.one] };
    coordinates.premises.assume(distinct(...along));
    const [from, to] = along.map(P => coordinates.point(P));
    return { start: coordinates.point(point), direction: this.#vectors.subtract(to, from) };
  }

  #cut(track: Track<T>, curve: CurvePolynomial<T>, { point, besides = [], touching }: Step): Vector<T> {
    const [field, { premises }] = [this.#field, this.coordinates];
    let polynomial = this.#curves.along(curve, track.start, track.direction);
    const [lead, roundness] = [leading(polynomial), this.#curves.roundness(curve)];
    const isRound = roundness !== undefined && polynomial.length === 3;
    const needsLength = isRound || besides.some(known => known !== track.from);
    if (needsLength && track.mayBeImaginary && track.from !== undefined) premises.assume(distinct(point, track.from));
    for (const known of besides) {
      polynomial = this.#without(polynomial, this.#placeOn(track, known), distinct(point, known));
    }
    if (track.mayBeImaginary && !isRound) {
      // Only the unknown point itself shows the track's direction, so the initial may speak of it.
      this.coordinates.solved(this.coordinates.points, point, this.#pointOf(track, field.parameter()));
    }
    // A circle's leading coefficient is its roundness times the direction's squared length. A linear polynomial with a
    // root has a leading coefficient that is not zero if its other one is not.
    const other = polynomial.length === 2 ? polynomial[0] : undefined;
    this.sure.nonzero(isRound ? roundness : lead, P => (P === track.from ? other : undefined));
    return this.#pointOf(track, touching ? this.#doubleRoot(polynomial) : this.#root(polynomial));
  }

  /** The polynomial without a root that belongs to an earlier point, which the unknown one is not. */
  #without(polynomial: readonly T[], root: T, isOther: Fact): T[] {
    const factor = [this.#field.negate(root)];
    const [quotient, [remainder = this.#field.zero]] = divideByMonic(this.#field, polynomial, factor);
    this.sure.zero(remainder, 'a point that is ruled out is not on both curves');
    this.coordinates.premises.assume(isOther);
    return this.#freedOf(quotient, factor);
  }

  /** Divides by a monic polynomial for as long as that goes exactly. */
  #freedOf(polynomial: T[], factor: readonly T[]): T[] {
    const [quotient, remainder] = divideByMonic(this.#field, polynomial, factor);
    const goes = quotient.length > 1 && remainder.every(c => this.#field.isZero(c));
    return goes ? this.#freedOf(quotient, factor) : polynomial;
  }

  /** The t at which the track passes through an earlier point. */
  #placeOn({ start, direction, from }: Track<T>, known: string): T {
    if (known === from) return this.#field.zero;
    const offset = this.#vectors.subtract(this.coordinates.point(known), start);
    this.sure.zero(this.#vectors.cross(offset, direction), 'a point that is ruled out is not on the line');
    return this.#field.divide(this.#vectors.dot(offset, direction), this.#vectors.dot(direction));
  }

  #root(polynomial: readonly T[]): T {
    const inverse = this.#field.divide(this.coordinates.one, leading(polynomial));
    const lower = polynomial.slice(0, -1).map(c => this.#field.multiply(c, inverse));
    return lower.length === 1 ? this.#field.negate(lower[0]) : this.#field.root(lower);
  }

  #doubleRoot(polynomial: readonly T[]): T {
    const field = this.#field;
    if (polynomial.length !== 3) throw new InvalidStep('only a line and a conic, or two circles, can be said to touch');
    const [c, b, a] = polynomial;
    this.sure.zero(field.add(field.multiply(b, b), this.#times(-4, field.multiply(a, c))), 'the curves do not touch');
    return field.divide(b, this.#times(-2, a));
  }

  #known(name: string, curve: CurvePolynomial<T>): Vector<T> {
    const known = this.coordinates.point(name);
    this.sure.zero(this.#curves.at(curve, known), 'the curve misses the point named');
    return known;
  }

  #pointOf({ start, direction }: Track<T>, t: T): Vector<T> {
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
  if (polynomial.length < 2) throw new InvalidStep('the equations do not determine the unknown');
  return polynomial[polynomial.length - 1];
}
