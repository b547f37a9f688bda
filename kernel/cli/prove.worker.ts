import { parentPort } from 'node:worker_threads';
import { withGlossary } from '../../src/syntax/geoscript/index.js';
import { answer, type Job } from './answer.js';

/** A message carries a sketch's script, but not its glossary. */
function received({ input, ...job }: Job): Job {
  if (!('statement' in input)) return { ...job, input };
  const { statement } = input;
  const commands = statement.commands.map(command => ({ ...command, sketch: withGlossary(command.sketch) }));
  return { ...job, input: { ...input, statement: { ...statement, sketch: withGlossary(statement.sketch), commands } } };
}

parentPort?.on('message', (job: Job) => parentPort?.postMessage(answer(received(job))));
