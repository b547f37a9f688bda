/** Whole numbers filed under whole keys. Each is stamped with the point that brought it, and leaves with that point. */
export class Buckets {
  #heads = new Int32Array(1 << 10).fill(-1);
  readonly #keys: number[] = [];
  readonly #items: number[] = [];
  readonly #stamps: number[] = [];
  readonly #next: number[] = [];

  #slot(key: number): number {
    return (Math.imul(key, 0x9e3779b1) >>> 8) & (this.#heads.length - 1);
  }

  /** Stamps must not decrease. */
  add(key: number, item: number, stamp: number): void {
    if (this.#keys.length === this.#heads.length) this.#grow();
    const slot = this.#slot(key);
    this.#next.push(this.#heads[slot]);
    this.#heads[slot] = this.#keys.push(key) - 1;
    this.#items.push(item);
    this.#stamps.push(stamp);
  }

  /** The items under the key, latest first. */
  get(key: number): readonly number[] {
    let found: number[] | undefined;
    for (let entry = this.#heads[this.#slot(key)]; entry >= 0; entry = this.#next[entry]) {
      if (this.#keys[entry] === key) (found ??= []).push(this.#items[entry]);
    }
    return found ?? NONE;
  }

  /** Forgets what the points from this one on brought. */
  truncate(stamp: number): void {
    let size = this.#keys.length;
    while (size > 0 && this.#stamps[size - 1] >= stamp) this.#heads[this.#slot(this.#keys[--size])] = this.#next[size];
    for (const list of [this.#keys, this.#items, this.#stamps, this.#next]) list.length = size;
  }

  #grow(): void {
    this.#heads = new Int32Array(4 * this.#heads.length).fill(-1);
    this.#keys.forEach((key, entry) => {
      this.#next[entry] = this.#heads[this.#slot(key)];
      this.#heads[this.#slot(key)] = entry;
    });
  }
}

const NONE: readonly number[] = [];

/** A key for a number of about the size of 1. The offset keeps round numbers away from the edges of the cells. */
export const cell = (value: number): number => Math.floor(value * 0x80000 + 0.3819) | 0;

export const pairKey = (first: number, second: number): number => (Math.imul(first, 0x01000193) + second) | 0;
