import { constant, degrees, inDegrees } from '../../../model/expression.js';
import { CATALOGUE_FORMS } from '../functions/catalogue.js';
import { call } from '../functions/calling.js';
import { functionNamed, methodNamed } from '../functions/index.js';
import type { SketchDraft } from '../geometry/draft.js';
import { checkedSize } from '../geometry/extent.js';
import { at, checkLimit, fail } from '../mistake.js';
import { chosenPart, expansions, type Choices } from '../text/iterators.js';
import type { Property, Term } from '../text/tree.js';
import { folded } from '../text/words.js';
import { TermPhrases } from '../wording/terms.js';
import type { Transcript } from '../wording/transcript.js';
import { agreeing } from './agreement.js';
import { CONVERSIONS, type Type, type Types } from './conversions.js';
import { amount, expressionsOf, negated, OPERATIONS, raised, realOf, type Amount } from './numbers.js';
import { Properties } from './properties.js';
import { ANGLE } from './units.js';
import { collectionOf, typeName, type EvaluationContext, type Value } from './values.js';
import type { Variables } from './variables.js';

/** What an expression inherits from the statement or the expression around it. */
export interface Context {
  readonly choices: Choices;
  readonly visible: boolean;
  /** These beat the expression's own. */
  readonly properties?: readonly Property[];
  readonly name?: string;
}

/** Evaluates the expressions of one statement. */
export class Evaluator {
  /** Whether any expression had properties of its own. */
  styled = false;
  /** Each expression, as it was typed. */
  readonly phrases: TermPhrases;
  readonly #unchecked: Properties[] = [];

  /** In a command, a pair that stands for a line is drawn only as a segment. */
  constructor(
    readonly draft: SketchDraft,
    readonly variables: Variables,
    readonly transcript: Transcript,
    readonly inCommand = false
  ) {
    this.phrases = new TermPhrases(draft, transcript);
  }

  *expansions(terms: readonly Term[]): Generator<Choices> {
    const length = terms.reduce((total, { span }) => total + span.end - span.start, 0);
    for (const choices of expansions(terms)) {
      this.draft.spend(length);
      yield choices;
      this.checkProperties();
    }
  }

  /** To be called once values have been used, since what a pair accepts depends on what it turns out to be. */
  checkProperties(): void {
    for (const properties of this.#unchecked.splice(0)) properties.checkKeys();
  }

  evaluate(term: Term, context: Context): Value {
    if (term.kind === 'iterator')
      return this.#evaluateInner(chosenPart(term, context.choices) ?? term.parts[0], term, context);
    if (term.kind === 'styled') {
      this.styled = true;
      return this.#evaluateInner(term.parts[0], term, {
        ...context,
        properties: [...term.properties, ...(context.properties ?? [])]
      });
    }
    return at(term.span, () => {
      this.draft.spend(10 * (context.properties?.length ?? 0));
      const properties = new Properties(context.properties);
      if (context.properties?.length) this.#unchecked.push(properties);
      const value = this.#compute(term, context, properties);
      if (term.kind !== 'call') this.phrases.record(term, value);
      if (value.kind === 'number') this.draft.spend(checkedSize(expressionsOf(value)));
      if (value.kind === 'number' && term.kind !== 'number' && term.kind !== 'name') {
        // Accepted on every computed number, though most have nothing to put a label on.
        properties.label();
        properties.flag('display_label');
      }
      return value;
    });
  }

  #evaluateInner(inner: Term, outer: Term, context: Context): Value {
    const value = this.evaluate(inner, context);
    this.phrases.passOn(inner, outer);
    return value;
  }

  /** The value as the type; `role` words what it is for, should it be something else. */
  convert<T extends Type>(value: Value, type: T, role: string, hint?: string): Types[T] {
    const conversion = CONVERSIONS[type](value);
    return conversion ? conversion(this.inCommand) : fail('type', `${role}, but this is ${typeName(value)}.`, hint);
  }

  evaluateAs<T extends Type>(term: Term, context: Context, type: T, role: string, hint?: string): Types[T] {
    return at(term.span, () => this.convert(this.evaluate(term, context), type, role, hint));
  }

  #compute(term: Exclude<Term, { kind: 'iterator' | 'styled' }>, context: Context, properties: Properties): Value {
    if (term.kind === 'number') return term.degrees ? amount(degrees(term.value), ANGLE) : amount(constant(term.value));
    const found = term.kind === 'name' ? this.variables.lookUp(term.name) : [];
    if (!Array.isArray(found)) return found;
    const visible = (properties.flag('display') ?? true) && context.visible;
    const setting: EvaluationContext = { draft: this.draft, properties, visible, name: context.name };
    const inner: Context = { choices: context.choices, visible };
    const operand = (part: Term): Amount =>
      this.evaluateAs(part, inner, 'number', 'Arithmetic takes numbers', 'For a point, use to_complex and to_point.');
    switch (term.kind) {
      case 'name':
        return collectionOf(found, setting);
      case 'collection':
        checkLimit('points', term.parts.length, 'points in a collection');
        return collectionOf(
          term.parts.map(part => this.evaluateAs(part, inner, 'point', 'A collection holds points')),
          setting
        );
      case 'negation':
        return negated(operand(term.parts[0]));
      case 'power':
        return raised(operand(term.parts[0]), term.exponent);
      case 'degrees': {
        const count = this.evaluateAs(term.parts[0], inner, 'unitless', 'Only a plain number can be in degrees');
        return amount(inDegrees(realOf(count)), ANGLE);
      }
      case 'operation': {
        const [a, b] = term.parts.map(operand);
        const isSum = term.operator === '+' || term.operator === '-';
        return isSum ? OPERATIONS[term.operator](...agreeing(this.draft, a, b)) : OPERATIONS[term.operator](a, b);
      }
      case 'call':
        return this.#call(term, inner, setting);
    }
  }

  #call(term: Extract<Term, { kind: 'call' }>, inner: Context, setting: EvaluationContext): Value {
    const { name, method, parts } = term;
    checkLimit('points', parts.length, 'arguments');
    const evaluated = (terms: readonly Term[]): Value[] => terms.map(part => this.evaluate(part, inner));
    const form = method ? undefined : CATALOGUE_FORMS.get(folded(name.text));
    if (!form) {
      const builtin = (method ? methodNamed : functionNamed)(name);
      const given = evaluated(parts);
      const made = call(builtin, given, setting, this.inCommand);
      this.phrases.recordCall(term, made, given);
      return made.result;
    }
    const [first, ...rest] = parts;
    if (first?.kind !== 'name') fail('arguments', `${name.text} takes a name first, and then points and numbers.`);
    return form(first.name, evaluated(rest), this.draft);
  }
}
