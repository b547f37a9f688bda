/** The area method's part of the checker. It computes every line itself: a certificate only says what to do. */
import { TooLarge } from '../../algebra/too-large.js';
import type { AreaCertificate, AreaStep, Link, StepSubject } from '../../model/certificates/area.js';
import type { Fact } from '../../model/fact.js';
import { isClosed } from '../../model/predicates.js';
import type { Assumptions } from '../assumptions.js';
import { InvalidStep } from '../refusal.js';
import { follow, type WorkedLink, type ChainPremises } from './chain.js';
import { Formula } from './formula.js';
import { takeHypothesis } from '../hypothesis.js';
import { chainEndsOf, isIdentity, subjectKey, type ChainEnds } from './subject.js';

export interface WorkedChain extends ChainEnds {
  readonly links: readonly WorkedLink[];
  readonly end: Formula;
}

export interface WorkedStep {
  readonly subject: StepSubject;
  readonly chains: readonly WorkedChain[];
  /** What it rests on, by index. */
  readonly steps: ReadonlySet<number>;
  readonly clauses: ReadonlySet<number>;
}

function workChain(ends: ChainEnds, chain: readonly Link[], basis: ChainPremises): WorkedChain {
  let end = ends.start;
  const links = chain.map(link => {
    if (link.keep !== undefined && !ends.target?.isZero) throw new InvalidStep('drops-factors');
    const followed = follow(end, link, basis);
    end = followed.line;
    return followed;
  });
  if (ends.target && !end.minus(ends.target).isZero) throw new InvalidStep('sides-differ');
  return { ...ends, links, end };
}

/** Returns the calculation, so that it can be shown. */
export function replayArea(
  certificate: AreaCertificate,
  goals: readonly Fact[],
  assumptions: Assumptions
): WorkedStep[] {
  const results = new Map<string, { step: number; end: Formula }>();

  function work({ subject, chains }: AreaStep, step: number): WorkedStep {
    const steps = new Set<number>();
    const clauses = new Set<number>();
    const basis: ChainPremises = {
      assume: conditions => assumptions.assume(...conditions),
      cite(cited) {
        if ('fact' in cited && !isClosed(cited.fact)) throw new InvalidStep('cites-no-equality');
        const result = results.get(subjectKey(cited));
        if (result) steps.add(result.step);
        else if (!('fact' in cited)) throw new InvalidStep('cites-no-step');
        else if (!isIdentity(cited.fact)) clauses.add(takeHypothesis(cited.fact, assumptions));
        return result?.end ?? Formula.ZERO;
      }
    };
    assumptions.step = step;
    const allEnds = chainEndsOf(subject, basis);
    if (allEnds.length !== chains.length) throw new InvalidStep('wrong-chain-count');
    const worked = allEnds.map((ends, i) => workChain(ends, chains[i], basis));
    results.set(subjectKey(subject), { step, end: worked[0].end });
    return { subject, chains: worked, steps, clauses };
  }

  try {
    const worked = certificate.steps.map(work);
    assumptions.step = undefined;
    if (!goals.every(fact => results.has(subjectKey({ fact })))) throw new InvalidStep('goal-not-reached');
    return worked;
  } catch (error) {
    throw error instanceof TooLarge ? new InvalidStep({ code: 'too-large', excess: error.excess }) : error;
  }
}
