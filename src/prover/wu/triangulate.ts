/** Builds the triangular system: each unknown that is asked for, after those that it is made from. */
import { angleMultiplier, linearForm } from '../../checker/wu/angles.js';
import { mentions } from '../../checker/wu/curves.js';
import { PointPlacement } from '../../checker/wu/placement.js';
import { expressionKey, pointsIn, renameIn, type Expression } from '../../model/expression.js';
import { distinct } from '../../model/fact.js';
import { eliminated, resultant } from './constraints.js';
import { under, type CertificateDraft } from './draft.js';
import type { HypothesisEquation, Hypotheses } from './equations.js';
import { Initials } from './initials.js';
import { during, Obstacle } from './obstacle.js';
import { PointSolver } from './points.js';
import { rationalised } from './rationalise.js';

export class Triangulation {
  /** The equations that no unknown has been solved from. */
  readonly #spare: HypothesisEquation[] = [];
  /** Those that each placed point was solved from. */
  readonly #solvedFrom = new Map<string, readonly HypothesisEquation[]>();
  /** The points that are not rational in earlier ones. */
  readonly #hasRoot = new Set<string>();
  readonly #scalars = new Set<string>();
  readonly #pending = new Set<string>();

  constructor(
    private readonly draft: CertificateDraft,
    private readonly hypotheses: Hypotheses
  ) {}

  place(point: string): void {
    const { draft, hypotheses } = this;
    if (draft.placed.has(point) || this.#pending.has(point)) return;
    this.#pending.add(point);
    const equations = hypotheses.ofPoint.get(point) ?? [];
    for (const P of hypotheses.inOrder(equations.flatMap(({ points }) => points))) this.place(P);
    for (const name of equations.flatMap(({ scalars }) => scalars)) this.determine(name);
    during(
      () => `in solving for ${draft.notation.name(point)}`,
      () => this.#solvePoint(point, equations)
    );
    draft.system.point(point);
    draft.placed.add(point);
    draft.angleEquations.push(...equations.filter(({ zero }) => angleMultiplier(linearForm(zero))));
    this.#pending.delete(point);
  }

  determine(scalar: string): void {
    if (this.#scalars.has(scalar)) return;
    this.#scalars.add(scalar);
    const [first, ...others] = this.hypotheses.ofScalar.get(scalar) ?? [];
    if (!first) return;
    for (const P of first.points) this.place(P);
    for (const name of first.scalars) this.determine(name);
    during(
      () => `in solving for ${scalar}`,
      () => this.#solveScalar(scalar, first)
    );
    this.#spare.push(...others);
  }

  /** Adds one unused equation that holds on no component of the system so far. Returns whether there was one. */
  constrain(): boolean {
    const { draft } = this;
    const isUnmet = ({ zero }: HypothesisEquation): boolean => {
      const value = draft.value(zero);
      return draft.field.samples().every(sample => sample.isSignificant(value));
    };
    const index = this.#spare.findIndex(isUnmet);
    if (index < 0) return false;
    const [spare] = this.#spare.splice(index, 1);
    during(
      () => 'with a hypothesis that is not constructive',
      () => this.#carryBack(spare)
    );
    return true;
  }

  #solvePoint(point: string, equations: readonly HypothesisEquation[]): void {
    const solver = new PointSolver(this.draft, point);
    const involves = (e: Expression): boolean => mentions(e, { point });
    const polynomials = equations.map(equation => solver.simplified(rationalised(equation, involves, this.draft)));
    this.hypotheses.ofPoint.set(point, polynomials);
    const curves = solver.curvesOf(polynomials);
    const hasSeveralRoots = curves.length > 1 && curves[1].degree > 1;
    for (const P of hasSeveralRoots ? this.#oldRoots(point, curves.slice(0, 2), solver) : []) this.place(P);
    const used = solver.solve(curves);
    this.#solvedFrom.set(point, used);
    if (solver.adjoinsRoot) this.#hasRoot.add(point);
    this.#spare.push(...polynomials.filter(({ source }) => used.every(other => other.source !== source)));
  }

  #solveScalar(scalar: string, written: HypothesisEquation): void {
    const { draft } = this;
    const equation = rationalised(written, e => mentions(e, { scalar }), draft);
    const step = { kind: 'scalar', scalar, source: equation.source } as const;
    const initials = new Initials(draft, [equation], undefined, true);
    draft.system.solved(draft.system.scalars, scalar, new PointPlacement(draft.system, initials).solveScalar(step));
    draft.steps.push({ ...step, initials: initials.found, ...under(initials.conditions) });
  }

  /** Eliminates determined points from the equation, last first, until it speaks of one that still has a freedom. */
  #carryBack(spare: HypothesisEquation): void {
    const { draft, hypotheses } = this;
    let equation = rationalised(spare, e => pointsIn(e).length > 0, draft);
    let points = new Set(equation.points);
    const passed: string[] = [];
    const inputsOf = (P: string): string[] =>
      (this.#solvedFrom.get(P) ?? []).flatMap(used => used.points).filter(Q => Q !== P);
    const needsResultant = (P: string): boolean => this.#hasRoot.has(P) && this.#solvedFrom.get(P)?.length === 2;
    // An equation that its own point could not use says nothing of that point's freedom.
    const isFixed = (P: string): boolean =>
      this.#solvedFrom.get(P)?.length === 2 || Boolean(hypotheses.ofPoint.get(P)?.includes(spare));
    for (;;) {
      const order = [...draft.placed].filter(P => points.has(P));
      const ancestors = new Set(hypotheses.ancestors(order.flatMap(inputsOf)));
      const last = order.filter(P => !ancestors.has(P));
      const fixed = last.findLast(isFixed);
      const loose = last.findLast(P => !isFixed(P));
      const isNext = fixed !== undefined && (loose === undefined || order.at(-1) === fixed);
      if (passed.length > 0 && (!isNext || needsResultant(fixed))) {
        equation = eliminated(equation, order, passed.splice(0), draft);
        points = new Set(equation.points);
      } else if (!isNext) return this.#bind(equation, loose);
      else if (needsResultant(fixed)) {
        equation = resultant(equation, fixed, this.#solvedFrom.get(fixed) ?? [], draft);
        points = new Set(equation.points);
      } else {
        points.delete(fixed);
        passed.push(fixed);
        for (const P of inputsOf(fixed)) points.add(P);
      }
    }
  }

  /** Solves the equation for a free scalar of it, or else for the point, and places again all that depends on that. */
  #bind(equation: HypothesisEquation, point: string | undefined): void {
    const { draft, hypotheses } = this;
    const usesScalar = (name: string): string[] =>
      [...draft.placed].filter(P => hypotheses.ofPoint.get(P)?.some(({ scalars }) => scalars.includes(name)));
    const ancestors = hypotheses.ancestors(equation.points);
    const scalar = equation.scalars.find(
      name => !hypotheses.ofScalar.get(name)?.length && !usesScalar(name).some(P => ancestors.includes(P))
    );
    if (scalar !== undefined) {
      hypotheses.ofScalar.set(scalar, [equation]);
      this.#scalars.delete(scalar);
    } else if (point !== undefined) hypotheses.ofPoint.set(point, [...(this.#solvedFrom.get(point) ?? []), equation]);
    else throw new Obstacle('it has no unknown left to determine');
    const changed = scalar !== undefined ? usesScalar(scalar) : [point];
    const stale = [...draft.placed].filter(P => hypotheses.ancestors([P]).some(Q => changed.includes(Q)));
    for (const P of stale) draft.placed.delete(P);
    const kept = this.#spare.filter(other => !stale.some(P => hypotheses.ofPoint.get(P)?.includes(other)));
    this.#spare.splice(0, Infinity, ...kept);
    if (scalar !== undefined) this.determine(scalar);
    for (const P of stale) this.place(P);
  }

  /** Earlier points of both curves that are defined otherwise than as one of their common points. */
  #oldRoots(point: string, curves: readonly HypothesisEquation[], solver: PointSolver): string[] {
    const { draft, hypotheses } = this;
    const isTwin = (P: string): boolean => {
      const keys = (hypotheses.ofPoint.get(P) ?? []).map(({ zero }) =>
        expressionKey(renameIn(zero, Q => (Q === P ? point : Q)))
      );
      return curves.every(({ zero }) => keys.includes(expressionKey(zero)));
    };
    const earlier = [...hypotheses.ofPoint.keys()].slice(0, hypotheses.rank(point));
    const common = earlier.filter(
      P => curves.every(curve => solver.meets(curve, P)) && draft.holds(distinct(P, point))
    );
    if (common.some(P => draft.placed.has(P))) return [];
    return common.filter(P => !isTwin(P) && !hypotheses.ancestors([P]).some(Q => this.#pending.has(Q))).slice(0, 1);
  }
}
