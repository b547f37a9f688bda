/** Verdicts and proofs for people to read: as plain text, Markdown or LaTeX. */
import type { NotationOptions } from '../model/notation.js';
import type { Outcome } from '../prover/outcome.js';
import { accountOf, namesOf } from './account.js';
import { note, paragraph, type Report } from './blocks.js';
import { fullReport } from './proof.js';
import { resultOf } from './result.js';

export type { Report };
export { asLatex, asLatexDocument } from './latex.js';
export { asMarkdown } from './markdown.js';
export { asText } from './text.js';

/** The verdict, the hypotheses used, the proof and its conditions. */
export function reportOf(outcome: Outcome, options: NotationOptions = {}): Report {
  const result = resultOf(outcome);
  if (result) return fullReport(accountOf(result, options));
  const { verdict, message, sketch, value, notes = [] } = outcome;
  if (verdict === 'error') return { blocks: [paragraph(message, 'Error:')], names: [] };
  return {
    blocks: [paragraph(message, value?.varies ? undefined : 'Open:'), ...notes.map(note)],
    names: namesOf(sketch)
  };
}
