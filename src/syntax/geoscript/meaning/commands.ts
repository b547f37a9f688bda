/** What a script asks. A command works on a copy of the figure, so nothing in it becomes a hypothesis. */
import { LIMITS } from '../../../model/limits.js';
import { isReal } from '../../../model/complex.js';
import type { Fact } from '../../../model/fact.js';
import { presumptionsOf } from '../../../model/predicates.js';
import type { Quantity, Range, Request } from '../../../model/statement.js';
import { METHODS, STYLES, type Claim, type Command, type Family, type ProveOptions } from '../../../model/statement.js';
import { factKey, uniqueFacts } from '../../../model/symmetry.js';
import { checkedSize, COST_OF_KEEPING } from '../geometry/extent.js';
import { finished, pointName, scalarName } from '../geometry/finishing.js';
import { renameExpression, renameInFact } from '../geometry/renaming.js';
import { at, checkLimit, fail } from '../mistake.js';
import type { Token } from '../text/tokens.js';
import type { WrittenCommand, WrittenClaim, Sweep, Term } from '../text/tree.js';
import { asNumber, kindOfAmount } from '../wording/rules.js';
import { approximate } from './constants.js';
import type { Context, Evaluator } from './evaluator.js';
import { commonUnit, realOf } from './numbers.js';
import type { Properties } from './properties.js';
import { forEachAssertion } from './rules.js';
import { typeName, type Value } from './values.js';

const USUAL_VARIANTS = 6;

class Asking {
  /** The points that the requests speak of. */
  readonly wanted = new Set<string>();

  constructor(
    private readonly evaluator: Evaluator,
    private readonly properties: Properties
  ) {}

  requests(order: WrittenCommand): Request[] {
    switch (order.kind) {
      case 'prove':
      case 'assert':
        return [{ kind: order.kind, claim: this.#claim(order.claim), options: this.#options(order.by) }];
      case 'exercise':
        return [{ kind: order.kind, claim: this.#claim(order.claim), ...this.#rulesOfExercise(order.by) }];
      case 'exercise find': {
        const [quantity, ...others] = this.#quantities(order.quantity);
        if (others.length > 0) fail('iterator', 'An exercise asks for one quantity.', undefined, order.quantity.span);
        return [{ kind: 'exercise', claim: { facts: [] }, quantity, ...this.#rulesOfExercise(order.by) }];
      }
      case 'step':
        return [
          { kind: order.kind, claim: this.#claim(order.claim), ...(order.by && { options: { by: order.by.text } }) }
        ];
      case 'find':
        return this.#quantities(order.quantity).map(quantity => ({
          kind: 'find',
          quantity,
          options: this.#options(order.by)
        }));
      case 'discover':
        return order.about
          ? this.#points(order.about).map(about => ({ kind: 'discover', about }))
          : [{ kind: 'discover' }];
      case 'locus': {
        const mover = order.mover && this.#mover(order.mover);
        return this.#points(order.point).map(point => ({ kind: 'locus', point, ...(mover && { mover }) }));
      }
      case 'vary':
        return [
          { kind: 'vary', family: this.#family(order.over), ...(order.claim && { claim: this.#claim(order.claim) }) }
        ];
      case 'plot':
        return [{ kind: 'plot', quantities: this.#quantities(order.quantities), range: this.#range(order.over) }];
      default:
        return [{ kind: order.kind }];
    }
  }

  readonly #point = (id: string): string => {
    this.wanted.add(id);
    return pointName(this.evaluator.draft, id);
  };

  readonly #scalar = (id: string): string => scalarName(this.evaluator.draft, id);

  #each<T>(term: Term, read: (context: Context) => T): T[] {
    const visible = this.properties.flag('display') ?? true;
    return Array.from(this.evaluator.expansions([term]), choices => at(term.span, () => read({ choices, visible })));
  }

  #one(term: Term): Value {
    const [value, ...others] = this.#each(term, context => this.evaluator.evaluate(term, context));
    return others.length ? fail('iterator', 'Only one value can stand here.', undefined, term.span) : value;
  }

  #choiceOfTheorems(by?: Token): ProveOptions {
    const style = this.properties.choice('style', STYLES);
    const forbid = this.properties.names('forbid');
    const allow = this.properties.names('allow');
    return { ...(style && { style }), ...(forbid && { forbid }), ...(allow && { allow }), ...(by && { by: by.text }) };
  }

  #rulesOfExercise(by?: Token): { options?: ProveOptions } {
    const options = this.#choiceOfTheorems(by);
    return Object.keys(options).length > 0 ? { options } : {};
  }

  #options(by?: Token): ProveOptions {
    const method = this.properties.choice('method', ['auto', ...METHODS]);
    const timeout = this.properties.number('timeout', 'a positive number of seconds', seconds => seconds > 0);
    const auxiliary = this.properties.flag('auxiliary');
    return {
      ...(method && { method }),
      ...(timeout && { timeout }),
      ...(auxiliary !== undefined && { auxiliary }),
      ...this.#choiceOfTheorems(by)
    };
  }

  #claim(written: WrittenClaim): Claim {
    const { draft } = this.evaluator;
    const [claimed, presumed]: Fact[][] = [[], []];
    forEachAssertion(this.evaluator, written, this.properties.flag('display') ?? true, ({ facts, presumes = [] }) => {
      for (const { values } of facts) draft.spend(COST_OF_KEEPING * checkedSize(values));
      claimed.push(...facts);
      presumed.push(...presumes);
      checkLimit('clauses', claimed.length, 'facts in one claim');
    });
    if (!claimed.length) fail('empty-claim', 'This claims nothing.');
    const covered = new Set([...claimed, ...claimed.flatMap(presumptionsOf)].map(factKey));
    const named = (some: Fact[]): Fact[] =>
      uniqueFacts(some.map(fact => renameInFact(fact, this.#point, this.#scalar)));
    const facts = named(claimed);
    const presumes = named(presumed.filter(fact => !covered.has(factKey(fact)) && !draft.knows(fact)));
    return {
      facts,
      ...(presumes.length > 0 && { presumes }),
      ...(this.properties.flag('choose_figure') && { choosesFigure: true })
    };
  }

  #quantities(term: Term): Quantity[] {
    return this.#each(term, context => {
      const { phrases, transcript } = this.evaluator;
      const amount = this.evaluator.evaluateAs(term, context, 'number', 'This needs a number');
      const quantity = { expression: realOf(amount.value), kind: kindOfAmount(amount) };
      transcript.add({ is: 'quantity', ...quantity, phrase: asNumber(phrases.of(term)) });
      return { ...quantity, expression: renameExpression(quantity.expression, this.#point, this.#scalar) };
    });
  }

  #points(term: Term): string[] {
    return this.#each(term, context =>
      this.#point(this.evaluator.evaluateAs(term, context, 'point', 'This needs a point'))
    );
  }

  #mover(term: Term): string {
    const value = this.#one(term);
    return value.kind === 'point' ? this.#point(value.id) : this.#scalar(at(term.span, () => scalarOf(value)));
  }

  #range({ parameter, bounds }: Sweep): Range {
    const value = this.#one(parameter);
    const id = at(parameter.span, () => scalarOf(value));
    const slider = this.evaluator.draft.scalars.get(id)?.slider;
    const [from, to] = bounds?.map(bound => at(bound.span, () => this.#bound(bound, value))) ?? [
      slider?.min,
      slider?.max
    ];
    if (from === undefined || to === undefined) {
      fail('range', 'This number has no range of its own.', 'Add one: from 0 to 1.', parameter.span);
    }
    if (from === to) fail('range', 'This range starts where it ends.');
    return { parameter: this.#scalar(id), from, to };
  }

  #bound(term: Term, parameter: Value): number {
    const [bound, of] = [this.#one(term), parameter].map(value =>
      this.evaluator.convert(value, 'number', 'A range needs numbers')
    );
    commonUnit(of, bound, (first, second) => `bound ${first} by ${second}`);
    return approximate(bound);
  }

  #family(over: Sweep | 'random' | 'branches'): Family {
    if (over === 'branches') return { over };
    const isCount = (n: number): boolean => Number.isInteger(n) && n >= 2 && n <= LIMITS.variants;
    const count =
      this.properties.number('count', `a whole number from 2 to ${LIMITS.variants}`, isCount) ?? USUAL_VARIANTS;
    return over === 'random' ? { over, count } : { over: 'range', count, ...this.#range(over) };
  }
}

function scalarOf(value: Value): string {
  if (value.kind === 'number' && isReal(value.value) && value.value.re.kind === 'scalar') return value.value.re.name;
  fail('type', `This is ${typeName(value)}, not a parameter.`, 'Make one with: let t = parameter(0, 1);');
}

export function commandsFor(evaluator: Evaluator, order: WrittenCommand, properties: Properties): Command[] {
  const { draft } = evaluator;
  const earlier = new Set(draft.points.keys());
  const asking = new Asking(evaluator, properties);
  const requests = asking.requests(order);
  for (const [id, { appearance }] of draft.points) {
    if (!earlier.has(id)) draft.update(id, { appearance: { ...appearance, ofClaim: true } });
  }
  const sketch = finished(draft, [...asking.wanted]);
  return requests.map(request => ({ ...request, sketch, span: draft.span }));
}
