/** A student writes a solution claim by claim, and each claim is answered. */
import { valueOf } from '../figure/measure.js';
import { pointsOf } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { Notation } from '../model/notation.js';
import { isClosed } from '../model/predicates.js';
import type { Command } from '../model/statement.js';
import { TOLERANCE } from '../plane/tolerances.js';
import { counterexample } from '../prover/counterexample.js';
import { unknownTheorem } from '../prover/school/book.js';
import { isConstant } from '../prover/school/forms.js';
import { isInSchoolTerms } from '../prover/style.js';
import { writeClaim } from '../syntax/geoscript/index.js';
import { DeductionMarker } from './by-deduction.js';
import { namesArithmetic, TextbookMarker } from './by-textbook.js';
import { allAmong, ExerciseState, type ExerciseContext, type Facts } from './exercise-state.js';
import { BadExercise, exerciseOf, questionOf, unnamedAmong, type Exercise } from './exercise.js';
import type { Feedback } from './feedback.js';
import type { Marker } from './marking.js';
import { roundedQuantity } from './rounding.js';
import { suppositionIn } from './supposition.js';

export interface ExerciseProgress {
  readonly exercise: Exercise;
  readonly feedback: Feedback;
  /** For a false claim, the counterexample. */
  readonly figure: Figure;
  /** How many hints there have been since the last claim that was accepted. */
  readonly hints: number;
  /** Those of the last accepted step that cited any. */
  readonly theorems: readonly string[];
  readonly isSolved: boolean;
}

/** A student who turns to directed angles has left the textbook, and is marked by deduction from there on. */
function markerFor(
  { exercise, feedback, theorems }: ExerciseProgress,
  state: ExerciseState,
  claim: Facts = []
): Marker {
  const isAtSchool = isInSchoolTerms([...feedback.established.flat(), ...claim]);
  if (!exercise.book || !isAtSchool) return new DeductionMarker(state);
  return new TextbookMarker(state, exercise.book, questionOf(exercise), theorems);
}

function answered(
  progress: ExerciseProgress,
  figure: Figure,
  said: Omit<Feedback, 'goal' | 'established'>
): ExerciseProgress {
  const { goal, asked, established } = progress.feedback;
  return { ...progress, figure, feedback: { goal, ...(asked && { asked }), established, ...said } };
}

/** The claim with its exact value in place of a rounded one. It is `false` if that takes more than one step to find. */
function unrounded(claim: Facts, marker: Marker, state: ExerciseState): Facts | false {
  const isRounded = claim.length === 1 && state.against(claim) && marker instanceof TextbookMarker;
  const quantity = isRounded ? roundedQuantity(claim[0], state.figure) : undefined;
  if (!isRounded || !quantity) return claim;
  return marker.solutionWith(1, { find: quantity })?.goals ?? false;
}

/** The value may be written in any form, and the quantity by any of its names. */
function givesAnswer(claim: Facts, progress: ExerciseProgress, after: ExerciseState): boolean {
  const { asked, goal } = progress.exercise;
  if (!asked) return false;
  const answer = valueOf(asked, after.figure);
  const values = claim.flatMap(({ is, values = [] }) => (is === 'equation' ? values.filter(isConstant) : []));
  const hasValue = values.some(
    value => Math.abs(valueOf(value, after.figure) - answer) <= TOLERANCE * Math.abs(answer)
  );
  const marker = markerFor(progress, after, claim);
  return (
    hasValue &&
    (marker instanceof TextbookMarker
      ? !!marker.solutionWith(0, { prove: goal })
      : marker.mark(goal).answer === 'follows')
  );
}

function judge(
  typed: Facts,
  by: string | undefined,
  progress: ExerciseProgress,
  state: ExerciseState
): ExerciseProgress {
  const { sketch, goal, figure, context, notation } = state;
  const marker = markerFor(progress, state, typed);
  const claim = unrounded(typed, marker, state);
  const jump = (explanation: string): ExerciseProgress =>
    answered(progress, figure, { answer: 'jump', claim: typed, explanation });
  if (!claim) return jump('It is rightly rounded, but more than one theorem from what you have.');
  const against = state.against(claim);
  if (against) {
    const { values, hint = '' } = counterexample(claim, against, notation);
    const seen = `${values.length ? `In this figure ${values.join(', ')}.` : 'See the figure.'} ${hint}`.trim();
    // Measurements would give away what is to be found.
    const explanation = progress.exercise.asked ? 'It does not agree with what is given.' : seen;
    return answered(progress, against, { answer: 'false', claim, explanation });
  }
  if (!claim.every(isClosed)) return jump('It holds in the figure, but only equalities can be steps.');
  const { answer, explanation, theorems = [] } = marker.mark(claim, by);
  if (answer !== 'follows') return answered(progress, figure, { answer, claim: typed, explanation });

  const before = progress.feedback.established;
  const established = allAmong(claim, before.flat()) ? before : [...before, claim];
  const known = established.flat();
  const solves = allAmong(goal, known) || givesAnswer(claim, progress, new ExerciseState(sketch, goal, known, context));
  return {
    ...answered({ ...progress, feedback: { ...progress.feedback, established } }, figure, {
      answer: solves ? 'solved' : 'follows',
      claim,
      explanation
    }),
    hints: 0,
    theorems: theorems.length > 0 ? theorems : progress.theorems,
    isSolved: solves || progress.isSolved
  };
}

/** The GeoScript that claims the facts, or else what the student must do first. */
function wayToClaim(facts: Facts, { sketch, notation }: ExerciseState): { code?: string; advice?: string } {
  const unnamed = unnamedAmong(facts.flatMap(pointsOf));
  if (unnamed.length) return { advice: `To claim it, first give ${notation.list(unnamed)} a name with let.` };
  const written = writeClaim({ facts }, sketch);
  return 'text' in written ? { code: written.text.trim().replace(/\bprove\b/, 'step') } : {};
}

/** The first hint says where to look, the second which theorem to use, and the third the step itself. */
function hint(progress: ExerciseProgress, state: ExerciseState): ExerciseProgress {
  const tell = (said: Pick<Feedback, 'explanation'> & Partial<Feedback>): ExerciseProgress =>
    answered({ ...progress, hints: progress.hints + 1 }, state.figure, { answer: 'hint', claim: [], ...said });
  const next = progress.isSolved
    ? { explanation: 'You have solved it already.' }
    : markerFor(progress, state).nextStep();
  if ('explanation' in next) return tell(next);
  const { facts, points, nudge, theorem, reason } = next;
  if (progress.hints === 0) return tell({ explanation: `${nudge} For more, write “hint;” again.`, points });
  if (progress.hints === 1) return tell({ explanation: `${nudge} ${theorem}`, points });
  const { code, advice = '' } = wayToClaim(facts, state);
  return tell({ claim: facts, explanation: `${reason} ${advice}`.trim(), code });
}

function begin({ exercise, state }: ReturnType<typeof exerciseOf>): ExerciseProgress {
  const { asked, book } = exercise;
  const isInReach = book ?? new DeductionMarker(state).stepsTo(exercise.goal);
  const explanation = [
    `${asked ? 'Work it out' : 'Prove it'} claim by claim, writing each as “step CLAIM;”. If you are stuck, write “hint;”.`,
    ...(isInReach ? [] : ['The rules of deduction do not reach this goal from these points alone.'])
  ].join(' ');
  const goal = asked ? [] : exercise.goal;
  const feedback: Feedback = {
    answer: 'set',
    goal,
    ...(asked && { asked }),
    claim: goal,
    explanation,
    established: []
  };
  return { exercise, feedback, figure: state.figure, hints: 0, theorems: [], isSolved: false };
}

function respond(
  command: Command,
  before: ExerciseProgress | undefined,
  context: ExerciseContext
): ExerciseProgress | undefined {
  const { sketch } = command;
  if (command.kind === 'exercise') return begin(exerciseOf(command, context));
  if (!before || (command.kind !== 'step' && command.kind !== 'hint')) return before;
  const { goal, book, sketch: set } = before.exercise;
  const supposition = suppositionIn(sketch, set);
  if (supposition) {
    const message = `The exercise does not give that ${new Notation(sketch, context).asTyped(supposition)}.`;
    throw new BadExercise(message, 'To claim it, write “step” before it.');
  }
  const state = new ExerciseState(sketch, goal, before.feedback.established.flat(), context);
  if (command.kind !== 'step') return hint(before, state);
  const { by } = command.options ?? {};
  const unknown =
    book && by && !namesArithmetic(by) && unknownTheorem({ by, lemmas: book.lemmas.map(({ proved }) => proved) });
  if (unknown) throw new BadExercise(unknown.message, unknown.hint);
  return judge(command.claim.facts, by, before, state);
}

/**
 * Where the last exercise among the commands stands after them all; nothing if there is none. A command is compiled
 * afresh whenever anything before it changes, so its answer can be kept in `answers`.
 */
export function progressAfter(
  commands: readonly Command[],
  context: ExerciseContext,
  answers: WeakMap<Command, ExerciseProgress>
): ExerciseProgress | undefined {
  const start = commands.findLastIndex(({ kind }) => kind === 'exercise');
  let progress: ExerciseProgress | undefined;
  for (const command of start < 0 ? [] : commands.slice(start)) {
    progress = answers.get(command) ?? respond(command, progress, context);
    if (progress) answers.set(command, progress);
  }
  return progress;
}

/** Whether the claim is the goal of an exercise that has not been solved yet. */
export const isUnsolved = (claim: Facts, { exercise: { goal }, isSolved }: ExerciseProgress): boolean =>
  !isSolved && allAmong(claim, goal) && allAmong(goal, claim);
