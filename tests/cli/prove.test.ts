import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MIDLINE, MIDLINE_JGEX, SIMSON } from '../support/cell-code.js';
import { porism } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
const run = (...args) => porism(folder, ...args);

mkdirSync(join(folder, 'set', 'deeper'), { recursive: true });
for (const [name, text] of Object.entries({
  'simson.geo': SIMSON,
  'mixed.geo': `${MIDLINE} prove MN = BC;`,
  'figure.geo': 'let ABC = triangle();',
  'impossible.geo': 'let A, B = Point();\nAB = 1;\nAB = 2;',
  'set/three': [MIDLINE_JGEX, MIDLINE_JGEX.replace('MIDPOINT N', 'MIDPONT N'), MIDLINE_JGEX].join('\n'),
  'set/deeper/median.txt': 'median\np q r = r_triangle p q r; m = midpoint m q r ? cong m p m q\n'
})) {
  writeFileSync(join(folder, name), text);
}

describe('porism prove', () => {
  it('prints a proof and its conditions', () => {
    const { status, stdout } = run('prove', 'simson.geo');
    expect(status).toBe(0);
    expect(stdout).toMatch(/Proved: P, Q, R are collinear[^]*inscribed angle[^]*A, B, C are not collinear/);
  });

  it('prints one line of JSON for each statement below a folder, also for one that cannot be read', () => {
    const { status, rows } = run('prove', '--json', 'set');
    expect(rows().map(({ file, index, name, verdict, checked }) => [file, index, name, verdict, checked])).toEqual([
      [join('set', 'deeper', 'median.txt'), 0, 'median', 'proved', true],
      [join('set', 'three'), 0, 'midline', 'proved', true],
      [join('set', 'three'), 1, 'midline', 'error', false],
      [join('set', 'three'), 2, 'midline', 'proved', true]
    ]);
    expect(rows()[2].message).toMatch(/MIDPONT[^]*MIDPOINT/);
    expect(status).toBe(2);
  });

  it('gives the same answers in the same order on several threads', () => {
    const answers = jobs =>
      run('prove', '--json', '--jobs', jobs, 'simson.geo', 'set')
        .rows()
        .map(row => ({ ...row, ms: 0 }));
    expect(answers('3')).toEqual(answers('1'));
  });

  it.each([
    ['mixed.geo', 'refuted', 1, /MN = \d/],
    ['figure.geo', 'no-goal', 0, /nothing to prove/],
    ['impossible.geo', 'error', 2, /Line 3[^]*AB = 1; AB = 2/],
    ['absent.geo', 'error', 2, /no such file/]
  ])('answers %s with %s and the status %i', (file, verdict, status, message) => {
    const result = run('prove', '--json', file);
    expect(result.rows()).toMatchObject([{ file, verdict, message: expect.stringMatching(message) }]);
    expect(result.status).toBe(status);
  });

  it.each(['deduce', 'full-angle', 'area', 'wu'])('uses the method %s when asked', method => {
    expect(run('prove', '--json', '--method', method, 'simson.geo').rows()).toMatchObject([
      { verdict: 'proved', method }
    ]);
  });

  it.each([
    ['--timeout', 'soon'],
    ['--jobs', '0'],
    ['--method', 'guess']
  ])('refuses %s %s', (...flag) => {
    const { status, stderr } = run('prove', ...flag, 'simson.geo');
    expect([status, stderr]).toEqual([2, expect.stringContaining(flag[0])]);
  });
});

describe('porism check', () => {
  it('accepts what prove wrote, and names the first bad step of an edited copy', () => {
    run('prove', '--proofs', 'proofs', 'simson.geo', 'set');
    const files = readdirSync(join(folder, 'proofs')).map(name => join('proofs', name));
    expect(files).toHaveLength(4);
    expect(run('check', ...files).status).toBe(0);

    const proof = JSON.parse(readFileSync(join(folder, 'proofs', 'simson.geo-0.json'), 'utf8'));
    proof.sketch.clauses = proof.sketch.clauses.filter(({ outputs }) => outputs?.[0] !== 'D');
    writeFileSync(join(folder, 'edited.json'), JSON.stringify(proof));
    const { status, stdout } = run('check', 'edited.json', files[0]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^edited.json: rejected at step \d+: .*\n.*: accepted: /);
  });

  it('prints the hypotheses and the conditions, without which the claim is false', () => {
    writeFileSync(join(folder, 'bases.geo'), 'let K, L, M, N = Point(); KL parallel MN; KL = MN; prove KN = LM;');
    run('prove', '--proofs', 'partial', 'bases.geo');
    const { status, stdout } = run('check', join('partial', 'bases.geo-0.json'));
    expect(status).toBe(0);
    expect(stdout).toMatch(/accepted: KN = LM\n {2}Given\n {4}H1\. KL ∥ MN\n {4}H2\. KL = MN\n {2}Conditions\n {4}• /);
  });

  it('works the scope out from the proofs in the file', () => {
    const desargues = `let PQR = triangle(); let S = Point(); let T = Point() on SP; let U = Point() on SQ; let V = Point() on SR;
      prove collinear(intersection(PQ, TU), intersection(QR, UV), intersection(RP, VT));`;
    writeFileSync(join(folder, 'perspective.geo'), desargues);
    expect(run('prove', '--json', '--proofs', 'wide', 'perspective.geo').rows()[0].scope).toBe('all');
    const file = join('wide', 'perspective.geo-0.json');
    const { second, ...alone } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
    writeFileSync(join(folder, 'alone.json'), JSON.stringify({ ...alone, scope: 'all' }));
    expect(run('check', file, 'alone.json').stdout).toMatch(/Scope: all[^]*alone.json: accepted[^]*Scope: drawn/);
  });

  it('rejects a file that is no proof', () => {
    expect(run('check', 'simson.geo')).toMatchObject({ status: 1, stdout: expect.stringMatching(/not JSON/) });
  });
});
