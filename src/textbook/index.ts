/** The named theorems of school geometry, in an order in which each can be proved from earlier ones. */
import type { Lemma, LemmaTable } from '../model/lemma.js';
import { ARCS } from './chapters/arcs.js';
import { REFLEX_ANGLES } from './chapters/reflex-angles.js';
import { AREAS } from './chapters/areas.js';
import { CENTRES } from './chapters/centres.js';
import { CIRCLES } from './chapters/circles.js';
import { COORDINATES } from './chapters/coordinates.js';
import { ISOSCELES } from './chapters/isosceles.js';
import { LINES } from './chapters/lines.js';
import { POLYGON_ANGLES } from './chapters/polygons.js';
import { QUADRILATERALS } from './chapters/quadrilaterals.js';
import { RIGHT_TRIANGLES } from './chapters/right-triangles.js';
import { SIMILAR_POLYGONS } from './chapters/similar-polygons.js';
import { SIMILARITY } from './chapters/similarity.js';
import { TANGENTS } from './chapters/tangents.js';
import { TRIANGLES } from './chapters/triangles.js';
import { TRIGONOMETRY } from './chapters/trigonometry.js';
import { WORDING } from './chapters/wording.js';
import compiled from './lemmas.json';
import type { Chapter, Theorem } from './theorem.js';

export const CHAPTERS: readonly Chapter[] = [
  WORDING,
  LINES,
  TRIANGLES,
  ISOSCELES,
  QUADRILATERALS,
  POLYGON_ANGLES,
  SIMILARITY,
  RIGHT_TRIANGLES,
  CENTRES,
  CIRCLES,
  TANGENTS,
  ARCS,
  REFLEX_ANGLES,
  TRIGONOMETRY,
  AREAS,
  SIMILAR_POLYGONS,
  COORDINATES
];

export const THEOREMS: readonly Theorem[] = CHAPTERS.flatMap(({ theorems }) => theorems);

const BY_ID = new Map(THEOREMS.map(theorem => [theorem.id, theorem]));

export const theoremById = (id: string): Theorem | undefined => BY_ID.get(id);

/**
 * What each statement compiles to. A stored proof rests on these and not on the compiler, and no time goes into
 * compiling the book. A test keeps the file equal to the statements, and rewrites it when run with `--update`.
 */
const LEMMAS = new Map(Object.entries(compiled as unknown as Record<string, Lemma>));

export const textbookLemma: LemmaTable = id => LEMMAS.get(id);

export function lemmaFor({ id }: Theorem): Lemma {
  const lemma = textbookLemma(id);
  if (!lemma) throw new Error(`The theorem ${id} is not in lemmas.json.`);
  return lemma;
}
