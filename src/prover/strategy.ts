/** Which methods are tried, in what order, and for how long. */
import { OutOfTime, type Budget } from '../model/budget.js';
import type { Fact } from '../model/fact.js';
import { storeFigure } from '../model/figure.js';
import { Notation } from '../model/notation.js';
import { extended } from '../model/sketch.js';
import type { ProveOptions } from '../model/statement.js';
import { certify, type Accepted } from '../review/review.js';
import { narrate, PROVERS } from './methods.js';
import type { Stage, Trial } from './outcome.js';
import type { Found, Task } from './task.js';

export const STAGE_NAMES: Readonly<Record<Stage, string>> = {
  deduce: 'deduction',
  auxiliary: 'deduction with auxiliary points',
  'full-angle': 'the full-angle method',
  area: 'the area method',
  wu: "Wu's method"
};

/** Runs methods on one task and keeps what stopped each. Only what the checker accepts comes back. */
export class ProofSearch {
  readonly trials: Trial[] = [];

  /** Each proof lists the `presumed` facts among its conditions, whether or not it needs them. */
  constructor(
    readonly task: Task,
    private readonly presumed: readonly Fact[]
  ) {}

  /** With `share` of the time that is left. */
  run(stage: Stage, share = 1): Accepted | undefined {
    const { budget } = this.task;
    budget.report(`Trying ${STAGE_NAMES[stage]}…`);
    return this.runWithin(stage, budget.limitedTo(share * budget.secondsLeft));
  }

  runWithin(stage: Stage, budget: Budget): Accepted | undefined {
    try {
      const attempt = PROVERS[stage]({ ...this.task, budget });
      return 'stuck' in attempt ? this.#fail(stage, attempt.stuck) : this.submit(attempt, stage);
    } catch (error) {
      if (error instanceof OutOfTime) return this.#fail(stage, 'it ran out of time');
      throw error;
    }
  }

  /** Hands what a method has found to the checker. */
  submit(found: Found, stage: Stage = found.certificate.method): Accepted | undefined {
    const { sketch, goals } = this.task;
    const { certificate, auxiliary = [], figure = this.task.figure } = found;
    const review = certify({ sketch, goals, auxiliary, certificate, witness: storeFigure(figure) }, this.presumed);
    return review.accepted ? review : this.#fail(stage, `the checker refused its proof: ${review.reason}`);
  }

  #fail(method: Stage, reason: string): undefined {
    this.trials.push({ method, reason });
  }
}

/** The lines that a reader has to follow. */
function lengthOf({ proof }: Accepted): number {
  const { steps } = narrate(proof, new Notation(extended(proof.sketch, proof.auxiliary)));
  return steps.reduce((lines, { chain = [] }) => lines + Math.max(1, chain.length), 0);
}

/** Past this many lines, a chain of eliminations is more a computation than an explanation. */
const LONG_ELIMINATION = 30;

/** Once there is a proof, less time is spent on looking for a better one. */
function automatic(search: ProofSearch, mayAddPoints: boolean, isWorthMore: () => boolean): Accepted | undefined {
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
  search: ProofSearch,
  { method = 'auto', auxiliary = true }: ProveOptions,
  isWorthMore: () => boolean
): Accepted | undefined {
  if (method === 'auto') return automatic(search, auxiliary, isWorthMore);
  const accepted = search.run(method);
  if (accepted || method !== 'deduce' || !auxiliary || !isWorthMore()) return accepted;
  return search.run('auxiliary');
}
