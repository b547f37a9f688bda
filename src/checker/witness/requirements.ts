import { DoubleIntervals } from '../../algebra/interval/doubles.js';
import type { ConstructionName } from '../../model/constructions/index.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import { restoreFigure, type StoredFigure } from '../../model/figure.js';
import { isConstruction, requirementsOf, type Clause, type Sketch } from '../../model/sketch.js';
import { Unknowns } from '../../precise/unknowns.js';
import { FigureBox } from './figure-box.js';

/** What a construction needs of earlier points, as a circumcentre needs three that are not collinear. */
export interface Requirement {
  readonly fact: Fact;
  readonly clause: Clause;
}

/** These require a proper angle for the sake of the proofs about them, but a straight angle has bisectors too. */
const BISECTORS: readonly ConstructionName[] = ['onEitherBisector', 'onInternalBisector', 'onExternalBisector'];

/** A shape that the figure starts from is left out: later rules may flatten a triangle, and its points still exist. */
export const requirementsIn = ({ clauses }: Sketch): Requirement[] =>
  clauses
    .filter(clause => isConstruction(clause) && clause.inputs.length > 0 && !BISECTORS.includes(clause.construction))
    .flatMap(clause => requirementsOf(clause).map(fact => ({ fact, clause })));

/** Rounding alone may move the points of a fact by 2 to this power of their size. */
const ROUNDING = -40;

/**
 * Those that the stored figure meets by more than rounding. Format 1 allows a figure that plainly breaks one, such as
 * a tangent that meets its circle "again" in the same point. The theorem is true of it, and not empty.
 */
export function requirementsMetBy(witness: StoredFigure, sketch: Sketch): Requirement[] {
  const arithmetic = new DoubleIntervals('strict');
  const figure = restoreFigure(witness);
  return requirementsIn(sketch).filter(({ fact }) => {
    const unknowns = new Unknowns({ points: pointsOf(fact).map(name => ({ name })), scalars: sketch.scalars }, figure);
    return new FigureBox(arithmetic, unknowns, unknowns.boxAroundStart(arithmetic, ROUNDING)).certainlyHolds(fact);
  });
}
