import { holds } from '../figure/measure.js';
import { not } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import type { Notation } from '../model/notation.js';
import { isConstruction, requirementsOf, type Sketch } from '../model/sketch.js';

/** A warning, if later rules have flattened a shape that the figure starts from. That is allowed, but seldom meant. */
export function collapseOf({ clauses }: Sketch, figure: Figure, notation: Notation): string | undefined {
  for (const shape of clauses.filter(clause => isConstruction(clause) && clause.inputs.length === 0)) {
    const collapse = requirementsOf(shape)
      .map(not)
      .find(fact => !fact.not && holds(fact, figure));
    if (!collapse) continue;
    return `This figure is degenerate: ${notation.fact(collapse)}, although “${notation.clause(shape)}”. Check the other hypotheses.`;
  }
  return undefined;
}
