import type { Theorem } from '../../prover/report/result.js';
import { verify } from './verify.js';

self.onmessage = ({ data }: MessageEvent<Theorem>) => self.postMessage(verify(data));
