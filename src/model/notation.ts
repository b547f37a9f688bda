import { Describer, type Mentions, type NotationOptions } from './describer.js';
import type { Expression } from './expression.js';
import { not, type Fact } from './fact.js';
import type { Figure } from './figure.js';
import { clauseKey, type Measurement, type TypedEvidence, type TypedStatement } from './glossary.js';
import type { Phrase } from './phrase.js';
import { bracketed } from './phrase-text.js';
import { hypothesesOf, type Clause, type Sketch } from './sketch.js';
import { factKey } from './symmetry.js';
import { concurrenceOf, statementsByClause, typedGoals, typedQuantity } from './typed.js';

export type { NotationOptions };

export const SIGNED_ANGLE_LEGEND =
  'turn(AB, CD) is the counter-clockwise rotation from the vector AB to the vector CD, from −180° to 180°.';

export const DIRECTED_ANGLE_LEGEND =
  '∡ is a directed angle: the counter-clockwise turn from one line to the other, modulo 180°, so ∡ABC = −∡CBA.';

/**
 * Writes the objects of one sketch as a textbook does, in plain Unicode text. It keeps to the user's terms: a point that
 * they did not name is described, unless the options say that it has been introduced.
 */
export class Notation {
  readonly #describer: Describer;
  #statements: ReadonlyMap<string, TypedStatement> | undefined;

  constructor(
    private readonly sketch: Sketch,
    options: NotationOptions = {}
  ) {
    this.#describer = new Describer(sketch, options);
  }

  /** All that its texts have spoken of so far. */
  get mentions(): Mentions {
    return this.#describer.mentions;
  }

  /** Whether the user did not name the point. One that a proof adds is such a point too. */
  isUnnamed(point: string): boolean {
    return this.#describer.unnamed.has(point);
  }

  /** The points' names run together, as in AB or ABC. */
  name(...points: readonly string[]): string {
    const reading = points.length === 2 ? 'line' : 'polygon';
    return this.#describer.sentence(() => this.#describer.points(points, reading).text);
  }

  list(points: readonly string[]): string {
    return this.#describer.sentence(() => this.#describer.points(points, 'list').text);
  }

  /** The directed angle from the line AB to the line CD. */
  angle(lines: readonly string[]): string {
    return this.#describer.sentence(() => this.#describer.angle(lines));
  }

  fact(fact: Fact): string {
    return this.#describer.factSentence(fact);
  }

  phrase(phrase: Phrase): string {
    return this.#describer.sentence(() => this.#describer.phrase(phrase).text);
  }

  expression(e: Expression): string {
    return this.#describer.sentence(() => this.#describer.value(e).text);
  }

  /** The expression, in brackets if it is a sum. */
  factor(e: Expression): string {
    if (e.kind === 'number') return this.expression(e);
    return this.#describer.sentence(() => bracketed(this.#describer.value(e), 'product'));
  }

  /** What a `find` or a `plot` asks for, as it was typed. */
  quantity(e: Expression): string {
    const { glossary } = this.#describer;
    const typed = glossary && typedQuantity(e, glossary);
    return typed ? this.phrase(typed) : this.expression(e);
  }

  /** Goals that are claimed together, as they were typed. For a theorem, `conditions` are those of its proof. */
  claim(goals: readonly Fact[], conditions?: readonly Fact[]): string {
    const { glossary, unnamed } = this.#describer;
    const assumptions = conditions && [...conditions, ...this.sketch.clauses.flatMap(hypothesesOf)];
    const typed = glossary ? typedGoals(goals, glossary, assumptions) : goals;
    const concurrence = typed.every(part => 'is' in part) ? concurrenceOf(goals, unnamed) : undefined;
    const textOf = (part: Phrase | Fact): string =>
      'is' in part ? this.#describer.fact(part) : this.#describer.phrase(part).text;
    return this.#describer.sentence(() => (concurrence ? [concurrence] : typed).map(textOf).join(' and '));
  }

  /** What the figure shows of the typed claim that the fact, or its denial, came from. */
  measurements(fact: Fact, figure: Figure): Measurement[] {
    const keys = [fact, not(fact)].map(factKey);
    const isOfFact = ({ facts }: TypedEvidence): boolean => facts.some(each => keys.includes(factKey(each)));
    return this.#describer.glossary?.evidence.findLast(isOfFact)?.measure(figure) ?? [];
  }

  /** The rule or the `let` that the clause came from. */
  statementOf(clause: Clause): TypedStatement | undefined {
    const { glossary } = this.#describer;
    if (!glossary) return undefined;
    this.#statements ??= statementsByClause(glossary);
    return this.#statements.get(clauseKey(clause));
  }

  /** The unnamed points that the clause is there to define. There are none if it says something of the user's own. */
  definedBy(clause: Clause): readonly string[] {
    return this.statementOf(clause) ? [] : this.#describer.unnamed.definedBy(clause);
  }

  /** The statement that the clause came from, as it was typed; or the description of the unnamed point that it makes. */
  asTyped(clause: Clause): string {
    const statement = this.statementOf(clause);
    if (statement) return this.phrase(statement.phrase);
    const description = this.#pointMadeBy(clause);
    return description ? this.phrase(description) : this.clause(clause);
  }

  /** The clause as the object of a verb: "that AB = CD", or "the midpoint of AB". */
  subject(clause: Clause): string {
    return (this.#pointMadeBy(clause) ? '' : 'that ') + this.asTyped(clause);
  }

  #pointMadeBy(clause: Clause): Phrase | undefined {
    const { unnamed, hasLetter } = this.#describer;
    const [point] = this.definedBy(clause);
    return point === undefined || unnamed.isAuxiliary(point) ? undefined : unnamed.descriptionOf(point, hasLetter);
  }

  /** What the clause itself says, whatever it was typed as. */
  clause(clause: Clause): string {
    return this.#describer.sentence(() => this.#describer.clause(clause), this.definedBy(clause));
  }

  /** Each statement once. The definitions of unnamed points are left out, unless there is nothing else. */
  allAsTyped(clauses: readonly Clause[]): string[] {
    const own = clauses.filter(clause => this.definedBy(clause).length === 0);
    return [...new Set((own.length > 0 ? own : clauses).map(clause => this.asTyped(clause)))];
  }

  /** All that the user said of the figure: the clauses that were not typed in GeoScript, and the statements that were. */
  statements(): string[] {
    const typed = this.#describer.glossary?.statements ?? [];
    const isUntyped = (clause: Clause): boolean => !this.statementOf(clause) && this.definedBy(clause).length === 0;
    const others = this.sketch.clauses.filter(isUntyped);
    const texts = [...others.map(clause => this.clause(clause)), ...typed.map(({ phrase }) => this.phrase(phrase))];
    return [...new Set(texts)];
  }

  /** "M is the midpoint of AB", for a point that the user did not name. */
  definition(point: string): string {
    const { unnamed } = this.#describer;
    const together = unnamed.definitionOf(point).flatMap(clause => unnamed.definedBy(clause));
    return this.#describer.sentence(() => this.#describer.definition(point), [point, ...together]);
  }
}
