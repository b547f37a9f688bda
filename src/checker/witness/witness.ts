/**
 * That a theorem is not empty. Conditions that contradict the hypotheses would prove anything, so a real figure must
 * meet them all. The proof gives one in doubles, and this shows that an exact one is next to it.
 */
import { DoubleIntervals } from '../../algebra/interval/doubles.js';
import { gathered } from '../../collections/lists.js';
import type { Fact } from '../../model/fact.js';
import { restoreFigure, type StoredFigure } from '../../model/figure.js';
import { differencesOf, isClosed, isOpen } from '../../model/predicates.js';
import { definingFacts, type Sketch } from '../../model/sketch.js';
import type { Root } from '../../precise/newton.js';
import { bitsToResolve, solveFacts } from '../../precise/refine.js';
import { Unknowns } from '../../precise/unknowns.js';
import type { Refusal } from '../refusal.js';
import { boxWithRoot } from './existence.js';
import { FigureBox } from './figure-box.js';
import type { Requirement } from './requirements.js';

/** All that the figure must meet. */
export interface Demands {
  /** With the auxiliary points. */
  readonly sketch: Sketch;
  readonly requirements: readonly Requirement[];
  readonly conditions: readonly Fact[];
  /** They follow from the rest, unless the exact replay has a fault. Testing them guards against one. */
  readonly goals: readonly Fact[];
}

/** The stored figure must be right to this many bits of its size, which is about eight digits. */
const STORED_BITS = 26;

/** The bits to which the figure is refined: first these, and then, if a condition is too close to call, those. */
const REFINEMENTS = [160, 640];

/**
 * Where an equation is met to n bits, a root of multiplicity k is within about n / k bits. So conditions must hold over
 * a box that allows for this multiplicity, and that is this many bits wider than the estimated error.
 */
const HIGHEST_MULTIPLICITY = 8;
const MARGIN_BITS = 8;

function unmetIn<T>(box: FigureBox<T>, { sketch, requirements, conditions }: Demands): Refusal | undefined {
  const unmet = requirements.find(({ fact }) => !box.certainlyHolds(fact));
  if (unmet) return { code: 'unmet-requirement', ...unmet };
  const openFacts = [...gathered(sketch.clauses, definingFacts).filter(isOpen), ...conditions];
  const fact = openFacts.find(open => !box.certainlyHolds(open));
  return fact && { code: 'false-in-figure', fact };
}

/** The rigorous way, which serves for most figures. */
function isCertain(demands: Demands, hypotheses: readonly Fact[], unknowns: Unknowns): boolean {
  const box = boxWithRoot(unknowns, gathered(hypotheses.filter(isClosed), differencesOf));
  if (!box || unmetIn(box, demands)) return false;
  const weakInequalities = hypotheses.filter(fact => !isClosed(fact) && !isOpen(fact));
  return weakInequalities.every(fact => box.certainlyHolds(fact)) && demands.goals.every(goal => box.mayMeet(goal));
}

function plainFlaw(
  { conditions, goals }: Demands,
  hypotheses: readonly Fact[],
  unknowns: Unknowns
): Refusal | undefined {
  const arithmetic = new DoubleIntervals('strict');
  const box = new FigureBox(arithmetic, unknowns, unknowns.boxAroundStart(arithmetic, -STORED_BITS));
  const fact = [...hypotheses, ...conditions, ...goals].find(claimed => box.certainlyFails(claimed));
  return fact && { code: 'false-in-figure', fact };
}

/** The way for multiple roots and redundant equations, of which intervals can prove nothing. */
function flawWhenRefined(demands: Demands, hypotheses: readonly Fact[], unknowns: Unknowns): Refusal | undefined {
  const extraBits = bitsToResolve(hypotheses, unknowns);
  let root: Root | undefined;
  let flaw: Refusal | undefined;
  for (const bits of REFINEMENTS) {
    const found = solveFacts(hypotheses, unknowns, bits + extraBits, root);
    if (typeof found === 'string') return flaw ?? { code: `figure-${found}` };
    root = found;
    const { arithmetic, centre, error } = found;
    const boxOf = (radius: number) =>
      new FigureBox(arithmetic, unknowns, unknowns.boxAround(arithmetic, centre, radius));
    flaw = unmetIn(boxOf(Math.max(-bits / HIGHEST_MULTIPLICITY, error + MARGIN_BITS)), demands);
    if (flaw) continue;
    const tight = boxOf(error);
    const fact = demands.goals.find(goal => !tight.mayMeet(goal));
    if (!fact) return undefined;
    flaw = { code: 'false-in-figure', fact };
  }
  return flaw;
}

function hasNoOtherNames(witness: StoredFigure, sketch: Sketch): boolean {
  const areAmong = (stored: readonly (readonly [string, ...number[]])[], own: readonly { name: string }[]): boolean => {
    const names = new Set(own.map(({ name }) => name));
    return stored.every(([name]) => names.has(name));
  };
  return areAmong(witness.points, sketch.points) && areAmong(witness.scalars, sketch.scalars);
}

/** Nothing, if an exact figure next to the stored one meets the demands. */
export function flawInWitness(witness: StoredFigure, demands: Demands): Refusal | undefined {
  const { sketch } = demands;
  if (!hasNoOtherNames(witness, sketch)) return { code: 'stray-name' };
  const hypotheses = gathered(sketch.clauses, definingFacts);
  const unknowns = new Unknowns(sketch, restoreFigure(witness));
  if (isCertain(demands, hypotheses, unknowns)) return undefined;
  return plainFlaw(demands, hypotheses, unknowns) ?? flawWhenRefined(demands, hypotheses, unknowns);
}
