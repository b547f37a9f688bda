/** The centres of a triangle. */
import { circleThrough } from '../../plane/curve.js';
import { along, barycentre, distance, type Point } from '../../plane/point.js';
import { construction } from '../construction.js';
import {
  angle,
  equalAngles,
  equalLengths,
  inside,
  noncollinear,
  oppositeSides,
  perpendicular,
  sameSide,
  type Fact
} from '../fact.js';

type Triangle<T> = Readonly<Record<'A' | 'B' | 'C', T>>;

const proper = ({ A, B, C }: Triangle<string>): Fact[] => [noncollinear(A, B, C)];
const bisects = (I: string, A: string, B: string, C: string): Fact => equalAngles(angle(A, B, I), angle(I, B, C));

/** The incentre, or the excentre opposite the vertex with the given index. */
function tritangentCentre({ A, B, C }: Triangle<Point>, opposite = -1): Point {
  const weights = [distance(B, C), distance(C, A), distance(A, B)].map((side, i) => (i === opposite ? -side : side));
  return barycentre([A, B, C], weights);
}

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
  ensures: ({ I, A, B, C }) => [bisects(I, C, A, B), bisects(I, A, B, C), inside(I, [A, B, C])],
  implies: ({ I, A, B, C }) => [bisects(I, B, C, A)],
  place: triangle => [[tritangentCentre(triangle)]],
  determined: true
});

export const excentre = construction({
  outputs: ['J'],
  inputs: ['A', 'B', 'C'],
  says: '{J} is the excentre of △{A}{B}{C} opposite {A}',
  requires: proper,
  ensures: ({ J, A, B, C }) => [
    bisects(J, C, A, B),
    bisects(J, A, B, C),
    oppositeSides(J, A, [B, C]),
    sameSide(J, B, [C, A]),
    sameSide(J, C, [A, B])
  ],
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
