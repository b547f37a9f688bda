/** The school method: ordinary angles, lengths and areas, and one theorem of the textbook to a line. */
import type { SchoolSolutionCertificate } from '../../model/certificates.js';
import type { SchoolStep } from '../../model/certificates/school.js';
import type { Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import type { Notation } from '../../model/notation.js';
import type { Proof } from '../../model/proof.js';
import { shownNames } from '../../model/sketch.js';
import { lemmaFor, theoremById, THEOREMS } from '../../textbook/index.js';
import type { Theorem } from '../../textbook/theorem.js';
import type { Narrative } from '../narrative.js';
import type { Attempt, Found, Task } from '../task.js';
import { usersLemma, WHOLE_BOOK, type Book } from './book.js';
import { narrateSteps } from './narration/narrate.js';
import { isSchoolFact, type Citable } from './patterns.js';
import { MOST_POINTS, solveAtSchool, type SchoolProblem, type SchoolSolution } from './solve.js';

export function found({ steps, auxiliary, figure }: SchoolSolution, book: Book): Required<Found> {
  const cited = book.lemmas.filter(({ id }) => steps.some(step => 'theorem' in step && step.theorem === id));
  const lemmas = cited.map(({ proved }) => proved);
  return { certificate: { method: 'school', steps, ...(lemmas.length > 0 && { lemmas }) }, auxiliary, figure };
}

/** The theorem of the textbook, if the solution does nothing but cite it for the very points of the problem. */
function theoremAsked({ steps }: SchoolSolution, { sketch, book }: SchoolProblem): Theorem | undefined {
  const cited = steps.filter(step => 'theorem' in step).filter(step => !theoremById(step.theorem)?.restates);
  const names = new Set(cited.map(step => theoremById(step.theorem)?.name));
  const lines = steps.filter(step => !step.quiet && 'follows' in step && step.substituting.length > 0);
  if (names.size !== 1 || lines.length > 0 || book.lemmas.some(({ id }) => id === cited[0].theorem)) return undefined;
  const isOfAllPoints = (points: readonly string[]): boolean =>
    new Set(points).size === points.length && shownNames(sketch.points).every(point => points.includes(point));
  return cited.every(({ points }) => isOfAllPoints(points)) ? theoremById(cited[0].theorem) : undefined;
}

/** The ids of the theorems that a reader is told of. */
export const theoremsCited = (steps: readonly SchoolStep[]): string[] =>
  steps.flatMap(step => ('theorem' in step && !theoremById(step.theorem)?.restates ? [step.theorem] : []));

const narrowed = (problem: SchoolProblem, keeps: (theorem: Theorem) => boolean): SchoolProblem => ({
  ...problem,
  book: { ...problem.book, allows: theorem => keeps(theorem) && problem.book.allows(theorem) }
});

const MOST_DETOURS = 5;

/** If the shortest solution does without the theorem asked for, its last theorem is set aside and the search repeated. */
function solutionCiting(required: readonly string[], problem: SchoolProblem, detours = 0): SchoolSolution | undefined {
  const solution = solveAtSchool(problem);
  const cited = theoremsCited(solution?.steps ?? []);
  if (cited.some(id => required.includes(id))) return solution;
  const last = theoremById(cited.at(-1) ?? '');
  if (!last || detours === MOST_DETOURS) return undefined;
  return solutionCiting(
    required,
    narrowed(problem, ({ name }) => name !== last.name),
    detours + 1
  );
}

/**
 * Whoever asks for one of the textbook's own theorems gets a proof from earlier ones and from postulates, unless it is one. The
 * result has the book that was left.
 */
export function solutionOf(problem: SchoolProblem): (SchoolSolution & { readonly book: Book }) | undefined {
  const { book, question } = problem;
  const solution = book.required ? solutionCiting(book.required, problem) : solveAtSchool(problem);
  const asked = solution && !book.required && 'prove' in question ? theoremAsked(solution, problem) : undefined;
  if (!asked || asked.postulate) return solution && { ...solution, book };
  const earlier = new Set(THEOREMS.slice(0, THEOREMS.indexOf(asked)));
  return solutionOf({
    ...narrowed(problem, theorem => earlier.has(theorem) || theorem.postulate === true),
    mayAddPoints: true
  });
}

export const isSchoolClaim = (goals: readonly Fact[]): boolean => goals.every(isSchoolFact);

export function proveAtSchool({
  sketch,
  goals,
  figure,
  budget,
  book = WHOLE_BOOK,
  mayAddPoints = true
}: Task): Attempt {
  if (!isSchoolClaim(goals)) return { stuck: 'the claim is not in school terms' };
  if (sketch.points.length > MOST_POINTS) return { stuck: `the figure has more than ${MOST_POINTS} points` };
  const solution = solutionOf({ sketch, figure, question: { prove: goals }, book, mayAddPoints, budget });
  if (solution) return found(solution, book);
  return {
    stuck: book.required
      ? 'no solution was found that uses the theorem named'
      : 'the theorems that it may cite do not lead to the claim'
  };
}

/** The exact value of a quantity, with the solution that finds it. */
export function calculateAtSchool(
  { sketch, figure, budget, book = WHOLE_BOOK, mayAddPoints = true }: Omit<Task, 'goals'>,
  quantity: Expression
): { value: Expression; goal: Fact; proof: Required<Found> } | undefined {
  const solution = solutionOf({ sketch, figure, question: { find: quantity }, book, mayAddPoints, budget });
  const [goal] = solution?.goals ?? [];
  return solution && goal.values && { value: goal.values[1], goal, proof: found(solution, book) };
}

export function narrateSchool(proof: Proof, certificate: SchoolSolutionCertificate, notation: Notation): Narrative {
  const own = new Map(certificate.lemmas?.map(proved => [proved.name, usersLemma(proved)]));
  const theoremOf = (name: string): Citable => {
    const theorem = theoremById(name);
    const citable = own.get(name) ?? (theorem && { ...theorem, lemma: lemmaFor(theorem) });
    if (!citable) throw new Error(`The checker has accepted a proof that cites ${name}, which is no theorem.`);
    return citable;
  };
  return narrateSteps(proof, certificate.steps, theoremOf, notation);
}
