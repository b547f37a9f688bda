/** Cells that misbehave on request, one command to a line, for testing the kernel around them. */
import { parentPort } from 'node:worker_threads';
import { serveCells } from '../../src/session/protocol/thread.js';

let kept = [];
const spin = until => {
  while (!until());
};
const failure = ename => ({ status: 'error', ename, evalue: '', traceback: [ename] });

async function execute(request, host) {
  const show = text => host.display({ data: { 'text/plain': text } });
  kept = kept.filter(cell => !request.deletedCells.includes(cell.id));
  for (const [command, ...words] of request.code.split('\n').map(line => line.split(' '))) {
    if (command === 'show') show(words.join(' '));
    if (command === 'kept') show(kept.map(cell => cell.code).join(','));
    if (command === 'request') show(JSON.stringify(request));
    if (command === 'progress') host.progress(words.join(' '));
    if (command === 'wait') await new Promise(resolve => setTimeout(resolve, Number(words[0])));
    if (command === 'read') show(await host.readFile(words[0]).then(bytes => new TextDecoder().decode(bytes), String));
    if (command === 'write') await host.writeFile(words[0], words[1]);
    if (command === 'fail') return failure('Failed');
    if (command === 'throw') throw new TypeError('a bug');
    if (command === 'hang') spin(() => false);
    if (command === 'exit') process.exit(3);
    if (command === 'hoard') for (const hoard = []; ;) hoard.push(new Array(10_000).fill(hoard.length));
    if (command === 'search') {
      spin(() => host.interrupted());
      return failure('Noticed');
    }
  }
  if (request.code.startsWith('keep')) kept.push({ id: request.cellId, code: request.code });
  return { status: 'ok' };
}

const cells = {
  execute,
  complete: (code, cursor) => ({
    start: cursor - 1,
    end: cursor,
    matches: [{ text: code.slice(cursor - 1, cursor), type: 'function', signature: '(A, B)' }]
  }),
  inspect: (code, cursor) => (code ? { 'text/plain': code.slice(cursor) } : undefined),
  isComplete: code => (code.endsWith(';') ? 'complete' : 'incomplete'),
  snapshot: () => kept,
  restore(snapshot) {
    if (snapshot.some(cell => cell.code === 'keep poison')) process.exit(4);
    kept = [...snapshot];
  }
};

parentPort.on(
  'message',
  serveCells(cells, message => parentPort.postMessage(message))
);
