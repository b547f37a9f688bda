/** Wu's method: solves the hypotheses as a triangular system, and reduces the goals by it. */
import { InvalidStep, Ledger } from '../../checker/ledger.js';
import { differencesOf } from '../../checker/wu/premises.js';
import { meterUpTo, replayWu, TooMuchWork } from '../../checker/wu/replay.js';
import type { WuCertificate, WuStep } from '../../model/certificates/wu.js';
import { pointsOf, scalarsOf, type Fact } from '../../model/fact.js';
import type { Attempt, Task } from '../task.js';
import { conditionsForRange } from './angles.js';
import { makeVanish } from './components.js';

import { Draft, under } from './draft.js';
import { Hypotheses } from './equations.js';
import { during, isSetback, Obstacle } from './obstacle.js';
import { chooseFrame, divideAngles } from './opening.js';
import { Triangulation } from './triangulate.js';

/** The work, a few milliseconds of it, past which an identity is checked by evaluation. */
const MOST_EXPANDED = 25_000;

function reduce(goal: Fact, index: number, draft: Draft): void {
  const differences = differencesOf(goal);
  const conditions = differences.flatMap(difference => conditionsForRange(difference, draft));
  draft.system.premises.assume(...conditions);
  makeVanish(
    differences.flatMap(difference => draft.system.remaindersOf(difference)),
    draft
  );
  draft.write({ kind: 'goal', goal: index, ...under(conditions) });
}

/** From the hypotheses that the goals' points are made with or, if `isWhole`, from all of them. */
function stepsFor(task: Task, isWhole: boolean): WuStep[] {
  const { sketch, goals } = task;
  const [draft, hypotheses] = [new Draft(task), new Hypotheses(sketch)];
  const points = hypotheses.ancestors(isWhole ? sketch.points.map(({ name }) => name) : goals.flatMap(pointsOf));
  const differences = goals.flatMap(differencesOf);
  chooseFrame(points, hypotheses, draft);
  divideAngles(
    hypotheses.all.map(({ zero }) => zero),
    differences,
    draft
  );

  const triangulation = new Triangulation(draft, hypotheses);
  for (const point of points) triangulation.place(point);
  for (const scalar of goals.flatMap(scalarsOf)) triangulation.solveScalar(scalar);
  for (let rounds = hypotheses.all.length; isWhole && rounds > 0 && triangulation.constrain();) rounds--;

  draft.used.push(...differences);
  goals.forEach((goal, index) =>
    during(
      () => `in reducing ${draft.notation.fact(goal)}`,
      () => reduce(goal, index, draft)
    )
  );
  return draft.steps;
}

/** The search works in floating point, so its steps are replayed here: exactly, if that is cheap. */
function certificateOf(steps: readonly WuStep[], { sketch, goals, budget }: Task): WuCertificate {
  let sinceCheck = 0;
  const watch = (work: number): void => {
    if ((sinceCheck += work) < 5_000) return;
    sinceCheck = 0;
    budget.check();
  };
  for (const by of ['expansion', 'evaluation'] as const) {
    const [certificate, ledger] = [{ method: 'wu', by, steps } as const, new Ledger(sketch)];
    try {
      replayWu(certificate, goals, ledger, by === 'expansion' ? meterUpTo(MOST_EXPANDED, watch) : watch);
      return certificate;
    } catch (error) {
      if (!(error instanceof InvalidStep)) throw error;
      if (by === 'expansion' && error instanceof TooMuchWork) continue;
      throw new Obstacle(`in checking step ${(ledger.step ?? 0) + 1}, ${error.message}`);
    }
  }
  throw new Obstacle('its identities are too large');
}

export function proveByWu(task: Task): Attempt {
  let stuck = '';
  for (const isWhole of [false, true]) {
    try {
      return { certificate: certificateOf(stepsFor(task, isWhole), task) };
    } catch (error) {
      if (!isSetback(error)) throw error;
      stuck = error.message;
    }
  }
  return { stuck };
}
