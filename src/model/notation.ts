import { CONSTRUCTIONS } from './constructions/index.js';
import { degreeCountOf, parts, writtenDegrees, type Expression } from './expression.js';
import type { Fact } from './fact.js';
import { kindOfShape, type NamedShape } from './named-shapes.js';
import { displayNames } from './names.js';
import { quantityWords, sizeWords } from './quantity-words.js';
import { castOf, isConstruction, type Clause, type Sketch } from './sketch.js';
import { wordsFor } from './wording.js';

export interface NotationOptions {
  /** ∡ABC where the two lines share a point, or always ∡(AB, BC). */
  readonly notation?: 'vertex' | 'lines';
}

/** A turn that stands as a number is not modulo 180°, so it may not look like a directed angle. */
type Turns = 'directed' | 'signed';

export const SIGNED_ANGLE_LEGEND =
  'turn(AB, CD) is the counter-clockwise rotation from the vector AB to the vector CD, from −180° to 180°.';

export const DIRECTED_ANGLE_LEGEND =
  '∡ is a directed angle: the counter-clockwise turn from one line to the other, modulo 180°, so ∡ABC = −∡CBA.';

/** How tightly a piece of a formula holds together. */
const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];
type Phrase = readonly [text: string, binding: number];

const OPERATORS = {
  add: [' + ', SUM, SUM],
  subtract: [' − ', SUM, PRODUCT],
  multiply: [' · ', PRODUCT, PRODUCT],
  divide: [' / ', PRODUCT, POWER]
} as const;

const hasTurn = (e: Expression): boolean => parts(e).some(part => part.kind === 'measure' && part.measure === 'turn');

export const superscript = (digits: string): string =>
  digits.replace(/./g, c => (c === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(c)]));

/** Writes the objects of one sketch as a textbook does, in plain Unicode text. */
export class Notation {
  readonly #names: ReadonlyMap<string, string>;

  constructor(
    private readonly sketch: Sketch,
    private readonly options: NotationOptions = {},
    private readonly turns: Turns = 'directed'
  ) {
    this.#names = displayNames(sketch);
  }

  /** The points' names run together, as in AB or ABC. */
  name(...points: readonly string[]): string {
    return points.map(point => this.#names.get(point) ?? point).join('');
  }

  list(points: readonly string[]): string {
    return points.map(point => this.name(point)).join(', ');
  }

  /** The directed angle from the line AB to the line CD. */
  angle([A, B, C, D]: readonly string[]): string {
    const vertex = [A, B].find(point => point === C || point === D);
    if (vertex === undefined || this.options.notation === 'lines') return `∡(${this.name(A, B)}, ${this.name(C, D)})`;
    return `∡${this.name(A === vertex ? B : A, vertex, C === vertex ? D : C)}`;
  }

  fact(fact: Fact): string {
    return wordsFor(fact, fact.values?.some(hasTurn) ? this.#signed() : this);
  }

  #signed(): Notation {
    return new Notation(this.sketch, this.options, 'signed');
  }

  clause(clause: Clause): string {
    if (!isConstruction(clause)) return this.fact(clause.fact);
    const { says, values = [] } = CONSTRUCTIONS[clause.construction];
    const cast = castOf(clause);
    return says.replace(/\{(\w+)\}/g, (_, role: string) => {
      const value = clause.values?.[values.indexOf(role)];
      return value ? (hasTurn(value) ? this.#signed() : this).factor(value) : this.name(cast[role]);
    });
  }

  /** "ABCD is a rhombus". */
  shape(shape: NamedShape): string {
    return `${this.name(...shape.points)} is ${kindOfShape(shape)}`;
  }

  expression(e: Expression): string {
    return this.#phrase(e)[0];
  }

  /** The expression, in brackets if it is a sum. */
  factor(e: Expression): string {
    return e.kind === 'number' ? this.expression(e) : this.#atLeast(PRODUCT, e);
  }

  #atLeast(binding: number, e: Expression): string {
    const [text, own] = this.#phrase(e);
    return own < binding ? `(${text})` : text;
  }

  #phrase(e: Expression): Phrase {
    const turns = writtenDegrees(e);
    if (turns) {
      const exact = 1000n % turns.d === 0n ? turns.toString() : `(${turns.toFraction()})`;
      return [`${exact.replace('-', '−')}°`, turns.s < 0n ? SUM : ATOM];
    }
    const count = degreeCountOf(e);
    if (count) return [`${this.#atLeast(ATOM, count)}°`, ATOM];
    const named = quantityWords(e, this);
    if (named) return [named, PRODUCT];
    switch (e.kind) {
      case 'number':
        return [e.value.replace('-', '−'), e.value.startsWith('-') ? SUM : e.value.includes('/') ? PRODUCT : ATOM];
      case 'pi':
        return ['π', ATOM];
      case 'scalar':
        return [e.name.replace(/^#/, ''), ATOM];
      case 'measure':
        return this.#measure(e);
      case 'binary': {
        const [sign, own, right] = OPERATORS[e.op];
        return [this.#atLeast(own, e.left) + sign + this.#atLeast(right, e.right), own];
      }
      case 'power':
        if (e.exponent === '1/2') return [`√${this.#atLeast(ATOM, e.of)}`, POWER];
        return [
          this.#atLeast(ATOM, e.of) + (e.exponent.includes('/') ? `^(${e.exponent})` : superscript(e.exponent)),
          POWER
        ];
      case 'unary':
        if (e.op === 'negate') return [`−${this.#atLeast(PRODUCT, e.of)}`, SUM];
        if (e.op === 'abs') return [`|${this.expression(e.of)}|`, ATOM];
        return [`${e.op.replace(/^a/, 'arc')} ${this.#atLeast(ATOM, e.of)}`, POWER];
    }
  }

  #measure(e: Extract<Expression, { kind: 'measure' }>): Phrase {
    const { measure, points } = e;
    const [all, first, second] = [points, points.slice(0, 2), points.slice(2)].map(some => this.name(...some));
    switch (measure) {
      case 'x':
      case 'y':
        return [`${measure}(${all})`, ATOM];
      case 'length':
        return [all, ATOM];
      case 'squaredLength':
        return [`${all}²`, POWER];
      case 'dot':
        return [`⟨${first}, ${second}⟩`, ATOM];
      case 'cross':
        return [`(${first} × ${second})`, ATOM];
      case 'area':
        return [`[${all}]`, ATOM];
      case 'ratio':
        return [`(${first} : ${second})`, ATOM];
      case 'angle':
        return [`∠${all}`, ATOM];
      case 'turn':
        return [this.turns === 'signed' ? `turn(${first}, ${second})` : this.angle(points), ATOM];
      default:
        return [sizeWords(e, this), PRODUCT];
    }
  }
}
