import type { Random } from '../algebra/random.js';
import type { Budget } from '../model/budget.js';
import { byRole } from '../model/construction.js';
import { CONSTRUCTIONS } from '../model/constructions/index.js';
import type { Expression } from '../model/expression.js';
import type { Figure } from '../model/figure.js';
import { isEquality } from '../model/predicates.js';
import { meet, project, sameCurve, type Curve } from '../plane/curve.js';
import { distance, isFinitePoint, plus, point, rotated, scaled, type Point } from '../plane/point.js';
import { AT_INFINITY, COLLAPSED, FINEST, SAME } from '../plane/tolerances.js';
import { estimator, relative, type Estimate } from './estimate.js';
import { curveOf } from './locus.js';
import { extent } from './measure.js';
import { equationsOfStep, type Bound, type CompiledEquation, type Program, type Recipe, type Step } from './program.js';
import { middleSize } from './scale.js';

/** The free choices that make one figure of a sketch. */
export interface Pose {
  /** Where each point wants to be. A free point is there, a point on a curve as near as it can get. */
  readonly seeds: Float64Array;
  /** Which solution each step takes, modulo their number. */
  readonly branches: Int32Array;
}

/** How a step went. */
export interface Placing {
  readonly freedom: 0 | 1 | 2;
  readonly curves: readonly Curve[];
  /** How many branches there were to choose from. */
  readonly choices: number;
  /** The point does not exist; it stands as near to existing as it can. */
  readonly missed: boolean;
  /** Equations that nothing has seen to. */
  readonly unmet: readonly CompiledEquation[];
}

/** Turns poses into coordinates, a step at a time, with ruler and compasses as far as they go. */
export class Builder {
  readonly state: Float64Array;
  readonly placings: Placing[] = [];
  pose: Pose;
  size: number;
  /** Steps placed so far: a measure of effort that, unlike time, is the same on every run. */
  work = 0;
  /** How many times the numerical solver has moved its points. */
  solutions = 0;
  /** Whether a random figure takes random values for the sliders. */
  movesSliders = false;
  /** Whether it is lopsided on purpose: points huddled or far flung, and sliders beyond their ends. */
  strays = false;
  /** The slot of the first point. The scalars come before it. */
  readonly firstPoint: number;
  readonly #pointSlots: readonly number[];
  readonly #estimate: (expression: Expression) => Estimate;

  constructor(
    readonly program: Program,
    public budget?: Budget
  ) {
    const { steps, slots, lengths } = program;
    this.state = new Float64Array(2 * steps.length);
    this.pose = { seeds: this.state.slice(), branches: new Int32Array(steps.length) };
    this.size = middleSize(lengths);
    this.firstPoint = 2 * slots.scalars.size;
    this.#pointSlots = [...slots.points.values()];
    this.#estimate = estimator({
      point: name => this.pointAt(slots.points.get(name) ?? NaN),
      scalar: name => this.state[slots.scalars.get(name) ?? NaN],
      size: () => this.size
    });
  }

  spend(work: number): void {
    this.work += work;
    this.budget?.check();
  }

  /** The size that the present coordinates have. */
  get extent(): number {
    return this.extentOf(this.#pointSlots);
  }

  extentOf(slots: readonly number[]): number {
    return extent(slots.map(slot => this.pointAt(slot)));
  }

  pointAt(slot: number): Point {
    return { x: this.state[slot], y: this.state[slot + 1] };
  }

  get figure(): Figure {
    const { points, scalars } = this.program.slots;
    const figure = { points: new Map<string, Point>(), scalars: new Map<string, number>() };
    points.forEach((slot, name) => figure.points.set(name, this.pointAt(slot)));
    scalars.forEach((slot, name) => figure.scalars.set(name, this.state[slot]));
    return figure;
  }

  /** The pose that gives the present coordinates. */
  snapshot(): Pose {
    return { seeds: this.state.slice(), branches: this.pose.branches.slice() };
  }

  /** Takes a copy of the pose, which building will change. */
  adopt({ seeds, branches }: Pose): void {
    this.pose = { seeds: seeds.slice(), branches: branches.slice() };
  }

  residual({ difference }: CompiledEquation): number {
    return relative(this.#estimate(difference));
  }

  /** How far the bound is from being broken; negative or NaN if it is. */
  clearance({ fact, quantities }: Bound): number {
    const gaps = quantities.map(quantity => relative(this.#estimate(quantity)));
    if (isEquality(fact.is)) return Math.max(...gaps.map(Math.abs));
    return fact.not ? -Math.min(...gaps) : Math.min(...gaps);
  }

  /** Whether a point before the one in `slot` stands at p. */
  isTaken(p: Point, slot: number, within = SAME): boolean {
    const { state } = this;
    for (let other = this.firstPoint; other < slot; other += 2) {
      if (Math.abs(state[other] - p.x) + Math.abs(state[other + 1] - p.y) < within * this.size) return true;
    }
    return false;
  }

  /** Places one step by the pose. With `random`, a point on a curve goes anywhere along it instead. */
  place(index: number, random?: Random): Placing {
    const step = this.program.steps[index];
    this.spend(1);
    if (step.scalar) {
      this.state[step.slot] = this.pose.seeds[step.slot];
      return (this.placings[index] = { freedom: 1, curves: [], choices: 1, missed: false, unmet: step.equations });
    }
    return (this.placings[index] = step.placement
      ? this.#placeByRecipe(step, step.placement)
      : this.#placeOnCurves(step, random));
  }

  /** Places one step on the branch that brings it nearest to its seed. */
  placeNearSeed(index: number): Placing {
    const { seeds, branches } = this.pose;
    const slot = 2 * index;
    const seed = point(seeds[slot], seeds[slot + 1]);
    const missBy = (branch: number): number => {
      branches[index] = branch;
      this.place(index);
      return distance(this.pointAt(slot), seed) || 0;
    };
    let best = 0;
    let least = missBy(0);
    const { choices } = this.placings[index];
    for (let branch = 1; branch < choices && least > SAME * this.size; branch++) {
      const miss = missBy(branch);
      if (miss < least) [best, least] = [branch, miss];
    }
    if (branches[index] !== best) missBy(best);
    return this.placings[index];
  }

  /**
   * Puts a step at the coordinates that the solver found, which are more exact than an intersection of curves that
   * nearly touch. It is missed if its construction means another point, such as the other root of its equations.
   */
  placeAt(index: number, solved: Float64Array): void {
    const { slot, placement } = this.program.steps[index];
    const wanted = point(solved[slot], solved[slot + 1]);
    this.pose.seeds[slot] = wanted.x;
    this.pose.seeds[slot + 1] = wanted.y;
    const placing = this.placeNearSeed(index);
    const isMeant = !placement || distance(this.pointAt(slot), wanted) < COLLAPSED * this.size;
    this.placings[index] = { ...placing, missed: !isMeant };
    this.#put(slot, wanted);
  }

  #put(slot: number, { x, y }: Point): void {
    this.state[slot] = x;
    this.state[slot + 1] = y;
  }

  /** What one of the construction's functions makes of the recipe's inputs. */
  #run<T>(
    { written, inputs, values }: Recipe,
    make?: (points: Record<string, Point>, values: Record<string, number>) => T[]
  ): T[] {
    const definition = CONSTRUCTIONS[written.construction];
    const points = inputs.map(slot => this.pointAt(slot));
    const numbers = values.map(value => value.valueAt(this.state));
    return make?.(byRole(definition.inputs, points), byRole(definition.values, numbers)) ?? [];
  }

  #placeByRecipe(step: Step, recipe: Recipe): Placing {
    const unmet = equationsOfStep(step);
    if (recipe.outputs.some(slot => slot < step.slot))
      return { freedom: 0, curves: [], choices: 1, missed: false, unmet };
    const all = this.#run(recipe, CONSTRUCTIONS[recipe.written.construction].place);
    const real = all.filter(outputs => outputs.every(p => isFinitePoint(p) && !this.#isAtInfinity(p, recipe)));
    const solutions = this.#meant(real, step.slot);
    const chosen = solutions.at(this.pose.branches[step.slot / 2] % solutions.length);
    recipe.outputs.forEach((slot, i) => this.#put(slot, chosen?.[i] ?? point(NaN, NaN)));
    return { freedom: 0, curves: [], choices: Math.max(1, solutions.length), missed: !chosen, unmet };
  }

  /** The circumcentre of three points on a line comes out very far away, and seldom as infinite. */
  #isAtInfinity(p: Point, { inputs, values }: Recipe): boolean {
    if (values.length > 0 || inputs.length < 2) return false;
    const { state } = this;
    const from = (slot: number, q: Point): number => Math.abs(state[slot] - q.x) + Math.abs(state[slot + 1] - q.y);
    const first = this.pointAt(inputs[0]);
    const spread = inputs.reduce((most, slot) => Math.max(most, from(slot, first)), 0);
    return AT_INFINITY * from(inputs[0], p) > spread + FINEST * this.size;
  }

  /** Where a solution is a point that is already there, another is meant. */
  #meant(solutions: Point[][], slot: number): Point[][] {
    if (solutions.length < 2) return solutions;
    const fresh = solutions.filter(outputs => !outputs.some(p => this.isTaken(p, slot)));
    return fresh.length > 0 ? fresh : solutions;
  }

  #placeOnCurves(step: Step, random?: Random): Placing {
    const { slot } = step;
    const near = slot > this.firstPoint ? this.pointAt(this.firstPoint) : point(0, 0);
    const curves: Curve[] = [];
    const unmet: CompiledEquation[] = [];
    let choices = 1;
    const choose = <T>(options: readonly T[]): T => {
      const option = options[Math.floor(this.pose.branches[slot / 2] / choices) % options.length];
      choices *= options.length || 1;
      return option;
    };
    const follow = (curve: Curve | undefined): boolean => {
      if (!curve || curves.length === 2) return false;
      if (!curves.some(other => sameCurve(other, curve, near, SAME * this.size))) curves.push(curve);
      return true;
    };
    for (const recipe of step.loci) {
      const options = this.#run(recipe, CONSTRUCTIONS[recipe.written.construction].locus);
      if (!follow(choose(options))) unmet.push(...recipe.equations);
    }
    for (const equation of step.equations) {
      const curve = curveOf(equation.formula, this.state, slot, near, this.size);
      // A circle with no real points comes back as its centre, which does not meet the equation.
      if (follow(curve) && (curve?.kind !== 'circle' || curve.radius > 0)) continue;
      unmet.push(equation);
      if (equation.smoothed.length) follow(curveOf(choose(equation.smoothed), this.state, slot, near, this.size));
    }

    const seed = point(this.pose.seeds[slot], this.pose.seeds[slot + 1]);
    if (curves.length < 2) {
      const [curve] = curves;
      const placed = !curve ? seed : random ? this.#anywhereOn(curve, seed, random) : project(seed, curve);
      this.#put(slot, placed);
      return { freedom: curve ? 1 : 2, curves, choices, missed: !isFinitePoint(placed), unmet };
    }
    const roots = meet(curves[0], curves[1]).map(root => [root]);
    const root = roots.length > 0 ? choose(this.#meant(roots, slot))[0] : undefined;
    this.#put(
      slot,
      root ?? project(curves[1].kind === 'circle' ? curves[1].centre : project(seed, curves[1]), curves[0])
    );
    if (root) return { freedom: 0, curves, choices, missed: false, unmet };
    return { freedom: 0, curves, choices, missed: true, unmet: equationsOfStep(step) };
  }

  #anywhereOn(curve: Curve, seed: Point, random: Random): Point {
    if (curve.kind === 'circle') return plus(curve.centre, rotated(point(curve.radius, 0), 2 * Math.PI * random()));
    return plus(project(seed, curve), scaled(curve.direction, (random() - 0.5) * this.size * 0.5));
  }
}
