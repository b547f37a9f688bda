/** Replays a proof by Wu's method, in the arithmetic that it names and within a bound on the work. */
import { TooLarge } from '../../algebra/too-large.js';
import { Evaluation, PrimeTooSmall } from '../../algebra/tower/evaluation.js';
import { Expansion } from '../../algebra/tower/expansion.js';
import type { Meter } from '../../algebra/tower/field.js';
import { Fractions, type BaseRing } from '../../algebra/tower/fractions.js';
import type { WuCertificate } from '../../model/certificates/wu.js';
import type { Fact } from '../../model/fact.js';
import type { Assumptions } from '../assumptions.js';
import { takeHypothesis } from '../hypothesis.js';
import { InvalidStep } from '../refusal.js';
import { TriangularSystem } from './system.js';

/** In products of two numbers: some seconds of work. */
const MOST_WORK = 10_000_000;

const PRIME_SIZES = [256, 512, 1024];

export function meterUpTo(most: number, also?: Meter): Meter {
  let done = 0;
  return work => {
    done += work;
    if (done > most) throw new TooLarge('work', most);
    also?.(work);
  };
}

function replayOver<B>(
  base: BaseRing<B>,
  { steps }: WuCertificate,
  goals: readonly Fact[],
  assumptions: Assumptions
): void {
  const system = new TriangularSystem(new Fractions(base), goals, {
    given: fact => takeHypothesis(fact, assumptions),
    assume: (...conditions) => assumptions.assume(...conditions)
  });
  steps.forEach((step, index) => {
    assumptions.step = index;
    system.take(step, index);
  });
  assumptions.step = undefined;
  if (!goals.every((_, index) => system.proved.has(index))) throw new InvalidStep('goal-not-reached');
}

function evaluate(certificate: WuCertificate, goals: readonly Fact[], assumptions: Assumptions, meter: Meter): void {
  // The certificate quotes each hypothesis that it uses, so with the goals it fixes every polynomial that is tested.
  const subject = JSON.stringify([certificate, goals]);
  for (const bits of PRIME_SIZES) {
    try {
      return replayOver(new Evaluation(subject, bits, meter), certificate, goals, assumptions);
    } catch (error) {
      if (!(error instanceof PrimeTooSmall) || bits === PRIME_SIZES.at(-1)) throw error;
    }
  }
}

/** `observer` may end the work sooner. */
export function replayWu(
  certificate: WuCertificate,
  goals: readonly Fact[],
  assumptions: Assumptions,
  observer?: Meter
): void {
  const meter = meterUpTo(MOST_WORK, observer);
  try {
    if (certificate.by === 'expansion') replayOver(new Expansion(meter), certificate, goals, assumptions);
    else evaluate(certificate, goals, assumptions, meter);
  } catch (error) {
    throw error instanceof TooLarge ? new InvalidStep({ code: 'too-large', excess: error.excess }) : error;
  }
}
