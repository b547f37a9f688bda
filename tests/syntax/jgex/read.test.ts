import { describe, expect, test } from 'vitest';
import { decide } from '../../../src/prover/decide.js';
import { readText } from '../../../src/syntax/index.js';
import { INTERSECTION_FORMS } from '../../../src/syntax/jgex/clauses.js';
import { claimOf, descriptionOf, mistakeIn, statementOf, truthOf } from '../../support/texts.js';

describe('theorems that pin the meaning of each word', () => {
  test.each([
    'POINT A B C O H G; CIRCUMCENTER O A B C; ORTHOCENTER H A B C; CENTROID G A B C; SHOW: RATIO H G G O 2 1',
    'POINT G A B C M; CENTROID G A B C; MIDPOINT M A B; SHOW: COLLINEAR C G M',
    'CIRCLE P Q R S; SHOW: EQANGLE P R Q P S Q.',
    'POINT O A B C D; CIRCLE O A B C D; SHOW: COCIRCLE A B C D',
    'POINT A B C O; CIRCLE O A B C; SHOW: PERP_BISECT O B C',
    'POINT A B I; INCENTER C A B I; SHOW: EQANGLE A C I I C B',
    'POINT A B C I; INCENTER I A B C; SHOW: INCENTER I B C A',
    'POINT O P; SYM X O P; SHOW: MIDPOINT O P X',
    'POINT O P X; SYM X P O; SHOW: MIDPOINT O P X',
    'POINT O P; REFLECTION X P O; SHOW: MIDPOINT O P X',
    'POINT A B P; SYM X P A B; SHOW: CON_TRIANGLE A B P A B X',
    'POINT A B; PSQUARE C A B; NSQUARE D A B; SHOW: 2 (AREA A B C) - 2 (AREA A B D) = (SQ_DIS A B).',
    'POINT A B; PE_TRIANGLE C A B; NE_TRIANGLE D B A; SHOW: (VEC C) = (VEC D).',
    'POINT A B; P-TRIANGLE C A B; SHOW: PE_TRIANGLE A B C',
    'POINT A B; CONSTANT k k^2-3; MIDPOINT M A B; TRATIO C M A M k; SHOW: EQ_TRIANGLE A B C',
    'POINT A B; CONSTANT i^2+1; PRATIO C A A B i; PSQUARE D A B; SHOW: (VEC A C) = i (VEC A B).',
    'POINT A B; LRATIO X A B (n) (n +1); SHOW: (RATIO A X X B) = n.',
    'POINT A B; LRATIO X A B (((1)) ((1 t))); SHOW: t (RATIO A X A B) = 1.',
    'POINT A B; MRATIO X A B ((-1 s t)); SHOW: (RATIO X A X B) = s t.',
    'POINT A B X; LRATIO X A X B 2 3; SHOW: 5 (VEC A X) = 2 (VEC A B)',
    'POINT A B; LRATIO X A B 2 3; SHOW: 5 (VEC A X) = 2 (VEC A B)',
    'POINT A B C; LRATIO D A B C D 1; SHOW: PARALLEL A C B D',
    'POINT A B C; NRATIO A C A B 3 2; SHOW: 2 (L A C) = 3 (L A B)',
    'POINT A B C D E; RATIO A B A C A D A E; SHOW: EQ_PRODUCT A B A E A C A D',
    'POINT O A P; INVERSION Q P O A; SHOW: INVERSION O A Q P',
    'POINT C D; ON_LINE B C D; HARMONIC A B C D; SHOW: HARMONIC_PAIR C D A B',
    'POINT C D; ON_LINE B C D; HARMONIC A B C D; SHOW: (CROSS_RATIO A B C D) = -1',
    'POINT P Q R B C; SIM_TRIANGLE X B C P Q R; SHOW: (ANGLE X B B C) = (ANGLE P Q Q R)',
    'POINT A B C; SHOW: (ANGLE A B B C) + (ANGLE B C C A)\n + (ANGLE C A A B) = 0.',
    'POINT A B C; R_TRIANGLE A B C; SHOW: (TANGENT A B C) (TANGENT B C A) = 1',
    'POINT A B C D; SHOW: (PY A B C D) = (PY A B D) - (PY C B D)',
    'POINT A B C D; SQUARE B C D A; SHOW: S_ANGLE B A C 45',
    'POINT A B C D; LOZENGE A B C D; SHOW: PERPENDICULAR A C B D',
    'POINT A C D B; RECTANGLE A B C D; SHOW: CONGRUENT A C B D',
    'POINT A B C D; PARALLELOGRAM D A B C; SHOW: SIM_TRIANGLE A B C C D A',
    'POINT A B C D; R_TRAPEZOID A B C D; SHOW: PERPENDICULAR A D D C',
    'POINT A B C; ISO_TRIANGLE A B C; S_ANGLE B A C 90; SHOW: N_ANGLES 2 (ANGLE A B C) = 90',
    'POINT A B C D; EQANGLE3P A B C B C A B A D 0; SHOW: EQANGLE B A D C A B',
    'POINT O A P; ON_LINE T O P; SHOW: TANGENT O T P T',
    'POINT O A P B; CCTANGENT O O A P P B; SHOW: CC_TANGENT P B O A',
    'POINT O P A; INTERSECTION_CC B O A P A; ON_ELINE X A B; SHOW: ON_RADICAL X O A P A',
    'POINT A B C D O; INTERSECTION_LC X O A O (SQ_DIS C D); SHOW: EQDISTANCE O X C D',
    'POINT A O; LC_TANGENT X A O; ON_DCIRCLE Y X O; SHOW: CYCLIC A O X Y',
    'POINT A B; LRATIO X A A 3; SHOW: EQDISTANCE X B A B',
    'POINT A B; PT_EQUAL X A; SHOW: EQDISTANCE X B A B'
  ])('%s', text => expect(truthOf(statementOf(text), 12)).toBe('all'));

  test('a near miss holds in no figure', () => {
    expect(truthOf(statementOf('POINT A B C; CENTROID G A B C; ORTHOCENTER H A B C; SHOW: COLLINEAR A G H'))).toBe(
      'none'
    );
  });

  test.each(INTERSECTION_FORMS)('$signature has a figure', ({ word, points: [, ...given] }) => {
    const text = `POINT ${given.join(' ')}; ${word} X ${given.join(' ')}; SHOW: COLLINEAR X X ${given[0]}`;
    expect(new Set(given).size).toBe(given.length);
    expect(truthOf(statementOf(text), 1)).toBe('all');
  });
});

describe('a clause binds its latest point', () => {
  const FOOT = ['D is the foot of the perpendicular from A to BC'];
  test.each([
    ['FOOT D A B C', FOOT],
    ['ON_LINE D B C; ON_TLINE D A B C', FOOT],
    ['PERPENDICULAR B C D A; COLLINEAR B D C', FOOT],
    ['ON_TLINE A D B C; ON_LINE B C D; ON_LINE D B C', FOOT],
    ['MIDPOINT A B D', ['D is the reflection of B in A']],
    ['EQANGLE A B D D B C', ['D is on the internal or the external bisector of ∠ABC']],
    ['EQDISTANCE D A D B; EQDISTANCE C D B D', ['D is the circumcentre of △ABC']],
    ['ON_CIRCLE D A B; ON_LINE D B C', ['D is where the line CB meets the circle with centre A through B again']],
    ['PRATIO A B C D 1 1', ['D is C moved by the vector BA']]
  ])('%s', (clauses, words) => expect(descriptionOf(`POINT A B C D; ${clauses};`)).toEqual(words));

  test('a third equation is a condition on earlier points', () => {
    const text = 'POINT A B C M; MIDPOINT M B C; PERPENDICULAR A M B C; SHOW: EQDISTANCE A B A C';
    expect(truthOf(statementOf(text), 5)).toBe('all');
  });
});

describe('the parts of a file', () => {
  const FILE = `# notes\n#EXAMPLE hidden\nEXAMPLE one\nHYPOTHESES: POINT A B\n\nMIDPOINT M A B\nSHOW:EQDISTANCE A M M B.
EXAMPLE two\nHYPOTHESES:\nPOINT A; MIDPOINT M A Z;\nEXAMPLE three\nHYPOTHESES:\nPOINT A B;\nSHOW: NO.`;

  test('a bad statement does not lose the others', () => {
    const summary = readText(FILE).map(({ name, statement }) => [name, statement?.commands.length]);
    expect(summary).toEqual([
      ['one', 1],
      ['two', undefined],
      ['three', 0]
    ]);
  });

  test('positions, animation, denials and drawing are kept', () => {
    const { sketch } = statementOf(
      'POINT A B P O1; ~COLLINEAR A B O1; ON_LINE P A B; DLINE X A P; CIR X A B; SHOW: NO;\nANI P LN(A,B) 3\nA(10+9,20-17) O1(-5-1,7+1) o1(1+1,1+1)'
    );
    expect(sketch.points.map(({ at }) => at)).toEqual([[10, -20], undefined, undefined, [-5, -7]]);
    expect(sketch.animated).toEqual([{ point: 'P', speed: 3 }]);
    expect(sketch.clauses[0].fact).toEqual({ is: 'collinear', points: ['A', 'B', 'O1'], not: true });
    expect(sketch.drawing).toEqual([
      { shape: 'segment', points: ['A', 'P'], style: { stroke: 'dashed' } },
      { shape: 'circle', points: ['A', 'B'] }
    ]);
  });

  test('a POINT list that was cut short leaves later points to their clauses', () => {
    expect(descriptionOf('POINT A B C...; INCENTER I A B C; ON_PLINE A X B C;')[0]).toMatch(/^I is the incentre/);
  });

  test.each([
    ['(SQ_DIS A B) = (SQ_DIS C D)', 'AB = CD'],
    ['(PY A B C) = 0', 'BA ⟂ BC'],
    ['(AREA A B C) = 0', 'A, B, C are collinear'],
    ['(ANGLE A B B C) = (ANGLE A D D C)', '∡ABC = ∡ADC'],
    ['(VEC A B) = 2 (VEC C D)', 'BA = 2 · DC as vectors'],
    ['(AREA A B C) = 2 (AREA A B D)', '[ABC] = 2 · [ABD]']
  ])('the goal %s is %s', (goal, words) => expect(claimOf(`POINT A B C D; SHOW: ${goal}.`)).toEqual([words]));
});

describe('mistakes', () => {
  test.each([
    ['POINT A B A;', 'defined-twice', 'A', /A1/],
    ['POINT A B C; MIDPOINT M A B; FOOT M C A B;', 'defined-twice', 'M', /M1/],
    ['POINT A B C1; MIDPOINT M A C;', 'unknown-point', 'C', /Did you mean C1/],
    ['POINT A B; SHOW: COLLINEAR A B Z', 'unknown-point', 'Z', /POINT line/],
    ['POINT A B; MIDPIONT M A B;', 'unknown-word', 'MIDPIONT', /MIDPOINT/],
    ['POINT A B C; SHOW: COLINEAR A B C', 'unknown-word', 'COLINEAR', /COLLINEAR/],
    ['POINT A B C; SHOW: (AERA A B C) = 1', 'unknown-word', 'AERA', /AREA/],
    ['POINT A B C; FOOT D A B;', 'argument-count', 'FOOT D A B', /FOOT X P A B/],
    ['POINT A B C; SHOW: PARALLEL A B C', 'argument-count', 'PARALLEL A B C', /PARALLEL A B C D/],
    ['POINT A B; SHOW: AB = 1', 'unknown-scalar', 'AB', /\(L A B\)/],
    ['POINT A B; LRATIO X A B (1) (0);', 'division-by-zero', '(0)', undefined],
    ['POINT A B; LRATIO X A B (1 r;', 'syntax', '(', undefined],
    ['POINT A B C; SHOW: (ANGLE A B A C) / 2 = 30', 'angle-equation', '(ANGLE A B A C) / 2 = 30', undefined]
  ])('%s', (text, code, at, hint) => {
    expect(mistakeIn(text)).toMatchObject({ code, at, ...(hint && { hint: expect.stringMatching(hint) }) });
  });

  const verdictOf = text => {
    const [{ sketch, claim }] = statementOf(text).commands;
    return decide(sketch, claim, { plainFigure: true });
  };

  test('a line that cannot reach its circle is an error that names the clause', () => {
    const text = 'POINT O A; MIDPOINT M O A; ON_TLINE P A O A; INTERSECTION_LC X A P O M; SHOW: COLLINEAR X A P';
    const { verdict, diagnostic } = verdictOf(text);
    expect([verdict, diagnostic.message]).toEqual([
      'error',
      expect.stringMatching(/X cannot be constructed: the line does not reach/)
    ]);
    expect(text.slice(diagnostic.span.start, diagnostic.span.end)).toBe('INTERSECTION_LC X A P O M');
  });

  test('base angles with one reversed are refuted, with the claim that does hold', () => {
    const { verdict, counterexample } = verdictOf('POINT A B C; ISO_TRIANGLE A B C; SHOW: EQANGLE A B C A C B');
    expect([verdict, counterexample.hint]).toEqual(['refuted', expect.stringContaining('∡ABC = ∡BCA')]);
  });

  test('a claim that depends on the side taken holds in some figures only', () => {
    const text = `POINT A B C D E; R_TRIANGLE B A C; ON_LINE D A B; EQDISTANCE A D B C;
      ON_TLINE E A A B; EQDISTANCE A E A B; SHOW: PERPENDICULAR D E C A`;
    expect(truthOf(statementOf(text))).toBe('some');
  });
});
