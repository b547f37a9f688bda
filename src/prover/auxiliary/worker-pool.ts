/**
 * Trials on several threads. A trial's result depends only on the problem, the lemmas and the batch, so it does not
 * matter who runs it: the search never waits, but does itself whatever has not come back.
 */
import { Budget } from '../../model/budget.js';
import { TrialFigure, type Batch, type Problem, type BatchResult } from './trial-figure.js';

/** Plain data. It replaces any earlier order. */
export interface TrialRequest {
  readonly search: number;
  readonly wave: number;
  readonly problem: Problem;
  readonly lemmas: readonly Batch[];
  /** Each with its place in the wave. */
  readonly batches: readonly (readonly [number, Batch])[];
}

export interface TrialReply {
  readonly wave: number;
  readonly place: number;
  readonly result: BatchResult;
}

/** Other threads, each of which hands its orders to an `Assistant`. Neither call may block. */
export interface WorkerPool {
  readonly size: number;
  send(member: number, order: TrialRequest): void;
  /** What has arrived since the last call. */
  receive(): TrialReply[];
}

export class TrialWorker {
  #current?: { readonly search: number; readonly trialFigure: TrialFigure };

  *fill({ search, wave, problem, lemmas, batches }: TrialRequest): Generator<TrialReply> {
    if (this.#current?.search !== search) {
      this.#current = { search, trialFigure: new TrialFigure(problem, new Budget(Infinity)) };
    }
    const { trialFigure } = this.#current;
    for (const lemma of lemmas.slice(trialFigure.lemmas.length)) trialFigure.learn(lemma);
    for (const [place, batch] of batches) yield { wave, place, result: trialFigure.try(batch) };
  }
}

/** Numbers the searches and their waves, so that a late delivery is known for what it is. */
let serial = 0;

export class TrialScheduler {
  readonly #search = serial++;

  constructor(
    private readonly trialFigure: TrialFigure,
    private readonly workers?: WorkerPool
  ) {}

  /** The results in order, up to the last of the first `enough` batches that solve the problem. */
  run(batches: readonly Batch[], enough: number): BatchResult[] {
    const [wave, hands] = [serial++, 1 + (this.workers?.size ?? 0)];
    const { problem, lemmas } = this.trialFigure;
    const shares = Array.from({ length: hands }, (_, hand) =>
      [...batches.entries()].filter(([place]) => place % hands === hand)
    );
    shares
      .slice(1)
      .forEach((share, member) =>
        this.workers?.send(member, { search: this.#search, wave, problem, lemmas, batches: share })
      );
    const results = new Map<number, BatchResult>();
    const own = shares[0].map(([place]) => place);
    // The others work forwards, so it takes over from the end.
    const theirs = [...batches.keys()].filter(place => place % hands > 0).reverse();
    for (const place of [...own, ...theirs]) {
      for (const delivery of this.workers?.receive() ?? []) {
        if (delivery.wave === wave) results.set(delivery.place, delivery.result);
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
