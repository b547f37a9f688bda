import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, vi } from 'vitest';
import { ThreadWorkerPool } from '../../kernel/cli/worker-pool.js';
import { TrialWorker } from '../../src/prover/auxiliary/worker-pool.js';
import { proveWithAuxiliaryPoints } from '../../src/prover/auxiliary/prove.js';
import { Budget } from '../../src/model/budget.js';
import { NEWTON_GAUSS, problemOf } from '../prover/auxiliary/problems.js';
import { made } from '../support/sketches.js';

const problem = problemOf(NEWTON_GAUSS);

it('has a real thread give the results that the search would have had itself', async () => {
  const workers = new ThreadWorkerPool(2, pathToFileURL(resolve('dist/trials.worker.js')));
  const batches = [[made('midpoint', 'U', 'A B')], [made('foot', 'U', 'A B C')]];
  const request = { search: 0, round: 1, problem, lemmas: [], batches: [...batches.entries()] };
  const replies = [];
  try {
    workers.send(0, request);
    await vi.waitUntil(() => replies.push(...workers.receive()) === 2, { timeout: 60_000 });
    expect(replies).toEqual([...new TrialWorker().run(request)]);
  } finally {
    await workers.close();
  }
}, 90_000);

it('finds the proof alone when its threads fail to start', async () => {
  const workers = new ThreadWorkerPool(3, pathToFileURL(resolve('dist/missing.worker.js')));
  expect(proveWithAuxiliaryPoints({ ...problem, budget: new Budget(600), workers })).toHaveProperty('certificate');
  await workers.close();
});
