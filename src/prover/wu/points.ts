/** Chooses how each point is solved for: which curves, in what order, and which of their common points are old. */
import { Curves, type CurvePolynomial } from '../../checker/wu/curves.js';
import { PointPlacement } from '../../checker/wu/placement.js';
import { pairsOf } from '../../collections/lists.js';
import { estimateOf, sizeOf, valueOf } from '../../figure/measure.js';
import { relative } from '../../figure/estimate.js';
import type { LocusSource, PointStep } from '../../model/certificates/wu.js';
import { multiply, negate, ONE, renameIn, subtract, type Expression } from '../../model/expression.js';
import { coincide, distinct, type Pair } from '../../model/fact.js';
import { pointAt } from '../../model/figure.js';
import { cross, norm, plus, point } from '../../plane/point.js';
import { CLEARLY_FALSE, TOLERANCE } from '../../plane/tolerances.js';
import { makeVanish } from './components.js';
import { factorOf } from './constraints.js';
import { coneLemmas } from './cone.js';
import { under, type CertificateDraft } from './draft.js';
import { equationFrom, type HypothesisEquation } from './equations.js';
import { asMultiple } from './factors.js';
import { Initials } from './initials.js';
import { attempted, isSetback, Obstacle, succeeds } from './obstacle.js';
import type { TapeValue } from './tape.js';

/** From the simplest to solve with. */
const SHAPES = ['line', 'pencil', 'circle', 'other'] as const;

export interface Shaped extends HypothesisEquation {
  readonly shape: (typeof SHAPES)[number];
  readonly curve: CurvePolynomial<TapeValue>;
  readonly degree: number;
  readonly pencil?: Pair;
}

type Choice = Pick<PointStep, 'through' | 'along' | 'besides' | 'touching'> & { readonly on: readonly Shaped[] };

const locusOf = ({ source, pencil }: Shaped): LocusSource => ({ source, ...(pencil && { pencil }) });
const complexity = ({ shape, degree }: Shaped): number => SHAPES.indexOf(shape) + 2 * degree;

export class PointSolver {
  /** Whether the point, once solved for, needs a root. */
  adjoinsRoot = false;
  readonly #curves: Curves<TapeValue>;

  constructor(
    private readonly draft: CertificateDraft,
    private readonly point: string
  ) {
    this.#curves = new Curves(draft.system);
  }

  /** A curve of no simple shape may be one with degenerate parts, or a square. */
  simplified(equation: HypothesisEquation): HypothesisEquation {
    if (this.#shape(equation).shape !== 'other') return equation;
    const points = [...equation.points.filter(P => P !== this.point), this.point];
    return attempted(() => factorOf(equation, points, this.draft)) ?? equation;
  }

  /** The equations that really involve the point, simplest first. Given three, two circles also give their line. */
  curvesOf(equations: readonly HypothesisEquation[]): Shaped[] {
    const curves = equations.map(equation => this.#shape(equation)).filter(({ degree }) => degree > 0);
    const [lines, circles] = (['line', 'circle'] as const).map(kind => curves.filter(({ shape }) => shape === kind));
    const axes = curves.length > 2 && lines.length < 2 ? circles.slice(1, 3 - lines.length) : [];
    curves.push(...axes.flatMap(other => this.#radicalAxis(circles[0], other)));
    return curves.sort((p, q) => complexity(p) - complexity(q));
  }

  /** Whether an earlier point meets the equation, in the figure. */
  meets({ zero }: HypothesisEquation, other: string): boolean {
    return Math.abs(relative(estimateOf(this.#at(zero, other), this.draft.task.figure))) < TOLERANCE;
  }

  /** Solves for the point from two of the curves, or else one, and gives those used. */
  solve(curves: readonly Shaped[]): readonly Shaped[] {
    if (curves.length === 0) return [];
    const pairs = pairsOf(curves).filter(([p, q]) => !this.#areParallel(p, q));
    pairs.sort(([p, q], [r, s]) => complexity(p) + complexity(q) - complexity(r) - complexity(s));
    let obstacle = new Obstacle('its curves could not be intersected');
    for (const isLastResort of [false, true]) {
      const choices = pairs.length ? this.#intersections(pairs, isLastResort) : this.#onOneCurve(curves[0]);
      for (const choice of choices) {
        try {
          this.#write(choice, isLastResort);
          return choice.on;
        } catch (error) {
          if (!isSetback(error)) throw error;
          obstacle = error;
        }
      }
    }
    throw obstacle;
  }

  #shape(equation: HypothesisEquation): Shaped {
    const curves = this.#curves;
    const curve = curves.of(equation.zero, { point: this.point });
    const degree = curves.degree(curve);
    const known = { ...equation, curve, degree };
    if (degree <= 1) return { ...known, shape: 'line' };
    if (curves.roundness(curve) !== undefined) return { ...known, shape: 'circle' };
    const others = equation.points.filter(P => P !== this.point);
    const vertex = others.find(P => curves.cone(curve, this.draft.system.point(P)));
    const off = [...others, ...this.draft.placed].find(P => P !== this.point && !this.meets(equation, P));
    if (vertex === undefined || off === undefined) return { ...known, shape: 'other' };
    return { ...known, shape: 'pencil', pencil: [vertex, off] };
  }

  #radicalAxis(p: Shaped, q: Shaped): Shaped[] {
    const { draft } = this;
    const [k, l] = [p, q].map(({ curve }) => this.#curves.coefficient(curve, 2, 0));
    const ratio = asMultiple(draft.field.divide(k, l), { value: ONE, conditions: [] }, draft)?.value;
    if (!ratio || this.#areParallel(p, q)) return [];
    const zero = subtract(p.zero, multiply(ratio, q.zero));
    const terms = [
      { times: ONE, source: p.source },
      { times: negate(ratio), source: q.source }
    ];
    return [this.#shape(equationFrom({ lemma: draft.write({ kind: 'lemma', zero, nonzero: ONE, terms }) }, zero))];
  }

  /** Whether the curves differ at most in their constant terms, so that they meet only if they are one. */
  #areParallel(p: Shaped, q: Shaped): boolean {
    if (p.degree !== q.degree) return false;
    const { field } = this.draft;
    const { ring } = this.#curves;
    const [k, l] = [p, q].map(({ curve }) => curve.at(-1)?.at(-1) ?? field.zero);
    const difference = ring.add(ring.multiply(p.curve, [[l]]), ring.multiply(q.curve, [[field.negate(k)]]));
    return this.#curves.degree(this.#curves.trimmed(difference)) === 0;
  }

  /** The earlier points that are on the curve whatever the parameters; its own points first. */
  *#pointsOn(shaped: Shaped): Generator<string> {
    for (const P of new Set([...shaped.points, ...this.draft.placed])) {
      if (P !== this.point && this.meets(shaped, P) && this.draft.field.isZero(this.#valueAt(shaped, P))) yield P;
    }
  }

  *#onOneCurve(only: Shaped): Generator<Choice> {
    const on = [only];
    if (only.pencil) yield { on };
    else if (only.shape === 'other') {
      const directions = pairsOf(only.points.filter(P => P !== this.point));
      for (const along of directions.slice(0, 6)) yield { on, along };
      // An equation in the distance from one other point names no direction, so an upright line cuts its curve.
      if (directions.length === 0) yield { on };
    } else {
      const [through] = this.#pointsOn(only);
      yield { on, through };
    }
  }

  /** The first curve is at least as simple as the second. */
  *#onTwoCurves(first: Shaped, second: Shaped): Generator<Choice> {
    const on = [first, second];
    if (second.shape === 'line') {
      yield { on };
      for (const order of [on, on.toReversed()]) {
        for (const through of this.#pointsOn(order[0])) yield { on: order, through };
      }
    } else if (first.pencil && second.pencil) {
      // Slopes measured from the line of the two vertices make the initials simplest.
      const [U] = first.pencil;
      const [V] = second.pencil;
      if (!this.meets(second, U)) yield { on: [first, { ...second, pencil: [V, U] }] };
      if (!this.meets(first, V)) yield { on: [second, { ...first, pencil: [U, V] }] };
      yield { on };
    } else if (second.pencil && first.shape === 'line') {
      yield { on: on.toReversed() };
      yield this.#withCurve(first, { ...second, pencil: undefined }, second.pencil[0]);
    } else if (second.pencil) yield this.#withCurve(second, first);
    else if (first.shape === 'line' || first.pencil || (first.shape === 'circle' && second.shape === 'circle')) {
      yield this.#withCurve(first, second);
    } else if (first.shape === 'circle') {
      const known = [...this.#pointsOn(first)].filter(P => this.draft.holds(distinct(P, this.point)));
      for (const through of known) {
        const others = known.filter(P => this.draft.holds(distinct(P, through)));
        yield { on, through, besides: this.#commonPoints(on, others) };
      }
    }
  }

  *#intersections(pairs: readonly (readonly [Shaped, Shaped])[], isLastResort: boolean): Generator<Choice> {
    for (const pair of pairs) yield* this.#onTwoCurves(...pair);
    if (!isLastResort || pairs[0].some(({ shape }) => shape === 'line' || shape === 'pencil')) return;
    const [cone, rest] = coneLemmas(pairs[0], this.point, this.draft).map(lemma => this.#shape(this.simplified(lemma)));
    if (cone.pencil && rest.degree > 0) {
      yield rest.shape === 'line' ? { on: [cone, rest] } : this.#withCurve(cone, rest);
    }
  }

  /** `vertex` is a double point of the second curve. */
  #withCurve(first: Shaped, second: Shaped, vertex?: string): Choice {
    const on = [first, second];
    const isAtVertex = vertex !== undefined && this.draft.holds(coincide(vertex, this.point));
    if (!first.pencil && second.degree === 2 && (isAtVertex || this.#touch(first, second))) {
      return { on, touching: true };
    }
    const besides = this.#commonPoints(on, first.pencil?.slice(0, 1) ?? this.draft.placed).slice(0, second.degree - 1);
    const [through] = first.pencil ? [] : besides.length || first.shape !== 'line' ? besides : this.#pointsOn(first);
    return { on, through, besides };
  }

  /** Those of the points that are on the curves, once the system is split, and are not the unknown one. */
  #commonPoints(curves: readonly Shaped[], points: Iterable<string>): string[] {
    const found: string[] = [];
    for (const P of points) {
      const isOther = (Q: string): boolean => this.draft.holds(distinct(P, Q));
      if (!curves.every(curve => this.meets(curve, P)) || ![this.point, ...found].every(isOther)) continue;
      const values = curves.map(curve => this.#valueAt(curve, P));
      if (succeeds(() => makeVanish(values, this.draft))) found.push(P);
    }
    return found;
  }

  /** Whether, in the figure, the curves have one tangent at the point. */
  #touch(...curves: Shaped[]): boolean {
    const { figure } = this.draft.task;
    const here = pointAt(figure, this.point);
    const step = 1e-3 * sizeOf(figure);
    const [u, v] = curves.map(({ zero }) => {
      const near = (x: number, y: number): number =>
        valueOf(zero, { ...figure, points: new Map(figure.points).set(this.point, plus(here, point(x, y))) });
      return point(near(step, 0) - near(-step, 0), near(0, step) - near(0, -step));
    });
    return Math.abs(cross(u, v)) < CLEARLY_FALSE * norm(u) * norm(v);
  }

  #write({ on, through, besides = [], ...rest }: Choice, isLastResort: boolean): void {
    const { draft, point } = this;
    const known = { ...(through !== undefined && { through }), ...(besides.length > 0 && { besides }) };
    const step = { kind: 'point', point, on: on.map(locusOf), ...known, ...rest } as const;
    const initials = new Initials(draft, on, point, isLastResort);
    const placement = new PointPlacement(draft.system, initials);
    const roots = draft.field.roots;
    draft.system.solved(draft.system.points, point, placement.solvePoint(step));
    this.adjoinsRoot = draft.field.roots > roots;
    draft.steps.push({ ...step, initials: initials.found, ...under(initials.conditions) });
    draft.used.push(...on.map(({ zero }) => zero));
  }

  #valueAt({ curve }: Shaped, other: string): TapeValue {
    return this.#curves.at(curve, this.draft.system.point(other));
  }

  #at(e: Expression, other: string): Expression {
    return renameIn(e, P => (P === this.point ? other : P));
  }
}
