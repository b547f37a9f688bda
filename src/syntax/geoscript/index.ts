import type { Reading } from '../reading.js';
import { compile } from './compile.js';

export { compile, type Compilation } from './compile.js';
export { isComplete, namesIn, outline, type OutlineEntry } from './outline.js';
export { withGlossary } from './recompile.js';
export { EMPTY_SCOPE, scopeOf, variablesOf, type Scope } from './scope.js';
export { GEOSCRIPT_VOCABULARY, lookUpWord } from './vocabulary.js';
export { writeClaim, writeConstruction, writeGeoScript } from './writer/script.js';

/** A whole script is one statement, with any number of commands. */
export function readGeoScript(text: string): Reading[] {
  const [result, place] = [compile(text), { name: '', span: { start: 0, end: text.length } }];
  if ('diagnostics' in result) return [{ ...place, ...result }];
  return [{ ...place, statement: { name: '', sketch: result.scope.sketch, commands: result.commands } }];
}
