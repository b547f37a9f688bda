/** A set is a file NAME.jsonl whose lines are {"file", "index", "expect"}, with paths relative to its folder. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Row } from '../kernel/cli/answer.js';
import { median, total } from '../src/collections/numbers.js';
import { rounded } from './statistics.js';

export interface Entry {
  readonly file: string;
  readonly index: number;
  readonly expect: 'true' | 'branch' | 'claimed' | 'value' | 'doubtful' | 'false' | 'no-goal' | 'malformed';
  /** The published answer, where `expect` is `value`. */
  readonly value?: number;
}

const jsonLines = <T>(text: string): T[] => text.split('\n').flatMap(line => (line ? [JSON.parse(line) as T] : []));

export const setsIn = (folder: string): string[] =>
  readdirSync(folder).flatMap(name => (name.endsWith('.jsonl') ? [name.slice(0, -'.jsonl'.length)] : []));

export const entriesOf = (folder: string, set: string): Entry[] =>
  jsonLines<Entry>(readFileSync(join(folder, `${set}.jsonl`), 'utf8')).map(entry => ({
    ...entry,
    file: join(folder, entry.file)
  }));

export const filesOf = (entries: readonly Entry[]): string[] => [...new Set(entries.map(({ file }) => file))];

const REPORT_PEAK_MEMORY = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** Runs the built command on a set, in a process of its own, and sums up its answers. */
export function measureSet(entries: readonly Entry[], flags: readonly string[]): Record<string, number | string> {
  const command = ['--import', REPORT_PEAK_MEMORY, 'dist/cli.js', 'prove', '--json', ...flags, ...filesOf(entries)];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  const rows = new Map(jsonLines<Row>(stdout).map(row => [`${row.index} ${row.file}`, row]));
  const answers = entries.map(({ file, index, expect, value }) => ({ expect, value, ...rows.get(`${index} ${file}`) }));
  type Answer = (typeof answers)[number];
  const isTheorem = ({ expect }: Answer): boolean => ['true', 'branch', 'claimed', 'value'].includes(expect);
  const isSolved = ({ verdict }: Answer): boolean => verdict === 'proved' || verdict === 'partial';
  const isMiscalculated = ({ expect, verdict, value = NaN, values = [] }: Answer): boolean =>
    expect === 'value' &&
    verdict === 'proved' &&
    values.slice(-1).some(({ decimal }) => Math.abs(decimal - value) > 1e-6 * Math.abs(value) + 1e-9);
  const isWrong = (answer: Answer): boolean =>
    !answer.verdict ||
    isMiscalculated(answer) ||
    (answer.expect === 'false' && isSolved(answer)) ||
    (['true', 'branch'].includes(answer.expect) && answer.verdict === 'refuted');
  const solved = answers.filter(isTheorem).filter(isSolved);
  const refuted = answers.filter(({ verdict }) => verdict === 'refuted');
  const times = (some: readonly Answer[]): number[] => some.map(({ ms }) => ms ?? 0);
  const byMethod = ['school', 'deduce', 'full-angle', 'area', 'wu'].map(
    name => [name, solved.filter(({ method }) => method === name).length] as const
  );
  return {
    solved: `${solved.length}/${answers.filter(isTheorem).length}`,
    ...Object.fromEntries(byMethod),
    refuted: refuted.length,
    wrong: answers.filter(isWrong).length,
    'median ms': rounded(median(times(solved.length > 0 ? solved : refuted))),
    'total s': rounded(total(times(answers)) / 1000),
    'peak MB': Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024)
  };
}
