/** From a claim to its verdict: test first, then search, then check, then look at what the proof leaves out. */
import { lazily } from '../collections/lazily.js';
import { gathered } from '../collections/lists.js';
import { explainNoFigure } from './contradiction.js';
import { allHold } from '../figure/measure.js';
import { notesOn } from '../figure/notes.js';
import type { Observer } from '../model/budget.js';
import type { Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { isClosed, isOpen } from '../model/predicates.js';
import { definingFacts, type Sketch } from '../model/sketch.js';
import type { Claim } from '../model/statement.js';
import { flawInFigure } from '../review/missing-figure.js';
import type { Accepted } from '../review/review.js';
import { counterexampleIn, counterexampleWithoutMeaning, figureToProveIn, sharpened } from './claim-figures.js';
import { decisionContext, type ClaimContext, type DecideOptions } from './decision-context.js';
import { examine, hasLongNumbers } from './discrepancy.js';
import type { Counterexample, Outcome } from './outcome.js';
import { configurationsDenied, figuresInOtherOrders } from './outside-conditions.js';
import { bookFor, unknownTheorem } from './school/book.js';
import { figureOfProof, scopeOf, tellingConditions } from './scope.js';
import { widened } from './second-proof.js';
import { findProof, ProofSearch } from './strategy.js';
import { isOnEdge, standingOf, survey, type Survey } from './survey.js';
import type { Found } from './task.js';
import * as verdicts from './verdicts.js';

export { DEFAULT_TIMEOUT, type DecideOptions } from './decision-context.js';

/** An error, if the figure is one only to within rounding, or breaks what a construction requires. */
function missingFigure(context: ClaimContext, figure: Figure): Outcome | undefined {
  const flaw = flawInFigure(context.sketch, figure);
  return flaw && verdicts.noExactFigure(context, flaw);
}

/** Tests the claim with many more digits. Nothing, if that shows nothing wrong. */
function preciseRefutation(context: ClaimContext, figure: Figure): Outcome | undefined {
  const { sketch, claim } = context;
  if (isOnEdge(sketch, figure)) return undefined;
  const finding = examine(sketch, figure, claim.facts);
  if (typeof finding === 'string') return undefined;
  const [left, right] = finding.values;
  const values = [`the two sides are close, but ${left} ≠ ${right}`];
  return verdicts.refuted(context, { figure, fact: finding.fact, values });
}

function surveyedCounterexample(context: ClaimContext, { figures }: Survey): Counterexample | undefined {
  if (figures.fails) return counterexampleIn(context, figures.fails);
  return figures.meaningless && counterexampleWithoutMeaning(context, figures.meaningless);
}

function counterexampleOutsideConditions(
  context: ClaimContext,
  { proof }: Accepted,
  { held }: Survey
): Counterexample | undefined {
  const { sketch, claim, samples } = context;
  const usual = figureOfProof(proof, samples);
  const conditions = tellingConditions(proof.sketch, proof);
  const searches = [
    configurationsDenied(conditions, proof.goals, samples, usual),
    figuresInOtherOrders(conditions, sketch, held, usual)
  ];
  for (const search of searches) {
    for (const figure of search) if (standingOf(claim, figure) === 'fails') return counterexampleIn(context, figure);
  }
  return undefined;
}

/** The verdict on a claim whose proof leaves out some proper figures. */
function verdictOnNarrowProof(
  context: ClaimContext,
  accepted: Accepted,
  search: ProofSearch,
  surveyed: Survey
): Outcome {
  const { samples, options } = context;
  const surveyedAgainst = surveyedCounterexample(context, surveyed);
  if (surveyedAgainst) return verdicts.partial(context, accepted, surveyedAgainst);
  const wider = options.secondProof === false ? undefined : widened(accepted, search, samples);
  if (wider) return verdicts.proved(context, wider, 'all');
  const against = counterexampleOutsideConditions(context, accepted, surveyed);
  return against ? verdicts.partial(context, accepted, against) : verdicts.proved(context, accepted, 'drawn');
}

function searchIn({ sketch, claim, options, budget }: ClaimContext, figure: Figure): ProofSearch {
  const { facts, presumes = [] } = claim;
  const task = { ...options.means, sketch, goals: facts.filter(isClosed), figure, budget, book: bookFor(options) };
  return new ProofSearch(task, [...presumes, ...facts.filter(isOpen)]);
}

/** `figure` is one in which the claim holds. */
function prove(context: ClaimContext, surveyed: Survey, figure: Figure): Outcome {
  const { sketch, claim, options } = context;
  const { facts, presumes = [], choosesFigure = false } = claim;
  if (!allHold(presumes, figure)) return verdicts.meaningless(context, figure);
  const against = surveyedCounterexample(context, surveyed);
  const evidence = { figure, tried: surveyed.tried, against };
  const goals = facts.filter(isClosed);
  // A claim that chooses its figure uses its strict inequalities to say which.
  const isProvable = (fact: Fact): boolean => isClosed(fact) || (choosesFigure && isOpen(fact));
  if (goals.length === 0 || !facts.every(isProvable)) {
    return missingFigure(context, figure) ?? verdicts.notAnEquality(context, evidence);
  }

  // The precise tests wait until the quick methods have failed, unless long numbers call for them.
  const refutation = lazily(() => missingFigure(context, figure) ?? preciseRefutation(context, figure));
  const early = hasLongNumbers([...gathered(sketch.clauses, definingFacts), ...goals]) && refutation();
  if (early) return early;

  const search = searchIn(context, figure);
  const accepted = findProof(search, options, () => !refutation());
  const trials = [...search.trials];
  if (!accepted) return refutation() ?? verdicts.unproved(context, evidence, trials);

  const outcome =
    !against && scopeOf(accepted.proof, context.samples) === 'all'
      ? verdicts.proved(context, accepted, 'all')
      : verdictOnNarrowProof(context, accepted, search, surveyed);
  // An inequality that merely held in every figure has not been proved.
  const hasUnprovedPart = outcome.verdict === 'proved' && goals.length < facts.length;
  return hasUnprovedPart ? verdicts.notAnEquality(context, evidence) : { ...outcome, trials };
}

/** Nothing, if the checker refuses the proof. Figures are surveyed only if it leaves room for the claim to fail. */
function verdictOnOffer(context: ClaimContext, offered: Required<Found>): Outcome | undefined {
  const search = searchIn(context, offered.figure);
  const accepted = search.submit(offered);
  if (!accepted) return undefined;
  if (scopeOf(accepted.proof, context.samples) === 'all') return verdicts.proved(context, accepted, 'all');
  return verdictOnNarrowProof(context, accepted, search, survey(context.samples, context.claim));
}

function verdictOn(context: ClaimContext): Outcome {
  const surveyed = survey(context.samples, context.claim);
  const { fails, unclear, meaningless } = surveyed.figures;
  // A figure of the whole sketch may have been bent to make the claim's points exist, so the survey comes first.
  const neverHasPoints = context.samples.first(surveyed.tried, Infinity).every(sample => sample.lacksClaimPoints);
  if (meaningless && neverHasPoints) return verdicts.meaningless(context, meaningless);

  const holding = figureToProveIn(context, surveyed);
  if (holding) return prove(context, surveyed, holding);
  if (fails) return missingFigure(context, fails) ?? verdicts.refuted(context, counterexampleIn(context, fails));
  if (unclear) return preciseRefutation(context, unclear) ?? prove(context, surveyed, sharpened(context, unclear));
  if (meaningless) return verdicts.meaningless(context, meaningless);
  return verdicts.mistaken(context, explainNoFigure(context.sketch));
}

/** As `decide`. If a method has `offered` a proof, no other is sought unless the checker refuses that one. */
export function decideIn(context: ClaimContext, offered?: Required<Found>): Outcome {
  const outcome = (offered && verdictOnOffer(context, offered)) ?? verdictOn(context);
  const figure = outcome.figure ?? outcome.counterexample?.figure;
  return { ...outcome, notes: figure ? notesOn(context.written, figure, context.notation) : [] };
}

/** Throws `Interrupted` if the observer asks for that, and nothing else. */
export function decide(sketch: Sketch, claim: Claim, options: DecideOptions = {}, observer?: Observer): Outcome {
  const context = { ...decisionContext(sketch, options, observer), claim };
  const diagnostic = unknownTheorem(options);
  return diagnostic ? verdicts.mistaken(context, { diagnostic, clauses: [] }) : decideIn(context);
}
