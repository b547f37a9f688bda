/** What a user's lemma says, once its proof has been replayed. */
import type { ProvedLemma } from '../../model/certificates.js';
import { radicandsIn, ZERO } from '../../model/expression.js';
import { less, pointsOf, scalarsOf, type Fact } from '../../model/fact.js';
import { lemmaOf, type Lemma } from '../../model/lemma.js';
import { extended } from '../../model/sketch.js';

/**
 * It takes the hypotheses that the proof used, and the conditions that it needed. The points that the proof adds exist
 * under those conditions, so they belong to the lemma only if a condition speaks of them.
 */
export function lemmaProvedBy(
  { sketch, goals, auxiliary }: ProvedLemma,
  used: readonly number[],
  needed: readonly Fact[]
): Lemma {
  const added = auxiliary.flatMap(({ outputs }) => outputs);
  const keepsAdded = needed.some(condition => pointsOf(condition).some(point => added.includes(point)));
  const whole = extended(sketch, keepsAdded ? auxiliary : []);
  const clauses = whole.clauses.filter((_, i) => used.includes(i) || i >= sketch.clauses.length);
  // A citing proof takes the roots in a conclusion to have a value.
  const roots = goals.flatMap(({ values = [] }) => values.flatMap(radicandsIn)).map(radicand => less(ZERO, radicand));
  const lemma = lemmaOf({ ...whole, clauses }, goals, [...needed, ...roots]);
  const facts = [...lemma.given, ...lemma.provided, ...goals];
  return {
    ...lemma,
    points: lemma.points.filter(point => facts.some(fact => pointsOf(fact).includes(point))),
    scalars: [...new Set(facts.flatMap(scalarsOf))]
  };
}
