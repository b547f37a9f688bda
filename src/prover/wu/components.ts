/** Reducible cases: drops the components of the system on which something that is true in the figure fails. */
import { quantitiesOf } from '../../checker/wu/premises.js';
import { remembered } from '../../collections/maps.js';
import { pointsIn } from '../../model/expression.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import { uniqueFacts } from '../../model/symmetry.js';
import { Coincidences } from './coincidences.js';
import { conjugatesOf } from './conjugates.js';
import { under, type CertificateDraft } from './draft.js';
import { Obstacle } from './obstacle.js';
import { quantityOf, type NonzeroQuantity } from './quantities.js';
import type { Sample } from './sample.js';
import type { Sampling } from './sampling.js';
import { Signs } from './signs.js';
import type { TapeValue } from './tape.js';

const MOST_SPLITS = 40;
const MOST_ROUNDS = 5;
/** How many conditions of one kind are compared. */
const MOST_CANDIDATES = 30;
const LARGEST_GROUP = 8;

type SignsOf = (mayReadFigure: boolean) => Signs;

/** The points among which each root of the system arose. */
function groupsOf({ steps, used, task, placed }: CertificateDraft): string[][] {
  const order = [...placed];
  const ofRoots = steps.flatMap(step => {
    if (step.kind !== 'point' || step.besides) return [];
    return [step.on.flatMap(({ source }) => ('fact' in source ? pointsOf(source.fact) : [step.point]))];
  });
  const groups =
    order.length <= LARGEST_GROUP ? [order] : [...task.goals.map(pointsOf), ...ofRoots, ...used.map(pointsIn)];
  return groups.map(points => order.filter(P => points.includes(P)).slice(-LARGEST_GROUP));
}

/** Kinds of quantity that may vanish in the sample but not in the figure, the most natural kind first. */
function* candidateSplits(
  sample: Sample,
  draft: CertificateDraft,
  signs: SignsOf
): Generator<Iterable<NonzeroQuantity>> {
  const rank = new Map([...draft.placed].map((P, i) => [P, i]));
  const lateness = (fact: Fact): number =>
    100 * pointsOf(fact).length + Math.max(...fact.points.map(P => rank.get(P) ?? 0));
  const plainest = (facts: Fact[]): NonzeroQuantity[] =>
    uniqueFacts(facts.filter(fact => draft.holds(fact)))
      .sort((p, q) => lateness(p) - lateness(q))
      .slice(0, MOST_CANDIDATES)
      .map(quantityOf);
  const free = draft.freeConditions().filter(fact => !fact.values);
  yield free.flatMap(fact => quantitiesOf(fact).map(([value]) => ({ value, conditions: [fact] })));
  const coincidences = new Coincidences(sample, draft);
  yield plainest(coincidences.ofPoints());
  if (free.some(fact => !fact.not)) yield signs(false).against(sample);
  const conjugates = draft.used.toReversed().flatMap(zero => conjugatesOf(zero, draft));
  yield conjugates.filter(({ conditions }) => conditions.every(({ is }) => is !== 'equation'));
  yield plainest(coincidences.ofLines());
  yield signs(true).against(sample);
  yield plainest(coincidences.ofLengths());
  yield plainest(coincidences.ofAngles());
  yield conjugates;
  yield draft.lastResorts.filter(({ conditions }) => conditions.every(fact => draft.mayAssume(fact)));
}

function bestSplit(failing: readonly Sample[], draft: CertificateDraft, signs: SignsOf): NonzeroQuantity | undefined {
  for (const kind of candidateSplits(failing[0], draft, signs)) {
    let best: NonzeroQuantity | undefined;
    let most = 0;
    for (const quantity of kind) {
      const value = draft.value(quantity.value);
      const dropped = failing[0].isZero(value) ? failing.filter(sample => sample.isZero(value)).length : 0;
      if (dropped > 1.5 * most && !draft.field.isZero(value)) {
        best = quantity;
        most = dropped;
      }
    }
    if (best) return best;
  }
  return undefined;
}

const failingAt = (values: readonly TapeValue[], field: Sampling): Sample[] =>
  field.samples().filter(sample => values.some(value => !sample.isZero(value)));

/** Takes quantities to be nonzero until the values vanish on all the components that are left, and returns them. */
function splitsAgainst(values: readonly TapeValue[], draft: CertificateDraft): NonzeroQuantity[] {
  const { field, system } = draft;
  const known = new Map<boolean, Signs>();
  const signs: SignsOf = mayReadFigure => {
    return remembered(known, mayReadFigure, () => new Signs(draft, groupsOf(draft), mayReadFigure));
  };
  const splits: NonzeroQuantity[] = [];
  while (field.finds(values, false)) {
    if (!field.finds(values, true)) throw new Obstacle('a remainder is not zero');
    const isStale = known.size > 0;
    const split = splits.length < MOST_SPLITS ? bestSplit(failingAt(values, field), draft, signs) : undefined;
    if (split) {
      system.premises.assume(...split.conditions);
      field.exclude(draft.value(split.value));
      splits.push(split);
    } else {
      if (!isStale) {
        throw new Obstacle('no condition could be found that tells the figure from those in which this fails');
      }
      // With fewer components left there may be more relations among the signs, so they are worked out again.
      known.clear();
    }
  }
  return splits;
}

/** The splits, without those that a later one makes needless. The field is left as it was. */
function neededSplits(values: readonly TapeValue[], draft: CertificateDraft): NonzeroQuantity[] {
  const { field } = draft;
  const before = field.excluded.length;
  try {
    const splits = splitsAgainst(values, draft);
    const earlier = field.excluded.slice(before, -1);
    return splits.filter((_, i) => {
      if (i === earlier.length) return true;
      field.include(earlier[i]);
      const isNeeded = field.finds(values, false);
      if (isNeeded) field.exclude(earlier[i]);
      return isNeeded;
    });
  } finally {
    if (field.excluded.length > before) field.resample();
    for (const value of field.excluded.slice(before)) field.include(value);
  }
}

/** Splits the system until the values, which are zero in the figure, are zero on all that is left. */
export function makeVanish(values: readonly TapeValue[], draft: CertificateDraft): void {
  // Fresh samples may show a rare component that the last round missed.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    for (const { value, conditions } of neededSplits(values, draft)) {
      draft.write({ kind: 'split', nonzero: value, ...under(conditions) });
    }
    if (failingAt(values, draft.field).length === 0) return;
  }
  throw new Obstacle('the system has too many components');
}
