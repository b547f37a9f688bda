/** Which methods are tried, in what order, and for how long. */
import { certify, type Accepted } from '../checker/check.js';
import { storeFigure } from '../model/figure.js';
import { Notation } from '../model/notation.js';
import { extended } from '../model/sketch.js';
import type { ProveOptions } from '../model/statement.js';
import { OutOfTime } from './budget.js';
import { narrate, PROVERS } from './methods.js';
import type { Stage, Trial } from './outcome.js';
import type { Task } from './task.js';

export const STAGE_NAMES: Readonly<Record<Stage, string>> = {
  deduce: 'deduction',
  auxiliary: 'deduction with auxiliary points',
  'full-angle': 'the full-angle method',
  area: 'the area method',
  wu: "Wu's method"
};

/** Runs methods on one task and keeps what stopped each. Only what the checker accepts comes back. */
class Search {
  readonly trials: Trial[] = [];

  constructor(private readonly task: Task) {}

  /** With `share` of the time that is left. */
  run(stage: Stage, share = 1): Accepted | undefined {
    const { sketch, goals, figure, budget } = this.task;
    const fail = (reason: string): undefined => void this.trials.push({ method: stage, reason });
    budget.report(`Trying ${STAGE_NAMES[stage]}…`);
    try {
      const attempt = PROVERS[stage]({ ...this.task, budget: budget.limitedTo(share * budget.secondsLeft) });
      if ('stuck' in attempt) return fail(attempt.stuck);
      const { certificate, auxiliary = [] } = attempt;
      const review = certify({ sketch, goals, auxiliary, certificate, witness: storeFigure(attempt.figure ?? figure) });
      return review.accepted ? review : fail(`the checker refused its proof: ${review.reason}`);
    } catch (error) {
      if (error instanceof OutOfTime) return fail('it ran out of time');
      throw error;
    }
  }
}

/** The lines that a reader has to follow. */
function lengthOf({ proof }: Accepted): number {
  const { steps } = narrate(proof, new Notation(extended(proof.sketch, proof.auxiliary)));
  return steps.reduce((lines, { chain = [] }) => lines + Math.max(1, chain.length), 0);
}

/** Past this many lines, a chain of eliminations is more a computation than an explanation. */
const LONG_ELIMINATION = 30;

/** A proof in hand is worth less of the user's time to better than no proof is. */
function automatic(search: Search, mayAddPoints: boolean, isWorthMore: () => boolean): Accepted | undefined {
  const synthetic = search.run('deduce', 0.3) ?? search.run('full-angle', 0.1);
  if (synthetic) return synthetic;
  const byAreas = search.run('area', 0.2);
  if (byAreas) {
    const rival = mayAddPoints && lengthOf(byAreas) > LONG_ELIMINATION ? search.run('auxiliary', 0.05) : undefined;
    return rival && lengthOf(rival) < lengthOf(byAreas) ? rival : byAreas;
  }
  const algebraic = search.run('wu', mayAddPoints ? 0.7 : 1);
  if (!mayAddPoints || !(algebraic ?? isWorthMore())) return algebraic;
  return search.run('auxiliary', algebraic ? 0.4 : 1) ?? algebraic;
}

/** `isWorthMore` is asked before a long search, which a claim that is only nearly true does not deserve. */
export function findProof(
  task: Task,
  { method = 'auto', auxiliary = true }: ProveOptions,
  isWorthMore: () => boolean
): { accepted?: Accepted; trials: Trial[] } {
  const search = new Search(task);
  const { trials } = search;
  if (method === 'auto') return { accepted: automatic(search, auxiliary, isWorthMore), trials };
  const accepted = search.run(method);
  if (accepted || method !== 'deduce' || !auxiliary || !isWorthMore()) return { accepted, trials };
  return { accepted: search.run('auxiliary'), trials };
}
