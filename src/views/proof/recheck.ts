import type { Theorem } from '../../prover/report/result.js';
import { verify, type Answer } from './verify.js';

const SECONDS = 60;

/** Checks a stored proof in a worker, where a long or hostile one cannot freeze the page. */
export function recheck(theorem: Theorem): Promise<Answer> {
  if (typeof Worker === 'undefined') return Promise.resolve(verify(theorem));
  return new Promise(resolve => {
    const worker = new Worker(new URL('./check.worker.js', import.meta.url));
    const finish = (answer: Answer): void => {
      clearTimeout(timer);
      worker.terminate();
      resolve(answer);
    };
    const unfinished = (reason: string) => () => finish({ kind: 'unfinished', reason });
    const timer = setTimeout(unfinished(`The check did not finish in ${SECONDS} s`), 1000 * SECONDS);
    worker.onmessage = ({ data }: MessageEvent<Answer>) => finish(data);
    worker.onerror = unfinished('The checker could not be run in this browser');
    worker.postMessage(theorem);
  });
}
