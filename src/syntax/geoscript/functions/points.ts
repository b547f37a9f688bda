import { real } from '../../../model/complex.js';
import { add, constant, divide, subtract } from '../../../model/expression.js';
import { halvesArc, midpointOfArc } from '../geometry/arcs.js';
import { asserting } from '../geometry/assertion.js';
import { midpoint, type Triple } from '../../../model/fact.js';
import { isConstruction } from '../../../model/sketch.js';
import { centreOf, radiusOf, spokeOf, type CircleValue } from '../geometry/circles.js';
import type { SketchDraft } from '../geometry/draft.js';
import { knownPoints, type CurveValue } from '../geometry/incidence.js';
import {
  anyMeeting,
  footOf,
  linesMeet,
  otherMeeting,
  radicalAxisOf,
  soleMeeting,
  touchPoint
} from '../geometry/intersections.js';
import { lineThrough } from '../geometry/lines.js';
import { centroidOf, displaced, excentreOf, midpointOf, triangleCentre } from '../geometry/points.js';
import { samePoint } from '../geometry/relations.js';
import { pointAtCoordinates } from '../geometry/transforms.js';
import { showPoint, showReach, trace } from '../meaning/display.js';
import { amount, OPERATIONS, realOf } from '../meaning/numbers.js';
import { collectionOf, type EvaluationContext, type Value } from '../meaning/values.js';
import { fail } from '../mistake.js';
import { overload, shownPoint, toNumber, toPoint, toPredicate, type Builtin } from './builtin.js';

function centre(names: string[], says: string, find: (draft: SketchDraft, triangle: Triple) => string): Builtin {
  return {
    names,
    says: `${says} With a point before the triangle, the predicate that it is that point.`,
    method: [],
    overloads: [
      toPoint({ ABC: 'triple' }, ({ ABC }, { draft }) => find(draft, ABC)),
      toPredicate({ P: 'point', ABC: 'triple' }, ({ P, ABC }, { draft }) => samePoint(draft, P, find(draft, ABC)))
    ]
  };
}

function reaching(setting: EvaluationContext, X: string, curves: readonly CurveValue[]): string {
  for (const curve of curves) if (curve.kind === 'line') showReach(setting, curve, X);
  return X;
}

/** A perpendicular bisector meets its line at the midpoint, but only if the ends differ: so a second name is a second point. */
function meeting({ draft, name }: EvaluationContext, first: CurveValue, second: CurveValue): string {
  const sole = soleMeeting(draft, first, second);
  const [definition] = sole && name && draft.point(sole).name ? draft.definitionOf(sole) : [];
  const isNamedMidpoint = definition && isConstruction(definition) && definition.construction === 'midpoint';
  return sole && !isNamedMidpoint ? sole : anyMeeting(draft, first, second);
}

function knownMeeting(draft: SketchDraft, first: CurveValue, second: CurveValue): string {
  const known = knownPoints(draft, first, second);
  if (known.length === 1) return known[0];
  const message = `These curves share ${known.length ? 'two points already' : 'no point by construction'}, so it is not clear which is the other.`;
  fail('which-point', message, 'Name the point to avoid, as in other_intersection(l, w, A).');
}

export function shownPoints(setting: EvaluationContext, points: readonly string[]): Value {
  for (const P of points) showPoint({ ...setting, name: undefined }, P);
  return collectionOf(points);
}

function similitudeCentre(draft: SketchDraft, v: CircleValue, w: CircleValue, combine: typeof add): string {
  const [O, P, r] = [centreOf(draft, v), centreOf(draft, w), radiusOf(draft, v)];
  return displaced(draft, O, [O, P], real(divide(r, combine(r, radiusOf(draft, w)))));
}

const commonTangents = (kind: 'outer' | 'inner'): Builtin => ({
  names: [`${kind}_tangent_points`],
  says: `Where the ${kind} common tangents touch: one of them v and w, and then the other.`,
  overloads: [
    overload({ v: 'circle', w: 'circle' }, 'points', ({ v, w }, setting) => {
      const { draft, visible } = setting;
      const spokes = [...spokeOf(draft, v, centreOf(draft, w)), ...spokeOf(draft, w, centreOf(draft, v))];
      const contacts = draft.together(`${kind}Tangents`, spokes);
      if (visible) for (const i of [0, 2]) draft.draw({ shape: 'segment', points: contacts.slice(i, i + 2) });
      return shownPoints(setting, contacts);
    })
  ]
});

const ofArc = toPoint({ a: 'arc' }, ({ a }, { draft }) => midpointOfArc(draft, a));

export const POINT_FUNCTIONS: readonly Builtin[] = [
  {
    names: ['Point'],
    says: 'A free point, or the one with these coordinates.',
    overloads: [
      toPoint({}, (_, { draft }) => draft.free('P')),
      toPoint({ x: 'distance', y: 'distance' }, ({ x, y }, { draft }) =>
        pointAtCoordinates(draft, { re: realOf(x.value), im: realOf(y.value) })
      )
    ]
  },
  {
    names: ['mid'],
    says: 'The centre of mass of points, the midpoint of an arc, or the mean of numbers.',
    method: [],
    overloads: [
      toPoint({ points: 'points' }, ({ points }, { draft }) => centroidOf(draft, points)),
      ofArc,
      toNumber({ values: 'number...' }, ({ values }) => {
        const total = values.reduce(OPERATIONS['+']);
        return { ...OPERATIONS['/'](total, amount(constant(values.length))), unit: total.unit };
      })
    ]
  },
  {
    names: ['midpoint'],
    says: 'The midpoint of an arc, or of a segment, which is drawn with it; or the predicate that M is that midpoint.',
    method: [],
    overloads: [
      toPoint({ AB: 'pair' }, ({ AB }, setting) => trace(setting, midpointOf(setting.draft, AB))),
      toPredicate({ M: 'point', AB: 'pair' }, ({ M, AB }) => asserting(midpoint(M, ...AB))),
      ofArc,
      toPredicate({ M: 'point', a: 'arc' }, ({ M, a }, { draft }) => halvesArc(draft, M, a))
    ]
  },
  {
    names: ['foot', 'projection'],
    says: 'The foot of the perpendicular from P to a line.',
    anyOrder: true,
    sparing: true,
    overloads: [
      toPoint({ P: 'point', l: 'line' }, ({ P, l }, setting) => {
        const H = footOf(setting.draft, P, l);
        return l.form === 'through' ? trace(setting, H) : reaching(setting, H, [lineThrough([P, H])]);
      })
    ]
  },
  {
    names: ['intersection'],
    says: 'A common point of two lines or circles. If one of two is there by construction, it is the other; if neither is, it may be either.',
    overloads: [
      overload({ k: 'curve', l: 'curve' }, 'point', ({ k, l }, setting) =>
        shownPoint(meeting(setting, k, l), setting, false)
      )
    ]
  },
  {
    names: ['other_intersection', 'second_intersection'],
    says: 'The common point that is not P. P may be left out if it is on both curves by construction.',
    sparing: true,
    overloads: [
      toPoint({ k: 'curve', l: 'curve' }, ({ k, l }, setting) =>
        reaching(setting, otherMeeting(setting.draft, k, l, knownMeeting(setting.draft, k, l)), [k, l])
      ),
      toPoint({ k: 'curve', l: 'curve', P: 'point' }, ({ k, l, P }, setting) =>
        reaching(setting, otherMeeting(setting.draft, k, l, P), [k, l])
      )
    ]
  },
  {
    names: ['intersections'],
    says: 'Both common points of a circle and a line or circle.',
    sparing: true,
    overloads: [
      overload({ k: 'curve', l: 'curve' }, 'pair', ({ k, l }, setting) => {
        const [known, second] = knownPoints(setting.draft, k, l);
        const first = known ?? anyMeeting(setting.draft, k, l);
        const both = [first, second ?? otherMeeting(setting.draft, k, l, first)];
        return shownPoints(
          setting,
          both.map(X => reaching(setting, X, [k, l]))
        );
      })
    ]
  },
  {
    names: ['touch_point', 'contact'],
    says: 'Where a circle touches a line or another circle, given that it does.',
    anyOrder: true,
    sparing: true,
    overloads: [
      toPoint({ w: 'circle', l: 'line' }, ({ w, l }, setting) =>
        reaching(setting, footOf(setting.draft, centreOf(setting.draft, w), l), [l])
      ),
      toPoint({ v: 'circle', w: 'circle' }, ({ v, w }, { draft }) =>
        linesMeet(draft, radicalAxisOf(draft, v, w), lineThrough([centreOf(draft, v), centreOf(draft, w)]))
      )
    ]
  },
  {
    names: ['touch_points', 'tangent_points'],
    says: 'Where the two tangents from P touch the circle.',
    anyOrder: true,
    overloads: [
      overload({ P: 'point', w: 'circle' }, 'pair', ({ P, w }, setting) => {
        const first = touchPoint(setting.draft, P, w);
        const both = [first, touchPoint(setting.draft, P, w, first)];
        return shownPoints(
          setting,
          both.map(T => reaching(setting, T, [lineThrough([P, T])]))
        );
      })
    ]
  },
  commonTangents('outer'),
  commonTangents('inner'),
  {
    names: ['trisector_feet'],
    says: 'Where the trisectors of the angle ABC meet AC, the one nearer to A first.',
    overloads: [
      overload({ ABC: 'triple' }, 'pair', ({ ABC }, setting) =>
        shownPoints(setting, setting.draft.together('angleTrisectors', ABC))
      )
    ]
  },
  {
    names: ['harmonic_conjugate'],
    says: 'The point that divides AB in the same ratio as P, outside if P does inside.',
    overloads: [
      toPoint({ P: 'point', AB: 'pair' }, ({ P, AB }, { draft }) =>
        draft.constructed('X', 'harmonicConjugate', [P, ...AB])
      )
    ]
  },
  {
    names: ['center', 'centre'],
    says: 'The centre of a circle.',
    method: [],
    overloads: [toPoint({ w: 'circle' }, ({ w }, { draft }) => centreOf(draft, w))]
  },
  centre(['circumcenter', 'circumcentre'], 'The centre of the circumcircle.', (draft, ABC) =>
    triangleCentre(draft, 'circumcentre', ABC)
  ),
  centre(['orthocenter', 'orthocentre'], 'Where the altitudes meet.', (draft, ABC) =>
    triangleCentre(draft, 'orthocentre', ABC)
  ),
  centre(['incenter', 'incentre'], 'The centre of the incircle.', (draft, ABC) =>
    triangleCentre(draft, 'incentre', ABC)
  ),
  centre(['excenter', 'excentre'], 'The centre of the excircle opposite the middle point.', excentreOf),
  centre(['centroid'], 'Where the medians meet.', centroidOf),
  {
    names: ['exsimilicenter', 'exsimilicentre'],
    says: 'The centre of the positive homothety between two circles, where their outer common tangents meet.',
    overloads: [toPoint({ v: 'circle', w: 'circle' }, ({ v, w }, { draft }) => similitudeCentre(draft, v, w, subtract))]
  },
  {
    names: ['insimilicenter', 'insimilicentre'],
    says: 'The centre of the negative homothety between two circles, where their inner common tangents meet.',
    overloads: [toPoint({ v: 'circle', w: 'circle' }, ({ v, w }, { draft }) => similitudeCentre(draft, v, w, add))]
  }
];
