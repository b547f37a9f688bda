/** Remembers the first item that came with each key. It is cleared far more often than a Map could bear. */
export class FirstByKey {
  #slots = new Int32Array(0);
  #mask = 0;

  /** Makes room for so many items. */
  clear(count: number): void {
    const size = 1 << (33 - Math.clz32(count + 1));
    if (this.#slots.length < 2 * size) this.#slots = new Int32Array(2 * size);
    else this.#slots.fill(0, 0, 2 * size);
    this.#mask = size - 1;
  }

  /** The first item with this key, or 0 if this is the first. No item may be 0. */
  pass(key: number, item: number): number {
    const slots = this.#slots;
    for (let slot = Math.imul(key, 0x9e3779b1) >>> 10; ; slot++) {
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
export const keyOf = (value: number): number => (value * 2 ** 26 + 2 ** 40 + 0.3819) | 0;
