/** Names for the points that a proof adds, as a solver would choose them. */
import type { ConstructionName } from '../../model/constructions/index.js';
import { displayNames, labelFor, labelText } from '../../model/names.js';
import type { ConstructionClause, Sketch } from '../../model/sketch.js';

const CUSTOMARY: Partial<Record<ConstructionName, string>> = {
  midpoint: 'MNLK',
  oppositeArcMidpoint: 'MNLK',
  ownArcMidpoint: 'NMLK',
  circumcentre: 'O',
  orthocentre: 'H',
  incentre: 'I',
  excentre: 'J',
  foot: 'FHK'
};

function* preferredNames(construction: ConstructionName): Generator<string, never> {
  yield* CUSTOMARY[construction] ?? '';
  yield* 'XYZUVWTSRQP';
  for (let n = 1; ; n++) yield `X${n}`;
}

export function named(clauses: readonly ConstructionClause[], sketch: Sketch): ConstructionClause[] {
  const taken = new Set([...displayNames(sketch)].flat());
  const names = new Map<string, string>();
  return clauses.map(clause => {
    const choices = preferredNames(clause.construction);
    let name = choices.next().value;
    while (taken.has(name) || taken.has(labelText(labelFor(name)))) name = choices.next().value;
    taken.add(name);
    names.set(clause.outputs[0], name);
    return { ...clause, outputs: [name], inputs: clause.inputs.map(input => names.get(input) ?? input) };
  });
}
