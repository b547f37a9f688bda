/** The area method of Chou, Gao and Zhang. */
import { TooLarge } from '../../algebra/too-large.js';
import { InvalidStep } from '../../checker/refusal.js';
import { Notation } from '../../model/notation.js';
import { messageOf } from '../../review/refusals.js';
import type { Attempt, Found, Task } from '../task.js';
import { approachesTo } from './approaches.js';
import { Chains } from './chains.js';
import { Infeasible } from './steps.js';

/** A proof of more steps than this is kept only if no other approach gives a shorter one. */
const SHORT_ENOUGH = 20;

const MOST_STEPS = 300;

export function proveByAreas(asked: Task): Attempt {
  let best: Found | undefined;
  let mostSteps = MOST_STEPS;
  let stuck: string | undefined;
  for (const approach of approachesTo(asked)) {
    const { task, auxiliary } = approach;
    try {
      const steps = new Chains(approach, mostSteps).prove();
      best = { certificate: { method: 'area', steps }, auxiliary, figure: task.figure };
      mostSteps = steps.length - 2;
      if (steps.length <= SHORT_ENOUGH) break;
    } catch (error) {
      if (!(error instanceof Infeasible || error instanceof TooLarge || error instanceof InvalidStep)) throw error;
      const point = error instanceof Infeasible ? error.point : undefined;
      stuck ??= point
        ? `on eliminating ${new Notation(task.sketch).name(point)}, ${messageOf(error)}`
        : messageOf(error);
    }
  }
  return best ?? { stuck: stuck ?? '' };
}
