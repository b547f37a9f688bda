/** The example notebooks, under the real programs that run, export and grade them. */
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { MIME_TYPES } from '../../src/views/mime.js';
import { runPython } from '../support/jupyter.js';
import { hasProgram } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
const read = path => readFileSync(join(folder, path), 'utf8');
const jupyter = (...args) => runPython(['-m', ...args], { cwd: folder });

/** What each notebook shows, output by output, companions aside. */
const SHOWN = {
  'tour.ipynb': 'proved refuted discoveries proved proved proved',
  'explore.ipynb': 'discoveries proved proved figure conditions',
  'variants.ipynb': 'figure variants plot figure variants variants',
  'teach.ipynb': 'set false jump follows hint hint hint follows solved proved',
  'lesson.ipynb': 'proved proved proved proved proved proved set hint reason follows solved',
  'share.ipynb': 'proved',
  'classics.ipynb': 'proved proved proved proved proved'
};

function shownIn({ cells }) {
  const outputs = cells.flatMap(cell => cell.outputs ?? []);
  return outputs.flatMap(({ data }) =>
    Object.entries(MIME_TYPES).flatMap(([view, type]) => {
      const payload = data[type];
      return !payload || payload.companion ? [] : (payload.verdict ?? payload.answer ?? view);
    })
  );
}

beforeAll(async () => {
  cpSync('notebooks', folder, { recursive: true });
  await jupyter('jupyter', 'execute', '--inplace', ...Object.keys(SHOWN));
});

test.each(readdirSync('notebooks').filter(name => name.endsWith('.ipynb')))(
  '%s runs, and shows what it tells of',
  name => {
    expect(shownIn(JSON.parse(read(name))).join(' ')).toBe(SHOWN[name]);
  }
);

describe('without the extension', () => {
  test('HTML has the figure, the proof and the conditions', async () => {
    await jupyter('nbconvert', '--to', 'html', 'share.ipynb');
    const [, body] = read('share.html').split('<body');
    expect(body.match(/<img[^>]+src="data:image\/png/g)).toHaveLength(1);
    expect(body).toMatch(/<strong>Proved:<\/strong>.*<ol>.*∡<em>[A-Z]{3}<\/em>.*<strong>Conditions<\/strong>/s);
  });

  test.skipIf(!hasProgram('xelatex'))('PDF needs no Inkscape, and has the figures and the proofs', async () => {
    const names = ['tour', 'classics'];
    for (const name of names) expect(read(`${name}.ipynb`)).not.toContain('image/svg+xml');
    await jupyter('nbconvert', '--to', 'latex', 'tour.ipynb');
    expect(read('tour.tex')).toMatch(
      /adjustimage.*tour_files.*textbf\{Proved:\}.*measuredangle.*textbf\{Conditions\}/s
    );
    await jupyter('nbconvert', '--to', 'pdf', ...names.map(name => `${name}.ipynb`));
    for (const name of names) expect(read(`${name}.pdf`)).toMatch(/^%PDF.*\/Subtype\s*\/Image/s);
  });
});

test('nbgrader gives the points to the student who has solved the exercise', async () => {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const [, config] = /```python\n(.*?)```/s.exec(readFileSync('docs/teaching.md', 'utf8'));
  write('nbgrader_config.py', config);
  write('source/simson/teach.ipynb', readFileSync('notebooks/teach.ipynb'));
  await jupyter('nbgrader', 'generate_assignment', 'simson');

  const released = read('release/simson/teach.ipynb');
  expect(released).not.toContain('concyclic(B, P, D, R)');
  const answers = {
    solved: 'step concyclic(B, P, D, R); step collinear(P, Q, R);',
    jumped: 'step collinear(P, Q, R);',
    supposed: 'collinear(P, Q, R); step collinear(P, Q, R);',
    blank: '# I give up.'
  };
  for (const [student, answer] of Object.entries(answers)) {
    write(`submitted/${student}/simson/teach.ipynb`, released.replace('# YOUR STEPS HERE', answer));
  }
  await jupyter('nbgrader', 'autograde', 'simson');
  await jupyter('nbgrader', 'export');
  const [header, ...rows] = read('grades.csv')
    .trim()
    .split('\n')
    .map(line => line.split(','));
  const scores = rows.map(row => [row[header.indexOf('student_id')], Number(row[header.indexOf('score')])]);
  expect(Object.fromEntries(scores)).toEqual({ solved: 2, jumped: 0, supposed: 0, blank: 0 });
});
