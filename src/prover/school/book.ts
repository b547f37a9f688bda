/** The theorems that one solution may cite, and which of them a problem calls for. */
import { lemmaIn } from '../../checker/replay.js';
import type { ProvedLemma } from '../../model/certificates.js';
import { remembered } from '../../collections/maps.js';
import { parts, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { arcOf } from '../../model/measures.js';
import { CHAPTERS, lemmaFor, textbookLemma } from '../../textbook/index.js';
import type { ProveOptions } from '../../model/statement.js';
import { theoremsNamed } from '../../textbook/names.js';
import type { Theorem, Topic } from '../../textbook/theorem.js';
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
}

export const WHOLE_BOOK: Book = { allows: () => true, lemmas: [] };

/** A name that is no theorem's forbids and allows nothing. */
export function bookFor({
  forbid,
  allow,
  lemmas = []
}: ProveOptions & { readonly lemmas?: readonly ProvedLemma[] }): Book {
  const forbidden = new Set(forbid?.flatMap(theoremsNamed));
  const allowed = new Set(allow?.flatMap(theoremsNamed));
  const isFree = forbid !== undefined || allow === undefined;
  return {
    allows: theorem => allowed.has(theorem) || (isFree && !forbidden.has(theorem)),
    lemmas: lemmas.filter(({ name }) => !forbid?.includes(name)).flatMap(proved => usersLemma(proved) ?? [])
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

export const topicsIn = (facts: readonly Fact[]): Topic[] =>
  facts.flatMap(({ values = [] }) => values.flatMap(value => parts(value))).flatMap(topicOf);
