/** A student writes a proof claim by claim, and each claim is answered. */
import { counted } from '../model/english.js';
import { pointsOf } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { isUnnamed } from '../model/names.js';
import { Notation } from '../model/notation.js';
import { isClosed } from '../model/predicates.js';
import type { Sketch } from '../model/sketch.js';
import type { Command } from '../model/statement.js';
import { factKey } from '../model/symmetry.js';
import { writeClaim } from '../syntax/geoscript/index.js';
import { counterexample } from '../prover/counterexample.js';
import { ExerciseState, type ExerciseContext, type Facts } from './exercise-state.js';
import type { Feedback } from './feedback.js';
import { suppositionIn } from './supposition.js';

export interface ExerciseProgress {
  readonly feedback: Feedback;
  /** For a false claim, the counterexample. */
  readonly figure: Figure;
  /** What hints have told, since the last claim that was accepted. */
  readonly hinted: Facts;
  readonly isSolved: boolean;
  /** The sketch as the teacher left it. */
  readonly set: Sketch;
}

export class BadExercise extends Error {
  constructor(
    message: string,
    readonly hint?: string
  ) {
    super(message);
  }
}

const unnamedIn = (facts: Facts): string[] => [...new Set(facts.flatMap(pointsOf))].filter(isUnnamed);

const allAmong = (facts: Facts, known: Facts): boolean =>
  facts.every(fact => known.some(other => factKey(other) === factKey(fact)));

function judge(claim: Facts, progress: ExerciseProgress, state: ExerciseState): ExerciseProgress {
  const { goal, established } = progress.feedback;
  const answer = (answer: Feedback['answer'], explanation: string, figure = state.figure): ExerciseProgress => ({
    ...progress,
    feedback: { answer, goal, claim, explanation, established },
    figure
  });
  const against = state.against(claim);
  if (against) {
    const { values, hint = '' } = counterexample(claim, against, state.notation);
    return answer(
      'false',
      `${values.length ? `In this figure ${values.join(', ')}.` : 'See the figure.'} ${hint}`.trim(),
      against
    );
  }
  if (!claim.every(isClosed)) return answer('jump', 'It holds in the figure, but only equalities can be steps.');
  const steps = state.stepsTo(claim);
  if (!steps) return answer('jump', 'It holds in every figure tried, but no rule leads to it from what you have.');
  // The first step on the way to the goal is what a hint would say, so it is never too much.
  const [next] = steps.length > claim.length ? (state.stepsTo(goal) ?? []) : [];
  const taken = next && allAmong(claim, next.facts) ? [next] : steps;
  if (taken.length > claim.length) {
    return answer(
      'jump',
      `It is ${counted(steps.length, 'step')} from what you have. Claim something nearer, or write “hint;”.`
    );
  }
  const shown = allAmong(claim, established.flat()) ? established : [...established, claim];
  const solves = allAmong(goal, shown.flat());
  const accepted = answer(solves ? 'solved' : 'follows', taken.map(step => state.reasonFor(step)).join(' '));
  return { ...accepted, feedback: { ...accepted.feedback, established: shown }, hinted: [], isSolved: solves };
}

/** The GeoScript that claims the facts, or else what the student must do first. */
function wayToClaim(facts: Facts, { sketch, notation }: ExerciseState): { code?: string; advice?: string } {
  const unnamed = unnamedIn(facts);
  if (unnamed.length) return { advice: `To claim it, first give ${notation.list(unnamed)} a name with let.` };
  const written = writeClaim({ facts }, sketch);
  return 'text' in written ? { code: written.text.trim().replace(/\bprove\b/, 'step') } : {};
}

function hint(progress: ExerciseProgress, state: ExerciseState): ExerciseProgress {
  const { goal, established } = progress.feedback;
  const tell = (claim: Facts, explanation: string, code?: string): ExerciseProgress => ({
    ...progress,
    feedback: { answer: 'hint', goal, claim, explanation, established, code },
    figure: state.figure
  });
  if (progress.isSolved) return tell(goal, 'You have solved it already.');
  const [next] = state.stepsTo(goal) ?? [];
  if (!next) return tell(goal, state.constructionHint());
  const isTold = next.rule === 'hypothesis';
  const claim = isTold || allAmong(goal, next.facts) ? goal : next.facts.slice(0, 1);
  const { code, advice = '' } = wayToClaim(claim, state);
  const reason = isTold ? 'That is the whole way: only the goal is left.' : state.reasonFor(next);
  return { ...tell(claim, `${reason} ${advice}`.trim(), code), hinted: [...progress.hinted, ...claim] };
}

function begin(goal: Facts, state: ExerciseState): ExerciseProgress {
  const [unnamed, against] = [unnamedIn(goal), state.against(goal)];
  if (against) {
    const { values } = counterexample(goal, against, state.notation);
    throw new BadExercise(`The goal is false${values.length ? `: in one figure ${values.join(', ')}` : ''}.`);
  }
  if (unnamed.length) {
    const message = `The goal speaks of points with no name: ${state.notation.claim(goal)}.`;
    throw new BadExercise(
      message,
      `Construct ${state.notation.list(unnamed)} with let, so that a student can speak of them.`
    );
  }
  const explanation = [
    'Prove it claim by claim, writing each as “step CLAIM;”. If you are stuck, write “hint;”.',
    ...(state.stepsTo(goal) ? [] : ['The rules of deduction do not reach this goal from these points alone.'])
  ].join(' ');
  const feedback: Feedback = { answer: 'set', goal, claim: goal, explanation, established: [] };
  return { feedback, figure: state.figure, hinted: [], isSolved: false, set: state.sketch };
}

/** A command is compiled afresh whenever anything before it changes, so its answer can be kept. */
const answered = new WeakMap<Command, ExerciseProgress>();

function respond(
  command: Command,
  before: ExerciseProgress | undefined,
  context: ExerciseContext
): ExerciseProgress | undefined {
  const { sketch } = command;
  if (command.kind === 'exercise') {
    return begin(command.claim.facts, new ExerciseState(sketch, command.claim.facts, [], context));
  }
  if (!before || (command.kind !== 'step' && command.kind !== 'hint')) return before;
  const supposition = suppositionIn(sketch, before.set);
  if (supposition) {
    const message = `The exercise does not give that ${new Notation(sketch, context).asTyped(supposition)}.`;
    throw new BadExercise(message, 'To claim it, write “step” before it.');
  }
  const { goal, established } = before.feedback;
  const known = [...established.flat(), ...(command.kind === 'hint' ? before.hinted : [])];
  const state = new ExerciseState(sketch, goal, known, context);
  return command.kind === 'step' ? judge(command.claim.facts, before, state) : hint(before, state);
}

/** Where the last exercise among the commands stands after them all; nothing if there is none. */
export function progressAfter(commands: readonly Command[], context: ExerciseContext): ExerciseProgress | undefined {
  const start = commands.findLastIndex(({ kind }) => kind === 'exercise');
  let progress: ExerciseProgress | undefined;
  for (const command of start < 0 ? [] : commands.slice(start)) {
    progress = answered.get(command) ?? respond(command, progress, context);
    if (progress) answered.set(command, progress);
  }
  return progress;
}

/** Whether the claim is the goal of an exercise that has not been solved yet. */
export const isUnsolved = (claim: Facts, { feedback, isSolved }: ExerciseProgress): boolean =>
  !isSolved && allAmong(claim, feedback.goal) && allAmong(feedback.goal, claim);
