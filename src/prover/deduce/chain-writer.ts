/** The lines of a chain, in a textbook's notation. */
import { plus, type LinearForm } from '../../algebra/linear.js';
import { modulo, rational, type Rational } from '../../algebra/rational.js';
import {
  angleOfSine,
  asLogarithm,
  cornerOf,
  endsOf,
  HALF_TURN,
  LOGARITHM,
  OTHER,
  segment,
  UNIT
} from '../../checker/deduce/quantities.js';
import { chunks } from '../../collections/lists.js';
import type { ChaseStep } from '../../model/certificates/deduce.js';
import {
  add,
  apply,
  constant,
  divide,
  expressionKey,
  measure,
  multiply,
  ONE,
  parts,
  PI,
  power,
  product,
  subtract,
  ZERO,
  type Expression
} from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import type { Notation } from '../../model/notation.js';
import type { Lines } from './chain.js';

type Term = readonly [times: Rational, of: Expression];

/** The directed angles that a fact is written with. */
function anglesIn({ is, points }: Fact): string[][] {
  if (is !== 'equalAngles' && is !== 'angleSum' && is !== 'perpendicular') return [];
  return chunks(points, 4);
}

/** With the added terms first, so that a sum seldom opens with a minus. */
function signedSum(terms: readonly Term[]): Expression {
  const [added, taken] = [1n, -1n].map(sign => terms.filter(([times]) => times.s === sign));
  const total = added.reduce((sum, [times, of]) => add(sum, multiply(constant(times), of)), ZERO);
  return taken.reduce((sum, [times, of]) => subtract(sum, multiply(constant(times.neg()), of)), total);
}

export class ChainWriter {
  readonly #symbols: ReadonlyMap<string, Expression>;

  constructor(
    private readonly step: ChaseStep,
    private readonly lines: Lines,
    private readonly notation: Notation
  ) {
    const values = [step.fact, ...step.terms.map(([, premise]) => premise)].flatMap(fact => fact.values ?? []);
    this.#symbols = new Map(values.flatMap(value => parts(value)).map(part => [OTHER + expressionKey(part), part]));
  }

  /** Angles are named as the facts `nearby` name them, where they can be, so that the eye can follow. */
  line(form: LinearForm, nearby: readonly Fact[]): string {
    const { chase } = this.step;
    if (chase === 'angles') return this.#angles(form, nearby);
    const terms = [...form].map(([name, times]): Term => [times, this.#sineIn(nearby, name) ?? this.#quantity(name)]);
    return this.notation.expression(chase === 'ratios' ? quotient(terms) : signedSum(terms));
  }

  #sineIn(facts: readonly Fact[], name: string): Expression | undefined {
    const isIt = (part: Expression): boolean =>
      angleOfSine(part) !== undefined && this.lines.merged(asLogarithm(part, []) ?? plus()).has(name);
    return cornerOf(name) && facts.flatMap(({ values = [] }) => values.flatMap(value => parts(value))).findLast(isIt);
  }

  #quantity(name: string): Expression {
    const ends = endsOf(name);
    if (ends) return measure(this.step.chase === 'squares' ? 'squaredLength' : 'length', ...ends);
    const corner = cornerOf(name);
    if (corner) return apply('sin', measure('angle', ...corner));
    if (name.startsWith(LOGARITHM)) return constant(name.slice(LOGARITHM.length));
    return name === UNIT ? ONE : (this.#symbols.get(name) ?? PI);
  }

  #angles(form: LinearForm, nearby: readonly Fact[]): string {
    const left = new Map([...form].flatMap(([name, times]) => (endsOf(name) ? [[name, times.valueOf()]] : [])));
    const terms: Term[] = [];
    const take = (points: readonly string[]): void => {
      const [from, to] = [0, 2].map(i => this.lines.nameOf([...segment(points[i], points[i + 1]).keys()][0]));
      const times = Math.min(-(left.get(from) ?? 0), left.get(to) ?? 0);
      if (times <= 0) return;
      left.set(from, (left.get(from) ?? 0) + times).set(to, (left.get(to) ?? 0) - times);
      terms.push([rational(times), measure('turn', ...points)]);
    };
    const pairs = [...left.keys()].flatMap(from => [...left.keys()].map(to => [from, to] as const));
    for (const [A, B, C, D] of nearby.flatMap(anglesIn)) {
      take([A, B, C, D]);
      take([C, D, A, B]);
    }
    for (const points of pairs.flatMap(([from, to]) => this.#atVertex(from, to))) take(points);
    for (const [from, to] of pairs) take([...(endsOf(from) ?? []), ...(endsOf(to) ?? [])]);
    return this.#withConstants(terms, form);
  }

  #atVertex(from: string, to: string): string[][] {
    const first = this.lines.pointsOn(from);
    const second = this.lines.pointsOn(to);
    const vertex = from === to ? undefined : first.find(point => second.includes(point));
    if (vertex === undefined) return [];
    return [[first, second].flatMap(points => [vertex, ...points.filter(point => point !== vertex).slice(0, 1)])];
  }

  #withConstants(angles: readonly Term[], form: LinearForm): string {
    const symbols = [...form].flatMap(([name, times]): Term[] =>
      endsOf(name) || name === HALF_TURN ? [] : [[times, this.#quantity(name)]]
    );
    const turns = modulo(form.get(HALF_TURN) ?? rational(0), 1);
    const terms: Term[] = [...angles, ...symbols, ...(turns.equals(0) ? [] : [[turns, PI] as const])];
    return terms.length === 0 ? '0°' : this.notation.expression(signedSum(terms)).replaceAll(' · ∡', '∡');
  }
}

function quotient(terms: readonly Term[]): Expression {
  const numbersFirst = [...terms].sort(([, a], [, b]) => Number(b.kind === 'number') - Number(a.kind === 'number'));
  const [above, below] = [1n, -1n].map(sign =>
    product(...numbersFirst.flatMap(([times, of]) => (times.s === sign ? [power(of, times.abs())] : [])))
  );
  return divide(above, below);
}
