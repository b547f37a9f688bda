/** A saturated figure on which points are tried, and taken off again. */
import { piecesOf } from '../../checker/deduce/replay.js';
import { CONSTRUCTIONS, type ConstructionName } from '../../model/constructions/index.js';
import { renameFact, type Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import {
  construct,
  definingFacts,
  hypothesesOf,
  requirementsOf,
  type ConstructionClause,
  type Sketch
} from '../../model/sketch.js';
import type { Budget } from '../../model/budget.js';
import { checkOf, type Check } from '../deduce/conditions.js';
import { Database, type DatabaseMark } from '../deduce/database.js';
import type { IndexedFigure } from '../deduce/indexed-figure.js';
import { OLYMPIAD, TRIGONOMETRIC } from '../deduce/patterns.js';
import { chasesFor, allFollowTest, type Chase } from '../deduce/query.js';
import { positionOf } from './sites.js';

/** Points to add together, each after those that it is made from. */
export type Batch = readonly ConstructionClause[];

/** What a batch did. It is plain data, since it may come from another thread. */
export interface BatchResult {
  readonly solved: boolean;
  /** How many of the equations that were open among the figure's own points came to be proved. */
  readonly progress: number;
  /** How many coincidences with the new points the figure shows that the rules cannot explain. */
  readonly unexplained: number;
}

export interface Problem {
  readonly sketch: Sketch;
  readonly goals: readonly Fact[];
  readonly figure: Figure;
  /** Rules to do without. */
  readonly barred?: readonly string[];
}

/** The most points in one batch. */
export const LARGEST_BATCH = 32;

/** A batch of more points than this does without the law of sines, whose cost grows as the cube. */
const WITH_ALL_RULES = 18;

/** The conditions of each construction, compiled. They are the same in every figure. */
const requirements = new Map<ConstructionName, Check[]>();

function isPossible(construction: ConstructionName, geometry: IndexedFigure, inputs: readonly number[]): boolean {
  const { outputs, inputs: roles } = CONSTRUCTIONS[construction];
  const checks =
    requirements.get(construction) ??
    requirementsOf(construct(construction, outputs, roles)).map(condition => checkOf(condition, roles));
  requirements.set(construction, checks);
  return checks.every(check => check(geometry, inputs));
}

/** Adds the clause's point, if its inputs are there and it exists. */
export function addClause(database: Database, clause: ConstructionClause): boolean {
  const { geometry } = database;
  const inputs = clause.inputs.map(name => geometry.names.indexOf(name));
  if (inputs.includes(-1) || geometry.names.includes(clause.outputs[0])) return false;
  if (!isPossible(clause.construction, geometry, inputs)) return false;
  const position = positionOf(
    clause.construction,
    inputs.map(input => geometry.positions[input])
  );
  if (!position) return false;
  database.addPoint(clause.outputs[0], position);
  for (const fact of hypothesesOf(clause)) database.assume(fact);
  return true;
}

type Test = Pick<Chase, 'equation' | 'cast'>;

export class TrialFigure {
  readonly database: Database;
  /** The batches that it has learnt from, in order. */
  readonly lemmas: Batch[] = [];
  readonly #isSolved: () => boolean;
  #mark: DatabaseMark;
  /** The true equations among the figure's own points that a rule or the goal needs, and that are not yet proved. */
  #open: Test[] = [];

  constructor(
    readonly problem: Problem,
    private readonly budget: Budget,
    room = LARGEST_BATCH
  ) {
    this.database = new Database(problem.sketch, problem.figure, {
      spare: room,
      withoutHistory: true,
      barred: problem.barred
    });
    this.#isSolved = allFollowTest(problem.goals, this.database);
    this.#mark = this.#saturate();
  }

  get isSolved(): boolean {
    return this.#isSolved();
  }

  /** Calls `read` while the batch's points are in the figure. */
  with<T>(batch: Batch, read: () => T): T {
    for (const clause of batch) addClause(this.database, clause);
    this.database.saturate(this.budget, this.#isSolved, batch.length > WITH_ALL_RULES ? OLYMPIAD : TRIGONOMETRIC);
    const seen = read();
    this.database.undo(this.#mark);
    return seen;
  }

  try(batch: Batch): BatchResult {
    return this.with(batch, () => ({
      solved: this.isSolved,
      progress: this.#proved().length,
      unexplained: this.database.pending.length - this.#mark.pending.length
    }));
  }

  /** Keeps what the batch proves about the figure's own points, though not the batch's points. */
  learn(batch: Batch): void {
    for (const { equation, cast } of this.with(batch, () => this.#proved())) this.database.tables.learn(equation, cast);
    this.lemmas.push(batch);
    this.#mark = this.#saturate();
  }

  /** Whether it is known that the point, which is in the figure now, is what the clause would make. */
  knows(point: string, clause: ConstructionClause): boolean {
    const facts = definingFacts(clause).map(fact =>
      renameFact(fact, name => (name === clause.outputs[0] ? point : name))
    );
    return facts.every(fact => this.database.entails(fact));
  }

  #proved(): Test[] {
    return this.#open.filter(({ equation, cast }) => this.database.tables.implies(equation, cast));
  }

  #saturate(): DatabaseMark {
    const { database, problem } = this;
    database.saturate(this.budget);
    const tests = database.pending.flatMap(({ pattern, cast }) => pattern.tests.map(equation => ({ equation, cast })));
    const goals = problem.goals.flatMap(piecesOf).flatMap(goal => chasesFor(goal, database));
    this.#open = [...goals, ...tests].filter(({ equation, cast }) => !database.tables.implies(equation, cast));
    return database.mark();
  }
}
