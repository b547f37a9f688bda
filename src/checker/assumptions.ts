import type { Fact } from '../model/fact.js';
import { isOpen, isWellFormed } from '../model/predicates.js';
import { definingFacts, impliedFacts, requirementsOf, type Sketch } from '../model/sketch.js';
import { factKey } from '../model/symmetry.js';
import { InvalidStep } from './refusal.js';

/** A condition that a proof rests on. */
export interface Need {
  readonly condition: Fact;
  /** The first step of the certificate to need it; none when a goal or an auxiliary point does. */
  readonly step?: number;
}

/** The only two ways into a proof: a hypothesis of the sketch, or a condition that will be listed. */
export class Assumptions {
  /** The step being replayed, counted from 0. A refusal names it. */
  step: number | undefined;
  /** The clauses that the proof uses, by index. */
  readonly used = new Set<number>();
  readonly #needs = new Map<string, Need>();
  readonly #hypotheses = new Map<string, { clause: number; implied: boolean }>();

  /** The sketch includes the auxiliary points. */
  constructor(readonly sketch: Sketch) {
    for (const implied of [true, false]) {
      sketch.clauses.forEach((written, clause) => {
        const facts = implied ? impliedFacts(written) : definingFacts(written);
        for (const fact of facts) this.#hypotheses.set(factKey(fact), { clause, implied });
      });
    }
  }

  get needs(): Need[] {
    return [...this.#needs.values()];
  }

  /** The index of the clause that states this fact, if one does. */
  sourceOf(fact: Fact): number | undefined {
    return this.#hypotheses.get(factKey(fact))?.clause;
  }

  /** Takes a hypothesis. */
  given(fact: Fact): void {
    const source = this.#hypotheses.get(factKey(fact));
    if (!source) throw new InvalidStep('not-a-hypothesis');
    this.used.add(source.clause);
    if (source.implied) this.assume(...requirementsOf(this.sketch.clauses[source.clause]));
  }

  /** Takes conditions. An equation is never one, so no proof can assume its goal. */
  assume(...conditions: readonly Fact[]): void {
    for (const condition of conditions) {
      if (!isOpen(condition) || !isWellFormed(condition)) {
        throw new InvalidStep('condition-not-open');
      }
      const key = factKey(condition);
      const source = this.#hypotheses.get(key);
      if (source && !source.implied) this.used.add(source.clause);
      else if (!this.#needs.has(key)) this.#needs.set(key, { condition, step: this.step });
    }
  }
}
