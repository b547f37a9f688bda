/** Whether a fact follows from a database. */
import { piecesOf } from '../../checker/deduce/replay.js';
import { inferenceOf } from '../../checker/deduce/rules.js';
import { gathered } from '../../collections/lists.js';
import { remembered } from '../../collections/maps.js';
import { holds } from '../../figure/measure.js';
import type { RuleStep } from '../../model/certificates/deduce.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import type { Database } from './database.js';
import { introductions, spellings } from './definitions.js';
import { equationOf, systemsFor, type LinearEquation, type SymbolNumbers } from './equation.js';

export interface Chase {
  readonly fact: Fact;
  readonly equation: LinearEquation;
  readonly cast: readonly number[];
}

const equationsByKind = new Map<Fact['is'], LinearEquation[]>();

function equationsOf(fact: Fact, roles: readonly string[], symbols?: SymbolNumbers): LinearEquation[] {
  return systemsFor(fact).flatMap(system => equationOf(fact, system, roles, symbols) ?? []);
}

/** A fact with no values has the same equations whatever its points. */
function generalEquations({ is, points }: Fact): LinearEquation[] {
  return remembered(equationsByKind, is, () => {
    const roles = points.map((_, i) => String(i));
    return equationsOf({ is, points: roles }, roles);
  });
}

/** Each linear equation that is equivalent to the fact. The fact must be one that `piecesOf` leaves whole. */
export function chasesFor(written: Fact, { geometry, tables }: Database): Chase[] {
  const isAllowed = ({ provided }: LinearEquation): boolean =>
    provided.every(need => need.is === 'coincide' || holds(need, geometry.figure));
  return gathered(spellings(written), fact => {
    const roles = fact.values ? pointsOf(fact) : fact.points;
    const cast = roles.map(name => geometry.names.indexOf(name));
    const equations = fact.values ? equationsOf(fact, roles, tables.symbol).filter(isAllowed) : generalEquations(fact);
    return equations.map(equation => ({ fact, equation, cast }));
  });
}

/** The rules that would conclude the fact in this figure, each with its premises. */
export function assembliesFor(fact: Fact, { geometry }: Database): { step: RuleStep; given: readonly Fact[] }[] {
  // The tables ignore constants, so they must not be asked about a premise that may be false.
  const mayMislead = fact.is === 'similar' || fact.is === 'equation' || fact.is === 'vector';
  return introductions(fact, fact.values && geometry.figure).flatMap(step => {
    const { given, provided = [] } = inferenceOf(step) ?? {};
    const applies = given && [...provided, ...(mayMislead ? given : [])].every(need => holds(need, geometry.figure));
    return applies ? [{ step, given }] : [];
  });
}

/** A quick test of whether the fact follows, to be repeated as the database grows. It must hold in the figure. */
export function followsTest(fact: Fact, database: Database): () => boolean {
  const pieces = piecesOf(fact);
  if (pieces.length > 1) return allFollowTest(pieces, database);
  const chases = chasesFor(fact, database);
  const assemblies = assembliesFor(fact, database).map(({ given }) => allFollowTest(given, database));
  return () =>
    chases.some(({ equation, cast }) => database.tables.implies(equation, cast)) || assemblies.some(isMet => isMet());
}

export function allFollowTest(facts: readonly Fact[], database: Database): () => boolean {
  const tests = facts.map(fact => followsTest(fact, database));
  return () => tests.every(isMet => isMet());
}
