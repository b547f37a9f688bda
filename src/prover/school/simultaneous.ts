/**
 * Equations that must be solved together. A quantity is fixed by them if no small movement that keeps them all can
 * change it, which is a question of linear algebra on their gradients.
 */
import { Combiner, withTieBreak } from '../../algebra/cheapest.js';
import type { SparseVector } from '../../algebra/sparse-vector.js';
import { LinearSpan } from '../../algebra/span.js';
import type { KnownEquation } from './derivation.js';
import { EFFORT } from './effort.js';
import type { NumericTerm } from './forms.js';
import type { Knowledge, Need } from './knowledge.js';
import { degreeOf, gradientOf } from './numeric.js';

/** Finding the cheapest set for one need takes about a millisecond, and most needs lead nowhere. */
const MOST_EXPLAINED = 24;
const MOST_EQUATIONS = 12;

/** Against relative changes, so that lengths and areas weigh alike, and with its largest entry 1. */
function rowOf(terms: readonly NumericTerm[], knowledge: Knowledge): SparseVector {
  const entries = [...gradientOf(terms, knowledge.valueIn)].map(
    ([quantity, slope]) => [quantity, slope * (Math.abs(knowledge.valueIn(quantity)) || 1)] as const
  );
  const largest = Math.max(...entries.map(([, value]) => Math.abs(value)));
  return entries
    .filter(([quantity, value]) => !knowledge.isKnown(quantity) && Math.abs(value) > 1e-9 * largest)
    .map(([quantity, value]) => [quantity, value / largest]);
}

function rowWanted({ wanted }: Need, knowledge: Knowledge): SparseVector {
  if (!wanted) return [];
  return 'quantity' in wanted ? [[wanted.quantity, 1]] : rowOf(wanted.equation.terms, knowledge);
}

/** Offers what the equations fix together, the goals first. Products of unknowns are used only if `mayMultiply`. */
export function trySimultaneous(knowledge: Knowledge, goals: readonly Need[], mayMultiply: boolean): void {
  const { all } = knowledge.quantities;
  const span = new LinearSpan(all.length);
  for (const { id } of all) span.declare(id, 'free');
  const combiner = new Combiner();
  const used: KnownEquation[] = [];
  const effortOf = ({ terms }: KnownEquation): number =>
    degreeOf(terms, quantity => Number(!knowledge.isKnown(quantity))) > 1 ? EFFORT.nonlinear : EFFORT.simultaneous;

  for (const equation of knowledge.equations) {
    const effort = effortOf(equation);
    const row = mayMultiply || effort === EFFORT.simultaneous ? rowOf(equation.terms, knowledge) : [];
    if (row.length === 0) continue;
    for (const [quantity, value] of row) span.term(quantity, value);
    span.commit();
    combiner.add(row, withTieBreak(effort + equation.derivation.total, used.push(equation)));
  }

  const isFixed = (row: SparseVector): boolean =>
    row.length > 0 && Math.abs(row.reduce((sum, [quantity, value]) => sum + value * span.values[quantity], 0)) < 1e-6;
  const needs = new Set([...goals, ...knowledge.askedEquations, ...all.map(({ id }) => knowledge.needValue(id))]);
  const fixed = [...needs].filter(need => !need.derivation && isFixed(rowWanted(need, knowledge)));
  for (const need of fixed.slice(0, MOST_EXPLAINED)) {
    const weights = combiner.combine(rowWanted(need, knowledge), used.length);
    const equations = [...(weights ?? [])].filter(([, weight]) => Math.abs(weight) > 1e-7).map(([i]) => used[i]);
    if (equations.length === 0 || equations.length > MOST_EQUATIONS) continue;
    knowledge.offerSolved(
      need,
      equations,
      equations.reduce((sum, equation) => sum + effortOf(equation), 0)
    );
  }
}
