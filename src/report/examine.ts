/** All the work that showing a proof takes. Its result is plain data, so a page can leave it to a worker. */
import { reviewOf } from '../review/review.js';
import type { Fact } from '../model/fact.js';
import { restoreFigure } from '../model/figure.js';
import { Notation, type NotationOptions } from '../model/notation.js';
import type { Proof } from '../model/proof.js';
import { extended } from '../model/sketch.js';
import type { ConditionsTable, Origin } from '../conditions/row.js';
import { conditionsTable } from '../conditions/table.js';
import { narrate } from '../prover/methods.js';
import type { Narrative } from '../prover/narrative.js';
import { scopeOf, type ProofScope } from '../prover/scope.js';
import { withGlossary } from '../syntax/geoscript/index.js';

export interface Reasoning {
  /** The clauses that the checker saw the proof use, by index. */
  readonly used: readonly number[];
  readonly narrative: Narrative;
  /** The points that the steps name, and the helper points whose definitions they use. */
  readonly spoken: readonly string[];
  readonly conditions: ConditionsTable;
  readonly scope: ProofScope;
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

/** Two ways to make one point lower to "N and N coincide". Such a step says what the user claimed instead. */
function withTrivialSteps(narrative: Narrative, notation: Notation): Narrative {
  const isTrivial = ({ is, points: [P, Q], not }: Fact): boolean => is === 'coincide' && P === Q && !not;
  const steps = narrative.steps.map(step => {
    const { facts } = step;
    return facts.length === 1 && isTrivial(facts[0])
      ? { text: notation.claim(facts), rule: 'by construction', premises: [], facts }
      : step;
  });
  return { ...narrative, steps };
}

function narrated(
  proof: Proof,
  used: readonly number[],
  options: NotationOptions
): Pick<Reasoning, 'narrative' | 'spoken'> {
  const sketch = extended(withGlossary(proof.sketch), proof.auxiliary);
  const told = (notation: Notation): Narrative => withTrivialSteps(narrate(proof, notation), notation);
  const trial = new Notation(sketch, { ...options, introduced: 'all' });
  const narrative = told(trial);
  const defined = used.flatMap(index => trial.definedBy(sketch.clauses[index]));
  const spoken = [...new Set([...trial.mentions.points, ...defined])];
  // Only now is it known which helper points need letters. They should not be M₁ for the sake of an M that is never seen.
  const notation = new Notation(sketch, { ...options, introduced: 'all', spoken });
  const isUnchanged = spoken.every(point => notation.name(point) === trial.name(point));
  return { narrative: isUnchanged ? narrative : told(notation), spoken };
}

export function examine(proof: Proof, options: NotationOptions = {}): Examination {
  const review = reviewOf(proof);
  if (!review.accepted) return { flaw: review.reason };
  const { narrative, spoken } = narrated(proof, review.used, options);
  const conditions = renumbered(conditionsTable(proof.sketch, restoreFigure(proof.witness), proof), narrative);
  return { reasoning: { used: review.used, narrative, spoken, conditions, scope: scopeOf(review.proof) } };
}
