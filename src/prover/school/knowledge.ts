/** All that is known of a figure so far, and all that is about to be, the cheapest first. */
import { pushTo } from '../../collections/maps.js';
import type { Fact } from '../../model/fact.js';
import { AGREES } from '../../plane/tolerances.js';
import { derivation, type Derivation, type KnownEquation, type Wanted, isLiterally } from './derivation.js';
import type { Diagram } from './diagram.js';
import { effortOfAngle, effortOfLine, effortOfRatio, EFFORT } from './effort.js';
import { formWith, isRatio, slot, type EquationForm } from './forms.js';
import { polynomialIn } from './numeric.js';
import { Quantities, type QuantityEquation, type SchoolQuantity } from './quantities.js';

/** A value, a fact or an equation that the search would like to have. */
export interface Need {
  /** Set once nothing cheaper can turn up. */
  derivation?: Derivation;
  /** The total of the best offer so far. */
  best: number;
  readonly followers: (() => void)[];
  readonly wanted?: Wanted;
}

const need = (wanted?: Wanted): Need => ({ best: Infinity, followers: [], wanted });

export function whenMet(needs: readonly Need[], action: () => void): void {
  const unmet = needs.find(({ derivation }) => !derivation);
  if (unmet) unmet.followers.push(() => whenMet(needs, action));
  else action();
}

const RECIPROCALS: EquationForm = formWith(
  [slot(0), { kind: 'binary', op: 'divide', left: { kind: 'number', value: '1' }, right: slot(1) }],
  []
);

export class Knowledge {
  readonly quantities: Quantities;
  readonly equations: KnownEquation[] = [];
  /** The equations that theorems and claims ask for. */
  readonly askedEquations: Need[] = [];
  /** It grows whenever something is learnt. */
  version = 0;
  readonly #values: Need[] = [];
  readonly #needs = new Map<string, Need>();
  readonly #equationsByKey = new Map<string, KnownEquation>();
  readonly #uses = new Map<number, KnownEquation[]>();
  readonly #askers = new Map<number, Need[]>();
  readonly #ratios = new Map<string, number>();
  /** The dearest first. */
  readonly #agenda: { readonly total: number; readonly act: () => void }[] = [];

  /** `banned` are the keys of attempts whose algebra failed. */
  constructor(
    readonly diagram: Diagram,
    private readonly banned: ReadonlySet<string>,
    private readonly asksForRatio: boolean
  ) {
    this.quantities = new Quantities(diagram, quantity => this.#define(quantity));
  }

  readonly valueIn = (quantity: number): number => this.quantities.all[quantity].value;
  readonly isKnown = (quantity: number): boolean => this.#values[quantity]?.derivation !== undefined;

  /** The total of what will be learnt next. */
  get nextTotal(): number {
    return this.#agenda.at(-1)?.total ?? Infinity;
  }

  learnNext(): void {
    this.#agenda.pop()?.act();
  }

  usesOf(quantity: number): readonly KnownEquation[] {
    return this.#uses.get(quantity) ?? [];
  }

  askersOf(quantity: number): readonly Need[] {
    return this.#askers.get(quantity) ?? [];
  }

  needValue(quantity: number): Need {
    return (this.#values[quantity] ??= need({ quantity }));
  }

  /** For a fact that is no equation. Facts that differ only in the points that name their lines are one. */
  needFact(fact: Fact): Need {
    const key = this.#keyOf(fact);
    let known = this.#needs.get(key);
    if (!known) this.#needs.set(key, (known = need()));
    if (key === 'line') known.derivation ??= derivation({ kind: 'line' });
    return known;
  }

  needEquation(equation: QuantityEquation | undefined): Need {
    if (!equation) return { ...need(), derivation: derivation({ kind: 'identity' }) };
    const known = this.#needs.get(equation.key);
    if (known) return known;
    const asked = need({ equation });
    this.#needs.set(equation.key, asked);
    this.askedEquations.push(asked);
    for (const quantity of equation.quantities) pushTo(this.#askers, quantity, asked);
    const same = this.#equationsByKey.get(equation.key);
    if (same) this.offerSolved(asked, [same], 0);
    whenMet(
      equation.quantities.map(quantity => this.needValue(quantity)),
      () => this.offerSolved(asked, [], equation.quantities.length > 2 ? 0.5 : 0.01)
    );
    return asked;
  }

  offer(wanted: Need, offered: Derivation): void {
    if (wanted.derivation || offered.total >= wanted.best - 1e-9) return;
    wanted.best = offered.total;
    this.#schedule(offered.total, () => {
      if (wanted.derivation) return;
      wanted.derivation = offered;
      this.version++;
      if (wanted.wanted && 'quantity' in wanted.wanted) {
        for (const equation of this.usesOf(wanted.wanted.quantity)) this.#trySolving(equation);
      }
      for (const follow of wanted.followers.splice(0)) follow();
    });
  }

  /** The equations, with the values that are known in them, give what is wanted. */
  offerSolved(asked: Need, equations: readonly KnownEquation[], effort: number): void {
    const { wanted } = asked;
    if (asked.derivation || !wanted) return;
    const values = new Map<number, Derivation>();
    // An equation that is asked for word for word needs none of its numbers.
    const isLiteral = isLiterally(wanted, equations);
    for (const { quantities } of isLiteral ? [] : 'equation' in wanted ? [wanted.equation, ...equations] : equations) {
      for (const quantity of quantities) {
        const known = this.#values[quantity]?.derivation;
        if (known) values.set(quantity, known);
      }
    }
    const premises = [...equations.map(equation => equation.derivation), ...values.values()];
    if (premises.some(({ total }) => total + effort >= asked.best)) return;
    const key = [wanted, ...equations].map(part => ('key' in part ? part.key : keyOfWanted(part))).join('; ');
    if (this.banned.has(key)) return;
    this.offer(asked, derivation({ kind: 'solved', key, wanted, equations, values }, effort, premises));
  }

  /** The equations are made only when their turn comes, which for most is never. */
  offerEquations(offered: Derivation, make: () => readonly (QuantityEquation | undefined)[]): void {
    this.#schedule(offered.total, () => {
      for (const equation of make()) if (equation) this.#learnEquation({ ...equation, derivation: offered });
    });
  }

  #schedule(total: number, act: () => void): void {
    let low = 0;
    for (let high = this.#agenda.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#agenda[middle].total > total) low = middle + 1;
      else high = middle;
    }
    this.#agenda.splice(low, 0, { total, act });
  }

  #learnEquation(equation: KnownEquation): void {
    if (this.#equationsByKey.has(equation.key)) return;
    this.#equationsByKey.set(equation.key, equation);
    this.equations.push(equation);
    this.version++;
    for (const quantity of equation.quantities) pushTo(this.#uses, quantity, equation);
    const asked = this.#needs.get(equation.key);
    if (asked) this.offerSolved(asked, [equation], 0);
    this.#trySolving(equation);
  }

  #trySolving(equation: KnownEquation): void {
    const unknowns = equation.quantities.filter(quantity => !this.isKnown(quantity));
    if (unknowns.length !== 1) return;
    const [quantity] = unknowns;
    const powers = polynomialIn(quantity, equation.terms, this.valueIn);
    if (powers.length < 2 || powers.length > 5) return;
    const isPure = powers.length <= 3 && powers.slice(1, -1).every(coefficient => coefficient === 0);
    const effort = effortOfLine(equation, quantity, true) + (isPure ? 0 : EFFORT.quadratic * (powers.length - 2));
    this.offerSolved(this.needValue(quantity), [equation], effort);
  }

  #define(quantity: SchoolQuantity): void {
    if (quantity.kind === 'function') return this.#defineFunction(quantity);
    const { id, parts, formula, expression } = quantity;
    // Equal things are said to be equal. A ratio of 1 would only be a detour, unless it is what is asked.
    if (isRatio(expression) && Math.abs(quantity.value - 1) < AGREES && !this.asksForRatio) return;
    const meaning = derivation({ kind: 'identity' });
    const learn = (form: EquationForm, slots: readonly number[], defines: readonly number[]): void => {
      const equation = this.quantities.equationOf(form, slots);
      if (equation) this.#learnEquation({ ...equation, derivation: meaning, defines });
    };
    learn(formWith([slot(parts.length), formula], []), [...parts, id], [id]);
    if (!isRatio(expression)) return;
    this.#ratios.set(parts.join(), id);
    const reciprocal = this.#ratios.get(parts.toReversed().join());
    if (reciprocal !== undefined && reciprocal !== id) learn(RECIPROCALS, [id, reciprocal], [id, reciprocal]);
  }

  #defineFunction({ id, parts, expression }: SchoolQuantity): void {
    const isRatioOfAngle = expression.kind === 'unary' && ['sin', 'cos', 'tan'].includes(expression.op);
    const isOfOneAngle = isRatioOfAngle && expression.of.kind === 'measure' && expression.of.measure === 'angle';
    const angle = this.valueIn(parts[0]);
    const needs = parts.map(part => this.needValue(part));
    const own = this.needValue(id);
    whenMet(needs, () => {
      const premises = needs.flatMap(part => part.derivation ?? []);
      this.offer(
        own,
        derivation({ kind: 'evaluated', quantity: id }, isOfOneAngle ? effortOfRatio(angle) : 0.01, premises)
      );
    });
    if (!isOfOneAngle) return;
    whenMet([own], () => {
      // A sine leaves it to the figure whether the angle is acute.
      const effort = effortOfAngle(angle) + (expression.op === 'sin' ? 0.05 : 0);
      this.offer(
        needs[0],
        derivation({ kind: 'inverted', quantity: id }, effort, own.derivation ? [own.derivation] : [])
      );
    });
  }

  #keyOf({ is, points: names }: Fact): string {
    const points = names.map(name => this.diagram.placeOf(name));
    const [a, b, c, d] = points;
    const line = (i: number, j: number): number => this.diagram.lineThrough(i, j);
    const unordered = (...some: number[]): string => some.sort((i, j) => i - j).join();
    switch (is) {
      case 'collinear':
        return new Set(points).size < 3 || line(a, b) === line(a, c) ? 'line' : `${is} ${unordered(...points)}`;
      case 'concyclic':
        return `${is} ${unordered(...points)}`;
      case 'parallel':
      case 'perpendicular':
        return `${is} ${unordered(line(a, b), line(c, d))}`;
      case 'midpoint':
        return `${is} ${a} ${unordered(b, c)}`;
      default: {
        const count = this.diagram.names.length;
        const matching = (from: number, to: number): string =>
          unordered(...[0, 1, 2].map(i => points[from + i] * count + points[to + i]));
        return `${is} ${[matching(0, 3), matching(3, 0)].sort()[0]}`;
      }
    }
  }
}

const keyOfWanted = (wanted: Wanted): string => ('quantity' in wanted ? `#${wanted.quantity}` : wanted.equation.key);
