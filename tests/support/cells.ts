import { Notebook } from '../../src/session/notebook.js';
import { MIME_TYPES } from '../../src/views/mime.js';

/** A notebook with files in memory. `run` resolves to the cell's result, its outputs and its payloads by view. */
export function openCells(options = {}) {
  const notebook = new Notebook(options);
  const files = new Map();
  async function run(code, { interrupted = () => false, ...request } = {}) {
    const outputs = [];
    const result = await notebook.execute(
      { code, ...request },
      {
        display: output => outputs.push(output),
        progress: () => {},
        interrupted,
        readFile: async path =>
          files.has(path) ? Buffer.from(files.get(path)) : Promise.reject(new Error('no such file')),
        writeFile: async (path, text) => void files.set(path, text)
      }
    );
    const payloads = Object.entries(MIME_TYPES).map(([view, type]) => [
      view,
      outputs.find(({ data }) => data[type])?.data[type]
    ]);
    const text = outputs.map(({ data }) => data['text/plain']).join('\n');
    const shown = Object.fromEntries(payloads);
    return { ...result, ...shown, outputs, text, verdict: shown.proof?.verdict ?? result.evalue };
  }
  return { notebook, files, run };
}

export const runCell = (code, request) => openCells().run(code, request);

export const SIMSON_FIGURE = `let ABC = triangle();
let D = Point() on circumcircle(ABC);
let P, Q, R = foot(D, (BC, CA, AB));
`;

export const NINE_POINT_FIGURE = `let ABC = triangle();
let K, L, M = mid((B, C, A), (C, A, B));
let D, E, F = foot((A, B, C), (BC, CA, AB));
`;

/** Holds on one side of AB only. */
export const PARTIAL = `let ABC = triangle();
let w = circumcircle(ABC);
let M = intersection(bisector(BC), w);
prove angle(BAM) = angle(MAC);`;
