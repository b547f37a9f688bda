/** Marks a school exercise. A step is one theorem of the textbook, with its arithmetic. */
import { holds } from '../figure/measure.js';
import { counted } from '../model/english.js';
import { pointsOf, type Fact } from '../model/fact.js';
import type { NarrativeStep } from '../prover/narrative.js';
import { idsNamed, ownEffort, type Book } from '../prover/school/book.js';
import { isConstant } from '../prover/school/forms.js';
import type { Citable } from '../prover/school/patterns.js';
import { found, solutionOf, theoremsCited } from '../prover/school/prove.js';
import { TANGENT_AND_RADIUS, type Question } from '../prover/school/search.js';
import { solveWithin, type SchoolProblem, type SchoolSolution } from '../prover/school/solve.js';
import { theoremById } from '../textbook/index.js';
import { folded } from '../textbook/names.js';
import { allAmong, type ExerciseState, type Facts } from './exercise-state.js';
import {
  NO_WAY,
  pointToAdd,
  tooFar,
  wrongReason,
  type Advice,
  type Mark,
  type Marker,
  type NextStep
} from './marking.js';

/** Far more than the arithmetic of one step costs, so that a limit on the effort is a limit on the theorems. */
const ONE_THEOREM = 10;

const ARITHMETIC = ['given', 'common', 'algebra', 'arithmetic', 'substitution', 'substituting', 'calculation'].map(
  folded
);

/** Whether the words are the reason of a step that needs no theorem. */
export const namesArithmetic = (by: string): boolean => ARITHMETIC.includes(folded(by));

/** A tangent is given as a perpendicular to its radius, so that is no step. */
const isFree = ({ id, restates, synonym }: Citable): boolean =>
  restates === true || synonym === true || id === TANGENT_AND_RADIUS;

export class TextbookMarker implements Marker {
  /** `earlier` are the theorems of the last step that cited any. A line of arithmetic may name them again. */
  constructor(
    private readonly state: ExerciseState,
    private readonly book: Book,
    private readonly question: Question,
    private readonly earlier: readonly string[]
  ) {}

  /** A solution with at most so many theorems, each of them among `only`, if that is given. */
  solutionWith(theorems: number, question: Question, only?: readonly string[]): SchoolSolution | undefined {
    const isMeant = (id: string): boolean => !only || only.includes(id);
    const book: Book = {
      allows: theorem => this.book.allows(theorem) && (isMeant(theorem.id) || theorem.synonym === true),
      lemmas: this.book.lemmas.filter(({ id }) => isMeant(id)),
      effortOf: theorem => ownEffort(theorem) + (isFree(theorem) ? 0 : ONE_THEOREM)
    };
    return solveWithin({ ...this.#problem(question), book }, (theorems + 1) * ONE_THEOREM);
  }

  mark(claim: Facts, by?: string): Mark {
    const question = { prove: claim };
    const named = by === undefined ? undefined : idsNamed(by, this.book.lemmas);
    const solution = this.solutionWith(claim.length, question, named);
    const lines = solution && this.#linesOf(solution);
    if (!solution || !lines) {
      return by !== undefined && this.solutionWith(claim.length, question) ? wrongReason(by) : this.#distanceTo(claim);
    }
    const theorems = theoremsCited(solution.steps);
    const isRightlyNamed = named?.some(id => [...theorems, ...this.earlier].includes(id));
    if (by !== undefined && !isRightlyNamed && !namesArithmetic(by)) return wrongReason(by);
    return { answer: 'follows', explanation: this.#working(lines, claim), theorems };
  }

  nextStep(): NextStep | Advice {
    const problem = this.#problem(this.question);
    const solution = solutionOf(problem) ?? solutionOf({ ...problem, mayAddPoints: true });
    const [point] = solution?.auxiliary ?? [];
    if (point) return pointToAdd(point, this.state.sketch);
    const lines = solution && this.#linesOf(solution);
    if (!lines) return { explanation: 'No solution from the textbook was found, so there is no hint to give.' };
    // Lines that repeat what is known, as before a test of congruence, are no step forward.
    const isNew = ({ theorem, facts }: NarrativeStep): boolean =>
      !this.#isKnown(facts) && (theorem !== undefined || facts.some(givesValue));
    const line = lines.find(isNew);
    const facts = line?.facts ?? solution.goals;
    const step = solution.steps.find(step => 'theorem' in step && step.theorem === line?.theorem);
    const points = [...new Set(step && 'theorem' in step ? step.points : facts.flatMap(pointsOf))];
    const name = line?.theorem === undefined ? undefined : this.#nameOf(line.theorem);
    return {
      facts,
      points,
      nudge: this.#nudge(points, facts),
      theorem: name ? `Use this: ${name}.` : 'No further theorem is needed: calculate with what you have.',
      reason: this.#working(line ? [line] : lines, facts)
    };
  }

  #problem(question: Question): SchoolProblem {
    const { known, generalFigure, context } = this.state;
    return {
      sketch: known,
      figure: generalFigure,
      question,
      book: this.book,
      mayAddPoints: false,
      budget: context.budget
    };
  }

  #linesOf(solution: SchoolSolution): readonly NarrativeStep[] | undefined {
    return this.state.checkedSteps(solution.goals, found(solution, this.book));
  }

  #isKnown(facts: Facts): boolean {
    return allAmong(
      facts,
      this.state.known.clauses.flatMap(clause => ('fact' in clause ? [clause.fact] : []))
    );
  }

  #nameOf(id: string): string {
    return this.book.lemmas.some(lemma => lemma.id === id) ? `lemma ${id}` : (theoremById(id)?.name ?? id);
  }

  #distanceTo(claim: Facts): Mark {
    const problem = this.#problem({ prove: claim });
    const solution = solutionOf({ ...problem, book: { ...this.book, required: undefined, effortOf: undefined } });
    const count = solution && theoremsCited(solution.steps).length;
    if (count === undefined) return NO_WAY;
    return tooFar(count > claim.length ? counted(count, 'theorem') : 'too much calculation');
  }

  /** The theorem, and the arithmetic where the claim does not show it. */
  #working(lines: readonly NarrativeStep[], claim: Facts): string {
    const rules = [...new Set(lines.flatMap(({ theorem, rule }) => (theorem === undefined ? [] : [rule])))];
    const stated = this.state.notation.claim(claim);
    const sums = lines.filter(({ text }) => /\d/.test(text) && text !== stated).map(({ text }) => text);
    const reason =
      rules.length > 0 ? `Reason: ${rules.join('; ')}.` : 'It follows from what you have, with no theorem.';
    return sums.length > 0 ? `${reason} Working: ${sums.join('; ')}.` : reason;
  }

  #nudge(points: readonly string[], facts: Facts): string {
    const { notation } = this.state;
    const [{ is, points: corners }] = facts;
    if (is === 'congruent' || is === 'similar') {
      const [first, second] = [corners.slice(0, 3), corners.slice(3)].map(some => notation.name(...some.toSorted()));
      return `Compare the triangles ${first} and ${second}.`;
    }
    const named = points.filter(point => !notation.isUnnamed(point)).toSorted();
    if (named.length === 0) return 'Look at the equations that you have.';
    const isTriangle = named.length === 3 && !holds({ is: 'collinear', points: named }, this.state.figure);
    return isTriangle
      ? `Look at the triangle ${notation.name(...named)}.`
      : `Look at the points ${notation.list(named)}.`;
  }
}

const givesValue = ({ values = [] }: Fact): boolean => values.some(isConstant);
