/** What is known of a figure's segments, in each of the four systems. */
import type { SparseVector } from '../../algebra/sparse-vector.js';
import { LinearSpan, type SpanMark } from '../../algebra/span.js';
import { SYSTEMS } from '../../model/certificates/deduce.js';
import { NEGLIGIBLE } from '../../plane/tolerances.js';
import { LENGTHS, RATIOS, SYMBOL, type LinearEquation } from './equation.js';
import type { IndexedFigure } from './indexed-figure.js';
import { firstOf, secondOf, thirdOf } from './packed.js';

/** Unknown 0 is the segment from a point to itself. This many symbols come next, and then the other segments. */
const SYMBOLS = 48;

const pairsAmong = (count: number): number => (count * (count - 1)) >> 1;

export function unknownOf(a: number, b: number): number {
  if (a === b) return 0;
  return 1 + SYMBOLS + (a < b ? pairsAmong(b) + a : pairsAmong(a) + b);
}

/** Sines are kept only for angles among this many points, since their number grows as the cube. */
export const WITH_SINES = 36;

const trianglesAmong = (count: number): number => (count * (count - 1) * (count - 2)) / 6;

export class Tables {
  readonly spans: readonly LinearSpan[];
  readonly #symbols = new Map<string, number>();

  /** In the table of ratios the sines come after all the segments that there is room for. */
  readonly #firstSine: number;

  constructor(capacity: number) {
    this.#firstSine = unknownOf(0, capacity + 1);
    const sines = 3 * trianglesAmong(Math.min(capacity, WITH_SINES));
    this.spans = SYSTEMS.map((_, system) => new LinearSpan(this.#firstSine + (system === RATIOS ? sines : 0)));
    this.spans.forEach((span, system) => {
      span.declare(0, system < LENGTHS ? 'undefined' : 'zero');
      for (let symbol = 1; symbol <= SYMBOLS; symbol++) span.declare(symbol, 'free');
    });
  }

  get rank(): number {
    return this.spans.reduce((total, { rank }) => total + rank, 0);
  }

  readonly symbol = (name: string): number | undefined => {
    if (!this.#symbols.has(name) && this.#symbols.size < SYMBOLS) this.#symbols.set(name, this.#symbols.size + 1);
    return this.#symbols.get(name);
  };

  /** The unknown for the sine of the angle at b. */
  sineOf(a: number, b: number, c: number): number {
    const low = Math.min(a, b, c);
    const high = Math.max(a, b, c);
    const middle = a + b + c - low - high;
    if (high >= WITH_SINES || low === middle || middle === high) return 0;
    const triangle = trianglesAmong(high) + pairsAmong(middle) + low;
    return this.#firstSine + 3 * triangle + (b === low ? 0 : b === middle ? 1 : 2);
  }

  /** Declares the unknowns of the figure's last point. A segment of no length has no direction and no logarithm. */
  extend(geometry: IndexedFigure): void {
    const p = geometry.count - 1;
    this.spans.forEach((span, system) => {
      for (let a = 0; a < p; a++) {
        span.declare(unknownOf(a, p), system < LENGTHS && geometry.same(a, p) ? 'undefined' : 'free');
      }
    });
    for (let b = 1; b < p && p < WITH_SINES; b++) {
      for (let a = 0; a < b; a++) {
        const kind = geometry.isTriangle(a, b, p) ? 'free' : 'undefined';
        for (let corner = 0; corner < 3; corner++) this.spans[RATIOS].declare(this.sineOf(b, a, p) + corner, kind);
      }
    }
  }

  /** Zero if the equation follows, and NaN if it has no meaning. */
  residue(equation: LinearEquation, cast: readonly number[]): number {
    const { values } = this.spans[equation.system];
    const { coefficients } = equation;
    let total = 0;
    for (let term = 0; term < coefficients.length; term++) {
      total += coefficients[term] * values[this.#unknownAt(equation, term, cast)];
    }
    return total;
  }

  implies(equation: LinearEquation, cast: readonly number[]): boolean {
    return Math.abs(this.residue(equation, cast)) < NEGLIGIBLE;
  }

  learn(equation: LinearEquation, cast: readonly number[]): void {
    if (!(Math.abs(this.residue(equation, cast)) >= NEGLIGIBLE)) return;
    const span = this.spans[equation.system];
    const { coefficients } = equation;
    for (let term = 0; term < coefficients.length; term++) {
      span.term(this.#unknownAt(equation, term, cast), coefficients[term]);
    }
    span.commit();
  }

  mark(): SpanMark[] {
    return this.spans.map(span => span.mark());
  }

  undo(marks: readonly SpanMark[]): void {
    this.spans.forEach((span, system) => span.undo(marks[system]));
  }

  /** The equation for these points, with like terms collected. */
  vectorOf(equation: LinearEquation, cast: readonly number[]): SparseVector {
    const vector: [number, number][] = [];
    const { coefficients } = equation;
    for (let term = 0; term < coefficients.length; term++) {
      const unknown = this.#unknownAt(equation, term, cast);
      const like = vector.find(other => other[0] === unknown);
      if (like) like[1] += coefficients[term];
      else if (unknown !== 0) vector.push([unknown, coefficients[term]]);
    }
    return vector.filter(term => Math.abs(term[1]) > NEGLIGIBLE);
  }

  #unknownAt({ ends }: LinearEquation, term: number, cast: readonly number[]): number {
    const first = ends[2 * term];
    const second = ends[2 * term + 1];
    if (first >= 0) return unknownOf(cast[first], cast[second]);
    return first === SYMBOL
      ? second
      : this.sineOf(cast[firstOf(second)], cast[secondOf(second)], cast[thirdOf(second)]);
  }
}
