/** A sketch compiled for building: one step for each scalar and point, with the facts that bind it. */
import { seededRandom } from '../algebra/random.js';
import { gathered } from '../collections/lists.js';
import { addNew } from '../collections/maps.js';
import { total } from '../collections/numbers.js';
import { CONSTRUCTIONS } from '../model/constructions/index.js';
import { pointsIn, scalarsIn, subtract, type Expression } from '../model/expression.js';
import { pointsOf, scalarsOf, type Fact } from '../model/fact.js';
import {
  differencesOf,
  equationsOf,
  isClosed,
  isEquality,
  positivesOf,
  presumptionsOf,
  type Sides
} from '../model/predicates.js';
import {
  definingFacts,
  isConstruction,
  requirementsOf,
  type ConstructionClause,
  type Sketch,
  type SketchScalar
} from '../model/sketch.js';
import { factKey, uniqueFacts } from '../model/symmetry.js';
import { compile, type CompiledFormula, type Slots } from './formula.js';
import { smoothForms } from './locus.js';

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
  /** The size of figure that literal lengths ask for. */
  readonly scale: number;
}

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

/** Where the two sides of an equation grow at different rates with the figure, the size at which they meet. */
function scaleAskedBy(sides: Sides, slots: Slots, generic: Float64Array): number[] {
  const [left, right] = sides.map(side => compile(side, slots));
  const doubled = generic.map((value, slot) => (slot < 2 * slots.scalars.size ? value : 2 * value));
  const [once, twice] = [generic, doubled].map(state => Math.log2(Math.abs(left(state) / right(state))));
  const logScale = -once / (twice - once);
  return Math.abs(twice - once) > 0.4 && Number.isFinite(logScale) ? [logScale] : [];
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
  const [seen, constants, logScales] = [new Set<string>(), [] as Program['constants'][number][], [] as number[]];

  function recipeOf(written: ConstructionClause, clause: number): Recipe | undefined {
    const { place, locus } = CONSTRUCTIONS[written.construction];
    const [inputs, outputs, values] = [written.inputs.map(slot), written.outputs.map(slot), written.values ?? []];
    const isForward = Math.max(...inputs, ...values.flatMap(pointsIn).map(slot)) < Math.min(...outputs);
    if (!(place ?? locus) || !isForward || outputs.some(output => steps[output / 2].placement)) return undefined;
    const recipe = { clause, written, inputs, outputs, values: values.map(e => compile(e, slots)), equations: [] };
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
      const formula = compile(difference, slots);
      if (!step || formula(generic) === 0) continue;
      const smoothed = fact.is === 'equation' ? smoothForms(sides, step.name).map(e => compile(e, slots)) : [];
      for (const parent of mentioned) if (parent < step.slot) step.parents.add(parent / 2);
      (recipe ?? step).equations.push({ clause, difference, formula, smoothed, weight });
      if (fact.is === 'equation') logScales.push(...scaleAskedBy(sides, slots, generic));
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
  const scale = 2 ** (total(logScales) / logScales.length || 0);
  return { sketch, slots, steps, constants, requirements, scale };
}
