/**
 * Trials on several threads. A trial's result depends only on the problem, the lemmas and the batch, so any thread may
 * run it. The search never waits for a worker: it runs for itself the trials whose results have not come back.
 */
import { Budget } from '../../model/budget.js';
import { TrialFigure, type Batch, type Problem, type BatchResult } from './trial-figure.js';

/** Plain data. It replaces any earlier request. */
export interface TrialRequest {
  readonly search: number;
  readonly round: number;
  readonly problem: Problem;
  readonly lemmas: readonly Batch[];
  /** Each with its place in the round. */
  readonly batches: readonly (readonly [number, Batch])[];
}

export interface TrialReply {
  readonly search: number;
  readonly round: number;
  readonly place: number;
  readonly result: BatchResult;
}

/** Other threads, each of which hands its requests to a `TrialWorker`. No call may block. */
export interface WorkerPool {
  readonly size: number;
  /** A number that no earlier search of this pool has had, by which late replies are told apart. */
  newSearch(): number;
  send(worker: number, request: TrialRequest): void;
  /** What has arrived since the last call. */
  receive(): TrialReply[];
}

export class TrialWorker {
  #current?: { readonly search: number; readonly trialFigure: TrialFigure };

  *run({ search, round, problem, lemmas, batches }: TrialRequest): Generator<TrialReply> {
    if (this.#current?.search !== search) {
      this.#current = { search, trialFigure: new TrialFigure(problem, new Budget(Infinity)) };
    }
    const { trialFigure } = this.#current;
    for (const lemma of lemmas.slice(trialFigure.lemmas.length)) trialFigure.learn(lemma);
    for (const [place, batch] of batches) yield { search, round, place, result: trialFigure.try(batch) };
  }
}

export class TrialScheduler {
  readonly #search: number;
  #round = 0;

  constructor(
    private readonly trialFigure: TrialFigure,
    private readonly workers?: WorkerPool
  ) {
    this.#search = workers?.newSearch() ?? 0;
  }

  /** The results in order. They end early once `enough` of the batches have solved the problem. */
  run(batches: readonly Batch[], enough: number): BatchResult[] {
    const search = this.#search;
    const round = this.#round++;
    const threads = 1 + (this.workers?.size ?? 0);
    const { problem, lemmas } = this.trialFigure;
    const shares = Array.from({ length: threads }, (_, thread) =>
      [...batches.entries()].filter(([place]) => place % threads === thread)
    );
    shares
      .slice(1)
      .forEach((share, worker) => this.workers?.send(worker, { search, round, problem, lemmas, batches: share }));
    const results = new Map<number, BatchResult>();
    const own = shares[0].map(([place]) => place);
    // The workers go through their shares from the front, so this thread takes them over from the back.
    const theirs = [...batches.keys()].filter(place => place % threads > 0).reverse();
    for (const place of [...own, ...theirs]) {
      for (const reply of this.workers?.receive() ?? []) {
        if (reply.search === search && reply.round === round) results.set(reply.place, reply.result);
      }
      if (!results.has(place)) results.set(place, this.trialFigure.try(batches[place]));
      if (results.get(place)?.solved && leading(results, enough).filter(({ solved }) => solved).length === enough) {
        break;
      }
    }
    return leading(results, enough);
  }
}

/** The results from the first on, as far as there is no gap and no more than `enough` solve the problem. */
function leading(results: ReadonlyMap<number, BatchResult>, enough: number): BatchResult[] {
  const run: BatchResult[] = [];
  for (let next = results.get(0), solutions = 0; next && solutions < enough; next = results.get(run.length)) {
    run.push(next);
    solutions += Number(next.solved);
  }
  return run;
}
