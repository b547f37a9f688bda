/**
 * Eliminates points from a line, last first, for as long as the line stays short. After that each quantity that is
 * left is evaluated in a step of its own, in the same way, so that no line grows with the depth of the construction.
 */
import type { Formula, AreaQuantity } from '../../checker/area/formula.js';
import { inFrame } from '../../checker/area/frame.js';
import { squareOf } from '../../checker/area/quantities.js';
import type { ChainEnds } from '../../checker/area/subject.js';
import type { AreaStep, Link, LinkReason, StepSubject } from '../../model/certificates/area.js';
import type { Approach } from './approaches.js';
import { Frames } from './frames.js';
import { Lemmas, zeroFact } from './lemmas.js';
import { degreeIn, Relations, type PowerReduction } from './relations.js';
import { signing } from './signs.js';
import { ifFeasible, Infeasible, reaches, AreaSteps, type EliminationChain } from './steps.js';

/** In terms. A chain that outgrows `line` goes back to its last `short` line, and evaluates the quantities there. */
const SIZES = { short: 10, line: 16, value: 200, reduced: 400 } as const;

const linkFor = (quantities: readonly AreaQuantity[], reason: LinkReason): Link => ({
  rewrites: quantities.map(({ expression }) => ({ quantity: expression, reason }))
});

function isIndependent(quantity: AreaQuantity, frame: readonly string[]): boolean {
  const { powers, coefficient } = inFrame(frame, quantity);
  return powers.length === 1 && powers[0][0].key === quantity.key && coefficient.equals(1);
}

const isSingle = (line: Formula): boolean => line.quantities.length === 1 && line.size === 1;

export class Chains {
  readonly #steps: AreaSteps;
  readonly #lemmas: Lemmas;
  readonly #frames: Frames;
  readonly #relations: Relations;

  constructor(
    private readonly approach: Approach,
    mostSteps: number
  ) {
    const { task, plan, known } = approach;
    this.#steps = new AreaSteps(task, mostSteps, (subject, ends) => this.#chainFor(subject, ends));
    this.#lemmas = new Lemmas(plan, task.figure, this.#steps);
    this.#frames = new Frames(plan, task);
    this.#relations = new Relations(plan, task.figure, this.#steps);
    for (const step of known) this.#steps.adopt(step);
  }

  prove(): AreaStep[] {
    return this.#steps.proving(this.approach.task.goals);
  }

  #chainFor(subject: StepSubject, { start, target }: ChainEnds): EliminationChain {
    const { task, plan } = this.approach;
    const empty = { links: [], line: start, cited: [] };
    if ('quantity' in subject) return this.#toValue(empty);
    const signed = this.#steps.extended(empty, signing(start, task.figure));
    if (target) return this.#toTarget(this.#steps.narrowed(signed, target), target);
    const earlier = plan.relations.findIndex(equation => 'given' in subject && equation === subject.given);
    return this.#reduced(this.#evaluated(signed), earlier);
  }

  #toValue(start: EliminationChain): EliminationChain {
    const point = this.#lemmas.lastBound(start.line);
    if (point === undefined) return this.#inFrame(start, this.#frames.forValues);
    const next = this.#steps.extended(start, this.#lemmas.eliminating(point, start.line));
    // For basic points it is routine, and so is done in one step.
    const chain = this.#isBasic(start.line) ? this.#toValue(next) : this.#evaluated(next);
    if (chain.line.size > SIZES.value) throw new Infeasible(`a quantity has more than ${SIZES.value} terms`, point);
    return chain;
  }

  #toTarget(start: EliminationChain, target: Formula): EliminationChain {
    let chain = isSingle(start.line) ? start : this.#steps.extended(start, this.#lemmas.dropping(start.line));
    let short = chain;
    while (!reaches(chain, target)) {
      const next = ifFeasible(() => this.#next(chain, target));
      if (!next) return this.#finished(this.#evaluated(this.#isBasic(chain.line) ? chain : short), target);
      chain = next;
      if (chain.line.size <= SIZES.short) short = chain;
    }
    return chain;
  }

  /** The chain with one more link, if that ends it or leaves a line that is still short. */
  #next(chain: EliminationChain, target: Formula): EliminationChain | undefined {
    const { line } = chain;
    const fact = isSingle(line) && target.isZero ? zeroFact(line.quantities[0]) : undefined;
    if (fact && this.#steps.isGiven(fact)) {
      return this.#steps.extended(chain, linkFor(line.quantities, { by: 'fact', fact }));
    }
    const point = this.#lemmas.lastBound(line);
    if (point === undefined || this.#steps.formulaValues.isIdentity(line.minus(target))) {
      const last = this.#inFrame(chain, this.#frames.forLine(line));
      return reaches(last, target) ? last : undefined;
    }
    const next = this.#steps.narrowed(this.#steps.extended(chain, this.#lemmas.eliminating(point, line)), target);
    return next.line.size <= (this.#isBasic(line) ? line.size : SIZES.line) ? next : undefined;
  }

  #finished(evaluated: EliminationChain, target: Formula): EliminationChain {
    const { relations } = this.approach.plan;
    if (reaches(evaluated, target)) return evaluated;
    // A claim that holds for every root should not come with a condition that picks one.
    const hasRoots = relations.some((_, i) => this.#relations.at(i)?.whole);
    const general = hasRoots ? ifFeasible(() => this.#reduced(evaluated, relations.length)) : undefined;
    if (general && reaches(general, target)) return general;
    const chain = this.#reduced(this.#steps.narrowed(evaluated, target), relations.length, target);
    if (!reaches(chain, target)) throw new Infeasible('what is left after the eliminations is not zero');
    return chain;
  }

  #isBasic({ quantities }: Formula): boolean {
    return quantities.every(({ points }) => points.every(P => this.approach.plan.basic.has(P)));
  }

  #inFrame(chain: EliminationChain, frame: readonly string[]): EliminationChain {
    const dependent = chain.line.quantities.filter(quantity => !isIndependent(quantity, frame));
    return this.#steps.extended(chain, linkFor(dependent, { by: 'frame', frame }));
  }

  #evaluated(chain: EliminationChain): EliminationChain {
    const isPending = (quantity: AreaQuantity): boolean =>
      quantity.points.some(P => this.approach.plan.positions.has(P)) ||
      !isIndependent(quantity, this.#frames.forValues);
    return this.#steps.extended(chain, linkFor(chain.line.quantities.filter(isPending), { by: 'value' }));
  }

  /**
   * Lowers powers by what is known of squares, and by the first `count` relations, the latest first. With a target it
   * uses only the roots and factors that the figure has. Without one, the result holds for every root.
   */
  #reduced(start: EliminationChain, count: number, target?: Formula): EliminationChain {
    const lowered = (chain: EliminationChain, { quantity, degree, reason }: PowerReduction): EliminationChain => {
      if (degreeIn(quantity, chain.line.powers) < degree) return chain;
      const next = this.#steps.extended(chain, linkFor([quantity], reason));
      if (next.line.size > SIZES.reduced) throw new Infeasible(`a line has more than ${SIZES.reduced} terms`);
      return target ? this.#steps.narrowed(next, target) : next;
    };
    const squared = (chain: EliminationChain): EliminationChain =>
      chain.line.quantities
        .filter(squareOf)
        .reduce(
          (done, quantity) => this.#evaluated(lowered(done, { quantity, degree: 2, reason: { by: 'square' } })),
          chain
        );
    let chain = squared(start);
    for (let i = count - 1; i >= 0 && chain.line.size > 0; i--) {
      const relation = this.#relations.at(i);
      if (relation) chain = lowered(chain, target ? relation : (relation.whole ?? relation));
    }
    return squared(chain);
  }
}
