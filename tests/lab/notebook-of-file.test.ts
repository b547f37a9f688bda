import { expect, test } from 'vitest';
import { notebookOfFile } from '../../src/lab/notebook-of-file.js';
import { MIDLINE, MIDLINE_JGEX } from '../support/cell-code.js';
import { BASE_ANGLE, BASE_ANGLE_SCRIPT } from '../support/formalgeo.js';

/** A contents service over one folder, whose files are text or notebooks. */
function folderOf(entries) {
  const files = new Map(Object.entries(entries));
  const listing = () => [...files.keys()].map(name => ({ name, path: name }));
  return {
    files,
    get: async path => ({ type: 'file', format: 'text', content: path ? files.get(path) : listing() }),
    save: async (path, { content }) => files.set(path, content)
  };
}

const sources = (folder, name) => folder.files.get(name).cells.map(cell => cell.source);

test('a script of one statement becomes a cell that may be run', async () => {
  const folder = folderOf({ 'midline.geo': MIDLINE });
  expect(await notebookOfFile(folder, 'midline.geo')).toEqual({ path: 'midline.ipynb', isSafeToRun: true });
  expect(sources(folder, 'midline.ipynb')).toEqual([MIDLINE]);
});

test('each statement gets a cell, with its comments, and none is run', async () => {
  const cells = [`# two\n${MIDLINE_JGEX}`, `${MIDLINE_JGEX}\n# the end`];
  const folder = folderOf({ many: cells.join('\n\n').replaceAll('\n', '\r\n') });
  expect((await notebookOfFile(folder, 'many')).isSafeToRun).toBe(false);
  expect(sources(folder, 'many.ipynb')).toEqual(cells);
});

test('a FormalGeo problem becomes a cell of GeoScript', async () => {
  const folder = folderOf({ '7.json': BASE_ANGLE });
  expect(await notebookOfFile(folder, '7.json')).toEqual({ path: '7.ipynb', isSafeToRun: true });
  expect(sources(folder, '7.ipynb')).toEqual([BASE_ANGLE_SCRIPT.trim()]);
});

test('a file with a magic is not run', async () => {
  expect((await notebookOfFile(folderOf({ 'a.geo': '%save b.geo' }), 'a.geo')).isSafeToRun).toBe(false);
});

test("another notebook of that name is left alone, and the file's own is reopened", async () => {
  const other = { cells: [{ source: 'my work' }] };
  const folder = folderOf({ 'a.geo': MIDLINE, 'A.ipynb': other });
  expect((await notebookOfFile(folder, 'a.geo')).path).toBe('a-2.ipynb');
  expect(await notebookOfFile(folder, 'a.geo')).toEqual({ path: 'a-2.ipynb', isSafeToRun: false });
  expect(folder.files.get('A.ipynb')).toBe(other);
});

test('a file that is not text is refused, and nothing is written', async () => {
  const folder = folderOf({ 'a.gex': '\0\0\0\0' });
  await expect(notebookOfFile(folder, 'a.gex')).rejects.toThrow('neither a text file nor a JGEX drawing');
  expect(folder.files.size).toBe(1);
});
