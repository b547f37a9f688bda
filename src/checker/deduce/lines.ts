/** Midpoints, parallels, and ratios along lines. */
import { add, constant, multiply, product, subtract, sum } from '../../model/expression.js';
import {
  between,
  beyond,
  collinear,
  directlySimilar,
  distinct,
  equalLengths,
  equalRatios,
  equation,
  lengthRatio,
  midpoint,
  noncollinear,
  parallel,
  perpendicular,
  reflection,
  sameDirection,
  type Fact
} from '../../model/fact.js';
import { length, squaredLength } from '../../model/measures.js';
import { rule, type Rule } from './rule.js';

const TWO = constant(2);
const addsUp = (A: string, X: string, B: string): Fact => equation(add(length(A, X), length(X, B)), length(A, B));

export const halves = rule('definition of a midpoint', (M, A, B) => ({
  given: [midpoint(M, A, B)],
  conclude: [
    collinear(M, A, B),
    equalLengths([M, A], [M, B]),
    lengthRatio([A, B], [M, A], TWO),
    lengthRatio([A, B], [M, B], TWO)
  ]
}));

export const halvesConverse = rule('definition of a midpoint', (M, A, B) => ({
  given: [collinear(M, A, B), equalLengths([M, A], [M, B])],
  provided: [distinct(A, B)],
  conclude: [midpoint(M, A, B)]
}));

export const segmentSum = rule('segment addition', (A, X, B) => ({
  given: [collinear(A, X, B)],
  provided: [between(A, X, B)],
  conclude: [addsUp(A, X, B)]
}));

export const segmentSumConverse = rule('equality in the triangle inequality', (A, X, B) => ({
  given: [addsUp(A, X, B)],
  conclude: [collinear(A, X, B)]
}));

export const perpendicularBisector = rule('perpendicular bisector', (P, Q, A, B) => ({
  given: [equalLengths([P, A], [P, B]), equalLengths([Q, A], [Q, B])],
  conclude: [perpendicular([P, Q], [A, B])]
}));

export const perpendicularBisectorConverse = rule('point on the perpendicular bisector', (P, Q, A, B) => ({
  given: [equalLengths([Q, A], [Q, B]), perpendicular([P, Q], [A, B])],
  conclude: [equalLengths([P, A], [P, B])]
}));

export const mirrorImage = rule('reflection', (X, P, A, B) => ({
  given: [reflection(X, P, [A, B])],
  provided: [distinct(A, B)],
  conclude: [equalLengths([A, P], [A, X]), equalLengths([B, P], [B, X]), perpendicular([P, X], [A, B])]
}));

export const mirrorImageConverse = rule('reflection', (X, P, A, B) => ({
  given: [equalLengths([A, P], [A, X]), equalLengths([B, P], [B, X])],
  provided: [distinct(X, P)],
  conclude: [reflection(X, P, [A, B])]
}));

export const midline = rule('midline theorem', (A, B, C, M, N) => ({
  given: [midpoint(M, A, B), midpoint(N, A, C)],
  conclude: [parallel([M, N], [B, C]), lengthRatio([B, C], [M, N], TWO)]
}));

export const halfScale = rule('SAS similarity, with two sides halved', (A, B, C, M, N) => ({
  given: [midpoint(M, A, B), midpoint(N, A, C)],
  conclude: [directlySimilar([A, M, N], [A, B, C])]
}));

export const midlineConverse = rule('converse of the midline theorem', (A, B, C, M, N) => ({
  given: [midpoint(M, A, B), collinear(N, A, C), parallel([M, N], [B, C])],
  provided: [noncollinear(A, B, C)],
  conclude: [midpoint(N, A, C)]
}));

export const median = rule("Apollonius's theorem on the median", (P, M, A, B) => ({
  given: [midpoint(M, A, B)],
  conclude: [
    equation(
      add(squaredLength(P, A), squaredLength(P, B)),
      multiply(TWO, add(squaredLength(P, M), squaredLength(M, A)))
    )
  ]
}));

const oppositeSidesParallel = (A: string, B: string, C: string, D: string): Fact[] => [
  parallel([A, B], [C, D]),
  parallel([A, D], [B, C])
];
const oppositeSidesEqual = (A: string, B: string, C: string, D: string): Fact[] => [
  equalLengths([A, B], [C, D]),
  equalLengths([A, D], [B, C])
];

export const parallelogramSides = rule('opposite sides of a parallelogram', (A, B, C, D) => ({
  given: oppositeSidesParallel(A, B, C, D),
  provided: [noncollinear(A, B, C)],
  conclude: oppositeSidesEqual(A, B, C, D)
}));

export const parallelogramSidesConverse = rule('equal and parallel sides make a parallelogram', (A, B, C, D) => ({
  given: [parallel([A, B], [C, D]), equalLengths([A, B], [C, D])],
  provided: [sameDirection([A, B], [D, C])],
  conclude: [parallel([A, D], [B, C]), equalLengths([A, D], [B, C])]
}));

export const parallelogramDiagonals = rule('the diagonals of a parallelogram bisect each other', (A, B, C, D, M) => ({
  given: [...oppositeSidesParallel(A, B, C, D), midpoint(M, A, C)],
  provided: [noncollinear(A, B, C)],
  conclude: [midpoint(M, B, D)]
}));

export const parallelogramDiagonalsConverse = rule(
  'diagonals that bisect each other make a parallelogram',
  (A, B, C, D, M) => ({
    given: [midpoint(M, A, C), midpoint(M, B, D)],
    conclude: [...oppositeSidesParallel(A, B, C, D), ...oppositeSidesEqual(A, B, C, D)]
  })
);

export const parallelogramLaw = rule('distances to the corners of a parallelogram', (A, B, C, D, P) => ({
  given: oppositeSidesParallel(A, B, C, D),
  provided: [noncollinear(A, B, C)],
  conclude: [
    equation(
      subtract(sum(squaredLength(P, A), squaredLength(P, C)), sum(squaredLength(P, B), squaredLength(P, D))),
      subtract(squaredLength(A, C), sum(squaredLength(A, B), squaredLength(B, C)))
    )
  ]
}));

/** X divides AB as Y divides CD. */
const dividedAlike = (A: string, X: string, B: string, C: string, Y: string, D: string): Fact[] => [
  equalRatios([A, X], [X, B], [C, Y], [Y, D]),
  equalRatios([A, X], [A, B], [C, Y], [C, D]),
  equalRatios([X, B], [A, B], [Y, D], [C, D])
];

const proportionalParts = (known: number): Rule =>
  rule('segments divided in the same ratio', (A, X, B, C, Y, D) => ({
    given: [collinear(A, X, B), collinear(C, Y, D), dividedAlike(A, X, B, C, Y, D)[known]],
    provided: [between(A, X, B), between(C, Y, D)],
    conclude: dividedAlike(A, X, B, C, Y, D)
  }));

export const partsToWhole = proportionalParts(0);
export const wholeToParts = proportionalParts(1);

export const intercept = rule('intercept theorem', (A, X, B, C, Y, D) => ({
  given: [collinear(A, X, B), collinear(C, Y, D), parallel([A, C], [X, Y]), parallel([A, C], [B, D])],
  provided: [noncollinear(A, B, C)],
  conclude: dividedAlike(A, X, B, C, Y, D)
}));

export const interceptConverse = rule('converse of the intercept theorem', (A, X, B, C, Y, D) => ({
  given: [collinear(A, X, B), collinear(C, Y, D), parallel([A, C], [B, D]), dividedAlike(A, X, B, C, Y, D)[0]],
  provided: [between(A, X, B), between(C, Y, D)],
  conclude: [parallel([A, C], [X, Y])]
}));

export const interceptConverseOutside = rule('converse of the intercept theorem', (A, X, B, C, Y, D) => ({
  given: [collinear(A, X, B), collinear(C, Y, D), parallel([A, C], [X, Y]), dividedAlike(A, X, B, C, Y, D)[0]],
  provided: [between(A, X, B), between(C, Y, D)],
  conclude: [parallel([A, C], [B, D])]
}));

type Six = [A: string, B: string, C: string, D: string, E: string, F: string];

const onTheSides = (...[A, B, C, D, E, F]: Six): Fact[] => [collinear(D, B, C), collinear(E, C, A), collinear(F, A, B)];

/** BD/DC · CE/EA · AF/FB = 1, without signs. */
const ratiosCancel = (...[A, B, C, D, E, F]: Six): Fact =>
  equation(product(length(B, D), length(C, E), length(A, F)), product(length(D, C), length(E, A), length(F, B)));

export const menelaus = rule("Menelaus's theorem", (A, B, C, D, E, F) => ({
  given: [...onTheSides(A, B, C, D, E, F), collinear(D, E, F)],
  provided: [noncollinear(A, B, C)],
  conclude: [ratiosCancel(A, B, C, D, E, F)]
}));

/** Either two of the points are within their sides, or none is. */
const transversal = (placed: typeof between): Rule =>
  rule("converse of Menelaus's theorem", (A, B, C, D, E, F) => ({
    given: [...onTheSides(A, B, C, D, E, F), ratiosCancel(A, B, C, D, E, F)],
    provided: [noncollinear(A, B, C), beyond(B, D, C), placed(C, E, A), placed(A, F, B)],
    conclude: [collinear(D, E, F)]
  }));

export const menelausConverse = transversal(between);
export const menelausConverseOutside = transversal(beyond);

export const ceva = rule("Ceva's theorem", (A, B, C, D, E, F, P) => ({
  given: [...onTheSides(A, B, C, D, E, F), collinear(P, A, D), collinear(P, B, E), collinear(P, C, F)],
  provided: [noncollinear(A, B, C)],
  conclude: [ratiosCancel(A, B, C, D, E, F)]
}));

/** Either all the points are within their sides, or one is. */
const cevians = (placed: typeof between): Rule =>
  rule("converse of Ceva's theorem", (A, B, C, D, E, F, P) => ({
    given: [...onTheSides(A, B, C, D, E, F), collinear(P, B, E), collinear(P, C, F), ratiosCancel(A, B, C, D, E, F)],
    provided: [noncollinear(A, B, C), between(B, D, C), placed(C, E, A), placed(A, F, B)],
    conclude: [collinear(P, A, D)]
  }));

export const cevaConverse = cevians(between);
export const cevaConverseOutside = cevians(beyond);
