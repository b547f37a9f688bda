/** A point that is free on a curve. Two of these on one point make an intersection. */
import { lineAlong } from '../../plane/curve.js';
import { minus, quarterTurn, rotated } from '../../plane/point.js';
import { construction } from '../construction.js';
import { drawn } from '../drawing.js';
import { multipleOfPi, ZERO } from '../expression.js';
import {
  angle,
  angleSum,
  angleValue,
  between,
  collinear,
  concyclic,
  distinct,
  equalAngles,
  equalLengths,
  noncollinear,
  oppositeSides,
  parallel,
  perpendicular,
  sameSide
} from '../fact.js';
import { length } from '../measures.js';
import { angleEitherWay, bisecting, bisects, equalBaseAngles } from './properties.js';

export const onLine = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  says: '{X} is on the line {A}{B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, A, B }) => [collinear(X, A, B)]
});

export const onParallel = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B'],
  says: '{X} is on the parallel to {A}{B} through {P}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, P, A, B }) => [parallel([P, X], [A, B])]
});

export const onPerpendicular = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B'],
  says: '{X} is on the perpendicular to {A}{B} through {P}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, P, A, B }) => [perpendicular([P, X], [A, B])]
});

export const onPerpendicularBisector = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  says: '{X} is on the perpendicular bisector of {A}{B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, A, B }) => [equalLengths([X, A], [X, B])],
  implies: ({ X, A, B }) => [equalBaseAngles(X, A, B)]
});

export const onCircle = construction({
  outputs: ['X'],
  inputs: ['O', 'A'],
  says: '{X} is on the circle with centre {O} through {A}',
  requires: ({ O, A }) => [distinct(O, A)],
  ensures: ({ X, O, A }) => [equalLengths([O, X], [O, A])],
  draws: ({ O, A }) => [drawn('circle', O, A)]
});

export const onCircumcircle = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is on the circle through {A}, {B} and {C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ X, A, B, C }) => [concyclic(A, B, C, X)]
});

export const onInternalBisector = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is on the bisector of ∠{A}{B}{C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ X, A, B, C }) => [bisects(X, A, B, C), oppositeSides(A, C, [B, X])],
  locus: ({ A, B, C }) => [lineAlong(B, bisecting(A, B, C))]
});

export const onExternalBisector = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is on the external bisector of ∠{A}{B}{C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ X, A, B, C }) => [bisects(X, A, B, C), sameSide(A, C, [B, X])],
  locus: ({ A, B, C }) => [lineAlong(B, quarterTurn(bisecting(A, B, C)))]
});

export const onEitherBisector = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is on the internal or the external bisector of ∠{A}{B}{C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ X, A, B, C }) => [bisects(X, A, B, C)],
  locus: ({ A, B, C }) => [lineAlong(B, bisecting(A, B, C)), lineAlong(B, quarterTurn(bisecting(A, B, C)))]
});

export const onSegment = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  says: '{X} is on the segment {A}{B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, A, B }) => [collinear(X, A, B), between(A, X, B)]
});

export const onExtension = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  says: '{X} is on {A}{B} extended beyond {B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, A, B }) => [collinear(X, A, B), between(A, B, X)]
});

export const onTangent = construction({
  outputs: ['X'],
  inputs: ['A', 'O'],
  says: '{X} is on the tangent at {A} to the circle with centre {O}',
  requires: ({ A, O }) => [distinct(A, O)],
  ensures: ({ X, A, O }) => [perpendicular([A, X], [A, O])],
  draws: ({ O, A }) => [drawn('circle', O, A)]
});

export const onCircleWithRadius = construction({
  outputs: ['X'],
  inputs: ['O', 'A', 'B'],
  says: '{X} is on the circle with centre {O} and radius {A}{B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, O, A, B }) => [equalLengths([O, X], [A, B])],
  draws: ({ O, A, B }) => [{ ...drawn('circle', O), radius: length(A, B) }]
});

export const onCircleWithDiameter = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  says: '{X} is on the circle with diameter {A}{B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, A, B }) => [perpendicular([X, A], [X, B])]
});

export const onCopiedAngle = construction({
  outputs: ['X'],
  inputs: ['P', 'Q', 'A', 'B', 'C'],
  says: '{X} is on the line through {P} for which ∡{X}{P}{Q} = ∡{A}{B}{C}',
  requires: ({ P, Q, A, B, C }) => [distinct(P, Q), distinct(A, B), distinct(B, C)],
  ensures: ({ X, P, Q, A, B, C }) => [equalAngles(angle(X, P, Q), angle(A, B, C))]
});

export const onMirroredLine = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is on the reflection of the line {B}{A} in {B}{C}',
  requires: ({ A, B, C }) => [distinct(A, B), distinct(B, C)],
  ensures: ({ X, A, B, C }) => [bisects(C, A, B, X)]
});

export const onCircleOfAngle = construction({
  outputs: ['X'],
  inputs: ['P', 'Q', 'A', 'B', 'C'],
  says: '{X} is on the circle through {P} and {Q} on which ∡{P}{X}{Q} = ∡{A}{B}{C}',
  requires: ({ P, Q, A, B, C }) => [distinct(P, Q), noncollinear(A, B, C)],
  ensures: ({ X, P, Q, A, B, C }) => [equalAngles(angle(P, X, Q), angle(A, B, C))]
});

export const onTurnedLine = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  values: ['t'],
  angles: ['t'],
  says: '{X} is on the line through {B} for which ∡{A}{B}{X} = {t}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, A, B }, { t }) => [angleValue(angle(A, B, X), t)],
  locus: ({ A, B }, { t }) => [lineAlong(B, rotated(minus(A, B), t))]
});

export const onLineTurnedEitherWay = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  values: ['t'],
  angles: ['t'],
  says: '{X} is on one of the two lines through {B} that make an angle of {t} with {B}{A}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, A, B }, { t }) => [angleEitherWay([angle(A, B, X)], t)],
  // A whole number of half turns is the same either way, and angle chasing can use that.
  implies: ({ X, A, B }, { t }) => {
    const times = Number(multipleOfPi(t)?.d);
    return times <= 360 ? [angleSum([[times, angle(A, B, X)]], ZERO)] : [];
  },
  locus: ({ A, B }, { t }) => [t, -t].map(turn => lineAlong(B, rotated(minus(A, B), turn)))
});
