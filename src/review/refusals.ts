/** The checker's refusals in words. Each is a clause that can follow a colon. */
import { TooLarge, type Excess } from '../algebra/too-large.js';
import { InvalidStep, type Refusal, type RefusalCode, type StepRefusal } from '../checker/refusal.js';
import type { Notation } from '../model/notation.js';

const REASONS: Readonly<Record<RefusalCode, string>> = {
  'not-a-hypothesis': 'this is not a hypothesis',
  'condition-not-open': 'a condition must deny an equation or be a strict inequality',
  'goal-not-reached': 'no step proves the goal',
  'no-such-equation': 'the hypothesis has no such equation',
  'division-by-zero': 'it divides by zero',

  'goal-not-equality': 'only equalities can be proved',
  'duplicate-point': 'two points have one name',
  'unknown-point': 'the statement speaks of a point that it does not have',
  'auxiliary-not-determined': 'an auxiliary point may not exist',
  'auxiliary-not-new': 'an auxiliary point must be new, and be made from earlier points',
  'equation-as-condition': 'an equation is listed as a condition',

  'no-such-rule': 'there is no such rule for these arguments',
  'premise-not-known': 'a fact is neither a hypothesis nor the conclusion of an earlier step',
  'wrong-sum': 'the premises do not add up to the conclusion',

  'not-an-equality': 'this is not an equality',
  'cites-no-equality': 'only an equality can be cited',
  'cites-no-step': 'it cites what no earlier step has found',
  'wrong-chain-count': 'it takes one chain for each equation',
  'sides-differ': 'the two sides do not come out equal',
  'drops-factors': 'it drops factors of a value',
  'no-such-factor': 'it keeps a factor that the line does not have',
  'quantity-not-in-line': 'it rewrites a quantity that is not in the line',
  'quantity-not-in-equation': 'the equation does not have that quantity',
  'power-rewritten-further': 'a power is rewritten at once',
  'unknown-square': 'nothing is known of the square of that quantity',
  'not-a-radius': 'this is no radius',
  'not-a-ratio': 'the co-side theorem is for ratios',
  'not-two-sizes': 'signs are for two lengths or two absolute values',
  'not-in-areas': 'a root or an inverse function cannot be written in areas and Pythagoras differences',
  'not-a-locus': 'the fact does not put the point on a line or a circle',
  'wrong-locus-count': 'a position takes one or two equations',
  'position-by-itself': 'a position takes other points',
  'point-off-line': 'the point is not on that line',
  'wrong-frame-size': 'a frame has two or three points',

  'no-such-goal': 'there is no such goal left',
  'goal-has-remainder': 'the goal leaves a remainder',
  'no-such-lemma': 'it refers to no earlier lemma',
  'lemma-has-remainder': 'the lemma does not follow',
  'late-frame': 'only the first step may move the figure',
  'coordinates-matter': 'the figure is moved, but coordinates matter',
  'late-division': 'an angle is divided too late',
  'coarse-division': 'an angle is not divided finely enough',
  'root-may-be-negative': 'the root may not be positive',
  'divisor-may-be-zero': 'it divides by what may be zero',
  'factor-may-be-zero': 'the conditions do not keep a factor from zero',
  'wrong-initial': 'an initial is not as stated',
  'not-polynomial': 'the equation is not a polynomial in its unknown',
  undetermined: 'the equations do not determine the unknown',
  'not-a-line': 'the curve is not a line',
  'not-a-pencil': 'the curve is not made of lines through the point named',
  'curve-meets-point': 'the curve does not miss the point named',
  'curve-misses-point': 'the curve misses the point named',
  'excluded-point-off-curves': 'a point that is ruled out is not on both curves',
  'excluded-point-off-line': 'a point that is ruled out is not on the line',
  'cannot-touch': 'only a line and a conic, or two circles, can be said to touch',
  'not-touching': 'the curves do not touch',

  'wrong-angle': 'the angle does not have this size',
  'cites-no-ratio': 'the step that it cites gives no sine, cosine or tangent of an angle',
  'wrong-arithmetic': 'the arithmetic is wrong',
  'wrong-arguments': 'the theorem does not take these arguments',
  'no-such-theorem': 'it cites a theorem that is neither in the textbook nor proved here',
  'unproved-lemma': 'a lemma that it cites has no valid proof',

  'stray-name': "the proof's own figure has a point or a number that the statement does not",
  'figure-inconsistent': "the proof's own figure only nearly meets the hypotheses",
  'figure-unsettled': "the proof's own figure only nearly meets the hypotheses, and no exact figure was found near it"
};

const EXCESSES: Readonly<Record<Excess['of'], (most: number) => string>> = {
  terms: most => `a polynomial has more than ${most} terms`,
  'pairs-of-terms': most => `a product has more than ${most} pairs of terms`,
  'terms-of-sum': most => `a sum has more than ${most} terms`,
  'products-in-sum': most => `a sum takes more than ${most} multiplications`,
  'steps-of-division': most => `a division takes more than ${most} steps`,
  degree: most => `a degree is above ${most}`,
  'degree-of-curve': most => `a curve has a degree above ${most}`,
  'degree-for-prime': most => `the degrees are too high for a prime of ${most} bits`,
  digits: most => `a number has more than ${most} digits`,
  parameters: most => `there are more than ${most} parameters`,
  roots: most => `there are more than ${most} roots`,
  'parts-of-angle': most => `an angle is divided into more than ${most} parts`,
  'multiple-of-angle': most => `an angle is taken more than ${most} times`,
  'length-of-lemmas': most => `its lemmas have more than ${most} operations`,
  work: most => `it takes more than ${most} products of numbers`
};

function stepReason(refusal: StepRefusal): string {
  switch (refusal.code) {
    case 'not-linear':
      return `a fact of the chase is not a linear equation in ${refusal.system}`;
    case 'wrong-division':
      return `an angle has at most ${refusal.most} parts, and π an even number`;
    case 'too-large':
      return EXCESSES[refusal.excess.of](refusal.excess.most);
    default:
      return REASONS[refusal.code];
  }
}

export function reasonFor(refusal: Refusal, notation: Notation): string {
  switch (refusal.code) {
    case 'unlisted-condition':
      return `it needs a condition that is not listed: ${notation.fact(refusal.fact)}`;
    case 'false-in-figure':
      return `in the proof's own figure it is false that ${notation.fact(refusal.fact)}`;
    case 'unmet-requirement': {
      const [needed, clause] = [notation.fact(refusal.fact), notation.asTyped(refusal.clause)];
      return `in the proof's own figure it is false that ${needed}, which “${clause}” requires`;
    }
    default:
      return stepReason(refusal);
  }
}

/** An error in words, for the provers, which run parts of the checker as they search. */
export function messageOf(error: Error): string {
  if (error instanceof InvalidStep) return stepReason(error.refusal);
  return error instanceof TooLarge ? stepReason({ code: 'too-large', excess: error.excess }) : error.message;
}
