/** What has been typed so far, with the points and numbers still under their ids. */
import type { TypedClaim, TypedQuantity, TypedStatement } from '../../../model/glossary.js';
import type { Phrase } from '../../../model/phrase.js';
import type { Value } from '../meaning/values.js';

export interface TypedCall {
  /** The function and its parameters, as in "foot(P, l)"; or "on", or "compare" for a sign between two numbers. */
  readonly key: string;
  readonly values: readonly Value[];
  /** The phrase for each of the values. */
  readonly parts: readonly Phrase[];
  readonly result: Value;
  readonly phrase: Phrase;
}

export type TranscriptEntry =
  | ({ readonly is: 'statement' } & TypedStatement)
  | ({ readonly is: 'claim' } & TypedClaim)
  | ({ readonly is: 'quantity' } & TypedQuantity)
  | ({ readonly is: 'call' } & TypedCall)
  | { readonly is: 'name'; readonly name: string; readonly value: Value }
  | { readonly is: 'decimal' };

interface Link {
  readonly entry: TranscriptEntry;
  readonly previous?: Link;
}

/** Every command and block works on a copy, so the entries are a linked list that copies share. */
export class Transcript {
  #last: Link | undefined;

  constructor(original?: Transcript) {
    this.#last = original && original.#last;
  }

  add(entry: TranscriptEntry): void {
    this.#last = { entry, previous: this.#last };
  }

  /** All of them in order, or those that were added since this was copied from `original`. */
  entries(original?: Transcript): TranscriptEntry[] {
    const end = original && original.#last;
    const entries: TranscriptEntry[] = [];
    for (let link = this.#last; link && link !== end; link = link.previous) entries.push(link.entry);
    return entries.reverse();
  }
}
