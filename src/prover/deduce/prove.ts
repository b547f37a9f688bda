import type { DeductionStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import type { Budget } from '../../model/budget.js';
import type { Attempt, Task } from '../task.js';
import { mayBeCited, theoremAssumed } from './circularity.js';
import { Database } from './database.js';
import { effortOfProof } from './effort.js';
import { Explainer } from './explain.js';
import { focused, SEVERAL_CLAIMS } from './focus.js';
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

/** A proof that asks less of a reader than this is not worth bettering. */
const EASY = 8;

function stepsWithin({ sketch, goals, figure, budget }: Task): DeductionStep[] | undefined {
  if (sketch.points.length > MOST_POINTS) return undefined;
  const attempt = (barred?: readonly string[]): DeductionStep[] | undefined =>
    deduction(new Database(sketch, figure, { barred }), goals, budget);
  const first = attempt();
  const begged = first && theoremAssumed(first);
  return begged ? (attempt(begged) ?? (mayBeCited(begged) ? first : undefined)) : first;
}

/** The claim's own points come first. The figure's other points are used if they make a proof possible, or easier. */
export function proveByDeduction(task: Task): Attempt {
  const [part, count] = [focused(task), task.sketch.points.length];
  const own = stepsWithin(part);
  const isSettled = part === task || (own && (count > SEVERAL_CLAIMS || effortOfProof(own) < EASY));
  const wider = isSettled ? undefined : stepsWithin(task);
  const steps = own && !(wider && effortOfProof(wider) < effortOfProof(own)) ? own : wider;
  if (steps) return { certificate: { method: 'deduce', steps } };
  if (count > MOST_POINTS) return { stuck: `the figure has more than ${MOST_POINTS} points` };
  return { stuck: 'the claim does not follow by its rules from the points of the figure' };
}
