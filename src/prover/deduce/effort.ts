/** What the parts of a proof ask of a reader, in units of one plain step. Of two proofs, the cheaper is shown. */
import { inferenceOf, type RuleName } from '../../checker/deduce/rules.js';
import type { ChaseStep, DeductionStep, RuleStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import type { Event } from './database.js';

/** A condition on the order of points narrows a theorem to one configuration. */
const ORDER_CONDITION = 1.5;

/** Halving an angle does so too, since the other half has to be excluded. */
const HALVING = 6;

/** Rules that only spell out what their premise says. */
export const SPELLING_OUT: ReadonlySet<string> = new Set<RuleName>([
  'inscribedAngle',
  'halves',
  'similarParts',
  'similarPartsMirrored',
  'similarSides',
  'congruentSides',
  'mirrorImage',
  'vectorParts',
  'segmentSum',
  'samePoint',
  'sameCircle',
  'lawOfSines',
  'signedRatios',
  'unsignedAngles'
]);

/** The rules that are easier or harder than a plain step. */
const EFFORTS: Partial<Record<RuleName, number>> = {
  isosceles: 0.4,
  thales: 0.6,
  tangentChord: 0.6,
  commonCentre: 0.6,
  lawOfSines: 1,
  equalSines: 0.1,
  segmentSum: 0,
  samePoint: 0.1,
  sameCircle: 0.2,
  centralAngle: 1.2,
  stewart: 2
};

/** The effort of each rule that takes no values, with its conditions. It is the same in every figure. */
const efforts = new Map<string, number>();

export function effortOfRule(step: RuleStep): number {
  let effort = efforts.get(step.rule);
  if (effort === undefined) {
    const orders = (inferenceOf(step)?.provided ?? []).filter(condition => !condition.not);
    effort = (EFFORTS[step.rule as RuleName] ?? 1) + ORDER_CONDITION * orders.length;
    if (!step.values) efforts.set(step.rule, effort);
  }
  return effort;
}

/** A reader does not notice that a line is called by other points on it. */
export const termCost = ({ is }: Fact): number => (is === 'collinear' ? 0.05 : is === 'equalLengths' ? 0.4 : 0.6);

/** Two or three equal lengths, one after another, need no telling. */
export const isPlainTransitivity = ({ fact, terms }: ChaseStep): boolean =>
  fact.is === 'equalLengths' && terms.length <= 3 && terms.every(([, premise]) => premise.is === 'equalLengths');

export function effortOfChase(step: ChaseStep): number {
  const { chase, terms } = step;
  if (isPlainTransitivity(step)) return 0.1 * terms.length;
  const lines = terms.reduce((total, [, premise]) => total + termCost(premise), 0);
  const divides = terms.some(([weight]) => weight.includes('/'));
  const awkwardness = divides && chase === 'angles' ? HALVING : divides && chase === 'ratios' ? 1 : 0;
  return (lines < 0.9 ? 0.2 * lines : 0.4 + lines) * (chase === 'squares' ? 1.5 : 1) + awkwardness;
}

export const effortOfProof = (steps: readonly DeductionStep[]): number =>
  steps.reduce(
    (total, step) =>
      total + ('chase' in step ? effortOfChase(step) : SPELLING_OUT.has(step.rule) ? 0 : effortOfRule(step)),
    0
  );

const EFFORT_PER_ROUND = 0.6;

/** A guess at the cost of an event that has not been derived yet: the later it came, the more it rests on. */
export function expectedCost({ round, way: { reason }, pattern }: Event, fact: Fact): number {
  if ('hypothesis' in reason) return 0;
  const own = 'rule' in reason ? effortOfRule(reason) : fact.is === 'collinear' ? 0 : 1;
  return own + (pattern.tests.length > 0 ? EFFORT_PER_ROUND * round : 0);
}
