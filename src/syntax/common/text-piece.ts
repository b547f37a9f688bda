import type { Span } from '../../model/diagnostic.js';

/** A stretch of the whole text. */
export interface TextPiece extends Span {
  readonly text: string;
}
