/** Brings a checkout up to date. Each step leaves a stamp of its inputs, and is skipped while they are unchanged. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { inRoot, isWindows, jupyterData, python, readJson, root, run, writeJson } from './support.js';

const SOURCES = ['src', 'kernel', 'style', 'schema', 'scripts', 'package.json', 'package-lock.json'];

/** Steps report on stderr, which leaves stdout to `npm pack --json` and the like. */
const quietly = { stdio: ['ignore', 2, 2] };

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap(name => filesAt(join(path, name)));
}

function fingerprint(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(input => filesAt(inRoot(input))))
    hash.update(relative(root, file)).update(readFileSync(file));
  return hash.digest('hex');
}

function unlessFresh(stamp, inputs, announcement, step) {
  const path = inRoot(stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === fingerprint(inputs)) return;
  console.error(`porism: ${announcement}…`);
  rmSync(path, { force: true });
  step();
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, fingerprint(inputs));
}

export function installNodePackages() {
  // A linked node_modules belongs to another checkout, and npm would replace the link.
  if (lstatSync(inRoot('node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return;
  unlessFresh('node_modules/.porism-stamp', ['package-lock.json'], 'installing npm packages', () => {
    // Under `npm pack --dry-run` or `npm install -g`, this npm would inherit their settings.
    const flags = ['--no-save', '--include=dev', '--no-audit', '--no-fund', '--dry-run=false', '--global=false'];
    run('npm', ['install', ...flags], { ...quietly, shell: isWindows });
  });
}

function findPython() {
  const isRecent = program =>
    spawnSync(program, ['-c', 'import sys; sys.exit(sys.version_info < (3, 10))']).status === 0;
  const found = [process.env.PYTHON, 'python3', 'python', 'py'].filter(Boolean).find(isRecent);
  if (found) return found;
  console.error('porism: Python 3.10 or later is needed. Put it on PATH, or name it in the variable PYTHON.');
  process.exit(1);
}

/** Installs one of the dependency groups of pyproject.toml into .venv. */
export function installPythonPackages(group) {
  const pip = (...args) => run(python, ['-m', 'pip', 'install', '--quiet', ...args], quietly);
  unlessFresh('.venv/porism-stamps/venv', ['.venv/pyvenv.cfg'], 'making a virtual environment in .venv', () => {
    run(findPython(), ['-m', 'venv', inRoot('.venv')], quietly);
    // JupyterLab's own scripts would otherwise inherit this package's "type": "module".
    writeFileSync(inRoot('.venv', 'package.json'), '{}');
    pip('pip>=25.1');
  });
  unlessFresh(`.venv/porism-stamps/${group}`, ['pyproject.toml'], `installing Python packages (${group})`, () =>
    pip('--group', group)
  );
}

const script = name => run(process.execPath, [inRoot('scripts', name)], quietly);

/** The wheel's kernelspec, but with this Node and this checkout, either of which may have moved, as the launcher. */
function writeKernelSpec() {
  const folder = join(jupyterData, 'kernels', 'porism');
  cpSync(inRoot('kernel/spec'), folder, { recursive: true });
  cpSync(inRoot('style/logo.svg'), join(folder, 'logo-svg.svg'));
  const argv = [process.execPath, inRoot('dist', 'cli.js'), 'kernel', '{connection_file}'];
  writeJson(join(folder, 'kernel.json'), { ...readJson(inRoot('kernel/spec/kernel.json')), argv });
}

export function build() {
  installNodePackages();
  unlessFresh('dist/.stamp', SOURCES, 'building the kernel and the command', () => script('build-node.js'));
  unlessFresh('build/jupyter/.stamp', SOURCES, 'building the extension', () => script('build-extension.js'));
  writeKernelSpec();
}
