/** Testing a claim in many figures, on every branch, before any proof is sought. */
import { gathered } from '../collections/lists.js';
import type { Builder } from '../figure/builder.js';
import { gapOf, holds, MARGIN } from '../figure/measure.js';
import { programOf } from '../figure/plan.js';
import { brokenRequirements, Sampler } from '../figure/sample.js';
import { shownPoints, spacingOf } from '../figure/spacing.js';
import { pointsOf, type Fact } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import { isClosed, isEquality, isOpen, presumptionsOf } from '../model/predicates.js';
import { definingFacts, type Sketch } from '../model/sketch.js';
import type { Budget } from './budget.js';

/** `unclear` is too near to true for doubles to say; `meaningless` is, say, a claim about a line through one point. */
export type Standing = 'holds' | 'fails' | 'unclear' | 'meaningless';

export interface Survey {
  /** The best figure found of each kind. */
  readonly figures: Partial<Record<Standing, Figure>>;
  readonly tried: number;
  /** Every figure in which the claim held. */
  readonly held: readonly Figure[];
}

/** Rounding does not make a gap this wide in a figure whose points are apart. */
const CLEARLY_FALSE = 1e-5;
const FALSE_ON_EDGE = 1e-3;

/** Figures to try: once the claim has been seen to hold; before that, if the sketch has no branches; and if it has. */
const [WHEN_IT_HOLDS, WITHOUT_BRANCHES, FOR_EACH_BRANCH, AT_MOST] = [40, 100, 60, 2000];

/** With no choice of root and no sign to change, all figures are one algebraic family, and a few speak for the rest. */
const IN_ONE_FAMILY = 20;

/** Steps placed, after which a few figures must do. A claim is given much longer before it is called false. */
const [WORK_TO_CONFIRM, WORK_TO_REFUTE] = [30_000, 1_000_000];

export function standingOf(facts: readonly Fact[], figure: Figure): Standing {
  const unmet = facts.filter(fact => !holds(fact, figure));
  const gaps = unmet.map(fact => (isClosed(fact) ? gapOf(fact, figure) : Infinity));
  if (gaps.some(gap => gap > CLEARLY_FALSE)) return 'fails';
  if (gaps.some(Number.isNaN) || !gathered(facts, presumptionsOf).every(fact => holds(fact, figure))) {
    return 'meaningless';
  }
  return unmet.length > 0 ? 'unclear' : 'holds';
}

/** Where an inequality such as AC + CB ≤ AB is only just met, the points are as exact as the root of the tolerance. */
export const isOnEdge = (sketch: Sketch, figure: Figure): boolean =>
  sketch.clauses.flatMap(definingFacts).some(fact => !isClosed(fact) && !isOpen(fact) && gapOf(fact, figure) > -MARGIN);

/** How many configurations there are to choose from; what is solved numerically may have several roots. */
const branchCount = ({ placings }: Builder): number =>
  placings.reduce((count, { choices, unmet }) => count * choices * (unmet.length > 0 ? 2 : 1), 1);

/** A fact that may be true on one side of some boundary, and false on the other. */
const hasSigns = ({ is }: Fact): boolean => !isEquality(is) || is === 'equation';

interface Sample {
  readonly figure: Figure;
  /** Failed requirements and coinciding points. */
  readonly flaws: number;
  readonly spacing: number;
}

/** A branch on which the figure falls together says nothing about the claim, unless that is what it claims. */
export function flawsOf(builder: Builder, figure: Figure, facts: readonly Fact[]): Sample {
  const { least, coincidences } = spacingOf(shownPoints(builder.program.sketch, figure));
  const spoken = (): string[] => facts.flatMap(fact => (fact.is === 'coincide' ? [] : pointsOf(fact)));
  const merged = coincidences && spacingOf([...new Set(spoken())].map(name => pointAt(figure, name))).coincidences;
  return {
    figure,
    flaws: brokenRequirements(builder) + Math.min(merged, 1),
    spacing: least / (1 + 100 * coincidences)
  };
}

export function survey(sketch: Sketch, facts: readonly Fact[], budget: Budget): Survey {
  const sampler = new Sampler(programOf(sketch), 0);
  const { builder } = sampler;
  const best = new Map<Standing, Sample>();
  const held: Figure[] = [];
  const isSignless = ![...sketch.clauses.flatMap(definingFacts), ...facts].some(hasSigns);
  let [tried, branches, fewestFlaws] = [0, 1, Infinity];
  const found = (standing: Standing): boolean => best.get(standing)?.flaws === fewestFlaws;
  const wanted = (): number => {
    if (builder.work > (found('holds') ? WORK_TO_CONFIRM : WORK_TO_REFUTE)) return 6;
    if (branches === 1 && isSignless) return IN_ONE_FAMILY;
    if (found('holds')) return found('fails') ? WHEN_IT_HOLDS / 2 : WHEN_IT_HOLDS;
    return Math.min(AT_MOST, branches > 1 ? FOR_EACH_BRANCH * branches : WITHOUT_BRANCHES);
  };
  while (tried < wanted() && sampler.next()) {
    budget.checkInterrupt();
    tried++;
    branches = Math.max(branches, branchCount(builder));
    const { figure } = builder;
    const seen = standingOf(facts, figure);
    const isSlight = (fact: Fact): boolean => isClosed(fact) && gapOf(fact, figure) < FALSE_ON_EDGE;
    const standing = seen === 'fails' && facts.every(isSlight) && isOnEdge(sketch, figure) ? 'unclear' : seen;
    if (standing === 'holds') held.push(figure);
    const rival = best.get(standing);
    // The hundredth counterexample is not worth measuring.
    if (rival && rival.flaws === 0 && tried > WHEN_IT_HOLDS) continue;
    const sample = flawsOf(builder, figure, facts);
    fewestFlaws = Math.min(fewestFlaws, sample.flaws);
    if (!rival || (sample.flaws - rival.flaws || rival.spacing - sample.spacing) < 0) best.set(standing, sample);
  }
  const figures = [...best].filter(([standing]) => found(standing)).map(([standing, { figure }]) => [standing, figure]);
  return { figures: Object.fromEntries(figures) as Survey['figures'], tried, held };
}
