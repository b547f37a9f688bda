/** Polygons that a hypothesis or a claim calls by name, and the textbook's definition of each. */
import { degrees, measure } from './expression.js';
import {
  concyclic,
  equalLengths,
  equation,
  oppositeSides,
  parallel,
  perpendicular,
  sameDirection,
  type Fact
} from './fact.js';

type Points = readonly string[];

interface ShapeDefinition {
  readonly equalities: (vertices: Points) => Fact[];
  /** What tells it from a crossed or dented polygon with the same equalities, where there is one. */
  readonly order?: (vertices: Points) => Fact[];
}

export const convexQuadrilateralFacts = ([A, B, C, D]: Points): Fact[] => [
  oppositeSides(A, C, [B, D]),
  oppositeSides(B, D, [A, C])
];

const parallelSides = ([A, B, C, D]: Points): Fact[] => [parallel([A, B], [C, D]), parallel([A, D], [B, C])];
const rightCorner = ([A, B, C]: Points): Fact => perpendicular([A, B], [B, C]);
const equalSides = ([A, B, C]: Points): Fact => equalLengths([A, B], [B, C]);
const parallelBases = ([A, B, C, D]: Points): Fact => parallel([A, B], [C, D]);
const uncrossedLegs = ([A, B, C, D]: Points): Fact[] => [sameDirection([A, B], [D, C])];

/** Each vertex between its two neighbours, from the second vertex on. */
export const cornersOf = (vertices: Points): [string, string, string][] =>
  vertices.map((A, i) => [A, vertices[(i + 1) % vertices.length], vertices[(i + 2) % vertices.length]]);

/** A closed chain of equal sides with these angles can only turn one way, so no order fact is needed. */
function regularFacts(vertices: Points): Fact[] {
  const corners = cornersOf(vertices);
  const innerAngle = degrees(`${180 * (vertices.length - 2)}/${vertices.length}`);
  return [
    ...corners.slice(0, -1).map(equalSides),
    ...corners.map(corner => equation(measure('angle', ...corner), innerAngle))
  ];
}

const SHAPES = {
  parallelogram: { equalities: parallelSides },
  rectangle: { equalities: ABCD => [...parallelSides(ABCD), rightCorner(ABCD)] },
  rhombus: { equalities: ABCD => [...parallelSides(ABCD), equalSides(ABCD)] },
  square: { equalities: ABCD => [...parallelSides(ABCD), rightCorner(ABCD), equalSides(ABCD)] },
  kite: {
    equalities: ([A, B, C, D]) => [equalLengths([A, B], [A, D]), equalLengths([C, B], [C, D])],
    order: ([A, B, C, D]) => [oppositeSides(A, C, [B, D])]
  },
  trapezium: { equalities: ABCD => [parallelBases(ABCD)], order: uncrossedLegs },
  /** The equal diagonals rule out a slanted parallelogram. */
  isoscelesTrapezium: {
    equalities: ([A, B, C, D]) => [
      parallel([A, B], [C, D]),
      equalLengths([A, D], [B, C]),
      equalLengths([A, C], [B, D])
    ],
    order: uncrossedLegs
  },
  rightTrapezium: {
    equalities: ([A, B, C, D]) => [parallel([A, B], [C, D]), perpendicular([A, D], [A, B])],
    order: uncrossedLegs
  },
  cyclicQuadrilateral: {
    equalities: ABCD => [concyclic(...ABCD)],
    order: ([A, B, C, D]) => [oppositeSides(A, C, [B, D])]
  },
  regularPolygon: { equalities: regularFacts }
} satisfies Record<string, ShapeDefinition>;

export type ShapeName = keyof typeof SHAPES;
export const NAMED_SHAPES: Readonly<Record<ShapeName, ShapeDefinition>> = SHAPES;

/** "ABCD is a rhombus". */
export interface NamedShape {
  readonly is: ShapeName;
  readonly points: Points;
}
