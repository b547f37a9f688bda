/** The quantities of the area method, each written in one way only, and expressions as formulas in them. */
import { isInteger, rational } from '../../algebra/rational.js';
import * as written from '../../model/expression.js';
import { expressionKey, measure, type Expression } from '../../model/expression.js';
import { collinear, coincide, equation, parallel, perpendicular, type Fact, type Pair } from '../../model/fact.js';
import { InvalidStep } from '../refusal.js';
import { Formula, isSum, type Factor, type AreaQuantity } from './formula.js';

export function quantity(kind: AreaQuantity['kind'], expression: Expression, points: readonly string[] = []): Formula {
  return Formula.quantity({ kind, expression, points, key: expressionKey(expression) });
}

const sorted = ([A, B]: Pair): Pair => (A < B ? [A, B] : [B, A]);
/** 1 if the ends are in alphabetical order, −1 if not, and 0 if they are one point. */
const sense = ([A, B]: Pair): number => Number(A < B) - Number(A > B);
const precedes = ([A, B]: Pair, [C, D]: Pair): boolean => A < C || (A === C && B < D);
const other = ([A, B]: Pair, end: string): string => (A === end ? B : A);
const area = (...points: string[]): Formula => quantity('area', measure('area', ...points), points);

/** P(ABCD) = AB² − BC² + CD² − DA², which is twice the dot product of AC and DB. P(ABC) is P(ABBC). */
const pythagoras = (A: string, B: string, C: string, D: string): Formula =>
  quantity('pythagoras', written.multiply(written.constant(2), measure('dot', A, C, D, B)), [A, B, C, D]);

/** Twice the area of a triangle, or of the quadrilateral with these diagonals. */
export function cross(u: Pair, v: Pair): Formula {
  const points = [...new Set([...u, ...v])].sort();
  if (sense(u) * sense(v) === 0 || points.length < 3) return Formula.ZERO;
  if (points.length === 3) {
    const step = ([P, Q]: Pair): number => (points[(points.indexOf(P) + 1) % 3] === Q ? 1 : -1);
    const missing = (side: Pair): number => points.findIndex(P => !side.includes(P));
    // Two sides of a triangle, both taken round it in order, give twice its area if the second follows the first.
    const follows = (missing(u) + 1) % 3 === missing(v);
    return area(...points).times((follows ? 2 : -2) * step(u) * step(v));
  }
  const [[A, C], [B, D]] = [sorted(u), sorted(v)];
  return A < B ? area(A, B, C, D).times(2 * sense(u) * sense(v)) : cross(v, u).times(-1);
}

export function dot(u: Pair, v: Pair): Formula {
  const sign = sense(u) * sense(v);
  const [a, b] = [sorted(u), sorted(v)];
  if (sign === 0) return Formula.ZERO;
  if (precedes(b, a)) return dot(v, u);
  if (!precedes(a, b)) return quantity('squaredLength', measure('squaredLength', ...a), a).times(sign);
  const vertex = u.find(P => v.includes(P));
  if (vertex === undefined) return pythagoras(a[0], b[1], a[1], b[0]).times(sign / 2);
  const [A, C] = sorted([other(u, vertex), other(v, vertex)]);
  return pythagoras(A, vertex, vertex, C).times((u[0] === vertex) === (v[0] === vertex) ? 0.5 : -0.5);
}

/** The second segment must not be a point. */
export function ratio(u: Pair, v: Pair): Formula {
  if (sense(v) === 0) throw new InvalidStep('division-by-zero');
  const points = [...sorted(u), ...sorted(v)];
  const size = new Set(points).size === 2 ? Formula.ONE : quantity('ratio', measure('ratio', ...points), points);
  return size.times(sense(u) * sense(v));
}

export const coordinate = (axis: 'x' | 'y', P: string): Formula => quantity(axis, measure(axis, P), [P]);

/** The two segments of which an area, a Pythagoras difference, a squared length or a ratio is made. */
export function segmentsOf({ kind, points: [A, B, C, D] }: AreaQuantity): [Pair, Pair] {
  const segments = (...[P, Q, R, S]: string[]): [Pair, Pair] => [
    [P, Q],
    [R, S]
  ];
  if (kind === 'area') return D === undefined ? segments(A, B, A, C) : segments(A, C, B, D);
  if (kind === 'pythagoras') return segments(A, C, D, B);
  return kind === 'ratio' ? segments(A, B, C, D) : segments(A, B, A, B);
}

function measureFormula(e: Extract<Expression, { kind: 'measure' }>): Formula {
  const [A, B, C, D] = e.points;
  switch (e.measure) {
    case 'x':
    case 'y':
      return coordinate(e.measure, A);
    case 'length':
      return A === B ? Formula.ZERO : quantity('other', measure('length', ...sorted([A, B])));
    case 'squaredLength':
      return dot([A, B], [A, B]);
    case 'dot':
    case 'cross':
    case 'ratio':
      return { dot, cross, ratio }[e.measure]([A, B], [C, D]);
    case 'area': {
      if (e.points.length === 4) return cross([A, C], [B, D]).times(0.5);
      return Formula.sum(e.points.slice(2).map((P, i) => cross([A, e.points[i + 1]], [A, P]))).times(0.5);
    }
    default:
      return quantity('other', e);
  }
}

const isRootOfNumber = (e: Expression): boolean =>
  e.kind === 'power' && e.exponent === '1/2' && written.rationalValue(e.of)?.s === 1n;

/** Equal to the expression wherever that is defined. */
export function formulaOf(e: Expression): Formula {
  switch (e.kind) {
    case 'number':
      return Formula.constant(e.value);
    case 'measure':
      return measureFormula(e);
    case 'binary':
      return formulaOf(e.left)[OPERATIONS[e.op]](formulaOf(e.right));
    case 'unary':
      if (e.op === 'negate') return formulaOf(e.of).times(-1);
      if (!['abs', 'sin', 'cos'].includes(e.op)) break;
      // Refuses an argument that has a root or an inverse function in it, and so may have no value.
      formulaOf(e.of);
      return quantity('other', e);
    case 'power':
      if (isInteger(rational(e.exponent))) return formulaOf(e.of).power(Number(e.exponent));
      if (!isRootOfNumber(e)) break;
      return quantity('other', e);
    default:
      return quantity('other', e);
  }
  throw new InvalidStep('not-in-areas');
}

const OPERATIONS = { add: 'plus', subtract: 'minus', multiply: 'times', divide: 'over' } as const;

/** What a length, an absolute value or a square root gives when it is squared. */
export function squareOf({ expression: e }: AreaQuantity): Formula | undefined {
  if (e.kind === 'measure' && e.measure === 'length') return formulaOf(written.power(e, 2));
  if (e.kind === 'unary' && e.op === 'abs') return formulaOf(e.of).power(2);
  if (e.kind === 'unary' && e.op === 'sin') return Formula.ONE.minus(quantity('other', { ...e, op: 'cos' }).power(2));
  return e.kind === 'power' && isRootOfNumber(e) ? formulaOf(e.of) : undefined;
}

function factorExpression({ quantities, terms }: Factor): Expression {
  const halves = quantities.map(q => (q.kind === 'pythagoras' ? measure('dot', ...segmentsOf(q).flat()) : undefined));
  return terms.reduce((total, { coefficient, exponents }) => {
    const powers = exponents.flatMap((n, i) => (n ? [written.power(halves[i] ?? quantities[i].expression, n)] : []));
    const multiple = exponents.reduce((m, n, i) => (halves[i] ? m << BigInt(n) : m), coefficient);
    const size = written.product(written.constant(multiple < 0n ? -multiple : multiple), ...powers);
    return coefficient < 0n ? written.subtract(total, size) : written.add(total, size);
  }, written.ZERO);
}

export function expressionOf({ coefficient, powers }: Formula): Expression {
  const side = (sign: number): Expression[] =>
    powers.flatMap(([factor, n]) => (sign * n > 0 ? [written.power(factorExpression(factor), sign * n)] : []));
  return written.divide(written.product(written.constant(coefficient), ...side(1)), written.product(...side(-1)));
}

/** The fact that a factor is zero, in geometric words if it is a single quantity. */
export function vanishing(factor: Factor): Fact {
  const [only] = factor.quantities;
  const { kind, points } = only;
  if (isSum(factor) || !['area', 'pythagoras', 'squaredLength'].includes(kind)) {
    return equation(factorExpression(factor), written.ZERO);
  }
  if (kind === 'squaredLength') return coincide(points[0], points[1]);
  if (kind === 'pythagoras') return perpendicular(...segmentsOf(only));
  return points.length === 3 ? collinear(...points) : parallel(...segmentsOf(only));
}
