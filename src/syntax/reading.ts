import type { Diagnostic, Span } from '../model/diagnostic.js';
import type { Statement } from '../model/statement.js';

export const LANGUAGES = ['geoscript', 'jgex', 'alphageometry'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One statement of a text, or why it could not be read. Spans count from the start of the whole text. */
export type Reading = {
  readonly name: string;
  readonly span: Span;
  /** For a format that is read by way of GeoScript, the script that it was turned into. */
  readonly script?: string;
} & ({ readonly statement: Statement } | { readonly diagnostics: readonly Diagnostic[] });

/** A statement as text, with notes on what reads differently there; or each thing that the language cannot express. */
export type Writing =
  { readonly text: string; readonly notes?: readonly string[] } | { readonly diagnostics: readonly Diagnostic[] };

/** A word of a language, for completion, help, highlighting and the reference pages. */
export interface VocabularyEntry {
  readonly word: string;
  readonly kind: 'function' | 'keyword';
  readonly signatures: readonly string[];
  readonly description: string;
}
