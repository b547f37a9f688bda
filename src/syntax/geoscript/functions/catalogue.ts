/**
 * `construct(name, …)` and `fact(name, …)`: the model's own constructions and facts, so that all of it can be written.
 */
import { CONSTRUCTIONS, type ConstructionName } from '../../../model/constructions/index.js';
import type { Expression } from '../../../model/expression.js';
import type { Fact } from '../../../model/fact.js';
import { EQUALITIES, isWellFormed, ORDERS } from '../../../model/predicates.js';
import { construct, definingFacts, requirementsOf } from '../../../model/sketch.js';
import { didYouMean } from '../../suggest.js';
import { asserting, type Assertion } from '../geometry/assertion.js';
import type { SketchDraft } from '../geometry/draft.js';
import { realOf, refuseDirected } from '../meaning/numbers.js';
import { typeName, type Value } from '../meaning/values.js';
import { fail } from '../mistake.js';
import { folded } from '../text/words.js';

function among<Name extends string>(names: readonly Name[], word: string, what: string): Name {
  const name = names.find(candidate => folded(candidate) === folded(word));
  return name ?? fail('unknown-function', `There is no ${what} named ${word}.`, didYouMean(word, names));
}

function sorted(given: readonly Value[]): { points: string[]; values: Expression[] } {
  const [points, values]: [string[], Expression[]] = [[], []];
  for (const value of given) {
    if (value.kind === 'point') points.push(value.id);
    else if (value.kind === 'collection') value.points.forEach(P => points.push(P));
    else if (value.kind !== 'number') fail('arguments', `This takes points and numbers, not ${typeName(value)}.`);
    else {
      refuseDirected(value);
      values.push(realOf(value.value));
    }
  }
  return { points, values };
}

function construction(word: string, given: readonly Value[], draft: SketchDraft): Assertion {
  const name = among(Object.keys(CONSTRUCTIONS) as ConstructionName[], word, 'construction');
  const [{ outputs, inputs, values: roles = [] }, { points, values }] = [CONSTRUCTIONS[name], sorted(given)];
  if (points.length !== outputs.length + inputs.length || values.length !== roles.length) {
    fail(
      'arguments',
      `These are not the arguments of ${name}.`,
      `Write construct(${[name, ...outputs, ...inputs, ...roles].join(', ')}).`
    );
  }
  const clause = construct(
    name,
    points.slice(0, outputs.length),
    points.slice(outputs.length),
    roles.length ? values : undefined
  );
  const suppose: Assertion['suppose'] = () => {
    if (new Set(clause.outputs).size < outputs.length || clause.outputs.some(P => clause.inputs.includes(P))) {
      fail('arguments', 'A construction cannot make a point twice, or from itself.');
    }
    for (const P of clause.outputs) draft.update(P, { freedom: 0 });
    return [clause];
  };
  return { ...asserting(...definingFacts(clause)), presumes: requirementsOf(clause), suppose };
}

function fact(word: string, given: readonly Value[]): Assertion {
  const is = among([...Object.keys(EQUALITIES), ...Object.keys(ORDERS)] as Fact['is'][], word, 'fact');
  const { points, values } = sorted(given);
  const stated: Fact = { is, points, ...(values.length && { values }) };
  return isWellFormed(stated) ? asserting(stated) : fail('arguments', `These are not the points and numbers of ${is}.`);
}

export const CATALOGUE_FORMS = new Map<
  string,
  (word: string, given: readonly Value[], draft: SketchDraft) => Assertion
>([
  ['construct', construction],
  ['fact', fact]
]);
