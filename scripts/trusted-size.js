/** Prints the size of the code that a proof rests on: the checker, and every source file that it leads to. */
import { readFileSync } from 'node:fs';
import { ImportGraph } from './imports.js';
import { inRoot } from './support.js';

const graph = new ImportGraph();
const filesFrom = name => [...graph.chainsFrom(inRoot('src', 'checker', name)).keys()];

const replay = filesFrom('replay.ts');
const all = filesFrom('theorem.ts');
const isOwn = file => file.startsWith(inRoot('src', 'checker'));

const parts = {
  'The exact replay': replay.filter(isOwn),
  'What the replay imports': replay.filter(file => !isOwn(file)),
  'The test of the figure, and the joining of the two': all.filter(file => !replay.includes(file)),
  'In all': all
};

for (const [name, files] of Object.entries(parts)) {
  const lines = files.reduce((count, file) => count + readFileSync(file, 'utf8').split('\n').length - 1, 0);
  console.log([name, files.length, lines].join('\t'));
}
