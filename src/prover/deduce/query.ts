/** Whether a fact follows from a database. */
import { piecesOf } from '../../checker/deduce/replay.js';
import { inferenceOf } from '../../checker/deduce/rules.js';
import { gathered } from '../../collections/lists.js';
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

const general = new Map<Fact['is'], LinearEquation[]>();

function equationsOf(fact: Fact, roles: readonly string[], symbols?: SymbolNumbers): LinearEquation[] {
  return systemsFor(fact).flatMap(system => equationOf(fact, system, roles, symbols) ?? []);
}

/** A fact with no values has the same equations whatever its points. */
function generalEquations({ is, points }: Fact): LinearEquation[] {
  let equations = general.get(is);
  if (!equations) {
    const roles = points.map((_, i) => String(i));
    general.set(is, (equations = equationsOf({ is, points: roles }, roles)));
  }
  return equations;
}

/** The linear equations, each of which says what the fact says. It must be a single piece. */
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

/** The rules that would put the fact together in this figure, each with what it takes. */
export function assembliesFor(fact: Fact, { geometry }: Database): { step: RuleStep; given: readonly Fact[] }[] {
  // The tables ignore constants, so they must not be asked about a premise that may be false.
  const mayMislead = fact.is === 'similar' || fact.is === 'equation' || fact.is === 'vector';
  return introductions(fact, fact.values && geometry.figure).flatMap(step => {
    const { given, provided = [] } = inferenceOf(step) ?? {};
    const isOpen = given && [...provided, ...(mayMislead ? given : [])].every(need => holds(need, geometry.figure));
    return isOpen ? [{ step, given }] : [];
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
