import { receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { TrialWorker, type TrialRequest } from '../../src/prover/auxiliary/worker-pool.js';

const port = workerData as MessagePort;
const worker = new TrialWorker();

/** The latest of the requests that are waiting. It replaces the others. */
function latestRequest(): TrialRequest | undefined {
  let latest: TrialRequest | undefined;
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
    latest = next.message as TrialRequest;
  return latest;
}

/** Works until the request is finished or replaced. Returns the request that replaces it, if one does. */
function workOn(request: TrialRequest): TrialRequest | undefined {
  for (const reply of worker.run(request)) {
    port.postMessage(reply);
    const newer = latestRequest();
    if (newer) return newer;
  }
  return undefined;
}

port.on('message', (first: TrialRequest) => {
  for (let request: TrialRequest | undefined = latestRequest() ?? first; request;) request = workOn(request);
});
