import { describe, expect, test } from 'vitest';
import { NINE_POINT_FIGURE, openCells, PARTIAL, runCell, SIMSON_FIGURE } from '../support/cells.js';

const MEDIANS = 'let ABC = triangle(); let K, L, M = mid((B, C, A), (C, A, B));';
const texts = ({ discoveries }) => discoveries.discoveries.map(({ text }) => text);

describe('discover', () => {
  test('puts the nine-point circle first, and each cell that it offers proves its claim', async () => {
    const { run } = openCells();
    const { discoveries } = (await run(`${NINE_POINT_FIGURE}discover;`)).discoveries;
    expect(discoveries[0]).toMatchObject({ group: 'Concyclic', text: 'K, L, M, D, E, F are concyclic', proved: true });
    const firstOfEachGroup = new Map(discoveries.toReversed().map(({ group, code }) => [group, code]));
    expect([...firstOfEachGroup.keys()]).toEqual(expect.arrayContaining(['Concurrent', 'Parallel', 'Equal lengths']));
    for (const code of firstOfEachGroup.values()) expect([code, (await run(code)).verdict]).toEqual([code, 'proved']);
  });

  test('leaves out what the hypotheses say', async () => {
    expect(texts(await runCell('let ABC = triangle(); let M = mid(A, B); discover;'))).toEqual([]);
    expect(texts(await runCell('let ABC = triangle(); let D = Point() on circumcircle(ABC); discover;'))).toEqual([]);
    const simson = texts(await runCell(`${SIMSON_FIGURE}discover;`));
    expect(simson[0]).toBe('P, Q, R are collinear');
    expect(simson.join()).not.toMatch(/⟂|B, C, P are collinear/);
  });

  test('finds concurrent lines, constant ratios and angles, and equal angles', async () => {
    expect(texts(await runCell(`${MEDIANS} discover;`))).toContain('AK, BL, CM pass through one point');
    expect(texts(await runCell(`${MEDIANS} let G = intersection(AK, BL); discover G;`))).toContain('AG / KG = 2');
    expect(texts(await runCell('let ABC = equilateral_triangle(); discover;')).join()).toMatch(/∡\w+ = 60°/);
    expect(texts(await runCell('let ABC = triangle(); AB = AC; let M = mid(B, C); discover;'))).toEqual(
      expect.arrayContaining(['BC ⟂ AM', '∡BAM = ∡MAC'])
    );
  });

  test('about a point keeps to that point', async () => {
    const found = texts(await runCell(`${MEDIANS} discover K;`));
    expect(found.length).toBeGreaterThan(1);
    expect(found.filter(text => !text.includes('K'))).toEqual([]);
  });

  test('marks as observed what it had no time to prove', async () => {
    const { discoveries } = await runCell(`${MEDIANS} discover;`, { preferences: { timeLimit: 1e-9 } });
    expect(new Set(discoveries.discoveries.map(({ proved }) => proved))).toEqual(new Set([false]));
  });
});

describe('find', () => {
  test.each([
    ['let ABC = equilateral_triangle(); find angle(ACB);', '∠ACB = 60°'],
    [`${MEDIANS} let G = intersection(AK, BL); find AG / GK;`, 'AG / GK = 2'],
    ['let ABCD = square(); find AC / AB;', 'AC / AB = √2'],
    ['let ABCD = square(); find directed_angle(ABC);', '∡ABC = 90°'],
    [`${MEDIANS} find area(KLM) / area(ABC);`, '= 1/4']
  ])('proves the value in %s', async (code, value) => {
    const { verdict, text } = await runCell(code);
    expect([verdict, text]).toEqual(['proved', expect.stringContaining(`${value}. By`)]);
  });

  test('says when a quantity varies, and proves nothing', async () => {
    const { text, proof } = await runCell(`${MEDIANS} find angle(AKB);`);
    expect([text, proof]).toEqual([
      expect.stringMatching(/^It varies: ∠AKB is [\d.]+° in this figure, but/),
      undefined
    ]);
  });
});

describe('locus', () => {
  const ON_CIRCLE = 'let ABC = triangle(); let D = Point() on circumcircle(ABC);';

  test.each([
    [`${ON_CIRCLE} let M = mid(A, D); let N = mid(A, B); locus M;`, 'a circle through A, N'],
    [
      'let ABC = triangle(); let M, N = mid(A, (B, C)); let D = Point() on BC; let X = mid(A, D); locus X;',
      'the line MN'
    ],
    [`${ON_CIRCLE} let X = mid(D, foot(D, BC)); locus X over D;`, 'neither a line nor a circle'],
    [`${ON_CIRCLE} locus A over D;`, 'stays where it is'],
    [
      'let A, B = Point(); let t = parameter(0°, 90°); let X = transform(rotate(A, t), B); locus X;',
      'the circle with centre A through B'
    ]
  ])('recognises the path in %s', async (code, words) => {
    const { text, figure } = await runCell(code);
    expect(text).toContain(words);
    expect(figure.locus.paths.flat().length).toBeGreaterThan(100);
  });

  test('needs something that moves', async () => {
    expect((await runCell(`${MEDIANS} locus K;`)).evalue).toMatch(/^K depends on no parameter/);
    expect((await runCell(`${ON_CIRCLE} locus D over A;`)).traceback.at(-1)).toBe('A locus can be traced over D.');
  });
});

describe('variants', () => {
  const SLIDING = 'let A, B = Point(); let t = parameter(0, 1); let X = transform(homothety(A, t), B);';
  const marks = ({ variants }) => variants.variants.map(({ holds }) => holds);

  test('over a range are marked with whether the claim holds', async () => {
    const result = await runCell(`${SLIDING} [count = 5] vary t testing AX = XB;`);
    expect(marks(result)).toEqual([false, false, true, false, false]);
    expect(result.variants.variants[1].caption).toBe('t = 0.25');
  });

  test('at random differ, and over branches cover each root', async () => {
    const { variants } = await runCell(`${SIMSON_FIGURE}[count = 3] vary testing collinear(P, Q, R);`);
    expect(new Set(variants.variants.map(({ figure }) => JSON.stringify(figure))).size).toBe(3);
    expect(marks({ variants })).toEqual([true, true, true]);
    expect(marks(await runCell(PARTIAL.replace('prove', 'vary branches testing'))).sort()).toEqual([false, true]);
  });

  test('a plot has the measured values, angles in degrees', async () => {
    const turning = 'let A, B = Point(); let t = parameter(0°, 180°); let X = transform(rotate(A, t), B);';
    const { parameter, quantities } = (await runCell(`${turning} plot (BX / AB), angle(BAX) over t;`)).plot;
    expect([parameter.degrees, parameter.values[60]]).toEqual([true, expect.closeTo(60)]);
    expect(quantities.map(({ values }) => values[60])).toEqual([expect.closeTo(1), expect.closeTo(60)]);
  });
});

describe.each([true, false])('an exercise (cell ids: %s)', hasIds => {
  async function begin() {
    const { run } = openCells();
    let count = 0;
    const next = async code => (await run(code, { cellId: hasIds ? String(count++) : undefined })).exercise;
    await next(SIMSON_FIGURE);
    expect((await next('exercise collinear(P, Q, R);')).answer).toBe('set');
    return next;
  }

  test('tells a step that follows from a jump and from a falsehood', async () => {
    const next = await begin();
    expect(await next('step collinear(P, Q, R);')).toMatchObject({ answer: 'jump', established: [] });
    expect(await next('step DP = DQ;')).toMatchObject({
      answer: 'false',
      explanation: expect.stringMatching(/DP = \d/)
    });
    const followed = await next('step concyclic(D, P, Q, C);');
    expect(followed).toMatchObject({ answer: 'follows', explanation: expect.stringMatching(/^Rule: .{5,}, from: /) });
    expect(followed.established).toHaveLength(1);
  });

  test('tells more with each hint', async () => {
    const next = await begin();
    const hints = [await next('hint;'), await next('hint;'), await next('hint;')];
    expect(hints.map(({ claim }) => claim.length)).toEqual([0, 0, 1]);
    expect(new Set(hints.map(({ explanation }) => explanation)).size).toBe(3);
  });

  test('is solved by taking the hints', async () => {
    const next = await begin();
    const answers = [];
    while (answers.at(-1) !== 'solved' && answers.length < 15) {
      await next('hint; hint;');
      answers.push((await next((await next('hint;')).code)).answer);
    }
    expect(answers).toEqual([...answers.slice(1).map(() => 'follows'), 'solved']);
  });
});

test('an exercise needs a true goal, and a step needs an exercise', async () => {
  expect((await runCell(`${MEDIANS} exercise AK = BL;`)).evalue).toMatch(/goal is false/);
  expect((await runCell(`${MEDIANS} step BK = KC;`)).evalue).toMatch(/no exercise/);
  expect((await runCell(`${MEDIANS} exercise concurrent(AK, BL, CM);`)).evalue).toMatch(/points with no name/);
});

test('the goal of an exercise can be asserted only once it is solved', async () => {
  const set = `${MEDIANS} exercise parallel(KL, AB);`;
  expect((await runCell(`${set} assert parallel(AB, LK);`)).evalue).toBe('The exercise is not solved yet.');
  expect((await runCell(`${set} step parallel(KL, AB); assert parallel(KL, AB);`)).status).toBe('ok');
});

test('a student may add points, but no hypothesis', async () => {
  const answer = code => runCell(`${MEDIANS} exercise parallel(KL, AB); ${code} step parallel(KL, AB);`);
  for (const code of [
    'let X = foot(A, KL);',
    'let X = intersection(bisector(KL), AB);',
    'let X = Point() on incircle(ABC);'
  ]) {
    expect([code, (await answer(code)).status]).toEqual([code, 'ok']);
  }
  expect((await answer('parallel(KL, AB);')).evalue).toBe('The exercise does not give that KL ∥ AB.');
  expect((await answer('let X = mid(A, K); X on BL;')).evalue).toMatch(/^The exercise does not give/);
});

test('a student may name a point that the teacher left unnamed', async () => {
  const { run } = openCells();
  await run('let w = Circle(); let A, B, C = Point() on w; let M = mid(A, B); exercise MA = MB;');
  expect((await run('let O = center(w); step OA = OC;')).exercise.answer).toBe('follows');
});
