/** What counts as one step of an exercise. There are two ways to mark: by the textbook, and by deduction. */
import type { Fact } from '../model/fact.js';
import { Notation } from '../model/notation.js';
import { extended, type ConstructionClause, type Sketch } from '../model/sketch.js';
import { writeConstruction } from '../syntax/geoscript/index.js';
import type { Facts } from './exercise-state.js';
import type { Feedback } from './feedback.js';

export interface Mark {
  /** `reason` says that the claim follows, but not by the theorem that the student named. */
  readonly answer: 'follows' | 'jump' | 'reason';
  readonly explanation: string;
  /** The ids of the theorems that the step cites. */
  readonly theorems?: readonly string[];
}

/** The next step towards the goal, as three hints that each tell more. */
export interface NextStep {
  readonly facts: Facts;
  /** The points to look at. */
  readonly points: readonly string[];
  readonly nudge: string;
  readonly theorem: string;
  readonly reason: string;
}

export type Advice = Pick<Feedback, 'explanation' | 'code'>;

export interface Marker {
  /** The claim holds in the figure. `by` is the reason that the student gave. */
  mark(claim: readonly Fact[], by?: string): Mark;
  /** Or else what to say where there is none: a point to add, or that no way was found. */
  nextStep(): NextStep | Advice;
}

export const NO_WAY: Mark = {
  answer: 'jump',
  explanation: 'It holds in every figure tried, but no rule leads to it from what you have.'
};

export const tooFar = (distance: string): Mark => ({
  answer: 'jump',
  explanation: `It is ${distance} from what you have. Claim something nearer, or write “hint;”.`
});

export const wrongReason = (by: string): Mark => ({
  answer: 'reason',
  explanation: `It does follow from what you have, but not by “${by}”. Name another reason, or write “hint;”.`
});

export function pointToAdd(clause: ConstructionClause, sketch: Sketch): Advice {
  const written = writeConstruction(clause, sketch);
  const explanation = `Add a point with let: ${new Notation(extended(sketch, [clause])).clause(clause)}.`;
  return { explanation, ...('text' in written && { code: written.text }) };
}
