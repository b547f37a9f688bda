/** Whether a fact follows from a database. */
import { piecesOf } from '../../checker/deduce/replay.js';
import { inferenceOf } from '../../checker/deduce/rules.js';
import { holds } from '../../figure/measure.js';
import type { RuleStep } from '../../model/certificates/deduce.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import type { Database } from './database.js';
import { introductions, spellings } from './definitions.js';
import { equationOf, systemsFor, type Equation } from './equation.js';

export interface Chase {
  readonly equation: Equation;
  readonly cast: readonly number[];
}

/** The linear equations, each of which says what the fact says. */
export function chasesFor(fact: Fact, { geometry, tables }: Database): Chase[] {
  const roles = pointsOf(fact);
  const cast = roles.map(name => geometry.names.indexOf(name));
  return spellings(fact)
    .flatMap(spelt => systemsFor(fact).flatMap(system => equationOf(spelt, system, roles, tables.symbol) ?? []))
    .filter(({ provided }) => provided.every(need => need.is === 'coincide' || holds(need, geometry.figure)))
    .map(equation => ({ equation, cast }));
}

/** The rules that would put the fact together in this figure, each with what it takes. */
export function assembliesFor(fact: Fact, { geometry }: Database): { step: RuleStep; given: readonly Fact[] }[] {
  const steps = introductions(fact, geometry.figure);
  return steps.flatMap(step => {
    const inference = inferenceOf(step);
    if (!inference) return [];
    const { given, provided = [] } = inference;
    return provided.every(need => holds(need, geometry.figure)) ? [{ step, given }] : [];
  });
}

/** A quick test, to be repeated as the database grows. The fact must be true in the figure. */
export function watch(fact: Fact, database: Database): () => boolean {
  const pieces = piecesOf(fact);
  if (pieces.length > 1) return watchAll(pieces, database);
  const chases = chasesFor(fact, database);
  const assemblies = assembliesFor(fact, database).map(({ given }) => watchAll(given, database));
  return () =>
    chases.some(({ equation, cast }) => database.tables.implies(equation, cast)) || assemblies.some(isMet => isMet());
}

export function watchAll(facts: readonly Fact[], database: Database): () => boolean {
  const watches = facts.map(fact => watch(fact, database));
  return () => watches.every(isMet => isMet());
}
