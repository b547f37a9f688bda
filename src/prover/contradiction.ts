/** A reason why some rules have no figure. Without one, they are not called contradictory. */
import { decimalText } from '../algebra/decimals.js';
import { sourcesOf } from '../checker/order/signs.js';
import { gathered } from '../collections/lists.js';
import { explainFailure, restricted, type Failure } from '../figure/conflict.js';
import { valueOf } from '../figure/measure.js';
import { arranged } from '../figure/plan.js';
import { Budget, OutOfTime } from '../model/budget.js';
import { subtract } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import { storeFigure, type Figure } from '../model/figure.js';
import { Notation } from '../model/notation.js';
import type { Sides } from '../model/predicates.js';
import {
  definingFacts,
  isConstruction,
  pointsOfClause,
  requirementsOf,
  type Clause,
  type Sketch
} from '../model/sketch.js';
import { toDegrees } from '../plane/angle.js';
import { certainSign } from '../precise/enclosure.js';
import { certify } from '../review/review.js';
import { reducedConditions } from './order/implied.js';
import { OrderSearch } from './order/search.js';
import { Samples } from './samples.js';
import { isAngular, isConstant } from './school/forms.js';
import { calculateAtSchool } from './school/prove.js';
import { scopeOf } from './scope.js';

/** The answer is an error either way, and should come at once. */
const SECONDS = 0.4;
const WORK_FOR_A_FIGURE = 5000;

/** A number that is off by less than this part was probably rounded. */
const ROUNDED = 0.02;

interface Reason {
  readonly clauses: readonly Clause[];
  readonly text: string;
}

function byOrder(sketch: Sketch): Reason | undefined {
  const search = new OrderSearch(sketch.points.map(({ name }) => name));
  const stated = new Map(
    gathered(sketch.clauses, clause => definingFacts(clause).map(fact => [fact, clause] as const))
  );
  for (const fact of stated.keys()) search.suppose(fact);
  const contradiction = search.findContradiction();
  if (!contradiction) return undefined;
  const used = sourcesOf([contradiction]).flatMap(source => ('fact' in source ? (stated.get(source.fact) ?? []) : []));
  return { clauses: sketch.clauses.filter(clause => used.includes(clause)), text: 'The points cannot lie so.' };
}

/** The quantity and the number, if the clause gives one the other. */
function measurementIn(clause: Clause): Sides | undefined {
  const [quantity, size] =
    (!isConstruction(clause) && !clause.fact.not && clause.fact.is === 'equation' && clause.fact.values) || [];
  return size && isConstant(size) && !isConstant(quantity) ? [quantity, size] : undefined;
}

/** The rules about the conflict's points, without one of its own and without the measurements that it does not need. */
function othersThan(dropped: Clause, sketch: Sketch, conflict: readonly Clause[]): Sketch {
  const points = new Set(gathered(conflict, pointsOfClause));
  const isKept = (clause: Clause): boolean =>
    conflict.includes(clause) || (!measurementIn(clause) && pointsOfClause(clause).every(point => points.has(point)));
  const kept = [...sketch.clauses.keys()].filter(i => sketch.clauses[i] !== dropped && isKept(sketch.clauses[i]));
  return arranged({ ...restricted(sketch, kept), points: sketch.points.filter(({ name }) => points.has(name)) });
}

/** That the other rules give the quantity another value, by a checked solution that covers every figure. */
function byCalculation(
  dropped: Clause,
  [quantity, size]: Sides,
  samples: Samples,
  figure: Figure,
  budget: Budget
): Reason | undefined {
  const { sketch } = samples;
  const found = calculateAtSchool({ sketch, figure, budget, mayAddPoints: false }, quantity);
  if (!found || !certainSign(subtract(found.value, size))) return undefined;
  const { certificate, auxiliary, figure: witness } = found.proof;
  const review = certify({ sketch, goals: [found.goal], auxiliary, certificate, witness: storeFigure(witness) });
  if (!review.accepted || scopeOf(review.proof, samples) !== 'all') return undefined;

  const { needed, implied } = reducedConditions(sketch, review.proof);
  const used = new Set([...review.used, ...gathered([...implied.values()], ({ clauses }) => clauses)]);
  const required: readonly Fact[] = gathered(sketch.clauses, requirementsOf);
  const unless = needed.some(fact => !required.includes(fact)) ? 'Unless the figure is degenerate, the' : 'The';
  const notation = new Notation(sketch);
  const text = `${unless} others give ${notation.quantity(quantity)} = ${notation.expression(found.value)}.`;
  return { clauses: [...sketch.clauses.filter((_, i) => used.has(i)), dropped], text };
}

/** What is seen of a measurement in a figure of the other rules. */
function observed([quantity, size]: Sides, figure: Figure, notation: Notation): string | undefined {
  const value = valueOf(quantity, figure);
  if (!(Math.abs(value / valueOf(size, figure) - 1) < ROUNDED)) return undefined;
  const text = isAngular(quantity) ? `${decimalText(toDegrees(value), 5)}°` : decimalText(value, 5);
  return `With the others, ${notation.quantity(quantity)} ≈ ${text}. If a number is rounded, leave one of them out.`;
}

function byMeasurements(sketch: Sketch, conflict: readonly Clause[]): { reason?: Reason; hint?: string } {
  const budget = new Budget(SECONDS);
  let hint: string | undefined;
  try {
    for (const dropped of conflict.toReversed()) {
      const measurement = measurementIn(dropped);
      const samples = measurement && new Samples(othersThan(dropped, sketch, conflict), budget, WORK_FOR_A_FIGURE);
      const [sample] = samples ?? [];
      if (!measurement || !samples || !sample) continue;
      hint ??= observed(measurement, sample.figure, new Notation(sketch));
      const reason = byCalculation(dropped, measurement, samples, sample.figure, budget);
      if (reason) return { reason, hint };
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return { hint };
}

/** The failure to find a figure, with a reason if one is soon found. */
export function explainNoFigure(sketch: Sketch, failure: Failure = explainFailure(sketch)): Failure {
  const conflict = failure.clauses.map(index => sketch.clauses[index]);
  const ordered = byOrder(restricted(sketch, failure.clauses));
  const { reason, hint } = ordered ? { reason: ordered, hint: undefined } : byMeasurements(sketch, conflict);
  if (!reason) return { ...failure, diagnostic: { ...failure.diagnostic, hint: hint ?? failure.diagnostic.hint } };

  const rules = new Notation(sketch).allAsTyped(reason.clauses);
  const heading = rules.length === 1 ? 'This rule contradicts itself' : 'These rules contradict each other';
  const diagnostic = {
    code: failure.diagnostic.code,
    message: `${heading}: ${rules.join('; ')}. ${reason.text}`,
    hint: hint ?? (rules.length === 1 ? 'Change or remove it.' : 'Change or remove one of them.'),
    span: reason.clauses.at(-1)?.span
  };
  return { diagnostic, clauses: reason.clauses.map(clause => sketch.clauses.indexOf(clause)) };
}
