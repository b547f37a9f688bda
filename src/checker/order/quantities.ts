/** The quantities whose signs say how points lie. Each has one number, however it is written. */

/**
 * Each is of four points A, B, C, D.
 *
 * - `cross`, `dot`: the products of the vectors AB and CD.
 * - `gap`: AB² − CD².
 * - `circle`: cross(CA, CB) · dot(DA, DB) − dot(CA, CB) · cross(DA, DB), which is zero on a circle or a line.
 */
export type QuantityKind = 'cross' | 'dot' | 'gap' | 'circle';

export interface OrderQuantity {
  readonly kind: QuantityKind;
  /** By their places in a list of points. */
  readonly points: readonly [number, number, number, number];
}

/** Twice the number of a quantity, and one more if it is negated. */
export type Factor = number;

export const ZERO_FACTOR: Factor = 0;
export const PLUS: Factor = 2;
export const MINUS: Factor = 3;

export const quantityOf = (factor: Factor): number => factor >> 1;
export const isNegated = (factor: Factor): boolean => factor % 2 === 1;
const negatedIf = (isTurned: boolean, factor: Factor): Factor => (isTurned ? factor ^ 1 : factor);

const KIND_NUMBERS: Readonly<Record<QuantityKind, number>> = { cross: 0, dot: 1, gap: 2, circle: 3 };

export class OrderQuantities {
  /** The first two are the numbers 0 and 1. */
  readonly all: (OrderQuantity | undefined)[] = [undefined, undefined];
  readonly #numbers = new Map<number, number>();

  constructor(private readonly pointCount: number) {}

  factor(kind: QuantityKind, a: number, b: number, c: number, d: number): Factor {
    // `circle` changes its sign with any exchange of two points, and `gap` with that of its two segments.
    if (a > b) return negatedIf(kind !== 'gap', this.factor(kind, b, a, c, d));
    if (c > d) return negatedIf(kind !== 'gap', this.factor(kind, a, b, d, c));
    if (kind === 'circle') {
      if (b > c) return negatedIf(true, this.factor(kind, a, c, b, d));
      return a === b || b === c || c === d ? ZERO_FACTOR : this.#numbered(kind, a, b, c, d);
    }
    if (a > c || (a === c && b > d)) return negatedIf(kind !== 'dot', this.factor(kind, c, d, a, b));
    if (kind === 'gap' && a === b) return negatedIf(true, this.factor('dot', c, d, c, d));
    if (kind === 'gap' && c === d) return this.factor('dot', a, b, a, b);
    if (a === b || c === d || (kind !== 'dot' && a === c && b === d)) return ZERO_FACTOR;
    // Any two sides of a triangle give twice its area.
    if (kind === 'cross' && b === c) return this.#numbered(kind, a, b, a, d);
    if (kind === 'cross' && b === d) return this.#numbered(kind, a, c, a, b);
    return this.#numbered(kind, a, b, c, d);
  }

  squaredLength(a: number, b: number): Factor {
    return this.factor('dot', a, b, a, b);
  }

  #numbered(kind: QuantityKind, a: number, b: number, c: number, d: number): Factor {
    const count = this.pointCount;
    const key = (((a * count + b) * count + c) * count + d) * 4 + KIND_NUMBERS[kind];
    let number = this.#numbers.get(key);
    if (number === undefined) {
      number = this.all.push({ kind, points: [a, b, c, d] }) - 1;
      this.#numbers.set(key, number);
    }
    return 2 * number;
  }
}
