/** A sketch compiled for building: one step for each scalar and point, with the facts that bind it. */
import { seededRandom } from '../algebra/random.js';
import { gathered } from '../collections/lists.js';
import { addNew } from '../collections/maps.js';
import { CONSTRUCTIONS } from '../model/constructions/index.js';
import { pointsIn, scalarsIn, subtract, type Expression } from '../model/expression.js';
import { pointsOf, scalarsOf, type Fact } from '../model/fact.js';
import { differencesOf, equationsOf, isClosed, isEquality, positivesOf, presumptionsOf } from '../model/predicates.js';
import {
  definingFacts,
  isConstruction,
  requirementsOf,
  type ConstructionClause,
  type Sketch,
  type SketchScalar
} from '../model/sketch.js';
import { factKey, uniqueFacts } from '../model/symmetry.js';
import { CompiledFormula, type Slots } from './formula.js';
import { smoothForms } from './locus.js';
import { lengthAskedBy, type AskedLength } from './scale.js';

export interface CompiledEquation {
  readonly clause: number;
  readonly difference: Expression;
  readonly formula: CompiledFormula;
  /** Stand-ins to try when the formula itself is no line or circle. They allow too much. */
  readonly smoothed: readonly CompiledFormula[];
  readonly weight: number;
}

/** An inequality or a denial, as the quantities that `gapOf` would look at. */
export interface Bound {
  readonly fact: Fact;
  readonly quantities: readonly Expression[];
}

/** A clause whose construction says how to compute its outputs, or their curve. */
export interface Recipe {
  readonly clause: number;
  readonly written: ConstructionClause;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly values: readonly CompiledFormula[];
  /** What the recipe is trusted to meet. */
  readonly equations: CompiledEquation[];
}

export interface Step {
  readonly name: string;
  readonly slot: number;
  readonly scalar?: SketchScalar;
  /** Set on every output of the recipe; the first of them runs it. */
  placement?: Recipe;
  readonly loci: Recipe[];
  readonly equations: CompiledEquation[];
  readonly bounds: Bound[];
  /** The earlier steps that its recipes and equations speak of, by index, in order of mention. */
  readonly parents: Set<number>;
}

export interface Program {
  readonly sketch: Sketch;
  readonly slots: Slots;
  readonly steps: readonly Step[];
  /** Facts about no unknown at all. */
  readonly constants: readonly { readonly clause: number; readonly fact: Fact }[];
  readonly requirements: readonly Bound[];
  readonly lengths: readonly AskedLength[];
  /** Some point has more equations than freedoms, and they do not merely repeat each other. */
  readonly needsSolver?: true;
  /** The quantities of those bounds that the solver has needed so far. */
  readonly compiled: Map<Bound, readonly CompiledFormula[]>;
}

export const equationsOfStep = ({ equations, loci }: Step): readonly CompiledEquation[] =>
  loci.length === 0 ? equations : equations.concat(...loci.map(locus => locus.equations));

/** Many points on a line or circle, as one fact for each point after those that fix the curve. */
export function atomsOf(fact: Fact, rank: (point: string) => number): Fact[] {
  const base = fact.is === 'collinear' ? 2 : fact.is === 'concyclic' ? 3 : Infinity;
  if (fact.not || fact.points.length <= base + 1) return [fact];
  const points = [...new Set(fact.points)].sort((P, Q) => rank(P) - rank(Q));
  return points.slice(base).map(P => ({ ...fact, points: [...points.slice(0, base), P] }));
}

export function boundOf(fact: Fact): Bound {
  return { fact, quantities: isEquality(fact.is) ? differencesOf(fact) : positivesOf(fact) };
}

export function compileSketch(sketch: Sketch): Program {
  const steps = [...sketch.scalars, ...sketch.points].map(({ name }, i): Step => ({
    name,
    slot: 2 * i,
    scalar: sketch.scalars[i],
    loci: [],
    equations: [],
    bounds: [],
    parents: new Set()
  }));
  const slotsOf = (some: Step[]): Map<string, number> => new Map(some.map(({ name, slot }) => [name, slot]));
  const slots = {
    scalars: slotsOf(steps.slice(0, sketch.scalars.length)),
    points: slotsOf(steps.slice(sketch.scalars.length))
  };
  const slot = (point: string): number => slots.points.get(point) ?? NaN;
  const unknowns = (points: readonly string[], scalars: readonly string[]): number[] => [
    ...points.map(slot),
    ...scalars.map(name => slots.scalars.get(name) ?? NaN)
  ];
  const latest = (among: readonly number[]): Step | undefined => steps[Math.max(...among) / 2];
  const random = seededRandom(1);
  const generic = Float64Array.from({ length: 2 * steps.length }, () => 2 * random() - 1);
  const seen = new Set<string>();
  const constants: Program['constants'][number][] = [];
  const lengths: AskedLength[] = [];

  function recipeOf(written: ConstructionClause, clause: number): Recipe | undefined {
    const { place, locus } = CONSTRUCTIONS[written.construction];
    const [inputs, outputs, values] = [written.inputs.map(slot), written.outputs.map(slot), written.values ?? []];
    const isForward = Math.max(...inputs, ...values.flatMap(pointsIn).map(slot)) < Math.min(...outputs);
    if (!(place ?? locus) || !isForward || outputs.some(output => steps[output / 2].placement)) return undefined;
    const recipe = {
      clause,
      written,
      inputs,
      outputs,
      values: values.map(e => new CompiledFormula(e, slots)),
      equations: []
    };
    for (const output of outputs) for (const input of inputs) steps[output / 2].parents.add(input / 2);
    if (place) for (const output of outputs) steps[output / 2].placement = recipe;
    else steps[outputs[0] / 2].loci.push(recipe);
    return recipe;
  }

  function bind(fact: Fact, clause: number, weight: number, recipe?: Recipe): void {
    const last = latest(unknowns(pointsOf(fact), scalarsOf(fact)));
    if (!last) constants.push({ clause, fact });
    else if (!isClosed(fact)) last.bounds.push(boundOf(fact));
    for (const sides of last && isClosed(fact) ? equationsOf(fact) : []) {
      const difference = subtract(...sides);
      const mentioned = unknowns([...new Set(pointsIn(difference))], scalarsIn(difference));
      const step = latest(mentioned);
      const formula = new CompiledFormula(difference, slots);
      if (!step || formula.valueAt(generic) === 0) continue;
      const smoothed =
        fact.is === 'equation' ? smoothForms(sides, step.name).map(e => new CompiledFormula(e, slots)) : [];
      for (const parent of mentioned) if (parent < step.slot) step.parents.add(parent / 2);
      (recipe ?? step).equations.push({ clause, difference, formula, smoothed, weight });
      const asked = fact.is === 'equation' ? lengthAskedBy(sides, slots, generic) : undefined;
      if (asked) lengths.push(asked);
    }
  }

  sketch.clauses.forEach((written, clause) => {
    const recipe = isConstruction(written) ? recipeOf(written, clause) : undefined;
    const weight = isConstruction(written) ? 1 : (written.weight ?? 1);
    // A rule about a line or an angle is not met by shrinking it to a point.
    const presumed = isConstruction(written) ? [] : presumptionsOf(written.fact).filter(({ is }) => is === 'coincide');
    for (const fact of [...definingFacts(written).flatMap(whole => atomsOf(whole, slot)), ...presumed]) {
      if (addNew(seen, factKey(fact)) || recipe) bind(fact, clause, weight, recipe);
    }
  });

  const requirements = uniqueFacts(gathered(sketch.clauses, requirementsOf)).map(boundOf);
  return { sketch, slots, steps, constants, requirements, lengths, compiled: new Map() };
}
