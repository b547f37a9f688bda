/** Verdicts and proofs for people to read: as plain text, Markdown or LaTeX. */
import type { NotationOptions } from '../model/notation.js';
import type { Outcome } from '../prover/outcome.js';
import { accountOf } from './account.js';
import { paragraph, type Report } from './blocks.js';
import { fullReport } from './proof.js';
import { resultOf } from './result.js';

export type { Report };
export { asLatex, asLatexDocument } from './latex.js';
export { asMarkdown } from './markdown.js';
export { asText } from './text.js';

/** The verdict, the hypotheses used, the proof and its conditions. */
export function reportOf(outcome: Outcome, options: NotationOptions = {}): Report {
  const result = resultOf(outcome);
  return result
    ? fullReport(accountOf(result, options))
    : { blocks: [paragraph(outcome.message, 'Error:')], names: [] };
}
