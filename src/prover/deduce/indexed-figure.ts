/** The figure as the prover sees it: numbered points, and the coincidences among them, found as each is added. */
import { extent } from '../../figure/measure.js';
import type { Figure } from '../../model/figure.js';
import type { Point } from '../../plane/point.js';
import { KEY_MARGIN, KEY_ROUNDING } from '../../plane/tolerances.js';
import { Buckets, cell, pairKey } from './buckets.js';

/** Directions are 32-bit integers, so that they wrap round at 180° by themselves. */
export const RIGHT_ANGLE = 1 << 31;
const PER_RADIAN = 2 ** 32 / Math.PI;

const ANGLE_ROUNDING = Math.round(KEY_ROUNDING * PER_RADIAN);
const ANGLE_MARGIN = Math.round(4 * KEY_MARGIN * PER_RADIAN);

/** Read as unsigned, a negative sum is huge, so one comparison tests both bounds. */
export const isStraight = (angle: number): boolean => (angle + ANGLE_ROUNDING) >>> 0 < 2 * ANGLE_ROUNDING;
export const isBent = (angle: number): boolean => Math.abs(angle | 0) > ANGLE_MARGIN;
export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= KEY_ROUNDING * Math.abs(a);

/** An irregular direction, added to keep round angles away from the edges of the cells. */
const BEARING_OFFSET = 0x61c88647;
const BITS_IGNORED = 13;

/** Directions that differ only by rounding nearly always have the same key. */
export const bearingKey = (direction: number): number => (direction + BEARING_OFFSET) >> BITS_IGNORED;

export type Three = readonly [number, number, number];

/** What has been found in the figure, in the order of each finding's last point. */
export class Findings<T> {
  readonly all: T[] = [];
  readonly #ends: number[] = [];

  /** Records that the findings added since the last call have this as their last point. */
  close(point: number): void {
    this.#ends[point] = this.all.length;
  }

  /** How many findings speak only of the points before this one. */
  before(point: number): number {
    return point === 0 ? 0 : this.#ends[point - 1];
  }

  truncate(count: number): void {
    if (count > this.#ends.length) return;
    this.all.length = this.before(count);
    this.#ends.length = count;
  }
}

export class IndexedFigure {
  readonly names: string[] = [];
  readonly positions: Point[] = [];
  /** Collinear points A, X, B, with X between the others and no farther from A than from B. */
  readonly triples = new Findings<Three>();
  /** O, A, B with OA = OB. */
  readonly isosceles = new Findings<Three>();
  /** Two points in one place. */
  readonly doubles = new Findings<readonly [number, number]>();
  /** For matchers to file parallelograms, triangles, triples by their ratio, and secants by their power. */
  readonly parallelograms = new Findings<readonly number[]>();
  readonly secants = new Findings<readonly number[]>();
  readonly crossings = new Findings<readonly number[]>();
  readonly products = new Buckets();
  readonly shapes = new Buckets();
  readonly sizedShapes = new Buckets();
  readonly divisions = new Buckets();
  readonly powers = new Buckets();
  readonly #bearings = new Buckets();
  readonly #others = new Buckets();
  readonly #apexes = new Buckets();
  readonly #scale: number;
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;
  readonly #lengths: Float64Array;
  readonly #directions: Int32Array;

  constructor(
    private readonly base: Figure,
    readonly capacity: number
  ) {
    this.#scale = 1 / extent(base.points.values());
    this.#xs = new Float64Array(capacity);
    this.#ys = new Float64Array(capacity);
    this.#lengths = new Float64Array(capacity * capacity);
    this.#directions = new Int32Array(capacity * capacity);
  }

  get count(): number {
    return this.names.length;
  }

  get figure(): Figure {
    if (this.count === this.base.points.size) return this.base;
    return { ...this.base, points: new Map(this.names.map((name, i) => [name, this.positions[i]])) };
  }

  add(name: string, position: Point): void {
    const p = this.names.push(name) - 1;
    this.positions.push(position);
    this.#xs[p] = position.x * this.#scale;
    this.#ys[p] = position.y * this.#scale;
    for (let a = 0; a < p; a++) this.#join(a, p);
    for (let a = 0; a < p; a++) {
      if (this.same(a, p)) this.doubles.all.push([a, p]);
      else for (let b = a + 1; b < p; b++) if (!this.same(a, b) && !this.same(b, p)) this.#findCoincidences(a, b, p);
    }
    for (const findings of [this.triples, this.isosceles, this.doubles]) findings.close(p);
  }

  truncate(count: number): void {
    this.names.length = count;
    this.positions.length = count;
    const findings = [this.triples, this.isosceles, this.doubles, this.parallelograms, this.secants, this.crossings];
    const filed = [this.products, this.shapes, this.sizedShapes, this.divisions, this.powers];
    for (const store of [...findings, ...filed, this.#bearings, this.#others, this.#apexes]) store.truncate(count);
  }

  length(a: number, b: number): number {
    return this.#lengths[a * this.capacity + b];
  }

  direction(a: number, b: number): number {
    return this.#directions[a * this.capacity + b];
  }

  directionsFrom(a: number): Int32Array {
    return this.#directions.subarray(a * this.capacity, (a + 1) * this.capacity);
  }

  /** The directed angle at b. */
  angle(a: number, b: number, c: number): number {
    return (this.direction(b, c) - this.direction(b, a)) | 0;
  }

  dot(a: number, b: number, c: number, d: number): number {
    const x = this.#xs;
    const y = this.#ys;
    return (x[b] - x[a]) * (x[d] - x[c]) + (y[b] - y[a]) * (y[d] - y[c]);
  }

  /** Positive if the points run counter-clockwise. */
  orientation(a: number, b: number, c: number): number {
    const x = this.#xs;
    const y = this.#ys;
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }

  /** A point that does not exist is the same as every other, so that nothing is matched with it. */
  same(a: number, b: number): boolean {
    return !(this.length(a, b) > KEY_MARGIN);
  }

  isTriangle(a: number, b: number, c: number): boolean {
    const perimeter = this.length(a, b) + this.length(b, c) + this.length(c, a);
    return Math.abs(this.orientation(a, b, c)) > KEY_MARGIN * perimeter && perimeter > KEY_MARGIN;
  }

  isParallel(a: number, b: number, c: number, d: number): boolean {
    return this.#meetAt(0, a, b, c, d);
  }

  isPerpendicular(a: number, b: number, c: number, d: number): boolean {
    return this.#meetAt(RIGHT_ANGLE, a, b, c, d);
  }

  isMidpoint(m: number, a: number, b: number): boolean {
    return isNear(this.length(a, b), 2 * this.length(m, a)) && isNear(this.length(m, a), this.length(m, b));
  }

  /** The other points on the line ab. */
  othersOn(a: number, b: number): readonly number[] {
    return this.#others.get(this.#segment(a, b));
  }

  /** The points that are as far from a as from b. */
  apexesOver(a: number, b: number): readonly number[] {
    return this.#apexes.get(this.#segment(a, b));
  }

  /** The segments in a direction, each with its later point second. */
  segmentsAlong(direction: number): (readonly [number, number])[] {
    return this.#bearings
      .get(bearingKey(direction))
      .map(segment => [segment % this.capacity, Math.floor(segment / this.capacity)] as const)
      .filter(([a, b]) => isStraight(this.direction(a, b) - direction));
  }

  /** The same for every secant from p to one circle. */
  powerKey(p: number, a: number, b: number): number {
    return pairKey(p, cell(this.dot(p, a, p, b)));
  }

  #meetAt(angle: number, a: number, b: number, c: number, d: number): boolean {
    return isStraight(this.direction(a, b) - this.direction(c, d) - angle) && !this.same(a, b) && !this.same(c, d);
  }

  #segment(a: number, b: number): number {
    return Math.max(a, b) * this.capacity + Math.min(a, b);
  }

  #join(a: number, p: number): void {
    const dx = this.#xs[p] - this.#xs[a];
    const dy = this.#ys[p] - this.#ys[a];
    const there = a * this.capacity + p;
    const back = p * this.capacity + a;
    this.#lengths[there] = this.#lengths[back] = Math.sqrt(dx * dx + dy * dy);
    this.#directions[there] = this.#directions[back] = Math.atan2(dy, dx) * PER_RADIAN;
    if (!this.same(a, p)) this.#bearings.add(bearingKey(this.#directions[there]), back, p);
  }

  #findCoincidences(a: number, b: number, p: number): void {
    const ab = this.length(a, b);
    const ap = this.length(a, p);
    const bp = this.length(b, p);
    if (isNear(ap, bp)) this.#foundIsosceles(p, a, b, p);
    if (isNear(ab, ap)) this.#foundIsosceles(a, b, p, p);
    if (isNear(ab, bp)) this.#foundIsosceles(b, a, p, p);
    if (!isStraight(this.angle(a, p, b)) || !isStraight(this.angle(p, a, b))) return;
    const [A, X, B] = ab > ap && ab > bp ? [a, p, b] : ap > bp ? [a, b, p] : [b, a, p];
    this.triples.all.push(this.length(A, X) <= this.length(X, B) ? [A, X, B] : [B, X, A]);
    this.#others.add(this.#segment(a, b), p, p);
    this.#others.add(this.#segment(a, p), b, p);
    this.#others.add(this.#segment(b, p), a, p);
  }

  #foundIsosceles(apex: number, a: number, b: number, lastPoint: number): void {
    this.isosceles.all.push([apex, a, b]);
    this.#apexes.add(this.#segment(a, b), apex, lastPoint);
  }
}
