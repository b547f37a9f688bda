/**
 * The interval Newton test. Let J contain the Jacobian of f all over a box, and x be in the box. If x − J⁻¹ f(x) is in
 * the box as well, then by Brouwer's theorem it contains a root of f. Unknowns beyond the number of equations are fixed.
 */
import { DoubleIntervals, type DoubleInterval } from '../../algebra/interval/doubles.js';
import type { Expression } from '../../model/expression.js';
import { Linearisation } from '../../precise/linearisation.js';
import type { Unknowns } from '../../precise/unknowns.js';
import { FigureBox } from './figure-box.js';

/** As powers of 2, against each unknown's scale. The first allows for a rough figure, the second for a delicate one. */
const RADII = [-32, -42];

/** A tiny box that certainly contains a root. None is found at a multiple root, or if an equation is redundant. */
export function boxWithRoot(
  unknowns: Unknowns,
  equations: readonly Expression[]
): FigureBox<DoubleInterval> | undefined {
  const arithmetic = new DoubleIntervals('strict');
  const centre = unknowns.startIn(arithmetic);
  for (const radius of RADII) {
    const box = unknowns.boxAround(arithmetic, centre, radius);
    const system = new Linearisation(arithmetic, unknowns, box, equations);
    if (system.independent.length < equations.length) continue;
    const step = system.stepFrom(unknowns.domain(arithmetic, centre));
    const moved = centre.map((value, place) => arithmetic.add(value, step.get(place) ?? arithmetic.exactly(0)));
    const staysInBox = moved.every(({ low, high }, place) => low > box[place].low && high < box[place].high);
    if (staysInBox) return new FigureBox(arithmetic, unknowns, moved);
  }
  return undefined;
}
