/** The exact part of the checker: that the goals follow from the hypotheses and the conditions. It sees no figure. */
import { addNew } from '../collections/maps.js';
import type { Certificate, ProvedLemma } from '../model/certificates.js';
import type { Lemma, LemmaTable } from '../model/lemma.js';
import { lemmaProvedBy } from './school/lemma.js';
import { CONSTRUCTIONS } from '../model/constructions/index.js';
import { pointsOf, type Fact } from '../model/fact.js';
import { isClosed, isOpen, isWellFormed, presumptionsOf } from '../model/predicates.js';
import type { Argument } from '../model/proof.js';
import { extended, pointsOfClause, requirementsOf } from '../model/sketch.js';
import { factKey } from '../model/symmetry.js';
import { Assumptions, type Need } from './assumptions.js';
import { replayCertificate } from './methods.js';
import { InvalidStep, type Refusal } from './refusal.js';

export interface Replayed {
  /** The conditions that the steps ask for. */
  readonly needs: readonly Need[];
  /** The clauses that the proof uses, by index; the auxiliary ones are numbered on from the sketch's own. */
  readonly used: readonly number[];
}

export interface Refused {
  readonly refusal: Refusal;
  /** The first bad step of the certificate, counted from 0, if a step is at fault. */
  readonly step?: number;
}

type Derivation = Omit<Argument, 'witness'>;

/** The sketch speaks only of its own points, and each auxiliary point is new and is certain to exist. */
function admitPoints({ sketch, goals, auxiliary }: Derivation, assumptions: Assumptions): void {
  const known = new Set(sketch.points.map(({ name }) => name));
  const isKnown = (point: string): boolean => known.has(point);
  if (known.size < sketch.points.length) throw new InvalidStep('duplicate-point');
  const mentioned = [...sketch.clauses.flatMap(pointsOfClause), ...goals.flatMap(pointsOf)];
  if (!mentioned.every(isKnown)) throw new InvalidStep('unknown-point');
  for (const clause of auxiliary) {
    const { outputs, inputs, values = [] } = clause;
    if (!CONSTRUCTIONS[clause.construction].determined) throw new InvalidStep('auxiliary-not-determined');
    const usesEarlierPoints = inputs.every(isKnown) && values.every(({ kind }) => kind === 'number');
    if (!usesEarlierPoints || !outputs.every(point => addNew(known, point))) throw new InvalidStep('auxiliary-not-new');
    assumptions.assume(...requirementsOf(clause));
  }
}

/** Nothing, if its proof does not stand. */
export function lemmaIn(proved: ProvedLemma, textbook: LemmaTable): Lemma | undefined {
  const replayed = replay(proved, textbook);
  if ('refusal' in replayed) return undefined;
  return lemmaProvedBy(
    proved,
    replayed.used,
    replayed.needs.map(({ condition }) => condition)
  );
}

function lemmasFor(certificate: Certificate, textbook: LemmaTable): LemmaTable {
  const own = new Map<string, Lemma>();
  for (const proved of (certificate.method === 'school' && certificate.lemmas) || []) {
    const lemma = lemmaIn(proved, textbook);
    if (!lemma) throw new InvalidStep('unproved-lemma');
    own.set(proved.name, lemma);
  }
  return name => own.get(name) ?? textbook(name);
}

/** The theorems of the `textbook` are taken on trust. */
export function replay(derivation: Derivation, textbook: LemmaTable): Replayed | Refused {
  const { sketch, goals, auxiliary, certificate } = derivation;
  const assumptions = new Assumptions(extended(sketch, auxiliary));
  try {
    const areEqualities = goals.length > 0 && goals.every(goal => isClosed(goal) && isWellFormed(goal));
    if (!areEqualities) throw new InvalidStep('goal-not-equality');
    admitPoints(derivation, assumptions);
    assumptions.assume(...goals.flatMap(presumptionsOf));
    replayCertificate(certificate, goals, assumptions, lemmasFor(certificate, textbook));
    return { needs: assumptions.needs, used: [...assumptions.used].sort((a, b) => a - b) };
  } catch (error) {
    if (!(error instanceof InvalidStep)) throw error;
    return { refusal: error.refusal, step: assumptions.step };
  }
}

/** Nothing, if the list has every condition that is needed, and no equation. */
export function flawInConditions(listed: readonly Fact[], needs: readonly Need[]): Refused | undefined {
  const keys = new Set(listed.map(factKey));
  const unlisted = needs.find(({ condition }) => !keys.has(factKey(condition)));
  if (unlisted) return { refusal: { code: 'unlisted-condition', fact: unlisted.condition }, step: unlisted.step };
  return listed.every(isOpen) ? undefined : { refusal: { code: 'equation-as-condition' } };
}
