/** Deduction, with a search for the points that it lacks. */
import { fewest } from '../../collections/lists.js';
import { OutOfTime } from '../../model/budget.js';
import { PASCAL } from '../deduce/circularity.js';
import { focused, SEVERAL_CLAIMS } from '../deduce/focus.js';
import type { Attempt, Found, Task } from '../task.js';
import { TrialScheduler } from './worker-pool.js';
import { AuxiliarySearch } from './search.js';
import { TrialFigure, type Batch, type BatchResult } from './trial-figure.js';
import { writeUp, type WriteUp } from './write-up.js';

/** The number of ways to make a new point grows as the fourth power of the number of points. */
const MOST_POINTS = 40;

/** The most solutions that are taken from one round. */
const SOLUTIONS_COMPARED = 5;

/** After this many solutions, no further round is tried. */
const SOLUTIONS_IN_ALL = 15;

/** If the first proof is hard to read and took few trials, some extra rounds look for an easier one. */
const HARD_TO_READ = 50;
const FEW_TRIALS = 1200;
const EXTRA_ROUNDS = 8;

/** A proof that takes more work than this to write down is long, and is written only if there is no other. */
const MOST_WORK_TO_WRITE = 2_000_000;

/** Keeps what the batch proves about the figure's own points, unless an earlier batch has proved it since. */
function learnFrom(trialFigure: TrialFigure, batch: Batch): void {
  const makesProgress = (some: Batch): boolean => trialFigure.try(some).progress > 0;
  if (!trialFigure.isSolved && makesProgress(batch)) trialFigure.learn(fewest(batch, makesProgress));
}

function trialFigureFor({ sketch, goals, figure: { points, scalars }, budget }: Task): TrialFigure {
  const problem = { sketch, goals, figure: { points, scalars } };
  const trialFigure = new TrialFigure(problem, budget);
  // If the claim follows already, plain deduction refused it for citing Pascal's theorem as its own proof.
  return trialFigure.isSolved ? new TrialFigure({ ...problem, barred: PASCAL }, budget) : trialFigure;
}

class SearchRun {
  tried = 0;
  readonly #trialFigure: TrialFigure;
  readonly #scheduler: TrialScheduler;
  /** By the names of their points. Those that could not be written down quickly have no proof yet. */
  readonly #solutions = new Map<string, { readonly points: Batch; readonly proof?: WriteUp }>();
  /** A point of each solution so far. It is left out of later batches, which would only find that solution again. */
  readonly #excluded = new Set<string>();

  constructor(
    private readonly whole: Task,
    part: Task
  ) {
    this.#trialFigure = trialFigureFor(part);
    this.#scheduler = new TrialScheduler(this.#trialFigure, whole.workers);
  }

  run(): Found | undefined {
    const rounds = new AuxiliarySearch(this.#trialFigure, this.whole.budget).rounds();
    let roundsLeft = Infinity;
    for (let round = rounds.next(); !round.done;) {
      const batches = round.value.map(batch => batch.filter(({ outputs }) => !this.#excluded.has(outputs[0])));
      const results = this.#try(batches);
      if (this.#solutions.size > 0 && roundsLeft === Infinity) roundsLeft = this.tried < FEW_TRIALS ? EXTRA_ROUNDS : 0;
      const isEasy = (this.#easiest()?.effort ?? Infinity) < HARD_TO_READ;
      if (isEasy || this.#trialFigure.isSolved || this.#solutions.size >= SOLUTIONS_IN_ALL || roundsLeft === 0) break;
      roundsLeft--;
      round = rounds.next(results);
    }
    let best = this.#easiest();
    for (const { points } of this.#solutions.values()) best ??= writeUp(this.#trialFigure, points, this.whole);
    return best?.found;
  }

  #easiest(): WriteUp | undefined {
    return [...this.#solutions.values()].flatMap(({ proof }) => proof ?? []).sort((a, b) => a.effort - b.effort)[0];
  }

  #try(batches: readonly Batch[]): BatchResult[] {
    const trialFigure = this.#trialFigure;
    const results = this.#scheduler.run(batches, SOLUTIONS_COMPARED);
    for (const batch of batches.filter((_, i) => results[i]?.solved)) this.#keep(batch);
    if (this.#solutions.size === 0) {
      for (const batch of batches.filter((_, i) => results[i].progress > 0)) learnFrom(trialFigure, batch);
    }
    if (trialFigure.isSolved) this.#keep([]);
    this.tried += results.length;
    this.whole.budget.report(
      `Tried ${this.tried} sets of auxiliary points, of which ${trialFigure.lemmas.length} gave a lemma…`
    );
    return results;
  }

  #keep(batch: Batch): void {
    const points = fewest(batch, some => this.#trialFigure.try(some).solved);
    const names = points.map(({ outputs }) => outputs[0]);
    if (this.#solutions.has(names.join())) return;
    this.#solutions.set(names.join(), {
      points,
      proof: writeUp(this.#trialFigure, points, this.whole, MOST_WORK_TO_WRITE)
    });
    for (const name of names.slice(-1)) this.#excluded.add(name);
  }
}

export function proveWithAuxiliaryPoints(task: Task): Attempt {
  const part = task.sketch.points.length > SEVERAL_CLAIMS ? focused(task) : task;
  if (part.sketch.points.length > MOST_POINTS) return { stuck: `the figure has more than ${MOST_POINTS} points` };
  const search = new SearchRun(task, part);
  try {
    return search.run() ?? { stuck: 'no point that it could add gave a proof' };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return { stuck: `it ran out of time after ${search.tried} sets of points` };
  }
}
