/** What is known of the figure's lines and circles, with how each thing came to be known. */
import { SimplexBasis } from '../../algebra/simplex-basis.js';
import { read } from '../../checker/deduce/readings.js';
import { piecesOf } from '../../checker/deduce/replay.js';
import { inferenceOf } from '../../checker/deduce/rules.js';
import { remembered } from '../../collections/maps.js';
import { holds } from '../../figure/measure.js';
import type { DeductionStep, RuleStep } from '../../model/certificates/deduce.js';
import type { AngleChain } from '../../model/certificates/full-angle.js';
import type { Fact } from '../../model/fact.js';
import { isClosed } from '../../model/predicates.js';
import { hypothesesOf } from '../../model/sketch.js';
import { factKey } from '../../model/symmetry.js';
import { eliminations, spellings } from '../deduce/definitions.js';
import type { Task } from '../task.js';
import { Equations, linksFor } from './eliminate.js';

/** A hypothesis has neither a step nor a chain. */
export interface Justification {
  readonly step?: DeductionStep;
  readonly chain?: AngleChain;
  readonly premises: readonly Justification[];
  /** About how much a reader must go through to believe it. */
  readonly cost: number;
}

const GIVEN: Justification = { premises: [], cost: 0 };

const costOf = (premises: readonly Justification[], own: number): number =>
  premises.reduce((sum, { cost }) => sum + cost, own);

export class FactBase {
  readonly #known = new Map<string, Justification>();
  readonly #basis = new SimplexBasis();
  readonly #angles = new Equations('angles', this.#basis);
  readonly #lengths = new Equations('lengths', this.#basis);
  /** How many equations there were when a fact was last found not to follow. */
  readonly #failures = new Map<string, number>();
  readonly #verdicts = new Map<string, boolean>();
  readonly #order: readonly string[];

  constructor(private readonly task: Task) {
    this.#order = task.sketch.points.map(({ name }) => name);
    const hypotheses = task.sketch.clauses.flatMap(hypothesesOf).filter(isClosed).flatMap(piecesOf);
    const fresh = hypotheses.filter(fact => this.#remember(fact, GIVEN));
    for (const fact of fresh) this.#addEquations(fact, GIVEN);
  }

  get size(): number {
    return this.#known.size;
  }

  lookUp(fact: Fact): Justification | undefined {
    return this.#known.get(factKey(fact));
  }

  /** The chain for an equation between full angles, from what is known now. */
  chainFor(fact: Fact): Justification | undefined {
    const chains = spellings(fact).flatMap(spelt => {
      const uses = this.#isProper(spelt) ? this.#angles.uses(spelt) : undefined;
      return uses ? [{ fact: spelt, links: linksFor(spelt, uses, this.#order) }] : [];
    });
    const [chain] = chains.sort((a, b) => a.links.flat().length - b.links.flat().length);
    if (!chain) return undefined;
    const premises = chain.links.flat().flatMap(([, premise]) => this.lookUp(premise) ?? []);
    return { chain, premises, cost: costOf(premises, 0.05 + substantialLinks(chain)) };
  }

  /** Why the fact holds: it is known, or a chain gives it, or it equates two lengths that equal a third. */
  find(fact: Fact): Justification | undefined {
    const key = factKey(fact);
    const count = this.#angles.count + this.#lengths.count;
    const known = this.#known.get(key);
    if (known || this.#failures.get(key) === count) return known;
    const found = fact.is === 'equalLengths' ? this.#transitive(fact) : this.chainFor(fact);
    if (!found) this.#failures.set(key, count);
    return found;
  }

  /** The rule's step, if its premises are known or follow at once. */
  support(step: RuleStep): Justification | undefined {
    const { given, provided = [] } = inferenceOf(step) ?? {};
    const premises: Justification[] = [];
    for (const fact of given ?? []) {
      const premise = this.find(fact);
      if (!premise) return undefined;
      premises.push(premise);
    }
    const applies = given && provided.every(condition => this.#holds(condition));
    return applies ? { step, premises, cost: costOf(premises, 0.2) } : undefined;
  }

  learn(fact: Fact, known: Justification): void {
    if (this.#remember(fact, known)) this.#addEquations(fact, known);
  }

  /** Returns whether the fact is new. */
  #remember(fact: Fact, known: Justification): boolean {
    const key = factKey(fact);
    if (this.#known.has(key)) return false;
    this.#known.set(key, known);
    return true;
  }

  /** Files the fact's equations, and those of the facts that it is made of. */
  #addEquations(fact: Fact, known: Justification): void {
    const cost = (fact.is === 'collinear' ? 0.1 : 1) + known.cost;
    for (const spelt of spellings(fact)) if (this.#isProper(spelt)) this.#angles.add(spelt, cost);
    if (fact.is === 'equalLengths') this.#lengths.add(fact, cost);
    for (const step of eliminations(fact, this.task.figure)) {
      const { given = [], provided = [], conclude = [] } = inferenceOf(step) ?? {};
      if (given.length !== 1 || !provided.every(condition => this.#holds(condition))) continue;
      for (const part of conclude) this.learn(part, { step, premises: [known], cost: known.cost });
    }
  }

  #isProper(fact: Fact): boolean {
    return read(fact, 'angles')?.provided.every(condition => this.#holds(condition)) ?? false;
  }

  #holds(condition: Fact): boolean {
    return remembered(this.#verdicts, factKey(condition), () => holds(condition, this.task.figure));
  }

  #transitive(fact: Fact): Justification | undefined {
    const uses = this.#lengths.uses(fact);
    if (!uses) return undefined;
    const premises = uses.flatMap(([, premise]) => this.lookUp(premise) ?? []);
    const terms = uses.map(([times, premise]) => [String(times), premise] as const);
    return { step: { chase: 'lengths', fact, terms }, premises, cost: costOf(premises, 0.1) };
  }
}

/** How many of the chain's equations do more than call a line by other points on it. */
export const substantialLinks = ({ links }: AngleChain): number =>
  links.flat().filter(([, { is }]) => is !== 'collinear').length;
