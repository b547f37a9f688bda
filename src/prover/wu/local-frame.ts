/** Values of the system as polynomials in the coordinates of a few points, and such polynomials in measures. */
import { Polynomial } from '../../algebra/polynomial.js';
import { meterUpTo } from '../../checker/wu/replay.js';
import { pairsOf } from '../../collections/lists.js';
import { measure, parts, scalar, type Expression } from '../../model/expression.js';
import { collinear, distinct, equalLengths, not, type Fact, type Pair } from '../../model/fact.js';
import { uniqueFacts } from '../../model/symmetry.js';
import type { CertificateDraft } from './draft.js';
import { attempted, Obstacle } from './obstacle.js';
import { generalPosition, quantityOf, uniqueSegments } from './quantities.js';
import type { TapeValue } from './tape.js';
import { plain, Unfolding, written } from './unfolding.js';

const MOST_WORK = 600_000;
const MOST_POINTS_FOR_FACTORS = 7;

interface Meaning {
  readonly expression: Expression;
  /** For a coordinate in the frame, which the expression gives times the length of the frame's first side. */
  readonly isScaled?: true;
}

export const isRadical = (e: Expression): boolean =>
  (e.kind === 'unary' && e.op !== 'negate') ||
  (e.kind === 'power' && e.exponent.includes('/')) ||
  (e.kind === 'measure' && e.measure === 'length');

/** The polynomial divided by the factor as often as that goes exactly, and how often that is. */
export function dividedOut(polynomial: Polynomial, factor: Polynomial): { rest: Polynomial; count: number } {
  let rest = polynomial;
  let count = 0;
  if (factor.isConstant || rest.isZero) return { rest, count };
  for (let next = rest.divide(factor); next; next = rest.divide(factor)) {
    rest = next;
    count++;
  }
  return { rest, count };
}

/** The largest set of collinear points. Its first two are distinct, and neither is the last of the given points. */
function longestRow(points: readonly string[], draft: CertificateDraft): string[] {
  const isOn = (P: string, A: string, B: string): boolean =>
    draft.holds(collinear(A, B, P)) &&
    draft.system.points.has(P) &&
    draft.field.isZero(draft.value(measure('cross', A, B, A, P)));
  const rows = pairsOf(points.length > 2 ? points.slice(0, -1) : points)
    .filter(([A, B]) => draft.holds(distinct(A, B)))
    .map(([A, B]) => [A, B, ...points.filter(P => P !== A && P !== B && isOn(P, A, B))]);
  return rows.reduce((longest, row) => (row.length > longest.length ? row : longest), []);
}

/** One point is the origin and others are on the x-axis, unless the statement speaks of coordinates. */
export class LocalFrame {
  readonly #meanings = new Map<TapeValue, Meaning>();
  readonly #unfolding: Unfolding;
  readonly #unit?: TapeValue;

  /** `atoms` are kept whole, as variables of their own. */
  constructor(
    private readonly draft: CertificateDraft,
    readonly points: readonly string[],
    atoms: readonly Expression[] = []
  ) {
    const { system, field, task } = draft;
    const meter = meterUpTo(MOST_WORK, () => task.budget.check());
    this.#unfolding = new Unfolding(field.tape, value => this.#meanings.has(value), meter);
    const radicals = draft.used.flatMap(e => parts(e).filter(isRadical));
    for (const expression of [...radicals.filter(e => draft.isPlaced(e)), ...atoms]) {
      const value = draft.value(expression);
      if (field.tape[value].op !== 'number') this.#meanings.set(value, { expression });
    }
    for (const [name, value] of system.scalars) this.#meanings.set(value, { expression: scalar(name) });
    const [origin, axis, ...onAxis] = draft.isInvariant ? longestRow(points, draft) : [];
    for (const P of points) {
      const [x, y] = system.point(P);
      const meaning = (name: 'x' | 'y'): Meaning =>
        axis === undefined
          ? { expression: measure(name, P) }
          : { expression: measure(name === 'x' ? 'dot' : 'cross', origin, axis, origin, P), isScaled: true };
      this.#meanings.set(x, meaning('x')).set(y, meaning('y'));
    }
    if (axis === undefined) return;
    this.#unit = system.point(axis)[0];
    this.#meanings.set(this.#unit, { expression: measure('squaredLength', origin, axis), isScaled: true });
    for (const value of [...system.point(origin), ...[axis, ...onAxis].map(P => system.point(P)[1])]) {
      this.#unfolding.set(value, this.#unfolding.field.zero);
    }
    this.#unfolding.of(this.#unit);
  }

  numerator(value: TapeValue): Polynomial {
    return plain(this.#unfolding.of(value).top).primitive();
  }

  /** The variables of a point's coordinates. One that the frame makes zero has none. */
  variablesOf(point: string): number[] {
    const values = this.draft.system.point(point);
    for (const value of values) this.#unfolding.of(value);
    return values.map(value => this.#unfolding.variables.indexOf(value)).filter(variable => variable >= 0);
  }

  /** The numerator without powers of the frame's unit. */
  polynomialOf(e: Expression): Polynomial {
    return this.#withoutUnit(this.numerator(this.draft.value(e)));
  }

  /** Divides out the factors that have a geometric meaning, and lists the facts that keep them from zero. */
  factored(polynomial: Polynomial, named: readonly Pair[]): { rest: Polynomial; factors: Fact[] } {
    const { draft } = this;
    const segments = uniqueSegments([...named, ...pairsOf(this.points.slice(-MOST_POINTS_FOR_FACTORS))]);
    const equalities = pairsOf(segments).map(([a, b]) => not(equalLengths(a, b)));
    const factors: Fact[] = [];
    let rest = this.#withoutUnit(polynomial);

    for (const fact of uniqueFacts([...generalPosition(segments), ...equalities]).filter(known => draft.holds(known))) {
      const divided = attempted(() => dividedOut(rest, this.polynomialOf(quantityOf(fact).value)));
      if (!divided || divided.count === 0) continue;
      rest = divided.rest;
      factors.push(fact);
    }
    return { rest, factors };
  }

  #withoutUnit(p: Polynomial): Polynomial {
    const quotient = this.#unit === undefined || p.isZero ? undefined : p.divide(this.numerator(this.#unit));
    return quotient ? this.#withoutUnit(quotient) : p;
  }

  /** Equal to the polynomial but for a power of the frame's unit: the least that will do or, if `isExact`, 0 or 1. */
  inMeasures(polynomial: Polynomial, isExact = false): Expression {
    const { variables } = this.#unfolding;
    const meanings = variables.map(value => this.#meanings.get(value));
    const unit = variables.indexOf(this.#unit ?? -1);
    const terms = polynomial.terms.map(({ coefficient, exponents }) => {
      if (exponents.some((n, i) => n > 0 && !meanings[i])) throw new Obstacle('a parameter has no geometric meaning');
      const degree = exponents.reduce((sum, n, i) => sum + (meanings[i]?.isScaled ? n : 0), 0);
      // Each two coordinates bring the square of that length, which the unit's own meaning takes out again.
      return {
        coefficient,
        exponents: variables.map((_, i) => (exponents[i] ?? 0) - (i === unit ? Math.floor(degree / 2) : 0))
      };
    });
    const least = isExact ? 0 : Math.min(...terms.map(({ exponents }) => exponents[unit] ?? 0));
    const whole = terms.map(({ coefficient, exponents }) => ({
      coefficient,
      exponents: exponents.map((n, i) => (i === unit ? n - least : n))
    }));
    return written(
      whole,
      meanings.map(meaning => meaning?.expression)
    );
  }
}
