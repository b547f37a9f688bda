/** The shortest school solution: first in the lines that are drawn, then with more lines, and last with more points. */
import { piecesOf } from '../../checker/deduce/replay.js';
import { gathered } from '../../collections/lists.js';
import { OutOfTime, type Budget } from '../../model/budget.js';
import type { SchoolStep } from '../../model/certificates/school.js';
import { glossaryOf } from '../../model/glossary.js';
import { ZERO } from '../../model/expression.js';
import { equation, type Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { isClosed } from '../../model/predicates.js';
import { extended, hypothesesOf, type ConstructionClause, type Sketch } from '../../model/sketch.js';
import type { Topic } from '../../textbook/theorem.js';
import { ownEffort, patternsFor, topicsIn, type Book } from './book.js';
import { additionsTo, type Addition } from './constructions.js';
import { derivation, type Derivation } from './derivation.js';
import { Diagram } from './diagram.js';
import { InstanceFinder } from './instances.js';
import { SchoolSearch, type Question } from './search.js';
import { FailedAttempt, WriteUp, isSetback } from './write-up.js';

export interface SchoolProblem {
  readonly sketch: Sketch;
  /** One in which the facts to prove hold. */
  readonly figure: Figure;
  readonly question: Question;
  readonly book: Book;
  readonly mayAddPoints: boolean;
  readonly budget: Budget;
}

export interface SchoolSolution {
  readonly steps: readonly SchoolStep[];
  /** The facts to prove, or that the quantity has the value found. */
  readonly goals: readonly Fact[];
  readonly auxiliary: readonly ConstructionClause[];
  readonly figure: Figure;
  readonly effort: number;
}

/** A larger figure has too many instances of each theorem to list. */
export const MOST_POINTS = 20;

/** A solution that costs no more than this is not worth bettering, by joining points or by adding one. */
const SHORT_ENOUGH = 5;
const SHORT_ENOUGH_WITHOUT_POINTS = 9;
const LONGEST = 30;
/** A solution with more lines or points drawn must be at least this much shorter. */
const WORTH_CHANGING = 0.3;
const MOST_ADDITIONS = 200;
/** Attempts whose algebra may fail before a search is given up. */
const MOST_FAILURES = 6;
/** Once there is a solution, added points are tried for a shorter one until so many more instances have been listed. */
const INSTANCES_FOR_BETTERING = 25_000;

const askedIn = (question: Question): readonly Fact[] =>
  'find' in question ? [equation(question.find, ZERO)] : question.prove;

/** One figure, with or without added points, and the searches in it. */
class Board {
  readonly diagram: Diagram;
  readonly hypotheses: readonly Fact[];
  readonly finder: InstanceFinder;
  /** How many it has listed, which measures its work alike on every machine. */
  instances = 0;
  #lastCount = -1;

  constructor(
    private readonly problem: SchoolProblem,
    private readonly addition: Addition
  ) {
    const sketch = extended(problem.sketch, addition.clauses);
    this.diagram = new Diagram(sketch, addition.figure, askedIn(problem.question));
    this.hypotheses = gathered(sketch.clauses, hypothesesOf).filter(isClosed);
    this.finder = new InstanceFinder(this.diagram, this.hypotheses);
  }

  /** A solution that costs less than `limit`. */
  solve(topics: ReadonlySet<Topic>, joins: number, limit: number): SchoolSolution | undefined {
    const { question, book, budget } = this.problem;
    const instances = gathered(patternsFor(book, topics), pattern => {
      budget.check();
      return this.finder.instancesOf(pattern, joins);
    });
    // With the same instances as before, there is nothing new to find.
    if (instances.length === this.#lastCount && joins > 0) return undefined;
    this.#lastCount = instances.length;
    this.instances += instances.length;
    const { clauses: auxiliary, effort: added } = this.addition;
    const banned = new Set<string>();
    while (banned.size < MOST_FAILURES) {
      const search = new SchoolSearch(
        this.diagram,
        this.hypotheses,
        question,
        instances,
        banned,
        book.effortOf ?? ownEffort
      );
      const found = search.run(limit - added, budget);
      const effort = found && derivation({ kind: 'identity' }, added, found).total;
      if (!found || effort === undefined || effort >= limit) return undefined;
      try {
        return { ...this.#writtenUp(search, found), auxiliary, figure: this.diagram.figure, effort };
      } catch (error) {
        if (!(error instanceof FailedAttempt)) throw error;
        banned.add(error.key);
      }
    }
    return undefined;
  }

  #writtenUp({ knowledge }: SchoolSearch, found: readonly Derivation[]): Pick<SchoolSolution, 'steps' | 'goals'> {
    const { question } = this.problem;
    const writer = new WriteUp(
      this.diagram,
      this.hypotheses,
      knowledge.quantities,
      glossaryOf(this.problem.sketch)?.hasDecimals ?? false
    );
    const { steps } = writer.steps;
    if ('find' in question) return { steps, goals: [equation(question.find, writer.answer(question.find, found[0]))] };
    question.prove.flatMap(piecesOf).forEach((goal, i) => writer.establish(goal, found[i]));
    return { steps, goals: question.prove };
  }
}

function topicsOf(
  { diagram, hypotheses }: Board,
  asked: readonly Fact[]
): Record<'spoken' | 'all', ReadonlySet<Topic>> {
  const facts = [...hypotheses, ...asked];
  const spoken = new Set<Topic>(topicsIn(facts));
  if (diagram.hasCircles || facts.some(({ is }) => is === 'concyclic')) spoken.add('circles');
  return { spoken, all: new Set<Topic>([...spoken, 'circles', 'areas', 'trigonometry']) };
}

/** A solution in the problem's own points that costs less than `limit`. */
export function solveWithin(problem: SchoolProblem, limit: number): SchoolSolution | undefined {
  const board = new Board(problem, { clauses: [], figure: problem.figure, effort: 0 });
  const { spoken, all } = topicsOf(board, askedIn(problem.question));
  try {
    return board.solve(spoken, 0, limit) ?? board.solve(all, 2, limit);
  } catch (error) {
    if (isSetback(error)) return undefined;
    throw error;
  }
}

/** Each solution is shorter than the one before. */
function* solutions(problem: SchoolProblem): Generator<SchoolSolution> {
  const asked = askedIn(problem.question);
  const board = new Board(problem, { clauses: [], figure: problem.figure, effort: 0 });
  const { spoken, all } = topicsOf(board, asked);
  let least = Infinity;
  function* bettered(on: Board, topics: ReadonlySet<Topic>, joins: number): Generator<SchoolSolution> {
    const solution = on.solve(topics, joins, Math.min(LONGEST, least - WORTH_CHANGING));
    if (!solution) return;
    least = solution.effort;
    yield solution;
  }

  yield* bettered(board, spoken, 0);
  for (const joins of [1, 2]) if (least > SHORT_ENOUGH * joins) yield* bettered(board, all, joins);
  if (!problem.mayAddPoints || least <= SHORT_ENOUGH_WITHOUT_POINTS) return;
  let tried = 0;
  let spentOnBettering = 0;
  for (const additions of additionsTo(board.diagram, asked)) {
    for (const addition of additions) {
      if (++tried > MOST_ADDITIONS || spentOnBettering > INSTANCES_FOR_BETTERING) return;
      const widened = new Board(problem, addition);
      yield* bettered(widened, all, 0);
      if (least <= SHORT_ENOUGH) return;
      if (least < Infinity) spentOnBettering += widened.instances;
    }
  }
}

/** The shortest that is found in the time given. Throws `OutOfTime` if that ends before the first. */
export function solveAtSchool(problem: SchoolProblem): SchoolSolution | undefined {
  if (problem.sketch.points.length > MOST_POINTS) return undefined;
  let best: SchoolSolution | undefined;
  try {
    for (const solution of solutions(problem)) best = solution;
  } catch (error) {
    // The problem's own numbers may have no value, as tan 90° has none.
    if (!isSetback(error) && !(best && error instanceof OutOfTime)) throw error;
  }
  return best;
}
