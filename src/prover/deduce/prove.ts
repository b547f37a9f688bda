import type { DeductionStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import type { Budget } from '../budget.js';
import type { Attempt, Task } from '../task.js';
import { mayBeCited, theoremBegged } from './begging.js';
import { Database } from './database.js';
import { Explainer } from './explain.js';
import { focused } from './focus.js';
import { watchAll } from './query.js';

/** Triangles are compared by the thousand, so a larger figure would take more memory than a kernel should. */
export const MOST_POINTS = 160;

/** Saturates the database until the goals follow, and writes down why. */
export function deduction(
  database: Database,
  goals: readonly Fact[],
  budget: Budget,
  mostWork?: number
): DeductionStep[] | undefined {
  const isDone = watchAll(goals, database);
  const tier = database.saturate(budget, isDone);
  if (!isDone()) return undefined;
  // A rule that is just about to apply may say in one step what a chase takes many for.
  database.advance(tier, budget);
  return new Explainer(database, budget, mostWork).steps(goals);
}

function proveInFigure({ sketch, goals, figure, budget }: Task): Attempt {
  if (sketch.points.length > MOST_POINTS) return { stuck: `the figure has more than ${MOST_POINTS} points` };
  const attempt = (barred?: readonly string[]): DeductionStep[] | undefined =>
    deduction(new Database(sketch, figure, { barred }), goals, budget);
  const first = attempt();
  const begged = first && theoremBegged(first);
  const steps = begged ? (attempt(begged) ?? (mayBeCited(begged) ? first : undefined)) : first;
  if (!steps) return { stuck: 'the claim does not follow by its rules from the points of the figure' };
  return { certificate: { method: 'deduce', steps } };
}

export function proveByDeduction(task: Task): Attempt {
  const part = focused(task);
  const attempt = proveInFigure(part);
  return 'stuck' in attempt && part !== task ? proveInFigure(task) : attempt;
}
