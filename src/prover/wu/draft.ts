/** A certificate as it is being written, with the system that its steps so far have built. */
import { isInvariant } from '../../checker/wu/premises.js';
import { TriangularSystem } from '../../checker/wu/system.js';
import { uniqueBy } from '../../collections/lists.js';
import type { WuStep } from '../../model/certificates/wu.js';
import { pointsIn, type Expression } from '../../model/expression.js';
import { literalKey, pointsOf, type Fact } from '../../model/fact.js';
import { Notation } from '../../model/notation.js';
import { isClosed, isOpen, presumptionsOf } from '../../model/predicates.js';
import { definingFacts, requirementsOf } from '../../model/sketch.js';
import { uniqueFacts } from '../../model/symmetry.js';
import { holds } from '../../figure/measure.js';
import type { Task } from '../task.js';
import type { HypothesisEquation } from './equations.js';
import { Obstacle } from './obstacle.js';
import type { NonzeroQuantity } from './quantities.js';
import { Sampling } from './sampling.js';
import type { TapeValue } from './tape.js';

export class CertificateDraft {
  readonly steps: WuStep[] = [];
  readonly field: Sampling;
  readonly system: TriangularSystem<TapeValue>;
  /** The points that have their final coordinates, in the order in which they got them. */
  readonly placed = new Set<string>();
  /** The equations among angles that hold of the placed points. */
  readonly angleEquations: HypothesisEquation[] = [];
  /** Quantities with no geometric wording that may tell components apart when nothing else does. */
  readonly lastResorts: NonzeroQuantity[] = [];
  /** The expressions that the steps have used, in which to look for radicals. */
  readonly used: Expression[] = [];
  /** Whether the figure may be moved. */
  readonly isInvariant: boolean;
  readonly #assumed: Fact[] = [];

  constructor(
    readonly task: Task,
    samplingFactor: number
  ) {
    this.isInvariant = [...task.goals, ...task.sketch.clauses.flatMap(definingFacts).filter(isClosed)].every(
      isInvariant
    );
    this.field = new Sampling(() => task.budget.check(), samplingFactor);
    this.system = new TriangularSystem(this.field, task.goals, {
      given: () => undefined,
      assume: (...conditions) => {
        const broken = conditions.find(condition => !this.holds(condition));
        if (broken) throw new Obstacle(`it would need that ${this.notation.fact(broken)}, which is not so`);
        this.#assumed.push(...conditions);
      }
    });
  }

  get notation(): Notation {
    return new Notation(this.task.sketch);
  }

  holds(fact: Fact): boolean {
    return holds(fact, this.task.figure);
  }

  mayAssume(condition: Fact): boolean {
    return this.holds(condition) && (isInvariant(condition) || !this.system.premises.isMoved);
  }

  value(e: Expression): TapeValue {
    return this.system.value(e);
  }

  isPlaced(e: Expression): boolean {
    return pointsIn(e).every(P => this.placed.has(P));
  }

  /** Conditions on the placed points that add nothing to the proof's list, or that its reader expects. */
  freeConditions(): Fact[] {
    const { sketch, goals } = this.task;
    const facts = [
      ...sketch.clauses.flatMap(definingFacts).filter(isOpen),
      ...this.#assumed,
      ...goals.flatMap(presumptionsOf),
      ...sketch.clauses.flatMap(requirementsOf)
    ];
    return uniqueFacts(facts).filter(fact => pointsOf(fact).every(P => this.placed.has(P)) && this.mayAssume(fact));
  }

  /** Applies the step to the system, records it, and returns its index. */
  write(step: WuStep): number {
    this.system.take(step, this.steps.length);
    return this.steps.push(step) - 1;
  }
}

/** The field of a step for its conditions, if it has any. */
export const under = (conditions: readonly Fact[]): Pick<WuStep, 'conditions'> =>
  conditions.length ? { conditions: uniqueBy(conditions, fact => literalKey(fact)) } : {};
