/**
 * A proof says nothing of the figures that break its conditions. Chance can miss a small region or a distant root at
 * which the claim fails, but the conditions say where it would be.
 */
import { gathered } from '../collections/lists.js';
import type { Builder } from '../figure/builder.js';
import { allHold, gapOf, holds, MARGIN } from '../figure/measure.js';
import { programOf } from '../figure/plan.js';
import { boundOf } from '../figure/program.js';
import { builderAt, Sampler } from '../figure/sample.js';
import { solve } from '../figure/solve.js';
import { spacingOf } from '../figure/spacing.js';
import { not, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { isEquality } from '../model/predicates.js';
import { definingFacts, type Sketch } from '../model/sketch.js';
import { flawsOf, standingOf } from './survey.js';

/** Steps placed in pushing figures, and in drawing lopsided ones. */
const [WORK_TO_PUSH, WORK_TO_STRAY] = [2500, 1200];

/**
 * Rounding is coarse in a lopsided figure. It counts only if it plainly breaks one of the conditions, and if points
 * that are apart in the `usual` figure can still be told apart.
 */
function isCounterexample(
  builder: Builder,
  facts: readonly Fact[],
  conditions: readonly Fact[],
  usual: Figure
): boolean {
  const { figure, program } = builder;
  const isBroken = (fact: Fact): boolean =>
    isEquality(fact.is) ? holds(not(fact), figure) : gapOf(fact, figure) < -MARGIN;
  if (standingOf(facts, figure) !== 'fails' || !conditions.some(isBroken)) return false;
  const [before, after] = [usual, figure].map(({ points }) => spacingOf([...points.values()]).coincidences);
  if (after > before) return false;
  const hypotheses = gathered(program.sketch.clauses, definingFacts);
  return flawsOf(builder, figure, facts).flaws === 0 && allHold(hypotheses, figure);
}

/** Pushes the nearest figure across each of the inequalities. */
function byPushing(
  sketch: Sketch,
  facts: readonly Fact[],
  inequalities: readonly Fact[],
  held: readonly Figure[]
): Figure | undefined {
  let work = 0;
  for (const condition of inequalities) {
    const gaps = held.map(figure => gapOf(condition, figure));
    const builder = builderAt(sketch, held[gaps.indexOf(Math.min(...gaps))]);
    const isSound = solve(builder, 0, builder.placings.length - 1, undefined, boundOf(not(condition)));
    if (isSound && isCounterexample(builder, facts, [condition], held[0])) return builder.figure;
    if ((work += builder.work) > WORK_TO_PUSH) break;
  }
  return undefined;
}

function byStraying(
  sketch: Sketch,
  facts: readonly Fact[],
  conditions: readonly Fact[],
  usual: Figure
): Figure | undefined {
  const sampler = new Sampler(programOf(sketch), 1);
  const { builder } = sampler;
  builder.strays = true;
  while (builder.work < WORK_TO_STRAY && sampler.next(WORK_TO_STRAY)) {
    if (isCounterexample(builder, facts, conditions, usual)) return builder.figure;
  }
  return undefined;
}

/** Ruler and compasses know all their roots; the numerical solver finds only the one nearest to its start. */
const mayHideRoots = ({ placings }: Builder): boolean => placings.some(({ unmet }) => unmet.length > 0);

/** A figure in which the claim fails. `held` are those in which it was seen to hold. */
export function failureOutsideConditions(
  sketch: Sketch,
  facts: readonly Fact[],
  conditions: readonly Fact[],
  held: readonly Figure[]
): Figure | undefined {
  if (held.length === 0) return undefined;
  const unexplored = conditions.filter(fact => !isEquality(fact.is) && held.every(figure => holds(fact, figure)));
  const isWorthStraying = unexplored.length > 0 || mayHideRoots(builderAt(sketch, held[0]));
  return (
    byPushing(sketch, facts, unexplored, held) ??
    (isWorthStraying ? byStraying(sketch, facts, conditions, held[0]) : undefined)
  );
}
