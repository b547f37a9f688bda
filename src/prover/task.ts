import type { Certificate } from '../model/certificates.js';
import type { Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import type { ConstructionClause, Sketch } from '../model/sketch.js';
import type { Book } from './school/book.js';
import type { WorkerPool } from './auxiliary/worker-pool.js';
import type { Budget } from '../model/budget.js';

/** What a method is asked. */
export interface Task {
  /** With its points in an order of construction, where it has one. */
  readonly sketch: Sketch;
  /** Equalities, all of them to be proved. */
  readonly goals: readonly Fact[];
  /** A figure with no accidents, in which the goals hold. */
  readonly figure: Figure;
  readonly budget: Budget;
  /** The theorems that a school solution may cite. By default, the whole textbook. */
  readonly book?: Book;
  /** Whether a school solution may add points. By default it may. */
  readonly mayAddPoints?: boolean;
  /** Other threads for a long search. They change how soon a proof is found, never which. */
  readonly workers?: WorkerPool;
}

export interface Found {
  readonly certificate: Certificate;
  readonly auxiliary?: readonly ConstructionClause[];
  /** The task's figure with the auxiliary points, if there are any. */
  readonly figure?: Figure;
}

export interface Stuck {
  /** For the user: which construction, goal or limit stopped the method. */
  readonly stuck: string;
}

export type Attempt = Found | Stuck;

export type Prover = (task: Task) => Attempt;
