/** `porism prove`: every statement of some files, in order, on one thread or several. */
import { mkdir } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import type { ProveOptions } from '../../src/model/statement.js';
import type { Verdict } from '../../src/prover/outcome.js';
import { localFiles } from '../files.js';
import { answer, withoutProof, type Answer, type Job } from './answer.js';
import { ThreadWorkerPool } from './worker-pool.js';
import { inputsUnder } from './inputs.js';
import { Pool } from './pool.js';

export interface ProveFlags {
  readonly json?: true;
  readonly method?: ProveOptions['method'];
  readonly style?: ProveOptions['style'];
  readonly aux: boolean;
  readonly timeout?: number;
  readonly jobs: number;
  readonly proofs?: string;
  readonly hints?: true;
}

const STATUS: Readonly<Record<Verdict, number>> = {
  proved: 0,
  partial: 0,
  'no-goal': 0,
  refuted: 1,
  open: 1,
  error: 2
};

/** Writes proofs into a folder, under names that tell their statements apart. */
function proofWriter(folder: string): (answer: Answer) => Promise<void> {
  const taken = new Set<string>();
  return async ({ row, proofs }) => {
    for (const proof of proofs) {
      const stem = `${basename(row.file)
        .replace(/[^\p{L}\p{N}._-]/gu, '_')
        .slice(0, 100)}-${row.index}`;
      let name = stem;
      for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}-${n}`;
      taken.add(name.toLowerCase());
      await localFiles.writeFile(join(folder, `${name}.json`), `${JSON.stringify(proof)}\n`);
    }
  };
}

/** Each item, with whether it is the only one. */
async function* withIsAlone<T>(items: AsyncGenerator<T>): AsyncGenerator<[T, boolean]> {
  const first = await items.next();
  const second = await items.next();
  if (!first.done) yield [first.value, second.done === true];
  if (!second.done) yield [second.value, false];
  for await (const item of items) yield [item, false];
}

/** Returns the exit status. */
export async function proveFiles(paths: readonly string[], flags: ProveFlags): Promise<number> {
  const { json, method, style, aux, timeout, jobs, proofs, hints } = flags;
  const options = {
    ...(method && { method }),
    ...(style && { style }),
    ...(timeout && { timeout }),
    ...(!aux && { auxiliary: false })
  };
  if (proofs) await mkdir(proofs, { recursive: true });
  const store = proofs ? proofWriter(proofs) : undefined;
  const pool = new Pool<Job, Answer>(new URL('./prove.worker.js', import.meta.url), jobs);
  const workers = new ThreadWorkerPool(Math.min(jobs, availableParallelism()));
  const pending: Promise<Answer>[] = [];
  let status = 0;

  async function printOldest(): Promise<void> {
    const done = await pending.shift();
    if (!done) return;
    console.log(json ? JSON.stringify(done.row) : done.text);
    await store?.(done);
    status = Math.max(status, STATUS[done.row.verdict]);
  }

  try {
    for await (const [input, isAlone] of withIsAlone(inputsUnder(paths, Boolean(hints)))) {
      const job = { input, options, explain: !json, keepProofs: Boolean(proofs) };
      const stopped = (error: Error): Answer => withoutProof(input, 'open', `The prover stopped: ${error.message}.`);
      // The threads share the statements or, if there is only one, its search.
      pending.push(jobs > 1 && !isAlone ? pool.run(job).catch(stopped) : Promise.resolve(answer(job, workers)));
      // Reading well ahead keeps the other threads busy while one statement is slow.
      if (pending.length > 256 * (jobs - 1)) await printOldest();
    }
    while (pending.length > 0) await printOldest();
  } finally {
    await Promise.all([pool.close(), workers.close()]);
  }
  return status;
}
