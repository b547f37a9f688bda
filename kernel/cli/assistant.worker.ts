import { receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { Assistant, type Order } from '../../src/prover/auxiliary/crew.js';

const port = workerData as MessagePort;
const assistant = new Assistant();

/** The latest of the orders that are waiting, which makes the others needless. */
function latestOrder(): Order | undefined {
  let latest: Order | undefined;
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) latest = next.message as Order;
  return latest;
}

/** Works until the order is filled or replaced, and returns what replaces it. */
function workOn(order: Order): Order | undefined {
  for (const delivery of assistant.fill(order)) {
    port.postMessage(delivery);
    const newer = latestOrder();
    if (newer) return newer;
  }
  return undefined;
}

port.on('message', (first: Order) => {
  for (let order: Order | undefined = latestOrder() ?? first; order;) order = workOn(order);
});
