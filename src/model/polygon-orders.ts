/** Order facts about a polygon that need not be convex, as quantities that are positive exactly where they hold. */
import { add, apply, measure, multiply, PI, product, subtract, sum, type Expression } from './expression.js';
import type { Pair } from './fact.js';
import { cross, length, squaredLength } from './measures.js';

type Points = readonly string[];

const sidesOf = (vertices: Points): Pair[] => vertices.map((P, i) => [P, vertices[(i + 1) % vertices.length]]);

/** Twice the greater of the two. */
const either = (a: Expression, b: Expression): Expression => sum(a, b, apply('abs', subtract(a, b)));

const isOnOneSide = ([P, Q]: Pair, [A, B]: Pair): Expression => multiply(cross(A, B, A, P), cross(A, B, A, Q));

/**
 * Two segments have no common point if either is on one side of the other's line. That leaves two segments of one line.
 * They are apart if AC + BD exceeds AB + CD, which the triangle inequality forbids for any that meet.
 */
export function areApart([A, B]: Pair, [C, D]: Pair): Expression {
  const excess = subtract(add(length(A, C), length(B, D)), add(length(A, B), length(C, D)));
  const ofLikeSize = product(excess, squaredLength(A, B), length(C, D));
  return either(either(isOnOneSide([C, D], [A, B]), isOnOneSide([A, B], [C, D])), ofLikeSize);
}

/** The area is positive, and no side meets another but its neighbours. */
export function simpleAndCounterclockwise(vertices: Points): Expression[] {
  const sides = sidesOf(vertices);
  const apart = sides.flatMap((side, i) => sides.slice(i + 2, i ? undefined : -1).map(other => areApart(side, other)));
  return [measure('area', ...vertices), ...apart];
}

/** P is on no side, and seen from P the boundary turns by a whole turn if P is inside, and by none if it is outside. */
export function enclosure([P, ...vertices]: Points, isInside: boolean): Expression[] {
  const sides = sidesOf(vertices);
  const winding = apply('abs', sum(...sides.map(([A, B]) => measure('turn', P, A, P, B))));
  const offSides = sides.map(([A, B]) => subtract(PI, measure('angle', A, P, B)));
  return [isInside ? subtract(winding, PI) : subtract(PI, winding), ...offSides];
}
