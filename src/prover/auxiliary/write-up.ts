/** From the batches that led to the goal to a proof with as few of their points as will do. */
import { fewest, uniqueBy } from '../../collections/lists.js';
import type { Budget } from '../../model/budget.js';
import { Database } from '../deduce/database.js';
import { effortOfProof } from '../deduce/effort.js';
import { deduction } from '../deduce/prove.js';
import type { Found, Task } from '../task.js';
import { named } from './naming.js';
import { addClause, TrialFigure, type Batch, type Problem } from './trial-figure.js';

export interface WriteUp {
  readonly found: Found;
  /** What the proof asks of a reader. */
  readonly effort: number;
}

/** What one more point asks of a reader, in plain steps. */
const EFFORT_OF_POINT = 4;

/** The points of several batches, each once. */
const together = (batches: readonly Batch[]): Batch => uniqueBy(batches.flat(), clause => clause.outputs[0]);

function neededPoints(problem: Problem, lemmas: readonly Batch[], last: Batch, budget: Budget): Batch {
  if (lemmas.length === 0) return last;
  const leadToGoal = (some: readonly Batch[]): boolean => {
    const trialFigure = new TrialFigure(problem, budget);
    for (const batch of some) trialFigure.learn(batch);
    return trialFigure.try(last).solved;
  };
  const all = together([...fewest(lemmas, leadToGoal), last]);
  const trialFigure = new TrialFigure(problem, budget, all.length);
  return fewest(all, some => trialFigure.try(some).solved);
}

/**
 * `last` solves the problem once the trial figure has learnt its lemmas.
 * The task may have points that the problem lacks.
 */
export function writeUp(
  { problem, lemmas }: TrialFigure,
  last: Batch,
  { budget, ...whole }: Task,
  mostWork?: number
): WriteUp | undefined {
  const { sketch, figure, goals, barred } = problem;
  const clauses = named(neededPoints(problem, lemmas, last, budget), whole.sketch);
  const database = new Database(sketch, figure, { spare: clauses.length, barred });
  const auxiliary = clauses.filter(clause => addClause(database, clause));
  const steps = deduction(database, goals, budget, mostWork);
  const points = new Map([...whole.figure.points, ...database.geometry.figure.points]);
  return (
    steps && {
      found: { certificate: { method: 'deduce', steps }, auxiliary, figure: { ...figure, points } },
      effort: effortOfProof(steps) + EFFORT_OF_POINT * auxiliary.length
    }
  );
}
