/** Polygons that are called by name, supposed or claimed. */
import { degrees, measure } from '../../../model/expression.js';
import { equalLengths, equalRatios, equation, noncollinear, type Fact, type Pair } from '../../../model/fact.js';
import { convexQuadrilateralFacts, cornersOf, NAMED_SHAPES, type NamedShape } from '../../../model/named-shapes.js';
import { construct, type Clause } from '../../../model/sketch.js';
import { asserting, type Assertion } from './assertion.js';
import type { SketchDraft } from './draft.js';
import { convexity, placing } from './incidence.js';

type Points = readonly string[];

/** The sides are drawn as a polygon, so a fact about the diagonals need not draw them. */
const isOfDiagonals = ({ is, points }: Fact, [A, B, C, D]: Points): boolean =>
  is === 'equalLengths' && String(points) === String([A, C, B, D]);

/** Each vertex from the third on is placed from those before it. The last side and its angles then follow. */
function regularClauses(draft: SketchDraft, vertices: Points): Clause[] {
  const [A, B, C] = vertices;
  const innerAngle = degrees(`${180 * (vertices.length - 2)}/${vertices.length}`);
  const placed = [
    construct('equalSideAtAngle', [C], [A, B], [innerAngle]),
    ...vertices.slice(3).map((P, i) => construct('nextRegularVertex', [P], vertices.slice(i, i + 3)))
  ];
  const closing = [
    equalLengths([A, B], [vertices[vertices.length - 1], A]),
    ...cornersOf(vertices)
      .slice(-2)
      .map(corner => equation(measure('angle', A, B, C), measure('angle', ...corner)))
  ];
  return [
    ...placed.flatMap(clause => placing(draft, clause.outputs[0], clause, 2)),
    ...closing.map((fact): Clause => ({ fact, undrawn: true }))
  ];
}

export function isShape(draft: SketchDraft, shape: NamedShape): Assertion {
  const { equalities, order } = NAMED_SHAPES[shape.is];
  const { points } = shape;
  const [A, B, C] = points;
  const suppose = (): Clause[] => {
    if (shape.is === 'regularPolygon') return regularClauses(draft, points);
    const facts = [...equalities(points), ...convexQuadrilateralFacts(points)];
    return facts.map(fact => (isOfDiagonals(fact, points) ? { fact, undrawn: true } : { fact }));
  };
  return {
    ...asserting(...equalities(points), ...(order?.(points) ?? [])),
    presumes: [noncollinear(A, B, C)],
    suppose
  };
}

/** The textbook's definition, for convex polygons: equal angles, and sides that are equal or in proportion. */
export function alikePolygons(first: Points, second: Points, how: 'congruent' | 'similar'): Fact[] {
  const [corners, images] = [cornersOf(first), cornersOf(second)];
  const [sides, matching] = [corners, images].map(all => all.map(([P, Q]): Pair => [P, Q]));
  const lengths =
    how === 'congruent'
      ? sides.map((side, i) => equalLengths(side, matching[i]))
      : sides.slice(1).map((side, i) => equalRatios(sides[0], matching[0], side, matching[i + 1]));
  const angles = corners.map((corner, i) => equation(measure('angle', ...corner), measure('angle', ...images[i])));
  return [...lengths, ...angles];
}

/** Whether a rule or a construction has made the polygon convex, in as many words. */
export function isKnownConvex(draft: SketchDraft, vertices: Points): boolean {
  const knowsAll = (facts: readonly Fact[]): boolean => facts.every(fact => draft.knows(fact));
  return knowsAll(convexity(vertices)) || (vertices.length === 4 && knowsAll(convexQuadrilateralFacts(vertices)));
}
