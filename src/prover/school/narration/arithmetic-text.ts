/** Working as it is written by hand: 2x + 10, 12 sin 35°, 3 × 4 / 2. Nothing is added up for the reader. */
import { measured } from '../../../checker/school/atoms.js';
import { remembered } from '../../../collections/maps.js';
import { valueOf } from '../../../figure/measure.js';
import { degreeCountOf, measure, parts, pointsIn, writtenDegrees, type Expression } from '../../../model/expression.js';
import type { Figure } from '../../../model/figure.js';
import { arcOf, endsOfArc, type Arc } from '../../../model/measures.js';
import type { Notation } from '../../../model/notation.js';
import { toDegrees } from '../../../plane/angle.js';
import { MARGIN } from '../../../plane/tolerances.js';
import { isAngular, isArea, isConstant, numberOf } from '../forms.js';

/** How tightly a piece of a formula holds together. A function such as sin 35° is a `factor`. */
const BINDING = { sum: 0, quotient: 1, factor: 2, atom: 3 } as const;

interface Piece {
  readonly text: string;
  readonly binding: keyof typeof BINDING;
}

const bracketed = ({ text, binding }: Piece, least: Piece['binding']): string =>
  BINDING[binding] < BINDING[least] ? `(${text})` : text;

/** A single size in degrees, and not a sum or a part of one that has still to be worked out. */
const isOneAngle = (e: Expression): boolean =>
  writtenDegrees(e) !== undefined &&
  (e.kind === 'pi' || (e.kind === 'binary' && e.op === 'multiply' && e.right.kind === 'pi'));

export class ArithmeticText {
  readonly #spellings = new Map<string, Expression>();

  constructor(
    private readonly notation: Notation,
    private readonly figure: Figure,
    /** The user's own expressions, whose names for angles and lengths are kept. */
    named: readonly Expression[]
  ) {
    for (const e of named) parts(e).forEach(part => this.#named(part));
  }

  /** An angle or a length keeps its first spelling: ∠ABC does not turn into ∠CBA. */
  #named(e: Expression): Expression {
    if (e.kind !== 'measure' || !['length', 'angle', 'area'].includes(e.measure)) return e;
    return remembered(this.#spellings, measured(e.measure, e.points).atoms[0].key, () => e);
  }

  of(e: Expression): string {
    return this.#piece(e).text;
  }

  /** The letters of a polygon, in the user's order if they have spelled it, and else from the earliest on. */
  corners(points: readonly string[]): string {
    return this.notation.name(...pointsIn(this.#named(measured('area', points).atoms[0].expression)));
  }

  polygon(points: readonly string[]): string {
    return (points.length === 3 ? '△' : '') + this.corners(points);
  }

  /** " ≈ 6.883", unless the value is a whole number or is written as a decimal already. */
  approximation(value: Expression): string {
    const isAngle = isAngular(value);
    const size = isAngle ? toDegrees(numberOf(value)) : numberOf(value);
    if (!isConstant(value) || /^−?[\d.]+°?$/.test(this.of(value))) return '';
    const rounded = Math.abs(size) >= 100 ? size.toFixed(2) : size.toPrecision(4);
    const isExact = value.kind === 'number' && Math.abs(Number(rounded) - size) <= Number.EPSILON * Math.abs(size);
    return ` ${isExact ? '=' : '≈'} ${(isExact ? String(Number(rounded)) : rounded).replace('-', '−')}${isAngle ? '°' : ''}`;
  }

  #piece(e: Expression): Piece {
    if (isOneAngle(e) || e.kind === 'number') {
      const text = this.notation.expression(e);
      return {
        text,
        binding: text.startsWith('−') ? 'sum' : e.kind === 'number' && text.includes('/') ? 'quotient' : 'atom'
      };
    }
    const count = degreeCountOf(e);
    if (count) return { text: `${bracketed(this.#piece(count), 'atom')}°`, binding: 'atom' };
    if (e.kind === 'unary' && e.of.kind === 'measure' && isArea(e)) {
      return { text: `area(${this.polygon(e.of.points)})`, binding: 'atom' };
    }
    switch (e.kind) {
      case 'binary':
        return this.#binary(e);
      case 'power': {
        const base = bracketed(this.#piece(e.of), 'atom');
        // √(3/4) is known at school as √3 / 2.
        const [, top, bottom] = /^\((\d+)\/(\d+)\)$/.exec(base) ?? [];
        const root = Math.sqrt(Number(bottom));
        if (e.exponent === '1/2' && Number.isInteger(root) && !Number.isInteger(Math.sqrt(Number(top))))
          return { text: `√${top} / ${root}`, binding: 'quotient' };
        if (e.exponent === '1/2') return { text: `√${base}`, binding: 'factor' };
        return {
          text: e.exponent === '2' ? `${base}²` : e.exponent === '3' ? `${base}³` : `${base}^(${e.exponent})`,
          binding: 'factor'
        };
      }
      case 'unary': {
        const inner = this.#piece(e.of);
        if (e.op === 'negate') return { text: `−${bracketed(inner, 'quotient')}`, binding: 'sum' };
        if (e.op === 'abs') return { text: `|${inner.text}|`, binding: 'atom' };
        const name = e.op.replace(/^a/, 'arc');
        return {
          text: inner.binding === 'atom' ? `${name} ${inner.text}` : `${name}(${inner.text})`,
          binding: 'factor'
        };
      }
      case 'measure':
        return this.#measure(e);
      default:
        // A quantity with a name of its own stands in a formula as an unknown of that name.
        return {
          text: e.kind === 'scalar' && e.name.endsWith(')') ? e.name : this.notation.expression(e),
          binding: 'atom'
        };
    }
  }

  #measure(e: Arc): Piece {
    if (arcOf(e)) return { text: this.#arc(e), binding: 'factor' };
    if (e.measure === 'squaredLength')
      return this.#piece({ kind: 'power', of: measure('length', ...e.points), exponent: '2' });
    const text = this.notation.expression(this.#named(e.measure === 'sweep' ? measure('angle', ...e.points) : e));
    const isReflex = e.measure === 'sweep' && valueOf(e, this.figure) > Math.PI + MARGIN;
    return { text: isReflex ? `reflex ${text}` : text, binding: isReflex || text.includes(' ') ? 'factor' : 'atom' };
  }

  /** However it was named, it is called as the figure shows it. */
  #arc(arc: Arc): string {
    const isMajor = valueOf(arc, this.figure) > Math.PI + MARGIN;
    return `${isMajor ? 'major ' : ''}arc ${this.notation.name(...endsOfArc(arc))}`;
  }

  #binary({ op, left, right }: Extract<Expression, { kind: 'binary' }>): Piece {
    const first = this.#piece(left);
    const second = this.#piece(right);
    if (op === 'add' || op === 'subtract') {
      const isPlain = op === 'add' && !second.text.startsWith('−') && !parts(right).some(e => e.kind === 'scalar');
      const term = isPlain ? second.text : bracketed(second, 'quotient');
      return { text: `${first.text} ${op === 'add' ? '+' : '−'} ${term}`, binding: 'sum' };
    }
    if (op === 'divide') {
      return {
        text: `${bracketed(first, first.text.includes('/') ? 'factor' : 'quotient')} / ${bracketed(second, right.kind === 'binary' ? 'atom' : 'factor')}`,
        binding: 'quotient'
      };
    }
    const before = bracketed(first, left.kind === 'number' ? 'factor' : 'quotient');
    const after = bracketed(second, second.text.includes('/') ? 'factor' : 'quotient');
    const isCoefficient = /^[\d.]+(?:√\d+)?π?$|^√\d+$|^\(\d+\/\d+\)$/.test(before);
    if (
      isCoefficient &&
      /^(?:[√π∠(]|\p{Ll}(?![a-z(]))/u.test(after) &&
      !(after.startsWith('(') && isConstant(right)) &&
      !(after.startsWith('√') && before.includes('√'))
    ) {
      return { text: before + after, binding: 'factor' };
    }
    if (isCoefficient && /^(?:arc)?(?:sin|cos|tan)/.test(after))
      return { text: `${before} ${after}`, binding: 'quotient' };
    return { text: `${before} × ${after}`, binding: 'quotient' };
  }
}
