/** Warnings about a sketch that has a figure, but probably not the one that was meant. */
import { not, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import type { Notation } from '../model/notation.js';
import { differencesOf, isClosed } from '../model/predicates.js';
import { isConstruction, requirementsOf, type Sketch } from '../model/sketch.js';
import { FALSE_ON_EDGE } from '../plane/tolerances.js';
import { refine } from '../precise/refine.js';
import { forcingRules } from './forcing.js';
import { gapOf, holds } from './measure.js';

/** Digits to which a figure is refined, to tell a flat shape from a thin one. */
const DIGITS = 20;

/** A rule such as AB + BC = AC is a double root, which leaves a flat triangle only roughly flat in doubles. */
function holdsExactly(fact: Fact, sketch: Sketch, figure: Figure): boolean {
  if (holds(fact, figure)) return true;
  if (!(gapOf(fact, figure) < FALSE_ON_EDGE)) return false;
  const refined = refine(sketch, figure, DIGITS);
  return (
    typeof refined !== 'string' && differencesOf(fact).every(e => refined.arithmetic.mayBeZero(refined.enclose(e)))
  );
}

/** Later rules may flatten a shape that the figure starts from. That is allowed, but seldom meant. */
export function flattenedShapeNotes(sketch: Sketch, figure: Figure, notation: Notation): string[] {
  const shapes = sketch.clauses.filter(clause => isConstruction(clause) && clause.inputs.length === 0);
  return shapes.flatMap(shape => {
    const collapses = requirementsOf(shape).map(not).filter(isClosed);
    const collapse = collapses.find(fact => holdsExactly(fact, sketch, figure));
    if (!collapse) return [];
    return `This figure is degenerate: ${notation.fact(collapse)}, although “${notation.asTyped(shape)}”. Check the other hypotheses.`;
  });
}

function forcedPointNotes(sketch: Sketch, figure: Figure, notation: Notation): string[] {
  return forcingRules(sketch, figure).map(({ rule, moved, degeneracy }) => {
    const cause = `“${notation.asTyped(rule)}” can be met only by moving`;
    return degeneracy
      ? `${cause} the free point ${notation.name(moved)}, so that ${notation.fact(degeneracy)}. Check that rule.`
      : `${cause} earlier points, so ${notation.name(moved)} is no longer free. Check that this is meant.`;
  });
}

export function notesOn(sketch: Sketch, figure: Figure, notation: Notation): string[] {
  const flattened = flattenedShapeNotes(sketch, figure, notation);
  return [...new Set([...flattened, ...forcedPointNotes(sketch, figure, notation)])];
}
