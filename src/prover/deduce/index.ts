/** What follows from a sketch, for those who ask about many facts or about one step of an argument. */
import { holds } from '../../figure/measure.js';
import type { DeduceCertificate } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { isClosed } from '../../model/predicates.js';
import type { Sketch } from '../../model/sketch.js';
import type { Budget } from '../../model/budget.js';
import { Database } from './database.js';
import { Explainer } from './explain.js';
import { MOST_POINTS } from './prove.js';
import { followsTest } from './query.js';

/** A sketch, saturated once. */
export class SaturatedSketch {
  readonly #database: Database | undefined;
  #explainer: Explainer | undefined;

  /** The figure must have no chance coincidences. Throws `OutOfTime` if the budget does not last. */
  constructor(
    sketch: Sketch,
    private readonly figure: Figure,
    private readonly budget: Budget
  ) {
    this.#database = sketch.points.length <= MOST_POINTS ? new Database(sketch, figure) : undefined;
    this.#database?.saturate(budget);
  }

  /** A quick test. It proves nothing until the checker has accepted the fact's certificate. */
  follows(fact: Fact): boolean {
    return (
      this.#database !== undefined && isClosed(fact) && holds(fact, this.figure) && followsTest(fact, this.#database)()
    );
  }

  certificate(facts: readonly Fact[]): DeduceCertificate | undefined {
    if (!this.#database || !facts.every(fact => this.follows(fact))) return undefined;
    this.#explainer ??= new Explainer(this.#database, this.budget);
    const steps = this.#explainer.steps(facts);
    return steps && { method: 'deduce', steps };
  }
}
