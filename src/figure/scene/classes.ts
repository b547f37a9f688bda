import type { Likeness } from './items.js';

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
    const [first, second] = [this.find(a), this.find(b)];
    if (first !== second) this.#parents.set(second, first);
  }
}

/** The same for a segment, or an angle, however its points are ordered. */
function memberKey(kind: Likeness['kind'], points: readonly string[]): string {
  const segments = [points.slice(0, 2), points.slice(2)].map(ends => JSON.stringify(ends.sort()));
  return kind + segments.sort().join();
}

/** Joins the likenesses that share a member, so that AB = CD and CD = EF get one mark. */
export function mergedLikenesses(likenesses: readonly Likeness[]): Likeness[] {
  const partition = new Partition();
  for (const { kind, members } of likenesses) {
    for (const member of members) partition.join(memberKey(kind, members[0]), memberKey(kind, member));
  }
  const classes = new Map<string, Likeness & { members: (readonly string[])[]; degrees?: number }>();
  const seen = new Set<string>();
  for (const { kind, members, degrees, passive } of likenesses) {
    const root = partition.find(memberKey(kind, members[0]));
    const merged = classes.get(root) ?? { kind, passive, members: [] };
    merged.degrees ??= degrees;
    merged.members.push(...members.filter(member => seen.size < seen.add(memberKey(kind, member)).size));
    classes.set(root, merged);
  }
  return [...classes.values()];
}
