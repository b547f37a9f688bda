/** Removes the repeats, and the conditions that another implies directly. */
import type { Fact } from '../model/fact.js';
import { factKey } from '../model/symmetry.js';
import { consequencesOf } from './entailment.js';
import { Orientations } from './orientation.js';
import { absorbing, type ConditionRow } from './row.js';

export interface SimplifyContext {
  /** The inequalities among the hypotheses, and what they say of their own latest points. */
  readonly given: readonly Fact[];
  /**
   * 0 for a fact about the sketch's own points; else which auxiliary point is its latest. A fact about an auxiliary
   * point has a meaning only if that exists, so it may not be the reason for dropping an earlier one.
   */
  depthOf(fact: Fact): number;
}

function absorb(kept: Map<string, ConditionRow>, key: string, other: ConditionRow): void {
  const row = kept.get(key);
  kept.set(key, row ? absorbing(row, other) : other);
}

function byKey(rows: readonly ConditionRow[], context: SimplifyContext): Map<string, ConditionRow> {
  const given = new Set(context.given.map(factKey));
  const kept = new Map<string, ConditionRow>();
  for (const row of rows) {
    const key = factKey(row.fact);
    if (!given.has(key)) absorb(kept, key, row);
  }
  return kept;
}

/** One row for each condition that is not a hypothesis. */
export const merged = (rows: readonly ConditionRow[], context: SimplifyContext): ConditionRow[] => [
  ...byKey(rows, context).values()
];

export function simplified(rows: readonly ConditionRow[], context: SimplifyContext): ConditionRow[] {
  const kept = byKey(rows, context);

  for (const [key, { fact }] of kept) {
    for (const consequence of consequencesOf(fact)) {
      const weaker = factKey(consequence);
      const row = kept.get(weaker);
      if (!row || weaker === key || context.depthOf(consequence) < context.depthOf(fact)) continue;
      kept.delete(weaker);
      absorb(kept, key, row);
    }
  }

  const orientations = new Orientations<{ key?: string; depth: number }>();
  for (const fact of context.given) orientations.add(fact, { depth: context.depthOf(fact) });
  for (const [key, row] of [...kept]) {
    const depth = context.depthOf(row.fact);
    const grounds = orientations.grounds(row.fact);
    if (!grounds?.every(ground => ground.depth <= depth)) orientations.add(row.fact, { key, depth });
    else {
      kept.delete(key);
      for (const ground of grounds) if (ground.key !== undefined) absorb(kept, ground.key, row);
    }
  }
  return [...kept.values()];
}
