import { addNew } from '../../collections/maps.js';
import { Partition } from '../../collections/partition.js';
import type { Likeness } from './items.js';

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
    merged.members.push(...members.filter(member => addNew(seen, memberKey(kind, member))));
    classes.set(root, merged);
  }
  return [...classes.values()];
}
