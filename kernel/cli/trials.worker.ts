import { receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { TrialWorker, type TrialRequest } from '../../src/prover/auxiliary/worker-pool.js';

const port = workerData as MessagePort;
const assistant = new TrialWorker();

/** The latest of the orders that are waiting, which makes the others needless. */
function latestOrder(): TrialRequest | undefined {
  let latest: TrialRequest | undefined;
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
    latest = next.message as TrialRequest;
  return latest;
}

/** Works until the order is filled or replaced, and returns what replaces it. */
function workOn(order: TrialRequest): TrialRequest | undefined {
  for (const delivery of assistant.fill(order)) {
    port.postMessage(delivery);
    const newer = latestOrder();
    if (newer) return newer;
  }
  return undefined;
}

port.on('message', (first: TrialRequest) => {
  for (let order: TrialRequest | undefined = latestOrder() ?? first; order;) order = workOn(order);
});
