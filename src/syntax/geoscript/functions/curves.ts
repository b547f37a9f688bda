import type { Drawn } from '../../../model/drawing.js';
import type { Triple } from '../../../model/fact.js';
import {
  circleAbout,
  circleThrough,
  circleTouching,
  circumcircleOf,
  centreOf,
  freeCircle,
  incircleOf,
  inverseOf
} from '../geometry/circles.js';
import { bisectsAngle, cornerAt, pointsOfAngle } from '../geometry/corners.js';
import { isKnownOn, onCurve } from '../geometry/incidence.js';
import { radicalAxisOf, tangentAt, touchPoint } from '../geometry/intersections.js';
import { across, bisectorOf, directionOf, lineAlong, lineThrough, type LineValue } from '../geometry/lines.js';
import { excentreOf, midpointOf } from '../geometry/points.js';
import { circlesTouch, lineTouches, sameWay } from '../geometry/relations.js';
import { showArms, showLine, showPoint, showSegment } from '../meaning/display.js';
import { realOf } from '../meaning/numbers.js';
import { Properties } from '../meaning/properties.js';
import type { EvaluationContext } from '../meaning/values.js';
import { circularSegment } from './arcs.js';
import { overload, toCircle, toLine, toPredicate, type Builtin, type Overload } from './builtin.js';

const joining = (usual: Drawn['shape']): Overload =>
  overload({ AB: 'pair' }, 'line', ({ AB }, setting) => {
    showLine(setting, lineThrough(AB), setting.properties.lineType('type') ?? usual);
    return lineThrough(AB);
  });

function shownBisector(setting: EvaluationContext, angle: Triple, external: boolean): LineValue {
  const line = bisectorOf(setting.draft, angle, external);
  showLine(setting, line, setting.properties.lineType('line_type') ?? (external ? 'line' : 'ray'));
  showArms(setting, angle);
  return line;
}

const perpendicularBisector = toLine({ AB: 'pair' }, ({ AB }, { draft, visible }) => {
  if (visible) {
    draft.draw({ shape: 'line', points: AB });
    showPoint({ draft, visible, properties: new Properties() }, midpointOf(draft, AB));
  }
  return { kind: 'line', form: 'mediator', pair: AB };
});

export const LINE_FUNCTIONS: readonly Builtin[] = [
  { names: ['Line'], says: 'The line through two points.', overloads: [joining('line')] },
  { names: ['Ray'], says: 'The line through two points, drawn as a ray from the first.', overloads: [joining('ray')] },
  {
    names: ['Segment'],
    says: 'The segment between two points; or the segment of a circle on an arc.',
    overloads: [
      overload({ AB: 'pair' }, 'segment', ({ AB }, setting) => {
        showSegment(setting, AB);
        return { kind: 'segment', ends: AB };
      }),
      circularSegment
    ]
  },
  {
    names: ['segments'],
    says: 'Draws several segments.',
    overloads: [
      overload({ pairs: 'pair...' }, 'drawing', ({ pairs }, setting) => {
        for (const ends of pairs) showSegment(setting, ends);
        return { kind: 'region' };
      })
    ]
  },
  {
    names: ['parallel_through', 'parallel'],
    says: 'The parallel to a line through P; or the predicate that two lines are parallel.',
    anyOrder: true,
    overloads: [
      toLine({ P: 'point', l: 'line' }, ({ P, l }, { draft }) => lineAlong(P, directionOf(draft, l))),
      toPredicate({ k: 'line', l: 'line' }, ({ k, l }, { draft }) =>
        sameWay(directionOf(draft, k), directionOf(draft, l))
      )
    ]
  },
  {
    names: ['perpendicular_through', 'perpendicular'],
    says: 'The perpendicular to a line through P; or the predicate that two lines are perpendicular.',
    anyOrder: true,
    overloads: [
      toLine({ P: 'point', l: 'line' }, ({ P, l }, { draft }) => lineAlong(P, across(directionOf(draft, l)))),
      toPredicate({ k: 'line', l: 'line' }, ({ k, l }, { draft }) =>
        sameWay(directionOf(draft, k), across(directionOf(draft, l)))
      )
    ]
  },
  {
    names: ['altitude'],
    says: 'The perpendicular from A to the line BC. The point where they meet is foot(A, BC).',
    overloads: [
      toLine({ A: 'point', BC: 'pair' }, ({ A, BC }, { draft }) =>
        lineAlong(A, across(directionOf(draft, lineThrough(BC))))
      )
    ]
  },
  {
    names: ['median'],
    says: 'The line from A to the midpoint of BC.',
    overloads: [toLine({ A: 'point', BC: 'pair' }, ({ A, BC }, { draft }) => lineThrough([A, midpointOf(draft, BC)]))]
  },
  {
    names: ['bisector'],
    says: 'The perpendicular bisector of AB, or the internal bisector of an angle, which may be named by its vertex as in angle(B).',
    overloads: [
      perpendicularBisector,
      overload({ ABC: 'triple' }, 'line', ({ ABC }, setting) => shownBisector(setting, ABC, false)),
      overload({ B: 'point' }, 'line', ({ B }, setting) => shownBisector(setting, cornerAt(setting.draft, B), false)),
      overload({ v: 'angle' }, 'line', ({ v }, setting) => shownBisector(setting, pointsOfAngle(v), false))
    ]
  },
  {
    names: ['bisects'],
    says: 'The line PQ, from the vertex, bisects the angle; or a line passes through the midpoint of AB.',
    overloads: [
      toPredicate({ PQ: 'pair', v: 'angle' }, ({ PQ, v }, setting) => {
        showSegment(setting, PQ);
        return bisectsAngle(setting.draft, PQ, pointsOfAngle(v));
      }),
      toPredicate({ l: 'line', AB: 'pair' }, ({ l, AB }, { draft }) => onCurve(draft, midpointOf(draft, AB), l))
    ]
  },
  { names: ['perpendicular_bisector'], says: 'The perpendicular bisector of AB.', overloads: [perpendicularBisector] },
  {
    names: ['external_bisector'],
    says: 'The external bisector of the angle ABC.',
    overloads: [overload({ ABC: 'triple' }, 'line', ({ ABC }, setting) => shownBisector(setting, ABC, true))]
  },
  {
    names: ['trisector'],
    says: 'The trisector of the angle ABC that is nearer to the arm BA.',
    overloads: [
      overload({ ABC: 'triple' }, 'line', ({ ABC: [A, B, C] }, setting) => {
        const feet = setting.draft.together('angleTrisectors', A < C ? [A, B, C] : [C, B, A]);
        const line = lineThrough([B, feet[A < C ? 0 : 1]]);
        showLine(setting, line, setting.properties.lineType('line_type') ?? 'segment');
        return line;
      })
    ]
  },
  {
    names: ['tangent', 'touches'],
    says: 'The tangent at P, if P is on the circle by construction, or else either tangent from P; or the predicate that a circle touches a line or a circle.',
    anyOrder: true,
    overloads: [
      toLine({ P: 'point', w: 'circle' }, ({ P, w }, { draft }) =>
        tangentAt(draft, isKnownOn(draft, P, w) ? P : touchPoint(draft, P, w), w)
      ),
      toPredicate({ l: 'line', w: 'circle' }, ({ l, w }, { draft }) => lineTouches(draft, l, w)),
      toPredicate({ v: 'circle', w: 'circle' }, ({ v, w }, { draft }) => circlesTouch(draft, v, w))
    ]
  },
  {
    names: ['tangent_at'],
    says: 'The line through P at right angles to its radius: the tangent, for a point that you know to be on the circle.',
    anyOrder: true,
    overloads: [toLine({ P: 'point', w: 'circle' }, ({ P, w }, { draft }) => tangentAt(draft, P, w))]
  },
  {
    names: ['polar'],
    says: 'The polar of P: the perpendicular to its radius through its inverse.',
    anyOrder: true,
    overloads: [
      toLine({ P: 'point', w: 'circle' }, ({ P, w }, { draft }) =>
        lineAlong(inverseOf(draft, P, w), { pair: [centreOf(draft, w), P], turned: true })
      )
    ]
  },
  {
    names: ['radical_axis'],
    says: 'The line of the points with equal powers to two circles, whether or not they meet.',
    overloads: [toLine({ v: 'circle', w: 'circle' }, ({ v, w }, { draft }) => radicalAxisOf(draft, v, w))]
  }
];

export const CIRCLE_FUNCTIONS: readonly Builtin[] = [
  {
    names: ['Circle'],
    says: 'A free circle; one about O of any size, with a radius or through a point; or the one through three points.',
    anyOrder: true,
    overloads: [
      toCircle({}, (_, { draft }) => freeCircle(draft)),
      toCircle({ O: 'point' }, ({ O }, { draft }) => freeCircle(draft, O)),
      toCircle({ O: 'point', radius: 'distance' }, ({ O, radius }) => circleAbout(O, realOf(radius.value))),
      toCircle({ O: 'point', through: 'point' }, ({ O, through }) => circleThrough(O, through)),
      toCircle({ ABC: 'triple' }, ({ ABC }) => circumcircleOf(ABC))
    ]
  },
  {
    names: ['circumcircle'],
    says: 'The circle through three points.',
    method: [],
    overloads: [toCircle({ ABC: 'triple' }, ({ ABC }) => circumcircleOf(ABC))]
  },
  {
    names: ['incircle'],
    says: 'The circle inside a triangle that touches its sides.',
    method: [],
    overloads: [toCircle({ ABC: 'triple' }, ({ ABC }, { draft }) => incircleOf(draft, ABC))]
  },
  {
    names: ['excircle'],
    says: 'The excircle opposite the middle point.',
    method: [],
    overloads: [toCircle({ ABC: 'triple' }, ({ ABC }, { draft }) => circleTouching(draft, excentreOf(draft, ABC), ABC))]
  },
  {
    names: ['nine_point_circle'],
    says: 'The circle through the midpoints of the sides.',
    method: [],
    overloads: [
      toCircle({ ABC: 'triple' }, ({ ABC: [A, B, C] }, { draft }) =>
        circumcircleOf([midpointOf(draft, [B, C]), midpointOf(draft, [C, A]), midpointOf(draft, [A, B])])
      )
    ]
  },
  {
    names: ['diameter_circle'],
    says: 'The circle with diameter AB.',
    overloads: [toCircle({ AB: 'pair' }, ({ AB }, { draft }) => circleThrough(midpointOf(draft, AB), AB[0]))]
  }
];
