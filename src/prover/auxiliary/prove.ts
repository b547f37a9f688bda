/** Deduction, with a search for the points that it lacks. */
import { OutOfTime, type Budget } from '../budget.js';
import { Database } from '../deduce/database.js';
import { deduction } from '../deduce/prove.js';
import type { Attempt, Found, Task } from '../task.js';
import { named } from './naming.js';
import { Search } from './search.js';
import { fewest } from './thinning.js';
import { addClause, Workbench, type Batch, type Problem, type Result } from './workbench.js';

/** The ways to make a new point grow as the fourth power of this. */
const MOST_POINTS = 36;

/** The points of several batches, each once. */
const together = (batches: readonly Batch[]): Batch => [
  ...new Map(batches.flat().map(clause => [clause.outputs[0], clause])).values()
];

/** The proof from the batches that led to the goal, with as few of their points as will do. */
function written(problem: Problem, batches: readonly Batch[], budget: Budget): Found | undefined {
  const leadToGoal = (some: readonly Batch[]): boolean => {
    const workbench = new Workbench(problem, budget);
    for (const batch of some.slice(0, -1)) workbench.learn(batch);
    return workbench.try(some[some.length - 1]).solved;
  };
  const last = batches.slice(-1);
  const all = together([...fewest(batches.slice(0, -1), some => leadToGoal([...some, ...last])), ...last]);
  const workbench = new Workbench(problem, budget, all.length);
  const clauses = named(
    fewest(all, some => workbench.try(some).solved),
    problem.sketch
  );
  const database = new Database(problem.sketch, problem.figure, { spare: clauses.length });
  const auxiliary = clauses.filter(clause => addClause(database, clause));
  const steps = deduction(database, problem.goals, budget);
  return steps && { certificate: { method: 'deduce', steps }, auxiliary, figure: database.geometry.figure };
}

/** The results up to the first batch that solves the problem. */
function tryEach(workbench: Workbench, batches: readonly Batch[]): Result[] {
  const results: Result[] = [];
  for (const batch of batches) {
    results.push(workbench.try(batch));
    if (results[results.length - 1].solved) break;
  }
  return results;
}

export function proveWithAuxiliaryPoints({ sketch, goals, figure, budget }: Task): Attempt {
  if (sketch.points.length > MOST_POINTS) return { stuck: `the figure has more than ${MOST_POINTS} points` };
  const problem = { sketch, goals, figure };
  const workbench = new Workbench(problem, budget);
  const waves = new Search(problem, workbench, budget).waves();
  /** The batches that each proved something new about the figure's own points. */
  const lemmas: Batch[] = [];
  let tried = 0;
  try {
    for (let wave = waves.next(); !wave.done;) {
      const results = tryEach(workbench, wave.value);
      const winner = results.findIndex(({ solved }) => solved);
      for (const batch of winner < 0 ? wave.value.filter((_, i) => results[i].progress > 0) : [wave.value[winner]]) {
        const { solved, progress } = workbench.try(batch);
        if (!solved && progress === 0) continue;
        const suffices = (some: Batch): boolean =>
          solved ? workbench.try(some).solved : workbench.try(some).progress > 0;
        lemmas.push(fewest(batch, suffices));
        if (!solved) workbench.learn(lemmas[lemmas.length - 1]);
        if (!solved && !workbench.isSolved) continue;
        return (
          written(problem, solved ? lemmas : [...lemmas, []], budget) ?? {
            stuck: 'the proof that it found is too intricate to write down'
          }
        );
      }
      tried += results.length;
      budget.report(`Tried ${tried} sets of auxiliary points; ${lemmas.length} gave a lemma…`);
      wave = waves.next(results);
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return { stuck: `it ran out of time after ${tried} sets of points` };
  }
  return { stuck: 'there is no point to add' };
}
