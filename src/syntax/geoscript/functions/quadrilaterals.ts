/** The quadrilaterals that have names, and regular polygons. Each can be constructed, supposed and claimed. */
import { concyclic } from '../../../model/fact.js';
import { convexQuadrilateralFacts, type ShapeName } from '../../../model/named-shapes.js';
import { asserting, clausesFor } from '../geometry/assertion.js';
import { isShape } from '../geometry/shapes.js';
import { showPolygon } from '../meaning/display.js';
import { Properties } from '../meaning/properties.js';
import type { EvaluationContext, Value } from '../meaning/values.js';
import { overload, toPoint, toPredicate, type Builtin, type Overload } from './builtin.js';
import { shownPoints } from './points.js';
import { atLeast, exactly, freePoints, maker, shownWithVertices } from './polygons.js';

const test = (is: ShapeName): Overload =>
  toPredicate({ ABCD: 'points' }, ({ ABCD }, setting) => {
    showPolygon(setting, exactly(4, ABCD));
    return isShape(setting.draft, { is, points: ABCD });
  });

/** New points, of which the shape is supposed. */
function supposed(setting: EvaluationContext, is: ShapeName, count = 4): Value {
  const { draft, visible } = setting;
  const points = freePoints(draft, count);
  for (const clause of clausesFor(isShape(draft, { is, points }))) {
    draft.add(visible ? clause : { ...clause, undrawn: true });
  }
  return shownWithVertices(setting, points);
}

const named = (names: string[], says: string, is: ShapeName, make?: Overload): Builtin => ({
  names,
  says: `${says}; or the predicate that ABCD is one.`,
  overloads: [make ?? overload({}, 'points', (_, setting) => supposed(setting, is)), test(is)]
});

export const QUADRILATERAL_FUNCTIONS: readonly Builtin[] = [
  {
    names: ['quadrilateral'],
    says: 'A convex quadrilateral; or the predicate that ABCD is one.',
    overloads: [
      maker('convexQuadrilateral'),
      toPredicate({ ABCD: 'points' }, ({ ABCD }, setting) => {
        showPolygon(setting, exactly(4, ABCD));
        return asserting(...convexQuadrilateralFacts(ABCD));
      })
    ]
  },
  {
    names: ['parallelogram'],
    says: 'A parallelogram; the point D that completes ABCD to one; or the predicate that ABCD is one.',
    overloads: [
      overload({}, 'points', (_, setting) => {
        const ABC = setting.draft.together('triangle', []);
        return shownWithVertices(setting, [...ABC, setting.draft.constructed('D', 'parallelogramVertex', ABC)]);
      }),
      toPoint({ ABC: 'triple' }, ({ ABC }, { draft }) => draft.constructed('D', 'parallelogramVertex', ABC)),
      test('parallelogram')
    ]
  },
  named(
    ['cyclic_quadrilateral'],
    'A convex quadrilateral whose vertices are on a circle',
    'cyclicQuadrilateral',
    overload({}, 'points', (_, setting) => {
      const { draft } = setting;
      const [A, B, C, D] = draft.together('convexQuadrilateral', []);
      draft.add({ fact: concyclic(A, B, C, D) });
      return shownWithVertices(setting, [A, B, C, D]);
    })
  ),
  named(
    ['trapezoid', 'trapezium'],
    'A convex quadrilateral with AB parallel to CD',
    'trapezium',
    maker('convexTrapezoid')
  ),
  named(
    ['isosceles_trapezoid', 'isosceles_trapezium'],
    'A symmetric trapezium, with the bases AB and CD',
    'isoscelesTrapezium'
  ),
  named(['right_trapezoid', 'right_trapezium'], 'A trapezium with right angles at A and D', 'rightTrapezium'),
  named(['kite'], 'A convex quadrilateral with AB = AD and CB = CD', 'kite'),
  named(['rhombus'], 'A quadrilateral with four equal sides', 'rhombus', maker('rhombus')),
  named(['rectangle'], 'A quadrilateral with four right angles', 'rectangle', maker('rectangle')),
  {
    names: ['square'],
    says: 'A square; the points C and D that complete the counter-clockwise square on AB; or the predicate that ABCD is a square.',
    overloads: [
      maker('square'),
      overload({ AB: 'pair' }, 'pair', ({ AB }, setting) => {
        const corners = setting.draft.together('squareOnSide', AB);
        showPolygon(setting, [...AB, ...corners]);
        return shownPoints({ ...setting, properties: new Properties() }, corners);
      }),
      test('square')
    ]
  },
  {
    names: ['regular_polygon', 'regular'],
    says: 'A regular polygon with n sides; or the predicate that the points make one, in this order.',
    overloads: [
      overload({ n: 'count' }, 'points', ({ n }, setting) => supposed(setting, 'regularPolygon', n)),
      toPredicate({ points: 'points' }, ({ points }, setting) => {
        showPolygon(setting, atLeast(3, points));
        return isShape(setting.draft, { is: 'regularPolygon', points });
      })
    ]
  }
];
