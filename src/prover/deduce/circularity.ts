/** Whoever asks for a proof of Ceva's theorem does not want to read "by Ceva's theorem". */
import type { RuleName } from '../../checker/deduce/rules.js';
import type { DeductionStep } from '../../model/certificates/deduce.js';
import { isPlainTransitivity, SPELLING_OUT } from './effort.js';

export const PASCAL: readonly RuleName[] = ['pascal', 'pascalConverse'];

/** The named theorems that other rules can prove, each in all its forms. */
const THEOREMS: readonly (readonly RuleName[])[] = [
  ['altitudes'],
  ['angleAtIncentre'],
  ['centralAngle'],
  ['bisectorRatio'],
  ['bisectorRatioConverse'],
  ['bisectorsMeet', 'angleAtIncentre'],
  ['ceva'],
  ['cevaConverse', 'cevaConverseOutside'],
  ['equalTangents'],
  ['menelaus', 'ceva'],
  ['midline'],
  ['parallelogramDiagonals'],
  ['parallelogramSides'],
  ['powerOfPoint'],
  ['tangentChord'],
  ['thales', 'centralAngle'],
  ['thalesConverse'],
  PASCAL
];

const BOOKKEEPING: readonly string[] = [
  'commonCentre',
  'halvesConverse',
  'signedRatiosConverse',
  'unsignedAnglesConverse'
] satisfies RuleName[];

function isSubstantial(step: DeductionStep): boolean {
  if ('rule' in step) return !SPELLING_OUT.has(step.rule) && !BOOKKEEPING.includes(step.rule);
  return !isPlainTransitivity(step) && step.terms.filter(([, premise]) => premise.is !== 'collinear').length > 1;
}

/** If the proof does no more than cite one named theorem, the rules that state that theorem. */
export function theoremAssumed(steps: readonly DeductionStep[]): readonly RuleName[] | undefined {
  const [only, ...others] = steps.filter(isSubstantial);
  if (!only || others.length > 0 || !('rule' in only)) return undefined;
  return THEOREMS.find(forms => forms.includes(only.rule as RuleName));
}

/**
 * A school theorem may be cited as its own proof when no other is found. Pascal's is left to the other methods.
 */
export const mayBeCited = (forms: readonly RuleName[]): boolean => forms !== PASCAL;
