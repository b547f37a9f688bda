/** The area method of Chou, Gao and Zhang. */
import { TooLarge } from '../../algebra/polynomial.js';
import { InvalidStep } from '../../checker/ledger.js';
import { Notation } from '../../model/notation.js';
import type { Attempt, Task } from '../task.js';
import { Chains, Impasse } from './chains.js';
import { plansFor } from './plan.js';

export function proveByAreas(task: Task): Attempt {
  const reasons: string[] = [];
  for (const plan of plansFor(task)) {
    try {
      return { certificate: { method: 'area', steps: new Chains(task, plan).prove() } };
    } catch (error) {
      if (!(error instanceof Impasse || error instanceof TooLarge || error instanceof InvalidStep)) throw error;
      const point = error instanceof Impasse ? error.point : undefined;
      reasons.push(point ? `eliminating ${new Notation(task.sketch).name(point)}, ${error.message}` : error.message);
    }
  }
  return { stuck: reasons[0] };
}
