/** Wu's method: solves the hypotheses as a triangular system, and reduces the goals by it. */
import type { Meter } from '../../algebra/tower/field.js';
import { Assumptions } from '../../checker/assumptions.js';
import { InvalidStep } from '../../checker/refusal.js';
import { meterUpTo, replayWu } from '../../checker/wu/replay.js';
import type { WuCertificate, WuStep } from '../../model/certificates/wu.js';
import { pointsOf, scalarsOf, type Fact } from '../../model/fact.js';
import { Notation } from '../../model/notation.js';
import { differencesOf } from '../../model/predicates.js';
import { messageOf } from '../../review/refusals.js';
import type { Attempt, Task } from '../task.js';
import { againstHalfTurn, conditionsForRange } from './angles.js';
import { makeVanish } from './components.js';
import { CertificateDraft, under } from './draft.js';
import { Hypotheses } from './equations.js';
import { attempted, during, isSetback, Obstacle } from './obstacle.js';
import { chooseFrame, divideAngles } from './opening.js';
import { Triangulation } from './triangulate.js';

/** The work, a few milliseconds of it, past which an identity is checked by evaluation. */
const MOST_EXPANDED = 25_000;
const WORK_BETWEEN_CHECKS = 5_000;
/** How many times more samples are taken once a component has been overlooked. */
const MORE_SAMPLES = 6;

function reduce(goal: Fact, index: number, draft: CertificateDraft): void {
  const differences = differencesOf(goal);
  const conditions = differences.flatMap(difference => conditionsForRange(difference, draft));
  draft.system.premises.assume(...conditions);
  draft.lastResorts.push(...differences.flatMap(againstHalfTurn));
  makeVanish(
    differences.flatMap(difference => draft.system.remaindersOf(difference)),
    draft
  );
  draft.write({ kind: 'goal', goal: index, ...under(conditions) });
}

/** From the hypotheses that the goals' points are made with or, if `isWhole`, from all of them. */
function stepsFor(task: Task, isWhole: boolean, samplingFactor: number): WuStep[] {
  const { sketch, goals } = task;
  const draft = new CertificateDraft(task, samplingFactor);
  const hypotheses = new Hypotheses(sketch);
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
  for (const scalar of goals.flatMap(scalarsOf)) triangulation.determine(scalar);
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

/** The checker has refused a step that held in every sample, so the samples have missed a component. */
class MissedComponent extends Obstacle {}

function replayed(certificate: WuCertificate, { sketch, goals }: Task, meter: Meter): WuCertificate {
  const assumptions = new Assumptions(sketch);
  try {
    replayWu(certificate, goals, assumptions, meter);
    return certificate;
  } catch (error) {
    if (!(error instanceof InvalidStep)) throw error;
    const step = certificate.steps.at(assumptions.step ?? -1);
    const doing =
      step?.kind === 'point' ? `the solution for ${new Notation(sketch).name(step.point)}` : 'the remainders';
    const message = `in checking ${doing}, ${messageOf(error)}`;
    throw error.refusal.code === 'too-large' ? new Obstacle(message) : new MissedComponent(message);
  }
}

/** The search works in floating point, so its steps are replayed here: by expansion, if that is cheap. */
function certificateOf(steps: readonly WuStep[], task: Task): WuCertificate {
  let sinceCheck = 0;
  const checkBudget: Meter = work => {
    sinceCheck += work;
    if (sinceCheck < WORK_BETWEEN_CHECKS) return;
    sinceCheck = 0;
    task.budget.check();
  };
  const expanded = attempted(() =>
    replayed({ method: 'wu', by: 'expansion', steps }, task, meterUpTo(MOST_EXPANDED, checkBudget))
  );
  return expanded ?? replayed({ method: 'wu', by: 'evaluation', steps }, task, checkBudget);
}

function proveFrom(task: Task, isWhole: boolean, samplingFactor = 1): Attempt {
  try {
    return { certificate: certificateOf(stepsFor(task, isWhole, samplingFactor), task) };
  } catch (error) {
    if (!isSetback(error)) throw error;
    return error instanceof MissedComponent && samplingFactor === 1
      ? proveFrom(task, isWhole, MORE_SAMPLES)
      : { stuck: messageOf(error) };
  }
}

export function proveByWu(task: Task): Attempt {
  const attempt = proveFrom(task, false);
  return 'stuck' in attempt ? proveFrom(task, true) : attempt;
}
