import * as complex from '../../../model/complex.js';
import { real, type Complex } from '../../../model/complex.js';
import { constant, ONE, ZERO, type Expression } from '../../../model/expression.js';
import { alongPair, arrowsOf } from '../geometry/affine.js';
import { circleAbout } from '../geometry/circles.js';
import { samePoint } from '../geometry/relations.js';
import { imageOfCurve, imageOfPoint, modulus, type Transformation, type Transform } from '../geometry/transforms.js';
import { showPolygon, showSegment } from '../meaning/display.js';
import { realOf } from '../meaning/numbers.js';
import { Properties } from '../meaning/properties.js';
import { checkLimit, fail } from '../mistake.js';
import { overload, shownCurve, toPoint, toPredicate, toTransform, type Builtin } from './builtin.js';
import { shownPoints } from './points.js';

const by = (motion: Transformation): Transform => ({ kind: 'transform', motions: [motion] });

const spiral = (centre: string, angle: Expression, scale: Complex): Transform =>
  by({ is: 'spiral', centre, factor: complex.product(scale, complex.rotation(angle)), scale: modulus(scale) });

const halfTurn = (centre: string): Transform => spiral(centre, ZERO, real(constant(-1)));

export const TRANSFORM_FUNCTIONS: readonly Builtin[] = [
  {
    names: ['translate', 'translation'],
    says: 'The translation from A to B, or by a complex distance such as vector(AB). A bare AB is only a length.',
    overloads: [
      toTransform({ A: 'point', B: 'point' }, ({ A, B }) =>
        by({ is: 'translation', by: complex.vector(A, B), arrows: alongPair([A, B]).arrows })
      ),
      toTransform({ v: 'distance' }, ({ v }) => by({ is: 'translation', by: v.value, arrows: arrowsOf(v.affine) }))
    ]
  },
  {
    names: ['rotate', 'rotation', 'spiral'],
    says: 'The counter-clockwise rotation about O, with a homothety at O if a scale is given.',
    anyOrder: true,
    overloads: [
      toTransform({ O: 'point', angle: 'angle' }, ({ O, angle }) => spiral(O, angle, real(ONE))),
      toTransform({ O: 'point', angle: 'angle', scale: 'unitless' }, ({ O, angle, scale }) => spiral(O, angle, scale))
    ]
  },
  {
    names: ['homothety', 'scale'],
    says: 'The homothety with centre O.',
    anyOrder: true,
    overloads: [toTransform({ O: 'point', scale: 'unitless' }, ({ O, scale }) => spiral(O, ZERO, scale))]
  },
  {
    names: ['reflect', 'reflection'],
    says: 'The reflection in a line or a point; or, with P before the line or the point, the image of P.',
    overloads: [
      toTransform({ l: 'line' }, ({ l }) => by({ is: 'reflection', mirror: l })),
      toTransform({ O: 'point' }, ({ O }) => halfTurn(O)),
      toPoint({ P: 'point', l: 'line' }, ({ P, l }, { draft }) =>
        imageOfPoint(draft, P, by({ is: 'reflection', mirror: l }))
      )
    ]
  },
  {
    names: ['inversion', 'invert'],
    says: 'The inversion in a circle. A curve is taken to pass through the centre only if it does so by construction.',
    overloads: [
      toTransform({ w: 'circle' }, ({ w }) => by({ is: 'inversion', circle: w })),
      toTransform({ O: 'point', radius: 'distance' }, ({ O, radius }) =>
        by({ is: 'inversion', circle: circleAbout(O, realOf(radius.value)) })
      )
    ]
  },
  {
    names: ['inverse'],
    says: 'The inverse of P in a circle; or the predicate that P and Q are inverse.',
    overloads: [
      toPoint({ P: 'point', w: 'circle' }, ({ P, w }, { draft }) =>
        imageOfPoint(draft, P, by({ is: 'inversion', circle: w }))
      ),
      toPredicate({ P: 'point', Q: 'point', w: 'circle' }, ({ P, Q, w }, { draft }) =>
        samePoint(draft, Q, imageOfPoint(draft, P, by({ is: 'inversion', circle: w })))
      )
    ]
  },
  {
    names: ['compose'],
    says: 'The transform that does t first and then s.',
    method: [],
    overloads: [
      toTransform({ s: 'transform', t: 'transform' }, ({ s, t }) => {
        checkLimit('nesting', s.motions.length + t.motions.length, 'transforms in one composition');
        return { kind: 'transform', motions: [...t.motions, ...s.motions] };
      })
    ]
  },
  {
    names: ['transform'],
    says: 'The image of a point, a line, a circle, a segment or a polygon.',
    method: ['t'],
    overloads: [
      toPoint({ t: 'transform', P: 'point' }, ({ t, P }, { draft }) => imageOfPoint(draft, P, t)),
      overload({ t: 'transform', k: 'curve' }, 'curve', ({ t, k }, setting) =>
        shownCurve(imageOfCurve(setting.draft, k, t), setting)
      ),
      overload({ t: 'transform', s: 'segment' }, 'segment', ({ t, s }, setting) => {
        if (t.motions.some(motion => motion.is === 'inversion')) {
          fail('no-image', 'An inversion bends a segment.', 'Invert its line or its ends.');
        }
        const ends = [imageOfPoint(setting.draft, s[0], t), imageOfPoint(setting.draft, s[1], t)] as const;
        showSegment(setting, ends);
        return { kind: 'segment', ends };
      }),
      overload({ t: 'transform', points: 'points' }, 'points', ({ t, points }, setting) => {
        const images = points.map(P => imageOfPoint(setting.draft, P, t));
        showPolygon(setting, images);
        return shownPoints({ ...setting, properties: new Properties() }, images);
      })
    ]
  }
];
