/** What JupyterLab's commands on cells do to the hypotheses in force. tests/browser/cells.test.ts runs the real ones. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openCells } from '../support/cells.js';

const TRIANGLE = { id: 'triangle', source: 'let PQR = triangle();', showsAsRun: true };
const RULE = { id: 'rule', source: 'PQ = PR;', showsAsRun: true };
const CLAIM = { id: 'claim', source: 'prove angle(PQR) = angle(QRP);', showsAsRun: true };

function runOn(session, cells, { id, source } = cells.at(-1), more = {}) {
  const page = new Map(cells.map(({ id, ...cell }) => [id, cell]));
  return session.run(source, { cellId: id, order: [...page.keys()], page, ...more });
}

async function afterRunning(...cells) {
  const session = openCells();
  const unrun = cells.map(cell => ({ ...cell, showsAsRun: false }));
  for (const cell of unrun) await runOn(session, unrun, cell);
  return session;
}

test('a deletion that was undone before the next run is ignored', async () => {
  const session = await afterRunning(TRIANGLE, RULE);
  const { verdict } = await runOn(session, [TRIANGLE, RULE, CLAIM], CLAIM, { deletedCells: ['rule'] });
  expect(verdict).toBe('proved');
});

test('a removed cell comes back, even after its thread has been replaced', async () => {
  const session = await afterRunning(TRIANGLE, RULE);
  expect((await runOn(session, [TRIANGLE, CLAIM])).verdict).toBe('refuted');
  const next = openCells();
  next.notebook.restore(structuredClone(session.notebook.snapshot()));
  expect((await runOn(next, [TRIANGLE, CLAIM])).verdict).toBe('refuted');
  expect((await runOn(next, [TRIANGLE, RULE, CLAIM])).verdict).toBe('proved');
});

test('it comes back for a frontend that tells only the order', async () => {
  const session = await afterRunning(TRIANGLE, RULE);
  const verdict = async (...order) => (await session.run(CLAIM.source, { cellId: 'claim', order })).verdict;
  expect(await verdict('triangle', 'claim')).toBe('refuted');
  expect(await verdict('triangle', 'rule', 'claim')).toBe('proved');
});

test.each([
  ['with other text', { source: 'PQ = QR;' }],
  ['with no count', { showsAsRun: false }]
])('it does not come back %s', async (_, change) => {
  const session = await afterRunning(TRIANGLE, RULE);
  await runOn(session, [TRIANGLE, CLAIM]);
  expect((await runOn(session, [TRIANGLE, { ...RULE, ...change }, CLAIM])).verdict).toBe('refuted');
});

test('clearing the outputs changes nothing', async () => {
  const session = await afterRunning(TRIANGLE, RULE);
  const { verdict, text } = await runOn(session, [TRIANGLE, { ...RULE, showsAsRun: false }, CLAIM]);
  expect(verdict).toBe('proved');
  expect(text).not.toContain('An earlier cell');
});

test('a cell that was edited and not run again is pointed out, until the edit is undone', async () => {
  const session = await afterRunning(TRIANGLE, RULE);
  const edited = await runOn(session, [TRIANGLE, { ...RULE, source: 'PQ = QR;' }, CLAIM]);
  expect(edited.text).toContain('has been edited since it ran');
  expect((await runOn(session, [TRIANGLE, RULE, CLAIM])).text).not.toContain('An earlier cell');
});

test('so is one that an earlier kernel ran, if it bears on the cell that runs', async () => {
  const session = await afterRunning(TRIANGLE);
  expect((await runOn(session, [TRIANGLE, RULE, CLAIM])).text).toContain('shows as run, but is not in force');
  const question = { ...RULE, source: 'discover;' };
  expect((await runOn(session, [TRIANGLE, question, CLAIM])).text).not.toContain('An earlier cell');
  const apart = { id: 'apart', source: 'let UVW = triangle();' };
  expect((await runOn(session, [TRIANGLE, RULE, apart])).text).not.toContain('An earlier cell');
});

test('after any removals, returns, moves and copies, the figure is that of the cells on the page', async () => {
  const rules = ['PQ = PR;', 'angle(QPR) = 50°;', 'QR = 3;'].map((source, i) => ({ ...RULE, id: `rule ${i}`, source }));
  const copies = rules.map(rule => ({ ...rule, id: `copy of ${rule.id}` }));
  const last = { id: 'last', source: 'let N = mid(QR);' };
  const clausesOn = async (session, cells) => (await runOn(session, [TRIANGLE, ...cells, last])).figure.sketch.clauses;
  const pages = fc.array(fc.shuffledSubarray([...rules, ...copies], { maxLength: 3 }), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(pages, async pages => {
    const session = await afterRunning(TRIANGLE, ...rules);
    for (const cells of pages) {
      expect(await clausesOn(session, cells)).toEqual(await clausesOn(await afterRunning(TRIANGLE, ...cells), cells));
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 8 });
});
