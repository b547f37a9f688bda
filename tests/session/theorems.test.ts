import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MIME_TYPES } from '../../src/views/mime.js';
import { NINE_POINT_FIGURE, openCells, PARTIAL, runCell, SIMSON_FIGURE } from '../support/cells.js';

const THEOREMS = [
  ['Simson', SIMSON_FIGURE, 'collinear(P, Q, R)', 'collinear(P, Q, D)'],
  ['the nine-point circle', NINE_POINT_FIGURE, 'concyclic(K, L, M, D, E, F)', 'concyclic(K, L, M, A)'],
  [
    'the orthocentre',
    'let ABC = triangle(); let D, E = foot((A, B), (BC, CA)); let H = intersection(AD, BE);',
    'perpendicular(CH, AB)',
    'perpendicular(CH, DE)'
  ],
  [
    'Miquel',
    `let ABC = triangle(); let D, E, F = Point() on BC, CA, AB;
     let M = other_intersection(circumcircle(AEF), circumcircle(BFD), F);`,
    'concyclic(C, D, E, M)',
    'concyclic(C, D, F, M)'
  ],
  [
    'Thales',
    'let A, B = Point(); let O = mid(A, B); let C = Point() on Circle(O, A);',
    'angle(ACB) = 90°',
    'angle(ACO) = 45°'
  ],
  ['the midline', 'let ABC = triangle(); let M, N = mid(A, (B, C));', 'parallel(MN, BC) and BC = 2 * MN', 'BC = 3 * MN']
];

const AT_SCHOOL = ['the orthocentre', 'Thales'];

describe.each(THEOREMS)('%s', (name, figure, claim, falsehood) => {
  test('is proved from cells, and a false variant is refuted', async () => {
    const { run } = openCells();
    expect((await run(figure)).figure.sketch.points.length).toBeGreaterThan(3);
    const proved = await run(`prove ${claim};`);
    expect([proved.verdict, proved.proof.proof.certificate.method]).toEqual([
      'proved',
      AT_SCHOOL.includes(name) ? 'school' : 'deduce'
    ]);
    const refuted = await run(`prove ${falsehood};`);
    expect(refuted.verdict).toBe('refuted');
    expect(refuted.text).toMatch(/Counterexample: .*\d/);
  });
});

describe('the outputs of a proof', () => {
  const cell = `${SIMSON_FIGURE}prove collinear(P, Q, R);`;

  test('are a figure, a proof and conditions, each with static forms', async () => {
    const { outputs, text } = await runCell(cell);
    expect(outputs.map(({ data }) => Object.keys(data).sort())).toEqual([
      [MIME_TYPES.figure, 'image/svg+xml', 'text/plain'],
      [MIME_TYPES.proof, 'text/latex', 'text/markdown', 'text/plain'],
      [MIME_TYPES.conditions, 'text/latex', 'text/markdown', 'text/plain']
    ]);
    expect(text).toContain('Proved: P, Q, R are collinear.');
    expect(text).toContain('A, B, C are not collinear');
  });

  test('hold a PNG and no SVG where a PNG can be made', async () => {
    const png = Uint8Array.from({ length: 20_000 }, (_, i) => i);
    const { outputs } = await openCells({ rasterise: async () => ({ png, width: 4, height: 3 }) }).run(cell);
    expect(outputs[0].data['image/png']).toBe(Buffer.from(png).toString('base64'));
    expect(outputs[0].metadata).toEqual({ 'image/png': { width: 4, height: 3 } });
    expect(outputs[0].data).not.toHaveProperty(['image/svg+xml']);
  });

  test('are the same on every run', async () => {
    expect((await runCell(cell)).outputs).toEqual((await runCell(cell)).outputs);
  });

  test('list only the hypotheses that it uses', async () => {
    const { outputs } = await runCell(
      'let ABC = triangle(); let M, N = mid(A, (B, C)); let D = foot(Point(), BC); prove parallel(MN, BC);'
    );
    expect(outputs[1].data['text/plain']).toContain('M is the midpoint of AB');
    expect(outputs[1].data['text/plain']).not.toContain('foot');
  });

  test('show both figures when the claim holds in some configurations only', async () => {
    const { verdict, outputs } = await runCell(PARTIAL);
    expect(verdict).toBe('partial');
    expect(outputs.flatMap(({ data }) => data[MIME_TYPES.figure]?.caption ?? [])).toEqual([
      'Here the claim holds.',
      expect.stringMatching(/^Here it fails: ∠BAM = /)
    ]);
  });

  test('follow the preferences, unless the cell says otherwise', async () => {
    const preferences = { method: 'wu', notation: 'lines' };
    expect((await runCell(cell, { preferences })).proof.proof.certificate.method).toBe('wu');
    const { proof, text } = await runCell(cell.replace('prove', '[method = deduce] prove'), { preferences });
    expect(proof.proof.certificate.method).toBe('deduce');
    expect(text).toMatch(/∡\(\w\w, \w\w\)/);
  });
});

test('assert fails the cell unless the claim is proved outright', async () => {
  expect((await runCell(`${SIMSON_FIGURE}assert collinear(P, Q, R);`)).status).toBe('ok');
  expect(await runCell(`${SIMSON_FIGURE}assert PQ = QR;`)).toMatchObject({
    ename: 'AssertionError',
    verdict: 'refuted'
  });
  expect(await runCell(PARTIAL.replace('prove', 'assert'))).toMatchObject({ ename: 'AssertionError' });
});

test('the tutorial runs as it says', async () => {
  const { run } = openCells();
  const verdicts = [];
  for (const [, code] of readFileSync('docs/tutorial.md', 'utf8').matchAll(/```\n(.*?)```/gs)) {
    verdicts.push((await run(code)).verdict ?? '-');
  }
  expect(verdicts.join(' ')).toBe('- - proved refuted proved - proved - proved');
});
