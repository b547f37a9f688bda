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

/** The ways to make a new point grow as the fourth power of this. */
const MOST_POINTS = 40;

/** The most solutions that are taken from one wave, and after how many no further wave is tried. */
const [SOLUTIONS_COMPARED, SOLUTIONS_IN_ALL] = [5, 15];

/** A proof that asks more of a reader than this, if it comes within so many trials, earns so many more waves. */
const [LABORIOUS, EARLY, SECOND_THOUGHTS] = [50, 1200, 8];

/** A proof that takes more work than this to write down is long, and is written only if there is no other. */
const QUICKLY = 2_000_000;

/** Keeps what the batch proves about the figure's own points, unless an earlier batch has proved it since. */
function learnFrom(trialFigure: TrialFigure, batch: Batch): void {
  const makesProgress = (some: Batch): boolean => trialFigure.try(some).progress > 0;
  if (!trialFigure.isSolved && makesProgress(batch)) trialFigure.learn(fewest(batch, makesProgress));
}

function workbenchFor({ sketch, goals, figure: { points, scalars }, budget }: Task): TrialFigure {
  const problem = { sketch, goals, figure: { points, scalars } };
  const trialFigure = new TrialFigure(problem, budget);
  // Plain deduction gives up a claim that it has only if the claim is Pascal's theorem itself.
  return trialFigure.isSolved ? new TrialFigure({ ...problem, barred: PASCAL }, budget) : trialFigure;
}

class Quest {
  tried = 0;
  readonly #trialFigure: TrialFigure;
  readonly #foreman: TrialScheduler;
  /** By the names of their points. Those that could not be written down quickly have no proof yet. */
  readonly #solutions = new Map<string, { readonly points: Batch; readonly proof?: WriteUp }>();
  /** A point of each solution so far. Later batches go without, or they would find the same again. */
  readonly #spent = new Set<string>();

  constructor(
    private readonly whole: Task,
    part: Task
  ) {
    this.#trialFigure = workbenchFor(part);
    this.#foreman = new TrialScheduler(this.#trialFigure, whole.workers);
  }

  run(): Found | undefined {
    const waves = new AuxiliarySearch(this.#trialFigure, this.whole.budget).waves();
    let wavesLeft = Infinity;
    for (let wave = waves.next(); !wave.done;) {
      const results = this.#try(wave.value.map(batch => batch.filter(({ outputs }) => !this.#spent.has(outputs[0]))));
      if (this.#solutions.size > 0 && wavesLeft === Infinity) wavesLeft = this.tried < EARLY ? SECOND_THOUGHTS : 0;
      const isEasy = (this.#easiest()?.effort ?? Infinity) < LABORIOUS;
      if (isEasy || this.#trialFigure.isSolved || this.#solutions.size >= SOLUTIONS_IN_ALL || wavesLeft-- === 0) break;
      wave = waves.next(results);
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
    const results = this.#foreman.run(batches, SOLUTIONS_COMPARED);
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
    this.#solutions.set(names.join(), { points, proof: writeUp(this.#trialFigure, points, this.whole, QUICKLY) });
    for (const name of names.slice(-1)) this.#spent.add(name);
  }
}

export function proveWithAuxiliaryPoints(task: Task): Attempt {
  const part = task.sketch.points.length > SEVERAL_CLAIMS ? focused(task) : task;
  if (part.sketch.points.length > MOST_POINTS) return { stuck: `the figure has more than ${MOST_POINTS} points` };
  const quest = new Quest(task, part);
  try {
    return quest.run() ?? { stuck: 'no point that it could add gave a proof' };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return { stuck: `it ran out of time after ${quest.tried} sets of points` };
  }
}
