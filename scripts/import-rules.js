/** Lint rules about what a file imports, directly or through other files. */
import { relative, sep } from 'node:path';
import { ImportGraph, resolved } from './imports.js';
import { root } from './support.js';

const graph = new ImportGraph();

const fromRoot = file => relative(root, file).replaceAll(sep, '/');

/** A rule that looks at each imported source file. `faultIn` returns the data for the message, or nothing. */
const importRule = (message, faultIn) => ({
  meta: { schema: { type: 'array' }, messages: { fault: message } },
  create(context) {
    const check = ({ source }) => {
      const imported = typeof source?.value === 'string' && resolved(context.filename, source.value);
      const data = imported && faultIn(imported, context);
      if (data) context.report({ node: source, messageId: 'fault', data });
    };
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check };
  }
});

const written = chain => ({ chain: chain.map(fromRoot).join(' → ') });

export const importRules = {
  /** Its options are the paths that are above. A folder in one layer may bear the name of another (src/views/figure). */
  'downward-imports': importRule('Imports run downward only: {{above}} is above.', (imported, { options }) => {
    const above = options.find(path => fromRoot(imported).startsWith(path));
    return above && { above };
  }),

  'no-import-circles': importRule('This import leads back here: {{chain}}.', (imported, { filename }) => {
    const chain = graph.chainsFrom(imported).get(filename);
    return chain && written(chain);
  }),

  /** Its options are patterns of the paths that a file may not depend on, even through others. */
  'independent-of': importRule('This file may not depend on {{chain}}.', (imported, { options }) => {
    const isBarred = file => options.some(pattern => new RegExp(pattern).test(fromRoot(file)));
    const chain = [...graph.chainsFrom(imported).values()].find(files => isBarred(files.at(-1)));
    return chain && written(chain);
  })
};
