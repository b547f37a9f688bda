/** What is shipped, run by plain Node.js as a user's program would run it. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { MIDLINE } from '../support/cell-code.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });

test('the library is imported by its name, has types, and proves a theorem', () => {
  node('scripts/build-library.js');
  const program = `
    import { decideStatement, readText } from 'porism';
    console.log(decideStatement(readText(process.argv[1])[0].statement)[0].verdict);`;
  expect(node('--input-type=module', '--eval', program, MIDLINE)).toBe('proved\n');
  expect(existsSync(manifest.types)).toBe(true);
});

test("the wheel's runtime needs nothing from the checkout", () => {
  node('scripts/build-runtime.js');
  cpSync('build/runtime', folder, { recursive: true });
  writeFileSync(join(folder, 'midline.geo'), MIDLINE);
  const porism = (...args) => spawnSync(process.execPath, ['cli.js', ...args], { cwd: folder, encoding: 'utf8' });
  expect(JSON.parse(porism('prove', '--json', '--jobs=2', 'midline.geo').stdout).verdict).toBe('proved');
  expect(porism('draw', 'midline.geo', '-o', 'midline.png')).toMatchObject({ status: 0, stderr: '' });
  // ZeroMQ's binary has loaded by the time that the connection file is read.
  expect(porism('kernel', 'midline.geo').stderr).toContain('is not a Jupyter connection file');
});
