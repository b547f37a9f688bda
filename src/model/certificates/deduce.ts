import type { Expression } from '../expression.js';
import type { Fact } from '../fact.js';

/** What a chase adds up: directions modulo 180°, logarithms of lengths, lengths, or squared lengths. */
export const SYSTEMS = ['angles', 'ratios', 'lengths', 'squares'] as const;
export type ChaseSystem = (typeof SYSTEMS)[number];

/** A rule of the checker, applied. The rule says what the step takes and what it gives. */
export interface RuleStep {
  readonly rule: string;
  readonly points: readonly string[];
  readonly values?: readonly Expression[];
}

/** The fact is the sum of known facts, each with an exact weight. */
export interface ChaseStep {
  readonly chase: ChaseSystem;
  readonly fact: Fact;
  readonly terms: readonly (readonly [weight: string, premise: Fact])[];
}

export type DeductionStep = RuleStep | ChaseStep;

/** Every premise of a step is a hypothesis or a conclusion of an earlier step. */
export interface DeduceCertificate {
  readonly method: 'deduce';
  readonly steps: readonly DeductionStep[];
}
