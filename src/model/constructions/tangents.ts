/** Lines and circles that touch circles. */
import { lineThrough, project } from '../../plane/curve.js';
import { along, cross, distance, dot, minus, plus, rotated, scaled, unit, type Point } from '../../plane/point.js';
import { MARGIN, TOLERANCE } from '../../plane/tolerances.js';
import { construction } from '../construction.js';
import { drawn } from '../drawing.js';
import {
  collinear,
  counterclockwise,
  distinct,
  equalLengths,
  noncollinear,
  parallel,
  perpendicular,
  reflection,
  sameDirection,
  type Fact
} from '../fact.js';
import { bisecting, bisects } from './properties.js';

/** The unit vectors whose component along OP, times OP, is `reach`: the one to the right of OP, then the other. */
function normals(O: Point, P: Point, reach: number): Point[] {
  const turn = Math.acos(reach / distance(O, P));
  return turn > 0 && turn < Math.PI ? [-turn, turn].map(t => rotated(unit(minus(P, O)), t)) : [];
}

export const tangentsFromPoint = construction({
  outputs: ['X', 'Y'],
  inputs: ['P', 'O', 'A'],
  says: 'the tangents from {P} to the circle with centre {O} through {A} touch it at {X} and {Y}',
  requires: ({ P, O }) => [distinct(O, P)],
  ensures: ({ X, Y, P, O, A }) => [
    equalLengths([O, X], [O, A]),
    perpendicular([P, X], [O, X]),
    counterclockwise(O, X, P),
    reflection(Y, X, [O, P])
  ],
  implies: ({ X, Y, P, O, A }) => [
    equalLengths([O, Y], [O, A]),
    perpendicular([P, Y], [O, Y]),
    equalLengths([P, X], [P, Y])
  ],
  place: ({ P, O, A }) => {
    const contacts = normals(O, P, distance(O, A)).map(normal => plus(O, scaled(normal, distance(O, A))));
    return contacts.length ? [contacts] : [];
  },
  draws: ({ X, Y, P, O, A }) => [drawn('circle', O, A), drawn('segment', P, X), drawn('segment', P, Y)]
});

type TwoCircles<T = string> = Readonly<Record<'O' | 'A' | 'P' | 'B', T>>;
type Touching = TwoCircles & Readonly<Record<'X' | 'Y', string>>;
type Kind = 'outer' | 'inner';

const TWO_CIRCLES = 'the circles with centre {O} through {A} and with centre {P} through {B}';

const isCommonTangent = ({ X, Y, O, A, P, B }: Touching, kind: Kind): Fact[] => [
  equalLengths([O, X], [O, A]),
  parallel([P, Y], [O, X]),
  perpendicular([X, Y], [O, X]),
  equalLengths([P, Y], [P, B]),
  sameDirection([O, X], kind === 'outer' ? [P, Y] : [Y, P])
];

/** The points of contact of each common tangent. */
function commonTangents({ O, A, P, B }: TwoCircles<Point>, kind: Kind): Point[][] {
  const [first, second] = [distance(O, A), kind === 'outer' ? distance(P, B) : -distance(P, B)];
  return normals(O, P, first - second).map(normal => [plus(O, scaled(normal, first)), plus(P, scaled(normal, second))]);
}

const oneTangent = (kind: Kind, side: 'right' | 'either') =>
  construction({
    outputs: ['X', 'Y'],
    inputs: ['O', 'A', 'P', 'B'],
    says: `{X}{Y} is an ${kind} common tangent of ${TWO_CIRCLES}${side === 'right' ? ', with {X} to the right of {O}{P}' : ''}`,
    requires: ({ O, A }) => [distinct(O, A)],
    ensures: points => [
      ...isCommonTangent(points, kind),
      ...(side === 'right' ? [counterclockwise(points.O, points.X, points.P)] : [])
    ],
    implies: ({ X, Y, P }) => [perpendicular([X, Y], [P, Y])],
    place: circles => commonTangents(circles, kind).slice(0, side === 'right' ? 1 : 2),
    draws: ({ X, Y, O, A, P, B }) => [drawn('circle', O, A), drawn('circle', P, B), drawn('segment', X, Y)]
  });

export const outerTangent = oneTangent('outer', 'right');
export const innerTangent = oneTangent('inner', 'right');
export const eitherOuterTangent = oneTangent('outer', 'either');

const pairOfTangents = (kind: Kind) =>
  construction({
    outputs: ['X', 'Y', 'Z', 'W'],
    inputs: ['O', 'A', 'P', 'B'],
    says: `{X}{Y} and {Z}{W} are the ${kind} common tangents of ${TWO_CIRCLES}`,
    requires: ({ O, A, P }) => [distinct(O, A), distinct(O, P)],
    ensures: ({ Z, W, ...first }) => [
      ...isCommonTangent(first, kind),
      reflection(Z, first.X, [first.O, first.P]),
      reflection(W, first.Y, [first.O, first.P])
    ],
    implies: ({ X, Y, Z, W, O, A, P, B }) => [
      perpendicular([X, Y], [P, Y]),
      equalLengths([O, Z], [O, A]),
      equalLengths([P, W], [P, B]),
      perpendicular([Z, W], [O, Z]),
      perpendicular([Z, W], [P, W]),
      equalLengths([X, Y], [Z, W])
    ],
    place: circles => commonTangents(circles, kind).map((first, i, both) => [...first, ...both[1 - i]]),
    draws: ({ X, Y, Z, W, O, A, P, B }) => [
      drawn('circle', O, A),
      drawn('circle', P, B),
      drawn('segment', X, Y),
      drawn('segment', Z, W)
    ]
  });

export const outerTangents = pairOfTangents('outer');
export const innerTangents = pairOfTangents('inner');

export const circleInAngle = construction({
  outputs: ['I', 'X', 'Y', 'Z'],
  inputs: ['A', 'B', 'C', 'O'],
  says: 'a circle with centre {I} touches {C}{A} at {X}, {C}{B} at {Y}, and the circle with centre {O} through {A} at {Z}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ I, X, Y, Z, A, B, C, O }) => [
    bisects(I, A, C, B),
    collinear(X, C, A),
    perpendicular([I, X], [C, A]),
    sameDirection([C, X], [C, A]),
    collinear(Y, C, B),
    perpendicular([I, Y], [C, B]),
    sameDirection([C, Y], [C, B]),
    collinear(Z, I, O),
    equalLengths([O, Z], [O, A]),
    equalLengths([I, Z], [I, X])
  ],
  implies: ({ I, X, Y, C }) => [equalLengths([I, X], [I, Y]), equalLengths([C, X], [C, Y])],
  place: ({ A, B, C, O }) => {
    // The centre is t along the bisector, and the radius is t · sine. From inside, unless C is outside the circle.
    const [bisector, radius, offset] = [unit(bisecting(A, C, B)), distance(O, A), minus(C, O)];
    const power = dot(offset, offset) - radius ** 2;
    const sine = Math.abs(cross(bisector, unit(minus(A, C)))) * (power > TOLERANCE * radius ** 2 ? -1 : 1);
    const [a, b] = [1 - sine ** 2, dot(offset, bisector) + radius * sine];
    const roots = [1, -1].map(sign => (-b + sign * Math.sqrt(b ** 2 - a * power)) / a);
    return roots
      .filter(t => t > MARGIN * radius)
      .map(t => plus(C, scaled(bisector, t)))
      .map(I => [
        I,
        project(I, lineThrough(C, A)),
        project(I, lineThrough(C, B)),
        along(O, I, radius / distance(O, I))
      ]);
  },
  draws: ({ I, X, O, A }) => [drawn('circle', I, X), drawn('circle', O, A)]
});
