import { NUMBER_PI, ONE, ZERO } from '../../../model/expression.js';
import { didYouMean } from '../../suggest.js';
import { fail, Mistake } from '../mistake.js';
import { isFunction } from '../functions/index.js';
import { isPi, lettersOf, numberedLettersOf } from '../text/words.js';
import { amount } from './numbers.js';
import { UNITLESS } from './units.js';
import type { Value } from './values.js';

/** Thrown for the use of a name whose own definition failed: that mistake has been reported. */
export const KNOCK_ON = new Mistake({
  code: 'knock-on',
  message: 'This depends on an earlier mistake.',
  span: { start: 0, end: 0 }
});

export const IMAGINARY_UNIT: Value = { kind: 'number', value: { re: ZERO, im: ONE }, unit: UNITLESS };

export class Variables {
  readonly values: Map<string, Value>;

  constructor(
    values: ReadonlyMap<string, Value>,
    private readonly broken = new Set<string>()
  ) {
    this.values = new Map(values);
  }

  /** The variables of a block, which end with it. */
  inner(): Variables {
    return new Variables(this.values, this.broken);
  }

  define(name: string, value: Value): void {
    if (this.values.has(name)) {
      const hint =
        value.kind === 'point'
          ? `Choose another name, such as ${name.replace(/(_\d+)?$/, "'$1")}, or constrain it with a rule.`
          : 'Choose another name.';
      fail('redefinition', `${name} is already defined.`, hint);
    }
    this.values.set(name, value);
  }

  abandon(word: string): void {
    for (const name of lettersOf(word) ?? [word, ...(numberedLettersOf(word) ?? [])]) this.broken.add(name);
  }

  /** The value of a plain name, or the points of a collection. Another language may have named one point "MA". */
  lookUp(word: string): Value | string[] {
    const letters = this.values.has(word) ? undefined : (lettersOf(word) ?? this.#numberedPoints(word));
    if (!letters) return this.#valueOf(word, word);
    return letters.map(letter => {
      const value = this.#valueOf(letter, word);
      return value.kind === 'point' ? value.id : fail('type', `${letter} is not a point.`);
    });
  }

  /** BA1 is B and A1, unless nothing of it is known. */
  #numberedPoints(word: string): string[] | undefined {
    const letters = numberedLettersOf(word) ?? [];
    return letters.length > 1 && letters.some(letter => this.values.has(letter)) ? letters : undefined;
  }

  #valueOf(name: string, word: string): Value {
    const value = this.values.get(name);
    if (value) return value;
    if (this.broken.has(name)) throw KNOCK_ON;
    if (isPi(name)) return amount(NUMBER_PI, UNITLESS);
    if (!lettersOf(name)) fail('unknown-name', `There is nothing named ${name}.`, this.#hintFor(name));
    const otherCase = this.values.has(word.toLowerCase()) ? `Did you mean ${word.toLowerCase()}?` : undefined;
    fail(
      'unknown-point',
      `There is no point named ${name}.`,
      otherCase ?? `Define it first, as in: let ${name} = Point();`
    );
  }

  #hintFor(name: string): string {
    if (name === 'i') return 'For the imaginary unit, write @language.complex_numbers: on';
    if (isFunction(name)) return `It is a function: write ${name}(…).`;
    const pieces = name.match(/[A-Z][^A-Z]*/g) ?? [];
    if (pieces.length > 1 && pieces.every(piece => this.values.has(piece))) {
      return `Only names like A, A', A1 and A_1 run together. Write &(${pieces.join(', ')}).`;
    }
    const capitals = name.toUpperCase();
    if (lettersOf(capitals)?.every(letter => this.values.has(letter))) return `Did you mean ${capitals}?`;
    return (name.length > 1 && didYouMean(name, this.values.keys())) || `Define it first, with let ${name} = …;`;
  }
}
