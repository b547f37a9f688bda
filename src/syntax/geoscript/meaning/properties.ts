import { COLOURS, STROKES, type Colour, type Label, type Style } from '../../../model/drawing.js';
import { listed } from '../../../model/english.js';
import { didYouMean } from '../../suggest.js';
import { at, fail } from '../mistake.js';
import { bareLabel, markedUpLabel } from '../text/labels.js';
import type { Property } from '../text/tree.js';
import { folded, lettersOf } from '../text/words.js';

const [YES, NO] = [
  ['true', 'on', 'yes', 'enabled', '1'],
  ['false', 'off', 'no', 'disabled', '0']
];
const LINE_TYPES = ['line', 'ray', 'segment'] as const;
const SPELLINGS = new Map([
  ['color', 'colour'],
  ['gray', 'grey']
]);

function normal(word: string): string {
  const plain = folded(word).replaceAll('-', '');
  return SPELLINGS.get(plain) ?? plain;
}

/** The properties of one expression or statement. It accepts the keys that are asked for, and no others. */
export class Properties {
  readonly #given = new Map<string, Property>();
  readonly #asked = new Map<string, string>();

  /** Of two properties with one key, the later counts. */
  constructor(written: readonly Property[] = []) {
    for (const property of written) {
      const { text, span } = property.key;
      if (lettersOf(text)) fail('property', `${text} is made of points, so it is no key.`, 'Use lower case.', span);
      this.#given.set(normal(text), property);
    }
  }

  flag(key: string): boolean | undefined {
    return this.#read(key, ({ value: { text } }) => {
      if (!YES.includes(text) && !NO.includes(text)) fail('property', `${key} is true or false, in lower case.`);
      return YES.includes(text);
    });
  }

  choice<T extends string>(key: string, options: readonly T[]): T | undefined {
    return this.#read(key, ({ value: { text } }) => {
      const option = options.find(candidate => normal(candidate) === normal(text));
      return option ?? fail('property', `${key} is ${listed(options, 'or')}.`, didYouMean(text, options));
    });
  }

  /** A number of which `demand` describes what `allows` tests. */
  number(key: string, demand = 'a number', allows: (value: number) => boolean = () => true): number | undefined {
    return this.#read(key, ({ value: { kind, text } }) =>
      kind === 'number' && allows(Number(text)) ? Number(text) : fail('property', `${key} is ${demand}.`)
    );
  }

  /** One name, or several in quotes with commas between. */
  names(key: string): string[] | undefined {
    return this.#read(key, ({ value: { text } }) =>
      text
        .split(',')
        .map(name => name.trim())
        .filter(Boolean)
    );
  }

  label(): Label | undefined {
    return this.#read('label', ({ value: { kind, text }, verbatim }) => {
      if (verbatim || kind === 'number') return text ? [{ text }] : [];
      if (kind === 'string') return markedUpLabel(text);
      return bareLabel(text) ?? fail('label', `${text} is not one letter.`, `Put it in quotes: "${text}".`);
    });
  }

  lineType(key: string): (typeof LINE_TYPES)[number] | undefined {
    return this.choice(key, LINE_TYPES);
  }

  colour(key = 'colour'): Colour | undefined {
    return this.choice(key, COLOURS);
  }

  stroke(key = 'style'): Style {
    const [stroke, colour] = [this.choice(key, STROKES), this.colour()];
    return { ...(stroke && { stroke }), ...(colour && { colour }) };
  }

  fill(): Style {
    const fill = this.colour('fill');
    return fill ? { fill } : {};
  }

  /** Refuses a key that nothing has asked for. */
  checkKeys(): void {
    for (const [name, { key }] of this.#given) {
      if (this.#asked.has(name)) continue;
      const accepted = [...this.#asked.values()];
      const others = accepted.length ? `Here you can set ${listed(accepted, 'or')}.` : 'Nothing can be set here.';
      const weight = name === 'weight' ? 'A weight stands before a rule: [weight = 2] AB = CD;' : undefined;
      const hint = weight ?? didYouMean(key.text, accepted) ?? others;
      fail('unknown-property', `The property ${key.text} does not apply here.`, hint, key.span);
    }
  }

  #read<T>(key: string, convert: (property: Property) => T): T | undefined {
    this.#asked.set(normal(key), key);
    const property = this.#given.get(normal(key));
    return property && at(property.value.span, () => convert(property));
  }
}
