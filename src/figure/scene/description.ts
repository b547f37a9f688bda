import { plural } from '../../model/english.js';
import { isUnnamed } from '../../model/names.js';
import { Notation } from '../../model/notation.js';
import { extended, shownNames } from '../../model/sketch.js';
import type { Subject } from './subject.js';

/** What the figure shows, a sentence to a line, for those who cannot see it. */
export function describe({ sketch, claim = [], auxiliary = [], spoken = [], locus }: Subject): string[] {
  const notation = new Notation(extended(sketch, auxiliary));
  const shown = shownNames(sketch.points).filter(point => !isUnnamed(point));
  const introduced = sketch.points.map(({ name }) => name).filter(point => isUnnamed(point) && spoken.includes(point));
  const lettered = new Notation(extended(sketch, auxiliary), {
    spoken,
    introduced: [...spoken, ...auxiliary.flatMap(({ outputs }) => outputs)]
  });
  const additions = [
    ...introduced.map(point => lettered.definition(point)),
    ...auxiliary.map(clause => lettered.clause(clause))
  ];
  return [
    shown.length === 0
      ? `A figure with no ${sketch.points.length > 0 ? 'named ' : ''}points`
      : `A figure with the ${plural(shown.length, 'point')} ${notation.list(shown)}`,
    ...notation.statements(),
    ...[...new Set(additions)].map(addition => `Added for the proof: ${addition}`),
    ...(claim.length > 0 ? [`Claim: ${notation.claim(claim)}`] : []),
    ...(locus ? [`The path of ${notation.name(locus.point)} is drawn`] : [])
  ].map(sentence => `${sentence}.`);
}
