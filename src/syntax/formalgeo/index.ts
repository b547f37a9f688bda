import { attempt, Mistake } from '../geoscript/mistake.js';
import type { Translator } from '../translation.js';
import { isFormalGeo, problemFile } from './file.js';
import { scriptLines } from './script.js';

export const FORMALGEO: Translator = {
  recognises: isFormalGeo,
  translate(text) {
    const translation = attempt(() => {
      const problem = problemFile(text);
      return { name: problem.name, lines: scriptLines(problem) };
    });
    return translation instanceof Mistake ? { diagnostics: [translation.diagnostic] } : translation;
  }
};
