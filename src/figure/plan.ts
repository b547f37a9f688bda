/** The order in which a sketch's points can be constructed, and what defines each. */
import { seededRandom } from '../algebra/random.js';
import { pointsIn } from '../model/expression.js';
import { pointsOf, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { isClosed } from '../model/predicates.js';
import { definingFacts, isConstruction, type Sketch } from '../model/sketch.js';
import { factKey } from '../model/symmetry.js';
import { attempt } from './attempt.js';
import { Builder } from './builder.js';
import { atomsOf, compileSketch, type Program } from './program.js';
import { shownPoints, spacingOf } from './spacing.js';

const isOverloaded = ({ steps }: Program): boolean =>
  steps.some(({ equations, loci, placement }) => equations.length + loci.length + (placement ? 2 : 0) > 2);

/** A figure that needs no earlier point to be moved, if one turns up. */
function constructed(program: Program, tries: number): Figure | undefined {
  const [builder, random] = [new Builder(program), seededRandom(1)];
  for (let i = 0; i < tries; i++) if (attempt(builder, random, 'direct') === undefined) return builder.figure;
  return undefined;
}

/**
 * A point that occurs in at most two equations can be constructed last. Taking such points away, one at a time,
 * finds an order of construction if there is one. The written order is kept as far as may be.
 */
function reordered({ sketch, steps }: Program): Sketch | undefined {
  const recipes = new Set(steps.flatMap(({ placement, loci }) => (placement ? [placement, ...loci] : loci)));
  const equations = new Set([...steps, ...recipes].flatMap(owner => owner.equations));
  const occurrences = new Map(sketch.points.map(({ name }) => [name, new Set<object>()]));
  for (const equation of equations) for (const P of pointsIn(equation.difference)) occurrences.get(P)?.add(equation);
  const [left, last] = [[...sketch.points], [] as Sketch['points'][number][]];
  while (left.length > 0) {
    const remaining = new Set(left.map(({ name }) => name));
    const live = sketch.clauses.filter(isConstruction).filter(({ outputs }) => outputs.every(P => remaining.has(P)));
    const inputs = new Set(live.flatMap(clause => clause.inputs));
    const loose = left.filter(({ name }) => (occurrences.get(name)?.size ?? 0) <= 2);
    const chosen = loose.findLast(({ name }) => !inputs.has(name)) ?? loose.at(-1);
    if (!chosen) return undefined;
    last.unshift(...left.splice(left.indexOf(chosen), 1));
    const spent = [...(occurrences.get(chosen.name) ?? [])];
    for (const others of occurrences.values()) for (const equation of spent) others.delete(equation);
  }
  return { ...sketch, points: last };
}

function plan(sketch: Sketch): Program {
  const written = compileSketch(sketch);
  // A third equation often only repeats what the first two say.
  if (!isOverloaded(written) || constructed(written, 12)) return written;
  const other = reordered(written);
  const program = other && compileSketch(other);
  const figure = program && constructed(program, 40);
  // Out of order, two lines through one point may be met at that point, when they were meant to be one line.
  return figure && spacingOf(shownPoints(sketch, figure)).coincidences === 0
    ? program
    : { ...written, needsSolver: true };
}

const programs = new WeakMap<Sketch, Program>();

export function programOf(sketch: Sketch): Program {
  const program = programs.get(sketch) ?? plan(sketch);
  programs.set(sketch, program).set(program.sketch, program);
  return program;
}

/** The sketch with its points in an order of construction, if the written order is none and another is. */
export const arranged = (sketch: Sketch): Sketch => programOf(sketch).sketch;

export interface Definition {
  readonly point: string;
  /** The defining equalities of which this is the latest point. Facts about many points come split up. */
  readonly facts: readonly Fact[];
  /** For each of the facts, the index of its clause. */
  readonly clauses: readonly number[];
}

/** One for each point, in the sketch's own order. Facts about scalars alone belong to none. */
export function definitionsOf(sketch: Sketch): Definition[] {
  const definitions = sketch.points.map(({ name }) => ({ point: name, facts: [] as Fact[], clauses: [] as number[] }));
  const ranks = new Map(sketch.points.map(({ name }, i) => [name, i]));
  const rank = (point: string): number => ranks.get(point) ?? NaN;
  const seen = new Set<string>();
  sketch.clauses.forEach((written, clause) => {
    const equalities = definingFacts(written).filter(isClosed);
    for (const fact of equalities.flatMap(whole => atomsOf(whole, rank))) {
      const bound = definitions.at(Math.max(...pointsOf(fact).map(rank)));
      if (!bound || seen.size === seen.add(factKey(fact)).size) continue;
      bound.facts.push(fact);
      bound.clauses.push(clause);
    }
  });
  return definitions;
}
