/** The grammar of statements. */
import { didYouMean } from '../../suggest.js';
import { fail } from '../mistake.js';
import { TermParser } from './terms.js';
import { Tokens, type Token } from './tokens.js';
import type {
  Body,
  ComparisonLink,
  DefinedName,
  Flag,
  Script,
  Sentence,
  Sweep,
  WrittenClaim,
  WrittenCommand,
  WrittenRule
} from './tree.js';
import { folded, lettersOf } from './words.js';

export const COMMAND_WORDS = [
  'prove',
  'assert',
  'find',
  'conditions',
  'discover',
  'locus',
  'vary',
  'plot',
  'animate',
  'exercise',
  'step',
  'hint'
] as const;
type CommandWord = (typeof COMMAND_WORDS)[number];

const COMPARISONS = ['=', '<', '<=', '>', '>='];
/** After a word, these show that it is a variable at the start of a rule, and not a command. */
const CONTINUATIONS = [...COMPARISONS, '+', '-', '*', '/', '^', ',', '.', '!', 'on', 'lieson'];

class Parser {
  readonly #tokens: Tokens;
  readonly #terms: TermParser;
  readonly #flags: Flag[] = [];
  readonly #declared = new Set<string>();

  constructor(
    text: string,
    private readonly isVariable: (name: string) => boolean
  ) {
    this.#tokens = new Tokens(text);
    this.#terms = new TermParser(this.#tokens);
  }

  script(): Script {
    const sentences = this.#sentences();
    if (this.#tokens.current.kind !== 'end') this.#tokens.unexpected('a statement');
    return { flags: this.#flags, sentences, mentions: this.#terms.mentions };
  }

  #sentences(): Sentence[] {
    const sentences: Sentence[] = [];
    while (this.#tokens.current.kind !== 'end' && !this.#tokens.sees('}')) {
      if (this.#tokens.sees('@')) this.#flag('');
      else if (!this.#tokens.take(';')) sentences.push(this.#sentence());
    }
    return sentences;
  }

  #flag(group: string): void {
    const tokens = this.#tokens;
    const first = tokens.current;
    tokens.expect('@', 'A group holds only flags, with no ";" between them.');
    const names = this.#terms.separated('.', () => tokens.expectKind('word', 'the name of a flag').text);
    const path = group + names.join('.');
    const span = tokens.since(first);
    tokens.expect(':');
    if (tokens.take('{')) {
      this.#flags.push({ path, span });
      while (!tokens.take('}')) this.#terms.nested(() => this.#flag(`${path}.`));
    } else {
      const value = tokens.current.kind === 'number' ? tokens.next() : tokens.expectKind('word', 'on or off');
      this.#flags.push({ path, value, span });
    }
  }

  #sentence(): Sentence {
    const tokens = this.#tokens;
    const first = tokens.current;
    if (tokens.take('{')) {
      const sentences = this.#terms.nested(() => this.#sentences());
      tokens.expect('}');
      return { kind: 'block', sentences, properties: [], span: tokens.since(first) };
    }
    if (this.#seesLemma()) return { ...this.#lemma(), properties: [], span: tokens.since(first) };
    const properties = this.#terms.properties();
    const body = this.#body();
    if (!tokens.sees(';') && tokens.startsLine && tokens.current.kind !== 'end') this.#missingSemicolon();
    const implied = tokens.current.kind === 'word' || tokens.sees('(');
    tokens.expect(';', implied ? 'A product needs its "*", and a statement its ";".' : 'A statement ends with ";".');
    return { ...body, properties, span: tokens.since(first) };
  }

  #seesLemma(): boolean {
    return this.#tokens.sees('lemma') && !this.#isKnown('lemma') && this.#tokens.following.text !== '(';
  }

  #lemma(): Body {
    const tokens = this.#tokens;
    const form = 'A lemma reads: lemma NAME { let …; prove …; }';
    tokens.next();
    const name = this.#theoremName('a name for the lemma', form);
    tokens.expect('{', form);
    // A lemma has a figure of its own, so it needs no name from outside.
    const { mentions } = this.#terms;
    const outside = new Set(mentions);
    const sentences = this.#terms.nested(() => this.#sentences());
    for (const word of mentions) if (!outside.has(word)) mentions.delete(word);
    tokens.expect('}');
    return { kind: 'lemma', name, sentences };
  }

  #theoremName(wanted: string, hint: string): Token {
    const { kind, text } = this.#tokens.current;
    return (kind === 'word' || kind === 'string') && text.trim()
      ? this.#tokens.next()
      : this.#tokens.unexpected(wanted, hint);
  }

  #reason(): Token | undefined {
    if (!this.#tokens.take('by')) return undefined;
    const hint = 'Put a name of several words in quotes: by "alternate angles".';
    const name = this.#theoremName('the name of a theorem or a lemma', hint);
    if (this.#tokens.current.kind === 'word' && !this.#tokens.startsLine) this.#tokens.unexpected('";"', hint);
    return name;
  }

  #missingSemicolon(): never {
    fail('syntax', 'This statement has no ";".', 'Add ";" at its end.', this.#tokens.lastCharacter);
  }

  #body(): Body {
    const tokens = this.#tokens;
    if (tokens.take('let')) return this.#let();
    if (tokens.take('?')) return { kind: 'draw', subject: this.#terms.list() };
    const word = COMMAND_WORDS.find(command => tokens.sees(command));
    if (!word || this.#isVariableInRule(word)) {
      this.#refuseMisspeltWord();
      const rules = this.#rules();
      if (tokens.sees('or', 'by')) {
        const { text, span } = tokens.current;
        fail('syntax', `"${text}" belongs in a claim, and this is a hypothesis.`, 'Start it with prove or step.', span);
      }
      return { kind: 'rule', rules };
    }
    tokens.next();
    return word === 'animate'
      ? { kind: word, subject: this.#terms.list() }
      : { kind: 'command', order: this.#command(word) };
  }

  #isKnown(name: string): boolean {
    return this.#declared.has(name) || this.isVariable(name);
  }

  #isVariableInRule(word: string): boolean {
    return this.#isKnown(word) && CONTINUATIONS.includes(folded(this.#tokens.following.text));
  }

  #refuseMisspeltWord(): void {
    const { current, following } = this.#tokens;
    if (current.kind !== 'word' || lettersOf(current.text) || this.#isKnown(current.text)) return;
    const standsAlone = following.text === ';' || following.kind === 'word';
    const hint =
      standsAlone &&
      !CONTINUATIONS.includes(folded(following.text)) &&
      didYouMean(current.text, ['let', 'lemma', ...COMMAND_WORDS]);
    if (hint) fail('unknown-command', `No statement starts with "${current.text}".`, hint, current.span);
  }

  #let(): Body {
    const targets = this.#terms.separated(',', (): DefinedName => {
      if (this.#tokens.sees('let')) this.#tokens.unexpected('a name');
      const name = this.#tokens.expectKind('word', 'a name');
      this.#declared.add(name.text);
      return { name, properties: this.#terms.properties() };
    });
    this.#tokens.expect('=', 'A definition reads: let A, B = Point();');
    return { kind: 'let', targets, value: this.#terms.list(), link: this.#link() };
  }

  #claim(): WrittenClaim {
    return this.#terms.separated('or', () => this.#rules());
  }

  #rules(): WrittenRule[] {
    return this.#terms.separated('and', () => {
      const negated = this.#negations();
      const left = this.#terms.list();
      const links: ComparisonLink[] = [];
      for (let link = this.#link(); link; link = this.#link()) links.push(link);
      if (negated && links.length) {
        fail('syntax', 'Only a predicate takes "!" before it.', 'Negate the operator: != or !on.', left.span);
      }
      return { left, links, negated };
    });
  }

  #negations(): boolean {
    let negated = false;
    while (this.#tokens.take('!')) negated = !negated;
    return negated;
  }

  #link(): ComparisonLink | undefined {
    const tokens = this.#tokens;
    if (!tokens.sees('!') && !this.#isOperator(tokens.current)) return undefined;
    const negated = this.#negations();
    if (!this.#isOperator(tokens.current)) tokens.unexpected('an operator, such as = or on');
    return { operator: tokens.next(), negated, right: this.#terms.list() };
  }

  #isOperator({ kind, text }: Token): boolean {
    if (kind === 'mark') return COMPARISONS.includes(text);
    if (kind !== 'word' || lettersOf(text) || ['let', 'and', 'or', 'by', ...COMMAND_WORDS].includes(text)) return false;
    // A call that opens a line is the next statement, after a forgotten ";".
    const { following, current } = this.#tokens;
    const isCall = following.text === '(' && following.span.start === current.span.end;
    return CONTINUATIONS.includes(folded(text)) || !(isCall && this.#tokens.startsLine);
  }

  #command(kind: Exclude<CommandWord, 'animate'>): WrittenCommand {
    const tokens = this.#tokens;
    const terms = this.#terms;
    switch (kind) {
      case 'conditions':
      case 'hint':
        return { kind };
      case 'find':
        return { kind, quantity: terms.list(), by: this.#reason() };
      case 'exercise':
        if (this.#isKnown('find') || !tokens.take('find')) return { kind, claim: this.#claim(), by: this.#reason() };
        return { kind: 'exercise find', quantity: terms.list(), by: this.#reason() };
      case 'discover':
        return { kind, about: tokens.sees(';') || tokens.current.kind === 'end' ? undefined : terms.list() };
      case 'locus':
        return { kind, point: terms.list(), mover: tokens.take('over') ? terms.expression() : undefined };
      case 'vary':
        return { kind, over: this.#family(), claim: tokens.take('testing') ? this.#claim() : undefined };
      case 'plot': {
        const quantities = terms.list();
        tokens.expect('over', 'Name the parameter: plot AB over t;');
        return { kind, quantities, over: this.#sweep() };
      }
      default:
        return { kind, claim: this.#claim(), by: this.#reason() };
    }
  }

  #family(): Sweep | 'random' | 'branches' {
    if (this.#tokens.sees(';', 'testing') || this.#tokens.current.kind === 'end') return 'random';
    return this.#tokens.take('branches') ? 'branches' : this.#sweep();
  }

  #sweep(): Sweep {
    const parameter = this.#terms.expression();
    if (!this.#tokens.take('from')) return { parameter };
    const from = this.#terms.expression();
    this.#tokens.expect('to');
    return { parameter, bounds: [from, this.#terms.expression()] };
  }
}

/** A command's word is a variable again where a script has defined it and uses it as one. */
export const parse = (text: string, isVariable: (name: string) => boolean = () => false): Script =>
  new Parser(text, isVariable).script();
