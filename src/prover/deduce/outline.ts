/** Which steps of a deduction a reader is shown, and which are mentioned in passing. */
import { piecesOf } from '../../checker/deduce/replay.js';
import type { RuleName } from '../../checker/deduce/rules.js';
import type { DeductionStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import { factKey } from '../../model/symmetry.js';
import type { FoldedSteps } from '../narrative.js';
import { partsOf } from './derivation.js';
import { isPlainTransitivity, SPELLING_OUT } from './effort.js';

/** Rules that are simple enough to be named beside a line of a chain, with no step of their own. */
export const BRIEF: ReadonlySet<string> = new Set<RuleName>([
  'isosceles',
  'centralAngle',
  'tangentChord',
  'thales',
  'angleAtIncentre',
  'median',
  'equilateral',
  'kiteAxis',
  'equalChordsConverse',
  'equalSines',
  'knownSine'
]);

export interface OutlinedStep {
  readonly step: DeductionStep;
  readonly given: readonly Fact[];
  readonly conclude: readonly Fact[];
  /** The conclusions that something uses. */
  readonly used: Fact[];
  /** For each premise, the step that concludes it; none for a hypothesis. */
  readonly sources: readonly (OutlinedStep | undefined)[];
  readonly users: Set<OutlinedStep>;
  isGoal: boolean;
}

export const sourceOf = (premise: Fact, user: OutlinedStep): OutlinedStep | undefined =>
  user.sources[user.given.indexOf(premise)];

/** Whether the step is a chase that first proves a multiple or a power of its conclusion. */
export const isIndirect = ({ step }: OutlinedStep): boolean =>
  'chase' in step && ['angles', 'ratios'].includes(step.chase) && step.terms.some(([weight]) => weight.includes('/'));

/** Whether a premise of a chase only calls a line, or an angle, by other points on it. */
export function isRenaming(premise: Fact, user: OutlinedStep): boolean {
  const source = premise.is === 'equation' ? sourceOf(premise, user) : undefined;
  if (!source || 'chase' in source.step || source.step.rule !== 'equalSines') return premise.is === 'collinear';
  const [angles] = source.sources;
  return angles !== undefined && 'chase' in angles.step && linksIn(angles) === 0;
}

/** How many lines of a chain the step takes. */
export const linksIn = (item: OutlinedStep): number =>
  'chase' in item.step && !isPlainTransitivity(item.step)
    ? item.given.filter(premise => !isRenaming(premise, item)).length
    : 0;

export class ProofOutline {
  readonly items: readonly OutlinedStep[];
  readonly shown: readonly OutlinedStep[];
  readonly #sources = new Map<string, OutlinedStep>();

  constructor(steps: readonly DeductionStep[], goals: readonly Fact[], hypotheses: ReadonlyMap<string, unknown>) {
    this.items = steps.map(step => {
      const { given, conclude } = partsOf(step);
      const sources = given.map(premise => this.#use(premise));
      const item: OutlinedStep = { step, given, conclude, sources, used: [], users: new Set(), isGoal: false };
      for (const source of sources) source?.users.add(item);
      for (const key of item.conclude.map(factKey)) {
        if (!this.#sources.has(key) && !hypotheses.has(key)) this.#sources.set(key, item);
      }
      return item;
    });
    for (const goal of goals.flatMap(piecesOf)) {
      const source = this.#use(goal);
      if (source) source.isGoal = true;
    }
    const told = new Set(this.items.map(item => this.chaseWithin(item)));
    this.shown = this.items.filter(item => !told.has(item) && !this.#goesInPassing(item));
  }

  /** Which of the shown steps concludes the fact; −1 if none does. */
  placeOf(fact: Fact): number {
    const source = this.#sources.get(factKey(fact));
    return source ? this.shown.indexOf(source) : -1;
  }

  /** A rule that needs one chase, for itself alone, is told together with it. */
  chaseWithin(item: OutlinedStep): OutlinedStep | undefined {
    if ('chase' in item.step || this.#goesInPassing(item)) return undefined;
    const sources = item.sources.filter(source => source !== undefined);
    const chases = sources.filter(source => linksIn(source) > 1 && source.users.size === 1 && !source.isGoal);
    return chases.length === 1 && !isIndirect(chases[0]) ? chases[0] : undefined;
  }

  #use(fact: Fact): OutlinedStep | undefined {
    const source = this.#sources.get(factKey(fact));
    source?.used.push(fact);
    return source;
  }

  #goesInPassing(item: OutlinedStep): boolean {
    const { step, users, isGoal } = item;
    if (isGoal) return false;
    if ('chase' in step) return !isIndirect(item) && linksIn(item) <= (step.fact.is === 'collinear' ? 0 : 1);
    if (SPELLING_OUT.has(step.rule)) return true;
    const isInChains = [...users].every(user => 'chase' in user.step);
    return BRIEF.has(step.rule) && isInChains;
  }
}

/** A proof of more steps than this is grouped into lemmas. */
const LONG_PROOF = 10;

/** In steps. */
const SHORTEST_LEMMA = 3;
const LONGEST_LEMMA = 10;

/**
 * Runs of steps that are cited only within the run, except for the last.
 * `premises` lists, for each step, the earlier ones that it cites.
 */
export function lemmasOf(premises: readonly (readonly number[])[]): FoldedSteps[] {
  if (premises.length <= LONG_PROOF) return [];
  const lastUse = premises.map((_, step) => premises.findLastIndex(cited => cited.includes(step)));
  const lemmas: FoldedSteps[] = [];
  for (let to = premises.length - 2; to > 0; to--) {
    let from = to;
    while (from > 0 && to - from + 1 < LONGEST_LEMMA && lastUse[from - 1] >= 0 && lastUse[from - 1] <= to) from--;
    if (to - from + 1 < SHORTEST_LEMMA) continue;
    lemmas.unshift({ from, to });
    to = from;
  }
  return lemmas;
}
