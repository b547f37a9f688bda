import * as complex from '../../../model/complex.js';
import {
  add,
  apply,
  constant,
  degrees,
  divide,
  measure,
  multiply,
  negate,
  subtract,
  type Measure
} from '../../../model/expression.js';
import type { Pair, Triple } from '../../../model/fact.js';
import { arcLength, circleArea, circumference, perimeter } from '../../../model/measures.js';
import { alongPair, atPoint } from '../geometry/affine.js';
import { circumcircleOf, incircleOf, powerOf, radiusOf } from '../geometry/circles.js';
import { cornerAt } from '../geometry/corners.js';
import { footOf } from '../geometry/intersections.js';
import { directionOf, pairAlong } from '../geometry/lines.js';
import { isDiameter } from '../geometry/relations.js';
import { showAngle, showArms, showSegment } from '../meaning/display.js';
import { amount, sign, type Amount } from '../meaning/numbers.js';
import { ANGLE, AREA, DISTANCE, UNITLESS, type Unit } from '../meaning/units.js';
import type { EvaluationContext } from '../meaning/values.js';
import { toAngle, toArea, toDistance, toPredicate, toUnitless, type Builtin, type Overload } from './builtin.js';
import { atLeast } from './polygons.js';

function length(
  setting: EvaluationContext,
  ends: Pair,
  ...look: [usual?: { stroke?: 'dashed' }, shown?: boolean]
): Amount {
  showSegment(setting, ends, ...look);
  return amount(measure('length', ...ends), DISTANCE);
}

function angleAt(setting: EvaluationContext, ABC: Triple): Amount {
  showAngle(setting, ABC);
  return amount(measure('angle', ...ABC), ANGLE);
}

function turnAt(setting: EvaluationContext, [A, B, C]: Triple): Amount {
  showAngle(setting, [A, B, C]);
  return amount(measure('turn', B, A, B, C), ANGLE);
}

const ofVectors = (give: typeof toArea, name: Measure, unit: Unit): Overload =>
  give({ AB: 'pair', CD: 'pair' }, ({ AB, CD }) => amount(measure(name, ...AB, ...CD), unit));

const coordinate = (axis: 'x' | 'y'): Builtin => ({
  names: [axis],
  says: `The ${axis} coordinate of a point.`,
  method: [],
  overloads: [toDistance({ P: 'point' }, ({ P }) => amount(measure(axis, P), DISTANCE))]
});

const ofArc = toDistance({ a: 'arc' }, ({ a }) => amount(arcLength(a.size), DISTANCE));
const angleOfArc = toAngle({ a: 'arc' }, ({ a }) => amount(a.size, ANGLE));
const aroundCircle = toDistance({ w: 'circle' }, ({ w }, { draft }) =>
  amount(circumference(radiusOf(draft, w)), DISTANCE)
);

export const MEASURE_FUNCTIONS: readonly Builtin[] = [
  {
    names: ['dst', 'len', 'distance', 'length'],
    says: 'The distance between two points or from a point to a line, the length of a segment or an arc, or a number as a distance.',
    method: [],
    anyOrder: true,
    overloads: [
      toDistance({ AB: 'pair' }, ({ AB }, setting) => length(setting, AB)),
      toDistance({ P: 'point', l: 'line' }, ({ P, l }, setting) =>
        length(setting, [P, footOf(setting.draft, P, l)], { stroke: 'dashed' })
      ),
      toDistance({ s: 'segment' }, ({ s }, setting) => length(setting, s, {}, false)),
      ofArc,
      toDistance({ value: 'distance' }, ({ value }) => value),
      toDistance({ value: 'unitless' }, ({ value }) => ({ kind: 'number', value, unit: DISTANCE }))
    ]
  },
  { names: ['arc_length'], says: 'The length of an arc.', overloads: [ofArc] },
  {
    names: ['measure'],
    says: 'The angle of an arc at its centre, from 0° to 360°.',
    method: [],
    overloads: [angleOfArc]
  },
  {
    names: ['angle'],
    says: 'The angle at B, from 0° to 180°; one of the two angles between lines; or the angle of an arc at its centre. B alone will do at a corner of just one polygon.',
    overloads: [
      toAngle({ ABC: 'triple' }, ({ ABC }, setting) => angleAt(setting, ABC)),
      toAngle({ k: 'line', l: 'line' }, ({ k, l }, { draft }) =>
        amount(apply('abs', measure('turn', ...pairAlong(draft, k), ...pairAlong(draft, l))), ANGLE)
      ),
      angleOfArc,
      toAngle({ B: 'point' }, ({ B }, setting) => angleAt(setting, cornerAt(setting.draft, B)))
    ]
  },
  {
    names: ['clockwise_angle'],
    says: 'The clockwise turn from the ray BA to the ray BC, from 0° to 360°.',
    overloads: [
      toAngle({ ABC: 'triple' }, ({ ABC }, setting) => {
        showArms(setting, ABC);
        return amount(measure('sweep', ...ABC), ANGLE);
      })
    ]
  },
  {
    names: ['reflex_angle'],
    says: 'The reflex angle at B: 360° less the angle ABC.',
    overloads: [
      toAngle({ ABC: 'triple' }, ({ ABC }, setting) => {
        showArms(setting, ABC);
        return amount(subtract(degrees(360), measure('angle', ...ABC)), ANGLE);
      })
    ]
  },
  {
    names: ['directed_angle', 'full_angle'],
    says: 'The counter-clockwise turn from the line BA to the line BC, or from k to l, modulo 180°.',
    sparing: true,
    overloads: [
      toAngle({ ABC: 'triple' }, ({ ABC }, setting) => ({ ...turnAt(setting, ABC), directed: true })),
      toAngle({ k: 'line', l: 'line' }, ({ k, l }, { draft }) => {
        const [from, to] = [directionOf(draft, k), directionOf(draft, l)];
        const turn = add(measure('turn', ...from.pair, ...to.pair), degrees(from.turned === to.turned ? 0 : 90));
        return { ...amount(turn, ANGLE), directed: true };
      })
    ]
  },
  {
    names: ['signed_angle'],
    says: 'The counter-clockwise turn from the vector BA to BC, or from AB to CD, from −180° to 180°.',
    overloads: [
      toAngle({ ABC: 'triple' }, ({ ABC }, setting) => turnAt(setting, ABC)),
      ofVectors(toAngle, 'turn', ANGLE)
    ]
  },
  {
    names: ['area'],
    says: 'The area of a polygon, a circle, a sector or a segment of a circle.',
    method: [],
    overloads: [
      toArea({ points: 'points' }, ({ points }) => amount(apply('abs', measure('area', ...atLeast(3, points))), AREA)),
      toArea({ w: 'circle' }, ({ w }, { draft }) => amount(circleArea(radiusOf(draft, w)), AREA)),
      toArea({ r: 'region' }, ({ r }) => amount(r.area, AREA))
    ]
  },
  {
    names: ['signed_area'],
    says: 'The area of a polygon, negative if it runs counter-clockwise.',
    method: [],
    overloads: [
      toArea({ points: 'points' }, ({ points }) => amount(negate(measure('area', ...atLeast(3, points))), AREA))
    ]
  },
  {
    names: ['perimeter'],
    says: 'The length of the boundary of a polygon, a circle, a sector or a segment of a circle.',
    method: [],
    overloads: [
      toDistance({ points: 'points' }, ({ points }) => amount(perimeter(atLeast(3, points)), DISTANCE)),
      aroundCircle,
      toDistance({ r: 'region' }, ({ r }) => amount(r.perimeter, DISTANCE))
    ]
  },
  { names: ['circumference'], says: 'The length of a circle.', method: [], overloads: [aroundCircle] },
  {
    names: ['diameter'],
    says: 'Twice the radius of a circle; or the predicate that AB is a diameter of it.',
    method: [],
    anyOrder: true,
    overloads: [
      toDistance({ w: 'circle' }, ({ w }, { draft }) => amount(multiply(constant(2), radiusOf(draft, w)), DISTANCE)),
      toPredicate({ AB: 'pair', w: 'circle' }, ({ AB, w }, setting) => {
        showSegment(setting, AB);
        return isDiameter(setting.draft, AB, w);
      })
    ]
  },
  {
    names: ['slope', 'gradient'],
    says: 'The rise of a line over its run, with y upwards.',
    method: [],
    sparing: true,
    overloads: [
      toUnitless({ l: 'line' }, ({ l }, { draft }) => {
        const { re: run, im: rise } = complex.vector(...pairAlong(draft, l));
        return amount(divide(rise, run), UNITLESS);
      })
    ]
  },
  {
    names: ['radius'],
    says: 'The radius of a circle.',
    method: [],
    overloads: [toDistance({ w: 'circle' }, ({ w }, { draft }) => amount(radiusOf(draft, w), DISTANCE))]
  },
  {
    names: ['circumradius'],
    says: 'The radius of the circumcircle.',
    method: [],
    overloads: [
      toDistance({ ABC: 'triple' }, ({ ABC }, { draft }) => amount(radiusOf(draft, circumcircleOf(ABC)), DISTANCE))
    ]
  },
  {
    names: ['inradius'],
    says: 'The radius of the incircle.',
    method: [],
    overloads: [
      toDistance({ ABC: 'triple' }, ({ ABC }, { draft }) => amount(radiusOf(draft, incircleOf(draft, ABC)), DISTANCE))
    ]
  },
  {
    names: ['power'],
    says: 'The power of P to a circle: its squared distance from the centre, less the squared radius.',
    anyOrder: true,
    overloads: [toArea({ P: 'point', w: 'circle' }, ({ P, w }, { draft }) => amount(powerOf(draft, P, w), AREA))]
  },
  {
    names: ['ratio', 'signed_ratio'],
    says: 'AB / CD for parallel segments, negative if they point opposite ways.',
    overloads: [ofVectors(toUnitless, 'ratio', UNITLESS)]
  },
  { names: ['dot'], says: 'The dot product of the vectors AB and CD.', overloads: [ofVectors(toArea, 'dot', AREA)] },
  {
    names: ['cross'],
    says: 'The cross product of the vectors AB and CD.',
    overloads: [ofVectors(toArea, 'cross', AREA)]
  },
  {
    names: ['orientation'],
    says: '1 if A, B, C run counter-clockwise, −1 if clockwise, 0 if they are collinear.',
    method: [],
    overloads: [toUnitless({ ABC: 'triple' }, ({ ABC }) => sign(measure('area', ...ABC)))]
  },
  {
    names: ['side_of_circle'],
    says: '1 if P is inside the circle, −1 if outside, 0 if on it. For three points, 1 is the left of the way from A through B to C.',
    overloads: [
      toUnitless({ w: 'circle', P: 'point' }, ({ w, P }, { draft }) => sign(negate(powerOf(draft, P, w)))),
      toUnitless({ ABC: 'triple', P: 'point' }, ({ ABC, P }, { draft }) =>
        sign(negate(multiply(measure('area', ...ABC), powerOf(draft, P, circumcircleOf(ABC)))))
      )
    ]
  },
  coordinate('x'),
  coordinate('y'),
  {
    names: ['to_complex'],
    says: 'A point as a complex distance.',
    method: [],
    overloads: [
      toDistance({ P: 'point' }, ({ P }) => ({
        kind: 'number',
        value: complex.position(P),
        unit: DISTANCE,
        affine: atPoint(P)
      }))
    ]
  },
  {
    names: ['vector', 'vec'],
    says: 'B − A, as a complex distance.',
    method: [],
    overloads: [
      toDistance({ AB: 'pair' }, ({ AB }) => ({
        kind: 'number',
        value: complex.vector(...AB),
        unit: DISTANCE,
        affine: alongPair(AB)
      }))
    ]
  }
];
