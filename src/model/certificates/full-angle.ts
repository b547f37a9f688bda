import type { Fact } from '../fact.js';
import type { DeductionStep, RuleStep } from './deduce.js';

/** An equation between full angles, and how many times it is subtracted. */
export type AngleUse = readonly [times: number, fact: Fact];

/** The fact's two sides differ by a sum of full angles, which the links take down to zero. */
export interface AngleChain {
  readonly fact: Fact;
  readonly links: readonly (readonly AngleUse[])[];
}

export interface FullAngleStep {
  /** Puts the lines and circles of the figure in the terms that the chain uses. */
  readonly base: readonly DeductionStep[];
  readonly chain?: AngleChain;
  /** Turns the chain's equation into a fact of another kind, such as four points on a circle. */
  readonly closing?: RuleStep;
}

export interface FullAngleCertificate {
  readonly method: 'full-angle';
  readonly steps: readonly FullAngleStep[];
}
