import type { Expression } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import type { Notation } from '../model/notation.js';
import { paragraph, sentence, type Block } from '../report/blocks.js';

export const ANSWERS = ['set', 'follows', 'solved', 'jump', 'false', 'hint', 'reason'] as const;

/** What a student is told, in an exercise. */
export interface Feedback {
  readonly answer: (typeof ANSWERS)[number];
  /** Empty if the student is to find something, since it would give the value away. */
  readonly goal: readonly Fact[];
  /** What the student is to find. */
  readonly asked?: Expression;
  /** What the answer is about: the goal, the student's claim, or the claim that a hint suggests, if it goes so far. */
  readonly claim: readonly Fact[];
  readonly explanation: string;
  /** The student's claims that have been accepted so far. */
  readonly established: readonly (readonly Fact[])[];
  /** For a hint: the GeoScript that takes it. */
  readonly code?: string;
  /** For a hint: the points to look at. */
  readonly points?: readonly string[];
}

export const ANSWER_HEADINGS: Readonly<Record<Feedback['answer'], string>> = {
  set: 'Exercise',
  follows: 'Follows',
  solved: 'Solved',
  jump: 'True, but too big a jump',
  false: 'False',
  hint: 'Hint',
  reason: 'True, but for another reason'
};

export function subjectOf({ answer, claim, asked }: Feedback, notation: Notation): string {
  if (answer === 'set' && asked) return `Find ${notation.quantity(asked)}`;
  return claim.length > 0 ? notation.claim(claim) : '';
}

export function feedbackBlocks(feedback: Feedback, notation: Notation): Block[] {
  const subject = subjectOf(feedback, notation);
  const text = subject ? `${sentence(subject)} ${feedback.explanation}` : feedback.explanation;
  return [paragraph(text, `${ANSWER_HEADINGS[feedback.answer]}:`)];
}

/** What the figure marks with a "?". A claim that is being answered stands out in its place. */
export const askedIn = ({ asked, claim }: Feedback): Expression | undefined => (claim.length > 0 ? undefined : asked);
