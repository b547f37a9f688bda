import type { Diagnostic } from '../../model/diagnostic.js';
import type { Command } from '../../model/statement.js';
import { SketchDraft } from './geometry/draft.js';
import { finished } from './geometry/finishing.js';
import { commandsFor } from './meaning/commands.js';
import { define } from './meaning/definitions.js';
import { Evaluator } from './meaning/evaluator.js';
import { COMPLEX_NUMBERS, readFlag } from './meaning/flags.js';
import { Properties } from './meaning/properties.js';
import { suppose } from './meaning/rules.js';
import { typeName } from './meaning/values.js';
import { IMAGINARY_UNIT, KNOCK_ON, Variables } from './meaning/variables.js';
import { at, attempt, fail, Mistake } from './mistake.js';
import { EMPTY_SCOPE, type Scope } from './scope.js';
import { parse } from './text/parser.js';
import { advised } from './text/slips.js';
import type { Flag, Property, Sentence, Term } from './text/tree.js';
import { folded, lettersOf } from './text/words.js';

export type Compilation =
  { readonly scope: Scope; readonly commands: readonly Command[] } | { readonly diagnostics: readonly Diagnostic[] };

const MOST_DIAGNOSTICS = 20;

const weightIn = (properties: Properties): number | undefined =>
  properties.number('weight', 'a number, not negative', n => n >= 0);

function draw(evaluator: Evaluator, subject: Term, written: readonly Property[]): void {
  const isWeight = ({ key }: Property): boolean => folded(key.text) === 'weight';
  weightIn(new Properties(written.filter(isWeight)));
  const properties = written.filter(property => !isWeight(property));
  for (const choices of evaluator.expansions([subject])) {
    const value = evaluator.evaluate(subject, { choices, visible: true, properties });
    const isLetter = value.kind === 'point' && subject.kind === 'name' && lettersOf(subject.name);
    if (value.kind === 'collection' || value.kind === 'assertion' || isLetter) {
      const hint = value.kind === 'collection' ? 'Write Segment(AB), Line(AB), angle(ABC) or polygon(ABC).' : undefined;
      fail('type', `"?" draws a construction, but this is only ${typeName(value)}.`, hint, subject.span);
    }
  }
}

function animate(evaluator: Evaluator, subject: Term, properties: Properties): void {
  const speed = properties.number('speed', 'a number other than 0', n => n !== 0) ?? 1;
  for (const choices of evaluator.expansions([subject])) {
    evaluator.draft.speeds.set(
      evaluator.evaluateAs(subject, { choices, visible: true }, 'point', 'Only a point can be animated'),
      speed
    );
  }
}

/** The commands and mistakes of one script. */
class Compiler {
  readonly diagnostics: Diagnostic[] = [];
  readonly commands: Command[] = [];

  flags(flags: readonly Flag[], variables: Variables): void {
    const switches = new Map<string, boolean>();
    for (const flag of flags) this.#fails(() => readFlag(flag, switches));
    const [wanted, present] = [switches.get(COMPLEX_NUMBERS), variables.values.get('i')];
    if (wanted && !present) variables.define('i', IMAGINARY_UNIT);
    if (wanted === false && present === IMAGINARY_UNIT) variables.values.delete('i');
  }

  sentences(sentences: readonly Sentence[], draft: SketchDraft, variables: Variables): void {
    for (const sentence of sentences) {
      draft.span = sentence.span;
      const failed = this.#fails(() => at(sentence.span, () => this.#run(sentence, draft, variables)));
      if (failed && sentence.kind === 'let') for (const { name } of sentence.targets) variables.abandon(name.text);
    }
  }

  #run(sentence: Sentence, draft: SketchDraft, variables: Variables): void {
    const [evaluator, properties] = [new Evaluator(draft, variables), new Properties(sentence.properties)];
    switch (sentence.kind) {
      case 'let':
        return define(evaluator, sentence, sentence.properties);
      case 'draw':
        return draw(evaluator, sentence.subject, sentence.properties);
      case 'block':
        draft.spend(variables.values.size);
        return this.sentences(sentence.sentences, draft.aside(), variables.inner());
      case 'animate':
        animate(evaluator, sentence.subject, properties);
        break;
      case 'rule':
        for (const rule of sentence.rules) {
          suppose(evaluator, rule, properties.flag('display') ?? true, weightIn(properties));
        }
        break;
      case 'command':
        this.commands.push(...commandsFor(new Evaluator(draft.aside(), variables, true), sentence.order, properties));
    }
    properties.checkKeys();
  }

  #fails(work: () => void): boolean {
    if (this.diagnostics.length >= MOST_DIAGNOSTICS || this.diagnostics.at(-1)?.code === 'limit') return false;
    const result = attempt(work);
    if (result instanceof Mistake && result !== KNOCK_ON) this.diagnostics.push(result.diagnostic);
    return result instanceof Mistake;
  }
}

/** Goes on from the scope with more GeoScript. A syntax error ends the reading; other mistakes are collected. */
export function compile(text: string, scope: Scope = EMPTY_SCOPE): Compilation {
  const script = attempt(() => parse(text, name => scope.variables.has(name)));
  if (script instanceof Mistake) return { diagnostics: [advised(script.diagnostic, text)] };
  const [compiler, draft, variables] = [new Compiler(), new SketchDraft(scope.draft), new Variables(scope.variables)];
  compiler.flags(script.flags, variables);
  compiler.sentences(script.sentences, draft, variables);
  const { diagnostics, commands } = compiler;
  return diagnostics.length
    ? { diagnostics: diagnostics.map(diagnostic => advised(diagnostic, text)) }
    : { scope: { sketch: finished(draft), variables: variables.values, draft }, commands };
}
