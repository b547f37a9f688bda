/** The named theorems of school geometry, in an order in which each can be proved from earlier ones. */
import { remembered } from '../collections/maps.js';
import { lemmaOf, type Lemma } from '../model/lemma.js';
import type { Command } from '../model/statement.js';
import { compile } from '../syntax/geoscript/compile.js';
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
import { SIMILARITY } from './chapters/similarity.js';
import { TANGENTS } from './chapters/tangents.js';
import { TRIANGLES } from './chapters/triangles.js';
import { TRIGONOMETRY } from './chapters/trigonometry.js';
import { WORDING } from './chapters/wording.js';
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
  COORDINATES
];

export const THEOREMS: readonly Theorem[] = CHAPTERS.flatMap(({ theorems }) => theorems);

const BY_ID = new Map(THEOREMS.map(theorem => [theorem.id, theorem]));

export const theoremById = (id: string): Theorem | undefined => BY_ID.get(id);

export function claimOf({ id, statement }: Theorem): Extract<Command, { kind: 'prove' | 'assert' }> {
  const compiled = compile(statement);
  if ('diagnostics' in compiled) throw new Error(`${id}: ${compiled.diagnostics[0].message}`);
  const [command] = compiled.commands;
  if (command.kind !== 'prove') throw new Error(`${id} proves nothing`);
  return command;
}

/** Compiling the whole book takes longer than most solutions do, so each theorem is compiled once, when first used. */
const compiled = new Map<Theorem, Lemma>();

export const lemmaFor = (theorem: Theorem): Lemma =>
  remembered(compiled, theorem, () => {
    const { sketch, claim } = claimOf(theorem);
    return lemmaOf(sketch, claim.facts);
  });

export function textbookLemma(id: string): Lemma | undefined {
  const theorem = theoremById(id);
  return theorem && lemmaFor(theorem);
}
