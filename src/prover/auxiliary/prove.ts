/** Deduction, with a search for the points that it lacks. */
import { OutOfTime, type Budget } from '../budget.js';
import { PASCAL } from '../deduce/begging.js';
import type { Attempt, Found, Task } from '../task.js';
import { Foreman } from './crew.js';
import { Search } from './search.js';
import { fewest } from './thinning.js';
import { Workbench, type Batch } from './workbench.js';
import { writeUp } from './write-up.js';

/** The ways to make a new point grow as the fourth power of this. */
const MOST_POINTS = 40;

/** Of so many solutions, if one wave has them, the easiest to read is taken. */
const SOLUTIONS_COMPARED = 5;

function easiest(workbench: Workbench, solutions: readonly Batch[], budget: Budget): Found | undefined {
  const thinned = solutions.map(batch => fewest(batch, some => workbench.try(some).solved));
  const different = new Map(thinned.map(batch => [JSON.stringify(batch), batch]));
  const proofs = [...different.values()].flatMap(batch => writeUp(workbench, batch, budget) ?? []);
  return proofs.sort((a, b) => a.effort - b.effort)[0]?.found;
}

/** Keeps what the batch proves about the figure's own points, unless an earlier batch has proved it since. */
function learnFrom(workbench: Workbench, batch: Batch): void {
  const makesProgress = (some: Batch): boolean => workbench.try(some).progress > 0;
  if (!workbench.isSolved && makesProgress(batch)) workbench.learn(fewest(batch, makesProgress));
}

function workbenchFor({ sketch, goals, figure: { points, scalars }, budget }: Task): Workbench {
  const problem = { sketch, goals, figure: { points, scalars } };
  const workbench = new Workbench(problem, budget);
  // Plain deduction gives up a claim that it has only if the claim is Pascal's theorem itself.
  return workbench.isSolved ? new Workbench({ ...problem, barred: PASCAL }, budget) : workbench;
}

export function proveWithAuxiliaryPoints(task: Task): Attempt {
  const { sketch, budget, crew } = task;
  if (sketch.points.length > MOST_POINTS) return { stuck: `the figure has more than ${MOST_POINTS} points` };
  const workbench = workbenchFor(task);
  const foreman = new Foreman(workbench, crew);
  const waves = new Search(workbench, budget).waves();
  let tried = 0;
  try {
    for (let wave = waves.next(); !wave.done;) {
      const batches = wave.value;
      const results = foreman.run(batches, SOLUTIONS_COMPARED);
      const solutions = batches.filter((_, i) => results[i]?.solved);
      if (solutions.length === 0)
        for (const [i, batch] of batches.entries()) if (results[i].progress > 0) learnFrom(workbench, batch);
      if (solutions.length > 0 || workbench.isSolved) {
        const found = easiest(workbench, workbench.isSolved ? [[]] : solutions, budget);
        return found ?? { stuck: 'the proof that it found is too intricate to write down' };
      }
      tried += results.length;
      budget.report(`Tried ${tried} sets of auxiliary points, of which ${workbench.lemmas.length} gave a lemma…`);
      wave = waves.next(results);
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return { stuck: `it ran out of time after ${tried} sets of points` };
  }
  return { stuck: 'there is no point to add' };
}
