import { describe, expect, test } from 'vitest';
import { examine } from '../../src/report/examine.js';
import { writeClaim } from '../../src/syntax/geoscript/index.js';
import { openCells, runCell } from '../support/cells.js';
import { PROBLEMS } from '../prover/school/problems.js';

const preferences = { timeLimit: 600 };

async function exercise(set) {
  const { run } = openCells();
  const next = async code => {
    const result = await run(code, { preferences });
    return result.exercise ?? result;
  };
  const first = await next(set);
  expect(first.answer).toBe('set');
  return Object.assign(next, { first, answerTo: async code => (await next(code)).answer });
}

const ISOSCELES = 'let ABC = triangle(); AB = AC; angle(BAC) = 40°; exercise find angle(ABC);';
const DIAGONALS = 'let ABCD = parallelogram(); let O = intersection(AC, BD); exercise OA = OC;';

describe('a step is one theorem with its arithmetic', () => {
  test('so that a value takes its theorems one by one', async () => {
    const { answerTo } = await exercise(ISOSCELES);
    expect(await answerTo('step angle(B) = 70°;')).toBe('jump');
    expect(await answerTo('step angle(B) = angle(C);')).toBe('follows');
    expect(await answerTo('step 2 * angle(B) = 140°;')).toBe('follows');
    expect(await answerTo('step angle(B) = 70°;')).toBe('solved');
  });

  test('and a theorem is not its own proof', async () => {
    const { answerTo } = await exercise(DIAGONALS);
    expect(await answerTo('step OA = OC;')).toBe('jump');
    expect(await answerTo('step angle(OAB) = angle(OCD) and angle(OBA) = angle(ODC);')).toBe('follows');
    expect(await answerTo('step AB = CD;')).toBe('follows');
    expect(await answerTo('step congruent(OAB, OCD) by ASA;')).toBe('follows');
    expect(await answerTo('step OA = OC;')).toBe('solved');
  });

  test.each([
    ['let ABC = triangle(); AB = AC; let H = foot(A, BC); exercise BH = HC;', 'congruent(AHB, AHC) by RHS'],
    ['let ABC = triangle(); let H = foot(A, BC); BC = 10; AH = 6; exercise find area(ABC);', 'area(ABC) = BC * AH / 2']
  ])('%s step %s', async (set, step) => expect(await (await exercise(set)).answerTo(`step ${step};`)).toBe('follows'));
});

test('a wrong reason is told apart from a wrong claim', async () => {
  const next = await exercise(DIAGONALS);
  expect(await next.answerTo('step angle(OAB) = angle(OCD) by "corresponding angles";')).toBe('reason');
  expect(await next.answerTo('step angle(OAB) = angle(ODC) by "alternate angles";')).toBe('false');
  expect((await next('step angle(OAB) = angle(OCD) by "alternite angles";')).evalue).toMatch(/No theorem/);
  expect(await next.answerTo('step angle(OAB) = angle(OCD) by "alternate angles";')).toBe('follows');
});

test('a forbidden theorem makes no step', async () => {
  const { answerTo } = await exercise(
    'let ABC = triangle(); angle(B) = 90°; AB = 3; BC = 4; [forbid = pythagoras] exercise find AC;'
  );
  expect(await answerTo('step AC = 5 by pythagoras;')).toBe('reason');
  expect(await answerTo('step AC = 5 by "cosine rule";')).toBe('solved');
});

test('an answer may be rounded, if it is rounded rightly', async () => {
  const { answerTo } = await exercise(
    'let ABC = triangle(); angle(B) = 90°; angle(A) = 35°; AC = 12; exercise find BC;'
  );
  expect([await answerTo('step BC = 7;'), await answerTo('step BC = 6.89;')]).toEqual(['false', 'false']);
  expect(await answerTo('step BC = 6.88;')).toBe('solved');
});

test('what is to be found is not given away', async () => {
  const next = await exercise(ISOSCELES);
  const told = [next.first, await next('step angle(B) = 60°;'), await next('hint;'), await next('hint;')];
  expect(told.map(({ goal, explanation }) => [goal, explanation.includes('70')])).toEqual(told.map(() => [[], false]));
});

test('hints say where to look, then the theorem, then the step', async () => {
  const next = await exercise(ISOSCELES);
  const [nudge, theorem, step] = [await next('hint;'), await next('hint;'), await next('hint;')];
  expect([nudge.claim, theorem.claim]).toEqual([[], []]);
  expect(nudge.explanation).toMatch(/^Look at the triangle ABC\./);
  expect(theorem.explanation).toMatch(/isosceles/);
  expect(await next.answerTo(step.code)).toBe('follows');
});

describe.each(PROBLEMS)('%s %s', (figure, question) => {
  const set = `${figure} exercise ${question.replace('prove ', '')};`;

  test('is solved by the lines of Porism’s own solution', async () => {
    const { proof } = (await runCell(`${figure} ${question};`, { preferences })).proof;
    const { answerTo } = await exercise(set);
    const answers = [];
    for (const { facts } of [...examine(proof).reasoning.narrative.steps, { facts: proof.goals }]) {
      answers.push(await answerTo(writeClaim({ facts }, proof.sketch).text.replace('prove', 'step')));
    }
    expect(answers.filter(answer => answer !== 'follows' && answer !== 'solved')).toEqual([]);
    expect(answers.at(-1)).toBe('solved');
  });

  test('is solved by taking the hints', async () => {
    const next = await exercise(set);
    let answer;
    for (let steps = 0; steps < 12 && answer !== 'solved'; steps++) {
      await next('hint; hint;');
      answer = await next.answerTo((await next('hint;')).code);
    }
    expect(answer).toBe('solved');
  });
});

test('a hint offers the point that the solution adds', async () => {
  const next = await exercise('let ABCD = rhombus(); AC = 10; BD = 24; exercise find AB;');
  const { code } = await next('hint;');
  expect((await next(code)).status).toBe('ok');
  expect((await next('hint;')).explanation).toMatch(/^Look at/);
});
