import type { Curve } from '../plane/curve.js';
import type { Point } from '../plane/point.js';
import type { Drawn } from './drawing.js';
import type { Expression } from './expression.js';
import type { Fact } from './fact.js';

type Roles<Name extends string, T> = Readonly<Record<Name, T>>;

/** All that Porism knows of one way to make points. The figure, the provers, the checker and the manual read it. */
export interface Construction<Out extends string = string, In extends string = string, Value extends string = string> {
  readonly outputs: readonly Out[];
  readonly inputs: readonly In[];
  readonly values?: readonly Value[];
  /** The values that are angles. */
  readonly angles?: readonly NoInfer<Value>[];
  /** One sentence with no full stop; `{A}` stands for the point or value in the role A. */
  readonly says: string;
  /** What must hold for the construction to make sense. These become conditions, never hypotheses. */
  readonly requires?: (points: Roles<Out | In, string>, values: Roles<Value, Expression>) => Fact[];
  /** The hypotheses that define the outputs: one equation for each freedom taken, and order facts to pick a root. */
  readonly ensures: (points: Roles<Out | In, string>, values: Roles<Value, Expression>) => Fact[];
  /** Further hypotheses, which follow from `ensures` where `requires` holds. They shorten proofs. */
  readonly implies?: (points: Roles<Out | In, string>, values: Roles<Value, Expression>) => Fact[];
  /**
   * The outputs, once for each solution, in an order that a drag does not change. Without `place` or `locus` the
   * figure finds lines and circles in `ensures` by itself, and solves numerically for anything else.
   */
  readonly place?: (points: Roles<In, Point>, values: Roles<Value, number>) => Point[][];
  /** The curves, any one of them, on which the single output moves. */
  readonly locus?: (points: Roles<In, Point>, values: Roles<Value, number>) => Curve[];
  /** What to draw besides the lines and circles that the facts name. */
  readonly draws?: (points: Roles<Out | In, string>) => Drawn[];
  /** The outputs exist, and in one way only, wherever `requires` holds. Only then may a proof add them. */
  readonly determined?: true;
}

/** Checks a definition against its own roles. */
export function construction<const Out extends string, const In extends string = never, const V extends string = never>(
  definition: Construction<Out, In, V>
): Construction {
  return definition;
}

export function byRole<T>(roles: readonly string[] = [], items: readonly T[] = []): Record<string, T> {
  const cast: Record<string, T> = {};
  for (let i = 0; i < roles.length; i++) cast[roles[i]] = items[i];
  return cast;
}
