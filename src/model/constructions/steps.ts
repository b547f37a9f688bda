/** A point reached from another along a multiple of a known vector, perhaps turned. */
import { toRadians } from '../../plane/angle.js';
import { along, minus, plus, quarterTurn, rotated, scaled, type Point } from '../../plane/point.js';
import { construction } from '../construction.js';
import { drawn } from '../drawing.js';
import { apply, constant, degrees, ONE, subtract, ZERO } from '../expression.js';
import {
  angle,
  angleValue,
  collinear,
  distinct,
  equalLengths,
  equation,
  not,
  parallel,
  perpendicular,
  vector,
  type Fact
} from '../fact.js';
import { equilateralFacts, parallelogramFacts, scaledLength, squareFacts } from './properties.js';

const turnedAbout = (O: Point, P: Point, turn: number): Point => plus(O, rotated(minus(P, O), turn));
const hasLength = ({ A, B }: Readonly<Record<'A' | 'B', string>>): Fact[] => [distinct(A, B)];

export const translation = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B'],
  says: '{X} is {P} moved by the vector {A}{B}',
  ensures: ({ X, P, A, B }) => [vector([P, X], [A, B], ONE, ZERO)],
  implies: ({ X, P, A, B }) => parallelogramFacts({ A, B, C: X, D: P }),
  place: ({ P, A, B }) => [[plus(P, minus(B, A))]],
  determined: true
});

export const pointAlong = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  values: ['r'],
  says: '{X} is on the line {A}{B}, with the signed ratio {A}{X} : {A}{B} = {r}',
  ensures: ({ X, A, B }, { r }) => [vector([A, X], [A, B], r, ZERO)],
  implies: ({ X, A, B }, { r }) => [
    collinear(X, A, B),
    ...scaledLength([A, X], [A, B], r),
    ...scaledLength([X, B], [A, B], subtract(ONE, r))
  ],
  place: ({ A, B }, { r }) => [[along(A, B, r)]]
});

export const dividingPoint = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  values: ['r'],
  says: '{X} divides {A}{B} in the signed ratio {A}{X} : {X}{B} = {r}',
  requires: (_, { r }) => (r.kind === 'number' && r.value !== '-1' ? [] : [not(equation(r, constant(-1)))]),
  ensures: ({ X, A, B }, { r }) => [vector([A, X], [X, B], r, ZERO)],
  implies: ({ X, A, B }, { r }) => [collinear(X, A, B), ...scaledLength([A, X], [X, B], r)],
  place: ({ A, B }, { r }) => [[along(A, B, r / (1 + r))]]
});

export const parallelStep = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B'],
  values: ['r'],
  says: '{X} is {P} moved by {r} times the vector {A}{B}',
  ensures: ({ X, P, A, B }, { r }) => [vector([P, X], [A, B], r, ZERO)],
  implies: ({ X, P, A, B }, { r }) => [parallel([P, X], [A, B]), ...scaledLength([P, X], [A, B], r)],
  place: ({ P, A, B }, { r }) => [[plus(P, scaled(minus(B, A), r))]]
});

export const perpendicularStep = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B'],
  values: ['r'],
  says: '{X} is {P} moved by {r} times the vector {A}{B} turned by 90°',
  ensures: ({ X, P, A, B }, { r }) => [vector([P, X], [A, B], ZERO, r)],
  implies: ({ X, P, A, B }, { r }) => [perpendicular([P, X], [A, B]), ...scaledLength([P, X], [A, B], r)],
  place: ({ P, A, B }, { r }) => [[plus(P, scaled(quarterTurn(minus(B, A)), r))]]
});

const senseOf = (turn: number): string => (turn > 0 ? 'counter-clockwise' : 'clockwise');

function turnBy(turn: number, says: string, implies: (X: string, A: string, B: string) => Fact[]) {
  return construction({
    outputs: ['X'],
    inputs: ['A', 'B'],
    says,
    requires: hasLength,
    ensures: ({ X, A, B }) => [vector([A, X], [A, B], apply('cos', degrees(turn)), apply('sin', degrees(turn)))],
    implies: ({ X, A, B }) => implies(X, A, B),
    place: ({ A, B }) => [[turnedAbout(A, B, toRadians(turn))]],
    determined: true
  });
}

const rightTurn = (turn: number) =>
  turnBy(turn, `{X} is {B} turned 90° ${senseOf(turn)} about {A}`, (X, A, B) => [
    perpendicular([A, X], [A, B]),
    equalLengths([A, X], [A, B]),
    angleValue(angle(X, B, A), degrees(turn / 2))
  ]);

const equilateralTurn = (turn: number) =>
  turnBy(turn, `{X} completes the ${senseOf(turn)} equilateral triangle {A}{B}{X}`, (X, A, B) => [
    ...equilateralFacts({ A, B, C: X }),
    angleValue(angle(B, A, X), degrees(turn))
  ]);

export const quarterTurnLeft = rightTurn(90);
export const quarterTurnRight = rightTurn(-90);
export const equilateralLeft = equilateralTurn(60);
export const equilateralRight = equilateralTurn(-60);

export const equilateralApex = construction({
  outputs: ['C'],
  inputs: ['A', 'B'],
  says: '{C} completes an equilateral triangle on {A}{B}',
  requires: hasLength,
  ensures: vertices => equilateralFacts(vertices).slice(0, 2),
  implies: vertices => equilateralFacts(vertices).slice(2),
  place: ({ A, B }) => [1, -1].map(sense => [turnedAbout(A, B, (sense * Math.PI) / 3)]),
  draws: ({ A, B, C }) => [drawn('polygon', A, B, C)]
});

export const squareOnSide = construction({
  outputs: ['C', 'D'],
  inputs: ['A', 'B'],
  says: '{C} and {D} complete the counter-clockwise square {A}{B}{C}{D}',
  requires: hasLength,
  ensures: ({ A, B, C, D }) => [vector([B, C], [A, B], ZERO, ONE), vector([A, D], [A, B], ZERO, ONE)],
  implies: ({ A, B, C, D }) => [...squareFacts({ A, B, C, D }), angleValue(angle(B, A, C), degrees(45))],
  place: ({ A, B }) => [[B, A].map(corner => plus(corner, quarterTurn(minus(B, A))))],
  draws: ({ A, B, C, D }) => [drawn('polygon', A, B, C, D)],
  determined: true
});
