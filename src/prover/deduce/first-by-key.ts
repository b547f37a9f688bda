import { CELL_OFFSET, hashed } from './buckets.js';

/** Remembers the first item that came with each key. It is cleared and refilled so often that a Map is too slow. */
export class FirstByKey {
  #slots = new Int32Array(0);
  #mask = 0;

  /** Empties the table, and makes room for `count` items. */
  clear(count: number): void {
    // A power of two, and more than twice the count, so that a free slot is always near.
    const size = 2 << (32 - Math.clz32(count + 1));
    if (this.#slots.length < 2 * size) this.#slots = new Int32Array(2 * size);
    else this.#slots.fill(0, 0, 2 * size);
    this.#mask = size - 1;
  }

  /** Returns the first item with this key. If there is none, keeps this one and returns 0. No item may be 0. */
  firstOrAdd(key: number, item: number): number {
    const slots = this.#slots;
    for (let slot = hashed(key) >>> 10; ; slot++) {
      const at = 2 * (slot & this.#mask);
      if (slots[at] === 0) {
        slots[at] = item;
        slots[at + 1] = key;
        return 0;
      }
      if (slots[at + 1] === key) return slots[at];
    }
  }
}

/** Equal for values that differ by rounding, and seldom for others. */
export const keyOf = (value: number): number => (value * 2 ** 26 + 2 ** 40 + CELL_OFFSET) | 0;
