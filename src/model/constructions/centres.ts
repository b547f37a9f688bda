/** The centres of a triangle. */
import { circleThrough, lineThrough, project } from '../../plane/curve.js';
import { along, barycentre, type Point } from '../../plane/point.js';
import { construction } from '../construction.js';
import { drawn } from '../drawing.js';
import { constant, ZERO } from '../expression.js';
import {
  collinear,
  equalLengths,
  inside,
  lengthRatio,
  midpoint,
  oppositeSides,
  perpendicular,
  sameSide,
  vector,
  type Fact
} from '../fact.js';
import { bisects, proper, tritangentCentre, type Triangle } from './properties.js';

type Centred = Triangle & { readonly I: string };
type Touched = Centred & Readonly<Record<'X' | 'Y' | 'Z', string>>;

const isIncentre = ({ I, A, B, C }: Centred): Fact[] => [
  bisects(I, C, A, B),
  bisects(I, A, B, C),
  inside(I, [A, B, C])
];

const isExcentre = ({ I, A, B, C }: Centred): Fact[] => [
  bisects(I, C, A, B),
  bisects(I, A, B, C),
  oppositeSides(I, A, [B, C]),
  sameSide(I, B, [C, A]),
  sameSide(I, C, [A, B])
];

export const circumcentre = construction({
  outputs: ['O'],
  inputs: ['A', 'B', 'C'],
  says: '{O} is the circumcentre of △{A}{B}{C}',
  requires: proper,
  ensures: ({ O, A, B, C }) => [equalLengths([O, A], [O, B]), equalLengths([O, A], [O, C])],
  place: ({ A, B, C }) => [[circleThrough(A, B, C).centre]],
  determined: true
});

export const orthocentre = construction({
  outputs: ['H'],
  inputs: ['A', 'B', 'C'],
  says: '{H} is the orthocentre of △{A}{B}{C}',
  requires: proper,
  ensures: ({ H, A, B, C }) => [perpendicular([A, H], [B, C]), perpendicular([B, H], [C, A])],
  implies: ({ H, A, B, C }) => [perpendicular([C, H], [A, B])],
  place: ({ A, B, C }) => [[along(circleThrough(A, B, C).centre, barycentre([A, B, C]), 3)]],
  determined: true
});

export const incentre = construction({
  outputs: ['I'],
  inputs: ['A', 'B', 'C'],
  says: '{I} is the incentre of △{A}{B}{C}',
  requires: proper,
  ensures: isIncentre,
  implies: ({ I, A, B, C }) => [bisects(I, B, C, A)],
  place: triangle => [[tritangentCentre(triangle)]],
  determined: true
});

export const excentre = construction({
  outputs: ['J'],
  inputs: ['A', 'B', 'C'],
  says: '{J} is the excentre of △{A}{B}{C} opposite {A}',
  requires: proper,
  ensures: ({ J, ...triangle }) => isExcentre({ I: J, ...triangle }),
  implies: ({ J, A, B, C }) => [bisects(J, B, C, A)],
  place: triangle => [[tritangentCentre(triangle, 0)]],
  determined: true
});

export const incentreOrExcentre = construction({
  outputs: ['I'],
  inputs: ['A', 'B', 'C'],
  says: '{I} is the incentre or an excentre of △{A}{B}{C}',
  requires: proper,
  ensures: ({ I, A, B, C }) => [bisects(I, C, A, B), bisects(I, A, B, C)],
  implies: ({ I, A, B, C }) => [bisects(I, B, C, A)],
  place: triangle => [-1, 0, 1, 2].map(opposite => [tritangentCentre(triangle, opposite)])
});

export const centroidAndMidpoints = construction({
  outputs: ['L', 'M', 'N', 'G'],
  inputs: ['A', 'B', 'C'],
  says: '{G} is the centroid of △{A}{B}{C}, with medians {A}{L}, {B}{M} and {C}{N}',
  ensures: ({ L, M, N, G, A, B, C }) => [
    midpoint(L, B, C),
    midpoint(M, C, A),
    midpoint(N, A, B),
    vector([A, G], [A, L], constant(2, 3), ZERO)
  ],
  implies: ({ L, M, N, G, A, B, C }) =>
    [
      [A, L],
      [B, M],
      [C, N]
    ].flatMap(([vertex, middle]) => [collinear(vertex, G, middle), lengthRatio([vertex, G], [G, middle], constant(2))]),
  place: ({ A, B, C }) => [[along(B, C, 0.5), along(C, A, 0.5), along(A, B, 0.5), barycentre([A, B, C])]],
  determined: true
});

const contacts = ({ I, X, Y, Z, A, B, C }: Touched): Fact[] =>
  [
    [X, B, C],
    [Y, C, A],
    [Z, A, B]
  ].flatMap(([foot, P, Q]) => [collinear(foot, P, Q), perpendicular([I, foot], [P, Q])]);

const withContacts = (I: Point, { A, B, C }: Triangle<Point>): Point[] => [
  I,
  ...[lineThrough(B, C), lineThrough(C, A), lineThrough(A, B)].map(side => project(I, side))
];

const TRITANGENT_CIRCLE = {
  outputs: ['I', 'X', 'Y', 'Z'],
  inputs: ['A', 'B', 'C'],
  requires: proper,
  implies: ({ I, X, Y, Z, A, B, C }: Touched) => [
    bisects(I, B, C, A),
    equalLengths([I, X], [I, Y]),
    equalLengths([I, X], [I, Z]),
    equalLengths([A, Y], [A, Z]),
    equalLengths([B, Z], [B, X]),
    equalLengths([C, X], [C, Y])
  ],
  draws: ({ I, X }: Touched) => [drawn('circle', I, X)],
  determined: true
} as const;

export const incircle = construction({
  ...TRITANGENT_CIRCLE,
  says: 'the incircle of △{A}{B}{C} has centre {I} and touches {B}{C}, {C}{A} and {A}{B} at {X}, {Y} and {Z}',
  ensures: points => [...isIncentre(points), ...contacts(points)],
  place: triangle => [withContacts(tritangentCentre(triangle), triangle)]
});

export const excircle = construction({
  ...TRITANGENT_CIRCLE,
  says: 'the excircle of △{A}{B}{C} opposite {A} has centre {I} and touches {B}{C}, {C}{A} and {A}{B} at {X}, {Y} and {Z}',
  ensures: points => [...isExcentre(points), ...contacts(points)],
  place: triangle => [withContacts(tritangentCentre(triangle, 0), triangle)]
});
