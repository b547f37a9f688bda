/** From a transcript to the glossary of one finished sketch. */
import { pushTo } from '../../../collections/maps.js';
import { isReal } from '../../../model/complex.js';
import { expressionKey, pointsIn, type Expression } from '../../../model/expression.js';
import type { Fact } from '../../../model/fact.js';
import { pointAt, type Figure } from '../../../model/figure.js';
import {
  pairKey,
  type Glossary,
  type Measurement,
  type TypedEvidence,
  type TypedQuantity
} from '../../../model/glossary.js';
import { isUnnamed } from '../../../model/names.js';
import { filled, mapPhrase, type Phrase } from '../../../model/phrase.js';
import { isConstruction, pointsOfClause, type Clause, type Sketch } from '../../../model/sketch.js';
import { radiusOf } from '../geometry/circles.js';
import { SketchDraft } from '../geometry/draft.js';
import { pointName, scalarName } from '../geometry/finishing.js';
import { pairOn } from '../geometry/lines.js';
import { renameClause, renameExpression, renameInFact } from '../geometry/renaming.js';
import type { Value } from '../meaning/values.js';
import { attempt } from '../mistake.js';
import { helpersOf, helpersOfCircle, type Helper } from './helpers.js';
import { measurerOf } from './measurements.js';
import { NUMBER_WORDS } from './numbers.js';
import type { TranscriptEntry, TypedCall } from './transcript.js';

type Entry<Is> = Extract<TranscriptEntry, { is: Is }>;

class GlossaryMaker {
  /** Asking for a curve's helper points makes them if they are not there, so this is a copy. */
  readonly #draft: SketchDraft;
  readonly #present: ReadonlySet<string>;
  readonly #aliases: ReadonlySet<string | undefined>;
  readonly #points = new Map<string, Phrase>();
  readonly #lines = new Map<string, Phrase>();
  readonly #numbers = new Map<string, Phrase>();

  constructor(
    draft: SketchDraft,
    sketch: Sketch,
    private readonly entries: readonly TranscriptEntry[]
  ) {
    this.#draft = new SketchDraft(draft, { spent: -Infinity }, '?');
    this.#present = new Set(sketch.points.map(({ name }) => name));
    this.#aliases = new Set(this.#all('statement').map(({ defines }) => defines));
  }

  glossary(): Glossary {
    // Of two descriptions the first is kept, and a name says more than any.
    const calls = this.#all('call');
    for (const { name, value } of this.#all('name')) this.#describeCurve(value, { kind: 'name', name });
    for (const { result, phrase } of calls) {
      if (result.kind === 'point') this.#describePoint(result.id, phrase);
      if (result.kind === 'number' && isReal(result.value)) this.#describeNumber(result.value.re, phrase);
    }
    for (const call of calls) {
      this.#describeHelpers(() => helpersOf(this.#draft, call));
      this.#describeCurve(call.result, call.phrase);
    }
    return {
      statements: this.#all('statement').map(statement => ({
        ...statement,
        phrase: this.#phrase(statement.phrase),
        clauses: statement.clauses.map(this.#clause),
        sameAs: statement.sameAs && this.#point(statement.sameAs),
        introduces: statement.introduces?.map(this.#point)
      })),
      claims: this.#all('claim').map(({ phrase, facts, presumes }) => ({
        phrase: this.#phrase(phrase),
        facts: facts.map(this.#fact),
        presumes: presumes.map(this.#fact)
      })),
      evidence: calls.flatMap(call => this.#evidence(call) ?? []),
      quantities: this.#all('quantity').map(this.#quantity),
      definitions: this.#definitions(),
      points: this.#points,
      lines: this.#lines,
      numbers: this.#numbers,
      hasDecimals: this.#all('decimal').length > 0
    };
  }

  #all<Is extends TranscriptEntry['is']>(is: Is): Entry<Is>[] {
    return this.entries.filter((entry): entry is Entry<Is> => entry.is === is);
  }

  readonly #point = (id: string): string => pointName(this.#draft, id);
  readonly #scalar = (id: string): string => scalarName(this.#draft, id);
  readonly #fact = (fact: Fact): Fact => renameInFact(fact, this.#point, this.#scalar);
  readonly #clause = (clause: Clause): Clause => renameClause(clause, this.#point, this.#scalar);

  readonly #quantity = ({ phrase, expression, kind }: TypedQuantity): TypedQuantity => ({
    phrase: this.#phrase(phrase),
    expression: renameExpression(expression, this.#point, this.#scalar),
    kind
  });

  /** A point keeps the name that it was typed by only if a `let` made that a second name. */
  #phrase(phrase: Phrase): Phrase {
    return mapPhrase(phrase, leaf => {
      if (leaf.kind !== 'point') return leaf;
      const isAlias = leaf.alias !== undefined && this.#aliases.has(leaf.alias);
      return { kind: 'point', point: this.#point(leaf.point), ...(isAlias && { alias: leaf.alias }) };
    });
  }

  /** A point that the sketch left out has no clauses there to check, so nothing may be said of it. */
  #needDescribing(points: readonly string[]): boolean {
    return points.some(isUnnamed) && points.every(point => this.#present.has(point));
  }

  #keep(descriptions: Map<string, Phrase>, key: string, phrase: Phrase): void {
    if (!descriptions.has(key)) descriptions.set(key, this.#phrase(phrase));
  }

  #describePoint(id: string, phrase: Phrase): void {
    const point = this.#point(id);
    if (this.#needDescribing([point])) this.#keep(this.#points, point, phrase);
  }

  #describeNumber(expression: Expression, phrase: Phrase): void {
    const named = renameExpression(expression, this.#point, this.#scalar);
    if (this.#needDescribing(pointsIn(named))) this.#keep(this.#numbers, expressionKey(named), phrase);
  }

  /** Making a helper point may pass a limit. Then the sketch does not have that point. */
  #describeHelpers(find: () => readonly Helper[]): void {
    attempt(() => find().forEach(([id, phrase]) => this.#describePoint(id, phrase)));
  }

  #describeCurve(curve: Value, phrase: Phrase): void {
    const draft = this.#draft;
    if (curve.kind === 'circle') {
      this.#describeHelpers(() => helpersOfCircle(draft, curve, phrase));
      attempt(() => this.#describeNumber(radiusOf(draft, curve), filled(NUMBER_WORDS['radius(w)'], { w: phrase })));
    }
    const pair = curve.kind === 'line' ? attempt(() => pairOn(draft, curve).map(this.#point)) : undefined;
    if (Array.isArray(pair) && this.#needDescribing(pair)) this.#keep(this.#lines, pairKey(pair), phrase);
  }

  #evidence(call: TypedCall): TypedEvidence | undefined {
    const measurer = measurerOf(call);
    if (!measurer) return undefined;
    const named = (measurement: Measurement): Measurement => ({
      ...measurement,
      phrase: this.#phrase(measurement.phrase)
    });
    return {
      facts: measurer.facts.map(this.#fact),
      measure: figure => measurer.measure(this.#underIds(figure)).map(named)
    };
  }

  #underIds(figure: Figure): Figure {
    const { points, scalars } = this.#draft;
    const ids = [...points.keys(), ...this.#draft.mergedIds()];
    return {
      points: new Map(ids.map(id => [id, pointAt(figure, this.#point(id))])),
      scalars: new Map([...scalars.keys()].map(id => [id, figure.scalars.get(this.#scalar(id)) ?? NaN]))
    };
  }

  #definitions(): Map<string, Clause[]> {
    const definitions = new Map<string, Clause[]>();
    for (const { clause, owner } of this.#draft.clauses) {
      const point = owner && this.#point(owner);
      if (point && this.#needDescribing([point])) pushTo(definitions, point, this.#clause(clause));
    }
    // The facts that make a nameless polygon what it is belong to its last vertex.
    for (const { result, values } of this.#all('call')) {
      const isFree = result.kind === 'collection' && values.every(({ kind }) => kind === 'number');
      const vertices = isFree ? result.points.map(this.#point) : [];
      if (!this.#needDescribing(vertices)) continue;
      const clauses = this.#draft.clauses.flatMap(({ clause, owner }) => (owner ? [] : [this.#clause(clause)]));
      const own = clauses.filter(
        clause => !isConstruction(clause) && pointsOfClause(clause).every(P => vertices.includes(P))
      );
      for (const clause of own) pushTo(definitions, vertices[vertices.length - 1], clause);
    }
    return definitions;
  }
}

export const glossaryFor = (draft: SketchDraft, sketch: Sketch, entries: readonly TranscriptEntry[]): Glossary =>
  new GlossaryMaker(draft, sketch, entries).glossary();
