/** Checks and narrates proofs one at a time in a worker, where a long or hostile one cannot freeze the page. */
import { answer, type ExaminerReply, type Question } from './question.js';

const SECONDS_FOR_EACH = 30;

interface Job {
  readonly question: Question;
  reply?: (answer: ExaminerReply) => void;
}

/** All the outputs of a page share one worker, since each worker loads its own copy of the checker. */
const queue: Job[] = [];
let worker: Worker | undefined;

function terminateWorker(): void {
  worker?.terminate();
  worker = undefined;
}

function serve(job: Job): void {
  const finish = (result: ExaminerReply): void => {
    clearTimeout(timer);
    queue.shift();
    if (queue.length) serve(queue[0]);
    job.reply?.(result);
  };
  const giveUp = (unfinished: string) => (): void => {
    terminateWorker();
    finish({ unfinished });
  };
  const timer = setTimeout(giveUp(`The check did not finish in ${SECONDS_FOR_EACH} s.`), 1000 * SECONDS_FOR_EACH);
  worker ??= new Worker(new URL('./examiner.worker.js', import.meta.url));
  worker.onmessage = ({ data }: MessageEvent<ExaminerReply>) => finish(data);
  worker.onerror = giveUp('The checker could not be run in this browser.');
  worker.postMessage(job.question);
}

/** Returns a function that withdraws the question. Where there are no workers, the reply comes at once. */
export function ask(question: Question, reply: (answer: ExaminerReply) => void): () => void {
  const job: Job = { question, reply };
  if (typeof Worker === 'undefined') reply(answer(question));
  else {
    queue.push(job);
    if (queue.length === 1) serve(job);
  }
  return () => {
    job.reply = undefined;
    if (queue.indexOf(job) > 0) queue.splice(queue.indexOf(job), 1);
  };
}
