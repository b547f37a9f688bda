/** What a page says before a proof: the user's own statements, and the points that the proof has to introduce. */
import { groupedBy } from '../collections/maps.js';
import { pointsOf, type Fact } from '../model/fact.js';
import { glossaryOf, type TypedStatement } from '../model/glossary.js';
import { Notation, type NotationOptions } from '../model/notation.js';
import { leavesOf } from '../model/phrase.js';
import { hypothesesOf, isConstruction, pointsOfClause, requirementsOf } from '../model/sketch.js';
import type { Clause, Sketch } from '../model/sketch.js';

export interface Hypothesis {
  /** The clauses that it stands for, by index. A line or a circle has none. */
  readonly clauses: readonly number[];
  readonly label: string;
  readonly text: string;
  readonly facts: readonly Fact[];
  readonly points: readonly string[];
}

type Unlabelled = Pick<Hypothesis, 'clauses' | 'text'> & Partial<Pick<Hypothesis, 'points'>>;

function labelled(entries: readonly Unlabelled[], letter: string, sketch: Sketch): Hypothesis[] {
  return entries.map(({ clauses, text, points = [] }, i) => {
    const written = clauses.map(index => sketch.clauses[index]);
    const all = new Set([...points, ...written.flatMap(pointsOfClause)]);
    return { clauses, text, label: `${letter}${i + 1}`, facts: written.flatMap(hypothesesOf), points: [...all] };
  });
}

/** "ABC is a triangle" gives a proof no fact, but tells the reader what the points are. */
const introducesAny = (clause: Clause, points: ReadonlySet<string>): boolean =>
  isConstruction(clause) &&
  hypothesesOf(clause).length === 0 &&
  requirementsOf(clause).length > 0 &&
  clause.outputs.some(point => points.has(point));

/** Whether the statement is needed to understand the texts that the notation has written so far. */
function explains(
  { defines, introduces, clauses, isImplicit, phrase }: TypedStatement,
  { mentions }: Notation
): boolean {
  if (defines !== undefined) return mentions.variables.has(defines);
  if (isImplicit) return leavesOf(phrase).some(leaf => leaf.kind === 'name' && mentions.variables.has(leaf.name));
  return clauses.length === 0 && (introduces ?? []).some(point => mentions.points.has(point));
}

/**
 * One entry for each typed statement that has a used clause, or that explains a name on the page. So the notation must
 * have written the rest of the page already.
 */
export function givensOf(
  sketch: Sketch,
  goals: readonly Fact[],
  isUsed: (clause: number) => boolean,
  notation: Notation
): Hypothesis[] {
  const { clauses } = sketch;
  const spoken = new Set([...goals.flatMap(pointsOf), ...clauses.filter((_, i) => isUsed(i)).flatMap(pointsOfClause)]);
  const isShown = (i: number): boolean => isUsed(i) || introducesAny(clauses[i], spoken);
  const own = [...clauses.keys()].filter(i => notation.definedBy(clauses[i]).length === 0);
  const byStatement = groupedBy(own, i => notation.statementOf(clauses[i]));
  const untyped = (byStatement.get(undefined) ?? []).filter(isShown);
  const entries = untyped.map(i => ({ place: i, clauses: [i], text: notation.asTyped(clauses[i]) }));

  const statements = glossaryOf(sketch)?.statements ?? [];
  const texts = new Map<TypedStatement, string>();
  const renamed = new Set<string | undefined>();
  const write = (statement: TypedStatement): void => {
    texts.set(statement, notation.phrase(statement.phrase));
    renamed.add(statement.sameAs);
  };
  statements.filter(statement => byStatement.get(statement)?.some(isShown)).forEach(write);
  // A statement mostly speaks of earlier names, so going backwards seldom needs a second round.
  for (let count = -1; count < texts.size;) {
    count = texts.size;
    for (const statement of statements.toReversed()) {
      const isRenamed = statement.introduces?.some(point => renamed.has(point));
      if (!texts.has(statement) && (isRenamed || explains(statement, notation))) write(statement);
    }
  }

  let place = -1;
  for (const statement of statements) {
    const indices = byStatement.get(statement) ?? [];
    const text = texts.get(statement);
    place = Math.max(place, indices[0] ?? -1);
    if (text !== undefined) entries.push({ place, clauses: indices, text });
  }
  return labelled(
    entries.sort((a, b) => a.place - b.place),
    'H',
    sketch
  );
}

function letText(sentence: string): string {
  const introduced = sentence.replace(/^((?:[^\s,]+(?:, | and ))*\S+) (?:is|are) /, 'Let $1 be ');
  return introduced === sentence ? `Add a point: ${sentence}` : introduced;
}

/** The points that the user did not name and that a proof needs. Each gets a letter. */
export class Introductions {
  readonly points: readonly string[];
  readonly entries: readonly Hypothesis[];
  /** Calls these points by their letters. */
  readonly notation: Notation;
  readonly #plain: Notation;

  /** The sketch has the auxiliary points, and the options say which points the steps name. */
  constructor(
    private readonly sketch: Sketch,
    private readonly used: ReadonlySet<number>,
    options: NotationOptions
  ) {
    const plain = (this.#plain = new Notation(sketch, options));
    const defined = sketch.clauses.map(clause => plain.definedBy(clause));
    const needed = new Set([...(options.spoken ?? []), ...[...used].flatMap(index => defined[index])]);
    this.points = sketch.points.map(({ name }) => name).filter(point => needed.has(point) && plain.isUnnamed(point));
    this.notation = new Notation(sketch, { ...options, introduced: this.points });
    // The points that one construction makes together share a sentence.
    const entries = [...groupedBy(this.points, point => this.notation.definition(point))].map(([text, points]) => ({
      text: letText(text),
      points,
      clauses: [...defined.keys()].filter(index => defined[index].some(point => points.includes(point)))
    }));
    this.entries = labelled(entries, 'L', sketch);
  }

  /** What the hypotheses and the claim say in the new letters, where their own words do not show it. */
  restatements(givens: readonly Hypothesis[], goals: readonly Fact[]): string[] {
    const { sketch, notation } = this;
    const needsLetters = (points: readonly string[], own: readonly string[] = []): boolean => {
      const unnamed = points.filter(point => notation.isUnnamed(point) && !own.includes(point));
      return unnamed.length > 0 && unnamed.every(point => this.points.includes(point));
    };
    const hypotheses = [...givens, ...this.entries].flatMap(({ label, clauses, text }) => {
      const used = clauses.filter(index => this.used.has(index)).map(index => sketch.clauses[index]);
      const hidden = used.filter(clause => needsLetters(pointsOfClause(clause), notation.definedBy(clause)));
      const words = hidden.map(clause => notation.clause(clause)).join(' and ');
      return words && letText(words) !== text ? [`${label} says that ${words}`] : [];
    });
    const restated = goals.map(goal => notation.fact(goal)).join(' and ');
    // An arc has its centre among its points, but does not name it.
    const showsLetters = restated !== goals.map(goal => this.#plain.fact(goal)).join(' and ');
    return needsLetters(goals.flatMap(pointsOf)) && showsLetters
      ? [...hypotheses, `The claim is that ${restated}`]
      : hypotheses;
  }
}
