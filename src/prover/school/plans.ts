/** An order in which to solve a few equations: name some unknowns, express the rest by them, and use what is left. */
import { subsets } from '../../collections/lists.js';
import type { KnownEquation } from './derivation.js';
import { isSolvedFor } from './effort.js';
import { polynomialIn } from './numeric.js';
import type { Quantities } from './quantities.js';

export interface PlannedLine {
  readonly equation: KnownEquation;
  readonly quantity: number;
}

export interface SolvingPlan {
  readonly unknowns: readonly number[];
  readonly lines: readonly PlannedLine[];
  /** The equations that then speak of the unknowns alone. */
  readonly rest: readonly KnownEquation[];
  readonly cost: number;
}

const MOST_UNKNOWNS = 4;
/** Trying every choice of more unknowns than these among the quantities would take too long. */
const MOST_CHOICES = 1500;

function costOfLine({ equation, quantity }: PlannedLine, open: readonly number[], quantities: Quantities): number {
  const { terms, quantities: involved } = equation;
  const powers = polynomialIn(quantity, terms, id => quantities.all[id].value);
  if (powers.length < 2) return Infinity;
  if (involved.every(id => id === quantity || !open.includes(id))) return 0;
  const dividesByUnknown = terms.some(
    ({ factors }) => factors.includes(quantity) && factors.some(id => id !== quantity && open.includes(id))
  );
  if (powers.length > 2) return powers.length === 3 && powers[1] === 0 && !dividesByUnknown ? 4 : Infinity;
  const isLetter = quantities.all[quantity].expression.kind === 'scalar';
  const isSolved = isSolvedFor(equation, quantity);
  return (
    (isSolved && equation.derivation.total === 0 ? 0 : isSolved ? 0.9 : 1) +
    2 * Number(dividesByUnknown) +
    3 * Number(isLetter)
  );
}

function planWith(
  unknowns: readonly number[],
  open: readonly number[],
  equations: readonly KnownEquation[],
  quantities: Quantities
): SolvingPlan | undefined {
  const missing = new Set(open.filter(quantity => !unknowns.includes(quantity)));
  const lines: PlannedLine[] = [];
  let rest = equations;
  let cost = 0;
  while (missing.size > 0) {
    const [next] = rest
      .flatMap(equation => {
        const [quantity, ...others] = equation.quantities.filter(id => missing.has(id));
        return quantity === undefined || others.length > 0 ? [] : [{ equation, quantity }];
      })
      .map(line => ({ line, cost: costOfLine(line, open, quantities) }))
      .sort((a, b) => a.cost - b.cost || 0);
    if (!next || next.cost === Infinity) return undefined;
    lines.push(next.line);
    missing.delete(next.line.quantity);
    rest = rest.filter(equation => equation !== next.line.equation);
    cost += next.cost;
  }
  return { unknowns, lines, rest, cost };
}

/** The best first. `open` are the quantities that are not known, and `wanted` is the one to be found, if any is. */
export function plansFor(
  open: readonly number[],
  equations: readonly KnownEquation[],
  wanted: number | undefined,
  quantities: Quantities
): SolvingPlan[] {
  for (let count = 0; count <= Math.min(MOST_UNKNOWNS, open.length); count++) {
    const plans = subsets(open, count)
      .slice(0, MOST_CHOICES)
      .flatMap(unknowns => planWith(unknowns, open, equations, quantities) ?? []);
    // If the unknown is the quantity that is wanted, a last line is saved; but then an equation must be left for it.
    const cost = ({ unknowns, rest, cost }: SolvingPlan): number => {
      const isWanted = wanted !== undefined && unknowns.includes(wanted);
      const isCompound = unknowns.some(id => quantities.all[id].kind === 'compound');
      return cost + (isWanted ? (rest.length > 0 ? -0.8 : 100) : 0) + (isCompound ? 5 : 0);
    };
    if (plans.length > 0) return plans.sort((a, b) => cost(a) - cost(b));
  }
  return [];
}
