/** Testing a claim in many figures, on every branch, before any proof is sought. */
import { gathered } from '../collections/lists.js';
import { allHold, gapOf, holds } from '../figure/measure.js';
import { spacingOf } from '../figure/spacing.js';
import { pointsOf, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { isClosed, isEquality, isOpen, presumptionsOf } from '../model/predicates.js';
import { definingFacts, pointsOfClause, shownNames, type Sketch } from '../model/sketch.js';
import type { Claim } from '../model/statement.js';
import type { Point } from '../plane/point.js';
import { CLEARLY_FALSE, FALSE_ON_EDGE, MARGIN } from '../plane/tolerances.js';
import type { SampledFigure, Samples } from './samples.js';

/** `unclear` is too near to true for doubles to say; `meaningless` is, say, a claim about a line through one point. */
export type Standing = 'holds' | 'fails' | 'unclear' | 'meaningless';

export interface Survey {
  /** The best figure found of each kind. */
  readonly figures: Partial<Record<Standing, Figure>>;
  readonly tried: number;
  /** Every figure in which the claim held. */
  readonly held: readonly Figure[];
}

/** How many figures are tried. */
export const FIGURES = {
  /** With no choice of root and no sign to change, all figures are one algebraic family, and a few speak for the rest. */
  inOneFamily: 20,
  onceItHolds: 40,
  onceItHoldsAndFails: 20,
  /** Until the claim has been seen to hold. */
  withoutBranches: 100,
  forEachBranch: 60,
  atMost: 2000,
  /** When the work below has been done. */
  atLeast: 4
};

/** In steps placed. A claim is given much longer before it is called false. */
export const WORK_TO_CONFIRM = 8_000;
const WORK_TO_REFUTE = 1_000_000;

/** What must hold for the claim to say what its words say. */
export const presumptionsOfClaim = ({ facts, presumes = [] }: Claim): Fact[] => [
  ...presumes,
  ...gathered(facts, presumptionsOf)
];

export function standingOf(claim: Claim, figure: Figure): Standing {
  const unmet = claim.facts.filter(fact => !holds(fact, figure));
  const gaps = unmet.map(fact => (isClosed(fact) ? gapOf(fact, figure) : Infinity));
  if (gaps.some(gap => gap > CLEARLY_FALSE)) return 'fails';
  if (gaps.some(Number.isNaN) || !allHold(presumptionsOfClaim(claim), figure)) return 'meaningless';
  return unmet.length > 0 ? 'unclear' : 'holds';
}

/** Whether an inequality such as AC + CB ≤ AB is only just met. The points then have only half their digits. */
export const isOnEdge = (sketch: Sketch, figure: Figure): boolean =>
  sketch.clauses.flatMap(definingFacts).some(fact => !isClosed(fact) && !isOpen(fact) && gapOf(fact, figure) > -MARGIN);

function standingOfSample(claim: Claim, sketch: Sketch, { figure, lacksClaimPoints }: SampledFigure): Standing {
  if (lacksClaimPoints) return 'meaningless';
  const standing = standingOf(claim, figure);
  const isSlight = (fact: Fact): boolean => isClosed(fact) && gapOf(fact, figure) < FALSE_ON_EDGE;
  return standing === 'fails' && claim.facts.every(isSlight) && isOnEdge(sketch, figure) ? 'unclear' : standing;
}

/** A fact that may be true on one side of some boundary, and false on the other. */
const hasSigns = ({ is }: Fact): boolean => !isEquality(is) || is === 'equation';

export interface RatedFigure {
  readonly figure: Figure;
  /** Broken requirements, and one more if points that matter coincide. */
  readonly flaws: number;
  readonly spacing: number;
}

const placesOf = (names: Iterable<string>, { points }: Figure): Point[] =>
  [...new Set(names)].flatMap(name => points.get(name) ?? []);

/** The points that a claim speaks of, unless it claims that they coincide. */
export const pointsKeptApart = (facts: readonly Fact[]): string[] =>
  facts.flatMap(fact => (fact.is === 'coincide' ? [] : pointsOf(fact)));

/** A branch on which the figure falls together says nothing about the points that are meant to be `apart`. */
export function rated(sketch: Sketch, sample: Pick<SampledFigure, 'figure' | 'broken'>, apart: string[]): RatedFigure {
  const { figure, broken } = sample;
  const { least, coincidences } = spacingOf(placesOf(shownNames(sketch.points), figure));
  // A point that does not exist is spoken of through the points that were to make it.
  const isMissing = (name: string): boolean => !figure.points.has(name);
  const makers = (): string[] => sketch.clauses.map(pointsOfClause).flatMap(all => (all.some(isMissing) ? all : []));
  const areMerged = coincidences > 0 && spacingOf(placesOf([...apart, ...makers()], figure)).coincidences > 0;
  return { figure, flaws: broken + Number(areMerged), spacing: least / (1 + 100 * coincidences) };
}

export const isBetter = (one: RatedFigure, other: RatedFigure): boolean =>
  one.flaws === other.flaws ? one.spacing > other.spacing : one.flaws < other.flaws;

export function survey(samples: Samples, claim: Claim): Survey {
  const { sketch } = samples;
  const isSignless = ![...sketch.clauses.flatMap(definingFacts), ...claim.facts].some(hasSigns);
  const apart = pointsKeptApart(claim.facts);
  const best = new Map<Standing, RatedFigure>();
  const held: Figure[] = [];
  let tried = 0;
  let fewestFlaws = Infinity;
  const isSeen = (standing: Standing): boolean => best.get(standing)?.flaws === fewestFlaws;

  function figuresWanted({ branches, work }: SampledFigure): number {
    if (work > (isSeen('holds') ? WORK_TO_CONFIRM : WORK_TO_REFUTE)) return FIGURES.atLeast;
    if (isSeen('holds') && isSeen('fails')) return FIGURES.onceItHoldsAndFails;
    if (branches === 1 && isSignless && !isSeen('meaningless')) return FIGURES.inOneFamily;
    if (isSeen('holds')) return FIGURES.onceItHolds;
    return branches === 1 ? FIGURES.withoutBranches : Math.min(FIGURES.atMost, FIGURES.forEachBranch * branches);
  }

  function record(sample: SampledFigure): void {
    const standing = standingOfSample(claim, sketch, sample);
    if (standing === 'holds') held.push(sample.figure);
    const rival = best.get(standing);
    // After many figures, one without flaws is good enough, and rating more would only cost time.
    if (rival?.flaws === 0 && tried > FIGURES.onceItHolds) return;
    const rating = rated(sketch, sample, apart);
    fewestFlaws = Math.min(fewestFlaws, rating.flaws);
    if (!rival || isBetter(rating, rival)) best.set(standing, rating);
  }

  for (const sample of samples) {
    tried++;
    record(sample);
    if (tried >= figuresWanted(sample)) break;
  }
  const figures: Partial<Record<Standing, Figure>> = {};
  for (const [standing, { figure }] of best) if (isSeen(standing)) figures[standing] = figure;
  return { figures, tried, held };
}
