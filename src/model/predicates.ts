/** What each kind of fact means, as equations or strict inequalities in the coordinates of real points. */
import * as complex from './complex.js';
import { definitionOf, isDerived, unfolded } from './derived-measures.js';
import {
  apply,
  constant,
  measure,
  multiply,
  negate,
  power,
  product,
  subtract,
  sum,
  ZERO,
  type Expression
} from './expression.js';
import {
  angleTerms,
  distinct,
  equation,
  noncollinear,
  not,
  properPairs,
  type Equality,
  type Fact,
  type Order
} from './fact.js';
import { arcOf, cross, dot, endsOfArc, squaredLength } from './measures.js';
import { enclosure, simpleAndCounterclockwise } from './polygon-orders.js';

export type Sides = readonly [Expression, Expression];
type Points = readonly string[];

interface Signature {
  /** How many points; a pair is the least and the most. */
  readonly points: number | readonly [number, number];
  readonly values?: number;
}

interface EqualityMeaning extends Signature {
  equations(points: Points, values: readonly Expression[], fact: Fact): Sides[];
  /** Where these fail the equations can hold although the words make no sense, as for a line through one point. */
  presumes?(points: Points): Fact[];
}

interface OrderMeaning extends Signature {
  positives(points: Points, values: readonly Expression[]): Expression[];
}

const orientation = (A: string, B: string, C: string): Expression => cross(A, B, A, C);
const sameNumber = (u: complex.Complex, v: complex.Complex): Sides[] => [
  [u.re, v.re],
  [u.im, v.im]
];

const properTriangles = ([A, B, C, P, Q, R]: Points): Fact[] => [noncollinear(A, B, C), noncollinear(P, Q, R)];

const equalTangents = ([A, B, C, D, E, F, G, H]: Points): Sides => [
  multiply(cross(A, B, C, D), dot(E, F, G, H)),
  multiply(dot(A, B, C, D), cross(E, F, G, H))
];

const proportion = ([A, B, C, D, E, F, G, H]: Points): Sides => [
  multiply(squaredLength(A, B), squaredLength(G, H)),
  multiply(squaredLength(C, D), squaredLength(E, F))
];

/** (C − A) / (B − A) is (R − P) / (Q − P), or its conjugate. */
function sameShape([A, B, C, P, Q, R]: Points, mirror: (z: complex.Complex) => complex.Complex): Sides[] {
  return sameNumber(
    complex.product(complex.turning(A, B, A, C), complex.real(squaredLength(P, Q))),
    complex.product(mirror(complex.turning(P, Q, P, R)), complex.real(squaredLength(A, B)))
  );
}

/** Written out as a polynomial, a sum of angles doubles in size with each term. */
const LONGEST_POLYNOMIAL_SUM = 6;

function angleSumEquation(fact: Fact, total: Expression): Sides {
  const terms = angleTerms(fact);
  if (terms.reduce((count, [times]) => count + Math.abs(times), 0) > LONGEST_POLYNOMIAL_SUM) {
    const turns = terms.map(([times, lines]) => multiply(constant(times), measure('turn', ...lines)));
    return [apply('sin', subtract(sum(...turns), total)), ZERO];
  }
  const factors = terms.flatMap(([times, [A, B, C, D]]) =>
    Array.from({ length: Math.abs(times) }, () =>
      times > 0 ? complex.turning(A, B, C, D) : complex.turning(C, D, A, B)
    )
  );
  const [{ re, im }, { re: cos, im: sin }] = [complex.product(...factors), complex.rotation(total)];
  return [multiply(im, cos), multiply(re, sin)];
}

export const EQUALITIES: Readonly<Record<Equality, EqualityMeaning>> = {
  coincide: { points: 2, equations: ([A, B]) => sameNumber(complex.position(A), complex.position(B)) },
  collinear: {
    points: [3, Infinity],
    equations: ([A, B, ...rest]) => rest.map(P => [orientation(A, B, P), ZERO]),
    presumes: points => (points.length > 3 ? [distinct(points[0], points[1])] : [])
  },
  /** As a hypothesis or a step: on one circle or one line. As a goal it presumes a circle. */
  concyclic: {
    points: [4, Infinity],
    equations: ([A, B, C, ...rest]) => rest.map(P => equalTangents([C, A, C, B, P, A, P, B])),
    presumes: ([A, B, C]) => [noncollinear(A, B, C)]
  },
  parallel: { points: 4, equations: ([A, B, C, D]) => [[cross(A, B, C, D), ZERO]], presumes: properPairs },
  perpendicular: { points: 4, equations: ([A, B, C, D]) => [[dot(A, B, C, D), ZERO]], presumes: properPairs },
  midpoint: { points: 3, equations: ([M, A, B]) => sameNumber(complex.vector(A, M), complex.vector(M, B)) },
  equalLengths: { points: 4, equations: ([A, B, C, D]) => [[squaredLength(A, B), squaredLength(C, D)]] },
  /** The ratio is taken as positive. */
  lengthRatio: {
    points: 4,
    values: 1,
    equations: ([A, B, C, D], [ratio]) => [[squaredLength(A, B), multiply(power(ratio, 2), squaredLength(C, D))]]
  },
  /** Read as the product AB · GH = CD · EF. */
  equalRatios: { points: 8, equations: points => [proportion(points)] },
  equalAngles: { points: 8, equations: points => [equalTangents(points)], presumes: properPairs },
  angleSum: {
    points: [4, Infinity],
    equations: (_, values, fact) => [angleSumEquation(fact, values[values.length - 1])],
    presumes: properPairs
  },
  /** Of either orientation, as is `congruent`. */
  similar: {
    points: 6,
    equations: ([A, B, C, P, Q, R]) => [proportion([A, B, P, Q, A, C, P, R]), proportion([A, B, P, Q, B, C, Q, R])],
    presumes: properTriangles
  },
  directlySimilar: { points: 6, equations: points => sameShape(points, z => z), presumes: properTriangles },
  oppositelySimilar: {
    points: 6,
    equations: points => sameShape(points, complex.conjugate),
    presumes: properTriangles
  },
  congruent: {
    points: 6,
    equations: ([A, B, C, P, Q, R]) => [
      [squaredLength(A, B), squaredLength(P, Q)],
      [squaredLength(A, C), squaredLength(P, R)],
      [squaredLength(B, C), squaredLength(Q, R)]
    ]
  },
  vector: {
    points: 4,
    values: 2,
    equations: ([A, B, C, D], [re, im]) =>
      sameNumber(complex.vector(A, B), complex.product({ re, im }, complex.vector(C, D)))
  },
  /** Linear in either point, unlike the two equal distances, which P itself also has. */
  reflection: {
    points: 4,
    equations: ([X, P, A, B]) => [
      [dot(P, X, A, B), ZERO],
      [orientation(A, B, X), negate(orientation(A, B, P))]
    ],
    presumes: ([, , A, B]) => [distinct(A, B)]
  },
  /** Inside or outside: OP = |AB ± CD|. */
  tangentCircles: {
    points: 6,
    equations: ([O, A, B, P, C, D]) => [
      [
        power(subtract(squaredLength(O, P), sum(squaredLength(A, B), squaredLength(C, D))), 2),
        product(constant(4), squaredLength(A, B), squaredLength(C, D))
      ]
    ],
    presumes: ([O, A, B, P, C, D]) => properPairs([O, P, A, B, C, D])
  },
  equation: { points: 0, values: 2, equations: (_, [left, right]) => [[left, right]] }
};

const atVertex = ([A, B, C]: Points): Expression => dot(B, A, B, C);
const sides = ([P, Q, A, B]: Points): Expression => multiply(orientation(A, B, P), orientation(A, B, Q));
const orientations = ([A, B, C, P, Q, R]: Points): Expression => multiply(orientation(A, B, C), orientation(P, Q, R));

export const ORDERS: Readonly<Record<Order, OrderMeaning>> = {
  less: { points: 0, values: 2, positives: (_, [left, right]) => [subtract(right, left)] },
  between: { points: 3, positives: points => [negate(atVertex(points))] },
  beyond: { points: 3, positives: points => [atVertex(points)] },
  acute: { points: 3, positives: points => [atVertex(points)] },
  obtuse: { points: 3, positives: points => [negate(atVertex(points))] },
  sameDirection: { points: 4, positives: ([A, B, C, D]) => [dot(A, B, C, D)] },
  sameSide: { points: 4, positives: points => [sides(points)] },
  oppositeSides: { points: 4, positives: points => [negate(sides(points))] },
  counterclockwise: { points: 3, positives: ([A, B, C]) => [orientation(A, B, C)] },
  sameOrientation: { points: 6, positives: points => [orientations(points)] },
  oppositeOrientation: { points: 6, positives: points => [negate(orientations(points))] },
  inside: {
    points: 4,
    positives: ([P, A, B, C]) => [sides([P, A, B, C]), sides([P, B, C, A]), sides([P, C, A, B])]
  },
  insidePolygon: { points: [5, Infinity], positives: points => enclosure(points, true) },
  outsidePolygon: { points: [4, Infinity], positives: points => enclosure(points, false) },
  simplePolygon: { points: [4, Infinity], positives: simpleAndCounterclockwise }
};

export const isEquality = (is: Fact['is']): is is Equality => Object.hasOwn(EQUALITIES, is);

/** A fact that asserts equations. */
export const isClosed = (fact: Fact): boolean => isEquality(fact.is) && !fact.not;

/** A fact that survives any small enough movement of the figure. Only these can be a proof's conditions. */
export const isOpen = (fact: Fact): boolean => isEquality(fact.is) === Boolean(fact.not);

/** Whatever reads a fact through its equations or inequalities sees only the basic measures. */
const basicValues = ({ values }: Fact): Expression[] => values?.map(unfolded) ?? [];

/** The equations that the fact asserts or, if it is negated, of which it denies at least one. */
export const equationsOf = (fact: Fact): Sides[] =>
  isEquality(fact.is) ? EQUALITIES[fact.is].equations(fact.points, basicValues(fact), fact) : [];

/** The expressions that an equality says are zero. */
export const differencesOf = (fact: Fact): Expression[] => equationsOf(fact).map(sides => subtract(...sides));

/** The quantities that an order fact says are positive or, if it is negated, are not all positive. */
export const positivesOf = (fact: Fact): Expression[] =>
  isEquality(fact.is) ? [] : ORDERS[fact.is].positives(fact.points, basicValues(fact));

/** The conditions under which a goal says what its words say. */
export function presumptionsOf(fact: Fact): Fact[] {
  if (!isEquality(fact.is) || fact.not) return [];
  return [...(EQUALITIES[fact.is].presumes?.(fact.points) ?? []), ...(fact.values ?? []).flatMap(definedWhen)];
}

/** The conditions under which an expression has a value. */
export function definedWhen(e: Expression): Fact[] {
  const nonzero = (divisor: Expression): Fact[] => {
    if (divisor.kind === 'number' && divisor.value !== '0') return [];
    const isLength = divisor.kind === 'measure' && ['length', 'squaredLength'].includes(divisor.measure);
    return isLength ? properPairs(divisor.points) : [not(equation(divisor, ZERO))];
  };
  switch (e.kind) {
    case 'measure':
      if (isDerived(e.measure)) {
        // Between one point and itself there is no telling an arc from the whole circle.
        const ends = arcOf(e) ? endsOfArc(e) : [];
        return [...definedWhen(definitionOf(e.measure, e.points)), ...properPairs(ends)];
      }
      if (e.measure === 'angle') return properPairs([e.points[1], e.points[0], e.points[1], e.points[2]]);
      return properPairs(e.measure === 'turn' ? e.points : e.measure === 'ratio' ? e.points.slice(2) : []);
    case 'unary':
      return [...definedWhen(e.of), ...(e.op === 'tan' ? nonzero(apply('cos', e.of)) : [])];
    case 'power':
      return [...definedWhen(e.of), ...(e.exponent.startsWith('-') ? nonzero(e.of) : [])];
    case 'binary':
      return [...definedWhen(e.left), ...definedWhen(e.right), ...(e.op === 'divide' ? nonzero(e.right) : [])];
    default:
      return [];
  }
}

/** Whether the fact has the points and values that its predicate takes. */
export function isWellFormed(fact: Fact): boolean {
  const { points, values = 0 } = isEquality(fact.is) ? EQUALITIES[fact.is] : ORDERS[fact.is];
  const [least, most] = typeof points === 'number' ? [points, points] : points;
  const [pointCount, valueCount] = [fact.points.length, fact.values?.length ?? 0];
  if (pointCount < least || pointCount > most) return false;
  if (fact.is !== 'angleSum') return valueCount === values;
  return pointCount === 4 * (valueCount - 1) && angleTerms(fact).every(([times]) => Number.isSafeInteger(times));
}
