/** What is kept of a cell that has run. It is plain data, so it can pass between threads. */
import type { Language } from '../syntax/reading.js';

export interface Code {
  readonly language: Language;
  /** After as many empty lines as precede it in the cell, so that errors name the cell's lines. */
  readonly text: string;
}

/** Code, or the `%new` that starts another figure. */
export type Passage = Code | 'new';

export interface CellRecord {
  readonly id?: string;
  /** Of the last version that succeeded. */
  readonly passages: readonly Passage[];
  /** The text that was last run, whether or not it succeeded. */
  readonly source?: string;
  /** The cell has been edited since it succeeded, and the new version failed. */
  readonly isOutdated?: true;
  /** How the cell on the page differs from what the kernel holds. */
  readonly mismatch?: 'edited' | 'not-in-force';
}
