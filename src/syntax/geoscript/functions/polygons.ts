import { CONSTRUCTIONS, type ConstructionName } from '../../../model/constructions/index.js';
import { apply, measure } from '../../../model/expression.js';
import {
  acute,
  counterclockwise,
  equalLengths,
  equation,
  less,
  noncollinear,
  perpendicular
} from '../../../model/fact.js';
import type { Fact, Triple } from '../../../model/fact.js';
import { perimeter } from '../../../model/measures.js';
import { asserting } from '../geometry/assertion.js';
import type { SketchDraft } from '../geometry/draft.js';
import { convexity } from '../geometry/incidence.js';
import { showPolygon } from '../meaning/display.js';
import { collectionOf, type EvaluationContext, type Value } from '../meaning/values.js';
import { checkLimit, fail } from '../mistake.js';
import { overload, toPredicate, type Builtin, type Overload } from './builtin.js';

type Shape = (triangle: Triple) => Fact[];

export function atLeast<T>(count: number, items: readonly T[], what = 'points'): readonly T[] {
  return items.length >= count
    ? items
    : fail('arguments', `This needs ${count} or more ${what}, but has ${items.length}.`);
}

/** The vertices show even where the sides do not. */
export function shownWithVertices(setting: EvaluationContext, points: readonly string[]): Value {
  for (const P of points) setting.draft.update(P, { appearance: {}, reticence: { label: [] } });
  showPolygon(setting, points);
  return collectionOf(points);
}

export function freePoints(draft: SketchDraft, count: number): string[] {
  if (!Number.isInteger(count) || count < 3) fail('arguments', 'A polygon has a whole number of sides, 3 or more.');
  checkLimit('points', count, 'points');
  return Array.from({ length: count }, () => draft.free('P'));
}

/** `order` gives, for each vertex, its place among the construction's outputs. */
export const maker = (name: ConstructionName, order?: readonly number[], standing: Shape = () => []): Overload =>
  overload({}, CONSTRUCTIONS[name].outputs.length === 3 ? 'triple' : 'points', (_, setting) => {
    const { draft, properties, visible } = setting;
    const isPlain =
      visible && (properties.flag('display_segments') ?? true) && !Object.keys(properties.stroke()).length;
    const outputs = draft.together(name, [], isPlain);
    const vertices = order?.map(i => outputs[i]) ?? outputs;
    draft.suppose(standing([vertices[0], vertices[1], vertices[2]]));
    return shownWithVertices(setting, vertices);
  });

/** The catalogue has the special vertex first, and GeoScript last. */
const APEX_LAST = [1, 2, 0];

const test = (...shapes: Shape[]): Overload =>
  toPredicate({ ABC: 'triple' }, ({ ABC }) => ({
    ...asserting(...shapes.flatMap(shape => shape(ABC))),
    presumes: [noncollinear(...ABC)]
  }));

const isosceles: Shape = ([A, B, C]) => [equalLengths([C, A], [C, B])];
const equilateral: Shape = ([A, B, C]) => [equalLengths([A, B], [A, C]), equalLengths([B, A], [B, C])];
const right: Shape = ([A, B, C]) => [perpendicular([C, A], [C, B])];
export const allAcute: Shape = ([A, B, C]) => [acute(C, A, B), acute(A, B, C), acute(B, C, A)];

const onFirstSide: Shape = ([A, B, C]) => [
  equation(measure('y', A), measure('y', B)),
  less(measure('x', A), measure('x', B)),
  counterclockwise(A, B, C)
];
const onLastSide: Shape = ([A, B, C]) => onFirstSide([C, A, B]);

const STANDING = 'the second point due right of the first and the third higher; or the predicate that ABC is one';

const region = (shape: 'polygon' | 'hull'): Overload =>
  overload({ points: 'points' }, 'region', ({ points }, setting) => {
    showPolygon(setting, atLeast(3, points), shape);
    if (shape === 'hull') return { kind: 'region' };
    return { kind: 'region', area: apply('abs', measure('area', ...points)), perimeter: perimeter(points) };
  });

export const POLYGON_FUNCTIONS: readonly Builtin[] = [
  {
    names: ['triangle'],
    says: 'Three free points that are not collinear; or the predicate that A, B and C are not.',
    overloads: [
      maker('triangle'),
      toPredicate({ ABC: 'triple' }, ({ ABC }, setting) => {
        showPolygon(setting, ABC);
        return asserting(noncollinear(...ABC));
      })
    ]
  },
  {
    names: ['acute_triangle'],
    says: 'A triangle with three acute angles; or the predicate that ABC is one.',
    overloads: [maker('acuteTriangle'), test(allAcute)]
  },
  {
    names: ['isosceles_triangle', 'isosceles'],
    says: 'A triangle with its apex at the third point; or the predicate that ABC is one.',
    overloads: [maker('isoscelesTriangle', APEX_LAST), test(isosceles)]
  },
  {
    names: ['equilateral_triangle', 'equilateral'],
    says: 'A triangle with three equal sides; or the predicate that ABC is one.',
    overloads: [maker('equilateralTriangle'), test(equilateral)]
  },
  {
    names: ['right_triangle', 'right'],
    says: 'A triangle with a right angle at the third point; or the predicate that ABC is one.',
    overloads: [maker('rightTriangle', APEX_LAST), test(right)]
  },
  {
    names: ['main_triangle'],
    says: `A triangle with ${STANDING}.`,
    overloads: [maker('triangle', undefined, onFirstSide), test(onFirstSide)]
  },
  {
    names: ['main_isosceles_triangle', 'main_isosceles'],
    says: `An isosceles triangle with ${STANDING}.`,
    overloads: [maker('isoscelesTriangle', APEX_LAST, onFirstSide), test(isosceles, onFirstSide)]
  },
  {
    names: ['main_equilateral_triangle', 'main_equilateral'],
    says: `An equilateral triangle with ${STANDING}.`,
    overloads: [maker('equilateralTriangle', undefined, onFirstSide), test(equilateral, onFirstSide)]
  },
  {
    names: ['main_right_triangle', 'main_right'],
    says: 'A right triangle with the first point due right of the third and the second higher; or the predicate that ABC is one.',
    overloads: [maker('rightTriangle', APEX_LAST, onLastSide), test(right, onLastSide)]
  },
  {
    names: ['polygon', 'poly'],
    says: 'n free points with the sides between them; or the polygon on given points, to draw or fill.',
    overloads: [
      overload({ n: 'count' }, 'points', ({ n }, setting) => shownWithVertices(setting, freePoints(setting.draft, n))),
      region('polygon')
    ]
  },
  {
    names: ['convex', 'convex_polygon', 'convex_poly'],
    says: 'A convex polygon with n sides; or the predicate that the points make one, in this order.',
    overloads: [
      overload({ n: 'count' }, 'points', ({ n }, setting) => {
        const points = freePoints(setting.draft, n);
        setting.draft.suppose(convexity(points));
        return shownWithVertices(setting, points);
      }),
      toPredicate({ points: 'points' }, ({ points }) => asserting(...convexity(atLeast(3, points))))
    ]
  },
  {
    names: ['hull', 'convex_hull'],
    says: 'Draws the convex hull of the points, wherever they are dragged.',
    overloads: [region('hull')]
  }
];

export function exactly(count: number, points: readonly string[]): readonly string[] {
  return points.length === count ? points : fail('arguments', `This needs ${count} points, but has ${points.length}.`);
}
