/** Learns about a figure by its theorems and by arithmetic, the cheapest first, until the goals are met. */
import { piecesOf } from '../../checker/deduce/replay.js';
import { remembered } from '../../collections/maps.js';
import { parts, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { instanceOf } from '../../model/lemma.js';
import type { Budget } from '../../model/budget.js';
import { derivation, type Derivation } from './derivation.js';
import type { Diagram } from './diagram.js';
import { EFFORT } from './effort.js';
import { formsOf, isRatio, writtenSides, type EquationForm, asRatio } from './forms.js';
import type { Instance } from './instances.js';
import { Knowledge, whenMet, type Need } from './knowledge.js';
import { tryEachUnknown } from './one-unknown.js';
import { isSchoolFact, type Citable } from './patterns.js';
import type { QuantityEquation } from './quantities.js';
import { trySimultaneous } from './simultaneous.js';

/** What is asked: facts to prove, or a quantity to find. */
export type Question = { readonly prove: readonly Fact[] } | { readonly find: Expression };

export const TANGENT_AND_RADIUS = 'tangent_radius';

/** The total at which unknowns are tried afresh. That is costly, so it is done less often as a solution grows long. */
const nextTrial = (total: number): number => Math.max(total + 1, 1.3 * total);

export const namesOf = ({ points }: Instance, diagram: Diagram): string[] => points.map(point => diagram.names[point]);

export const factOf = (instance: Instance, fact: Fact, diagram: Diagram): Fact =>
  instanceOf(instance.pattern.theorem.lemma, fact, namesOf(instance, diagram), instance.values);

export class SchoolSearch {
  readonly knowledge: Knowledge;
  /** One for each piece of each fact to prove, or one for the quantity. */
  readonly goals: readonly Need[];
  readonly #joins = new Map<number, Derivation>();

  constructor(
    readonly diagram: Diagram,
    hypotheses: readonly Fact[],
    question: Question,
    instances: readonly Instance[],
    banned: ReadonlySet<string>,
    private readonly effortOf: (theorem: Citable) => number
  ) {
    const asked = 'find' in question ? [question.find] : question.prove.flatMap(goal => writtenSides(goal) ?? []);
    const asksForRatio = asked.some(e => parts(e).some(isRatio));
    const knowledge = (this.knowledge = new Knowledge(diagram, banned, asksForRatio));
    // The question and the hypotheses come first, so that each quantity keeps the name that the user gave it.
    this.goals =
      'find' in question
        ? [knowledge.needValue(knowledge.quantities.idOf(question.find))]
        : question.prove.flatMap(piecesOf).map(goal => this.#need(goal));
    const tangents = instances.filter(({ pattern }) => pattern.theorem.id === TANGENT_AND_RADIUS);
    for (const fact of hypotheses) this.#give(fact, tangents);
    for (const instance of instances) if (instance.pattern.theorem.id !== TANGENT_AND_RADIUS) this.#await(instance);
  }

  /** The goals' derivations, if they can be had for a total of less than `limit` each. */
  run(limit: number, budget: Budget): Derivation[] | undefined {
    const { knowledge, goals } = this;
    const tried = { total: -Infinity, unknowns: -1, linear: -1, nonlinear: -1 };
    for (let count = 0; !goals.every(goal => goal.derivation); count++) {
      if (count % 256 === 0) budget.check();
      const { nextTotal, version } = knowledge;
      const isStuck = nextTotal >= limit;
      if (tried.unknowns < version && (isStuck || nextTotal >= nextTrial(tried.total)) && nextTotal > 0.1) {
        tryEachUnknown(knowledge, limit, budget);
        tried.unknowns = version;
        tried.total = Math.min(nextTotal, knowledge.nextTotal);
      } else if (!isStuck) knowledge.learnNext();
      else if (tried.linear < version) {
        tried.linear = version;
        trySimultaneous(knowledge, goals, false);
      } else if (tried.nonlinear < version) {
        tried.nonlinear = version;
        trySimultaneous(knowledge, goals, true);
      } else return undefined;
    }
    return goals.flatMap(goal => goal.derivation ?? []);
  }

  #equation(form: EquationForm, rename?: (point: string) => string): QuantityEquation | undefined {
    const { quantities } = this.knowledge;
    return quantities.equationOf(
      form,
      form.slots.map(quantity => quantities.idOf(quantity, rename))
    );
  }

  #need(fact: Fact): Need {
    const sides = writtenSides(fact);
    return sides ? this.knowledge.needEquation(this.#equation(formsOf(sides)[0])) : this.knowledge.needFact(fact);
  }

  #learn(fact: Fact, how: Derivation): void {
    const sides = writtenSides(fact);
    if (sides) {
      const equations = formsOf(sides).map(form => this.#equation(form));
      this.knowledge.offerEquations(how, () => equations);
    } else for (const piece of piecesOf(fact)) this.knowledge.offer(this.knowledge.needFact(piece), how);
  }

  /** A tangent is given as a perpendicular to a radius, and a solution says that this is why it is one. */
  #give(fact: Fact, tangents: readonly Instance[]): void {
    if (!isSchoolFact(fact) || !this.diagram.speaksOf(fact)) return;
    const given = derivation({ kind: 'given', fact });
    const isThis = (instance: Instance): boolean =>
      this.#need(factOf(instance, instance.pattern.theorem.lemma.given[0], this.diagram)) === this.#need(fact);
    const isShown = fact.points.every(point => !this.diagram.isHidden(this.diagram.placeOf(point)));
    const instance = fact.is === 'perpendicular' && isShown ? tangents.find(isThis) : undefined;
    const effort = instance && this.effortOf(instance.pattern.theorem);
    this.#learn(fact, instance ? derivation({ kind: 'theorem', instance }, effort, [given]) : given);
    const ratio = asRatio(fact);
    if (ratio) this.knowledge.offerEquations(given, () => formsOf(ratio).map(form => this.#equation(form)));
  }

  #await(instance: Instance): void {
    const { knowledge, diagram } = this;
    const { pattern, points, anchor } = instance;
    const { lemma, restates } = pattern.theorem;
    const rename = (point: string): string => diagram.names[points[lemma.points.indexOf(point)]];
    const needs = lemma.given.map((fact, i): Need => {
      const form = pattern.givenForms[i];
      if (form) return knowledge.needEquation(this.#equation(form, rename));
      if (fact !== pattern.anchor || !anchor) return this.#need(factOf(instance, fact, diagram));
      return { best: 0, followers: [], derivation: derivation({ kind: 'given', fact: anchor }) };
    });
    whenMet(needs, () => {
      const premises = [...needs.flatMap(need => need.derivation ?? []), ...(restates ? [] : this.#joinsFor(instance))];
      const how = derivation({ kind: 'theorem', instance }, this.effortOf(pattern.theorem), premises);
      const { forms } = pattern;
      if (forms) knowledge.offerEquations(how, () => forms.map(form => this.#equation(form, rename)));
      else this.#learn(factOf(instance, lemma.concludes[pattern.conclusion], diagram), how);
    });
  }

  #joinsFor({ pattern, points }: Instance): Derivation[] {
    const { diagram } = this;
    return pattern.segments.flatMap(([first, second]) => {
      const [i, j] = [points[first], points[second]];
      if (diagram.isDrawn(i, j)) return [];
      const isHidden = diagram.isHidden(i) || diagram.isHidden(j);
      const effort = (diagram.joinsNeeded(i, j) ? EFFORT.join : EFFORT.radius) + (isHidden ? EFFORT.hiddenPoint : 0);
      return remembered(this.#joins, diagram.lineThrough(i, j), () => derivation({ kind: 'join' }, effort));
    });
  }
}
