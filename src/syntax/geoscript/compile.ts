import type { Diagnostic } from '../../model/diagnostic.js';
import type { Source } from '../../model/sketch.js';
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
import { keepClaims, withSource } from './wording/source.js';
import { Transcript } from './wording/transcript.js';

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

/** A block, a lemma or a command leaves nothing behind, but for the goal and the steps of an exercise. */
const isLasting = (sentence: Sentence): boolean =>
  sentence.kind === 'command'
    ? ['exercise', 'exercise find', 'step'].includes(sentence.order.kind)
    : sentence.kind !== 'block' && sentence.kind !== 'lemma';

/** The top level of a script, or one of its blocks. */
interface Level {
  readonly draft: SketchDraft;
  readonly variables: Variables;
  readonly transcript: Transcript;
  /** The scripts before this one. A lemma has none. */
  readonly earlier: Source;
  /** The text so far that later statements depend on, with the blocks that are open. */
  kept: string;
  /** What closes those blocks. */
  readonly closing: string;
}

const levelAfter = (scope: Scope, kept = ''): Level => ({
  draft: new SketchDraft(scope.draft),
  variables: new Variables(scope.variables),
  transcript: new Transcript(scope.transcript),
  earlier: scope.source,
  kept,
  closing: ''
});

const followedBy = (source: Source, text: string): Source => ({ ...source, script: [...source.script, text] });

/** The commands and mistakes of one script. */
class Compiler {
  readonly diagnostics: Diagnostic[] = [];
  readonly commands: Command[] = [];

  constructor(private readonly text: string) {}

  flags(flags: readonly Flag[], variables: Variables): void {
    const switches = new Map<string, boolean>();
    for (const flag of flags) this.#fails(() => readFlag(flag, switches));
    const [wanted, present] = [switches.get(COMPLEX_NUMBERS), variables.values.get('i')];
    if (wanted && !present) variables.define('i', IMAGINARY_UNIT);
    if (wanted === false && present === IMAGINARY_UNIT) variables.values.delete('i');
  }

  sentences(sentences: readonly Sentence[], level: Level): void {
    for (const sentence of sentences) {
      level.draft.span = sentence.span;
      const failed = this.#fails(() => at(sentence.span, () => this.#run(sentence, level)));
      if (failed && sentence.kind === 'let') {
        for (const { name } of sentence.targets) level.variables.abandon(name.text);
      }
      if (isLasting(sentence)) level.kept += `${this.#textOf(sentence)}\n`;
    }
  }

  #textOf({ span }: Sentence): string {
    return this.text.slice(span.start, span.end);
  }

  #run(sentence: Sentence, level: Level): void {
    const { draft, variables, transcript } = level;
    const evaluator = new Evaluator(draft, variables, transcript);
    const properties = new Properties(sentence.properties);
    switch (sentence.kind) {
      case 'let':
        return define(evaluator, sentence, sentence.properties);
      case 'draw':
        return draw(evaluator, sentence.subject, sentence.properties);
      case 'block':
        draft.spend(variables.values.size);
        return this.sentences(sentence.sentences, {
          draft: draft.aside(),
          variables: variables.inner(),
          transcript: new Transcript(transcript),
          earlier: level.earlier,
          kept: `${level.kept}{\n`,
          closing: `${level.closing}}`
        });
      case 'lemma':
        return this.#lemma(sentence);
      case 'animate':
        animate(evaluator, sentence.subject, properties);
        break;
      case 'rule':
        for (const rule of sentence.rules) {
          suppose(evaluator, rule, properties.flag('display') ?? true, weightIn(properties));
        }
        break;
      case 'command':
        this.#ask(sentence, level, properties);
    }
    properties.checkKeys();
  }

  #lemma({ name, sentences }: Extract<Sentence, { kind: 'lemma' }>): void {
    const last = sentences.at(-1);
    const stray = sentences.slice(0, -1).find(({ kind }) => ['command', 'block', 'lemma'].includes(kind));
    if (stray || last?.kind !== 'command' || last.order.kind !== 'prove') {
      const hint = 'Join several conclusions with "and".';
      fail('lemma', 'A lemma has its constructions and hypotheses, and then one prove.', hint, stray?.span);
    }
    const first = this.commands.length;
    this.sentences(sentences, levelAfter(EMPTY_SCOPE));
    const [command] = this.commands.splice(first);
    if (command?.kind === 'prove') this.commands.push({ ...command, lemma: name.text });
  }

  #ask(sentence: Extract<Sentence, { kind: 'command' }>, level: Level, properties: Properties): void {
    const draft = level.draft.aside();
    const transcript = new Transcript(level.transcript);
    const commands = commandsFor(new Evaluator(draft, level.variables, transcript, true), sentence.order, properties);
    if (commands.length === 0) return;
    const source = followedBy(level.earlier, level.kept + this.#textOf(sentence) + level.closing);
    const sketch = withSource(commands[0].sketch, source, draft, transcript);
    this.commands.push(...commands.map(command => ({ ...command, sketch })));
    if (isLasting(sentence)) keepClaims(transcript, draft, level.transcript);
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
  const compiler = new Compiler(text);
  const flags = script.flags.map(({ path, value }) => (value ? `@${path}: ${value.text}\n` : ''));
  const level = levelAfter(scope, flags.join(''));
  const { draft, variables, transcript } = level;
  compiler.flags(script.flags, variables);
  compiler.sentences(script.sentences, level);
  const { diagnostics, commands } = compiler;
  if (diagnostics.length) return { diagnostics: diagnostics.map(diagnostic => advised(diagnostic, text)) };
  const source = level.kept ? followedBy(scope.source, level.kept) : scope.source;
  const sketch = withSource(finished(draft), source, draft, transcript);
  return { scope: { sketch, variables: variables.values, draft, transcript, source }, commands };
}
