/** The checker's rules, compiled for the search. */
import { inferenceOf } from '../../checker/deduce/rules.js';
import { holds } from '../../figure/measure.js';
import { SYSTEMS, type RuleStep, type ChaseSystem } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { checkOf, type Check } from './conditions.js';
import { eliminations, introductions, spellings } from './definitions.js';
import { equationOf, systemsFor, type LinearEquation, type SymbolNumbers } from './equation.js';

/** A rule; a fact that is chased in one system, for the others to learn; or a hypothesis. */
export type InferenceReason =
  RuleStep | { readonly chase: ChaseSystem; readonly fact: Fact } | { readonly hypothesis: Fact };

export interface Consequence extends LinearEquation {
  /** The steps from what the way concludes to this equation. */
  readonly via: readonly RuleStep[];
  /** The bit of the pattern's test that is this equation, or 0. */
  readonly test: number;
}

/** One way to prove a pattern. */
export interface Way {
  readonly reason: InferenceReason;
  /** Simple rules have low tiers. A tier is tried only when the lower ones prove nothing more. */
  readonly tier: number;
  /** The bits of the tests that must hold. */
  readonly needs: number;
  readonly checks: readonly Check[];
  readonly conclusions: readonly Fact[];
  readonly consequences: readonly Consequence[];
}

/** A configuration that a figure may show, and the ways in which it may come to be proved. One way is enough. */
export interface Pattern {
  readonly roles: readonly string[];
  readonly tests: readonly LinearEquation[];
  readonly ways: readonly Way[];
}

/** What is needed to compile the facts of one sketch, which may have symbols and unsigned angles in them. */
export interface PatternContext {
  readonly figure: Figure;
  readonly symbols: SymbolNumbers;
  /** A premise that needs no test. */
  readonly granted?: Fact;
}

/** A set of tests is a number with one bit for each. An equation that is not among them has no bit, and gets 0. */
function bitOf(equation: LinearEquation, tests: readonly LinearEquation[]): number {
  const index = tests.findIndex(({ key }) => key === equation.key);
  return index < 0 ? 0 : 1 << index;
}

class Compiler {
  readonly tests: LinearEquation[] = [];

  constructor(
    private readonly roles: readonly string[],
    private readonly context?: PatternContext
  ) {}

  way(tier: number, reason: InferenceReason): Way {
    const conditions: Fact[] = [];
    const [needs, conclusions] = this.#premisesAndConclusions(reason, conditions);
    const checks = conditions.map(condition => checkOf(condition, this.roles));
    return { reason, tier, needs, checks, conclusions, consequences: this.#consequences(conclusions, reason) };
  }

  #premisesAndConclusions(reason: InferenceReason, conditions: Fact[]): [number, readonly Fact[]] {
    if ('hypothesis' in reason) return [0, [reason.hypothesis]];
    if ('chase' in reason) {
      const [equation] = this.#equations(reason.fact, [SYSTEMS.indexOf(reason.chase)]);
      return [this.#bit(equation), [reason.fact]];
    }
    const { given = [], provided = [], conclude = [] } = inferenceOf(reason) ?? {};
    conditions.push(...provided);
    const premises = this.context?.granted ? given.slice(1) : given;
    return [premises.reduce((bits, premise) => bits | this.#needs(premise, conditions), 0), conclude];
  }

  #needs(premise: Fact, conditions: Fact[]): number {
    const [equation] = this.#equations(premise, systemsFor(premise));
    return equation ? this.#bit(equation) : this.#premisesAndConclusions(introductions(premise)[0], conditions)[0];
  }

  #bit(equation: LinearEquation): number {
    const known = bitOf(equation, this.tests);
    if (known !== 0) return known;
    this.tests.push(equation);
    return bitOf(equation, this.tests);
  }

  #equations(fact: Fact, systems: readonly number[]): LinearEquation[] {
    const equations = systems.flatMap(system => equationOf(fact, system, this.roles, this.context?.symbols) ?? []);
    // Whether two points are distinct is seen when the equation is used.
    return equations.filter(({ provided }) => this.#allow(provided.filter(({ is }) => is !== 'coincide')));
  }

  #allow(conditions: readonly Fact[]): boolean {
    return conditions.every(condition => !this.context || holds(condition, this.context.figure));
  }

  /** Each equation that the facts can be taken apart into, once, and by the fewest steps. */
  #consequences(conclusions: readonly Fact[], reason: InferenceReason): Consequence[] {
    const found = new Map<string, Consequence>();
    const pending = conclusions.map(fact => ({ fact, via: [] as RuleStep[] }));
    for (const { fact, via } of pending) {
      for (const equation of spellings(fact).flatMap(spelt => this.#equations(spelt, systemsFor(fact)))) {
        const isCircular = 'chase' in reason && fact.is !== 'collinear' && SYSTEMS[equation.system] === reason.chase;
        if (!found.has(equation.key) && !isCircular) found.set(equation.key, { ...equation, via, test: 0 });
      }
      for (const step of eliminations(fact, this.context?.figure)) {
        const inference = inferenceOf(step);
        if (inference?.given.length !== 1 || !this.#allow(inference.provided ?? [])) continue;
        pending.push(...inference.conclude.map(fact => ({ fact, via: [...via, step] })));
      }
    }
    return [...found.values()];
  }
}

export function compile(
  roles: readonly string[],
  reasons: readonly (readonly [number, InferenceReason])[],
  context?: PatternContext
): Pattern {
  const compiler = new Compiler(roles, context);
  const ways = reasons.map(([tier, reason]) => compiler.way(tier, reason));
  const { tests } = compiler;
  const linked = (consequence: Consequence): Consequence => ({ ...consequence, test: bitOf(consequence, tests) });
  return { roles, tests, ways: ways.map(way => ({ ...way, consequences: way.consequences.map(linked) })) };
}
