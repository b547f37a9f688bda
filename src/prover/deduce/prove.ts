import type { DeductionStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import type { Budget } from '../../model/budget.js';
import type { Attempt, Task } from '../task.js';
import { mayBeCited, theoremAssumed } from './circularity.js';
import { Database } from './database.js';
import { effortOfProof } from './effort.js';
import { Explainer } from './explain.js';
import { focused, SEVERAL_CLAIMS } from './focus.js';
import { allFollowTest } from './query.js';

/** Triangles are compared by the thousand, so a larger figure would take more memory than a kernel should. */
export const MOST_POINTS = 160;

/** Saturates the database until the goals follow, and writes down why. */
export function deduction(
  database: Database,
  goals: readonly Fact[],
  budget: Budget,
  mostWork?: number
): DeductionStep[] | undefined {
  const isDone = allFollowTest(goals, database);
  const tier = database.saturate(budget, isDone);
  if (!isDone()) return undefined;
  // One more round may find a rule that replaces a long chase by a single step.
  database.advance(tier, budget);
  return new Explainer(database, budget, mostWork).steps(goals);
}

/** If a proof takes a reader less effort than this, no better one is looked for. */
const EASY = 8;

function stepsWithin({ sketch, goals, figure, budget }: Task): DeductionStep[] | undefined {
  if (sketch.points.length > MOST_POINTS) return undefined;
  const attempt = (barred?: readonly string[]): DeductionStep[] | undefined =>
    deduction(new Database(sketch, figure, { barred }), goals, budget);
  const first = attempt();
  const assumed = first && theoremAssumed(first);
  return assumed ? (attempt(assumed) ?? (mayBeCited(assumed) ? first : undefined)) : first;
}

/** The claim's own points are tried first. The others are used if they make a proof possible, or easier. */
export function proveByDeduction(task: Task): Attempt {
  const part = focused(task);
  const count = task.sketch.points.length;
  const own = stepsWithin(part);
  const isSettled = part === task || (own && (count > SEVERAL_CLAIMS || effortOfProof(own) < EASY));
  const wider = isSettled ? undefined : stepsWithin(task);
  const steps = own && !(wider && effortOfProof(wider) < effortOfProof(own)) ? own : wider;
  if (steps) return { certificate: { method: 'deduce', steps } };
  if (count > MOST_POINTS) return { stuck: `the figure has more than ${MOST_POINTS} points` };
  return { stuck: 'the claim does not follow by its rules from the points of the figure' };
}
