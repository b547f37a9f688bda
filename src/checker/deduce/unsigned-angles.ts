/** Between equations in unsigned angles, as schoolbooks write them, and equations in directed angles. */
import { commonDenominator, minus, unknown, type LinearForm } from '../../algebra/linear.js';
import { rational, type Rational } from '../../algebra/rational.js';
import { unfolded } from '../../model/derived-measures.js';
import { apply, constant, divide, multiply, PI, subtract, type Expression } from '../../model/expression.js';
import {
  angle,
  angleSum,
  counterclockwise,
  equation,
  less,
  noncollinear,
  sameOrientation,
  type Fact,
  type Triple
} from '../../model/fact.js';
import { asSum, HALF_TURN } from './quantities.js';
import { aboutEquation } from './rule.js';

/** Whole multiples of unsigned angles add up to `total` half turns. It is the user's equation times `scale`. */
interface AngleEquation {
  readonly terms: readonly (readonly [times: number, corner: Triple])[];
  readonly total: Rational;
  readonly scale: Rational;
}

/** `points` lists each angle of the equation once, from one arm through the vertex to the other. */
function parsed(left: Expression, right: Expression, points: readonly string[]): AngleEquation | undefined {
  const corners = points.flatMap((C, i): Triple[] => (i % 3 === 2 ? [[points[i - 2], points[i - 1], C]] : []));
  const leaf = (e: Expression): LinearForm | undefined => {
    if (e.kind !== 'measure' || e.measure !== 'angle') return undefined;
    const [A, B, C] = e.points;
    const index = corners.findIndex(([P, Q, R]) => Q === B && ((P === A && R === C) || (P === C && R === A)));
    return index < 0 ? undefined : unknown(`∠${index}`);
  };
  const [first, second] = [asSum(unfolded(left), leaf), asSum(unfolded(right), leaf)];
  if (!first || !second || corners.length === 0) return undefined;
  const form = minus(first, second);
  const weights = corners.flatMap((_, index) => form.get(`∠${index}`) ?? []);
  if (weights.length < corners.length || form.size > corners.length + Number(form.has(HALF_TURN))) return undefined;
  const scale = commonDenominator(weights);
  const terms = corners.map((corner, i) => [weights[i].mul(scale).valueOf(), corner] as const);
  if (terms.some(([times]) => !Number.isSafeInteger(times))) return undefined;
  return { terms, total: scale.mul(form.get(HALF_TURN) ?? 0).neg(), scale };
}

const directed = ({ terms, total }: AngleEquation): Fact =>
  angleSum(
    terms.map(([times, corner]) => [times, angle(...corner)]),
    multiply(constant(total), PI)
  );

const isRotationOf = ([A, B, C]: Triple, other: Triple): boolean =>
  [0, 1, 2].some(i => A === other[i] && B === other[(i + 1) % 3] && C === other[(i + 2) % 3]);

/** Under these, ∠ABC is ∡ABC for all the angles or, if the total is a multiple of 90°, perhaps −∡ABC for all. */
function oneSense({ terms, total }: AngleEquation): Fact[] {
  const [first, ...others] = terms.map(([, corner]) => corner);
  const [A, B, C] = first;
  const isProper = others.length > 0 ? [noncollinear(A, B, C)] : [];
  const sense = total.d > 2n ? [counterclockwise(B, A, C)] : isProper;
  return [
    ...sense,
    ...others.filter(corner => !isRotationOf(corner, first)).map(corner => sameOrientation(first, corner))
  ];
}

/** Whether the sum is certain to be within 180° of the total, given that the angles of a triangle add up to 180°. */
function isAlwaysClose({ terms, total }: AngleEquation): boolean {
  const triangles = terms.filter(([, corner], i) => terms.findIndex(([, other]) => isRotationOf(corner, other)) === i);
  let [least, most] = [rational(0), rational(0)];
  for (const [, triangle] of triangles) {
    const weights = terms.flatMap(([times, corner]) => (isRotationOf(corner, triangle) ? times : []));
    if (weights.length < 3) weights.push(0);
    least = least.add(Math.min(...weights));
    most = most.add(Math.max(...weights));
  }
  const gaps = [most.sub(total), total.sub(least)].map(gap => gap.compare(1));
  // The bounds are reached only by a sum that is constant, or by a lone angle, which may be straight.
  const mayBeReached = least.equals(most) || terms.length === 1;
  return gaps.every(gap => gap < 0 || (gap === 0 && !mayBeReached));
}

export const unsignedAngles = aboutEquation('angles as directed angles', (left, right, points) => {
  const sum = parsed(left, right, points);
  return sum && { given: [equation(left, right)], provided: oneSense(sum), conclude: [directed(sum)] };
});

/** The two sides differ by a multiple of 180°, which is zero if they differ by less. */
export const unsignedAnglesConverse = aboutEquation('directed angles as angles', (left, right, points) => {
  const sum = parsed(left, right, points);
  if (!sum) return undefined;
  const close = less(apply('abs', subtract(left, right)), divide(PI, constant(sum.scale)));
  const provided = [...oneSense(sum), ...(isAlwaysClose(sum) ? [] : [close])];
  return { given: [directed(sum)], provided, conclude: [equation(left, right)] };
});
