import type { Drawn } from '../../model/drawing.js';
import type { Clause } from '../../model/sketch.js';
import { form, type WordForm, type Meaning } from '../common/form.js';

/** What can be seen of a clause before its meaning is known. */
export interface ClauseShape {
  readonly items: readonly string[];
  /** It is in the old dialect: its first argument is new. */
  readonly isOld: boolean;
}

/** A clause of JGEX. A value `<r>` is one item, or two for a fraction. */
export interface ClauseForm extends WordForm<Clause> {
  /** Tells apart the forms of one word. */
  readonly applies?: (use: ClauseShape) => boolean;
  /** Which arguments may be new points; the first, if this is not said. */
  readonly declares?: 'all' | 'none';
  /** The first argument is no point and is ignored. */
  readonly dummy?: true;
  /** Uses the symmetry of the meaning, so that the latest point is the one constructed. */
  readonly arranged?: (points: readonly string[], rank: (point: string) => number) => readonly string[];
  /** The meaning when the first argument is not the latest point, if the defining facts will not do. */
  readonly otherwise?: Meaning<Clause>;
  readonly draws?: (points: readonly string[]) => Drawn[];
  /** JGEX no longer writes it. */
  readonly old?: true;
}

export const clause = (signature: string, means: Meaning<Clause>, more: Partial<ClauseForm> = {}): ClauseForm => ({
  ...form(signature, means),
  ...more
});
