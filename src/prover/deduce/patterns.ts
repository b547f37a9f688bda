/** The configurations that the prover looks for, and which rules settle each. A letter is a role. */
import { rational } from '../../algebra/rational.js';
import type { RuleName } from '../../checker/deduce/rules.js';
import { rootOf } from '../../checker/deduce/surds.js';
import { remembered } from '../../collections/maps.js';
import type { ChaseSystem } from '../../model/certificates/deduce.js';
import { constant, degrees } from '../../model/expression.js';
import { collinear, equalLengths, lengthRatio, perpendicular, type Fact } from '../../model/fact.js';
import { compile, type Pattern, type InferenceReason } from './pattern.js';

/** The tiers of rules, from those that a reader hardly notices to those that take some thought. */
export const EVIDENT = 0;
export const CONVERSE = 1;
export const TEXTBOOK = 2;
export const ADVANCED = 3;
export const OLYMPIAD = 4;
export const TRIGONOMETRIC = 5;

type Ways = readonly (readonly [tier: number, reason: InferenceReason])[];

/** Gives the pattern, which is compiled when a figure first shows it and is the same for every figure. */
export type Configuration = () => Pattern;

function pattern(roles: string, ...ways: Ways[]): Configuration {
  let compiled: Pattern | undefined;
  return () => {
    compiled ??= compile([...roles], ways.flat());
    return compiled;
  };
}

/** The rule, with its points in each of the given orders. */
const by = (tier: number, rule: RuleName, orders: string): Ways =>
  orders.split(' ').map(order => [tier, { rule, points: [...order] }]);

const chased = (tier: number, chase: ChaseSystem, ...facts: Fact[]): Ways => facts.map(fact => [tier, { chase, fact }]);

export const LINE = pattern(
  'AXB',
  chased(EVIDENT, 'angles', collinear('A', 'X', 'B'), collinear('X', 'B', 'A'), collinear('B', 'A', 'X')),
  by(ADVANCED, 'segmentSumConverse', 'AXB')
);
export const SEGMENT_SUM = pattern('AXB', by(ADVANCED, 'segmentSum', 'AXB'));
export const MIDPOINT = pattern('MAB', by(EVIDENT, 'halvesConverse', 'MAB'));
export const MEDIAN = pattern('PMAB', by(OLYMPIAD, 'median', 'PMAB'));

export const MIDLINE = pattern(
  'ABCMN',
  by(EVIDENT, 'midline', 'ABCMN'),
  by(CONVERSE, 'midlineConverse', 'ABCMN ACBNM'),
  by(TEXTBOOK, 'halfScale', 'ABCMN')
);

export const PARALLELOGRAM = pattern(
  'ABCD',
  by(CONVERSE, 'parallelogramSides', 'ABCD'),
  by(TEXTBOOK, 'parallelogramSidesConverse', 'ABCD BCDA')
);
export const PARALLELOGRAM_LAW = pattern('PABCD', by(OLYMPIAD, 'parallelogramLaw', 'ABCDP'));

export const DIAGONALS = pattern(
  'ABCDM',
  by(EVIDENT, 'parallelogramDiagonalsConverse', 'ABCDM'),
  by(CONVERSE, 'parallelogramDiagonals', 'ABCDM BCDAM')
);

export const DIVIDED_ALIKE = pattern(
  'AXBCYD',
  by(ADVANCED, 'partsToWhole', 'AXBCYD'),
  by(ADVANCED, 'wholeToParts', 'AXBCYD BXADYC')
);

export const THREE_PARALLELS = pattern(
  'AXBCYD',
  by(TEXTBOOK, 'intercept', 'AXBCYD'),
  by(ADVANCED, 'interceptConverse', 'AXBCYD'),
  by(ADVANCED, 'interceptConverseOutside', 'AXBCYD BXADYC')
);

const ROTATIONS = 'ABCDEF BCAEFD CABFDE';

export const TRANSVERSAL = pattern(
  'ABCDEF',
  by(OLYMPIAD, 'menelaus', 'ABCDEF'),
  by(OLYMPIAD, 'menelausConverse', ROTATIONS),
  by(OLYMPIAD, 'menelausConverseOutside', 'ABCDEF')
);

export const CEVIANS = pattern(
  'ABCDEFP',
  by(OLYMPIAD, 'ceva', 'ABCDEFP'),
  by(OLYMPIAD, 'cevaConverse', 'ABCDEFP BCAEFDP CABFDEP'),
  by(OLYMPIAD, 'cevaConverseOutside', 'ABCDEFP BCAEFDP CABFDEP')
);

const RIGHT_ANGLE = perpendicular(['A', 'B'], ['C', 'D']);
export const PERPENDICULAR = pattern(
  'ABCD',
  chased(ADVANCED, 'angles', RIGHT_ANGLE),
  chased(ADVANCED, 'squares', RIGHT_ANGLE)
);
export const ORTHOCENTRE = pattern('HABC', by(ADVANCED, 'altitudes', 'HABC HBCA HCAB'));

export const ISOSCELES = pattern('OAB', by(EVIDENT, 'isosceles', 'OAB'), by(CONVERSE, 'isoscelesConverse', 'OAB'));

export const EQUILATERAL = pattern('ABC', by(EVIDENT, 'equilateral', 'ABC ACB'));

export const KITE = pattern(
  'PQAB',
  by(EVIDENT, 'perpendicularBisector', 'PQAB'),
  by(CONVERSE, 'perpendicularBisectorConverse', 'PQAB QPAB')
);

export const KITE_AXIS = pattern('PQAB', by(CONVERSE, 'kiteAxis', 'PQAB'), by(CONVERSE, 'apexBisector', 'PQAB QPAB'));

export const TANGENTS = pattern('OABP', by(CONVERSE, 'equalTangents', 'OABP'));

export const BISECTOR = pattern(
  'ABCD',
  by(TEXTBOOK, 'bisectorRatio', 'ABCD'),
  by(TEXTBOOK, 'bisectorRatioConverse', 'ABCD')
);

export const INCENTRE = pattern(
  'IABC',
  by(ADVANCED, 'bisectorsMeet', 'IABC IBCA ICAB'),
  by(ADVANCED, 'angleAtIncentreConverse', 'IABC IBCA ICAB')
);
export const ANGLE_AT_INCENTRE = pattern('IABC', by(EVIDENT, 'angleAtIncentre', 'IABC'));

const CORNERS = 'ABCPQR BCAQRP CABRPQ';
const CORNERS_BOTH_WAYS = `${CORNERS} ACBPRQ BACQPR CBARQP`;

/** For triangles of the same orientation, then for mirrored ones. */
export const SIMILAR = (['', 'Mirrored'] as const).map(way =>
  pattern(
    'ABCPQR',
    by(TEXTBOOK, `similarAA${way}`, CORNERS),
    by(ADVANCED, `similarSAS${way}`, CORNERS),
    by(ADVANCED, `similarSSS${way}`, CORNERS),
    by(OLYMPIAD, `similarSSA${way}`, CORNERS_BOTH_WAYS)
  )
);

const congruence = (way: '' | 'Mirrored'): Ways[] => [
  by(TEXTBOOK, `congruentASA${way}`, CORNERS),
  by(TEXTBOOK, `congruentAAS${way}`, CORNERS_BOTH_WAYS),
  by(TEXTBOOK, `congruentSAS${way}`, CORNERS),
  by(TEXTBOOK, `congruentSSS${way}`, 'ABCPQR')
];
export const CONGRUENT = (['', 'Mirrored'] as const).map(way => pattern('ABCPQR', ...congruence(way)));

/** The right angles are at C and R. */
export const CONGRUENT_RIGHT = (['', 'Mirrored'] as const).map(way =>
  pattern('ABCPQR', ...congruence(way), by(TEXTBOOK, `congruentHL${way}`, 'CABRPQ CBARQP'))
);

export const CYCLIC = pattern('ABCD', by(CONVERSE, 'inscribedAngleConverse', 'ABCD ACBD ADBC'));

export const FOUR_RADII = pattern(
  'OABCD',
  by(EVIDENT, 'commonCentre', 'OABCD'),
  by(CONVERSE, 'commonCentreConverse', 'OABCD OBCDA OCDAB ODABC')
);

export const THREE_RADII = pattern(
  'OABC',
  by(EVIDENT, 'centralAngle', 'OABC'),
  by(ADVANCED, 'centralAngleConverse', 'OABC OBCA OCAB')
);

export const SEMICIRCLE = pattern('OABC', by(EVIDENT, 'thales', 'OABC'), by(CONVERSE, 'thalesConverse', 'OABC'));
export const TANGENT = pattern('OABCT', by(EVIDENT, 'tangentChord', 'OABCT'));

export const PARALLEL_CHORDS = pattern(
  'ABCD',
  by(TEXTBOOK, 'parallelChords', 'ABCD'),
  by(TEXTBOOK, 'parallelChordsConverse', 'ABCD ABDC'),
  by(TEXTBOOK, 'isoscelesTrapezoid', 'ABCD ABDC')
);

export const ARC_MIDPOINT = pattern(
  'MABC',
  by(CONVERSE, 'equalChords', 'MABC'),
  by(CONVERSE, 'equalChordsConverse', 'MABC'),
  by(TEXTBOOK, 'bisectorsMeetOnCircle', 'MABC')
);

export const SECANTS = pattern(
  'PABCD',
  by(TEXTBOOK, 'powerOfPoint', 'PABCD'),
  by(ADVANCED, 'powerOfPointConverse', 'PABCD'),
  by(ADVANCED, 'powerOfPointConverseOutside', 'PABCD')
);

export const RADICAL_CENTRE = pattern('PABCDEF', by(ADVANCED, 'radicalCentre', 'PABCDEF PCDEFAB PEFABCD'));

export const RADICAL_AXIS = pattern(
  'PABCDOQ',
  by(OLYMPIAD, 'radicalAxis', 'PABCDOQ'),
  by(OLYMPIAD, 'radicalAxisConverse', 'PABCDOQ')
);

export const TANGENT_LENGTH = pattern(
  'PABOT',
  by(OLYMPIAD, 'tangentLength', 'PABOT'),
  by(OLYMPIAD, 'tangentLengthConverse', 'PABOT')
);

export const EQUAL_PRODUCTS = pattern(
  'PABORCDQ',
  by(OLYMPIAD, 'equalProductsConverse', 'PABORCDQ'),
  by(OLYMPIAD, 'equalProducts', 'PABORCDQ'),
  by(OLYMPIAD, 'equalProductsOutside', 'PABORCDQ')
);

export const THREE_CHORDS = pattern('PABCDEF', by(OLYMPIAD, 'radicalCentreConverse', 'PABCDEF'));

export const HEXAGON = pattern(
  'ABCDEFXYZ',
  by(OLYMPIAD, 'pascal', 'ABCDEFXYZ'),
  by(OLYMPIAD, 'pascalConverse', 'ABCDEFXYZ BCDEFAYZX CDEFABZXY DEFABCXYZ EFABCDYZX FABCDEZXY')
);

export const TRIANGLE = pattern('ABC', by(TRIGONOMETRIC, 'lawOfSines', 'ABC'));

export const EQUAL_SINES = pattern(
  'ABCPQR',
  by(TRIGONOMETRIC, 'equalSines', 'ABCPQR'),
  by(TRIGONOMETRIC, 'equalSinesConverse', 'ABCPQR')
);

export const SAME_POINT = pattern('PXY', by(EVIDENT, 'samePoint', 'XYP'));
export const TWO_LINES = pattern('XYAB', by(EVIDENT, 'twoLines', 'XYAB'));
export const TWO_CIRCLES = pattern('XYABC', by(EVIDENT, 'twoCircles', 'XYABC'));
export const TWO_DISTANCES = pattern('XYAB', by(EVIDENT, 'twoDistances', 'XYAB'));
export const TOUCHING_CIRCLES = pattern('XYAB', by(EVIDENT, 'touchingCircles', 'XYAB YXAB'));
export const TOUCHING_LINE = pattern('XYOA', by(EVIDENT, 'touchingLine', 'XYOA YXOA'));
export const LINE_AND_CIRCLE = pattern('XYOA', by(EVIDENT, 'lineAndCircle', 'XYOA'));

/** Patterns that differ by a number. Few numbers ever occur, but a long session must not collect them all. */
const numbered = new Map<string, Configuration>();

function withNumber(key: string, make: () => Configuration): Configuration {
  if (numbered.size > 1000) numbered.clear();
  return remembered(numbered, key, make);
}

/** One system knows that AB² : CD² is n : d. It must be able to state that ratio. */
export const knownRatio = (system: ChaseSystem, n: number, d: number): Configuration =>
  withNumber(`${system} ${n}/${d}`, () => {
    const fact =
      n === d ? equalLengths(['A', 'B'], ['C', 'D']) : lengthRatio(['A', 'B'], ['C', 'D'], rootOf(rational(n, d)));
    return pattern('ABCD', chased(EVIDENT, system, fact));
  });

/** The angle ABC has so many degrees. */
export const familiarSine = (size: number): Configuration =>
  withNumber(`${size}°`, () =>
    pattern(
      'ABC',
      ['knownSine', 'knownSineConverse'].map(rule => [
        TRIGONOMETRIC,
        { rule, points: [...'ABC'], values: [degrees(size)] }
      ])
    )
  );

/** AX : AB is n : d. */
export const cevianLength = (n: number, d: number): Configuration =>
  withNumber(`${n}/${d}`, () =>
    pattern('PAXB', [[OLYMPIAD, { rule: 'stewart', points: [...'PAXB'], values: [constant(n, d)] }]])
  );
