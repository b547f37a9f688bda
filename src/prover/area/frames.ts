/** Chooses the points that area coordinates refer to. */
import type { Formula } from '../../checker/area/formula.js';
import { holds } from '../../figure/measure.js';
import { parts, type Expression } from '../../model/expression.js';
import { distinct, noncollinear, pointsOf, type Fact } from '../../model/fact.js';
import type { Task } from '../task.js';
import type { Plan } from './plan.js';

const measuresIn = (values: readonly Expression[] = []): string[] =>
  values.flatMap(value => parts(value)).flatMap(part => (part.kind === 'measure' ? [part.measure] : []));

const isCoordinate = (measure: string): boolean => measure === 'x' || measure === 'y';

/** Whether the fact survives every affine map. */
function isAffine({ is, values }: Fact): boolean {
  if (is === 'vector' && (values?.[1].kind !== 'number' || values[1].value !== '0')) return false;
  const isAffineMeasure = (measure: string): boolean => ['area', 'cross', 'ratio', 'x', 'y'].includes(measure);
  const kinds = ['collinear', 'parallel', 'midpoint', 'coincide', 'vector', 'equation'];
  return kinds.includes(is) && measuresIn(values).every(isAffineMeasure);
}

export class Frames {
  /** All values are in one frame, so that they can be compared. */
  readonly forValues: readonly string[];
  readonly #affine: readonly string[] | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly task: Task
  ) {
    const relations = plan.relations.map(({ fact }) => fact);
    const facts = [...task.goals, ...relations, ...[...plan.positions.values()].flatMap(([{ facts }]) => facts)];
    const mentions = (P: string): number => facts.filter(fact => pointsOf(fact).includes(P)).length;
    const free = plan.order.filter(P => !plan.positions.has(P)).sort((P, Q) => mentions(Q) - mentions(P));
    const measures = facts.map(({ values }) => measuresIn(values));
    const isCartesian =
      measuresIn(relations.flatMap(({ values = [] }) => values)).some(isCoordinate) ||
      measures.some(used => used.some(isCoordinate) && !used.every(isCoordinate));
    this.#affine = this.#among(free, 3);
    this.forValues = isCartesian
      ? []
      : ((facts.every(isAffine) ? this.#affine : undefined) ?? this.#among(free, 2) ?? []);
  }

  /** For the last line of a chain, whose points need not be free. */
  forLine({ quantities }: Formula): readonly string[] {
    const used = quantities.flatMap(({ points }) => points);
    const mentions = (P: string): number => used.filter(Q => Q === P).length;
    const isFree = (P: string): boolean => !this.plan.positions.has(P);
    const points = [...new Set(used)].sort(
      (P, Q) => Number(isFree(Q)) - Number(isFree(P)) || mentions(Q) - mentions(P)
    );
    const isMetric = quantities.some(({ kind }) => kind === 'pythagoras' || kind === 'squaredLength');
    if (this.forValues.length === 0) return [];
    return (isMetric ? undefined : this.#among(points, 3)) ?? this.#among(points, 2) ?? this.forValues;
  }

  #among([O, ...rest]: readonly string[], count: 2 | 3): string[] | undefined {
    const U = rest.find(P => holds(distinct(O, P), this.task.figure));
    if (U === undefined || count === 2) return U === undefined ? undefined : [O, U];
    const V = rest.find(P => holds(noncollinear(O, U, P), this.task.figure));
    return V === undefined ? undefined : [O, U, V];
  }
}
