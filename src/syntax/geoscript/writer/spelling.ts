import { addNew } from '../../../collections/maps.js';
import type { Sketch } from '../../../model/sketch.js';
import { fail } from '../mistake.js';
import { COMMAND_WORDS } from '../text/parser.js';
import { capitalNameOf, isPointName, isWord, lettersOf } from '../text/words.js';

const RESERVED = new Set<string>([...COMMAND_WORDS, 'and', 'or', 'by', 'lemma', 'branches', 'testing']);

/** The word for each point and scalar of some sketches. */
export class Spelling {
  readonly #points = new Map<string, string>();
  readonly #scalars = new Map<string, string>();
  readonly #taken = new Set<string>();
  readonly #angles = new Set<string>();

  /** With `invents`, a name that `let` cannot give is replaced; without, it is used if it can be typed at all. */
  constructor(sketches: readonly Sketch[], invents: boolean) {
    const points = new Set(sketches.flatMap(sketch => sketch.points.map(({ name }) => name)));
    const scalars = sketches.flatMap(sketch => sketch.scalars);
    const keeps = (name: string, fits: boolean): boolean =>
      (invents ? fits && !RESERVED.has(name) : isWord(name)) && addNew(this.#taken, name);
    for (const point of sketches.flatMap(sketch => sketch.points)) {
      const { name } = point;
      const capital = capitalNameOf(point);
      const word = capital && !points.has(capital) && !this.#taken.has(capital) ? capital : name;
      if (!this.#points.has(name) && keeps(word, isPointName(word))) this.#points.set(name, word);
    }
    for (const { name, slider } of scalars) {
      if (keeps(name, isWord(name) && !lettersOf(name))) this.#scalars.set(name, name);
      if (slider?.angle) this.#angles.add(name);
    }
    if (!invents) return;
    for (const name of points) {
      if (!this.#points.has(name)) this.#points.set(name, this.#spare(/[a-z]/i.exec(name)?.[0].toUpperCase() ?? 'X'));
    }
    for (const { name } of scalars) {
      if (!this.#scalars.has(name)) this.#scalars.set(name, this.#spare(/[a-z]/i.exec(name)?.[0].toLowerCase() ?? 'k'));
    }
  }

  point(name: string): string {
    return (
      this.#points.get(name) ??
      fail('nameless', 'This speaks of a point that has no name to type.', 'Name it with let.')
    );
  }

  scalar(name: string): string {
    return (
      this.#scalars.get(name) ??
      fail('nameless', 'This speaks of a number that has no name to type.', 'Name it with let.')
    );
  }

  isAngle(scalar: string): boolean {
    return this.#angles.has(scalar);
  }

  list(points: readonly string[]): string {
    return points.map(name => this.point(name)).join(', ');
  }

  /** AB, or &(A1, B) where the names cannot run together. */
  run(...points: readonly string[]): string {
    const words = points.map(name => this.point(name));
    const joined = words.join('');
    const runs = words.every(word => lettersOf(word)?.length === 1) && isWord(joined) && !this.#taken.has(joined);
    return runs ? joined : `&(${words.join(', ')})`;
  }

  /** Runs of `size` points each, with commas between. */
  runs(points: readonly string[], size: number): string {
    return points.flatMap((_, i) => (i % size ? [] : [this.run(...points.slice(i, i + size))])).join(', ');
  }

  #spare(letter: string): string {
    let word = letter;
    for (let n = 1; this.#taken.has(word); n++) word = `${letter}_${n}`;
    this.#taken.add(word);
    return word;
  }
}

/** GeoScript has no exponent notation. */
export const decimal = (value: number): string =>
  value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 17 });
