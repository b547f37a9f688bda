/** Builds the steps of a proof. A step is made when another cites it. */
import { TooLarge } from '../../algebra/polynomial.js';
import { follow, kept, type Knowledge } from '../../checker/area/chain.js';
import { coefficientsIn, Formula, involves, raised, type Quantity } from '../../checker/area/formula.js';
import { inFrame } from '../../checker/area/frame.js';
import { hypothesisFor } from '../../checker/area/hypothesis.js';
import { nonzero } from '../../checker/area/placement.js';
import { squareOf } from '../../checker/area/quantities.js';
import { coursesOf, isIdentity, subjectKey, type Course } from '../../checker/area/subject.js';
import { InvalidStep, Ledger } from '../../checker/ledger.js';
import { holds } from '../../figure/measure.js';
import type { AreaStep, Equation, Link, Reason, Subject } from '../../model/certificates/area.js';
import { pointsIn } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import type { Task } from '../task.js';
import { Frames } from './frames.js';
import { Gauge } from './gauge.js';
import { Lemmas, zeroFact } from './lemmas.js';
import type { Plan } from './plan.js';
import { signing } from './signs.js';

/** In terms. A chain that outgrows `line` goes back to its last `short` line, and evaluates the quantities there. */
const SIZES = { short: 10, line: 16, value: 200 } as const;

interface Chain {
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

/** A hypothesis that lowers the powers of a quantity. */
interface Relation {
  readonly quantity: Quantity;
  readonly degree: number;
  readonly reason: Reason;
  /** The same with all its roots, if it has others than the figure's. */
  readonly whole?: Relation;
}

type Roots = 'this root' | 'all roots';

/** The search cannot go on. */
export class Impasse extends Error {
  constructor(
    message: string,
    readonly point?: string
  ) {
    super(message);
  }
}

export class Chains {
  readonly #ledger: Ledger;
  readonly #gauge: Gauge;
  readonly #lemmas: Lemmas;
  readonly #frames: Frames;
  readonly #made = new Map<string, Made>();
  readonly #begun = new Set<string>();
  readonly #relations = new Map<Equation, Relation | undefined>();

  constructor(
    private readonly task: Task,
    private readonly plan: Plan,
    known: readonly AreaStep[],
    private readonly mostSteps: number
  ) {
    for (const step of known) this.#made.set(subjectKey(step.subject), { step, end: Formula.ZERO, cited: [] });
    this.#ledger = new Ledger(task.sketch);
    this.#gauge = new Gauge(task.figure);
    this.#lemmas = new Lemmas(plan, task.figure, this.#gauge, this.#isGiven);
    this.#frames = new Frames(plan, task);
  }

  /** The steps that prove the goals, each after those that it cites. */
  prove(): AreaStep[] {
    const steps = new Set<AreaStep>();
    const include = (made: Made | undefined): void => {
      if (!made || steps.has(made.step)) return;
      for (const key of made.cited) include(this.#made.get(key));
      steps.add(made.step);
    };
    for (const fact of this.task.goals) include(this.#make({ fact }));
    return [...steps];
  }

  #isGiven = (fact: Fact): boolean => hypothesisFor(fact, this.#ledger) !== undefined || isIdentity(fact);

  #knowledge(cited: string[]): Knowledge {
    return {
      assume: conditions => {
        if (!conditions.every(condition => holds(condition, this.task.figure))) {
          throw new Impasse('it would divide by a quantity that is zero in this figure');
        }
      },
      cite: subject => {
        if ('fact' in subject && this.#isGiven(subject.fact)) return Formula.ZERO;
        cited.push(subjectKey(subject));
        return this.#make(subject).end;
      }
    };
  }

  #make(subject: Subject): Made {
    const key = subjectKey(subject);
    const known = this.#made.get(key);
    if (known) return known;
    if (this.#begun.has(key)) throw new Impasse('a step would rest on itself');
    if (this.#made.size > this.mostSteps) throw new Impasse(`it takes more than ${this.mostSteps} steps`);
    this.#begun.add(key);
    try {
      const cited: string[] = [];
      const chains = coursesOf(subject, this.#knowledge(cited)).map(course => this.#chainFor(subject, course));
      const step = { subject, chains: chains.map(({ links }) => links) };
      const made = { step, end: chains[0].line, cited: [...cited, ...chains.flatMap(chain => chain.cited)] };
      this.#made.set(key, made);
      return made;
    } finally {
      this.#begun.delete(key);
    }
  }

  #chainFor(subject: Subject, { start, target }: Course): Chain {
    const empty = { links: [], line: start, cited: [] };
    const signed = (): Chain => this.#extended(empty, signing(start, this.task.figure));
    if (target) return this.#proving(this.#narrowed(signed(), target), target);
    if ('given' in subject)
      return this.#reduced(
        this.#evaluated(signed()),
        this.plan.relations.indexOf(subject.given),
        undefined,
        'all roots'
      );
    const point = this.#lemmas.lastBound(start);
    if (point === undefined || this.#isBasic(start)) return this.#inCoordinates(empty);
    const chain = this.#evaluated(this.#extended(empty, this.#lemmas.eliminating(point, start)));
    if (chain.line.size > SIZES.value) throw new Impasse(`a quantity has more than ${SIZES.value} terms`, point);
    return chain;
  }

  #isBasic({ quantities }: Formula): boolean {
    return quantities.every(({ points }) => points.every(P => this.plan.basic.has(P)));
  }

  /** For basic points this is routine, and so is done in one step. */
  #inCoordinates(chain: Chain): Chain {
    const point = this.#lemmas.lastBound(chain.line);
    if (point === undefined) return this.#framed(chain, this.#frames.forValues);
    return this.#inCoordinates(this.#extended(chain, this.#lemmas.eliminating(point, chain.line)));
  }

  #extended(chain: Chain, link: Link): Chain {
    if (link.rewrites.length === 0) return chain;
    this.task.budget.check();
    const cited = [...chain.cited];
    return { line: follow(chain.line, link, this.#knowledge(cited)).line, links: [...chain.links, link], cited };
  }

  /** Goes on with the factor that is zero, and no other. */
  #narrowed(chain: Chain, target: Formula): Chain {
    const { line, links } = chain;
    const last = links.at(-1);
    const isBare = line.powers.length === 1 && line.powers[0][1] === 1;
    const keep = target.isZero && !isBare ? this.#gauge.vanishingFactor(line) : undefined;
    if (keep === undefined || !last || last.keep !== undefined) return chain;
    return { ...chain, line: kept(line, keep), links: links.with(-1, { ...last, keep }) };
  }

  #proving(start: Chain, target: Formula): Chain {
    const isDone = ({ line }: Chain): boolean => line.minus(target).isZero;
    const isSingle = (line: Formula): boolean => line.quantities.length === 1 && line.size === 1;
    let chain = isSingle(start.line) ? start : this.#extended(start, this.#lemmas.dropping(start.line));
    let short = chain;
    while (!isDone(chain)) {
      const { line } = chain;
      const point = this.#lemmas.lastBound(line);
      const isGiven = isSingle(line) && target.isZero && this.#isGiven(zeroFact(line.quantities[0]));
      const isLast = !isGiven && (point === undefined || this.#gauge.isIdentity(line.minus(target)));
      const next = unlessTooLarge(() => {
        if (isLast || point === undefined) return this.#framed(chain, this.#frames.forLine(line));
        return this.#narrowed(this.#extended(chain, this.#lemmas.eliminating(point, line)), target);
      });
      if (isGiven) chain = this.#extended(chain, this.#lemmas.dropping(line));
      else if (next && (isDone(next) || (!isLast && next.line.size <= (this.#isBasic(line) ? line.size : SIZES.line))))
        chain = next;
      else return this.#finished(this.#evaluated(this.#isBasic(line) ? chain : short), target);
      if (chain.line.size <= SIZES.short) short = chain;
    }
    return chain;
  }

  #finished(evaluated: Chain, target: Formula): Chain {
    // A claim that holds for every root should not come with a condition that picks one.
    const count = this.plan.relations.length;
    const hasRoots =
      !evaluated.line.minus(target).isZero && this.plan.relations.some((_, i) => this.#relation(i)?.whole);
    const general = hasRoots ? unlessTooLarge(() => this.#reduced(evaluated, count, target, 'all roots')) : undefined;
    if (general?.line.minus(target).isZero) return general;
    const chain = this.#reduced(this.#narrowed(evaluated, target), count, target);
    if (!chain.line.minus(target).isZero) throw new Impasse('what is left after the eliminations is not zero');
    return chain;
  }

  #framed(chain: Chain, frame: readonly string[]): Chain {
    const dependent = chain.line.quantities.filter(quantity => !isIndependent(quantity, frame));
    const reason: Reason = { by: 'frame', frame };
    return this.#extended(chain, { rewrites: dependent.map(({ expression }) => ({ quantity: expression, reason })) });
  }

  #evaluated(chain: Chain): Chain {
    const isPending = (quantity: Quantity): boolean =>
      quantity.points.some(P => this.plan.positions.has(P)) || !isIndependent(quantity, this.#frames.forValues);
    const pending = chain.line.quantities.filter(isPending);
    return this.#extended(chain, {
      rewrites: pending.map(({ expression }) => ({ quantity: expression, reason: { by: 'value' } }))
    });
  }

  /** Lowers powers by what is known of squares and by the first so many relations, the latest first. */
  #reduced(start: Chain, count: number, target?: Formula, roots: Roots = 'this root'): Chain {
    const isOpen = ({ line }: Chain): boolean => line.size > 0 && !(target && line.minus(target).isZero);
    const lowering = (chain: Chain, { quantity, degree, reason }: Relation): Chain => {
      if (degreeIn(chain.line, quantity) < degree) return chain;
      const lowered = this.#extended(chain, { rewrites: [{ quantity: quantity.expression, reason }] });
      if (lowered.line.size > 2 * SIZES.value) throw new Impasse(`a line has more than ${2 * SIZES.value} terms`);
      return target && roots === 'this root' ? this.#narrowed(lowered, target) : lowered;
    };
    const squares = (chain: Chain): Chain =>
      chain.line.quantities
        .filter(squareOf)
        .reduce((done, quantity) => this.#evaluated(lowering(done, { quantity, degree: 2, reason: SQUARE })), chain);
    let chain = squares(start);
    for (let i = count - 1; i >= 0 && isOpen(chain); i--) {
      const relation = this.#relation(i);
      if (relation) chain = lowering(chain, (roots === 'all roots' && relation.whole) || relation);
    }
    return squares(chain);
  }

  #relation(index: number): Relation | undefined {
    const equation = this.plan.relations[index];
    if (!this.#relations.has(equation)) this.#relations.set(equation, this.#newRelation(index));
    return this.#relations.get(equation);
  }

  /** It is solved for its latest quantity that no earlier relation was solved for. */
  #newRelation(index: number): Relation | undefined {
    const equation = this.plan.relations[index];
    const taken = this.plan.relations.slice(0, index).map((_, i) => this.#relation(i)?.quantity.key);
    const zero = unlessTooLarge(() => this.#make({ given: equation }).end);
    const factor = zero && this.#gauge.vanishingFactor(zero);
    if (!zero || factor === undefined) return undefined;
    const chosen = zero.numerators[factor];
    const rank = ({ expression }: Quantity): number =>
      Math.max(-1, ...pointsIn(expression).map(P => this.plan.order.indexOf(P)));
    const options = chosen.quantities
      .filter(quantity => !taken.includes(quantity.key) && !squareOf(quantity))
      .map(quantity => ({ quantity, coefficients: coefficientsIn(quantity, [[chosen, 1]]) }))
      .sort((a, b) => rank(b.quantity) - rank(a.quantity) || a.coefficients.length - b.coefficients.length);
    const best = options.find(({ coefficients }) =>
      nonzero(coefficients[coefficients.length - 1]).every(condition => holds(condition, this.task.figure))
    );
    if (!best) return undefined;
    const { quantity } = best;
    const degree = best.coefficients.length - 1;
    const all = degreeIn(Formula.product(zero.numerators.map(other => raised(other))), quantity);
    const whole: Relation = { quantity, degree: all, reason: { by: 'relation', equation } };
    return all === degree ? whole : { quantity, degree, reason: { by: 'relation', equation, factor }, whole };
  }
}

const SQUARE: Reason = { by: 'square' };

function isIndependent(quantity: Quantity, frame: readonly string[]): boolean {
  const { powers, coefficient } = inFrame(frame, quantity);
  return powers.length === 1 && powers[0][0].key === quantity.key && coefficient.equals(1);
}

/** Of the numerator. */
function degreeIn({ powers }: Formula, quantity: Quantity): number {
  return powers.reduce((total, [factor, exponent]) => {
    if (exponent < 0 || !involves(factor, quantity)) return total;
    const i = factor.quantities.findIndex(({ key }) => key === quantity.key);
    return total + exponent * Math.max(...factor.terms.map(({ exponents }) => exponents[i]));
  }, 0);
}

function unlessTooLarge<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLarge || error instanceof InvalidStep) return undefined;
    throw error;
  }
}
