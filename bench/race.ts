/** Deduction without auxiliary points, against Yuclid on the same problems. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answer } from '../kernel/cli/answer.js';
import type { Input } from '../kernel/cli/inputs.js';
import { readText } from '../src/syntax/index.js';
import { median } from '../src/collections/numbers.js';
import { filesOf, type Entry } from './sets.js';
import { rounded, timed } from './statistics.js';

type Result = Record<string, number | string>;

const ROUNDS = 11;

/** The median of several rounds, after one to warm up. `solve` returns how many problems it solved. */
function rounds(solve: () => number): Result {
  const solved = solve();
  return { solved, 'ms for all': rounded(median(Array.from({ length: ROUNDS }, () => timed(solve)))) };
}

/** Each round reads the problems afresh, so that nothing compiled for a figure is carried over. */
export function porismAlone(entries: readonly Entry[]): Result {
  const texts = filesOf(entries).map(file => readFileSync(file, 'utf8'));
  const inputs = (): Input[] =>
    texts.flatMap(text => readText(text).map((reading, index) => ({ ...reading, file: '', index, text })));
  const job = { options: { method: 'deduce', auxiliary: false }, explain: false, keepProofs: false } as const;
  return rounds(() => inputs().filter(input => answer({ ...job, input }).row.checked).length);
}

/** The program named by YUCLID, or else one installed from PyPI into the build folder. */
function findYuclid(): string | undefined {
  const environment = join('build', 'yuclid');
  const inEnvironment = (name: string): string =>
    join(environment, process.platform === 'win32' ? 'Scripts' : 'bin', name);
  const program = process.env.YUCLID ?? inEnvironment('yuclid');
  if (!process.env.YUCLID && !existsSync(program)) {
    spawnSync(process.env.PYTHON ?? 'python3', ['-m', 'venv', environment]);
    spawnSync(inEnvironment('pip'), ['install', '--no-deps', 'py-yuclid']);
  }
  return spawnSync(program, ['--help']).error ? undefined : program;
}

/** A process for each problem, which is how Yuclid is run. Its inputs hold the coordinates. */
export function yuclid(folder: string, flags: readonly string[]): Result {
  const program = findYuclid();
  if (!program) return { solved: 'py-yuclid does not run on this machine' };
  const solves = (name: string): boolean =>
    spawnSync(program, ['--err-on-failure', '--log-level=error', ...flags, '--input-file', join(folder, name)], {
      stdio: 'ignore'
    }).status === 0;
  return rounds(() => readdirSync(folder).filter(solves).length);
}
