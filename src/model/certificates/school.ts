import type { Expression } from '../expression.js';
import type { Fact } from '../fact.js';
import type { ConstructionClause, Sketch } from '../sketch.js';

/** Each step establishes one fact, and cites earlier steps by their index. */
interface Step {
  /** A reader is not shown it on a line of its own. It is checked like any other. */
  readonly quiet?: true;
}

export interface GivenStep extends Step {
  readonly given: Fact;
}

/** A theorem of the textbook, or a user's lemma, with the figure's points in place of its own. */
export interface TheoremStep extends Step {
  readonly theorem: string;
  readonly points: readonly string[];
  /** For the theorem's unknown numbers, if it has any. */
  readonly values?: readonly Expression[];
  /** For each of its hypotheses that is an equality, the step that establishes it. */
  readonly from: readonly number[];
  /** Which of its conclusions; the first by default. */
  readonly conclusion?: number;
}

/**
 * With the substitutions made, the difference of the two sides is `times` that of the step `from`, or is zero if there
 * is no such step. Each substitution is an earlier equation, whose left side gives way to its right side.
 */
export interface ArithmeticStep extends Step {
  readonly follows: readonly [Expression, Expression];
  readonly substituting: readonly number[];
  readonly from?: number;
  readonly times?: Expression;
  /** The same is said of the square of the difference, as for a double root. */
  readonly squared?: true;
}

/** The step `from` gives the sine, cosine or tangent of an angle, and so the angle has this size. */
export interface InverseStep extends Step {
  readonly size: Expression;
  readonly from: number;
}

export type SchoolStep = GivenStep | TheoremStep | ArithmeticStep | InverseStep;

/** A user's lemma, with its proof. It needs no figure: the proof that cites it shows that it is not empty. */
export interface CitedLemma<AnyCertificate> {
  readonly name: string;
  readonly sketch: Sketch;
  readonly goals: readonly Fact[];
  readonly auxiliary: readonly ConstructionClause[];
  readonly certificate: AnyCertificate;
}

export interface SchoolCertificate<AnyCertificate> {
  readonly method: 'school';
  readonly steps: readonly SchoolStep[];
  /** A step that cites one of these names means this lemma, and not the textbook. */
  readonly lemmas?: readonly CitedLemma<AnyCertificate>[];
}
