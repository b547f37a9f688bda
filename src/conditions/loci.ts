/** What the loci of a point need in order to fix it, where no one construction says so. */
import { rational } from '../algebra/rational.js';
import { Formula, isSum, type Power } from '../checker/area/formula.js';
import type { LocusEquation } from '../checker/area/locus.js';
import { lociOf, nonzero, placementOf } from '../checker/area/placement.js';
import { expressionOf } from '../checker/area/quantities.js';
import { crossProduct, dotProduct } from '../checker/area/vector.js';
import { chunks } from '../collections/lists.js';
import { holds } from '../figure/measure.js';
import { definitionsOf, type Definition } from '../figure/plan.js';
import type { Position } from '../model/certificates/area.js';
import { add, apply, divide, subtract, ZERO, type Expression } from '../model/expression.js';
import { collinear, concyclic, distinct, less, not, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { cross, length } from '../model/measures.js';
import { isConstruction, type Sketch } from '../model/sketch.js';
import { bindingOf } from '../prover/area/positions.js';
import { ifFeasible } from '../prover/area/steps.js';
import type { ConditionRow } from './row.js';

/** The centre and the radius, if the fact gives them. */
function circleOf({ is, points }: Fact, point: string): [string, Expression] | undefined {
  const at = points.indexOf(point);
  if (is !== 'equalLengths' || points.lastIndexOf(point) !== at) return undefined;
  const [first, second] = chunks(points, 2);
  const [own, other] = at < 2 ? [first, second] : [second, first];
  return [own[0] === point ? own[1] : own[0], length(other[0], other[1])];
}

/** Of the quadratic that the circle's equation becomes along the line. */
function discriminant({ direction: d, offset: g }: LocusEquation, { bend, direction, offset }: LocusEquation): Formula {
  const constant = Formula.sum([
    bend.times(g).times(g),
    g.times(dotProduct(direction, d)).times(-1),
    offset.times(dotProduct(d))
  ]);
  return crossProduct(direction, d).power(2).minus(bend.times(constant).times(4));
}

/** A factor that is a square needs only not to be zero. */
function positive({ coefficient, powers }: Formula): Fact[] {
  const isSquare = ([factor, exponent]: Power): boolean =>
    exponent % 2 === 0 || (!isSum(factor) && factor.quantities[0].kind === 'squaredLength');
  const rest = Formula.of(
    rational(coefficient.s),
    powers.filter(power => !isSquare(power))
  );
  return [...nonzero(Formula.of(coefficient, powers.filter(isSquare))), less(ZERO, expressionOf(rest))];
}

/** Two circles, each through three points, that are circles and are not the same one. */
function twoCircles({ point, facts }: Position, figure: Figure): Fact[] {
  const [first, second] = facts.map(({ points }) => points.filter(P => P !== point));
  const apart = second.map(P => not(concyclic(...first, P))).filter(fact => holds(fact, figure));
  return [not(collinear(...first)), not(collinear(...second)), ...apart.slice(0, 1)];
}

/** That a circle and another locus meet in two points. */
function crossing(position: Position): Fact[] {
  const { point, facts } = position;
  const [first, second] = facts.map(fact => circleOf(fact, point)).filter(circle => circle !== undefined);
  if (second) {
    const [O, r] = first;
    const [P, s] = second;
    const between = length(O, P);
    return [less(between, add(r, s)), less(apply('abs', subtract(r, s)), between)];
  }
  const [A, B] = facts.find(({ is }) => is === 'collinear')?.points.filter(P => P !== point) ?? [];
  if (first && B !== undefined) {
    const height = divide(apply('abs', cross(A, B, A, first[0])), length(A, B));
    return first[0] === A || first[0] === B ? [] : [less(height, first[1])];
  }
  const [line, circle] = lociOf(position);
  return ifFeasible(() => positive(discriminant(line, circle))) ?? [];
}

function needsOf({ point, facts }: Definition, earlier: readonly string[], figure: Figure): Fact[] {
  const { positions, leftovers } = bindingOf(point, facts, earlier, figure);
  if (positions.length === 0) return [];
  const position = { ...positions[0], towards: undefined };
  if (position.again && position.facts.every(({ is }) => is === 'concyclic')) {
    return [...twoCircles(position, figure), distinct(position.from, point)];
  }
  const { lemma, conditions } = placementOf(position);
  // The last condition of a point on a circle only keeps it from the point that its parameter starts at.
  const own = lemma === 'on a circle' ? conditions.slice(0, -1) : conditions;
  const isCrossing = lemma === 'on a line' && position.facts.length === 2 && leftovers.length > 0;
  return [...own, ...(isCrossing ? crossing(position) : [])];
}

export function rowsForLoci(sketch: Sketch, figure: Figure): ConditionRow[] {
  const definitions = definitionsOf(sketch);
  return definitions.flatMap((definition, i) => {
    const clauses = [...new Set(definition.clauses)];
    if (clauses.length < 2 && clauses.every(clause => isConstruction(sketch.clauses[clause]))) return [];
    const earlier = definitions.slice(0, i).map(({ point }) => point);
    const origins = clauses.map(clause => ({ clause }));
    return needsOf(definition, earlier, figure).map(fact => ({ fact, origins, replaces: [] }));
  });
}
