/** What is known of a figure's segments, in each of the four systems. */
import type { SparseVector } from '../../algebra/cheapest.js';
import { NEGLIGIBLE, Span, type SpanMark } from '../../algebra/span.js';
import { SYSTEMS } from '../../model/certificates/deduce.js';
import { LENGTHS, SYMBOL, type Equation } from './equation.js';
import type { Geometry } from './geometry.js';

/** The unknown 0 joins a point to itself. The next so many stand for symbols, and the segments come after them. */
const SYMBOLS = 48;

export function unknownOf(a: number, b: number): number {
  if (a === b) return 0;
  return 1 + SYMBOLS + (a < b ? ((b * (b - 1)) >> 1) + a : ((a * (a - 1)) >> 1) + b);
}

function unknownAt({ ends }: Equation, term: number, cast: readonly number[]): number {
  const first = ends[2 * term];
  return first === SYMBOL ? ends[2 * term + 1] : unknownOf(cast[first], cast[ends[2 * term + 1]]);
}

export class Tables {
  readonly spans: readonly Span[];
  readonly #symbols = new Map<string, number>();

  constructor(capacity: number) {
    this.spans = SYSTEMS.map(() => new Span(unknownOf(0, capacity + 1)));
    this.spans.forEach((span, system) => {
      span.declare(system < LENGTHS ? 'undefined' : 'zero');
      for (let i = 0; i < SYMBOLS; i++) span.declare('free');
    });
  }

  get rank(): number {
    return this.spans.reduce((total, { rank }) => total + rank, 0);
  }

  readonly symbol = (name: string): number | undefined => {
    if (!this.#symbols.has(name) && this.#symbols.size < SYMBOLS) this.#symbols.set(name, this.#symbols.size + 1);
    return this.#symbols.get(name);
  };

  /** Declares the segments from the figure's last point. One of no length has no direction and no logarithm. */
  extend(geometry: Geometry): void {
    const p = geometry.count - 1;
    this.spans.forEach((span, system) => {
      for (let a = 0; a < p; a++) span.declare(system < LENGTHS && geometry.same(a, p) ? 'undefined' : 'free');
    });
  }

  /** Zero if the equation follows, and NaN if it has no meaning. */
  residue(equation: Equation, cast: readonly number[]): number {
    const { values } = this.spans[equation.system];
    const { coefficients } = equation;
    let total = 0;
    for (let term = 0; term < coefficients.length; term++) {
      total += coefficients[term] * values[unknownAt(equation, term, cast)];
    }
    return total;
  }

  implies(equation: Equation, cast: readonly number[]): boolean {
    return Math.abs(this.residue(equation, cast)) < NEGLIGIBLE;
  }

  learn(equation: Equation, cast: readonly number[]): void {
    if (!(Math.abs(this.residue(equation, cast)) >= NEGLIGIBLE)) return;
    const span = this.spans[equation.system];
    equation.coefficients.forEach((coefficient, term) => span.term(unknownAt(equation, term, cast), coefficient));
    span.commit();
  }

  mark(): SpanMark[] {
    return this.spans.map(span => span.mark());
  }

  undo(marks: readonly SpanMark[]): void {
    this.spans.forEach((span, system) => span.undo(marks[system]));
  }
}

/** The equation for these points, with like terms collected. */
export function vectorOf(equation: Equation, cast: readonly number[]): SparseVector {
  const vector: [number, number][] = [];
  equation.coefficients.forEach((coefficient, term) => {
    const unknown = unknownAt(equation, term, cast);
    const like = vector.find(([other]) => other === unknown);
    if (like) like[1] += coefficient;
    else if (unknown !== 0) vector.push([unknown, coefficient]);
  });
  return vector.filter(([, coefficient]) => Math.abs(coefficient) > NEGLIGIBLE);
}
