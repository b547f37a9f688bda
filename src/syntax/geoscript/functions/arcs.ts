import { add, constant, multiply } from '../../../model/expression.js';
import type { Pair, Triple } from '../../../model/fact.js';
import { arcLength, circularSegmentArea, endsOfArc, length, radiusOfArc, sectorArea } from '../../../model/measures.js';
import type { Arc } from '../../../model/measures.js';
import { arcOn, circleOfPoints, refuseStrayPoints, type ArcValue } from '../geometry/arcs.js';
import { circleThrough, type CircleValue } from '../geometry/circles.js';
import { showArc } from '../meaning/display.js';
import type { EvaluationContext, Region } from '../meaning/values.js';
import { overload, type Builtin, type Overload } from './builtin.js';

type Way = Arc['measure'];

function shown(setting: EvaluationContext, circle: CircleValue, way: Way, points: readonly string[]): ArcValue {
  const value = arcOn(setting.draft, circle, way, points);
  showArc(setting, 'arc', value.size);
  return value;
}

function onGiven(setting: EvaluationContext, w: CircleValue, way: Way, points: readonly string[]): ArcValue {
  refuseStrayPoints(setting.draft, w, points);
  return shown(setting, w, way, points);
}

const onFound = (setting: EvaluationContext, way: Way, points: Pair | Triple): ArcValue =>
  shown(setting, circleOfPoints(setting.draft, points), way, points);

const betweenEnds = (way: Way): Overload[] => [
  overload({ AB: 'pair' }, 'arc', ({ AB }, setting) => onFound(setting, way, AB)),
  overload({ w: 'circle', AB: 'pair' }, 'arc', ({ w, AB }, setting) => onGiven(setting, w, way, AB))
];

const aboutCentre = (way: Way): Overload =>
  overload({ O: 'point', AB: 'pair' }, 'arc', ({ O, AB }, setting) => shown(setting, circleThrough(O, AB[0]), way, AB));

const byThirdPoint = (way: Way): Overload[] => [
  overload({ AB: 'pair', P: 'point' }, 'arc', ({ AB: [A, B], P }, setting) => onFound(setting, way, [A, P, B])),
  overload({ w: 'circle', AB: 'pair', P: 'point' }, 'arc', ({ w, AB: [A, B], P }, setting) =>
    onGiven(setting, w, way, [A, P, B])
  ),
  overload({ O: 'point', AB: 'pair', P: 'point' }, 'arc', ({ O, AB: [A, B], P }, setting) =>
    shown(setting, circleThrough(O, A), way, [A, P, B])
  )
];

function sector(setting: EvaluationContext, size: Arc): Region {
  showArc(setting, 'sector', size);
  const radii = multiply(constant(2), radiusOfArc(size));
  return { kind: 'region', area: sectorArea(size), perimeter: add(radii, arcLength(size)) };
}

export const circularSegment = overload({ a: 'arc' }, 'region', ({ a: { size } }, setting) => {
  showArc(setting, 'circularSegment', size);
  const chord = length(...endsOfArc(size));
  return { kind: 'region', area: circularSegmentArea(size), perimeter: add(chord, arcLength(size)) };
});

const WHICH_CIRCLE = 'It is on the circle w, the circle about O, or the only circle of the figure through its ends.';

export const ARC_FUNCTIONS: readonly Builtin[] = [
  {
    names: ['arc'],
    says: `The arc from A through P to B, or the minor arc AB. ${WHICH_CIRCLE} As a number, an arc is its angle at the centre.`,
    overloads: [
      overload({ APB: 'triple' }, 'arc', ({ APB }, setting) => onFound(setting, 'arcThrough', APB)),
      overload({ w: 'circle', APB: 'triple' }, 'arc', ({ w, APB }, setting) => onGiven(setting, w, 'arcThrough', APB)),
      ...betweenEnds('minorArc'),
      aboutCentre('minorArc')
    ]
  },
  {
    names: ['minor_arc'],
    says: `The shorter arc AB. ${WHICH_CIRCLE}`,
    overloads: [...betweenEnds('minorArc'), aboutCentre('minorArc')]
  },
  {
    names: ['major_arc'],
    says: `The longer arc AB. ${WHICH_CIRCLE}`,
    overloads: [...betweenEnds('majorArc'), aboutCentre('majorArc')]
  },
  {
    names: ['ccw_arc', 'counterclockwise_arc', 'anticlockwise_arc'],
    says: `The arc that runs counter-clockwise from A to B. ${WHICH_CIRCLE}`,
    overloads: [...betweenEnds('arc'), aboutCentre('arc')]
  },
  {
    names: ['arc_containing'],
    says: 'The arc AB of the circle through A, B and P that has P. Also written: arc(AB) containing P.',
    overloads: byThirdPoint('arcThrough')
  },
  {
    names: ['arc_not_containing'],
    says: 'The arc AB of the circle through A, B and P that does not have P. Also written: arc(AB) not containing P.',
    overloads: byThirdPoint('arcAvoiding')
  },
  {
    names: ['sector'],
    says: 'The sector on an arc, or the one in the angle AOB with the radius OA.',
    overloads: [
      overload({ a: 'arc' }, 'region', ({ a }, setting) => sector(setting, a.size)),
      overload({ AOB: 'triple' }, 'region', ({ AOB: [A, O, B] }, setting) =>
        sector(setting, arcOn(setting.draft, circleThrough(O, A), 'minorArc', [A, B]).size)
      )
    ]
  },
  { names: ['circular_segment'], says: 'The region between an arc and its chord.', overloads: [circularSegment] }
];
