/** Puts each expression of a statement into a phrase as it is evaluated. */
import { rational } from '../../../algebra/rational.js';
import { exponentText } from '../../../model/formulas.js';
import { filled, group, pointPhrase, type Phrase } from '../../../model/phrase.js';
import type { SketchDraft } from '../geometry/draft.js';
import type { Value } from '../meaning/values.js';
import { partsOf, type Term } from '../text/tree.js';
import { isPi, lettersOf } from '../text/words.js';
import { callPhrase, keyOf, type Call } from './calls.js';
import { NUMBER_WORDS, OPERATION_WORDS } from './numbers.js';
import type { Transcript } from './transcript.js';

type Simple = Exclude<Term, { kind: 'iterator' | 'styled' | 'call' }>;

/** For a call of `fact` or `construct`, whose clauses say it best. */
export const NO_WORDS = filled('');

const sign = (text: string): Phrase => filled({ text, binding: 'atom' });

export const pointsIn = (value: Value): readonly string[] | undefined =>
  value.kind === 'point' ? [value.id] : value.kind === 'collection' ? value.points : undefined;

/** 2x, 3π and 2√3 need no sign of multiplication. */
function isMultiple([left, right]: readonly Term[]): boolean {
  const base = right.kind === 'power' ? right.parts[0] : right;
  const isLetter = base.kind === 'name' && (/^\p{Ll}$/u.test(base.name) || isPi(base.name));
  const isRoot = right.kind === 'call' && right.name.text === 'sqrt';
  return left.kind === 'number' && !left.degrees && (isLetter || isRoot);
}

export class TermPhrases {
  /** An iterator evaluates a term many times. This is the latest. */
  readonly #phrases = new Map<Term, Phrase>();
  readonly #makers = new Map<Phrase, string>();

  constructor(
    private readonly draft: SketchDraft,
    readonly transcript: Transcript
  ) {}

  of(term: Term): Phrase {
    return this.#phrases.get(term) ?? NO_WORDS;
  }

  /** The function whose result the phrase is. */
  makerOf(phrase: Phrase): string | undefined {
    return this.#makers.get(phrase);
  }

  /** The outer term is only the inner one, chosen or styled. */
  passOn(inner: Term, outer: Term): void {
    this.#phrases.set(outer, this.of(inner));
  }

  /** To be called once the term's parts have been evaluated. */
  record(term: Simple, value: Value): void {
    this.#phrases.set(term, this.#phraseOf(term, value));
  }

  /** `given` are the values of the term's parts, as they were typed. */
  recordCall(term: Term, call: Call, given: readonly Value[]): void {
    this.#phrases.set(term, this.call(call, partsOf(term), given));
  }

  call(call: Call, terms: readonly Term[], given: readonly Value[]): Phrase {
    const { result } = call;
    const typed = terms.map(term => this.of(term));
    // Single points may have been grouped, in their order, into the values that the overload takes.
    const ungrouped = [...typed];
    const parts = call.values.map(value => {
      if (given.includes(value)) return typed[given.indexOf(value)];
      const items = ungrouped.splice(0, pointsIn(value)?.length);
      return items.length === 1 ? items[0] : group(items);
    });
    const phrase = callPhrase(call, parts, this.draft);
    this.transcript.add({
      is: 'call',
      key: keyOf(call.builtin, call.overload),
      values: call.values,
      parts,
      result,
      phrase
    });
    const made: Phrase =
      result.kind === 'collection' ? { kind: 'group', items: result.points.map(pointPhrase), whole: phrase } : phrase;
    this.#makers.set(made, call.builtin.names[0]);
    return made;
  }

  #phraseOf(term: Simple, value: Value): Phrase {
    const [left, right] = partsOf(term).map(part => this.of(part));
    switch (term.kind) {
      case 'number':
        return this.#number(term.value, term.degrees);
      case 'name':
        return this.#name(term.name, value);
      case 'collection':
        return term.parts.length === 1 ? left : group(term.parts.map(part => this.of(part)));
      case 'negation':
        return filled(OPERATION_WORDS.negation, { of: left });
      case 'degrees':
        return filled(OPERATION_WORDS.degrees, { v: left });
      case 'power':
        if (term.exponent === '1/2') return filled(NUMBER_WORDS['sqrt(v)'], { v: left });
        return filled({ text: `{base atom}${exponentText(term.exponent)}`, binding: 'power' }, { base: left });
      case 'operation': {
        const isJuxtaposed = term.operator === '*' && isMultiple(term.parts);
        return filled(OPERATION_WORDS[isJuxtaposed ? 'multiple' : term.operator], { left, right });
      }
    }
  }

  #number(digits: string, inDegrees: boolean): Phrase {
    if (rational(digits).d !== 1n) this.transcript.add({ is: 'decimal' });
    return sign(digits.replace(/\.$/, '') + (inDegrees ? '°' : ''));
  }

  #name(word: string, value: Value): Phrase {
    const points = pointsIn(value);
    if (!points) return { kind: 'name', name: isPi(word) ? 'π' : word };
    const names = points.length === 1 ? [word] : (lettersOf(word) ?? []);
    const items = points.map((point, i): Phrase => ({ kind: 'point', point, alias: names[i] }));
    return items.length === 1 ? items[0] : group(items);
  }
}
