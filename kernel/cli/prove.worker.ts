import { parentPort } from 'node:worker_threads';
import { answer, type Job } from './answer.js';

parentPort?.on('message', (job: Job) => parentPort?.postMessage(answer(job)));
