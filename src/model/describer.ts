/** Says which point is meant: by its letter if the reader knows it, and otherwise in words. */
import { descriptionOf, sentenceOf, specialCaseOf } from './construction-phrases.js';
import { expressionKey, parts, pointsIn, type Expression } from './expression.js';
import { pointsOf, type Fact } from './fact.js';
import { formulaPiece, type FormulaStyle } from './formulas.js';
import { glossaryOf, pairKey, type Glossary } from './glossary.js';
import { length } from './measures.js';
import { displayNames, labelFor, labelText } from './names.js';
import { filled, pointPhrase, pointsPhrase, type Phrase } from './phrase.js';
import { atom, pieceOf, type Namer, type Piece, type PointsReading } from './phrase-text.js';
import { isConstruction, pointsOfClause, type Clause, type Sketch } from './sketch.js';
import { UnnamedPoints } from './unnamed.js';
import { wordsFor } from './wording.js';

export interface NotationOptions {
  /** ∡ABC where the two lines share a point, or always ∡(AB, BC). */
  readonly notation?: 'vertex' | 'lines';
  /** The unnamed points that the reader has been told of, and that go by their letters. Others are described. */
  readonly introduced?: 'all' | readonly string[];
  /** The points that a proof names. They have the first choice of letters. */
  readonly spoken?: readonly string[];
}

/** What the texts have spoken of, so that a page can explain it. */
export interface Mentions {
  readonly points: Set<string>;
  /** Named lines, circles, numbers and transforms, and second names of points. */
  readonly variables: Set<string>;
}

/** Past these, a letter with its definition is easier to read than a description. */
const LONGEST_DESCRIPTION = 140;
const DEEPEST_DESCRIPTION = 6;

const hasTurn = (e: Expression): boolean => parts(e).some(part => part.kind === 'measure' && part.measure === 'turn');

export class Describer implements Namer, FormulaStyle {
  readonly mentions: Mentions = { points: new Set(), variables: new Set() };
  readonly unnamed: UnnamedPoints;
  readonly glossary: Glossary | undefined;
  readonly decimals: boolean;
  turns: FormulaStyle['turns'] = 'directed';
  readonly #letters: ReadonlyMap<string, string>;
  readonly #introduced: ReadonlySet<string>;
  readonly #descriptions = new Map<string, Piece | undefined>();
  /** The unnamed points that the sentence in hand has had to call by letters. */
  #undefined = new Set<string>();
  #depth = 0;

  constructor(
    sketch: Sketch,
    private readonly options: NotationOptions
  ) {
    this.#letters = displayNames(sketch, options.spoken);
    this.unnamed = new UnnamedPoints(sketch);
    this.glossary = glossaryOf(sketch);
    this.decimals = this.glossary?.hasDecimals ?? false;
    this.#introduced = new Set(options.introduced === 'all' ? this.#letters.keys() : options.introduced);
  }

  readonly hasLetter = (point: string): boolean =>
    !this.unnamed.has(point) || this.#introduced.has(point) || this.#undefined.has(point);

  /** A fact whose descriptions would be long and stand within one another has letters, and then their definitions. */
  factSentence(fact: Fact): string {
    const described = this.sentence(() => this.fact(fact));
    const unnamed = pointsOf(fact).filter(point => !this.hasLetter(point));
    const isBuiltOnOthers = (point: string): boolean =>
      !this.glossary?.points.has(point) &&
      this.unnamed
        .definitionOf(point)
        .flatMap(pointsOfClause)
        .some(input => input !== point && !this.hasLetter(input));
    if (described.length <= LONGEST_DESCRIPTION || !unnamed.some(isBuiltOnOthers)) return described;
    return this.sentence(() => {
      for (const point of unnamed) this.#letter(point);
      return this.fact(fact);
    });
  }

  /** The text, and then what each letter in it stands for that the reader does not know. */
  sentence(write: () => string, defined: readonly string[] = []): string {
    this.#undefined = new Set(defined);
    const text = write();
    const definitions = new Set<string>();
    // A definition may add further letters to the set, and the loop reaches those too.
    for (const point of this.#undefined) {
      if (!defined.includes(point)) definitions.add(this.definition(point));
    }
    this.#undefined = new Set();
    return definitions.size > 0 ? `${text}, where ${[...definitions].join('; ')}` : text;
  }

  /** "M is the midpoint of AB". */
  definition(point: string): string {
    const description = this.unnamed.descriptionOf(point, this.hasLetter);
    if (description) return `${this.#letter(point)} is ${this.phrase(description).text}`;
    const clauses = this.unnamed.definitionOf(point);
    if (clauses.length === 0) return `${this.#letter(point)} is a point`;
    return clauses.map(clause => this.clause(clause)).join(' and ');
  }

  /** In the catalogue's words. */
  clause(clause: Clause): string {
    if (!isConstruction(clause)) return this.fact(clause.fact);
    for (const point of clause.outputs) this.#letter(point);
    const isPlain = pointsOfClause(clause).every(this.hasLetter);
    const what = isPlain ? specialCaseOf(clause) : descriptionOf(clause, this.hasLetter);
    if (!what) for (const point of clause.inputs) this.#letter(point);
    const phrase = what ? filled('{it} is {what}', { it: pointPhrase(clause.outputs[0]), what }) : sentenceOf(clause);
    return this.#withTurnsOf(clause.values, () => this.phrase(phrase).text);
  }

  fact(fact: Fact): string {
    const size = fact.is === 'coincide' && fact.not ? this.#typedLength(fact.points) : undefined;
    if (size) return `${size.text} ${size.binding === 'words' ? 'is not' : '≠'} 0`;
    return this.#withTurnsOf(fact.values, () => wordsFor(fact, this));
  }

  #withTurnsOf(values: readonly Expression[] | undefined, write: () => string): string {
    const outer = this.turns;
    this.turns = values?.some(hasTurn) ? 'signed' : 'directed';
    const text = write();
    this.turns = outer;
    return text;
  }

  #letter(point: string): string {
    if (!this.hasLetter(point)) this.#undefined.add(point);
    this.mentions.points.add(point);
    return this.#letters.get(point) ?? point;
  }

  /** There is none if it would itself need a letter that the reader does not know. */
  #description(point: string): Piece | undefined {
    if (this.#descriptions.has(point) || this.#depth >= DEEPEST_DESCRIPTION) return this.#descriptions.get(point);
    // A file may define points in a circle, and this ends the recursion.
    this.#descriptions.set(point, undefined);
    const outer = this.#undefined;
    this.#undefined = new Set();
    this.#depth++;
    const phrase = this.unnamed.descriptionOf(point, this.hasLetter);
    const piece = phrase && this.phrase(phrase);
    const isUsable = piece && this.#undefined.size === 0 && piece.text.length <= LONGEST_DESCRIPTION;
    this.#depth--;
    this.#undefined = outer;
    if (isUsable) this.#descriptions.set(point, piece);
    return this.#descriptions.get(point);
  }

  point(point: string, alias?: string): Piece {
    if (alias) return this.variable(alias);
    return (this.hasLetter(point) ? undefined : this.#description(point)) ?? atom(this.#letter(point));
  }

  points(points: readonly string[], reading: PointsReading): Piece {
    return pieceOf(pointsPhrase(points), this, reading);
  }

  variable(name: string): Piece {
    this.mentions.variables.add(name);
    return atom(labelText(labelFor(name)));
  }

  phrase(phrase: Phrase): Piece {
    return pieceOf(phrase, this);
  }

  value(expression: Expression): Piece {
    return formulaPiece(expression, this);
  }

  typed(e: Expression): Piece | undefined {
    const numbers = this.options.introduced === 'all' ? undefined : this.glossary?.numbers;
    const phrase = numbers?.size && !pointsIn(e).every(this.hasLetter) ? numbers.get(expressionKey(e)) : undefined;
    return phrase && this.phrase(phrase);
  }

  pair(points: readonly string[], reading: 'line' | 'length'): Piece | undefined {
    if (points.every(this.hasLetter)) return undefined;
    const [A, B] = points;
    if (reading === 'line') {
      const line = this.glossary?.lines.get(pairKey(points));
      return line && this.phrase(line);
    }
    return this.#typedLength(points) ?? this.#height(A, B) ?? this.#height(B, A);
  }

  #typedLength([A, B]: readonly string[]): Piece | undefined {
    return this.typed(length(A, B)) ?? this.typed(length(B, A));
  }

  /** The distance from P to a line, if H is its unnamed foot there. */
  #height(P: string, H: string): Piece | undefined {
    const [clause] = this.hasLetter(H) ? [] : this.unnamed.definitionOf(H);
    if (!clause || !isConstruction(clause) || clause.construction !== 'foot' || clause.inputs[0] !== P)
      return undefined;
    if (!this.#description(H)) return undefined;
    return this.phrase(filled('the distance from {in.1} to {in.23 line}', { in: pointsPhrase(clause.inputs) }));
  }

  angle([A, B, C, D]: readonly string[]): string {
    const vertex = [A, B].find(point => point === C || point === D);
    if (vertex === undefined || this.options.notation === 'lines' || ![A, B, C, D].every(this.hasLetter)) {
      return `∡(${this.points([A, B], 'line').text}, ${this.points([C, D], 'line').text})`;
    }
    const corner = [A === vertex ? B : A, vertex, C === vertex ? D : C];
    return `∡${corner.map(point => this.#letter(point)).join('')}`;
  }
}
