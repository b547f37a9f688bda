/** Figures to start from: every point is new. */
import { construction } from '../construction.js';
import { drawn, type Drawn } from '../drawing.js';
import { ONE, ZERO } from '../expression.js';
import {
  acute,
  angle,
  concyclic,
  distinct,
  equalAngles,
  equalLengths,
  oppositeSides,
  parallel,
  perpendicular,
  sameDirection,
  vector,
  type Fact
} from '../fact.js';
import {
  equalBaseAngles,
  equilateralFacts,
  parallelogramFacts,
  proper,
  rectangleFacts,
  squareFacts,
  type Quadrilateral,
  type Triangle
} from './properties.js';

const TRIANGLE = {
  outputs: ['A', 'B', 'C'],
  inputs: [],
  requires: proper,
  draws: ({ A, B, C }: Triangle): Drawn[] => [drawn('polygon', A, B, C)]
} as const;

const QUADRILATERAL = {
  outputs: ['A', 'B', 'C', 'D'],
  inputs: [],
  requires: proper,
  draws: ({ A, B, C, D }: Quadrilateral): Drawn[] => [drawn('polygon', A, B, C, D)]
} as const;

const convex = ({ A, B, C, D }: Quadrilateral): Fact[] => [oppositeSides(A, C, [B, D]), oppositeSides(B, D, [A, C])];

export const segment = construction({
  outputs: ['A', 'B'],
  inputs: [],
  says: '{A}{B} is a segment',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: () => [],
  draws: ({ A, B }) => [drawn('segment', A, B)]
});

export const triangle = construction({ ...TRIANGLE, says: '{A}{B}{C} is a triangle', ensures: () => [] });

export const acuteTriangle = construction({
  ...TRIANGLE,
  says: '{A}{B}{C} is an acute triangle',
  ensures: ({ A, B, C }) => [acute(A, B, C), acute(B, C, A), acute(C, A, B)]
});

export const rightTriangle = construction({
  ...TRIANGLE,
  says: '{A}{B}{C} is a triangle with a right angle at {A}',
  ensures: ({ A, B, C }) => [perpendicular([A, B], [A, C])]
});

export const isoscelesTriangle = construction({
  ...TRIANGLE,
  says: '{A}{B}{C} is a triangle with {A}{B} = {A}{C}',
  ensures: ({ A, B, C }) => [equalLengths([A, B], [A, C])],
  implies: ({ A, B, C }) => [equalBaseAngles(A, B, C)]
});

export const rightIsoscelesTriangle = construction({
  ...TRIANGLE,
  says: '{A}{B}{C} is an isosceles triangle with a right angle at {A}',
  ensures: ({ A, B, C }) => [perpendicular([A, B], [A, C]), equalLengths([A, B], [A, C])],
  implies: ({ A, B, C }) => [equalBaseAngles(A, B, C)]
});

export const equilateralTriangle = construction({
  ...TRIANGLE,
  says: '{A}{B}{C} is an equilateral triangle',
  ensures: vertices => equilateralFacts(vertices).slice(0, 2),
  implies: vertices => equilateralFacts(vertices).slice(2)
});

export const convexQuadrilateral = construction({
  ...QUADRILATERAL,
  says: '{A}{B}{C}{D} is a convex quadrilateral',
  ensures: convex
});

export const convexPentagon = construction({
  outputs: ['A', 'B', 'C', 'D', 'E'],
  inputs: [],
  says: '{A}{B}{C}{D}{E} is a convex pentagon',
  requires: proper,
  ensures: ({ A, B, C, D, E }) => [
    ...convex({ A, B, C, D }),
    ...convex({ A, B, C: D, D: E }),
    oppositeSides(C, E, [B, D]),
    oppositeSides(A, D, [C, E])
  ],
  draws: ({ A, B, C, D, E }) => [drawn('polygon', A, B, C, D, E)]
});

export const trapezoid = construction({
  ...QUADRILATERAL,
  says: '{A}{B}{C}{D} is a trapezoid with {A}{B} ∥ {C}{D}',
  ensures: ({ A, B, C, D }) => [parallel([A, B], [C, D])]
});

export const convexTrapezoid = construction({
  ...QUADRILATERAL,
  says: '{A}{B}{C}{D} is a convex trapezoid with {A}{B} ∥ {C}{D}',
  ensures: ({ A, B, C, D }) => [parallel([A, B], [C, D]), sameDirection([A, B], [D, C])]
});

export const rightTrapezoid = construction({
  ...QUADRILATERAL,
  says: '{A}{B}{C}{D} is a trapezoid with right angles at {A} and {D}',
  ensures: ({ A, B, C, D }) => [parallel([A, B], [C, D]), perpendicular([A, D], [A, B])]
});

export const isoscelesTrapezoid = construction({
  ...QUADRILATERAL,
  says: '{A}{B}{C}{D} is an isosceles trapezoid with bases {A}{B} and {D}{C}',
  ensures: ({ A, B, C, D }) => [
    parallel([A, B], [C, D]),
    equalAngles(angle(D, A, B), angle(A, B, C)),
    sameDirection([A, B], [D, C])
  ],
  implies: ({ A, B, C, D }) => [equalLengths([A, D], [B, C]), equalLengths([A, C], [B, D]), concyclic(A, B, C, D)]
});

export const rhombus = construction({
  ...QUADRILATERAL,
  says: '{A}{B}{C}{D} is a rhombus',
  ensures: ({ A, B, C, D }) => [equalLengths([A, B], [B, C]), vector([A, D], [B, C], ONE, ZERO)],
  implies: ({ A, B, C, D }) => [...parallelogramFacts({ A, B, C, D }), perpendicular([A, C], [B, D])]
});

export const rectangle = construction({
  ...QUADRILATERAL,
  says: '{A}{B}{C}{D} is a rectangle',
  ensures: ({ A, B, C, D }) => [perpendicular([A, B], [B, C]), vector([A, D], [B, C], ONE, ZERO)],
  implies: rectangleFacts
});

export const square = construction({
  ...QUADRILATERAL,
  says: '{A}{B}{C}{D} is a square',
  ensures: ({ A, B, C, D }) => [
    perpendicular([A, B], [B, C]),
    equalLengths([A, B], [B, C]),
    vector([A, D], [B, C], ONE, ZERO)
  ],
  implies: squareFacts
});
