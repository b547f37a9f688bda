/** A readable proof often reads the order of the points off its figure. An algebraic one seldom has to. */
import { WorkBudget } from '../model/budget.js';
import { definingFacts } from '../model/sketch.js';
import type { Method } from '../model/statement.js';
import { withSecondProof, type Accepted } from '../review/review.js';
import type { Samples } from './samples.js';
import { scopeOf } from './scope.js';
import type { ProofSearch } from './strategy.js';

/** The methods to try, each with how often it may check its budget. That is a rough measure of its work. */
const ALLOWANCES: readonly (readonly [Method, number])[] = [
  ['wu', 400],
  ['area', 60]
];

/** The proof with a second that covers all figures, if one is found with a little work. */
export function widened(first: Accepted, search: ProofSearch, samples: Samples): Accepted | undefined {
  // Whatever the method, an ordinary angle or a sum of lengths needs the order of its points.
  const facts = [
    ...first.proof.goals,
    ...first.used.flatMap(i => first.proof.sketch.clauses[i] ?? []).flatMap(definingFacts)
  ];
  if (first.proof.certificate.method === 'school' && facts.some(({ is }) => is === 'equation')) return undefined;
  const tried = new Set([first.proof.certificate.method, ...search.trials.map(({ method }) => method)]);
  for (const [method, checks] of ALLOWANCES) {
    if (tried.has(method)) continue;
    const second = search.runWithin(method, new WorkBudget(checks, search.task.budget));
    if (second && scopeOf(second.proof, samples) === 'all') return withSecondProof(first, second);
  }
  return undefined;
}
