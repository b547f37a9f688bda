import { isInteger, isZero, modulo, rational, type Rational } from '../algebra/rational.js';
import { gathered } from '../collections/lists.js';
import { LIMITS } from './limits.js';

/**
 * How many points each measure takes; `area` takes three or more.
 *
 * - `x`, `y`: the coordinates, y up.
 * - `dot`, `cross` of A, B, C, D: the products of the vectors AB and CD.
 * - `area`: signed, positive counter-clockwise.
 * - `ratio` of A, B, C, D: dot(AB, CD) / CD², which is the signed ratio AB / CD of parallel segments.
 * - `angle` of A, B, C: unsigned, at B, from 0 to π.
 * - `turn` of A, B, C, D: the rotation from the vector AB to the vector CD, from −π to π.
 */
const BASIC_MEASURES = {
  x: 1,
  y: 1,
  length: 2,
  squaredLength: 2,
  dot: 4,
  cross: 4,
  area: 3,
  ratio: 4,
  angle: 3,
  turn: 4
} as const;

/**
 * Angles from 0 to 2π. The arcs are on a circle with centre O. `derived-measures.ts` defines them by the basic measures.
 *
 * - `arc` of O, A, B: counter-clockwise from A to B.
 * - `minorArc`, `majorArc` of O, A, B: the shorter and the longer way from A to B.
 * - `arcThrough`, `arcAvoiding` of O, A, X, B: the arc AB that has the point X of the circle, and the one that has not.
 * - `sweep` of A, B, C: at B, clockwise from the ray BA to the ray BC.
 */
const DERIVED_MEASURES = { arc: 3, minorArc: 3, majorArc: 3, arcThrough: 4, arcAvoiding: 4, sweep: 3 } as const;

export const MEASURES = { ...BASIC_MEASURES, ...DERIVED_MEASURES } as const;
export type Measure = keyof typeof MEASURES;
export type DerivedMeasure = keyof typeof DERIVED_MEASURES;

export const UNARY = ['negate', 'abs', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const;
export const BINARY = ['add', 'subtract', 'multiply', 'divide'] as const;
export type Unary = (typeof UNARY)[number];
export type Binary = (typeof BINARY)[number];

/** A real quantity of a figure. Numbers and exponents are exact fractions, as text; angles are in radians. */
export type Expression =
  | { readonly kind: 'number'; readonly value: string }
  | { readonly kind: 'pi'; readonly asNumber?: true }
  | { readonly kind: 'scalar'; readonly name: string }
  | { readonly kind: 'measure'; readonly measure: Measure; readonly points: readonly string[] }
  | { readonly kind: 'unary'; readonly op: Unary; readonly of: Expression }
  | { readonly kind: 'binary'; readonly op: Binary; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'power'; readonly of: Expression; readonly exponent: string };

type Exact = Rational | bigint | number | string;

export const constant = (value: Exact, denominator?: number): Expression => ({
  kind: 'number',
  value: rational(value, denominator).toFraction()
});
export const ZERO = constant(0);
export const ONE = constant(1);
export const PI: Expression = { kind: 'pi' };
/** The same value as `PI`, but it is written π and not 180°. */
export const NUMBER_PI: Expression = { kind: 'pi', asNumber: true };
export const scalar = (name: string): Expression => ({ kind: 'scalar', name });
export const measure = (name: Measure, ...points: string[]): Expression => ({ kind: 'measure', measure: name, points });
export const degrees = (value: Exact): Expression => multiply(constant(rational(value).div(180)), PI);

/** An angle of so many degrees, where that need not be a constant. */
export const inDegrees = (count: Expression): Expression => multiply(divide(count, constant(180)), PI);

/** The count of degrees, if `inDegrees` made the expression. */
export function degreeCountOf(e: Expression): Expression | undefined {
  if (e.kind !== 'binary' || e.op !== 'multiply' || e.right.kind !== 'pi' || e.right.asNumber) return undefined;
  const { left } = e;
  return left.kind === 'binary' && left.op === 'divide' && isNumber(left.right, '180') ? left.left : undefined;
}

export const rationalValue = (e: Expression): Rational | undefined =>
  e.kind === 'number' ? rational(e.value) : undefined;

const isNumber = (e: Expression, value: string): boolean => e.kind === 'number' && e.value === value;

const EXACT = { add: 'add', subtract: 'sub', multiply: 'mul', divide: 'div' } as const;

/** The builders fold constants, so that what a user reads has no "1 · x + 0". */
function binary(op: Binary, left: Expression, right: Expression): Expression {
  const foldable = left.kind === 'number' && right.kind === 'number' && !(op === 'divide' && right.value === '0');
  return foldable ? constant(rational(left.value)[EXACT[op]](right.value)) : { kind: 'binary', op, left, right };
}

export const add = (a: Expression, b: Expression): Expression =>
  isNumber(a, '0') ? b : isNumber(b, '0') ? a : binary('add', a, b);

export const subtract = (a: Expression, b: Expression): Expression =>
  isNumber(b, '0') ? a : isNumber(a, '0') ? negate(b) : binary('subtract', a, b);

export function multiply(a: Expression, b: Expression): Expression {
  if (isNumber(a, '0') || isNumber(b, '1')) return a;
  if (isNumber(b, '0') || isNumber(a, '1')) return b;
  return isNumber(a, '-1') ? negate(b) : isNumber(b, '-1') ? negate(a) : binary('multiply', a, b);
}

export const divide = (a: Expression, b: Expression): Expression => (isNumber(b, '1') ? a : binary('divide', a, b));
export const sum = (...terms: Expression[]): Expression => terms.reduce(add, ZERO);
export const product = (...factors: Expression[]): Expression => factors.reduce(multiply, ONE);

export function negate(e: Expression): Expression {
  if (e.kind === 'number') return constant(rational(e.value).neg());
  return e.kind === 'unary' && e.op === 'negate' ? e.of : { kind: 'unary', op: 'negate', of: e };
}

/** A tower of powers, worked out in full, would fill any memory. */
const LONGEST_RAISED = 2 * LIMITS.digits + 2;

export function power(base: Expression, exponent: Exact): Expression {
  const n = rational(exponent);
  if (n.equals(1)) return base;
  if (base.kind === 'number' && isInteger(n) && base.value !== '0' && base.value.length <= LONGEST_RAISED) {
    return constant(rational(base.value).pow(n));
  }
  if (base.kind === 'measure' && base.measure === 'length' && n.equals(2)) {
    return measure('squaredLength', ...base.points);
  }
  return { kind: 'power', of: base, exponent: n.toFraction() };
}

export const squareRoot = (e: Expression): Expression => power(e, '1/2');

/** A function of one argument. The sines and cosines that a textbook knows come out in radicals. */
export function apply(op: Unary, of: Expression): Expression {
  if (op === 'negate') return negate(of);
  const turns = op === 'sin' || op === 'cos' ? multipleOfPi(of) : undefined;
  const known = turns && knownSine(turns.mul(180).add(op === 'cos' ? 90 : 0));
  return known ?? { kind: 'unary', op, of };
}

function knownSine(angle: Rational): Expression | undefined {
  const reduced = modulo(angle, 360);
  const half = reduced.mod(180);
  const quadrupledSquare = [0, 30, 45, 60, 90].findIndex(d => half.equals(d) || half.equals(180 - d));
  if (quadrupledSquare < 0) return undefined;
  const root = Math.sqrt(quadrupledSquare);
  const size = divide(Number.isInteger(root) ? constant(root) : squareRoot(constant(quadrupledSquare)), constant(2));
  return reduced.compare(180) < 0 ? size : negate(size);
}

/** The rational r for which the expression is r·π, if it is one. */
export function multipleOfPi(e: Expression): Rational | undefined {
  if (e.kind === 'pi') return rational(1);
  if (isNumber(e, '0')) return rational(0);
  if (e.kind === 'unary' && e.op === 'negate') return multipleOfPi(e.of)?.neg();
  if (e.kind !== 'binary') return undefined;
  const [left, right] = [multipleOfPi(e.left), multipleOfPi(e.right)];
  if (e.op === 'add' || e.op === 'subtract') return left && right && left[EXACT[e.op]](right);
  const [leftFactor, rightFactor] = [rationalValue(e.left), rationalValue(e.right)];
  if (left && rightFactor && !isZero(rightFactor)) return left[EXACT[e.op]](rightFactor);
  return e.op === 'multiply' && leftFactor && right ? right.mul(leftFactor) : undefined;
}

/** The size in degrees, if the expression is a constant angle that is written in degrees. */
export function writtenDegrees(e: Expression): Rational | undefined {
  const halfTurns = e.kind === 'number' ? undefined : multipleOfPi(e);
  return halfTurns && !parts(e).some(part => part.kind === 'pi' && part.asNumber) ? halfTurns.mul(180) : undefined;
}

export function operands(e: Expression): Expression[] {
  if (e.kind === 'binary') return [e.left, e.right];
  return e.kind === 'unary' || e.kind === 'power' ? [e.of] : [];
}

/** The expression and all its parts. */
export function parts(e: Expression, found: Expression[] = []): Expression[] {
  found.push(e);
  for (const operand of operands(e)) parts(operand, found);
  return found;
}

/** What stands under each root. */
export const radicandsIn = (e: Expression): Expression[] =>
  gathered(parts(e), p => (p.kind === 'power' && p.exponent.includes('/') ? [p.of] : []));

export const pointsIn = (e: Expression): string[] => gathered(parts(e), p => (p.kind === 'measure' ? p.points : []));
export const scalarsIn = (e: Expression): string[] => gathered(parts(e), p => (p.kind === 'scalar' ? [p.name] : []));

/** The expression with each number, scalar and measure replaced. */
export function mapLeaves(e: Expression, replace: (leaf: Expression) => Expression): Expression {
  if (e.kind === 'binary') return { ...e, left: mapLeaves(e.left, replace), right: mapLeaves(e.right, replace) };
  return e.kind === 'unary' || e.kind === 'power' ? { ...e, of: mapLeaves(e.of, replace) } : replace(e);
}

export const renameIn = (e: Expression, rename: (point: string) => string): Expression =>
  mapLeaves(e, leaf => (leaf.kind === 'measure' ? { ...leaf, points: leaf.points.map(rename) } : leaf));

/** Equal for expressions that are written alike, whatever the order of their fields. */
export function expressionKey(e: Expression): string {
  switch (e.kind) {
    case 'number':
      return e.value;
    case 'pi':
      return 'pi';
    case 'scalar':
      return JSON.stringify(e.name);
    case 'measure':
      return e.measure + JSON.stringify(e.points);
    case 'power':
      return `power(${expressionKey(e.of)},${e.exponent})`;
    default:
      return `${e.op}(${operands(e).map(expressionKey).join()})`;
  }
}
