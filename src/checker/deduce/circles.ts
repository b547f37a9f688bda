/** Angles, chords and powers in circles. Angles are directed, modulo 180°, so no rule asks on which arc a point is. */
import { degrees, ZERO } from '../../model/expression.js';
import {
  angle,
  angleSum,
  between,
  beyond,
  collinear,
  concyclic,
  distinct,
  equalAngles,
  equalLengths,
  equalRatios,
  equation,
  midpoint,
  noncollinear,
  not,
  parallel,
  perpendicular,
  type Fact
} from '../../model/fact.js';
import { circlePower, squaredLength } from '../../model/measures.js';
import { rule, type Inference, type Rule } from './rule.js';

const radii = (O: string, A: string, ...others: string[]): Fact[] => others.map(P => equalLengths([O, A], [O, P]));

export const inscribedAngle = rule('inscribed angle theorem', (A, B, P, Q) => ({
  given: [concyclic(A, B, P, Q)],
  conclude: [equalAngles(angle(A, P, B), angle(A, Q, B))]
}));

export const inscribedAngleConverse = rule('converse of the inscribed angle theorem', (A, B, P, Q) => ({
  given: [equalAngles(angle(A, P, B), angle(A, Q, B))],
  conclude: [concyclic(A, B, P, Q)]
}));

export const sameCircle = rule('points of one circle', (A, B, C, D, E) => ({
  given: [concyclic(A, B, C, D), concyclic(A, B, C, E)],
  provided: [noncollinear(A, B, C)],
  conclude: [concyclic(A, B, D, E)]
}));

export const commonCentre = rule('equal distances from a centre', (O, A, B, C, D) => ({
  given: radii(O, A, B, C, D),
  conclude: [concyclic(A, B, C, D)]
}));

export const commonCentreConverse = rule('radii of one circle', (O, A, B, C, D) => ({
  given: [...radii(O, A, B, C), concyclic(A, B, C, D)],
  provided: [noncollinear(A, B, C)],
  conclude: radii(O, A, D)
}));

/** The angle between the radius OA and the chord AB is the complement of the angle that stands on the chord. */
const complement = (O: string, A: string, B: string, C: string): Fact =>
  angleSum(
    [
      [1, angle(O, A, B)],
      [1, angle(B, C, A)]
    ],
    degrees(90)
  );

const doubled = (O: string, A: string, B: string, C: string): Fact =>
  angleSum(
    [
      [1, angle(A, O, B)],
      [-2, angle(A, C, B)]
    ],
    ZERO
  );

export const centralAngle = rule('angle at the centre', (O, A, B, C) => ({
  given: radii(O, A, B, C),
  conclude: [
    [A, B, C],
    [B, C, A],
    [C, A, B]
  ].flatMap(([P, Q, R]) => [complement(O, P, Q, R), complement(O, Q, P, R), doubled(O, P, Q, R)])
}));

export const centralAngleConverse = rule('converse of the angle at the centre', (O, A, B, C) => ({
  given: [...radii(O, A, B), complement(O, A, B, C)],
  provided: [distinct(A, B)],
  conclude: radii(O, A, C)
}));

export const thales = rule('angle in a semicircle', (O, A, B, C) => ({
  given: [midpoint(O, A, B), ...radii(O, A, C)],
  conclude: [perpendicular([C, A], [C, B])]
}));

export const thalesConverse = rule('median to the hypotenuse', (O, A, B, C) => ({
  given: [midpoint(O, A, B), perpendicular([C, A], [C, B])],
  conclude: [...radii(O, A, C), ...radii(O, B, C)]
}));

export const tangentChord = rule('tangent–chord angle', (O, A, B, C, T) => ({
  given: [...radii(O, A, B, C), perpendicular([O, A], [A, T])],
  conclude: [equalAngles(angle(T, A, B), angle(A, C, B)), equalAngles(angle(T, A, C), angle(A, B, C))]
}));

export const equalTangents = rule('equal tangents from a point', (O, A, B, P) => ({
  given: [...radii(O, A, B), perpendicular([O, A], [A, P]), perpendicular([O, B], [B, P])],
  conclude: radii(P, A, B)
}));

export const parallelChords = rule('parallel chords cut off equal arcs', (A, B, C, D) => ({
  given: [concyclic(A, B, C, D), parallel([A, B], [C, D])],
  provided: [noncollinear(A, B, C), distinct(C, D)],
  conclude: [equalLengths([A, D], [B, C]), equalLengths([A, C], [B, D])]
}));

export const parallelChordsConverse = rule('equal chords stand on equal arcs', (A, B, C, D) => ({
  given: [concyclic(A, B, C, D), equalLengths([A, D], [B, C])],
  provided: [not(parallel([A, C], [B, D]))],
  conclude: [parallel([A, B], [C, D]), equalLengths([A, C], [B, D])]
}));

export const isoscelesTrapezoid = rule('an isosceles trapezoid is cyclic', (A, B, C, D) => ({
  given: [parallel([A, B], [C, D]), equalLengths([A, D], [B, C])],
  provided: [not(parallel([A, D], [B, C]))],
  conclude: [concyclic(A, B, C, D), equalLengths([A, C], [B, D])]
}));

/** M is the midpoint of an arc BC, said in three ways of which any two give the third. */
const onArc = (M: string, A: string, B: string, C: string): Fact[] => [
  concyclic(A, B, C, M),
  equalAngles(angle(B, A, M), angle(M, A, C)),
  equalLengths([M, B], [M, C])
];

export const equalChords = rule('equal inscribed angles stand on equal chords', (M, A, B, C) => {
  const [onCircle, bisects, equidistant] = onArc(M, A, B, C);
  return { given: [onCircle, bisects], provided: [noncollinear(A, B, C), distinct(M, A)], conclude: [equidistant] };
});

export const equalChordsConverse = rule('equal chords subtend equal angles', (M, A, B, C) => {
  const [onCircle, bisects, equidistant] = onArc(M, A, B, C);
  return { given: [onCircle, equidistant], provided: [distinct(B, C)], conclude: [bisects] };
});

export const bisectorsMeetOnCircle = rule('a bisector meets the perpendicular bisector on the circle', (M, A, B, C) => {
  const [onCircle, bisects, equidistant] = onArc(M, A, B, C);
  return { given: [bisects, equidistant], provided: [not(equalLengths([A, B], [A, C]))], conclude: [onCircle] };
});

const secants = (P: string, A: string, B: string, C: string, D: string): Fact[] => [
  collinear(P, A, B),
  collinear(P, C, D)
];

export const powerOfPoint = rule('power of a point', (P, A, B, C, D) => ({
  given: [concyclic(A, B, C, D), ...secants(P, A, B, C, D)],
  provided: [noncollinear(A, B, C), distinct(C, D)],
  conclude: [equalRatios([P, A], [P, C], [P, D], [P, B])]
}));

const equalPowers = (placed: typeof between): Rule =>
  rule('converse of the power of a point', (P, A, B, C, D) => ({
    given: [...secants(P, A, B, C, D), equalRatios([P, A], [P, C], [P, D], [P, B])],
    provided: [placed(A, P, B), placed(C, P, D)],
    conclude: [concyclic(A, B, C, D)]
  }));

export const powerOfPointConverse = equalPowers(between);
export const powerOfPointConverseOutside = equalPowers(beyond);

export const radicalCentre = rule('the radical axes of three circles are concurrent', (P, A, B, C, D, E, F) => ({
  given: [concyclic(A, B, C, D), concyclic(A, B, E, F), concyclic(C, D, E, F), ...secants(P, A, B, C, D)],
  provided: [noncollinear(A, B, C), distinct(C, D), not(concyclic(A, B, C, E))],
  conclude: [collinear(P, E, F)]
}));

/** Common chords that are not concurrent cannot belong to three different circles. */
export const radicalCentreConverse = rule('three circles with no radical centre are one', (P, A, B, C, D, E, F) => ({
  given: [concyclic(A, B, C, D), concyclic(A, B, E, F), concyclic(C, D, E, F), ...secants(P, A, B, C, D)],
  provided: [noncollinear(A, B, C), distinct(C, D), noncollinear(P, E, F)],
  conclude: [concyclic(A, B, C, E), concyclic(A, B, C, F)]
}));

/** The hexagon ABCDEF is inscribed in a circle, and its opposite sides meet at X, Y and Z. That Z is on CD is left out. */
function hexagon([A, B, C, D, E, F, X, Y, Z]: readonly string[]): Pick<Required<Inference>, 'given' | 'provided'> {
  const corners = [A, B, C, D, E, F];
  const onCircle = [D, E, F].map(P => concyclic(A, B, C, P));
  const apart = corners.flatMap((P, i) => (i < 3 ? [] : corners.slice(0, i).map(Q => distinct(Q, P))));
  return {
    given: [...onCircle, ...secants(X, A, B, D, E), ...secants(Y, B, C, E, F), collinear(Z, F, A)],
    provided: [noncollinear(A, B, C), ...apart]
  };
}

export const pascal = rule("Pascal's theorem", (A, B, C, D, E, F, X, Y, Z) => {
  const { given, provided } = hexagon([A, B, C, D, E, F, X, Y, Z]);
  return { given: [...given, collinear(Z, C, D)], provided, conclude: [collinear(X, Y, Z)] };
});

export const pascalConverse = rule("Pascal's theorem", (A, B, C, D, E, F, X, Y, Z) => {
  const { given, provided } = hexagon([A, B, C, D, E, F, X, Y, Z]);
  return {
    given: [...given, collinear(X, Y, Z)],
    provided: [...provided, not(parallel([X, Y], [F, A]))],
    conclude: [collinear(Z, C, D)]
  };
});

export const radicalAxis = rule('equal powers for two circles', (P, A, B, C, D, O, Q) => ({
  given: [...radii(O, A, B), ...radii(Q, C, D), ...secants(P, A, B, C, D), concyclic(A, B, C, D)],
  provided: [noncollinear(A, B, C), distinct(C, D)],
  conclude: [equation(circlePower(P, O, A), circlePower(P, Q, C))]
}));

export const radicalAxisConverse = rule('secants from a point of the radical axis', (P, A, B, C, D, O, Q) => ({
  given: [
    ...radii(O, A, B),
    ...radii(Q, C, D),
    ...secants(P, A, B, C, D),
    equation(circlePower(P, O, A), circlePower(P, Q, C))
  ],
  conclude: [concyclic(A, B, C, D)]
}));

/** The secant PAB of the circle about O and the secant RCD of the circle about Q. */
function twoPowers(placed: typeof between): [Rule, Rule] {
  const version = (from: number): Rule =>
    rule('power of a point', (P, A, B, O, R, C, D, Q) => {
      const alike = [equalRatios([P, A], [R, C], [R, D], [P, B]), equation(circlePower(P, O, A), circlePower(R, Q, C))];
      return {
        given: [...radii(O, A, B), ...radii(Q, C, D), collinear(P, A, B), collinear(R, C, D), alike[from]],
        provided: [distinct(A, B), distinct(C, D), ...(from === 0 ? [placed(A, P, B), placed(C, R, D)] : [])],
        conclude: [alike[1 - from]]
      };
    });
  return [version(0), version(1)];
}

export const [equalProducts, equalProductsConverse] = twoPowers(between);
export const [equalProductsOutside] = twoPowers(beyond);

export const tangentLength = rule('power of a point', (P, A, B, O, T) => ({
  given: [...radii(O, A, B), collinear(P, A, B), equation(circlePower(P, O, A), squaredLength(P, T))],
  provided: [distinct(A, B)],
  conclude: [equalRatios([P, A], [P, T], [P, T], [P, B])]
}));

export const tangentLengthConverse = rule('power of a point', (P, A, B, O, T) => ({
  given: [...radii(O, A, B), collinear(P, A, B), equalRatios([P, A], [P, T], [P, T], [P, B])],
  provided: [distinct(A, B), beyond(A, P, B)],
  conclude: [equation(circlePower(P, O, A), squaredLength(P, T))]
}));
