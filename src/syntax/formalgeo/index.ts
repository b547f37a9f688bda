import { normalised } from '../decode.js';
import { attempt, Mistake } from '../geoscript/mistake.js';
import type { Translator } from '../translation.js';
import { isFormalGeo, problemFile } from './file.js';
import { scriptLines } from './script.js';

/** JSON allows these in a string, where it does not allow the line end that they would be made into. */
const LINE_SEPARATORS = /[\u0085\u2028\u2029]/g;

export const FORMALGEO: Translator = {
  recognises: isFormalGeo,
  translate(text) {
    const translation = attempt(() => {
      const problem = problemFile(normalised(text.replace(LINE_SEPARATORS, ' ')));
      return { name: problem.name, lines: scriptLines(problem) };
    });
    return translation instanceof Mistake ? { diagnostics: [translation.diagnostic] } : translation;
  }
};
