import { describe, expect, test } from 'vitest';
import { displayNames } from '../../../src/model/names.js';
import { CONSTRUCTION_FORMS } from '../../../src/syntax/alphageometry/constructions.js';
import { CONSTRUCTIONS_FOR, GOAL_FORMS } from '../../../src/syntax/alphageometry/goals.js';
import { readText } from '../../../src/syntax/index.js';
import { claimOf, descriptionOf, mistakeIn, statementOf, truthOf } from '../../support/texts.js';

const TRIANGLE = 'a b c = triangle a b c;';
const SEGMENT = 'a b = segment a b;';

describe('theorems that pin the meaning of each word', () => {
  test.each([
    `${TRIANGLE} x y z i = incenter2 x y z i a b c ? lequation 2 a y 1 b c -1 a b -1 a c 0`,
    `${TRIANGLE} x y z i = excenter2 x y z i a b c ? lequation 2 a y -1 b c -1 a b -1 a c 0`,
    `${TRIANGLE} x y z g = centroid x y z g a b c ? rconst b g g y 2/1; midp x b c`,
    `${TRIANGLE} x y z n = ninepoints x y z n a b c; h = foot h a b c ? circle n x y h`,
    `${TRIANGLE} d = angle_bisector d b a c, on_line d b c ? eqratio b d d c a b a c; obtuse_angle b d c`,
    `${TRIANGLE} d = parallelogram a b c d; e = shift e a c b ? para a e b c; cong d b e b`,
    `${TRIANGLE} d = parallelogram d a b c ? contri a b c c d a`,
    `${TRIANGLE} d = reflect d a b c ? contrir a b c d b c`,
    `${TRIANGLE} d = iso_trapezoid2 d a b c ? cong d b a c; cyclic a b c d`,
    `${TRIANGLE} d = angle_mirror d a b c ? eqangle b a b c b c b d`,
    `${TRIANGLE} d = eqangle3 d a b c a b; e = on_aline2 e a b a c b ? cyclic a b c d e`,
    `${TRIANGLE} d = on_aline d a b a c b; o = circle o a b c ? perp o a a d`,
    `${TRIANGLE} d = eqangle2 d a b c ? eqangle a b a d c d c b`,
    `${TRIANGLE} x y = trisect x y a b c ? aequation 3/1 b y b c -1/1 b a b c 0o; obtuse_angle a x y`,
    `${TRIANGLE} x y z = 3peq x y z a b c ? midp z x y; coll y a c`,
    `${TRIANGLE} p = free p; q r = contrir q r a b c p ? contrir a b c p q r`,
    `${TRIANGLE} p q = segment p q; r = simtri r a b c p q ? simtri a b c p q r; sameclock a b c p q r`,
    `${TRIANGLE} o = circle o a b c; x y z m = 2l1c x y z m a b c o; i = incenter i a b c ? midp i x y`,
    `${SEGMENT} c d = square a b c d; e = psquare e a b; f = nsquare f a b ? midp a d f; cong e c a b; aconst a b a c 45`,
    `${SEGMENT} c d = square c d a b ? aconst a b a c 1pi/4`,
    `${SEGMENT} c = s_angle a b c -30, s_angle b a c 60 ? perp c a c b`,
    `${SEGMENT} x y = trisegment x y a b ? rconst a x a b 1/3; midp y x b`,
    `${SEGMENT} x = on_opline x a b ? obtuse_angle x a b`,
    `${SEGMENT} p = mirror p a b; x y = tangent x y p a b ? cong x y x p`,
    'o a = segment o a; w b = segment w b; x y z i = cc_tangent x y z i o a w b; p = intersection_ll p x y z i ? coll p o w',
    'o a = segment o a; w b = segment w b; x y z i = cc_itangent x y z i o a w b; p = intersection_ll p x y z i ? obtuse_angle o p w',
    'a b c d = eq_trapezoid a b c d ? cong a c b d',
    'a = free a; b = lconst b a 3; c = on_tline c a a b, l2const c a 16 ? lconst b c 5',
    'a b c = risos a b c ? r2const b c a b 2/1',
    'a b c = acute_triangle a b c ? sameside a b c b c a',
    'c a b = between c a b; d = free d ? ncoll a b d; npara a d a b; lequation 1 a c 1 c b -1 a b 0'
  ])('%s', text => expect(truthOf(statementOf(text), 12)).toBe('all'));

  test.each(CONSTRUCTION_FORMS)('$signature has a figure', ({ signature, points, introduces }) => {
    const given = points.filter(point => !introduces.includes(point)).map(point => `${point} = free ${point}; `);
    const call = signature.replace('<θ>', '25').replace(/<\w>/, '3/2');
    expect(truthOf(statementOf(`${given.join('')}${call} ? cong ${`${introduces[0]} `.repeat(4)}`), 1)).toBe('all');
  });

  test('simtri allows a mirror image, unless the problem is in Newclid’s dialect', () => {
    const problem = `${TRIANGLE} d = reflect d a b c ? simtri a b c d b c`;
    expect([problem, problem.replace('triangle', 'acute_triangle')].map(text => truthOf(statementOf(text)))).toEqual([
      'all',
      'none'
    ]);
  });
});

describe('the parts of a problem', () => {
  test('points keep their names and are labelled with capitals', () => {
    const { sketch } = statementOf("a i1 ob = triangle a i1 ob; a' = free a'; __proto__ = free __proto__");
    expect([...displayNames(sketch)].slice(0, 4)).toEqual([
      ['a', 'A'],
      ['i1', 'I₁'],
      ['ob', 'O_b'],
      ["a'", 'A′']
    ]);
    expect(sketch.points.at(-1).name).toBe('__proto__');
  });

  test('new points may be left out of the arguments, and coordinates are kept', () => {
    const text = 'a@1.5_-2 b c = triangle; h = foot a b c';
    expect(descriptionOf(text)).toEqual(['ABC is a triangle', 'H is the foot of the perpendicular from A to BC']);
    expect(statementOf(text).sketch.points[0].at).toEqual([1.5, -2]);
  });

  test('hints are constructed only when asked for', () => {
    const text = `${SEGMENT} m = midpoint m a b | n = midpoint n a m ? cong m a m b`;
    expect([false, true].map(hints => statementOf(text, { hints }).sketch.points.length)).toEqual([3, 4]);
  });

  test('goals are claimed together and choose the figure; acompute asks for an angle', () => {
    const text = `${TRIANGLE} m = midpoint m a b ? coll A B M; acompute a b a m; cong m a m b`;
    expect(claimOf(text)).toEqual(['A, B, M are collinear', 'MA = MB']);
    expect(statementOf(text).commands).toMatchObject([{ claim: { choosesFigure: true } }, { kind: 'find' }]);
  });

  test('a problem may lack its name, run over lines, or follow a bad one', () => {
    const text = `first\n\n${SEGMENT}\n\nm = midpoint m a b\n? midp m a b\nsecond\nx = nonsense x y\nlonely\nthird\na = free a\nb = free b`;
    const summary = readText(text).map(({ name, statement }) => [name, statement?.sketch.points.length]);
    expect(summary).toEqual([
      ['first', 3],
      ['second', undefined],
      ['lonely', undefined],
      ['third', 1],
      ['', 1]
    ]);
  });
});

describe('mistakes', () => {
  const predicates = GOAL_FORMS.filter(({ word }) => !CONSTRUCTION_FORMS.some(row => row.word === word));
  test.each(predicates)('$word is no construction', ({ word, points }) => {
    const call = `${word} ${points.map((_, i) => 'abcd'[i % 4]).join(' ')}`;
    for (const clause of [call, `x = ${call}`]) {
      const mistake = mistakeIn(`a b c d = quadrangle a b c d; ${clause}`);
      expect(mistake).toMatchObject({ code: 'predicate-as-construction', at: word });
      expect(mistake.hint).toContain(CONSTRUCTIONS_FOR.get(word) ?? '"?"');
    }
  });

  test.each([
    [`${TRIANGLE} a = midpoint a b c`, 'defined-twice', 'a', /a1/],
    ['a b a = triangle a b a', 'defined-twice', 'a', /a1/],
    [`${TRIANGLE} m = midpoint m a d`, 'unknown-point', 'd', /a, b, c/],
    [`${TRIANGLE} m1 = midpoint m1 a b ? coll a b m`, 'unknown-point', 'm', /m1/],
    [`${TRIANGLE} m = midpiont m a b`, 'unknown-word', 'midpiont', /midpoint/],
    [`${TRIANGLE} ? col a b c`, 'unknown-word', 'col', /coll/],
    [`${TRIANGLE} h = foot h a b`, 'argument-count', 'foot h a b', /x = foot x a b c/],
    [`${TRIANGLE} ? perp a b c`, 'argument-count', 'perp a b c', /perp a b c d/],
    [`${TRIANGLE} x y = midpoint x a b`, 'argument-count', 'x y = midpoint', /x = midpoint/],
    [`${TRIANGLE} h = foot a h b c`, 'misplaced-point', 'a', /x = foot x a b c/],
    [`${TRIANGLE} m = midpoint m a b ? midpoint m a b`, 'construction-as-goal', 'midpoint', /midp m a b/],
    [`${TRIANGLE} midpoint m a b`, 'syntax', 'midpoint m a b', /x = midpoint x a b/],
    [`${SEGMENT} x = s_angle a b x right`, 'bad-number', 'right', undefined],
    [`${SEGMENT} x = lconst x a -1`, 'bad-number', '-1', undefined],
    ['a@1 = free a', 'bad-number', '1', /a@1.5_-2/]
  ])('%s', (text, code, at, hint) => {
    expect(mistakeIn(text)).toMatchObject({ code, at, ...(hint && { hint: expect.stringMatching(hint) }) });
  });
});
