/** `exercise`, `step` and `hint`. */
import { chooseFigure } from '../../figure/choose.js';
import { holds } from '../../figure/measure.js';
import type { Fact } from '../../model/fact.js';
import { storeFigure, type Figure } from '../../model/figure.js';
import { Notation } from '../../model/notation.js';
import type { Sketch } from '../../model/sketch.js';
import type { Command } from '../../model/statement.js';
import { OutOfTime } from '../../model/budget.js';
import { BadExercise } from '../../teach/exercise.js';
import { askedIn, feedbackBlocks } from '../../teach/feedback.js';
import { progressAfter, type ExerciseProgress } from '../../teach/progress.js';
import { namesOf } from '../../report/account.js';
import type { ExercisePayload } from '../../views/explore/payload.js';
import { MIME_TYPES } from '../../views/mime.js';
import type { CommandContext } from '../run.js';

/** Where the exercise in hand stands once the command has been answered. */
export function progressAt(command: Command, run: CommandContext): ExerciseProgress | undefined {
  function figureOf(sketch: Sketch, goal: readonly Fact[]): Figure {
    const usual = run.figureOf(sketch);
    const where = (figure: Figure) => goal.every(fact => holds(fact, figure));
    const chosen = where(usual) ? undefined : chooseFigure(sketch, { where });
    return chosen && 'figure' in chosen ? chosen.figure : usual;
  }
  const commands = run.commands.slice(0, run.commands.indexOf(command) + 1);
  try {
    const context = {
      figureOf,
      optionsFor: (of: Command) => run.optionsFor(of),
      budget: run.budget(),
      notation: run.preferences.notation
    };
    return progressAfter(commands, context, run.memory.answers);
  } catch (error) {
    if (error instanceof BadExercise) throw run.mistake(command, 'bad-exercise', error.message, error.hint);
    if (!(error instanceof OutOfTime)) throw error;
    throw run.mistake(command, 'limit', 'The exercise could not be marked within the time limit.');
  }
}

export async function teach(command: Command, run: CommandContext): Promise<void> {
  const { sketch, kind } = command;
  const progress = progressAt(command, run);
  if (!progress) {
    const hint = 'Set one first, as in: exercise AB = AC;';
    throw run.mistake(command, 'no-exercise', `There is no exercise for this ${kind} to belong to.`, hint);
  }
  const drawn = { sketch, figure: storeFigure(progress.figure) };
  const payload: ExercisePayload = { ...progress.feedback, ...drawn };
  await run.display.figure({ ...drawn, claim: payload.claim, asked: askedIn(payload), companion: true });
  const blocks = feedbackBlocks(payload, new Notation(sketch, run.preferences));
  run.display.text({ blocks, names: namesOf(sketch) }, { [MIME_TYPES.exercise]: payload });
}
