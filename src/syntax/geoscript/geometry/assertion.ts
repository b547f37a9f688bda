import { not, type Fact } from '../../../model/fact.js';
import type { Clause } from '../../../model/sketch.js';
import { fail } from '../mistake.js';

/** Something that may be supposed, claimed or denied. */
export interface Assertion {
  readonly kind: 'assertion';
  /** All of these hold. */
  readonly facts: readonly Fact[];
  /** Open facts without which its words mean nothing. */
  readonly presumes?: readonly Fact[];
  /** What its negation says, if that is not the negation of its one fact. */
  readonly denial?: readonly Fact[];
  /** The clauses for a hypothesis, where a construction says it better than `facts`. It may change the draft. */
  readonly suppose?: () => Clause[];
}

export const asserting = (...facts: Fact[]): Assertion => ({ kind: 'assertion', facts });

export const allOf = (assertions: readonly Assertion[]): Assertion => ({
  kind: 'assertion',
  facts: assertions.flatMap(({ facts }) => facts),
  presumes: assertions.flatMap(({ presumes = [] }) => presumes),
  suppose: () => assertions.flatMap(clausesFor)
});

export const clausesFor = ({ facts, suppose }: Assertion): Clause[] => suppose?.() ?? facts.map(fact => ({ fact }));

export function denied({ facts, presumes, denial }: Assertion): Assertion {
  if (!denial && facts.length !== 1) {
    fail('negation', 'This says several things at once, so it cannot be negated.', 'Negate the one that is to fail.');
  }
  return { kind: 'assertion', facts: denial ?? [not(facts[0])], presumes };
}
