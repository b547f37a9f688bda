/** From a database's history to a short proof. Exact weights are found only here, for the few chases that it needs. */
import { SimplexBasis } from '../../algebra/simplex-basis.js';
import { piecesOf } from '../../checker/deduce/replay.js';
import { gathered } from '../../collections/lists.js';
import { SYSTEMS, type DeductionStep, type RuleStep } from '../../model/certificates/deduce.js';
import { renameIn } from '../../model/expression.js';
import { renameFact, type Fact } from '../../model/fact.js';
import { factKey } from '../../model/symmetry.js';
import type { Budget } from '../../model/budget.js';
import { chaseStep, type ProvedTerm } from './chase-step.js';
import type { Candidate, Database, Event } from './database.js';
import { cheapest, derivation, GIVEN, partsOf, written, type Derivation } from './derivation.js';
import { effortOfRule, termCost } from './effort.js';
import type { Way } from './pattern.js';
import { assembliesFor, chasesFor, type Chase } from './query.js';
import { EquationCosts, UNUSABLE, type PricedEquation } from './equation-costs.js';

/** The cheapest proof of an event. */
interface EventProof {
  readonly way: Way;
  readonly proof: Derivation;
  /** The steps that take its conclusion apart. */
  readonly unfolded: Map<RuleStep, Derivation>;
}

/** How often a chase is tried again when the costs of its terms are better known. */
const RETRIES = 2;

/** No other derivation is sought for a fact that has one as cheap as this. */
const GOOD_ENOUGH = 2;

/** After this much work, derivations are no longer compared, and the first one found is taken. */
const MOST_WORK_COMPARING = 100_000;

export class Explainer {
  readonly #hypotheses: ReadonlySet<string>;
  readonly #costs: (EquationCosts | undefined)[] = [];
  readonly #eventProofs = new Map<Event, EventProof | undefined>();
  #circles?: { readonly event: Event; readonly fact: Fact }[];
  readonly #basis = new SimplexBasis();
  readonly #proofs = new Map<string, Derivation>();

  /** It gives up after `mostWork`, in the units of `Combiner.work`. */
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
    const proved = proofs?.map((proof, i) => [goals[i], proof] as const);
    return proved && written(proved, this.#hypotheses);
  }

  get #work(): number {
    return this.#costs.reduce((work, costs) => work + (costs?.work ?? 0), 0);
  }

  /** The cheapest of the options or, once too much work has been done, the first that succeeds. */
  #choose(options: readonly (() => Derivation | undefined)[]): Derivation | undefined {
    let best: Derivation | undefined;
    for (const option of options) {
      if (best && (best.cost <= GOOD_ENOUGH || this.#work > MOST_WORK_COMPARING)) break;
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

  /** Proves the fact from what was known before the round. */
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
    const rules = assembliesFor(fact, this.database).map(({ step }) => step);
    const proof = this.#choose([
      ...this.#eventsConcluding(fact, round).map(event => () => this.#proofOfConclusion(event, key)),
      () => this.#onKnownCircle(fact, round),
      ...different.map(chase => () => this.#chase(chase, round)),
      ...rules.map(step => () => this.#apply(step, round))
    ]);
    if (proof) this.#proofs.set(key, proof);
    return proof;
  }

  #apply(step: RuleStep, round: number, stepRound = 0): Derivation | undefined {
    const premises = this.#proveAll(partsOf(step).given, round);
    return premises && derivation(step, premises, effortOfRule(step), stepRound);
  }

  /** The first few events before the round that conclude the fact itself, if it is not an equation. */
  #eventsConcluding(fact: Fact, round: number): Event[] {
    if (!['concyclic', 'midpoint', 'congruent', 'coincide', 'collinear'].includes(fact.is)) return [];
    const { names } = this.database.geometry;
    const points = fact.points.map(name => names.indexOf(name));
    const key = factKey(fact);
    const states = (event: Event): boolean =>
      event.round < round &&
      points.every(point => event.cast.includes(point)) &&
      event.way.conclusions.some(said => said.is === fact.is && factKey(this.#factAt(said, event)) === key);
    return this.database.history.filter(states).slice(0, 3);
  }

  /** A, B, D, E are concyclic if A, B, C, D and A, B, C, E are known to be, for some fifth point C. */
  #onKnownCircle({ is, points }: Fact, round: number): Derivation | undefined {
    if (is !== 'concyclic') return undefined;
    const { geometry, history } = this.database;
    this.#circles ??= gathered(history, event =>
      event.way.conclusions.filter(said => said.is === is).map(said => ({ event, fact: this.#factAt(said, event) }))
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
      const premises = [first, second].map(({ event, fact }) => this.#proofOfConclusion(event, factKey(fact)));
      if (!geometry.isTriangle(a, b, c) || !premises.every(premise => premise !== undefined)) continue;
      const step = { rule: 'sameCircle', points: [A, B, C, D, E] };
      return derivation(step, premises, effortOfRule(step));
    }
    return undefined;
  }

  #proofOfConclusion(event: Event, key: string): Derivation | undefined {
    const eventProof = this.#proofOfEvent(event);
    return eventProof?.way.conclusions.some(said => factKey(this.#factAt(said, event)) === key)
      ? eventProof.proof
      : undefined;
  }

  #pointOfRole({ pattern, cast }: Candidate): (role: string) => string {
    return role => this.database.geometry.names[cast[pattern.roles.indexOf(role)]];
  }

  #factAt(fact: Fact, candidate: Candidate): Fact {
    return renameFact(fact, this.#pointOfRole(candidate));
  }

  #stepAt({ rule, points, values }: RuleStep, candidate: Candidate): RuleStep {
    const pointOfRole = this.#pointOfRole(candidate);
    return {
      rule,
      points: points.map(pointOfRole),
      ...(values && { values: values.map(value => renameIn(value, pointOfRole)) })
    };
  }

  #follow({ reason }: Way, event: Event): Derivation | undefined {
    if ('hypothesis' in reason) return GIVEN;
    if ('rule' in reason) return this.#apply(this.#stepAt(reason, event), event.round, event.round);
    const chases = chasesFor(this.#factAt(reason.fact, event), this.database);
    const chase = chases.find(({ equation }) => SYSTEMS[equation.system] === reason.chase);
    return chase && this.#chase(chase, event.round);
  }

  /** The cheapest of the ways that applied in the event's round and give the same equations. */
  #proofOfEvent(event: Event): EventProof | undefined {
    if (this.#eventProofs.has(event)) return this.#eventProofs.get(event);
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
      isOneFact ? this.#onKnownCircle(this.#factAt(taken.conclusions[0], event), event.round) : undefined;
    const proof = this.#choose([byCircle, ...[taken, ...others].map(following)]);
    const eventProof = proof && { way: ways.get(proof) ?? taken, proof, unfolded: new Map() };
    this.#eventProofs.set(event, eventProof);
    return eventProof;
  }

  /** The fact that states the equation in the cheapest proof of its event, with its sign as the weight. */
  #resolve({ event, consequence }: PricedEquation): ProvedTerm | undefined {
    const eventProof = this.#proofOfEvent(event);
    if (!eventProof) return undefined;
    const { fact, sign, via } = eventProof.way.consequences.find(({ key }) => key === consequence.key) ?? consequence;
    let { proof } = eventProof;
    for (const step of via) {
      proof = eventProof.unfolded.get(step) ?? derivation(this.#stepAt(step, event), [proof], 0);
      eventProof.unfolded.set(step, proof);
    }
    return { fact: this.#factAt(fact, event), weight: sign, proof };
  }

  #costsIn(system: number): EquationCosts {
    this.#costs[system] ??= new EquationCosts(this.database, system, this.#basis);
    return this.#costs[system];
  }

  /** The cost of an equation is a guess until it has been derived, so a chase is tried again with what was learnt. */
  #chase(chase: Chase, round: number): Derivation | undefined {
    const costs = this.#costsIn(chase.equation.system);
    let best: Derivation | undefined;
    for (let attempt = 0; attempt <= RETRIES && this.#work < this.mostWork; attempt++) {
      this.budget.check();
      const weights = costs.weights(chase, round);
      if (!weights) break;
      let underestimate = 0;
      const terms = weights.map(([entry, weight]) => {
        const resolved = this.#resolve(entry);
        underestimate += costs.reprice(entry, resolved ? termCost(resolved.fact) + resolved.proof.cost : UNUSABLE);
        return resolved && { ...resolved, weight: weight * resolved.weight * chase.equation.sign };
      });
      if (terms.every(term => term !== undefined)) best = cheapest([best, chaseStep(chase, terms)]);
      if (best && (underestimate < 1 || this.#work > MOST_WORK_COMPARING)) break;
    }
    return best;
  }
}
