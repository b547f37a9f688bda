/** Checks and tells the page's proofs one at a time in a worker, where a long or hostile one cannot freeze the page. */
import { answer, type ExaminerReply, type Question } from './question.js';

const SECONDS_FOR_EACH = 30;

interface Job {
  readonly question: Question;
  reply?: (answer: ExaminerReply) => void;
}

const queue: Job[] = [];
let worker: Worker | undefined;

function dismissWorker(): void {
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
    dismissWorker();
    finish({ unfinished });
  };
  const timer = setTimeout(giveUp(`The check did not finish in ${SECONDS_FOR_EACH} s.`), 1000 * SECONDS_FOR_EACH);
  worker ??= new Worker(new URL('./examiner.worker.js', import.meta.url));
  worker.onmessage = ({ data }: MessageEvent<ExaminerReply>) => finish(data);
  worker.onerror = giveUp('The checker could not be run in this browser.');
  worker.postMessage(job.question);
}

/** Returns what withdraws the question. Where there are no workers, the reply comes at once. */
export function ask(question: Question, reply: (answer: ExaminerReply) => void): () => void {
  const job: Job = { question, reply };
  if (typeof Worker === 'undefined') reply(answer(question));
  else if (queue.push(job) === 1) serve(job);
  return () => {
    job.reply = undefined;
    if (queue.indexOf(job) > 0) queue.splice(queue.indexOf(job), 1);
  };
}
