/** Finds the conditions, in geometric words, under which a step may divide. */
import { linearForm } from '../../checker/wu/angles.js';
import type { StepChecks } from '../../checker/wu/placement.js';
import { pairsOf } from '../../collections/lists.js';
import type { Initial } from '../../model/certificates/wu.js';
import { ONE, parts, pointsIn, renameIn, ZERO, type Expression } from '../../model/expression.js';
import { allDistinct, equation, not, renameFact, type Fact, type Pair } from '../../model/fact.js';
import { equationsOf } from '../../model/predicates.js';
import { makeVanish } from './components.js';
import type { CertificateDraft } from './draft.js';
import type { HypothesisEquation } from './equations.js';
import { asMultiple, asProduct } from './factors.js';
import { leadingForm } from './leading-form.js';
import { LocalFrame } from './local-frame.js';
import { Obstacle } from './obstacle.js';
import { generalPosition, quantityOf, segmentsIn, uniqueSegments, type NonzeroQuantity } from './quantities.js';
import type { TapeValue } from './tape.js';

/** The parts of the expression that speak of no coordinates of `point`, and are not mere measures or numbers. */
function coefficientsIn(e: Expression, point: string | undefined): Expression[] {
  const isPlain = ({ kind }: Expression): boolean => kind === 'number' || kind === 'measure';
  const free = parts(e).filter(part => !isPlain(part) && (point === undefined || !pointsIn(part).includes(point)));
  return free.filter(part => part.kind !== 'binary' || linearForm(part).length > 1).slice(0, 12);
}

const speaksOfSegments = ({ is, points: [A, B, C, D] }: Fact): boolean => is !== 'equalLengths' || (A !== B && C !== D);

export class Initials implements StepChecks<TapeValue> {
  readonly found: Initial[] = [];
  readonly conditions: Fact[] = [];

  readonly #points: string[];
  readonly #segments: Pair[];

  /** With `isLastResort`, a bare polynomial is accepted as a condition if no geometric one is found. */
  constructor(
    private readonly draft: CertificateDraft,
    private readonly equations: readonly (HypothesisEquation & { readonly pencil?: Pair })[],
    private readonly point: string | undefined,
    private readonly isLastResort: boolean
  ) {
    const others = equations.map(({ points }) => points.filter(P => P !== point));
    const named = equations.flatMap(({ zero }) => segmentsIn(zero)).filter(segment => segment.every(P => P !== point));
    this.#points = [...new Set(others.flat())];
    this.#segments = uniqueSegments([
      ...named,
      ...others.flatMap(points => (points.length <= 3 ? pairsOf(points) : []))
    ]);
  }

  zero(value: TapeValue): void {
    makeVanish([value], this.draft);
  }

  nonzero(divisor: TapeValue, at?: (point: string) => TapeValue | undefined): void {
    for (const [quantity, point] of this.#proposals(divisor, at)) {
      if (quantity) return this.#record(divisor, quantity, point);
    }
    throw new Obstacle('no condition could be found under which its equations can be solved');
  }

  /** Each way to keep the divisor from zero, the most readable first, with the point at which it is taken. */
  *#proposals(
    divisor: TapeValue,
    at?: (point: string) => TapeValue | undefined
  ): Generator<[NonzeroQuantity | undefined, string?]> {
    yield [this.#inWords(divisor)];
    const elsewhere = this.#points.flatMap(point => {
      const value = at?.(point);
      return value === undefined || this.draft.field.isZero(value) ? [] : [{ value, point }];
    });
    for (const { value, point } of elsewhere) yield [this.#inWords(value, point), point];
    const own = this.#ownSegments();
    if (own.length > 0) yield [this.#productOf(divisor, generalPosition(uniqueSegments([...own, ...this.#segments])))];
    if (!this.isLastResort) return;
    yield [this.#inOwnTerms(divisor)];
    for (const { value, point } of elsewhere) yield [this.#inOwnTerms(value), point];
    yield [this.#inSymbols(divisor)];
  }

  #record(divisor: TapeValue, { value, conditions }: NonzeroQuantity, at: string | undefined): void {
    const { field, system } = this.draft;
    // Where it vanishes on a whole component, nothing that comes later has a value there.
    const splits = !field.samples().every(sample => sample.isSignificant(divisor));
    if (splits) field.exclude(divisor);
    this.found.push({ value, ...(at !== undefined && { at }), ...(splits && { splits }) });
    this.conditions.push(...conditions);
    system.premises.assume(...conditions);
  }

  #inWords(target: TapeValue, at?: string): NonzeroQuantity | undefined {
    const { draft } = this;
    const number = asMultiple(target, { value: ONE, conditions: [] }, draft);
    if (number) return number;
    const near = generalPosition(this.#segments);
    for (const fact of near) {
      const found = draft.holds(fact) && asMultiple(target, quantityOf(fact), draft);
      if (found) return found;
    }
    return this.#productOf(target, [...near, ...this.#ofAllPairs(), ...this.#ofCoefficients(), ...this.#denials(at)]);
  }

  /** Segments to the point itself, once it is known to be somewhere on a line. */
  #ownSegments(): Pair[] {
    const { point, draft } = this;
    const [first] = this.equations;
    const isOnLine = first.pencil !== undefined || this.equations.length === 1;
    if (point === undefined || !isOnLine || !draft.system.points.has(point)) return [];
    const own = (first.pencil?.slice(0, 1) ?? this.#points).map((P): Pair => [P, point]);
    return [...own, ...(first.pencil ? [first.pencil] : [])];
  }

  /** From the equations themselves: their values at earlier points, and their highest terms. */
  #inOwnTerms(target: TapeValue): NonzeroQuantity | undefined {
    const { point } = this;
    if (point === undefined) return undefined;
    const segments = uniqueSegments([...this.#ownSegments(), ...this.#segments]);
    const zeros = this.equations.map(({ zero }) => zero);
    const values = zeros.flatMap(zero => [
      ...[undefined, ...segments].flatMap(direction => leadingForm(zero, point, direction) ?? []),
      ...this.#points.map(P => renameIn(zero, Q => (Q === point ? P : Q)))
    ]);
    const plain = [...generalPosition(segments), ...this.#ofAllPairs(), ...this.#ofCoefficients()];
    return this.#productOf(target, [...plain, ...values.map(value => not(equation(value, ZERO)))]);
  }

  #inSymbols(target: TapeValue): NonzeroQuantity | undefined {
    const own = this.point !== undefined && this.equations.length === 1 ? [this.point] : [];
    const frame = new LocalFrame(this.draft, [...this.#points, ...own]);
    const { rest, factors } = frame.factored(frame.numerator(target), this.#segments);
    const last = rest.isConstant ? [] : [not(equation(frame.inMeasures(rest.squareRoot() ?? rest), ZERO))];
    const lengths = allDistinct(this.#points);
    return this.#productOf(target, [...factors, ...last, ...lengths, ...this.#ofAllPairs(), ...this.#ofCoefficients()]);
  }

  #productOf(target: TapeValue, facts: readonly Fact[]): NonzeroQuantity | undefined {
    return asProduct(target, [...this.conditions, ...facts], this.draft);
  }

  /** The facts that one of the curves does not pass through an earlier point. */
  #denials(at: string | undefined): Fact[] {
    const facts = this.equations.flatMap(({ words }) => (words && equationsOf(words).length === 1 ? [words] : []));
    return (at === undefined ? this.#points : [at]).flatMap(P =>
      facts.map(fact => not(renameFact(fact, Q => (Q === this.point ? P : Q)))).filter(speaksOfSegments)
    );
  }

  #ofCoefficients(): Fact[] {
    if (this.point === undefined) return [];
    const general = this.equations.filter(({ words }) => !words || words.values);
    return general.flatMap(({ zero }) => coefficientsIn(zero, this.point)).map(part => not(equation(part, ZERO)));
  }

  #ofAllPairs(): Fact[] {
    const segments = this.#points.length <= 8 ? pairsOf(this.#points) : [];
    return generalPosition(segments).filter(({ is }) => is === 'coincide' || is === 'collinear');
  }
}
