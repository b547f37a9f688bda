import { uniqueBy } from '../collections/lists.js';
import type { Fact } from '../model/fact.js';
import { uniqueFacts } from '../model/symmetry.js';

/** What asks for a condition. Auxiliary clauses are numbered on from the sketch's own; steps count from 0. */
export type Origin = { readonly clause: number } | { readonly step: number } | { readonly goal: true };

export interface ConditionRow {
  readonly fact: Fact;
  /** All that asks for this condition, or for one that it stands for. */
  readonly origins: readonly Origin[];
  /** The conditions of earlier stages that this one implies, alone or with other rows, and so stands for. */
  readonly replaces: readonly Fact[];
}

/** Plain data. Given the hypotheses, the conditions of each stage imply those of the stage before. */
export interface ConditionsTable {
  /** The clauses that constrain a point, by index. */
  readonly constructions: readonly number[];
  /** What each construction, step and goal asks for. */
  readonly initial: readonly ConditionRow[];
  /** Without repeats, and without the conditions that others imply. */
  readonly simplified: readonly ConditionRow[];
  /** Restated in earlier points, free ones where possible. */
  readonly deduced: readonly ConditionRow[];
  /** The list to show on top: the deduced conditions, simplified again. */
  readonly final: readonly ConditionRow[];
}

/** The row, standing also for another. */
export const absorbing = (row: ConditionRow, other: ConditionRow): ConditionRow => ({
  fact: row.fact,
  origins: uniqueBy([...row.origins, ...other.origins], origin => JSON.stringify(origin)),
  replaces: uniqueFacts([row.fact, ...row.replaces, other.fact, ...other.replaces]).slice(1)
});
