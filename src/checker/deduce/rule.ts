import type { Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';

/** For all real points: where `given` and `provided` hold, so does `conclude`. */
export interface Inference {
  readonly given: readonly Fact[];
  /** Open facts. They are not proved, but listed as conditions. */
  readonly provided?: readonly Fact[];
  readonly conclude: readonly Fact[];
}

export interface Rule {
  /** As a textbook names it. */
  readonly name: string;
  /** Nothing, if the rule does not take such arguments. */
  readonly state: (points: readonly string[], values: readonly Expression[]) => Inference | undefined;
}

/** A rule about so many points as `statement` takes. They need not be distinct. */
export function rule(name: string, statement: (...points: string[]) => Inference): Rule {
  return { name, state: points => (points.length === statement.length ? statement(...points) : undefined) };
}

/** A rule about an equation, whose two sides are the step's values. */
export function aboutEquation(
  name: string,
  statement: (left: Expression, right: Expression, points: readonly string[]) => Inference | undefined
): Rule {
  return {
    name,
    state: (points, values) => (values.length === 2 ? statement(values[0], values[1], points) : undefined)
  };
}
