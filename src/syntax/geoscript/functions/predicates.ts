import { add, degrees, measure, product, ZERO, type Expression } from '../../../model/expression.js';
import * as fact from '../../../model/fact.js';
import { allDistinct, angle, collinear, equation, less, type Fact, type Triple } from '../../../model/fact.js';
import { cornersOf } from '../../../model/named-shapes.js';
import { areApart } from '../../../model/polygon-orders.js';
import { asserting, type Assertion } from '../geometry/assertion.js';
import { powerOf } from '../geometry/circles.js';
import { cornerOf } from '../geometry/corners.js';
import type { SketchDraft } from '../geometry/draft.js';
import { inOrderAlong, onSegment } from '../geometry/incidence.js';
import { pairAlong, pairOn } from '../geometry/lines.js';
import { concurrence } from '../geometry/relations.js';
import { alikePolygons, isKnownConvex } from '../geometry/shapes.js';
import { showPoint, showReach } from '../meaning/display.js';
import { checkLimit } from '../mistake.js';
import { toPredicate, type Builtin } from './builtin.js';
import { allAcute, atLeast, exactly } from './polygons.js';

const ofTriangles = (names: string[], says: string, relation: (s: Triple, t: Triple) => Fact): Builtin => ({
  names,
  says,
  overloads: [toPredicate({ ABC: 'triple', PQR: 'triple' }, ({ ABC, PQR }) => asserting(relation(ABC, PQR)))]
});

const alike = (how: 'similar' | 'congruent'): Builtin => ({
  names: [how],
  says: `Two triangles, or two convex polygons, are ${how}, vertex for vertex, either way round.`,
  overloads: [
    toPredicate({ ABC: 'triple', PQR: 'triple' }, ({ ABC, PQR }) => asserting(fact[how](ABC, PQR))),
    toPredicate({ first: 'points', second: 'points' }, ({ first, second }) =>
      asserting(...alikePolygons(atLeast(3, first), exactly(first.length, second), how))
    )
  ]
});

/** A triangle has an orientation; a larger polygon has one if it does not cross itself. */
const runsCounterclockwise = (points: readonly string[]): Fact =>
  points.length > 3 ? fact.simplePolygon(points) : fact.counterclockwise(points[0], points[1], points[2]);

function insidePolygon(draft: SketchDraft, P: string, vertices: readonly string[]): Assertion {
  const general = fact.insidePolygon(P, vertices);
  if (!isKnownConvex(draft, vertices)) return asserting(general);
  const sides = cornersOf(vertices).map(([A, B, C]) => fact.sameSide(P, C, [A, B]));
  return { ...asserting(...sides), denial: [fact.not(general)] };
}

const ofSides = (name: string, where: string, relation: typeof fact.sameSide): Builtin => ({
  names: [name],
  says: `P and Q are on ${where} of a line.`,
  overloads: [
    toPredicate({ P: 'point', Q: 'point', l: 'line' }, ({ P, Q, l }, { draft }) =>
      asserting(relation(P, Q, pairOn(draft, l)))
    )
  ]
});

const FOUR_SEGMENTS = { a: 'pair', b: 'pair', c: 'pair', d: 'pair' } as const;

export const PREDICATES: readonly Builtin[] = [
  {
    names: ['collinear'],
    says: 'Three or more points are on one line.',
    overloads: [toPredicate({ points: 'points' }, ({ points }) => asserting(collinear(...atLeast(3, points))))]
  },
  {
    names: ['concyclic', 'cyclic'],
    says: 'Four or more points are on one circle, in any order.',
    overloads: [toPredicate({ points: 'points' }, ({ points }) => asserting(fact.concyclic(...atLeast(4, points))))]
  },
  {
    names: ['concurrent'],
    says: 'Three or more lines or circles pass through one point.',
    overloads: [
      toPredicate({ curves: 'curve...' }, ({ curves }, setting) => {
        const { point, assertion } = concurrence(setting.draft, atLeast(3, curves, 'lines or circles'));
        showPoint(setting, point);
        for (const curve of curves) if (curve.kind === 'line') showReach(setting, curve, point);
        return assertion;
      })
    ]
  },
  alike('similar'),
  ofTriangles(['directly_similar'], 'The triangles are similar and run the same way round.', fact.directlySimilar),
  ofTriangles(['oppositely_similar'], 'The triangles are similar and run opposite ways round.', fact.oppositelySimilar),
  alike('congruent'),
  {
    names: ['equal_lengths', 'eq_distance'],
    says: 'AB = CD.',
    overloads: [toPredicate({ AB: 'pair', CD: 'pair' }, ({ AB, CD }) => asserting(fact.equalLengths(AB, CD)))]
  },
  {
    names: ['equidistant', 'perp_bisect'],
    says: 'O is as far from A as from B.',
    overloads: [
      toPredicate({ O: 'point', AB: 'pair' }, ({ O, AB: [A, B] }) => asserting(fact.equalLengths([O, A], [O, B])))
    ]
  },
  {
    names: ['equal_angles', 'eq_angle'],
    says: 'Two directed angles are equal, modulo 180°: at B and at Q, or from k to l and from m to n.',
    overloads: [
      toPredicate({ ABC: 'triple', PQR: 'triple' }, ({ ABC, PQR }) =>
        asserting(fact.equalAngles(angle(...ABC), angle(...PQR)))
      ),
      toPredicate({ k: 'line', l: 'line', m: 'line', n: 'line' }, ({ k, l, m, n }, { draft }) => {
        const [a, b, c, d] = [k, l, m, n].map(line => pairAlong(draft, line));
        return asserting(fact.equalAngles([...a, ...b], [...c, ...d]));
      })
    ]
  },
  {
    names: ['equal_ratios', 'eq_ratio'],
    says: 'a / b = c / d, as lengths, in the form a · d = b · c.',
    overloads: [toPredicate(FOUR_SEGMENTS, ({ a, b, c, d }) => asserting(fact.equalRatios(a, b, c, d)))]
  },
  {
    names: ['equal_products', 'eq_product'],
    says: 'a · b = c · d, as lengths.',
    overloads: [toPredicate(FOUR_SEGMENTS, ({ a, b, c, d }) => asserting(fact.equalRatios(a, c, d, b)))]
  },
  {
    names: ['harmonic', 'harmonic_pair'],
    says: 'The points are collinear, and C and D divide AB inside and outside in one ratio.',
    overloads: [
      toPredicate({ ABCD: 'points' }, ({ ABCD }) => {
        const [A, B, C, D] = exactly(4, ABCD);
        const division = equation(add(measure('ratio', A, C, C, B), measure('ratio', A, D, D, B)), ZERO);
        return asserting(collinear(A, B, C, D), division);
      })
    ]
  },
  {
    names: ['distinct'],
    says: 'No two of the points coincide.',
    overloads: [
      toPredicate({ points: 'points' }, ({ points }) => {
        checkLimit('clauses', (points.length * (points.length - 1)) / 2, 'pairs of points');
        return asserting(...allDistinct(atLeast(2, points)));
      })
    ]
  },
  {
    names: ['between'],
    says: 'X is on the segment AB, and is not one of its ends; or more points are on one line, in this order.',
    overloads: [
      toPredicate({ AXB: 'triple' }, ({ AXB: [A, X, B] }, { draft }) => onSegment(draft, X, [A, B])),
      toPredicate({ X: 'point', AB: 'pair' }, ({ X, AB }, { draft }) => onSegment(draft, X, AB)),
      toPredicate({ points: 'points' }, ({ points }, { draft }) => inOrderAlong(draft, atLeast(3, points)))
    ]
  },
  {
    names: ['disjoint'],
    says: 'The segments AB and CD have no point in common.',
    overloads: [toPredicate({ AB: 'pair', CD: 'pair' }, ({ AB, CD }) => asserting(less(ZERO, areApart(AB, CD))))]
  },
  ofSides('same_side', 'the same side', fact.sameSide),
  ofSides('opposite_sides', 'opposite sides', fact.oppositeSides),
  {
    names: ['same_direction'],
    says: 'The vectors AB and CD make an angle under 90°.',
    overloads: [toPredicate({ AB: 'pair', CD: 'pair' }, ({ AB, CD }) => asserting(fact.sameDirection(AB, CD)))]
  },
  {
    names: ['inside'],
    says: 'P is strictly inside a polygon or a circle.',
    overloads: [
      toPredicate({ P: 'point', ABC: 'triple' }, ({ P, ABC }) => asserting(fact.inside(P, ABC))),
      toPredicate({ P: 'point', polygon: 'points' }, ({ P, polygon }, { draft }) =>
        insidePolygon(draft, P, atLeast(3, polygon))
      ),
      toPredicate({ P: 'point', w: 'circle' }, ({ P, w }, { draft }) => asserting(less(powerOf(draft, P, w), ZERO)))
    ]
  },
  {
    names: ['outside'],
    says: 'P is strictly outside a polygon or a circle.',
    overloads: [
      toPredicate({ P: 'point', polygon: 'points' }, ({ P, polygon }) =>
        asserting(fact.outsidePolygon(P, atLeast(3, polygon)))
      ),
      toPredicate({ P: 'point', w: 'circle' }, ({ P, w }, { draft }) => asserting(less(ZERO, powerOf(draft, P, w))))
    ]
  },
  {
    names: ['right_angle'],
    says: 'The angle at B is 90°.',
    overloads: [toPredicate({ ABC: 'triple' }, ({ ABC: [A, B, C] }) => asserting(fact.perpendicular([B, A], [B, C])))]
  },
  {
    names: ['acute'],
    says: 'All angles of the triangle ABC are under 90°; or one angle is.',
    overloads: [
      toPredicate({ ABC: 'triple' }, ({ ABC }) => ({
        ...asserting(...allAcute(ABC)),
        denial: [fact.not(less(ZERO, cosines(ABC)))]
      })),
      toPredicate({ v: 'angle' }, ({ v }) => {
        const vertex = cornerOf(v);
        return asserting(vertex ? fact.acute(...vertex) : less(v, degrees(90)));
      })
    ]
  },
  {
    names: ['obtuse'],
    says: 'Some angle of the triangle ABC is over 90°; or one angle is.',
    overloads: [
      toPredicate({ ABC: 'triple' }, ({ ABC }) => asserting(less(cosines(ABC), ZERO))),
      toPredicate({ v: 'angle' }, ({ v }) => {
        const vertex = cornerOf(v);
        return asserting(vertex ? fact.obtuse(...vertex) : less(degrees(90), v));
      })
    ]
  },
  {
    names: ['counterclockwise', 'anticlockwise'],
    says: 'The points run counter-clockwise round a polygon that does not cross itself. It need not be convex.',
    overloads: [toPredicate({ points: 'points' }, ({ points }) => asserting(runsCounterclockwise(atLeast(3, points))))]
  },
  {
    names: ['clockwise'],
    says: 'The points run clockwise round a polygon that does not cross itself.',
    overloads: [
      toPredicate({ points: 'points' }, ({ points }) => {
        const [first, ...rest] = atLeast(3, points);
        return asserting(runsCounterclockwise([first, ...rest.toReversed()]));
      })
    ]
  },
  ofTriangles(['same_orientation'], 'The triangles run the same way round.', fact.sameOrientation),
  ofTriangles(['opposite_orientation'], 'The triangles run opposite ways round.', fact.oppositeOrientation)
];

/** Has the sign of the product of the triangle's cosines. */
function cosines([A, B, C]: Triple): Expression {
  return product(measure('dot', A, B, A, C), measure('dot', B, C, B, A), measure('dot', C, A, C, B));
}
