/** The construction words of AlphaGeometry and Newclid. */
import type { ConstructionName } from '../../model/constructions/index.js';
import { constant, multiply } from '../../model/expression.js';
import {
  angleValue,
  equalAngles,
  equalLengths,
  equalRatios,
  equation,
  lengthRatio,
  sameDirection
} from '../../model/fact.js';
import { length, squaredLength } from '../../model/measures.js';
import type { Clause } from '../../model/sketch.js';
import { by, form, given, made, type WordForm, type Meaning } from '../common/form.js';

const shape = (word: string, vertices: string, means: Meaning<Clause>, says?: string): WordForm<Clause> =>
  form(`${vertices} = ${word} ${vertices}`, means, says);

const SHAPES = [
  shape('free', 'a', () => [], 'a is any point'),
  shape('segment', 'a b', by('segment')),
  shape('triangle', 'a b c', by('triangle')),
  shape('acute_triangle', 'a b c', by('acuteTriangle')),
  shape('r_triangle', 'a b c', by('rightTriangle')),
  shape('iso_triangle', 'a b c', by('isoscelesTriangle')),
  shape('iso_triangle0', 'a b c', by('isoscelesTriangle')),
  shape('risos', 'a b c', by('rightIsoscelesTriangle')),
  shape('ieq_triangle', 'a b c', by('equilateralTriangle')),
  shape('triangle12', 'a b c', ([a, b, c]) => [
    made('triangle', [a, b, c]),
    ...given(lengthRatio([a, b], [a, c], constant(1, 2)))
  ]),
  shape('quadrangle', 'a b c d', by('convexQuadrilateral')),
  shape('eq_quadrangle', 'a b c d', ([a, b, c, d]) => [
    made('convexQuadrilateral', [a, b, c, d]),
    ...given(equalLengths([d, a], [b, c]))
  ]),
  shape('eqdia_quadrangle', 'a b c d', ([a, b, c, d]) => [
    made('convexQuadrilateral', [a, b, c, d]),
    ...given(equalLengths([d, b], [a, c]))
  ]),
  shape('pentagon', 'a b c d e', by('convexPentagon')),
  shape('trapezoid', 'a b c d', by('convexTrapezoid')),
  shape('r_trapezoid', 'a b c d', ([a, b, c, d]) => [
    made('rightTrapezoid', [a, b, c, d]),
    ...given(sameDirection([a, b], [d, c]))
  ]),
  shape('eq_trapezoid', 'a b c d', by('isoscelesTrapezoid')),
  shape('iso_trapezoid', 'a b c d', by('isoscelesTrapezoid')),
  shape('rectangle', 'a b c d', by('rectangle')),
  shape('isquare', 'a b c d', by('square')),
  shape('between', 'c a b', ([c, a, b]) => [made('segment', [a, b]), made('onSegment', [c, a, b])]),
  shape('test_r20', 'o a b c', ([o, a, b, c]) => [made('rightTriangle', [b, a, c]), made('midpoint', [o, a, c])]),
  shape('test_r25', 'a b c d m', ([a, b, c, d, m]) => [
    made('triangle', [a, b, c]),
    made('midpoint', [m, a, b]),
    made('reflectionInPoint', [d, c, m])
  ])
];

/** Any two of these on one point make an intersection. */
export const LOCI: readonly WordForm<Clause>[] = [
  form('x = on_line x a b', by('onLine')),
  form('x = between_bound x a b', by('onSegment')),
  form('x = on_opline x a b', ([x, a, b]) => [made('onExtension', [x, b, a])]),
  form('x = on_pline x a b c', by('onParallel')),
  form('x = on_pline0 x a b c', by('onParallel')),
  form('x = on_tline x a b c', by('onPerpendicular')),
  form('x = on_bline x a b', by('onPerpendicularBisector')),
  form('x = iso_triangle_vertex x b c', by('onPerpendicularBisector')),
  form('x = iso_triangle_vertex_angle x b c', by('onPerpendicularBisector')),
  form('x = lc_tangent x a o', by('onTangent')),
  form('x = angle_bisector x a b c', by('onInternalBisector')),
  form('x = angle_mirror x a b c', by('onMirroredLine')),
  form('x = on_aline x a b c d e', by('onCopiedAngle')),
  form('x = on_aline0 x a b c d e f g', ([x, a, b, c, d, e, f, g]) => given(equalAngles([a, b, c, d], [e, f, g, x]))),
  form('x = s_angle a b x <θ>', ([a, b, x], angle) => [made('onTurnedLine', [x, a, b], angle)]),
  form('x = aconst a b c x <θ>', ([a, b, c, x], [angle]) => given(angleValue([a, b, c, x], angle))),
  form('x = on_circle x o a', by('onCircle')),
  form('x = on_circum x a b c', by('onCircumcircle')),
  form('x = on_dia x a b', by('onCircleWithDiameter')),
  form('x = eqdistance x a b c', by('onCircleWithRadius')),
  form('x = eqangle3 x a b d e f', ([x, a, b, d, e, f]) => [made('onCircleOfAngle', [x, a, b, e, d, f])]),
  form('x = on_aline2 x a b c d e', by('onCircleOfAngle')),
  form('x = eqangle2 x a b c', ([x, a, b, c]) => given(equalAngles([a, b, a, x], [c, x, c, b]))),
  form('x = eqratio x a b c d e f g', ([x, a, b, c, d, e, f, g]) => given(equalRatios([a, b], [c, d], [e, f], [g, x]))),
  form('x = eqratio6 x a c e f g h', ([x, a, c, e, f, g, h]) => given(equalRatios([a, x], [c, x], [e, f], [g, h]))),
  form('x = rconst a b c x <r>', ([a, b, c, x], [r]) => given(lengthRatio([a, b], [c, x], r))),
  form('x = rconst2 x a b <r>', ([x, a, b], [r]) => given(lengthRatio([x, a], [x, b], r))),
  form('x = r2const a b c x <r>', ([a, b, c, x], [r]) =>
    given(equation(squaredLength(a, b), multiply(r, squaredLength(c, x))))
  ),
  form('x = lconst x a <l>', ([x, a], [l]) => given(equation(length(x, a), l))),
  form('x = l2const x a <l>', ([x, a], [l]) => given(equation(squaredLength(x, a), l)))
];

/** Two loci in one word: the first takes `count` of the points after x. */
const meeting =
  (first: ConstructionName, count: number, second: ConstructionName): Meaning<Clause> =>
  ([x, ...rest]) => [made(first, [x, ...rest.slice(0, count)]), made(second, [x, ...rest.slice(count)])];

const POINTS = [
  form('x = midpoint x a b', by('midpoint')),
  form('x = mirror x a b', by('reflectionInPoint')),
  form('x = reflect x a b c', by('reflectionInLine')),
  form('x = foot x a b c', by('foot')),
  form('x = circle x a b c', by('circumcentre')),
  form('x = circumcenter x a b c', by('circumcentre')),
  form('x = orthocenter x a b c', by('orthocentre')),
  form('x = incenter x a b c', by('incentre')),
  form('x = excenter x a b c', by('excentre')),
  form('x = parallelogram a b c x', ([a, b, c, x]) => [made('parallelogramVertex', [x, a, b, c])]),
  form('x = parallelogram x a b c', by('parallelogramVertex')),
  form('x = shift x b c d', ([x, b, c, d]) => [made('translation', [x, b, d, c])]),
  form('x = psquare x a b', by('quarterTurnLeft')),
  form('x = nsquare x a b', by('quarterTurnRight')),
  form('x = eq_triangle x b c', by('equilateralApex')),
  form('x = iso_trapezoid2 x a b c', by('isoscelesTrapezoidVertex')),
  form('x = intersection_ll x a b c d', by('intersection')),
  form('x = intersection_lp x a b c m n', meeting('onLine', 2, 'onParallel')),
  form('x = intersection_lt x a b c d e', meeting('onLine', 2, 'onPerpendicular')),
  form('x = intersection_pp x a b c d e f', meeting('onParallel', 3, 'onParallel')),
  form('x = intersection_tt x a b c d e f', meeting('onPerpendicular', 3, 'onPerpendicular')),
  form('x = intersection_lc x a o b', by('lineMeetsCircleAgain')),
  form('x = intersection_cc x o w a', by('circlesMeetAgain')),
  form('r = simtri r a b c p q', by('similarVertex')),
  form('r = simtrir r a b c p q', by('mirroredSimilarVertex'))
];

const withCentreFirst =
  (name: ConstructionName): Meaning<Clause> =>
  ([x, y, z, i, ...rest]) => [made(name, [i, x, y, z, ...rest])];

const congruentCopy =
  (name: ConstructionName): Meaning<Clause> =>
  ([q, r, a, b, c, p]) => [made('onCircleWithRadius', [q, p, a, b]), made(name, [r, a, b, c, p, q])];

const SEVERAL = [
  form('x y = square a b x y', ([a, b, x, y]) => [made('squareOnSide', [x, y, a, b])]),
  form('x y = square x y a b', by('squareOnSide')),
  form('x y z i = incenter2 x y z i a b c', withCentreFirst('incircle')),
  form('x y z i = excenter2 x y z i a b c', withCentreFirst('excircle')),
  form('x y z i = centroid x y z i a b c', by('centroidAndMidpoints')),
  form('x y z i = ninepoints x y z i a b c', ([x, y, z, i, a, b, c]) => [
    made('midpoint', [x, b, c]),
    made('midpoint', [y, c, a]),
    made('midpoint', [z, a, b]),
    made('circumcentre', [i, x, y, z])
  ]),
  form('x y = trisegment x y a b', by('segmentThirds')),
  form('x y = trisect x y a b c', by('angleTrisectors')),
  form('x y = tangent x y a o b', by('tangentsFromPoint')),
  form('x y = cc_tangent0 x y o a w b', by('eitherOuterTangent')),
  form('x y z i = cc_tangent x y z i o a w b', by('outerTangents')),
  form('x y z i = cc_itangent x y z i o a w b', by('innerTangents')),
  form('x y z i = 2l1c x y z i a b c o', withCentreFirst('circleInAngle')),
  form('x y z = 3peq x y z a b c', ([x, y, z, a, b, c]) => [
    made('onLine', [z, b, c]),
    made('bisectedTransversal', [x, y, z, a, b, c])
  ]),
  form('x y = e5128 x y a b c d', ([x, y, a, b, c, d]) => [
    made('midpoint', [y, a, b]),
    made('onLine', [x, d, y]),
    made('onCircle', [x, c, b])
  ]),
  form('q r = contri q r a b c p', congruentCopy('similarVertex')),
  form('q r = contrir q r a b c p', congruentCopy('mirroredSimilarVertex'))
];

export const CONSTRUCTION_FORMS: readonly WordForm<Clause>[] = [...SHAPES, ...LOCI, ...POINTS, ...SEVERAL];
