import { answer, type Question } from './question.js';

self.onmessage = ({ data }: MessageEvent<Question>) => self.postMessage(answer(data));
