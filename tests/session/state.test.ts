import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Notebook } from '../../src/session/notebook.js';
import { openCells } from '../support/cells.js';

const TRIANGLE = 'let ABC = triangle();';
const ISOSCELES = 'let ABC = triangle(); AB = AC;';
const MEDIAN = 'let M = mid(B, C);';
const CLAIM = 'prove perpendicular(AM, BC);';

/** Runs cells, each its code or `[id, code, more]`, and resolves to the result of the last. */
async function last(...cells) {
  const { run } = openCells();
  let result;
  for (const cell of cells)
    result = await (Array.isArray(cell) ? run(cell[1], { cellId: cell[0], ...cell[2] }) : run(cell));
  return result;
}

const verdict = async (...cells) => (await last(...cells)).verdict;

describe('with cell ids', () => {
  const start = [
    ['a', TRIANGLE],
    ['b', 'AB = AC;'],
    ['c', MEDIAN]
  ];

  test('a cell sees the cells before it', async () => {
    expect(await verdict(...start, ['d', CLAIM])).toBe('proved');
  });

  test('an edit replaces all that the cell contributed, and later cells follow', async () => {
    expect(await verdict(...start, ['b', 'AB = BC;'], ['d', CLAIM])).toBe('refuted');
    expect(await verdict(...start, ['b', ''], ['d', CLAIM])).toBe('refuted');
    expect(await verdict(['a', TRIANGLE], ['c', MEDIAN], ['d', CLAIM], ['a', ISOSCELES], ['d', CLAIM])).toBe('proved');
  });

  test('a deleted cell leaves no hypothesis, even if the cell that reports it fails', async () => {
    expect(await verdict(...start, ['d', CLAIM, { deletedCells: ['b'] }])).toBe('refuted');
    expect(await verdict(...start, ['x', 'oops(', { deletedCells: ['b'] }], ['d', CLAIM])).toBe('refuted');
  });

  test('the cells below a failed edit say that its old version is in force, until it succeeds', async () => {
    const failed = [...start, ['b', 'assert AB = BC;']];
    expect((await last(...failed, ['d', CLAIM])).text).toContain('its last good version is still in force');
    expect((await last(...failed, ['b', ''], ['d', CLAIM])).text).not.toContain('An earlier cell');
  });

  test('an edit far up a long notebook reaches its end', async () => {
    const long = [...start, ...Array.from({ length: 250 }, (_, i) => [`empty ${i}`, '']), ['d', CLAIM]];
    expect(await verdict(...long)).toBe('proved');
    expect(await verdict(...long, ['b', 'AB = BC;'], ['d', CLAIM])).toBe('refuted');
  });

  test('running all the cells again gives the same answers', async () => {
    const cells = [
      ['a', TRIANGLE],
      ['c', MEDIAN],
      ['d', CLAIM],
      ['e', 'AB = AC;']
    ];
    expect(await verdict(...cells, ...cells.slice(0, 3))).toBe('refuted');
  });

  test('a cell sees exactly the cells above it, if the order is told', async () => {
    const cells = [
      ['a', TRIANGLE],
      ['c', MEDIAN],
      ['d', CLAIM]
    ];
    const order = [...'abcd'];
    const inserted = [...cells, ['b', 'AB = AC;', { order }]];
    expect(await verdict(...inserted, ['d', CLAIM, { order }])).toBe('proved');
    expect(await verdict(...inserted, ['d', CLAIM, { order: [...'acdb'] }])).toBe('refuted');
    expect(await verdict(...inserted, ['d', CLAIM, { order: [...'acd'] }])).toBe('refuted');
  });

  test('without the order, a cell that needs a newer one moves after it', async () => {
    expect(await verdict(['a', ISOSCELES], ['d', 'prove AB = AC;'], ['c', MEDIAN], ['d', CLAIM])).toBe('proved');
  });

  test('a cell that has lost its points is set aside with a notice, and comes back with them', async () => {
    const cells = [...start, ['a', 'let PQR = triangle();']];
    expect((await last(...cells, ['d', 'let S = mid(P, Q);'])).text).toContain('An earlier cell no longer applies');
    expect(await verdict(...cells, ['a', TRIANGLE], ['d', CLAIM])).toBe('proved');
  });

  test('a second problem with the same names leaves the first one whole', async () => {
    const cells = [...start, ['d', CLAIM], ['e', TRIANGLE]];
    expect(await verdict(...cells, ['f', CLAIM])).toMatch(/no point named M/);
    expect(await verdict(...cells, ['f', MEDIAN + CLAIM])).toBe('refuted');
    expect(await verdict(...cells, ['d', CLAIM])).toBe('proved');
  });

  test('any history of edits and deletions ends as a fresh run of the cells that are left', async () => {
    const versions = [
      [TRIANGLE, ISOSCELES],
      ['AB = AC;', 'angle(BAC) = 90°;', ''],
      [MEDIAN, 'let M = foot(A, BC);']
    ];
    const edit = fc.tuple(fc.nat(2), fc.nat(3));
    const order = ['0', '1', '2', 'claim'];
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 6 }), async edits => {
      const cells = versions.map(([first]) => first);
      const history = cells.map((code, i) => [String(i), code, { order }]);
      let present = order;
      for (const [i, version] of edits) {
        const isDeletion = i === 1 && version === 3;
        if (i === 1) present = isDeletion ? order.filter(id => id !== '1') : order;
        cells[i] = isDeletion ? '' : versions[i][version % versions[i].length];
        history.push(isDeletion ? ['claim', '', { deletedCells: ['1'] }] : [String(i), cells[i], { order: present }]);
      }
      const [edited, fresh] = [
        await last(...history, ['claim', CLAIM, { order: present }]),
        await last(...cells, CLAIM)
      ];
      expect(edited.text).toBe(fresh.text);
    });
    await fc.assert(property, { seed: 1, numRuns: 6 });
  });
});

describe('without cell ids', () => {
  test('defining a name again replaces the cell that first did, and constructions follow', async () => {
    expect(await verdict(ISOSCELES, MEDIAN, TRIANGLE, CLAIM)).toBe('refuted');
    expect(await verdict(TRIANGLE, MEDIAN, ISOSCELES, CLAIM)).toBe('proved');
  });

  test('a hypothesis about points that are defined anew is dropped, and the cell says so', async () => {
    expect((await last(TRIANGLE, 'AB = AC;', TRIANGLE)).text).toContain(
      'No longer in force, now that names are defined anew: AB = AC;'
    );
    expect(await verdict(TRIANGLE, `${MEDIAN} AB = AC;`, TRIANGLE, CLAIM)).toBe('refuted');
  });

  test.each([
    [`${MEDIAN} AM perpendicular BC;`, 'AB = AC', 'refuted'],
    ['let M = mid(BC) on bisector(BAC);', 'AB = AC', 'refuted'],
    ['let D = Point() on BC; BD = DC; AD perpendicular BC;', 'AB = AC', 'refuted'],
    ['let w = Circle(A, B); C on w;', 'AB = AC', 'refuted'],
    ['let H = orthocenter(ABC); inside(H, ABC);', 'dst(B, foot(A, BC)) + dst(foot(A, BC), C) = BC', 'partial']
  ])('so is one that reaches them through a dependent point: %s', async (code, claim, expected) => {
    expect(await verdict(TRIANGLE, code, `prove ${claim};`)).toBe('proved');
    expect((await last(TRIANGLE, code, TRIANGLE)).text).toContain('No longer in force');
    expect(await verdict(TRIANGLE, code, TRIANGLE, `prove ${claim};`)).toBe(expected);
  });

  test('a rule that places a dependent point follows with it', async () => {
    expect(await verdict(TRIANGLE, 'let M = Point(); M on BC; MB = MC;', ISOSCELES, CLAIM)).toBe('proved');
  });

  test('a new definition that builds on its old cell replaces that definition alone', async () => {
    expect(await verdict(`${TRIANGLE} ${MEDIAN}`, 'let M = foot(A, BC);', CLAIM)).toBe('proved');
    expect(
      await verdict(`${TRIANGLE} let M = Point() on BC; MB = MC;`, 'let M = Point() on BC;', 'prove MB = MC;')
    ).toBe('refuted');
  });

  test('the state does not grow as cells are run again', async () => {
    const { run, notebook } = openCells();
    const sizes = [];
    for (let round = 0; round < 4; round++) {
      for (const code of [TRIANGLE, MEDIAN, 'AB = AC;', 'AB = AC;', 'conditions;', 'conditions;']) await run(code);
      sizes.push(JSON.stringify(notebook.snapshot()).length);
    }
    expect(sizes[3]).toBe(sizes[1]);
  });
});

describe.each([
  ['with', cells => cells.map((code, i) => [String(i), code])],
  ['without', cells => cells]
])('%s ids', (_, named) => {
  test.each([
    ['a mistake', 'AB = AC; let X = mid(A, Z);'],
    ['an impossible figure', 'AB = AC; AB = 2 * AC; AB = 1;'],
    ['a failed assertion', 'AB = AC; assert AB = BC;'],
    ['a missing file', 'AB = AC;\n%load nothing.geo']
  ])('%s changes nothing', async (_, code) => {
    expect((await last(...named([TRIANGLE, MEDIAN, code]))).status).toBe('error');
    expect(await verdict(...named([TRIANGLE, MEDIAN, code, CLAIM]))).toBe('refuted');
  });

  test.each([
    ['the same letters', 'let ABC = triangle(); let N = mid(AB); prove NA = NB;', 'ABCN'],
    ['some of them', 'let O, M = Point(); let N = Point() on Circle(O, M); prove OM = ON;', 'OMN'],
    ['other letters', 'let PQR = triangle(); let N = mid(PQ); prove NP = NQ;', 'PQRN']
  ])('a second theorem with %s is shown by itself', async (_, theorem, letters) => {
    const { proof, figure } = await last(...named([TRIANGLE, 'AB = AC;', MEDIAN, theorem]));
    expect([proof.verdict, figure.sketch.points.map(({ name }) => name).join('')]).toEqual(['proved', letters]);
  });

  test('a theorem with other letters still joins the figure', async () => {
    const theorem = 'let PQR = triangle(); PQ = PR; prove angle(PQR) = angle(PRQ);';
    expect(await verdict(...named([ISOSCELES, theorem, 'prove AB * PQ = AC * PR;']))).toBe('proved');
  });

  test('a free point defined again does not start a figure', async () => {
    expect(await verdict(...named([ISOSCELES, MEDIAN, 'let P = mid(AB);', 'let P = Point();', CLAIM]))).toBe('proved');
  });

  test('what goes with a replaced cell is named', async () => {
    const { text } = await last(...named([TRIANGLE, `${MEDIAN} let N = mid(AB); AB = AC;`, 'let M = foot(A, BC);']));
    expect(text).toContain('defined anew: let N = mid(AB); AB = AC;');
  });

  test('%new starts another figure', async () => {
    expect(await verdict(...named([ISOSCELES, MEDIAN, '%new', CLAIM]))).toMatch(/no point named/i);
    expect(await verdict(...named([ISOSCELES, `%new\n${TRIANGLE}`, MEDIAN, CLAIM]))).toBe('refuted');
  });
});

test('an interrupted cell changes nothing, wherever it is stopped', async () => {
  const { run } = openCells();
  await run(`${TRIANGLE} ${MEDIAN}`);
  for (const patience of [0, 1, 20]) {
    let polls = 0;
    const stopped = await run(`AB = AC; ${CLAIM}`, { interrupted: () => polls++ >= patience });
    expect(stopped.ename).toBe('KeyboardInterrupt');
    expect((await run(CLAIM)).verdict).toBe('refuted');
  }
});

test('points stay put from cell to cell, until a hypothesis moves them', async () => {
  const { run } = openCells();
  const vertices = ({ figure }) =>
    figure.figure.points.filter(([name]) => 'ABC'.includes(name)).flatMap(([, ...place]) => place);
  const first = vertices(await run(TRIANGLE));
  const same = first.map(coordinate => expect.closeTo(coordinate, 8));
  for (const code of [MEDIAN, 'let D = Point() on circumcircle(ABC);', CLAIM, 'prove MB = MC;'])
    expect(vertices(await run(code))).toEqual(same);
  expect(vertices(await run('AB = AC;'))).not.toEqual(same);
});

test('a snapshot restores the cells, and what they loaded', async () => {
  const [before, after] = [openCells(), openCells()];
  before.files.set('a.geo', ISOSCELES);
  await before.run('%load a.geo', { cellId: 'a' });
  await before.run(MEDIAN, { cellId: 'b' });
  after.notebook.restore(structuredClone(before.notebook.snapshot()));
  expect((await after.run(CLAIM)).verdict).toBe('proved');
  expect((await after.run(CLAIM, { deletedCells: ['b'] })).status).toBe('error');
  expect(new Notebook().snapshot()).toEqual([]);
});
