/** The figure in which a claim is proved, and the one in which it is shown to fail. */
import { polished } from '../figure/choice/search.js';
import { authorsFigure, chooseFigure } from '../figure/choose.js';
import { holds } from '../figure/measure.js';
import { nearbyFigure } from '../figure/sample.js';
import { not, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { requirementsOf, pointsOfClause } from '../model/sketch.js';
import { counterexample } from './counterexample.js';
import type { ClaimContext, DecisionContext } from './decision-context.js';
import type { Counterexample } from './outcome.js';
import { presumptionsOfClaim, standingOf, type Standing, type Survey } from './survey.js';
import { isUpright, upright } from '../figure/choice/posture.js';

/** The part of the figure's size by which a drawn figure is moved before a prover sees it, to rid it of accidents. */
const NUDGE = 0.003;

/** A figure that stood on its base still does. */
export function nudged({ sketch }: Pick<DecisionContext, 'sketch'>, figure: Figure): Figure | undefined {
  const nearby = nearbyFigure(sketch, figure, 0, NUDGE);
  return nearby && isUpright(sketch, figure) ? upright(sketch, nearby) : nearby;
}

const whereClaim =
  ({ claim }: ClaimContext, standing: Standing) =>
  (figure: Figure): boolean =>
    standingOf(claim, figure) === standing;

/** The sketch's usual figure if the claim stands so there, and else the found one, made presentable. */
function presentable(context: ClaimContext, found: Figure, standing: Standing): Figure {
  const { sketch, options } = context;
  if (options.plainFigure) return found;
  const where = whereClaim(context, standing);
  const usual = options.figure ? { figure: options.figure } : chooseFigure(sketch);
  return 'figure' in usual && where(usual.figure) ? usual.figure : polished(sketch, found, { where });
}

/** A figure in which the claim holds, with no accident that a prover might take for a fact. */
export function figureToProveIn(context: ClaimContext, { figures }: Survey): Figure | undefined {
  const { sketch, options } = context;
  const holdsIn = whereClaim(context, 'holds');
  // The author's own figure may be a special case, but one beside it is not.
  const authored = options.figure ?? authorsFigure(sketch, holdsIn);
  const beside = authored && nudged(context, authored);
  if (beside && holdsIn(beside)) return beside;
  if (!figures.holds) return undefined;

  // A presentable figure has its sliders at round values.
  const shown = presentable(context, figures.holds, 'holds');
  if (shown === figures.holds || sketch.scalars.every(({ slider }) => !slider)) return shown;
  const moved = nudged(context, shown);
  return moved && holdsIn(moved) ? moved : figures.holds;
}

/**
 * At a double root the points have only half their digits, and the claim seems to be slightly off. Solving for the claim
 * as well restores them. The hypotheses still hold, so the figure is as good a witness as any.
 */
export function sharpened({ sketch, claim }: ClaimContext, figure: Figure): Figure {
  const clauses = [...sketch.clauses, ...claim.facts.map(fact => ({ fact }))];
  return nudged({ sketch: { ...sketch, clauses } }, figure) ?? figure;
}

export const counterexampleIn = (context: ClaimContext, failing: Figure): Counterexample =>
  counterexample(context.claim.facts, presentable(context, failing, 'fails'), context.notation);

export const lacksClaimPoints = ({ sketch }: DecisionContext, { points }: Figure): boolean =>
  sketch.points.some(({ name }) => !points.has(name));

/** What the claim presumes, or one of its own points requires, that is not so in the figure. */
export function brokenPresumption({ sketch, claim }: ClaimContext, figure: Figure): Fact | undefined {
  const unmade = sketch.clauses.filter(clause => pointsOfClause(clause).some(name => !figure.points.has(name)));
  const presumed = [...presumptionsOfClaim(claim), ...unmade.flatMap(requirementsOf)];
  return unmade.length > 0
    ? presumed.find(fact => holds(not(fact), figure))
    : presumed.find(fact => !holds(fact, figure));
}

export const NO_SUCH_POINT = 'a point that the claim speaks of does not exist';

/**
 * A proper figure in which the claim has no meaning counts against it: lines that are parallel are not concurrent.
 * Two points that coincide make a degenerate figure instead.
 */
export function counterexampleWithoutMeaning(context: ClaimContext, figure: Figure): Counterexample | undefined {
  const broken = brokenPresumption(context, figure);
  const [fact] = context.claim.facts;
  if (broken) {
    return broken.is === 'coincide' ? undefined : { figure, fact, values: [context.notation.fact(not(broken))] };
  }
  return lacksClaimPoints(context, figure) ? { figure, fact, values: [NO_SUCH_POINT] } : undefined;
}
