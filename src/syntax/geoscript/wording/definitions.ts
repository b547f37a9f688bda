/** Records what a `let` says. */
import { filled, pointPhrase, type Phrase } from '../../../model/phrase.js';
import { isConstruction, type Clause } from '../../../model/sketch.js';
import type { SketchDraft } from '../geometry/draft.js';
import type { Value } from '../meaning/values.js';
import { definitionOfPoint, definitionOfPoints } from './calls.js';
import { pointsIn, type TermPhrases } from './terms.js';

/** A value that has just been given its name, or a name for each of its points. */
export interface Naming {
  readonly names: readonly string[];
  readonly value: Value;
  readonly phrase: Phrase;
  /** How many clauses the draft had before the value was made. */
  readonly since: number;
}

const NUMBER = { text: '{name} = {what}', inWords: '{name} is {what}' };

/** What making the value added, apart from the definitions of helper points. */
function addedClauses(draft: SketchDraft, since: number, points: readonly string[]): Clause[] {
  const makesHelpers = (clause: Clause): boolean =>
    isConstruction(clause) && !clause.outputs.some(point => points.includes(point));
  return draft.clauses.slice(since).flatMap(({ clause, owner }) => (owner || makesHelpers(clause) ? [] : [clause]));
}

function recordPoints(phrases: TermPhrases, draft: SketchDraft, naming: Naming, points: readonly string[]): void {
  const { names, phrase, since } = naming;
  const isNew = (i: number): boolean => draft.point(points[i]).name === names[i];
  points.forEach((point, i) => {
    if (isNew(i)) return;
    const roles = { name: { kind: 'name', name: names[i] }, what: phrase, first: pointPhrase(point) } as const;
    const saysMore = phrase.kind === 'template';
    const said = filled(saysMore ? '{name} is {what whole}, which is {first}' : '{name} is {first}', roles);
    phrases.transcript.add({ is: 'statement', phrase: said, clauses: [], defines: names[i], sameAs: point });
  });

  const introduces = points.filter((_, i) => isNew(i));
  const clauses = [...addedClauses(draft, since, points), ...introduces.flatMap(point => draft.definitionOf(point))];
  const record = (said: Phrase): void => phrases.transcript.add({ is: 'statement', phrase: said, clauses, introduces });
  if (introduces.length === 0) return;
  if (phrase.kind === 'group' && phrase.whole)
    record(definitionOfPoints(points, phrase.whole, phrases.makerOf(phrase)));
  // "A is a point" need not be said.
  if (phrase.kind === 'template' && Object.keys(phrase.roles).length > 0) {
    record(definitionOfPoint(points[0], phrase, phrases.makerOf(phrase)));
  }
}

export function recordDefinition(phrases: TermPhrases, draft: SketchDraft, naming: Naming): void {
  const { names, value, phrase: what, since } = naming;
  const points = pointsIn(value);
  if (points) return recordPoints(phrases, draft, naming, points);
  const [defines] = names;
  const scalar = value.kind === 'number' && value.value.re.kind === 'scalar' ? value.value.re.name : undefined;
  // An unknown or a parameter has taken the name itself, and there is nothing more to say of it.
  if (scalar !== undefined && draft.scalars.get(scalar)?.name === defines) return;
  const name: Phrase = { kind: 'name', name: defines };
  const phrase = filled(value.kind === 'number' ? NUMBER : '{name} is {what}', { name, what });
  phrases.transcript.add({ is: 'statement', phrase, clauses: addedClauses(draft, since, []), defines });
  phrases.transcript.add({ is: 'name', name: defines, value });
}
