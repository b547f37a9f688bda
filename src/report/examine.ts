/** All the work that showing a proof takes. Its result is plain data, so a page can leave it to a worker. */
import { reviewOf } from '../checker/check.js';
import { restoreFigure } from '../model/figure.js';
import { Notation, type NotationOptions } from '../model/notation.js';
import type { Proof } from '../model/proof.js';
import { extended } from '../model/sketch.js';
import type { ConditionsTable, Origin } from '../conditions/row.js';
import { conditionsTable } from '../conditions/table.js';
import { narrate } from '../prover/methods.js';
import type { Narrative } from '../prover/narrative.js';
import { scopeOf, type Scope } from '../prover/scope.js';

export interface Reasoning {
  /** The clauses that the checker saw the proof use, by index. */
  readonly used: readonly number[];
  readonly narrative: Narrative;
  readonly conditions: ConditionsTable;
  readonly scope: Scope;
}

/** The reasoning of a proof that the checker accepts; or why it does not. */
export type Examination = { readonly reasoning: Reasoning } | { readonly flaw: string };

/** The table speaks of the certificate's steps, and the reader sees the narrative's. */
function renumbered(table: ConditionsTable, { places }: Narrative): ConditionsTable {
  const placed = (origin: Origin): Origin =>
    'step' in origin ? { step: places?.[origin.step] ?? origin.step } : origin;
  const [initial, simplified, deduced, final] = [table.initial, table.simplified, table.deduced, table.final].map(
    rows => rows.map(row => ({ ...row, origins: row.origins.map(placed) }))
  );
  return { ...table, initial, simplified, deduced, final };
}

export function examine(proof: Proof, options: NotationOptions = {}): Examination {
  const review = reviewOf(proof);
  if (!review.accepted) return { flaw: review.reason };
  const narrative = narrate(proof, new Notation(extended(proof.sketch, proof.auxiliary), options));
  const conditions = renumbered(conditionsTable(proof.sketch, restoreFigure(proof.witness), proof), narrative);
  return { reasoning: { used: review.used, narrative, conditions, scope: scopeOf(review.proof) } };
}
