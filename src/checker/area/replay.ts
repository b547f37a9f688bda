/** The area method's part of the checker. It computes every line itself: a certificate only says what to do. */
import { TooLarge } from '../../algebra/polynomial.js';
import type { AreaCertificate, AreaStep, Link, StepSubject } from '../../model/certificates/area.js';
import type { Fact } from '../../model/fact.js';
import { isClosed } from '../../model/predicates.js';
import { InvalidStep, type Assumptions } from '../assumptions.js';
import { follow, type Followed, type ChainPremises } from './chain.js';
import { Formula } from './formula.js';
import { takeHypothesis } from './hypothesis.js';
import { coursesOf, isIdentity, subjectKey, type Course } from './subject.js';

export interface WorkedChain extends Course {
  readonly links: readonly Followed[];
  readonly end: Formula;
}

export interface WorkedStep {
  readonly subject: StepSubject;
  readonly chains: readonly WorkedChain[];
  /** What it rests on, by index. */
  readonly steps: ReadonlySet<number>;
  readonly clauses: ReadonlySet<number>;
}

function workChain(course: Course, chain: readonly Link[], knowledge: ChainPremises): WorkedChain {
  let end = course.start;
  const links = chain.map(link => {
    if (link.keep !== undefined && !course.target?.isZero) throw new InvalidStep('it drops factors of a value');
    const followed = follow(end, link, knowledge);
    end = followed.line;
    return followed;
  });
  if (course.target && !end.minus(course.target).isZero) throw new InvalidStep('the two sides do not come out equal');
  return { ...course, links, end };
}

/** Returns the calculation, for those who show it. */
export function replayArea(
  certificate: AreaCertificate,
  goals: readonly Fact[],
  assumptions: Assumptions
): WorkedStep[] {
  const results = new Map<string, { step: number; end: Formula }>();

  function work({ subject, chains }: AreaStep, step: number): WorkedStep {
    const [steps, clauses] = [new Set<number>(), new Set<number>()];
    const knowledge: ChainPremises = {
      assume: conditions => assumptions.assume(...conditions),
      cite(cited) {
        if ('fact' in cited && !isClosed(cited.fact)) throw new InvalidStep('only an equality can be cited');
        const result = results.get(subjectKey(cited));
        if (result) steps.add(result.step);
        else if (!('fact' in cited)) throw new InvalidStep('it cites what no earlier step has found');
        else if (!isIdentity(cited.fact)) clauses.add(takeHypothesis(cited.fact, assumptions));
        return result?.end ?? Formula.ZERO;
      }
    };
    assumptions.step = step;
    const courses = coursesOf(subject, knowledge);
    if (courses.length !== chains.length) throw new InvalidStep('it takes one chain for each equation');
    const worked = courses.map((course, i) => workChain(course, chains[i], knowledge));
    results.set(subjectKey(subject), { step, end: worked[0].end });
    return { subject, chains: worked, steps, clauses };
  }

  try {
    const worked = certificate.steps.map(work);
    assumptions.step = undefined;
    if (!goals.every(fact => results.has(subjectKey({ fact })))) throw new InvalidStep('no step proves the goal');
    return worked;
  } catch (error) {
    throw error instanceof TooLarge ? new InvalidStep(error.message) : error;
  }
}
