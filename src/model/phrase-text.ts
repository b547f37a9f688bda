/** Fills in the slots of a phrase. */
import { remembered } from '../collections/maps.js';
import { listed } from './english.js';
import type { Expression } from './expression.js';
import { BINDINGS, chosenForms, filled, group, type Binding, type Phrase } from './phrase.js';

export interface Piece {
  readonly text: string;
  readonly binding: Binding;
}

/** What a phrase cannot know by itself. */
export interface Namer {
  /** A letter is an atom, and a description is words. */
  point(point: string, alias?: string): Piece;
  variable(name: string): Piece;
  value(expression: Expression): Piece;
  /** What two points make, if it has a better description than theirs: "the perpendicular to PQ through Q". */
  pair(points: readonly string[], reading: 'line' | 'length'): Piece | undefined;
  /** The directed angle from the line AB to the line CD. */
  angle(lines: readonly string[]): string;
}

export const atom = (text: string): Piece => ({ text, binding: 'atom' });
export const words = (text: string): Piece => ({ text, binding: 'words' });

/** The text, in brackets if it holds together less tightly than it must. */
export const bracketed = ({ text, binding }: Piece, least: Binding): string =>
  BINDINGS[binding] < BINDINGS[least] ? `(${text})` : text;

const LINE = 'the line through {all.1} and {all.2}';
const SEGMENT = 'the segment from {all.1} to {all.2}';

/** How points read: what stands before their letters, and what is said instead when one of them has no letter. */
const READINGS = {
  line: ['', LINE],
  'the line': ['the line ', LINE],
  segment: ['', SEGMENT],
  'the segment': ['the segment ', SEGMENT],
  length: ['', 'the distance from {all.1} to {all.2}'],
  vector: ['', 'the vector from {all.1} to {all.2}'],
  'the vector': ['the vector ', 'the vector from {all.1} to {all.2}'],
  angle: ['∠', 'the angle at {all.2} between {all.1} and {all.3}'],
  directed: ['∡', '∡({all.21 line}, {all.23 line})'],
  triangle: ['△', 'the triangle with vertices {all and}'],
  'the circle': ['the circle ', 'the circle through {all and}'],
  polygon: ['', 'the polygon with vertices {all and}'],
  ends: ['', 'from {all.1} to {all.2}'],
  path: ['', 'from {all.1} through {all.2} to {all.3}']
} as const;

/** `list` has commas only, as in "A, B, C are collinear". `between lines` is a directed angle, of four points. */
export type PointsReading = keyof typeof READINGS | 'list' | 'and' | 'between lines';

const isBinding = (word: string | undefined): word is Binding => word !== undefined && Object.hasOwn(BINDINGS, word);

/** A description gets brackets if it contains the word that follows it, since its end would then be unclear. */
function before(next: string, { text, binding }: Piece): string {
  const joints = next === ',' || next === 'and' ? [', ', ' and '] : [` ${next} `];
  return binding === 'words' && joints.some(joint => text.includes(joint)) ? `(${text})` : text;
}

function listPiece(pieces: readonly Piece[], reading: 'list' | 'and'): Piece {
  const texts = pieces.map((piece, i) => (i < pieces.length - 1 ? before('and', piece) : piece.text));
  const hasWords = pieces.some(({ binding }) => binding === 'words');
  const text = reading === 'and' || hasWords ? listed(texts, 'and') : texts.join(', ');
  return hasWords ? words(text) : { text, binding: 'sum' };
}

/** The role, the places picked from it, and how it reads; then the comma or the word that follows. */
const SLOT = /\{(\w+)(?:\.(\d+))?(?: ([a-z ]+))?\}(?=(,)| ([a-z]+)|)/g;

/** A template may say a part twice, so nested descriptions could double in length at each level. */
const LONGEST_DESCRIPTION = 600;

const shortened = (piece: Piece): Piece =>
  piece.binding === 'words' && piece.text.length > LONGEST_DESCRIPTION
    ? words(`${piece.text.slice(0, LONGEST_DESCRIPTION)}…`)
    : piece;

class PhraseWriter {
  readonly #written = new Map<Phrase, Piece>();

  constructor(private readonly namer: Namer) {}

  piece(phrase: Phrase, reading?: PointsReading): Piece {
    switch (phrase.kind) {
      case 'point':
        return this.namer.point(phrase.point, phrase.alias);
      case 'name':
        return this.namer.variable(phrase.name);
      case 'value':
        return this.namer.value(phrase.expression);
      case 'group':
        return phrase.whole ? this.#whole(phrase.whole, phrase.items, reading) : this.#group(phrase.items, reading);
      case 'template':
        return remembered(this.#written, phrase, () => this.#template(phrase));
    }
  }

  #whole(whole: Phrase, items: readonly Phrase[], reading?: PointsReading): Piece {
    if (items.length !== 2) return this.piece(whole);
    return this.piece(
      filled(reading === 'length' ? 'the distance between {whole}' : 'the line through {whole}', { whole })
    );
  }

  #group(items: readonly Phrase[], reading: PointsReading = items.length === 2 ? 'line' : 'polygon'): Piece {
    const known = this.#asWhole(items, reading);
    if (known) return known;
    const pieces = items.map(item => this.piece(item));
    if (pieces.length < 2) return pieces[0] ?? atom('');
    if (reading === 'list' || reading === 'and') return listPiece(pieces, reading);
    const [prefix, described] = READINGS[reading === 'between lines' ? 'polygon' : reading];
    const haveLetters = pieces.every(({ binding }) => binding === 'atom');
    if (haveLetters) return atom(prefix + pieces.map(({ text }) => text).join(''));
    return this.piece(filled(described, { all: group(items) }));
  }

  /** A line, a length or a directed angle that the namer has its own way to write. */
  #asWhole(items: readonly Phrase[], reading: PointsReading): Piece | undefined {
    const points = items.flatMap(item => (item.kind === 'point' && !item.alias ? [item.point] : []));
    if (points.length < items.length || points.length < 2) return undefined;
    if (reading === 'directed') return atom(this.namer.angle([points[1], points[0], points[1], points[2]]));
    if (reading === 'between lines') return atom(this.namer.angle(points));
    if (reading === 'length') return this.namer.pair(points, 'length');
    return reading === 'line' || reading === 'the line' ? this.namer.pair(points, 'line') : undefined;
  }

  #slot(part: Phrase, picks?: string, how?: string): Piece {
    // In a formula, two points stand for their distance.
    if (how === 'whole') return this.piece(part);
    const reading = isBinding(how) ? 'length' : (how as PointsReading | undefined);
    if (part.kind !== 'group' || !picks) return shortened(this.piece(part, reading));
    const picked = [...picks].map(place => part.items[Number(place) - 1]);
    return shortened(this.#group(picked, reading));
  }

  #template({ text, roles, denied, binding = 'words', inWords }: Extract<Phrase, { kind: 'template' }>): Piece {
    let hasWords = false;
    const fillSlot = (_: string, role: string, picks?: string, how?: string, comma?: string, word?: string): string => {
      const piece = this.#slot(roles[role], picks, how);
      hasWords ||= piece.binding === 'words';
      if (isBinding(how)) return bracketed(piece, how);
      const next = comma ?? word;
      return next && how !== 'whole' ? before(next, piece) : piece.text;
    };
    const plain = chosenForms(text, denied).replace(SLOT, fillSlot);
    return inWords && hasWords ? words(chosenForms(inWords, denied).replace(SLOT, fillSlot)) : { text: plain, binding };
  }
}

export const pieceOf = (phrase: Phrase, namer: Namer, reading?: PointsReading): Piece =>
  new PhraseWriter(namer).piece(phrase, reading);
