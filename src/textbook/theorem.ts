/** A theorem of the textbook, as its chapters write it down. */
export interface Theorem {
  /** Stored proofs cite it by this, so it never changes, nor does the order of the statement's points. */
  readonly id: string;
  /** What a textbook calls it. The forms of one theorem share a name. */
  readonly name: string;
  /** Other words by which a pupil may name it. */
  readonly aliases?: readonly string[];
  /** What stands beside a line that uses it, if that is more than its name. `{AB}` stands for the points A and B. */
  readonly reason?: string;
  /** GeoScript that ends in one `prove`. */
  readonly statement: string;
  /** What a line that uses it costs a reader. A plain theorem costs 1. */
  readonly effort?: number;
  /** School geometry starts from it, so it may stand as its own proof. */
  readonly postulate?: true;
  /** It only says the same thing in other words, so a solution uses it without a line of its own. */
  readonly restates?: true;
  /** It says that two names stand for one quantity, so that a value passes from one to the other without remark. */
  readonly synonym?: true;
  /** A solution writes each of its hypotheses on a line, as for a test of congruence. */
  readonly listsHypotheses?: true;
  /** The lines to this point only say what kind of centre it is, so they need not be drawn. */
  readonly centre?: string;
  /** A solution cites it only where the first of these points is the centre of a circle through the second. */
  readonly radius?: readonly [string, string];
}

export type Topic =
  'circles' | 'arcs' | 'reflex angles' | 'trigonometry' | 'areas' | 'similar polygons' | 'coordinates';

export interface Chapter {
  readonly title: string;
  /** The search turns to the chapter first only if the problem speaks of this. */
  readonly topic?: Topic;
  readonly theorems: readonly Theorem[];
}
