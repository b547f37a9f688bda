/** The Web Worker that holds a notebook's cells, so that proving does not freeze the page. */
import { Notebook } from '../../session/notebook.js';
import { serveCells, type ToThread } from '../../session/protocol/thread.js';

const handle = serveCells(new Notebook(), message => self.postMessage(message));
self.onmessage = ({ data }: MessageEvent<ToThread>) => handle(data);
