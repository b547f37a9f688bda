/**
 * What the user typed, beside the clauses and facts that it became. Only the compiler makes a glossary, and no file
 * holds one: a stored sketch keeps its script, and gets its glossary back by being compiled again.
 */
import { expressionKey } from './expression.js';
import { literalKey, type Fact } from './fact.js';
import type { Figure } from './figure.js';
import type { Phrase } from './phrase.js';
import { isConstruction, type Clause, type Sketch, type Source } from './sketch.js';
import type { Quantity } from './statement.js';

/** A rule or a `let`. */
export interface TypedStatement {
  readonly phrase: Phrase;
  readonly clauses: readonly Clause[];
  /** The line, circle, number or transform that it names, or the second name that it gives to a point. */
  readonly defines?: string;
  /** The point that has that second name. */
  readonly sameAs?: string;
  /** The points that it names. */
  readonly introduces?: readonly string[];
  /** Some of it needs no clause, as when the first point on a free circle gives the circle its size. */
  readonly isImplicit?: boolean;
}

export interface TypedClaim {
  readonly phrase: Phrase;
  readonly facts: readonly Fact[];
  readonly presumes: readonly Fact[];
}

export interface TypedQuantity extends Quantity {
  readonly phrase: Phrase;
}

/** A quantity and its size in one figure, in radians for an angle. */
export interface Measurement extends Pick<TypedQuantity, 'phrase' | 'kind'> {
  readonly size: number;
  /** Its phrase is its size already, as in 2.5 or 40°. */
  readonly isLiteral?: boolean;
}

/** What to measure, in the user's terms, to show whether these facts hold. */
export interface TypedEvidence {
  readonly facts: readonly Fact[];
  readonly measure: (figure: Figure) => Measurement[];
}

export interface Glossary {
  readonly statements: readonly TypedStatement[];
  readonly claims: readonly TypedClaim[];
  readonly evidence: readonly TypedEvidence[];
  /** What `find` and `plot` ask for. */
  readonly quantities: readonly TypedQuantity[];
  /** For each unnamed point, the clauses that define it. */
  readonly definitions: ReadonlyMap<string, readonly Clause[]>;
  /** Descriptions of unnamed points. */
  readonly points: ReadonlyMap<string, Phrase>;
  /** Of lines that have an unnamed point, by `pairKey`. */
  readonly lines: ReadonlyMap<string, Phrase>;
  /** Of numbers that measure something unnamed, by `expressionKey`. */
  readonly numbers: ReadonlyMap<string, Phrase>;
  readonly hasDecimals: boolean;
}

export const pairKey = (points: readonly string[]): string => JSON.stringify(points.toSorted());

/** Equal for clauses that say the same in the same way, wherever they were typed and however they are drawn. */
export function clauseKey(clause: Clause): string {
  if (!isConstruction(clause)) return literalKey(clause.fact);
  const { construction, outputs, inputs, values = [] } = clause;
  return JSON.stringify([construction, outputs, inputs, values.map(expressionKey)]);
}

/** A source straight from the compiler. Its glossary is private, so JSON and other copies leave it behind. */
export class CompiledSource implements Source {
  readonly script: Source['script'];
  declare readonly adopted: Source['adopted'];
  readonly #make: () => Glossary;
  #glossary: Glossary | undefined;

  /** Most sketches are never put into words, so the glossary is made when it is first wanted. */
  constructor({ script, adopted }: Source, make: () => Glossary) {
    this.script = script;
    if (adopted) this.adopted = adopted;
    this.#make = make;
  }

  get glossary(): Glossary {
    return (this.#glossary ??= this.#make());
  }
}

export const glossaryOf = ({ source }: Pick<Sketch, 'source'>): Glossary | undefined =>
  source instanceof CompiledSource ? source.glossary : undefined;
