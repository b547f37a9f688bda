/** Each verdict, with the sentences that explain it. */
import type { Refusal } from '../checker/refusal.js';
import type { Failure } from '../figure/conflict.js';
import { not } from '../model/fact.js';
import { restoreFigure, type Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import type { Accepted } from '../review/review.js';
import { brokenPresumption, lacksClaimPoints, NO_SUCH_POINT } from './claim-figures.js';
import { counterexample } from './counterexample.js';
import type { ClaimContext } from './decision-context.js';
import type { Counterexample, Outcome, Trial } from './outcome.js';
import type { ProofScope } from './scope.js';
import { STAGE_NAMES } from './strategy.js';

/** What testing the claim has shown, where it holds in some figure. */
export interface Evidence {
  readonly figure: Figure;
  readonly tried: number;
  readonly against?: Counterexample;
}

export function outcomeOf({ sketch, claim }: ClaimContext, verdict: Outcome['verdict'], message: string): Outcome {
  return { verdict, message: message.trim(), sketch, claim, trials: [] };
}

const describe = ({ values, hint }: Counterexample): string =>
  [values.length > 0 && `There ${values.join(', ')}.`, hint].filter(Boolean).join(' ');

export const mistaken = (context: ClaimContext, failure: Failure): Outcome => ({
  ...outcomeOf(context, 'error', failure.diagnostic.message),
  ...failure
});

export function noExactFigure(context: ClaimContext, flaw: Refusal): Outcome {
  const { sketch, notation } = context;
  if (flaw.code === 'unmet-requirement') {
    const { fact, clause } = flaw;
    const diagnostic = {
      code: 'impossible-construction',
      message: `“${notation.asTyped(clause)}” requires that ${notation.fact(fact)}, and no such figure was found.`,
      hint: 'Check the rules about these points.',
      ...(clause.span && { span: clause.span })
    };
    return mistaken(context, { diagnostic, clauses: [sketch.clauses.indexOf(clause)] });
  }
  const message = 'The rules very nearly agree, but no figure was found that meets them exactly.';
  return mistaken(context, { diagnostic: { code: 'contradiction', message }, clauses: [] });
}

export function refuted(context: ClaimContext, against: Counterexample): Outcome {
  const message = `It is false in the figure drawn, and in every other tried. ${describe(against)}`;
  return { ...outcomeOf(context, 'refuted', message), counterexample: against };
}

export function meaningless(context: ClaimContext, figure: Figure): Outcome {
  const { claim, notation } = context;
  const broken = brokenPresumption(context, figure);
  const isLacking = lacksClaimPoints(context, figure);
  // Points on one line are not concyclic, and a flat triangle is similar to none.
  if (broken?.is === 'collinear' && !claim.presumes?.includes(broken) && !isLacking) {
    return refuted(context, counterexample(claim.facts, figure, notation));
  }
  const otherwise = isLacking ? `in every figure tried, ${NO_SUCH_POINT}` : 'it has no value in any figure';
  const cause = broken ? `in every figure ${notation.fact(not(broken))}` : otherwise;
  const message = `The claim has no meaning: ${cause}.`;
  return mistaken(context, {
    diagnostic: { code: 'meaningless-claim', message, hint: 'Check its points.' },
    clauses: []
  });
}

function open(context: ClaimContext, { figure, tried, against }: Evidence, obstacle: string): Outcome {
  const seen = against ? 'It holds in some configurations only' : `It held in all ${tried} figures tried`;
  return {
    ...outcomeOf(context, 'open', `${seen}, but ${obstacle}.`),
    figure,
    ...(against && { counterexample: against })
  };
}

export const notAnEquality = (context: ClaimContext, evidence: Evidence): Outcome =>
  open(context, evidence, 'Porism proves equalities only');

export function unproved(context: ClaimContext, evidence: Evidence, trials: readonly Trial[]): Outcome {
  const reasons = trials.map(({ method, reason }) => `${STAGE_NAMES[method]} (${reason})`).join('; ');
  return { ...open(context, evidence, `no proof was found. Tried: ${reasons}`), trials };
}

export const proved = (context: ClaimContext, { proof, used }: Accepted, scope: ProofScope): Outcome => ({
  ...outcomeOf(context, 'proved', ''),
  figure: restoreFigure(proof.witness),
  proof,
  scope,
  used
});

function sliderOutOfRange(sketch: Sketch, { scalars }: Figure): string | undefined {
  return sketch.scalars.find(({ name, slider }) => {
    const value = scalars.get(name) ?? NaN;
    return slider && (value < slider.min || value > slider.max);
  })?.name;
}

export function partial(context: ClaimContext, accepted: Accepted, against: Counterexample): Outcome {
  const chosen = context.claim.choosesFigure ? ', which was chosen because the claim holds in it' : '';
  const slider = sliderOutOfRange(context.sketch, against.figure);
  const where = slider ? `, with ${slider} outside its slider's range (a rule can keep it within)` : '';
  const message = `Proved for the configuration drawn${chosen}. It fails in another${where}. ${describe(against)}`;
  return { ...proved(context, accepted, 'drawn'), ...outcomeOf(context, 'partial', message), counterexample: against };
}
