/**
 * Rules about a constructed point that can be met only by moving the free points before it, and that look like slips.
 * Many theorems have such a rule on purpose, as "the median is also an altitude". A slip shows in one of two ways: it
 * makes free points coincide or lie on one line, or it puts a point that is already fixed on one more line or circle.
 */
import { subsets } from '../collections/lists.js';
import { CONSTRUCTIONS } from '../model/constructions/index.js';
import { coincide, collinear, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { clauseKey, glossaryOf } from '../model/glossary.js';
import { isConstruction, pointsOfClause, type Clause, type Sketch } from '../model/sketch.js';
import { Extension, restrictedFigure, restrictedTo } from './extension.js';
import { holds } from './measure.js';
import { arranged, definitionsOf, type Definition } from './plan.js';
import { nearbyFigure } from './sample.js';

export interface ForcingRule {
  readonly rule: Clause;
  /** The last of the free points that it restricts. */
  readonly moved: string;
  /** That some of those points now coincide or are collinear, if they do. */
  readonly degeneracy?: Fact;
}

/** A degeneracy is sought among this many of the free points, the latest ones. */
const MOST_FREE_POINTS = 8;

const INCIDENCES: readonly Fact['is'][] = ['coincide', 'collinear', 'concyclic'];

const isIncidence = (clause: Clause): boolean => !isConstruction(clause) && INCIDENCES.includes(clause.fact.is);

const constructs = (clause: Clause, point: string): boolean =>
  isConstruction(clause) && clause.inputs.length > 0 && clause.outputs.includes(point);

const fixesPoint = (clause: Clause): boolean =>
  isConstruction(clause) && CONSTRUCTIONS[clause.construction].determined === true;

/** Whether a `let` made the point by this clause. A point that starts out free, or at given coordinates, expects rules. */
function isIntroducedBy(clause: Clause, point: string, sketch: Sketch): boolean {
  if (sketch.points.some(({ name, at }) => name === point && at)) return false;
  const statement = glossaryOf(sketch)?.statements.find(({ introduces }) => introduces?.includes(point));
  return statement?.clauses.some(own => clauseKey(own) === clauseKey(clause)) ?? false;
}

/** The free points on which a point depends, directly or through others, in their order. */
function freeAncestors(point: string, definitions: readonly Definition[], { clauses }: Sketch): string[] {
  const reached = new Set([point]);
  for (const definition of definitions.toReversed()) {
    if (!reached.has(definition.point)) continue;
    for (const name of definition.clauses.flatMap(index => pointsOfClause(clauses[index]))) reached.add(name);
  }
  return definitions.filter(({ point, facts }) => reached.has(point) && facts.length === 0).map(({ point }) => point);
}

function degeneraciesAmong(points: readonly string[], figure: Figure): Fact[] {
  const pairs = subsets(points, 2).map(([P, Q]) => coincide(P, Q));
  const triples = subsets(points, 3).map(triple => collinear(...triple));
  return [...pairs, ...triples].filter(fact => holds(fact, figure));
}

function ruleForcing(
  { point, clauses }: Definition,
  definitions: readonly Definition[],
  sketch: Sketch,
  figure: Figure
): ForcingRule | undefined {
  const [first, ...rules] = [...new Set(clauses)].map(index => sketch.clauses[index]);
  if (rules.length === 0 || !constructs(first, point)) return undefined;
  const free = freeAncestors(point, definitions, sketch).slice(-MOST_FREE_POINTS);
  const degeneracies = degeneraciesAmong(free, figure);
  const isOneCurveMore = (rule: Clause): boolean =>
    isIncidence(rule) && fixesPoint(first) && isIntroducedBy(first, point, sketch);
  if (degeneracies.length === 0 && !rules.some(isOneCurveMore)) return undefined;

  // Move the earlier points a little, as their own rules allow, and see which rule then leaves no place for this one.
  const names = definitions.map(definition => definition.point);
  const before = new Set(names.slice(0, names.indexOf(point)));
  const earlier = arranged(restrictedTo(sketch, name => before.has(name)));
  const shifted = nearbyFigure(earlier, restrictedFigure(figure, earlier));
  if (!shifted) return undefined;
  const upToPoint = restrictedTo(sketch, name => before.has(name) || name === point);
  const rule = rules.find((_, i) => {
    const withEarlierRules = { ...upToPoint, clauses: [...earlier.clauses, first, ...rules.slice(0, i + 1)] };
    return !new Extension(earlier, withEarlierRules).of(shifted);
  });
  const degeneracy = degeneracies.find(fact => !holds(fact, shifted));
  const moved = (degeneracy?.points ?? free).at(-1);
  return rule && moved !== undefined && (degeneracy ?? isOneCurveMore(rule)) ? { rule, moved, degeneracy } : undefined;
}

/** The sketch has its points in the order in which they were written. */
export function forcingRules(sketch: Sketch, figure: Figure): ForcingRule[] {
  const definitions = definitionsOf(sketch);
  return definitions.flatMap(definition => ruleForcing(definition, definitions, sketch, figure) ?? []);
}
