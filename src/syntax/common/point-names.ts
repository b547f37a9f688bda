import { withinLimit } from './mistakes.js';
import type { TextPiece } from './tokens.js';

/** The points of a statement so far. A name is matched exactly if it can be, and otherwise in any letter case. */
export class PointNames {
  readonly all: string[] = [];
  readonly #ranks = new Map<string, number>();
  readonly #folded = new Map<string, string>();

  has(name: string): boolean {
    return this.#ranks.has(name);
  }

  find(name: string): string | undefined {
    return this.has(name) ? name : this.#folded.get(name.toLowerCase());
  }

  /** The place of the point in the order of construction. */
  rank(name: string): number {
    return this.#ranks.get(name) ?? -1;
  }

  add(name: TextPiece): string {
    withinLimit('nameLength', name.text.length, name);
    withinLimit('points', this.all.length + 1, name);
    this.#ranks.set(name.text, this.all.length);
    this.all.push(name.text);
    if (!this.#folded.has(name.text.toLowerCase())) this.#folded.set(name.text.toLowerCase(), name.text);
    return name.text;
  }
}
