/** Union-find over keys. */
export class Partition {
  readonly #parents = new Map<string, string>();

  find(key: string): string {
    let root = key;
    for (let up = this.#parents.get(root); up !== undefined; up = this.#parents.get(root)) root = up;
    if (root !== key) this.#parents.set(key, root);
    return root;
  }

  join(a: string, b: string): void {
    const first = this.find(a);
    const second = this.find(b);
    if (first !== second) this.#parents.set(second, first);
  }

  /** The keys that `find` takes to this one, which comes first. */
  membersOf(root: string): string[] {
    return [root, ...[...this.#parents.keys()].filter(key => this.find(key) === root)];
  }
}
