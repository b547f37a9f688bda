/** Reducible cases: drops the components of the system on which something that is true in the figure fails. */
import { quantitiesOf } from '../../checker/wu/premises.js';
import { pointsIn } from '../../model/expression.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import { uniqueFacts } from '../../model/symmetry.js';
import { Coincidences } from './coincidences.js';
import { conjugatesOf } from './conjugates.js';
import { under, type Draft } from './draft.js';
import { Obstacle } from './obstacle.js';
import { quantityOf, type Quantity } from './quantities.js';
import type { Sample } from './sample.js';
import { Signs } from './signs.js';
import type { Value } from './tape.js';

const MOST_SPLITS = 40;
/** How many conditions of one kind are compared. */
const MOST_RIVALS = 30;
const LARGEST_GROUP = 8;

type SignsOf = (mayRead: boolean) => Signs;

/** The points among which each root of the system arose. */
function groupsOf({ steps, used, task, placed }: Draft): string[][] {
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
function* rivals(sample: Sample, draft: Draft, signs: SignsOf): Generator<Iterable<Quantity>> {
  const rank = new Map([...draft.placed].map((P, i) => [P, i]));
  const lateness = (fact: Fact): number =>
    100 * pointsOf(fact).length + Math.max(...fact.points.map(P => rank.get(P) ?? 0));
  const plainest = (facts: Fact[]): Quantity[] =>
    uniqueFacts(facts.filter(fact => draft.holds(fact)))
      .sort((p, q) => lateness(p) - lateness(q))
      .slice(0, MOST_RIVALS)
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

function bestSplit(failing: readonly Sample[], draft: Draft, signs: SignsOf): Quantity | undefined {
  for (const kind of rivals(failing[0], draft, signs)) {
    let [best, most]: [Quantity | undefined, number] = [undefined, 0];
    for (const quantity of kind) {
      const value = draft.value(quantity.value);
      const dropped = failing[0].isZero(value) ? failing.filter(sample => sample.isZero(value)).length : 0;
      if (dropped > 1.5 * most && !draft.field.isZero(value)) [best, most] = [quantity, dropped];
    }
    if (best) return best;
  }
  return undefined;
}

/** Quantities that between them vanish on all the components where the values do not. The field has excluded them. */
function splitsAgainst(values: readonly Value[], draft: Draft): Quantity[] {
  const { field, system } = draft;
  const known = new Map<boolean, Signs>();
  const signs: SignsOf = mayRead => {
    const found = known.get(mayRead) ?? new Signs(draft, groupsOf(draft), mayRead);
    known.set(mayRead, found);
    return found;
  };
  const fails = (sample: Sample): boolean => values.some(value => !sample.isZero(value));
  const splits: Quantity[] = [];
  while (field.finds(values, false)) {
    if (!field.finds(values, true)) throw new Obstacle('a remainder is not zero');
    const isStale = known.size > 0;
    const split = splits.length < MOST_SPLITS ? bestSplit(field.samples().filter(fails), draft, signs) : undefined;
    if (split) {
      system.premises.assume(...split.conditions);
      field.exclude(draft.value(split.value));
      splits.push(split);
    } else if (isStale)
      known.clear(); // Fewer components have more relations.
    else throw new Obstacle('no condition could be found that tells the figure from those in which this fails');
  }
  return splits;
}

/** Splits the system until the values, which are zero in the figure, are zero on all that is left. */
export function makeVanish(values: readonly Value[], draft: Draft): void {
  const { field } = draft;

  const fails = (sample: Sample): boolean => values.some(value => !sample.isZero(value));
  const before = field.excluded.length;
  let splits: Quantity[];
  try {
    splits = splitsAgainst(values, draft);
    const excluded = field.excluded.slice(before);
    // An early choice is often made needless by a later one.
    splits = splits.filter((_, i) => {
      if (i === excluded.length - 1) return true;
      field.include(excluded[i]);
      const isNeeded = field.finds(values, false);
      if (isNeeded) field.exclude(excluded[i]);
      return isNeeded;
    });
    if (splits.length < excluded.length) field.resample();
  } catch (error) {
    if (field.excluded.length > before) field.resample();
    throw error;
  } finally {
    for (const value of field.excluded.slice(before)) field.include(value);
  }
  for (const { value, conditions } of splits) draft.write({ kind: 'split', nonzero: value, ...under(conditions) });
  // Fresh samples may show a rare component that was missed.
  if (splits.length > 0 && field.samples().some(fails)) makeVanish(values, draft);
}
