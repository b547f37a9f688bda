/** A hash table from integers to lists of integers. Each item belongs to a point, and is removed with that point. */
export class Buckets {
  #heads = new Int32Array(1 << 10).fill(-1);
  readonly #keys: number[] = [];
  readonly #items: number[] = [];
  readonly #points: number[] = [];
  readonly #next: number[] = [];

  #slot(key: number): number {
    return (hashed(key) >>> 8) & (this.#heads.length - 1);
  }

  /** Items must be added in the order of their points. */
  add(key: number, item: number, point: number): void {
    if (this.#keys.length === this.#heads.length) this.#grow();
    const slot = this.#slot(key);
    this.#next.push(this.#heads[slot]);
    this.#heads[slot] = this.#keys.push(key) - 1;
    this.#items.push(item);
    this.#points.push(point);
  }

  /** The items under the key, latest first. */
  get(key: number): readonly number[] {
    let found: number[] | undefined;
    for (let entry = this.#heads[this.#slot(key)]; entry >= 0; entry = this.#next[entry]) {
      if (this.#keys[entry] !== key) continue;
      found ??= [];
      found.push(this.#items[entry]);
    }
    return found ?? NONE;
  }

  /** Removes the items of this point and of all later ones. */
  truncate(point: number): void {
    let size = this.#keys.length;
    while (size > 0 && this.#points[size - 1] >= point) {
      size--;
      this.#heads[this.#slot(this.#keys[size])] = this.#next[size];
    }
    for (const list of [this.#keys, this.#items, this.#points, this.#next]) list.length = size;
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

/** Knuth's multiplicative hash. Its high bits are the well mixed ones. */
export const hashed = (key: number): number => Math.imul(key, 0x9e3779b1);

/** Added before rounding down, to keep round numbers away from the edges of the cells. */
export const CELL_OFFSET = 0.3819;

const CELLS_PER_UNIT = 2 ** 19;
const FNV_PRIME = 0x01000193;

/** A key for a number of about the size of 1. */
export const cell = (value: number): number => Math.floor(value * CELLS_PER_UNIT + CELL_OFFSET) | 0;

export const pairKey = (first: number, second: number): number => (Math.imul(first, FNV_PRIME) + second) | 0;
