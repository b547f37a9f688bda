import type { Fact } from '../model/fact.js';
import type { Notation } from '../model/notation.js';
import { paragraph, sentence, type Block } from '../report/blocks.js';

export const ANSWERS = ['set', 'follows', 'solved', 'jump', 'false', 'hint'] as const;

/** What a student is told, in an exercise. */
export interface Feedback {
  readonly answer: (typeof ANSWERS)[number];
  readonly goal: readonly Fact[];
  /** What the answer is about: the goal, the student's claim, or the claim that a hint suggests. */
  readonly claim: readonly Fact[];
  readonly explanation: string;
  /** The student's claims that have been accepted so far. */
  readonly established: readonly (readonly Fact[])[];
  /** For a hint: the GeoScript that takes it. */
  readonly code?: string;
}

export const ANSWER_HEADINGS: Readonly<Record<Feedback['answer'], string>> = {
  set: 'Exercise',
  follows: 'Follows',
  solved: 'Solved',
  jump: 'True, but too big a jump',
  false: 'False',
  hint: 'Hint'
};

export const feedbackBlocks = ({ answer, claim, explanation }: Feedback, notation: Notation): Block[] => [
  paragraph(`${sentence(notation.claim(claim))} ${explanation}`, `${ANSWER_HEADINGS[answer]}:`)
];
