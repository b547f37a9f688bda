import type { Fact, Pair } from '../model/fact.js';
import type { Notation } from '../model/notation.js';
import type { ConstructionClause } from '../model/sketch.js';
import type { Budget } from '../model/budget.js';
import type { FigureIncidences } from './configuration.js';
import type { Recogniser } from './exact.js';
import type { Given } from './given.js';

/** Something seen in the figure, and not yet proved. */
export interface Finding {
  readonly group: string;
  readonly text: string;
  readonly facts: readonly Fact[];
  /** For concurrent lines: the point that the facts speak of. */
  readonly meeting?: { readonly clause: ConstructionClause; readonly lines: readonly Pair[] };
  /** Roughly, how many things had to go right by chance. */
  readonly surprise: number;
}

export interface DiscoveryContext {
  readonly configuration: FigureIncidences;
  readonly given: Given;
  readonly recogniser: Recogniser;
  readonly notation: Notation;
  readonly budget: Budget;
}
