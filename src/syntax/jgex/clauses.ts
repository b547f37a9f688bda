/** The clauses of both JGEX dialects. */
import * as complex from '../../model/complex.js';
import type { ConstructionName } from '../../model/constructions/index.js';
import { angleEitherWay } from '../../model/constructions/properties.js';
import { drawn } from '../../model/drawing.js';
import { measure, multipleOfPi, multiply, type Expression } from '../../model/expression.js';
import {
  angle,
  angleSum,
  angleValue,
  coincide,
  collinear,
  equalLengths,
  equation,
  perpendicular,
  type Angle,
  type Fact
} from '../../model/fact.js';
import type { Clause } from '../../model/sketch.js';
import { by, given, made, states, type Meaning } from '../common/form.js';
import { clause, type ClauseForm } from './form.js';
import { RATIO_FORMS } from './ratios.js';

type Arrangement = NonNullable<ClauseForm['arranged']>;

const latestLast: Arrangement = (points, rank) => {
  const next = points.map(rank).indexOf(Math.max(...points.map(rank))) + 1;
  return [...points.slice(next), ...points.slice(0, next)];
};
const restInOrder: Arrangement = ([first, ...rest], rank) => [first, ...rest.sort((P, Q) => rank(P) - rank(Q))];

const nothing = (): Clause[] => [];
const fact =
  (is: Fact['is']): Meaning<Clause> =>
  (points, values) =>
    given(...states(is)(points, values));
const lastOf =
  (name: ConstructionName): Meaning<Clause> =>
  points => [made(name, [...points.slice(-1), ...points.slice(0, -1)])];

const POLYGON = { declares: 'all', draws: points => [drawn('polygon', ...points)] } satisfies Partial<ClauseForm>;
const SHAPE = { declares: 'all' } as const;
const TURNABLE = { ...SHAPE, arranged: latestLast };
const SEGMENT = { draws: points => [drawn('segment', ...points)], says: 'draws AB' } satisfies Partial<ClauseForm>;
const OLD_DRAWING = { dummy: true, declares: 'none', old: true } as const;

const SHAPES = [
  clause('LINE A B', nothing, SEGMENT),
  clause('LINE X A B', nothing, { ...SEGMENT, ...OLD_DRAWING }),
  clause('DLINE X A B', nothing, {
    ...OLD_DRAWING,
    draws: points => [{ ...drawn('segment', ...points), style: { stroke: 'dashed' } }],
    says: 'draws AB dashed'
  }),
  clause('CIR X O A', nothing, {
    ...OLD_DRAWING,
    draws: points => [drawn('circle', ...points)],
    says: 'draws the circle with centre O through A'
  }),
  clause('TRIANGLE A B C', by('triangle'), SHAPE),
  clause('QUADRANGLE A B C D', nothing, { ...POLYGON, says: 'draws the quadrilateral ABCD' }),
  clause('PENTAGON A B C D E', nothing, { ...POLYGON, says: 'draws the pentagon ABCDE' }),
  clause('POLYGON A B C …', nothing, { ...POLYGON, says: 'draws the polygon with these vertices' }),
  clause('CIRCLE A B C …', ([A, B, C, ...rest]) => rest.map(X => made('onCircumcircle', [X, A, B, C])), {
    ...SHAPE,
    applies: ({ isOld }) => isOld,
    draws: points => [drawn('circumcircle', ...points.slice(0, 3))],
    says: 'the points, of which A is new, are on one circle',
    old: true
  }),
  clause('CIRCLE O A …', ([O, A, ...rest]) => given(...rest.map(X => equalLengths([O, X], [O, A]))), {
    ...SHAPE,
    arranged: restInOrder,
    draws: ([O, A]) => [drawn('circle', O, A)],
    says: 'A and the points after it are on one circle with centre O'
  }),
  clause('ISO_TRIANGLE A B C', by('isoscelesTriangle'), SHAPE),
  clause('R_TRIANGLE A B C', by('rightTriangle'), SHAPE),
  clause('EQ_TRIANGLE A B C', lastOf('equilateralApex'), TURNABLE),
  clause('TRAPEZOID A B C D', by('trapezoid'), SHAPE),
  clause('R_TRAPEZOID A B C D', by('rightTrapezoid'), SHAPE),
  clause('PARALLELOGRAM A B C D', lastOf('parallelogramVertex'), { ...TURNABLE, ...POLYGON }),
  clause('LOZENGE A B C D', by('rhombus'), TURNABLE),
  clause('RECTANGLE A B C D', by('rectangle'), TURNABLE),
  clause('SQUARE A B C D', by('square'), TURNABLE)
];

/** The letters of `INTERSECTION_xy`: the word of each locus, its construction, and its arguments as x and as y. */
const LETTERS: readonly (readonly [string, string, ConstructionName, string, string])[] = [
  ['L', 'ON_LINE', 'onLine', 'A B', 'C D'],
  ['P', 'ON_PLINE', 'onParallel', 'P U V', 'Q S T'],
  ['T', 'ON_TLINE', 'onPerpendicular', 'P U V', 'Q S T'],
  ['B', 'ON_BLINE', 'onPerpendicularBisector', 'A B', 'C D'],
  ['C', 'ON_CIRCLE', 'onCircle', 'O A', 'W D'],
  ['R', 'ON_RCIRCLE', 'onCircleWithRadius', 'O A B', 'W C D'],
  ['S', 'ON_SCIRCLE', 'onCircumcircle', 'A B C', 'D E F'],
  ['A', 'ON_ALINE', 'onCopiedAngle', 'P Q A B C', 'R S D E F']
];

/** Every pair of letters, in either order. */
export const INTERSECTION_FORMS = LETTERS.flatMap(([x, , first, roles]) =>
  LETTERS.map(([y, , second, , more]) => {
    const count = roles.split(' ').length;
    const others = more.split(' ').map((role, i) => (roles.includes(role) ? 'KLMNH'[i] : role));
    return clause(`INTERSECTION_${x}${y} X ${roles} ${others.join(' ')}`, ([X, ...rest]) =>
      x + y === 'LL'
        ? [made('intersection', [X, ...rest])]
        : [made(first, [X, ...rest.slice(0, count)]), made(second, [X, ...rest.slice(count)])]
    );
  })
);

/** JGEX saves no sign with an angle, which only matters when it is no multiple of 90°. */
export function unsignedAngle([A, B, C]: readonly string[], [size]: readonly Expression[]): Clause[] {
  const halfTurns = multipleOfPi(size);
  if (halfTurns?.d === 1n) return given(collinear(A, B, C));
  if (halfTurns?.d === 2n) return given(perpendicular([B, A], [B, C]));
  return [made('onLineTurnedEitherWay', [C, A, B], [size])];
}

function threeAngles(points: readonly string[]): Angle[] {
  return [0, 3, 6].map(i => angle(points[i], points[i + 1], points[i + 2]));
}

function sumOfThree(points: readonly string[], [total]: readonly Expression[]): Clause[] {
  const angles = threeAngles(points);
  if (multipleOfPi(total)?.equals('1/3')) return given(angleEitherWay(angles, total));
  const terms = new Map<string, [number, Angle]>();
  for (const lines of angles) terms.set(lines.join(' '), [(terms.get(lines.join(' '))?.[0] ?? 0) + 1, lines]);
  // An angle from a line to itself only fills a place.
  const proper = [...terms.values()].filter(([, [, A, , C]]) => A !== C);
  return given(proper.length ? angleSum(proper, total) : angleValue(angles[0], total));
}

function tangentOfThree(points: readonly string[], [tangent]: readonly Expression[]): Clause[] {
  const { re, im } = complex.product(...threeAngles(points).map(lines => complex.turning(...lines)));
  return given(equation(im, multiply(tangent, re)));
}

const LOCI = [
  ...LETTERS.map(([, word, name, roles]) => clause(`${word} X ${roles}`, by(name))),
  clause('ON_DCIRCLE X A B', by('onCircleWithDiameter')),
  clause('ANGLE_BISECTOR X A B C', by('onEitherBisector')),
  clause('ON_BALINE X A B C', by('onEitherBisector')),
  clause('LC_TANGENT X A O', by('onTangent')),
  clause('ON_ELINE X A B', by('onLine'), { old: true }),
  clause('RATIO A B C D E F G H', fact('equalRatios')),
  clause('S_ANGLE A B C <d>', unsignedAngle, {
    arranged: ([A, B, C], rank) => (rank(A) > rank(C) ? [C, B, A] : [A, B, C]),
    says: '∡ABC is d or −d degrees'
  }),
  clause('EQANGLE3P A B C D E F G H I <d>', sumOfThree, {
    applies: ({ items }) => /^[+-]?\d/.test(items[9]),
    says: '∡ABC + ∡DEF + ∡GHI is d degrees; 60 stands for 60 or −60'
  }),
  clause('EQANGLE3P A B C D E F G H I <t>', tangentOfThree, { says: '∡ABC + ∡DEF + ∡GHI has the tangent t' }),
  clause('CCTANGENT O A B P C D', fact('tangentCircles'))
];

const CENTRE = { arranged: restInOrder };
const OLD = { old: true } as const;
const WHEN_NEW = { applies: ({ isOld }) => isOld, old: true } satisfies Partial<ClauseForm>;

const POINTS = [
  clause('MIDPOINT X A B', by('midpoint')),
  clause('FOOT X P A B', by('foot')),
  clause('CIRCUMCENTER X A B C', by('circumcentre'), CENTRE),
  clause('ORTHOCENTER X A B C', by('orthocentre')),
  clause(
    'CENTROID X A B C',
    ([X, ...vertices]) => [made('centroidAndMidpoints', [...[1, 2, 3].map(i => `#M.${i}.${X}`), X, ...vertices])],
    {
      otherwise: ([X, A, B, C]) =>
        given(
          equation(measure('area', X, A, B), measure('area', X, B, C)),
          equation(measure('area', X, A, B), measure('area', X, C, A))
        ),
      says: 'X is the centroid of △ABC'
    }
  ),
  clause(
    'INCENTER X A B I',
    ([X, A, B, I]) => [made('onMirroredLine', [X, B, A, I]), made('onMirroredLine', [X, A, B, I])],
    {
      ...WHEN_NEW,
      says: 'X, which is new, is the third vertex: I is the incentre or an excentre of △ABX'
    }
  ),
  clause('INCENTER X A B C', by('incentreOrExcentre'), CENTRE),
  clause('REFLECTION X P O', by('reflectionInPoint')),
  clause('SYM X P A B', by('reflectionInLine')),
  clause('SYM X O P', ([X, O, P]) => [made('reflectionInPoint', [X, P, O])], {
    ...WHEN_NEW,
    says: 'X, which is new, is the reflection of P in O'
  }),
  clause('SYM X P O', by('reflectionInPoint'), OLD),
  clause('PSQUARE X A B', by('quarterTurnLeft')),
  clause('NSQUARE X A B', by('quarterTurnRight')),
  clause('PE_TRIANGLE X A B', by('equilateralLeft')),
  clause('P_TRIANGLE X A B', by('equilateralLeft'), OLD),
  clause('NE_TRIANGLE X A B', by('equilateralRight')),
  clause('INVERSION X P O A', by('inverse')),
  clause('HARMONIC X B C D', by('harmonicConjugate'), OLD),
  clause('SIM_TRIANGLE X B C P Q R', ([X, B, C, P, Q, R]) => [made('similarVertex', [X, Q, R, P, B, C])], OLD),
  clause('PT_EQUAL X A', ([X, A]) => given(coincide(X, A)))
];

export const CLAUSE_FORMS: readonly ClauseForm[] = [
  ...SHAPES,
  ...LOCI,
  ...INTERSECTION_FORMS,
  ...POINTS,
  ...RATIO_FORMS
];
