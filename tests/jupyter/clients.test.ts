import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIME_TYPES } from '../../src/views/mime.js';
import { runPython, writeNotebook } from '../support/jupyter.js';
import { scratchFolder } from '../support/scratch.js';
import { SIMSON } from '../support/cell-code.js';

const folder = scratchFolder();

test.each(['conformance', 'transport'])('the Python suite %s.py passes', async suite => {
  const { stderr } = await runPython(['-B', '-m', 'unittest', suite], { cwd: import.meta.dirname });
  expect(stderr).toMatch(/Ran [1-9]\d* tests.*\n+OK/);
});

async function execute(name, cells) {
  const path = join(folder, name);
  writeNotebook(path, cells);
  await runPython(['-m', 'jupyter', 'execute', '--inplace', path]);
  await runPython(['-c', 'import nbformat, sys; nbformat.validate(nbformat.read(sys.argv[1], 4))', path]);
  return JSON.parse(readFileSync(path, 'utf8'));
}

test('nbclient proves a theorem, and the notebook is valid nbformat', async () => {
  const { cells, metadata } = await execute('simson.ipynb', [SIMSON]);
  expect(cells[0].outputs.flatMap(output => Object.keys(output.data))).toContain(MIME_TYPES.proof);
  expect(metadata.language_info.name).toBe('geoscript');
});

test('nbclient fails on a false assertion', async () => {
  await expect(execute('false.ipynb', ['let ABC = triangle();\nassert AB = AC;'])).rejects.toThrow(
    /CellExecutionError/
  );
});

test('a bad connection file is refused with its cause', () => {
  const path = join(folder, 'connection.json');
  writeFileSync(path, '{"ip": "127.0.0.1", "shell_port": "one"}');
  const { status, stderr } = spawnSync(process.execPath, ['dist/cli.js', 'kernel', path], { encoding: 'utf8' });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^porism: .* is not a Jupyter connection file\. shell_port: .*\n$/);
});
