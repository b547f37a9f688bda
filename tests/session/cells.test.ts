import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/model/limits.js';
import { openCells, runCell, SIMSON_FIGURE } from '../support/cells.js';
import { BASE_ANGLE, BASE_ANGLE_SCRIPT } from '../support/formalgeo.js';

const JGEX = 'EXAMPLE midline\nPOINT A B C\nMIDPOINT M A B\nMIDPOINT N A C\nSHOW: PARALLEL M N B C\n';
const ALPHAGEOMETRY = 'a b c = triangle a b c; m = midpoint m a b; n = midpoint n a c ? para m n b c';

describe('languages', () => {
  test.each([JGEX, `%%jgex\n${JGEX}`, ALPHAGEOMETRY, `%%alphageometry\n${ALPHAGEOMETRY}`])(
    'are told apart, and GeoScript goes on with their points: %j',
    async code => {
      const { run } = openCells();
      expect((await run(code)).verdict).toBe('proved');
      expect((await run('let K = mid(B, C); prove MN = BK;')).verdict).toBe('proved');
    }
  );

  test('pasted text means what clean text does', async () => {
    const pasted = '\ufeff%new\r\nlet A,\u00a0B = Point();\r\nlet A’ = mid(A, B);\r\nprove AA′ = AB − BA’;';
    expect((await runCell(pasted)).verdict).toBe('proved');
  });

  test('a magic forces the language', async () => {
    expect((await runCell(`%%geoscript\n${JGEX}`)).traceback[0]).toMatch(/Expected ";"/);
  });

  test('one bad statement does not lose the others of its cell', async () => {
    const { status, verdict, traceback } = await runCell(`${JGEX.replace('MIDPOINT M', 'MIDPIONT M')}\n${JGEX}`);
    expect([status, verdict]).toEqual(['error', 'proved']);
    expect(traceback.join('\n')).toContain('MIDPOINT');
  });
});

describe('an error', () => {
  test('has the line of the cell, a caret, the cause and a suggestion', async () => {
    const { traceback } = await runCell('%new\nlet ABC = triangle();\nlet w = circumcirle(ABC);');
    expect(traceback).toEqual([
      expect.stringMatching(/^Line 3, column 9: .*circumcirle/),
      '3 | let w = circumcirle(ABC);',
      '  |         ^^^^^^^^^^^',
      expect.stringContaining('circumcircle')
    ]);
  });

  test('in a figure points into the cell that is run', async () => {
    const { run } = openCells();
    await run('let ABC = triangle();\n\n\nAB = 1; AC = 1;');
    expect((await run('\nBC = 5;')).traceback[1]).toBe('2 | BC = 5;');
  });

  test('names a misspelt magic, and a limit', async () => {
    expect((await runCell('%laod a.geo')).traceback.at(-1)).toBe('Did you mean %load?');
    expect((await runCell(' '.repeat(LIMITS.fileSize + 1))).evalue).toContain(`limit of ${LIMITS.fileSize}`);
  });

  test('is never a crash, whatever the cell and the cursor', async () => {
    const words = fc.constantFrom(
      ...'let prove find discover locus vary plot hint step exercise conditions triangle() mid( Point() on over A B ABC AB t = , ; ( ) 1 0 / %new %save %load %help %%jgex POINT SHOW: ? __proto__'.split(
        ' '
      ),
      '\n'
    );
    const { run, notebook } = openCells();
    const property = fc.asyncProperty(fc.array(words, { maxLength: 9 }), fc.nat(), async (tokens, place) => {
      const code = tokens.join(' ');
      await run('%new\nlet ABC = triangle(); let t = parameter(0, 1);');
      expect((await run(`${code};`)).ename).not.toBe('InternalError');
      notebook.complete(code, place % (code.length + 1));
      notebook.inspect(code, place % (code.length + 1));
      notebook.isComplete(code);
    });
    await fc.assert(property, { seed: 2, numRuns: 50 });
  });
});

describe('files', () => {
  test.each(['a.geo', 'a.jgex', 'a.ag', '--to jgex "a b.txt"'])(
    '%%save %s loads again with its verdict',
    async target => {
      const { run, files } = openCells();
      await run(SIMSON_FIGURE);
      await run('prove collinear(P, Q, R);');
      expect((await run(`%save ${target}`)).text).toMatch(/^Saved a/);
      const [path] = files.keys();
      expect((await run(`%new\n%load ${path}`)).verdict).toBe('proved');
    }
  );

  test('a mistake in a loaded file names the file and its line', async () => {
    const { run, files } = openCells();
    files.set('a.geo', '\n\nlet M = mid(A, B);');
    expect((await run('%load a.geo')).traceback.join('\n')).toMatch(/^In a.geo:\s+Line 3/);
  });

  test('a FormalGeo problem starts a figure, is saved as its script, and has its mistakes shown in the JSON', async () => {
    const { run, files } = openCells();
    files.set('7.json', BASE_ANGLE).set('8.json', BASE_ANGLE.replace('Isosceles', 'Isoceles'));
    await run('let PQR = triangle();');
    expect((await run('%load 7.json')).text).toContain('72°');
    await run('%save 7.geo');
    expect(files.get('7.geo')).toBe(BASE_ANGLE_SCRIPT);
    expect((await run('%load 8.json')).traceback.join('\n')).toMatch(/^In 8.json:.*"IsocelesTriangle\(KLM\)"/s);
  });

  test('a JGEX problem is saved as GeoScript, and GeoScript with its comments', async () => {
    const { run, files } = openCells();
    await run(`${JGEX}\n%save midline.geo`);
    await run('%new\n# Any triangle.\nlet ABC = triangle();\n%save own.geo');
    expect(files.get('own.geo')).toBe('# Any triangle.\nlet ABC = triangle();\n');
    expect((await run('%load midline.geo')).verdict).toBe('proved');
  });

  test.each([
    ['%save', /name of a file/],
    ['%save a.geo', /no figure/],
    ['%save a.doc', /names no language/],
    ['%load a.geo', /a.geo cannot be read: no such file/],
    ['let ABC = triangle(); prove AB + BC > AC;\n%save a.ag', /AlphaGeometry/]
  ])('%s is refused, and writes nothing', async (code, message) => {
    const { run, files } = openCells();
    expect((await run(code)).evalue).toMatch(message);
    expect(files.size).toBe(0);
  });
});

describe('the editor', () => {
  const texts = ({ matches }) => matches.map(({ text }) => text);

  test('completes functions with signatures, magics, and the words of the cell’s language', () => {
    const { notebook } = openCells();
    expect(notebook.complete('let w = circumci', 16)).toEqual({
      start: 8,
      end: 16,
      matches: [{ text: 'circumcircle', type: 'function', signature: expect.stringContaining('circumcircle(') }]
    });
    expect(texts(notebook.complete('%lo', 3))).toEqual(['%load']);
    expect(texts(notebook.complete('%%jgex\nMIDP', 11))).toContain('MIDPOINT');
  });

  test('completes the points of earlier cells and of the cell itself', async () => {
    const { notebook, run } = openCells();
    await run('let ABC = triangle();');
    const code = 'let M = mid(A, B); let omega = incircle(ABC); prove ';
    const { matches } = notebook.complete(code, code.length);
    expect(matches).toContainEqual({ text: 'M', type: 'point', signature: 'M is the midpoint of AB' });
    expect(matches).toContainEqual({ text: 'omega', type: 'variable', signature: 'circle' });
    expect(texts(notebook.complete('angle(AB', 8))).toEqual(['ABC']);
  });

  test('explains the word at the cursor, or the call around it', async () => {
    const { notebook, run } = openCells();
    await run(SIMSON_FIGURE);
    expect(notebook.inspect('foot', 2)['text/plain']).toContain('perpendicular');
    expect(notebook.inspect('foot(mid(A, B), ', 16)['text/plain']).toContain('foot(');
    expect(notebook.inspect('P', 1)['text/plain']).toBe('P is the foot of the perpendicular from D to BC.');
    expect(notebook.inspect('nothing', 3)).toBeUndefined();
    expect((await run('%help')).text).toMatch(/discover.*%load/s);
    expect((await run('%help fot')).text).toContain('Did you mean foot?');
  });

  test.each([
    ['', 'complete'],
    ['%new', 'complete'],
    ['let A = Point();', 'complete'],
    ['let A = mid(B,', 'incomplete'],
    ['let = ;', 'invalid'],
    ['%%jgex', 'incomplete'],
    ['POINT A B C\nMIDPOINT M A B', 'incomplete'],
    [JGEX, 'complete'],
    [ALPHAGEOMETRY, 'complete']
  ])('knows that %j is %s', (code, answer) => {
    expect(openCells().notebook.isComplete(code)).toBe(answer);
  });
});

test.each([
  ['help', '%help'],
  ['?foot', '%help foot'],
  ['foot?', '%help foot'],
  ['help(foot)', '%help foot']
])('%s is %s', async (habit, magic) => {
  expect((await runCell(habit)).outputs).toEqual((await runCell(magic)).outputs);
});

describe('a result is worded as a teacher would', () => {
  const T = 'let ABC = triangle();';

  test.each([
    ['let K, L, M = mid((BC, CA, AB)); prove concurrent(AK, BL, CM);', 'Proved: AK, BL, CM are concurrent.'],
    ['let K, L = mid((BC, CA)); prove concurrent(AK, BL, AC);', 'Refuted: AK, BL, AC are concurrent.'],
    ['let K, L, M = mid((BC, CA, AB)); let G = intersection(AK, BL); prove G on CM;', 'Proved: G is on the line CM.'],
    ['AB = AC; prove angle(ABC) = angle(ACB);', /∠ABC = ∠ACB.*\(corresponding angles of congruent triangles/]
  ])('%s', async (code, words) => expect((await runCell(T + code)).text).toMatch(words));

  test('with every hypothesis that a dropped condition rests on, and no other', async () => {
    const cyclic = await runCell('let ABCD = cyclic_quadrilateral(); prove angle(ABC) + angle(CDA) = 180°;');
    expect(cyclic.text).toMatch(/H\d\. ABCD is a cyclic quadrilateral/);
    const acute = await runCell('let ABC = acute_triangle(); let M = mid(AB); prove MA = MB;');
    expect(acute.text).not.toMatch(/H\d\. .*acute/);
  });

  test.each(['', 'prove collinear(A, B, C);', 'prove AB = AC;'])('with a flattened triangle named: %s', async ask => {
    const warning = 'degenerate: A, B, C are collinear, although “ABC is a triangle”';
    expect((await runCell(`${T} let D = intersection(AB, parallel(C, AB)); ${ask}`)).text).toContain(warning);
    expect((await runCell(T + ask)).text).not.toContain('degenerate');
  });
});
