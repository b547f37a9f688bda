/** Paths and processes for the scripts. This file, setup.js and tasks.js run before any package is installed. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';

export const root = join(import.meta.dirname, '..');
export const inRoot = (...parts) => join(root, ...parts);

/** Each NAME.worker.ts below a folder, as the bundler's entry for NAME.worker.js. */
export const workersIn = folder =>
  readdirSync(inRoot(folder), { recursive: true })
    .filter(path => path.endsWith('.worker.ts'))
    .map(path => ({ in: join(folder, path), out: basename(path, '.ts') }));

export const readJson = path => JSON.parse(readFileSync(path, 'utf8'));
export const writeJson = (path, value) => writeFileSync(path, JSON.stringify(value, null, 2));

export const isWindows = process.platform === 'win32';
const venvPrograms = inRoot('.venv', isWindows ? 'Scripts' : 'bin');
export const python = join(venvPrograms, isWindows ? 'python.exe' : 'python');

/** A Jupyter data folder with the kernelspec and the extension, as built from this checkout. */
export const jupyterData = inRoot('build', 'jupyter');

/** The environment in which Jupyter finds this checkout's kernel and extension, though neither is installed. */
export const jupyterEnvironment = {
  ...process.env,
  PATH: [venvPrograms, process.env.PATH].join(delimiter),
  JUPYTER_PATH: [jupyterData, process.env.JUPYTER_PATH].filter(Boolean).join(delimiter)
};

/** Runs a program in the checkout, and ends this process if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}
