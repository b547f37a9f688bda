/** What a page asks about a stored proof, and what it is told. */
import type { NotationOptions } from '../../model/notation.js';
import type { Proof } from '../../model/proof.js';
import { examine, type Examination } from '../../report/examine.js';

export interface Question extends NotationOptions {
  readonly proof: Proof;
}

export type ExaminerReply = Examination | { readonly unfinished: string };

export function answer({ proof, notation }: Question): ExaminerReply {
  try {
    // A copy, which the checker cannot remember having accepted.
    return examine({ ...proof }, { notation });
  } catch (error) {
    return { unfinished: `The proof could not be replayed: ${error instanceof Error ? error.message : String(error)}` };
  }
}
