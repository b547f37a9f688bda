/** Which rules stand in the way, when no figure of a sketch is found. That is no proof that there is none. */
import { seededRandom } from '../algebra/random.js';
import { fewest } from '../collections/lists.js';
import type { Budget } from '../model/budget.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { Notation } from '../model/notation.js';
import { isConstruction, pointsOfClause, requirementsOf, type Sketch } from '../model/sketch.js';
import { attempt } from './attempt.js';
import { Builder } from './builder.js';
import { programOf } from './plan.js';
import { Sampler } from './sample.js';

export interface Failure {
  readonly diagnostic: Diagnostic;
  /** Clauses for which no figure was found together, by index. The diagnostic's span is that of the last. */
  readonly clauses: readonly number[];
}

/** Steps placed before some clauses are taken to have no figure, and in the whole search for a conflict. */
const TRIAL_WORK = 15_000;
const TOTAL_WORK = 300_000;

/** With only these clauses, and the points that they speak of. */
export function restricted(sketch: Sketch, kept: readonly number[]): Sketch {
  const clauses = kept.map(index => sketch.clauses[index]);
  const mentioned = new Set(clauses.flatMap(pointsOfClause));
  return { ...sketch, clauses, points: sketch.points.filter(({ name }) => mentioned.has(name)) };
}

function* subsets(items: readonly number[], size: number): Generator<number[]> {
  if (size === 0) yield [];
  for (let i = 0; size > 0 && i < items.length; i++) {
    for (const rest of subsets(items.slice(i + 1), size - 1)) yield [items[i], ...rest];
  }
}

/** Drops runs of clauses that the conflict does not need, then looks for a smaller conflict elsewhere. */
function smallestConflict(sketch: Sketch, budget?: Budget): readonly number[] {
  let spent = 0;
  const conflicts = (kept: readonly number[]): boolean => {
    const sampler = new Sampler(programOf(restricted(sketch, kept)), 0, 'anywhere', budget);
    const found = sampler.next(TRIAL_WORK);
    spent += sampler.builder.work + 200 * kept.length;
    return !found;
  };
  const all = sketch.clauses.map((_, index) => index);
  const kept = fewest(all, some => spent < TOTAL_WORK && conflicts(some));
  for (let size = 1; size < kept.length && all.length <= 12; size++) {
    for (const subset of subsets(all, size)) if (spent < TOTAL_WORK && conflicts(subset)) return subset;
  }
  return kept;
}

function unmetRequirement(sketch: Sketch, point: string): string {
  const required = sketch.clauses
    .filter(clause => isConstruction(clause) && clause.outputs.includes(point))
    .flatMap(requirementsOf);
  return required.length > 0
    ? `no place was found for it, as it requires that ${new Notation(sketch).claim(required)}`
    : 'there is no such point';
}

/** The point at which every try stops for want of an intersection, and how its curves miss. */
function impossiblePoint(sketch: Sketch): { name: string; reason: string } | undefined {
  const [builder, random] = [new Builder(programOf(sketch)), seededRandom(0)];
  let last = { index: -1, reason: '' };
  for (let tries = 0; tries < 40; tries++) {
    const index = attempt(builder, random, 'direct') ?? -1;
    if (index < 0 || index < last.index) continue;
    const { missed, curves } = builder.placings[index];
    const lines = curves.filter(({ kind }) => kind === 'line').length;
    const reasons = ['the two circles do not meet', 'the line does not reach the circle', 'the two lines are parallel'];
    const otherwise = (): string => unmetRequirement(sketch, builder.program.steps[index].name);
    last = { index, reason: !missed ? '' : curves.length === 2 ? reasons[lines] : otherwise() };
  }
  return last.reason ? { name: builder.program.steps[last.index].name, reason: last.reason } : undefined;
}

export function explainFailure(sketch: Sketch, budget?: Budget): Failure {
  const clauses = smallestConflict(sketch, budget);
  const notation = new Notation(sketch);
  const written = clauses.map(index => sketch.clauses[index]);
  const rules = notation.allAsTyped(written).join('; ');
  const isOne = notation.allAsTyped(written).length === 1;
  const impossible = impossiblePoint(restricted(sketch, clauses));
  const isConstructed = written.some(
    clause => isConstruction(clause) && clause.outputs.includes(impossible?.name ?? '')
  );
  const diagnostic =
    impossible && isConstructed
      ? {
          code: 'impossible-construction',
          message: `${notation.name(impossible.name)} cannot be constructed: ${impossible.reason}, in any figure tried where ${rules}.`,
          hint: 'Check the order of the points, or loosen one of these clauses.'
        }
      : {
          code: 'contradiction',
          message: `No figure was found that meets ${isOne ? 'this rule' : 'these rules together'}: ${rules}.`,
          hint: isOne ? 'Check it.' : 'Check them.'
        };
  return { diagnostic: { ...diagnostic, span: written.at(-1)?.span }, clauses };
}
