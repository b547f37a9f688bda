import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES, readText, writeStatement } from '../../src/syntax/index.js';
import { statementOf, truthOf } from '../support/texts.js';

const write = (text, language) => writeStatement(statementOf(text), language);
const readBack = text => readText(text).map(({ statement }) => statement);

describe('a round trip keeps the verdict', () => {
  /** Each step makes X from four earlier points, and comes with a claim that it makes true, always or on one branch. */
  const STEPS = [
    ['midpoint X A B', 'cong X A X B'],
    ['mirror X A B', 'coll X A B'],
    ['foot X A B C', 'perp X A B C'],
    ['reflect X A B C', 'cong B X B A'],
    ['circle X A B C', 'cong X B X C'],
    ['orthocenter X A B C', 'perp X C A B'],
    ['incenter X A B C', 'eqangle C A C X C X C B'],
    ['parallelogram A B C X', 'contri A B C C X A'],
    ['intersection_ll X A B C D', 'para X A X B'],
    ['intersection_lc X A B C', 'cong B X B C'],
    ['on_circum X A B C', 'eqangle X A X B C A C B'],
    ['on_pline X A B C, on_tline X D B C', 'perp X A X D'],
    ['on_line X A B, eqdistance X A A B', 'midp A B X'],
    ['eq_triangle X A B', 'aconst A B A X 60'],
    ['psquare X A B', 'aconst B X B A 45'],
    ['angle_bisector X A B C, on_line X A C', 'eqratio X A X C B A B C']
  ];
  const step = fc.tuple(fc.constantFrom(...STEPS), fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }));
  const problems = fc.tuple(fc.array(step, { minLength: 1, maxLength: 3 }), fc.boolean()).map(([steps, isSpoilt]) => {
    const names = [...'abcd'];
    const filled = steps.map(([texts, order], i) => {
      const cast = [...order.map(k => names.at(-1 - k)), `x${i}`];
      names.push(`x${i}`);
      return texts.map(text => text.replace(/[A-DX]/g, role => cast['ABCDX'.indexOf(role)]));
    });
    const goal = filled.at(-1)[1].replace(/x\d(?!.*x\d)/, name => (isSpoilt ? 'z' : name));
    return `a b c = triangle a b c; d = free d; z = free z; ${filled.map(([call], i) => `x${i} = ${call}`).join('; ')} ? ${goal}`;
  });

  test.each(LANGUAGES)('through %s', language => {
    const truths = new Set();
    const property = fc.property(fc.noBias(problems), problem => {
      const truth = truthOf(statementOf(problem));
      fc.pre(truth !== 'no figure');
      const { text, diagnostics } = write(problem, language);
      expect(diagnostics ?? []).toEqual([]);
      expect(truthOf(readBack(text))).toBe(truth);
      truths.add(truth);
    });
    fc.assert(property, { seed: 2, numRuns: 30 });
    expect(truths).toEqual(new Set(['all', 'some', 'none']));
  });

  test.each([
    'POINT A B; CONSTANT r^2-3; MIDPOINT M A B; TRATIO C M A M r; SHOW: EQ_TRIANGLE A B C',
    'POINT A B C; MRATIO D B C (t +1); SHOW: (AREA A B D) = (t + 1) (AREA A D C).',
    'POINT A B C D; SHOW: (PY A B C D) - (SQ_DIS A B) / 2 = (L C D)^2 - (L B C)^2 - (L D A)^2.',
    'POINT A B C; CENTROID G A B C; MIDPOINT M B C; SHOW: 3 (VEC A G) = 2 (VEC A M).',
    'POINT A B C D; EQANGLE3P B A C B A C B A D 30; SHOW: 2 (ANGLE B A C) + (ANGLE B A D) = 30.',
    'POINT C D; ON_LINE B C D; HARMONIC A B C D; SHOW: HARMONIC C D A B'
  ])('%s', text => expect(truthOf(readBack(write(text, 'jgex').text), 10)).toBe('all'));
});

describe.each(['jgex', 'alphageometry'])('from GeoScript to %s', language => {
  test.each([
    'let ABC = triangle(); let G = centroid(ABC); prove collinear(A, G, mid(BC));',
    'let ABC = triangle(); prove concurrent(perpendicular(A, BC), perpendicular(B, CA), perpendicular(C, AB));',
    'let ABC = triangle(); AB = AC; prove angle(ABC) = angle(BCA);',
    'let ABC = triangle(); let I = incenter(ABC); let D, E = foot(I, (BC, CA)); prove CD = CE;'
  ])('%s', text => expect(truthOf(readBack(write(text, language).text), 10)).toBe('all'));

  test('unsigned angles are refused where directed ones would change the verdict', () => {
    const text = 'let ABC = triangle(); let D = Point() on circumcircle(ABC); prove angle(ACB) = angle(ADB);';
    expect(write(text, language).diagnostics[0].message).toMatch(/∠ACB = ∠ADB are unsigned/);
  });
});

describe('JGEX', () => {
  test('is written in the current dialect, and keeps its positions', () => {
    const text =
      'EXAMPLE old\nPOINT A B; SYM C A B; LINE X A B;\nSHOW: CONGRUENT A B A C.\nA(200+1,90+1) B(100+1,80+1) C(300+1,100+1)';
    expect(write(text, 'jgex').text).toBe(
      'EXAMPLE old\nHYPOTHESES:\nPOINT A B C;\nREFLECTION C B A;\nLINE A B;\nSHOW: EQDISTANCE A B A C;\nA(200+7,90-20) B(100+7,80-20) C(300+7,100-20)\n\n'
    );
  });

  test('gets positions if the statement has none, and notes what only they record', () => {
    const { text, notes } = write('a b c = triangle a b c; x y z i = incenter2 x y z i a b c ? cong i x i y', 'jgex');
    expect(text).toMatch(/INCENTER I A B C;\nFOOT X I B C;/);
    expect(statementOf(text).sketch.points.every(({ at }) => at)).toBe(true);
    expect(notes).toEqual(['JGEX does not record that I is inside △ABC.']);
  });

  test('has a statement for each goal', () => {
    const { text } = write('a b = segment a b; m = midpoint m a b ? coll a m b; perp a m a b', 'jgex');
    expect(readBack(text).map(statement => truthOf(statement))).toEqual(['all', 'none']);
  });
});

test('names that a format cannot hold are replaced, and stay distinct', () => {
  const { text } = write('POINT a A <--here __proto__; MIDPOINT A^2 a A; SHOW: COLLINEAR a A A^2', 'alphageometry');
  expect(statementOf(text).sketch.points.map(({ name }) => name)).toEqual(['a', 'a1', 'x', 'x1', 'a2']);
});

test.each([
  ['a = free a; b = lconst b a 2', 'jgex', /JGEX cannot express that BA = 2/],
  ['a b c = triangle a b c ? acompute a b a c', 'jgex', /the request "find"/],
  ['a b c = acute_triangle a b c ? obtuse_angle a b c', 'jgex', /the claim that ∠ABC is obtuse/],
  [
    'a b c = triangle a b c; x y z i = incenter2 x y z i a b c ? lequation 1 b x 1 x c -1 b c 0',
    'jgex',
    /I is inside △ABC, and the verdict/
  ],
  ['POINT A B; LRATIO X A B r;', 'alphageometry', /AX : AB = r/],
  ['POINT A B C; SHOW: (AREA A B C) = 1', 'alphageometry', /the claim that \[ABC\] = 1/],
  [
    'POINT A B C; FOOT D A B C; MIDPOINT M B C; EQANGLE B A D D A M; EQANGLE D A M M A C',
    'alphageometry',
    /more than two conditions/
  ]
])('%s is refused by name in %s', (text, language, message) => {
  expect(
    write(text, language)
      .diagnostics.map(refusal => refusal.message)
      .join()
  ).toMatch(message);
});
