/** An exercise as the teacher sets it: its goal, and how it is to be marked. */
import { findValue } from '../explore/find.js';
import { pointsIn, type Expression } from '../model/expression.js';
import { pointsOf } from '../model/fact.js';
import { isUnnamed } from '../model/names.js';
import { isClosed } from '../model/predicates.js';
import type { Sketch } from '../model/sketch.js';
import type { Command } from '../model/statement.js';
import { counterexample } from '../prover/counterexample.js';
import type { DecideOptions } from '../prover/decide.js';
import { bookFor, unknownTheorem, type Book } from '../prover/school/book.js';
import { solutionOf } from '../prover/school/prove.js';
import type { Question } from '../prover/school/search.js';
import { proofInSteps, ProofSearch } from '../prover/strategy.js';
import { needsTextbook, styleOf } from '../prover/style.js';
import { ExerciseState, type ExerciseContext, type Facts } from './exercise-state.js';

export class BadExercise extends Error {
  constructor(
    message: string,
    readonly hint?: string
  ) {
    super(message);
  }
}

export interface Exercise {
  /** As the teacher left it. */
  readonly sketch: Sketch;
  /** If something is to be found, that it has its value. */
  readonly goal: Facts;
  readonly asked?: Expression;
  /** The theorems that a step may cite. Without a book, steps are marked by deduction. */
  readonly book?: Book;
}

export const questionOf = ({ goal, asked }: Exercise): Question => (asked ? { find: asked } : { prove: goal });

export const unnamedAmong = (points: readonly string[]): string[] => [...new Set(points)].filter(isUnnamed);

type Setting = Command & { readonly kind: 'exercise' | 'step' };

function goalOf({ sketch, claim, quantity }: Setting, options: DecideOptions, context: ExerciseContext): Facts {
  if (!quantity) return claim.facts;
  const settings = { ...options, figure: context.figureOf(sketch, []), secondProof: false };
  const outcome = findValue(sketch, quantity, settings, context.budget.observer);
  if (!outcome.proof) throw new BadExercise(`Porism cannot solve this exercise itself. ${outcome.message}`);
  return outcome.claim.facts;
}

function checkGoal(points: readonly string[], state: ExerciseState): void {
  const { goal, notation } = state;
  const against = state.against(goal);
  if (against) {
    const { values } = counterexample(goal, against, notation);
    throw new BadExercise(`The goal is false${values.length ? `: in one figure ${values.join(', ')}` : ''}.`);
  }
  const unnamed = unnamedAmong(points);
  if (unnamed.length > 0) {
    const message = `The goal speaks of points with no name: ${notation.claim(goal)}.`;
    throw new BadExercise(
      message,
      `Construct ${notation.list(unnamed)} with let, so that a student can speak of them.`
    );
  }
}

/** An exercise is marked by the textbook if Porism's own answer to it would be a school solution. */
function bookOf(exercise: Exercise, options: DecideOptions, state: ExerciseState): Book | undefined {
  const { sketch, goal, asked } = exercise;
  const style = styleOf(sketch, goal, options);
  if (style === 'olympiad' || !goal.every(isClosed)) return undefined;
  const task = {
    sketch,
    goals: goal,
    figure: state.generalFigure,
    budget: state.context.budget,
    book: bookFor(options)
  };
  const isAtSchool =
    asked !== undefined || proofInSteps(new ProofSearch(task, []), options)?.proof.certificate.method === 'school';
  const solution = isAtSchool ? solutionOf({ ...task, question: questionOf(exercise), mayAddPoints: true }) : undefined;
  if (!solution && needsTextbook(options))
    throw new BadExercise('No solution was found with the theorems that this exercise allows.');
  return solution?.book;
}

export function exerciseOf(command: Setting, context: ExerciseContext): { exercise: Exercise; state: ExerciseState } {
  const { sketch, quantity } = command;
  const options = { ...context.optionsFor(command), method: 'auto' } as const;
  const unknown = unknownTheorem(options);
  if (unknown) throw new BadExercise(unknown.message, unknown.hint);
  const goal = goalOf(command, options, context);
  const state = new ExerciseState(sketch, goal, [], context);
  checkGoal(quantity ? pointsIn(quantity.expression) : goal.flatMap(pointsOf), state);
  const exercise = { sketch, goal, asked: quantity?.expression };
  return { exercise: { ...exercise, book: bookOf(exercise, options, state) }, state };
}
