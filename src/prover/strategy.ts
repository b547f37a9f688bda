/** Which methods are tried, in what order, and for how long. */
import { OutOfTime, type Budget, WorkBudget } from '../model/budget.js';
import type { Fact } from '../model/fact.js';
import { storeFigure } from '../model/figure.js';
import { Notation } from '../model/notation.js';
import { extended } from '../model/sketch.js';
import type { ProveOptions } from '../model/statement.js';
import { certify, type Accepted } from '../review/review.js';
import { narrate, PROVERS } from './methods.js';
import type { Stage, Trial } from './outcome.js';
import { isSchoolClaim } from './school/prove.js';
import { scopeOf } from './scope.js';
import { hasCases, needsTextbook, styleOf, type Style } from './style.js';
import type { Found, Task } from './task.js';

export const STAGE_NAMES: Readonly<Record<Stage, string>> = {
  deduce: 'deduction',
  auxiliary: 'deduction with auxiliary points',
  'full-angle': 'the full-angle method',
  area: 'the area method',
  wu: "Wu's method",
  school: 'the school method'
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
  run(stage: Stage, share = 1, more: Partial<Task> = {}): Accepted | undefined {
    const { budget } = this.task;
    budget.report(`Trying ${STAGE_NAMES[stage]}…`);
    return this.runWithin(stage, budget.limitedTo(share * budget.secondsLeft), more);
  }

  runWithin(stage: Stage, budget: Budget, more: Partial<Task> = {}): Accepted | undefined {
    try {
      const attempt = PROVERS[stage]({ ...this.task, ...more, budget });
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
    // A method that is tried a second time, with more means, is listed once.
    const earlier = this.trials.findIndex(trial => trial.method === method);
    this.trials[earlier < 0 ? this.trials.length : earlier] = { method, reason };
  }
}

/** The lines that a reader has to follow. */
function lengthOf({ proof }: Accepted): number {
  const { steps } = narrate(proof, new Notation(extended(proof.sketch, proof.auxiliary)));
  return steps.reduce((lines, { chain = [] }) => lines + Math.max(1, chain.length), 0);
}

/** Past this many lines, a chain of eliminations is more a computation than an explanation. */
const LONG_ELIMINATION = 30;

/** A school solution of no more lines than this is shown however short the other proof is. */
const SHORT_SOLUTION = { school: 10, either: 7 };

/** A school solution spells out what a chase takes at a glance, so it is about as short if it has twice the lines. */
const isAboutAsShort = (school: Accepted, other: Accepted): boolean => lengthOf(school) <= 2 * lengthOf(other) + 2;

/** Where deduction has a proof, the school method may check its budget so often before it gives way. */
const CHECKS_BESIDE_DEDUCTION = { school: 2000, either: 1000 };

function synthetic(search: ProofSearch, style: Style, mayAddPoints: boolean): Accepted | undefined {
  const other = search.run('deduce', 0.3) ?? search.run('full-angle', 0.1);
  if (style === 'olympiad') return other;
  if (!other) {
    const plain = search.run('school', 0.3, { mayAddPoints: false });
    return plain ?? (mayAddPoints ? search.run('school', style === 'school' ? 0.3 : 0.05) : undefined);
  }
  const allowance = new WorkBudget(CHECKS_BESIDE_DEDUCTION[style], search.task.budget);
  const school = search.runWithin('school', allowance, { mayAddPoints: mayAddPoints && style === 'school' });
  // A problem of incidence is usually meant for every order of its points, and directed angles cover them all.
  const isNarrow = ({ proof }: Accepted): boolean => style === 'either' && scopeOf(proof) !== 'all';
  if (!school || (isNarrow(school) && !isNarrow(other))) return other;
  return lengthOf(school) <= SHORT_SOLUTION[style] || isAboutAsShort(school, other) ? school : other;
}

function citingLemma(search: ProofSearch): Accepted | undefined {
  const { book, goals } = search.task;
  const accepted =
    book?.lemmas.length && isSchoolClaim(goals) ? search.run('school', 0.2, { mayAddPoints: false }) : undefined;
  const certificate = accepted?.proof.certificate;
  return certificate?.method === 'school' && certificate.lemmas ? accepted : undefined;
}

/** A proof in numbered steps, in the style that the options and the statement call for. */
export function proofInSteps(search: ProofSearch, options: ProveOptions): Accepted | undefined {
  const { style, auxiliary = true } = options;
  const { sketch, goals } = search.task;
  if (needsTextbook(options)) return search.run('school', 1, { mayAddPoints: auxiliary });
  if (style === 'olympiad') return synthetic(search, style, auxiliary);
  if (style === 'school')
    return search.run('school', 0.5, { mayAddPoints: auxiliary }) ?? synthetic(search, 'olympiad', auxiliary);
  return citingLemma(search) ?? synthetic(search, styleOf(sketch, goals, options), auxiliary);
}

/** Once there is a proof, less time is spent on looking for a better one. */
function computed(search: ProofSearch, mayAddPoints: boolean, isWorthMore: () => boolean): Accepted | undefined {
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
  options: ProveOptions,
  isWorthMore: () => boolean
): Accepted | undefined {
  const { method = 'auto', auxiliary = true } = options;
  if (needsTextbook(options)) return proofInSteps(search, options);
  if (method === 'auto')
    return (
      proofInSteps(search, options) ?? computed(search, auxiliary && !search.task.goals.some(hasCases), isWorthMore)
    );
  const accepted = search.run(method);
  if (accepted || method !== 'deduce' || !auxiliary || !isWorthMore()) return accepted;
  return search.run('auxiliary');
}
