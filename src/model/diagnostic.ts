/** Offsets into a text, in UTF-16 units, the end excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A user's mistake: where, what, and a way forward. */
export interface Diagnostic {
  readonly code: string;
  readonly message: string;
  readonly span?: Span;
  readonly hint?: string;
}
