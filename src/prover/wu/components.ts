/** Reducible cases: drops the components of the system on which something that is true in the figure fails. */
import { isInvariant, quantitiesOf } from '../../checker/wu/premises.js';
import { pointsIn } from '../../model/expression.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import { uniqueFacts } from '../../model/symmetry.js';
import { Coincidences } from './coincidences.js';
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
function* rivals(sample: Sample, draft: Draft, more: () => Quantity[]): Generator<Iterable<Quantity>> {
  const rank = new Map([...draft.placed].map((P, i) => [P, i]));
  const lateness = (fact: Fact): number =>
    100 * pointsOf(fact).length + Math.max(...fact.points.map(P => rank.get(P) ?? 0));
  const plainest = (facts: Fact[]): Quantity[] =>
    uniqueFacts(facts.filter(fact => draft.holds(fact)))
      .sort((p, q) => lateness(p) - lateness(q))
      .slice(0, MOST_RIVALS)
      .map(quantityOf);
  const free = draft.freeConditions().filter(fact => isInvariant(fact) && !fact.values);
  yield free.flatMap(fact => quantitiesOf(fact).map(([value]) => ({ value, conditions: [fact] })));
  const coincidences = new Coincidences(sample, draft);
  yield plainest(coincidences.ofPoints());
  if (free.some(fact => !fact.not)) yield new Signs(draft, groupsOf(draft), false).against(sample);
  yield plainest(coincidences.ofLines());
  yield new Signs(draft, groupsOf(draft), true).against(sample);
  yield plainest(coincidences.ofLengths());
  yield plainest(coincidences.ofAngles());
  yield more();
}

function bestSplit(failing: readonly Sample[], draft: Draft, more: () => Quantity[]): Quantity | undefined {
  for (const kind of rivals(failing[0], draft, more)) {
    let [best, most]: [Quantity | undefined, number] = [undefined, 0];
    for (const quantity of kind) {
      const value = draft.value(quantity.value);
      const dropped = failing[0].isSignificant(value)
        ? 0
        : failing.filter(sample => !sample.isSignificant(value)).length;
      if (dropped > 1.5 * most && !draft.field.isZero(value)) [best, most] = [quantity, dropped];
    }
    if (best) return best;
  }
  return undefined;
}

/** Splits the system until the value, which is zero in the figure, is zero on all that is left. */
export function makeVanish(value: Value, draft: Draft, more: () => Quantity[] = () => []): void {
  const { field } = draft;
  for (let splits = 0; splits < MOST_SPLITS; splits++) {
    const samples = field.samples();
    const failing = samples.filter(sample => sample.isSignificant(value));
    if (failing.length === 0) return;
    if (!field.hasRoots || field.samples(4 * samples.length).every(sample => sample.isSignificant(value))) {
      throw new Obstacle('a remainder is not zero');
    }
    const split = bestSplit(failing, draft, more);
    if (!split) break;
    draft.write({ kind: 'split', nonzero: split.value, ...under(split.conditions) });
  }
  throw new Obstacle('no condition could be found that tells the figure from the configurations in which this fails');
}
