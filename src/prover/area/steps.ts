/** The steps of a proof under construction. A step is made when another first cites it. */
import { TooLarge } from '../../algebra/too-large.js';
import { follow, kept, type ChainPremises } from '../../checker/area/chain.js';
import { Formula } from '../../checker/area/formula.js';
import { hypothesisFor } from '../../checker/hypothesis.js';
import { chainEndsOf, isIdentity, subjectKey, type ChainEnds } from '../../checker/area/subject.js';
import { Assumptions } from '../../checker/assumptions.js';
import { InvalidStep } from '../../checker/refusal.js';
import { allHold } from '../../figure/measure.js';
import type { AreaStep, Link, StepSubject } from '../../model/certificates/area.js';
import type { Fact } from '../../model/fact.js';
import type { Task } from '../task.js';
import { FormulaValues } from './formula-values.js';

export interface EliminationChain {
  readonly links: readonly Link[];
  readonly line: Formula;
  /** The keys of the subjects that it cites. */
  readonly cited: readonly string[];
}

interface Made {
  readonly step: AreaStep;
  readonly end: Formula;
  readonly cited: readonly string[];
}

/** The search cannot go on. */
export class Infeasible extends Error {
  constructor(
    message: string,
    readonly point?: string
  ) {
    super(message);
  }
}

/** What the work gives, unless it grows too large or the checker would refuse it. */
export function ifFeasible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLarge || error instanceof InvalidStep) return undefined;
    throw error;
  }
}

export const reaches = ({ line }: EliminationChain, target: Formula): boolean => line.minus(target).isZero;

export class AreaSteps {
  readonly formulaValues: FormulaValues;
  readonly #assumptions: Assumptions;
  readonly #made = new Map<string, Made>();
  readonly #begun = new Set<string>();

  constructor(
    private readonly task: Task,
    private readonly most: number,
    private readonly chainFor: (subject: StepSubject, ends: ChainEnds) => EliminationChain
  ) {
    this.formulaValues = new FormulaValues(task.figure);
    this.#assumptions = new Assumptions(task.sketch);
  }

  /** Takes a step that proves a fact and cites no other. */
  adopt(step: AreaStep): void {
    this.#made.set(subjectKey(step.subject), { step, end: Formula.ZERO, cited: [] });
  }

  /** The steps that prove the facts, each after those that it cites. */
  proving(facts: readonly Fact[]): AreaStep[] {
    const steps = new Set<AreaStep>();
    const include = (made: Made | undefined): void => {
      if (!made || steps.has(made.step)) return;
      for (const key of made.cited) include(this.#made.get(key));
      steps.add(made.step);
    };
    for (const fact of facts) include(this.#make({ fact }));
    return [...steps];
  }

  isGiven(fact: Fact): boolean {
    return hypothesisFor(fact, this.#assumptions) !== undefined || isIdentity(fact);
  }

  /** The last line of the step with this subject. */
  resultOf(subject: StepSubject): Formula {
    return this.#make(subject).end;
  }

  extended(chain: EliminationChain, link: Link): EliminationChain {
    if (link.rewrites.length === 0) return chain;
    this.task.budget.check();
    const cited = [...chain.cited];
    return { line: follow(chain.line, link, this.#premises(cited)).line, links: [...chain.links, link], cited };
  }

  /** If the target is zero, keeps only the factor of the line that is zero in the figure. */
  narrowed(chain: EliminationChain, target: Formula): EliminationChain {
    const { line, links } = chain;
    const last = links.at(-1);
    const isBare = line.powers.length === 1 && line.powers[0][1] === 1;
    const keep = target.isZero && !isBare ? this.formulaValues.vanishingFactor(line) : undefined;
    if (keep === undefined || !last || last.keep !== undefined) return chain;
    return { ...chain, line: kept(line, keep), links: links.with(-1, { ...last, keep }) };
  }

  #premises(cited: string[]): ChainPremises {
    return {
      assume: conditions => {
        if (!allHold(conditions, this.task.figure)) {
          throw new Infeasible('it would divide by a quantity that is zero in this figure');
        }
      },
      cite: subject => {
        if ('fact' in subject && this.isGiven(subject.fact)) return Formula.ZERO;
        cited.push(subjectKey(subject));
        return this.resultOf(subject);
      }
    };
  }

  #make(subject: StepSubject): Made {
    const key = subjectKey(subject);
    const known = this.#made.get(key);
    if (known) return known;
    if (this.#begun.has(key)) throw new Infeasible('a step would rest on itself');
    if (this.#made.size > this.most) throw new Infeasible(`it takes more than ${this.most} steps`);
    this.#begun.add(key);
    try {
      const cited: string[] = [];
      const chains = chainEndsOf(subject, this.#premises(cited)).map(ends => this.chainFor(subject, ends));
      const step = { subject, chains: chains.map(({ links }) => links) };
      const made = { step, end: chains[0].line, cited: [...cited, ...chains.flatMap(chain => chain.cited)] };
      this.#made.set(key, made);
      return made;
    } finally {
      this.#begun.delete(key);
    }
  }
}
