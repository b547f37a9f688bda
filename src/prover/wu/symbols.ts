/** A proof's system in symbols: u for the parameters, x for what is solved for, and r for the roots on the way. */
import { Polynomial } from '../../algebra/polynomial.js';
import { Extended, type Element } from '../../algebra/tower/extensions.js';
import { minus } from '../../algebra/tower/field.js';
import type { Fraction } from '../../algebra/tower/fractions.js';
import { meterUpTo } from '../../checker/wu/replay.js';
import { TriangularSystem } from '../../checker/wu/system.js';
import type { WuCertificate } from '../../model/certificates/wu.js';
import { scalar } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { labelText } from '../../model/names.js';
import type { Notation } from '../../model/notation.js';
import { differencesOf } from '../../model/predicates.js';
import { succeeds } from './obstacle.js';
import { Sampling } from './sampling.js';
import { sourcesOf, type TapeValue } from './tape.js';
import { Unfolding, written } from './unfolding.js';

const MOST_WORK = 20_000;
const MOST_TERMS_SHOWN = 24;
const TOO_LARGE = 'too large to write out';

const LETTERS = new Map<string, 'u' | 'x' | 'r'>([
  ['parameter', 'u'],
  ['solved', 'x'],
  ['root', 'r']
]);

const termsIn = (element: Element<Polynomial>): number =>
  element instanceof Extended ? element.coefficients.reduce<number>((count, c) => count + termsIn(c), 0) : element.size;

interface StepRange {
  /** The length of the tape before and after the step. */
  readonly from: TapeValue;
  readonly to: TapeValue;
  /** The point or the scalar that it solves for. */
  readonly unknown?: string;
}

export class SymbolicSystem {
  readonly #field = new Sampling();
  readonly #system: TriangularSystem<TapeValue>;
  readonly #ranges: StepRange[] = [];
  readonly #names = new Map<TapeValue, string>();
  /** For each step that proves a goal: what is to vanish, times all that the components were split by. */
  readonly #remainders = new Map<number, TapeValue[]>();

  constructor(
    { steps }: WuCertificate,
    goals: readonly Fact[],
    private readonly notation: Notation
  ) {
    const field = this.#field;
    this.#system = new TriangularSystem(field, goals, { given: () => undefined, assume: () => undefined });
    steps.forEach((step, index) => {
      const from = field.tape.length;
      succeeds(() => {
        this.#system.take(step, index);
        if (step.kind !== 'goal') return;
        const values = differencesOf(goals[step.goal]).flatMap(difference => this.#system.remaindersOf(difference));
        this.#remainders.set(
          index,
          values.map(value => field.excluded.reduce((a, b) => field.multiply(a, b), value))
        );
      });
      const unknown =
        step.kind === 'point' ? notation.name(step.point) : step.kind === 'scalar' ? step.scalar : undefined;
      this.#ranges.push({ from, to: field.tape.length, unknown });
    });
    this.#nameUnknowns();
  }

  coordinates(): string[] {
    const name = (value: TapeValue): string => this.#names.get(value) ?? '0';
    const points = [...this.#system.points].sort(([, p], [, q]) => p[0] - q[0]);
    return [
      ...points.map(([P, [x, y]]) => `${this.notation.name(P)} = (${name(x)}, ${name(y)})`),
      ...[...this.#system.scalars].map(([own, value]) => `${this.notation.expression(scalar(own))} = ${name(value)}`)
    ];
  }

  /** The equations that a step adds to the triangular system. */
  equations(step: number): string[] {
    const { from, to } = this.#ranges[step];
    const own = [...this.#names].filter(
      ([value]) => from <= value && value < to && this.#field.tape[value].op !== 'parameter'
    );
    return own.map(([value, name]) => {
      const equation = this.#numerator(to, unfolding => {
        const { field } = unfolding;
        const operation = this.#field.tape[value];
        const unknown = unfolding.of(value);
        if ('of' in operation) return minus(field, unknown, unfolding.of(operation.of));
        const lower = operation.op === 'root' ? operation.coefficients : [];
        const [first, ...rest] = lower.map(c => unfolding.of(c)).reverse();
        return rest.reduce((high, c) => field.add(field.multiply(high, unknown), c), field.add(unknown, first));
      });
      return equation.isWritten ? `${equation.text} = 0` : `The equation of ${name}: ${equation.text}`;
    });
  }

  /** The goal's polynomials, and what is left of each as the unknowns are eliminated, last first. */
  remainders(step: number): string[] {
    const ranges = this.#ranges.slice(0, step).filter(({ unknown }) => unknown !== undefined);
    return (this.#remainders.get(step) ?? []).flatMap(value => {
      const before = (end: TapeValue): string => this.#numerator(end, unfolding => unfolding.of(value)).text;
      const lines = [
        `The polynomial${this.#field.excluded.length ? ', times the multipliers' : ''}: ${before(Infinity)}`
      ];
      for (const { from, unknown } of ranges.toReversed()) {
        const remainder = before(from);
        if (remainder === '0') return [...lines, `After ${unknown}: 0`];
        lines.push(`After ${unknown}: ${remainder}`);
        if (remainder === TOO_LARGE) break;
      }
      return [...lines, 'After the whole system: 0'];
    });
  }

  /** Names only the unknowns that the points and the goals depend on, since a lemma has further ones of its own. */
  #nameUnknowns(): void {
    const { points, scalars } = this.#system;
    const final = [...points.values(), ...this.#remainders.values(), ...scalars.values()].flat();
    const counts = { u: 0, x: 0, r: 0 };
    for (const value of sourcesOf(final, this.#field.tape)) {
      const letter = LETTERS.get(this.#field.tape[value].op);
      if (!letter) continue;
      counts[letter]++;
      this.#names.set(value, labelText([{ text: letter }, { text: `${counts[letter]}`, subscript: true }]));
    }
  }

  /** In the symbols that come before `end` on the tape. */
  #numerator(
    end: TapeValue,
    compute: (unfolding: Unfolding) => Fraction<Polynomial>
  ): { text: string; isWritten?: true } {
    let result: { text: string; isWritten?: true } = { text: TOO_LARGE };
    const unfolding = new Unfolding(
      this.#field.tape,
      value => value < end && this.#names.has(value),
      meterUpTo(MOST_WORK)
    );
    succeeds(() => {
      const [{ top }] = unfolding.field.simplify([compute(unfolding)]);
      const count = termsIn(top);
      if (top instanceof Extended || count > MOST_TERMS_SHOWN) {
        result = { text: `${count} ${count === 1 ? 'term' : 'terms'}` };
      } else {
        const meanings = unfolding.variables.map(value => scalar(this.#names.get(value) ?? ''));
        const polynomial = written((top.isZero ? top : top.primitive()).terms, meanings);
        result = { text: this.notation.expression(polynomial).replaceAll(' · ', ''), isWritten: true };
      }
    });
    return result;
  }
}
