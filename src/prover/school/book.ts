/** The theorems that one solution may cite, and which of them a problem calls for. */
import { lemmaIn } from '../../checker/replay.js';
import type { ProvedLemma } from '../../model/certificates.js';
import { remembered } from '../../collections/maps.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import { parts, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { arcOf } from '../../model/measures.js';
import { didYouMean } from '../../syntax/suggest.js';
import { CHAPTERS, lemmaFor, textbookLemma } from '../../textbook/index.js';
import type { ProveOptions } from '../../model/statement.js';
import { theoremsNamed, theoremWords } from '../../textbook/names.js';
import type { Theorem, Topic } from '../../textbook/theorem.js';
import { EFFORT } from './effort.js';
import { patternOf, type Citable, type Pattern } from './patterns.js';

export interface UsersLemma extends Citable {
  readonly proved: ProvedLemma;
}

/** Nothing, if its proof does not stand. A pupil would rather cite it than repeat its proof. */
export function usersLemma(proved: ProvedLemma): UsersLemma | undefined {
  const lemma = lemmaIn(proved, textbookLemma);
  const { name } = proved;
  return lemma && { id: name, name, reason: `lemma ${name}`, effort: 0.8, lemma, proved };
}

export interface Book {
  /** Whether a theorem of the textbook may be cited. */
  allows(theorem: Theorem): boolean;
  /** The user's own. */
  readonly lemmas: readonly UsersLemma[];
  /** The ids of the theorems, of which a solution must cite one. */
  readonly required?: readonly string[];
  /** What each theorem costs, where that is not its own effort. */
  readonly effortOf?: (theorem: Citable) => number;
}

export const ownEffort = ({ effort, restates, listsHypotheses }: Citable): number =>
  (effort ?? (restates ? 0 : 1)) + (listsHypotheses ? EFFORT.listing : 0);

export interface BookOptions extends ProveOptions {
  /** The user's lemmas, which a school solution may cite. */
  readonly lemmas?: readonly ProvedLemma[];
}

/** The ids of the lemma, or else of the textbook's theorems, that go by this name. */
export function idsNamed(name: string, lemmas: readonly { name: string }[] = []): string[] {
  const own = lemmas.filter(lemma => lemma.name === name);
  return own.length > 0 ? [name] : theoremsNamed(name).map(({ id }) => id);
}

export function unknownTheorem({ forbid = [], allow = [], by, lemmas = [] }: BookOptions): Diagnostic | undefined {
  const unknown = [...forbid, ...allow, ...(by === undefined ? [] : [by])].find(
    name => idsNamed(name, lemmas).length === 0
  );
  if (unknown === undefined) return undefined;
  const hint = didYouMean(unknown, [...lemmas.map(({ name }) => name), ...theoremWords()]);
  return {
    code: 'unknown-theorem',
    message: `No theorem of the textbook, and no lemma that has been proved, is called “${unknown}”.`,
    hint: hint ?? 'The manual’s page “The textbook” lists the names.'
  };
}

export const WHOLE_BOOK: Book = { allows: () => true, lemmas: [] };

/** A lemma is the user's own choice, so only `forbid` rules one out. */
export function bookFor({ forbid, allow, by, lemmas = [] }: BookOptions): Book {
  const idsOf = (names: readonly string[] = []): string[] => names.flatMap(name => idsNamed(name, lemmas));
  const required = by === undefined ? undefined : idsOf([by]);
  const forbidden = new Set(idsOf(forbid));
  const allowed = new Set([...idsOf(allow), ...(required ?? [])]);
  const isFree = forbid !== undefined || allow === undefined;
  return {
    allows: ({ id }) => allowed.has(id) || (isFree && !forbidden.has(id)),
    lemmas: lemmas
      .filter(({ name }) => allowed.has(name) || !forbidden.has(name))
      .flatMap(proved => usersLemma(proved) ?? []),
    required,
    effortOf: required && (theorem => (required.includes(theorem.id) ? EFFORT.required : ownEffort(theorem)))
  };
}

/** The write-up cites these itself, since the search takes all the names of one line or angle as one. */
const RENAMINGS = ['two_points_on_line', 'same_line', 'same_angle', 'same_parallel', 'same_perpendicular'];

const patternsOf = (theorem: Citable): Pattern[] => theorem.lemma.concludes.map((_, i) => patternOf(theorem, i));

/** Preparing a theorem takes longer than matching it does, and the textbook never changes. */
const prepared = new Map<Theorem, Pattern[]>();

export function patternsFor(book: Book, topics: ReadonlySet<Topic>): Pattern[] {
  const theorems = CHAPTERS.filter(({ topic }) => !topic || topics.has(topic))
    .flatMap(chapter => chapter.theorems)
    .filter(theorem => !RENAMINGS.includes(theorem.id) && (theorem.restates ?? book.allows(theorem)))
    .filter(theorem => !book.lemmas.some(({ id }) => id === theorem.id));
  return [
    ...theorems.flatMap(theorem =>
      remembered(prepared, theorem, () => patternsOf({ ...theorem, lemma: lemmaFor(theorem) }))
    ),
    ...book.lemmas.flatMap(patternsOf)
  ];
}

function topicOf(e: Expression): Topic[] {
  if (e.kind === 'unary') return ['sin', 'cos', 'tan'].includes(e.op) ? ['trigonometry'] : [];
  if (e.kind !== 'measure') return [];
  if (arcOf(e)) return ['arcs'];
  if (e.measure === 'sweep') return ['reflex angles'];
  return e.measure === 'area' ? ['areas'] : e.measure === 'x' || e.measure === 'y' ? ['coordinates'] : [];
}

/** Two quadrilaterals are called similar by so many proportions between their sides. */
const PROPORTIONS_OF_POLYGONS = 3;

export function topicsIn(facts: readonly Fact[]): Topic[] {
  const topics = facts.flatMap(({ values = [] }) => values.flatMap(value => parts(value))).flatMap(topicOf);
  const hasPolygons = facts.filter(({ is }) => is === 'equalRatios').length >= PROPORTIONS_OF_POLYGONS;
  return hasPolygons && topics.includes('areas') ? [...topics, 'similar polygons'] : topics;
}
