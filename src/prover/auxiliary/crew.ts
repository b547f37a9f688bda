/**
 * Trials on several threads. A trial's result depends only on the problem, the lemmas and the batch, so it does not
 * matter who runs it: the search never waits, but does itself whatever has not come back.
 */
import { Budget } from '../budget.js';
import { Workbench, type Batch, type Problem, type Result } from './workbench.js';

/** Plain data. It replaces any earlier order. */
export interface Order {
  readonly search: number;
  readonly wave: number;
  readonly problem: Problem;
  readonly lemmas: readonly Batch[];
  /** Each with its place in the wave. */
  readonly batches: readonly (readonly [number, Batch])[];
}

export interface Delivery {
  readonly wave: number;
  readonly place: number;
  readonly result: Result;
}

/** Other threads, each of which hands its orders to an `Assistant`. Neither call may block. */
export interface Crew {
  readonly size: number;
  send(member: number, order: Order): void;
  /** What has arrived since the last call. */
  receive(): Delivery[];
}

export class Assistant {
  #current?: { readonly search: number; readonly workbench: Workbench };

  *fill({ search, wave, problem, lemmas, batches }: Order): Generator<Delivery> {
    if (this.#current?.search !== search) {
      this.#current = { search, workbench: new Workbench(problem, new Budget(Infinity)) };
    }
    const { workbench } = this.#current;
    for (const lemma of lemmas.slice(workbench.lemmas.length)) workbench.learn(lemma);
    for (const [place, batch] of batches) yield { wave, place, result: workbench.try(batch) };
  }
}

/** Numbers the searches and their waves, so that a late delivery is known for what it is. */
let serial = 0;

export class Foreman {
  readonly #search = serial++;

  constructor(
    private readonly workbench: Workbench,
    private readonly crew?: Crew
  ) {}

  /** The results in order, up to the last of the first `enough` batches that solve the problem. */
  run(batches: readonly Batch[], enough: number): Result[] {
    const [wave, hands] = [serial++, 1 + (this.crew?.size ?? 0)];
    const { problem, lemmas } = this.workbench;
    const shares = Array.from({ length: hands }, (_, hand) =>
      [...batches.entries()].filter(([place]) => place % hands === hand)
    );
    shares
      .slice(1)
      .forEach((share, member) =>
        this.crew?.send(member, { search: this.#search, wave, problem, lemmas, batches: share })
      );
    const results = new Map<number, Result>();
    const own = shares[0].map(([place]) => place);
    // The others work forwards, so it takes over from the end.
    const theirs = [...batches.keys()].filter(place => place % hands > 0).reverse();
    for (const place of [...own, ...theirs]) {
      for (const delivery of this.crew?.receive() ?? []) {
        if (delivery.wave === wave) results.set(delivery.place, delivery.result);
      }
      if (!results.has(place)) results.set(place, this.workbench.try(batches[place]));
      if (results.get(place)?.solved && leading(results, enough).filter(({ solved }) => solved).length === enough) {
        break;
      }
    }
    return leading(results, enough);
  }
}

/** The results from the first on, as far as there is no gap and no more than `enough` solve the problem. */
function leading(results: ReadonlyMap<number, Result>, enough: number): Result[] {
  const run: Result[] = [];
  for (let next = results.get(0), solutions = 0; next && solutions < enough; next = results.get(run.length)) {
    run.push(next);
    solutions += Number(next.solved);
  }
  return run;
}
