/** From a database's history to a short proof. Exact weights are found only here, for the few chases that it needs. */
import { nearFraction } from '../../algebra/approximate.js';
import { MOST_PARTS } from '../../checker/deduce/chase.js';
import { piecesOf } from '../../checker/deduce/replay.js';
import { gathered } from '../../collections/lists.js';
import { SYSTEMS, type ChaseStep, type DeductionStep, type RuleStep } from '../../model/certificates/deduce.js';
import { renameIn } from '../../model/expression.js';
import { renameFact, type Fact } from '../../model/fact.js';
import { factKey } from '../../model/symmetry.js';
import type { Budget } from '../../model/budget.js';
import type { Candidate, Database, Event } from './database.js';
import { cheapest, derivation, GIVEN, partsOf, written, type Derivation } from './derivation.js';
import { effortOfChase, effortOfRule, termCost } from './effort.js';
import { ANGLES, LENGTHS, RATIOS } from './equation.js';
import type { Way } from './pattern.js';
import { assembliesFor, chasesFor, type Chase } from './query.js';
import { EquationCosts, UNUSABLE, type PricedEquation } from './equation-costs.js';

/** How an event is best had. */
interface Account {
  readonly way: Way;
  readonly proof: Derivation;
  /** The steps that take its conclusion apart. */
  readonly unfolded: Map<RuleStep, Derivation>;
}

/** How often a chase is tried again when the costs of its terms are better known. */
const RETRIES = 2;

/** No other derivation is sought for a fact that has one as cheap as this. */
const GOOD_ENOUGH = 2;

/** After so much work, the first derivation found is taken. */
const PATIENCE = 100_000;

export class Explainer {
  readonly #hypotheses: ReadonlySet<string>;
  readonly #stocks: (EquationCosts | undefined)[] = [];
  readonly #accounts = new Map<Event, Account | undefined>();
  #circles?: { readonly event: Event; readonly fact: Fact }[];
  readonly #proofs = new Map<string, Derivation>();

  /** After `mostWork`, in the units of `Stock.work`, it gives up. */
  constructor(
    private readonly database: Database,
    private readonly budget: Budget,
    private readonly mostWork = Infinity
  ) {
    this.#hypotheses = new Set(gathered(database.hypotheses, piecesOf).map(factKey));
  }

  /** The steps that lead to the facts, if the database has them. */
  steps(facts: readonly Fact[]): DeductionStep[] | undefined {
    const goals = facts.flatMap(piecesOf);
    const proofs = this.#proveAll(goals, Infinity);
    return (
      proofs &&
      written(
        goals.map((goal, i) => [goal, proofs[i]]),
        this.#hypotheses
      )
    );
  }

  get #work(): number {
    return this.#stocks.reduce((work, stock) => work + (stock?.work ?? 0), 0);
  }

  /** The cheapest of the options or, when patience has run out, the first that succeeds. */
  #choose(options: readonly (() => Derivation | undefined)[]): Derivation | undefined {
    let best: Derivation | undefined;
    for (const option of options) {
      if (best && (best.cost <= GOOD_ENOUGH || this.#work > PATIENCE)) break;
      best = cheapest([best, option()]);
    }
    return best;
  }

  #proveAll(facts: readonly Fact[], round: number): Derivation[] | undefined {
    const proofs: Derivation[] = [];
    for (const fact of facts) {
      const proof = this.#prove(fact, round);
      if (!proof) return undefined;
      proofs.push(proof);
    }
    return proofs;
  }

  /** From what was known before the round. */
  #prove(fact: Fact, round: number): Derivation | undefined {
    const key = factKey(fact);
    if (this.#hypotheses.has(key)) return GIVEN;
    const known = this.#proofs.get(key);
    if (known && known.round < round) return known;
    const chases = chasesFor(fact, this.database).filter(({ equation, cast }) =>
      this.database.tables.implies(equation, cast)
    );
    // A collinearity is chased alike from any of its points.
    const different = fact.is === 'collinear' ? chases.slice(0, 1) : chases;
    const proof = this.#choose([
      ...this.#eventsConcluding(fact, round).map(event => () => this.#accountFor(event, key)),
      () => this.#onKnownCircle(fact, round),
      ...different.map(chase => () => this.#chase(chase, round)),
      ...assembliesFor(fact, this.database).map(
        ({ step }) =>
          () =>
            this.#apply(step, round)
      )
    ]);
    if (proof) this.#proofs.set(key, proof);
    return proof;
  }

  #apply(step: RuleStep, round: number, stamp = 0): Derivation | undefined {
    const premises = this.#proveAll(partsOf(step).given, round);
    return premises && derivation(step, premises, effortOfRule(step), stamp);
  }

  /** The first few events before the round that state a fact which is no equation. */
  #eventsConcluding(fact: Fact, round: number): Event[] {
    if (!['concyclic', 'midpoint', 'congruent', 'coincide', 'collinear'].includes(fact.is)) return [];
    const { names } = this.database.geometry;
    const [points, key] = [fact.points.map(name => names.indexOf(name)), factKey(fact)];
    const states = (event: Event): boolean =>
      event.round < round &&
      points.every(point => event.cast.includes(point)) &&
      event.way.conclusions.some(said => said.is === fact.is && factKey(this.#played(said, event)) === key);
    return this.database.history.filter(states).slice(0, 3);
  }

  /** Four points of a circle on which two other sets of four, with one more point between them, are known to be. */
  #onKnownCircle({ is, points }: Fact, round: number): Derivation | undefined {
    if (is !== 'concyclic') return undefined;
    const { geometry, history } = this.database;
    this.#circles ??= gathered(history, event =>
      event.way.conclusions.filter(said => said.is === is).map(said => ({ event, fact: this.#played(said, event) }))
    );
    const outsiders = (fact: Fact): string[] => fact.points.filter(point => !points.includes(point));
    const near = this.#circles.filter(({ event, fact }) => event.round < round && outsiders(fact).length === 1);
    for (const [i, second] of near.entries()) {
      const [C] = outsiders(second.fact);
      const first = near
        .slice(0, i)
        .find(({ fact }) => outsiders(fact)[0] === C && factKey(fact) !== factKey(second.fact));
      if (!first) continue;
      const [A, B] = points.filter(point => first.fact.points.includes(point) && second.fact.points.includes(point));
      const [D, E] = [first, second].map(({ fact }) => fact.points.filter(point => ![A, B, C].includes(point))[0]);
      const [a, b, c] = [A, B, C].map(name => geometry.names.indexOf(name));
      const premises = [first, second].map(({ event, fact }) => this.#accountFor(event, factKey(fact)));
      if (!geometry.isTriangle(a, b, c) || !premises.every(premise => premise !== undefined)) continue;
      const step = { rule: 'sameCircle', points: [A, B, C, D, E] };
      return derivation(step, premises, effortOfRule(step));
    }
    return undefined;
  }

  #accountFor(event: Event, key: string): Derivation | undefined {
    const account = this.#account(event);
    return account?.way.conclusions.some(said => factKey(this.#played(said, event)) === key)
      ? account.proof
      : undefined;
  }

  #player({ pattern, cast }: Candidate): (role: string) => string {
    return role => this.database.geometry.names[cast[pattern.roles.indexOf(role)]];
  }

  #played(fact: Fact, candidate: Candidate): Fact {
    return renameFact(fact, this.#player(candidate));
  }

  #playedStep({ rule, points, values }: RuleStep, candidate: Candidate): RuleStep {
    const player = this.#player(candidate);
    return {
      rule,
      points: points.map(player),
      ...(values && { values: values.map(value => renameIn(value, player)) })
    };
  }

  #follow({ reason }: Way, event: Event): Derivation | undefined {
    if ('hypothesis' in reason) return GIVEN;
    if ('rule' in reason) return this.#apply(this.#playedStep(reason, event), event.round, event.round);
    const chases = chasesFor(this.#played(reason.fact, event), this.database);
    const chase = chases.find(({ equation }) => SYSTEMS[equation.system] === reason.chase);
    return chase && this.#chase(chase, event.round);
  }

  /** The best of the ways that were open in the event's round and give the same equations. */
  #account(event: Event): Account | undefined {
    if (this.#accounts.has(event)) return this.#accounts.get(event);
    const { pattern, cast, held, way: taken } = event;
    const givesAsMuch = ({ consequences }: Way): boolean =>
      taken.consequences.every(({ key }) => consequences.some(other => other.key === key));
    const others = pattern.ways.filter(
      way => way !== taken && this.database.admits(way, cast, held) && givesAsMuch(way)
    );
    const ways = new Map<Derivation | undefined, Way>();
    const following = (way: Way) => (): Derivation | undefined => {
      const followed = this.#follow(way, event);
      ways.set(followed, way);
      return followed;
    };
    const isOneFact = taken.conclusions.length === 1 && taken.conclusions[0].is === 'concyclic';
    const byCircle = () =>
      isOneFact ? this.#onKnownCircle(this.#played(taken.conclusions[0], event), event.round) : undefined;
    const proof = this.#choose([byCircle, ...[taken, ...others].map(following)]);
    const account = proof && { way: ways.get(proof) ?? taken, proof, unfolded: new Map() };
    this.#accounts.set(event, account);
    return account;
  }

  /** The entry's equation as its event is best proved: the fact, its sign, and its derivation. */
  #resolve({ event, consequence }: PricedEquation): [Fact, number, Derivation] | undefined {
    const account = this.#account(event);
    if (!account) return undefined;
    const { fact, sign, via } = account.way.consequences.find(({ key }) => key === consequence.key) ?? consequence;
    let { proof } = account;
    for (const step of via) {
      proof = account.unfolded.get(step) ?? derivation(this.#playedStep(step, event), [proof], 0);
      account.unfolded.set(step, proof);
    }
    return [this.#played(fact, event), sign, proof];
  }

  #stock(system: number): EquationCosts {
    return (this.#stocks[system] ??= new EquationCosts(this.database, system));
  }

  /** The cost of an equation is a guess until it has been derived, so a chase is tried again with what was learnt. */
  #chase(chase: Chase, round: number): Derivation | undefined {
    const stock = this.#stock(chase.equation.system);
    let best: Derivation | undefined;
    for (let attempt = 0; attempt <= RETRIES && this.#work < this.mostWork; attempt++) {
      this.budget.check();
      const weights = stock.weights(chase, round);
      if (!weights) break;
      let surprise = 0;
      const terms = weights.map(([entry, weight]) => {
        const resolved = this.#resolve(entry);
        surprise += stock.reprice(entry, resolved ? termCost(resolved[0]) + resolved[2].cost : UNUSABLE);
        return resolved && ([weight * resolved[1] * chase.equation.sign, resolved[0], resolved[2]] as const);
      });
      if (terms.every(term => term !== undefined)) best = cheapest([best, added(chase, terms)]);
      if (best && (surprise < 1 || this.#work > PATIENCE)) break;
    }
    return best;
  }
}

/** The chase as a step, or no step if its one term already says it. */
function added(
  { fact, equation }: Chase,
  terms: readonly (readonly [number, Fact, Derivation])[]
): Derivation | undefined {
  const { system } = equation;
  if (terms.length === 1 && factKey(terms[0][1]) === factKey(fact)) return terms[0][2];
  const weights = terms.map(([weight]) => nearFraction(weight, system === ANGLES ? MOST_PARTS : 100_000));
  if (!weights.every(weight => weight !== undefined)) return undefined;
  // Equal lengths alone can be added as lengths, which spares the conditions that logarithms need.
  const isPlain =
    system === RATIOS && [fact, ...terms.map(([, premise]) => premise)].every(({ is }) => is === 'equalLengths');
  const step: ChaseStep = {
    chase: SYSTEMS[isPlain ? LENGTHS : system],
    fact,
    terms: terms.map(([, premise], i) => [weights[i][1] === 1 ? String(weights[i][0]) : weights[i].join('/'), premise])
  };
  return derivation(
    step,
    terms.map(([, , proof]) => proof),
    effortOfChase(step)
  );
}
