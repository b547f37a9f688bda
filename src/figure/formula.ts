/** Expressions compiled for the inner loops: their values and derivatives, from one flat array of coordinates. */
import type { Rational } from '../algebra/rational.js';
import type { Expression, Unary } from '../model/expression.js';
import { interpret, type Domain } from '../model/interpret.js';

/** Where a scalar, or a point's x, stands in the array. A point's y comes next. */
export interface Slots {
  readonly points: ReadonlyMap<string, number>;
  readonly scalars: ReadonlyMap<string, number>;
}

export const FUNCTIONS: Readonly<Record<Unary, (x: number) => number>> = {
  negate: x => -x,
  abs: Math.abs,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan
};

/** Holds good where the numerator or the denominator alone is too large for a double. */
export function toDouble({ s, n, d }: Rational): number {
  const excess = BigInt(Math.max(0, (n > d ? n : d).toString(16).length * 4 - 1000));
  return (Number(s) * Number(n >> excess)) / Number(d >> excess);
}

/** Each derivative, from the argument and the value. At its corner the modulus counts as rising. */
const DERIVATIVES: Readonly<Record<Unary, (x: number, value: number) => number>> = {
  negate: () => -1,
  abs: x => (x < 0 ? -1 : 1),
  sin: Math.cos,
  cos: x => -Math.sin(x),
  tan: (_, value) => 1 + value * value,
  asin: x => 1 / Math.sqrt(1 - x * x),
  acos: x => -1 / Math.sqrt(1 - x * x),
  atan: x => 1 / (1 + x * x)
};

type Kind =
  'constant' | 'read' | 'dot' | 'cross' | 'add' | 'subtract' | 'multiply' | 'divide' | 'power' | 'atan2' | 'unary';

const NO_SLOTS: readonly number[] = [];

/** One operation. All kinds have the same fields, which keeps the loops over them fast. */
class Operation {
  value = NaN;
  /** The derivative of the whole formula by this value. */
  slope = NaN;
  readonly left: Operation;
  readonly right: Operation;

  constructor(
    readonly kind: Kind,
    left?: Operation,
    right?: Operation,
    readonly slots = NO_SLOTS,
    readonly unary: Unary = 'negate'
  ) {
    this.left = left ?? this;
    this.right = right ?? this.left;
  }

  /** The value is stored and not returned, since returning a double would allocate. */
  evaluate(state: Float64Array): void {
    const { left, right, slots } = this;
    this.slope = 0;
    switch (this.kind) {
      case 'dot':
      case 'cross': {
        const ux = state[slots[1]] - state[slots[0]];
        const uy = state[slots[1] + 1] - state[slots[0] + 1];
        const vx = state[slots[3]] - state[slots[2]];
        const vy = state[slots[3] + 1] - state[slots[2] + 1];
        this.value = this.kind === 'dot' ? ux * vx + uy * vy : ux * vy - uy * vx;
        break;
      }
      case 'subtract':
        this.value = left.value - right.value;
        break;
      case 'multiply':
        this.value = left.value * right.value;
        break;
      case 'add':
        this.value = left.value + right.value;
        break;
      case 'read':
        this.value = state[slots[0]];
        break;
      case 'power':
        this.value = right.value === 0.5 ? Math.sqrt(left.value) : left.value ** right.value;
        break;
      case 'unary':
        this.value = FUNCTIONS[this.unary](left.value);
        break;
      case 'atan2':
        this.value = Math.atan2(left.value, right.value);
        break;
      case 'divide':
        this.value = left.value / right.value;
        break;
    }
  }

  /** One step of the chain rule, from this operation to its operands. */
  passSlopeOn(state: Float64Array, gradient: Float64Array): void {
    const { left, right, slope } = this;
    switch (this.kind) {
      case 'dot':
      case 'cross':
        return this.#passToVectors(state, gradient);
      case 'subtract':
        return this.#pass(1, -1);
      case 'multiply':
        return this.#pass(right.value, left.value);
      case 'add':
        return this.#pass(1, 1);
      case 'read':
        gradient[this.slots[0]] += slope;
        return;
      case 'power':
        return this.#pass(left.value === 0 ? 0 : (right.value * this.value) / left.value, 0);
      case 'unary':
        return this.#pass(DERIVATIVES[this.unary](left.value, this.value), 0);
      case 'atan2': {
        const squaredRadius = left.value * left.value + right.value * right.value;
        return this.#pass(right.value / squaredRadius, -left.value / squaredRadius);
      }
      case 'divide':
        return this.#pass(1 / right.value, -this.value / right.value);
    }
  }

  #pass(byLeft: number, byRight: number): void {
    this.left.slope += this.slope * byLeft;
    this.right.slope += this.slope * byRight;
  }

  #passToVectors(state: Float64Array, gradient: Float64Array): void {
    const { slots, slope } = this;
    const ux = slope * (state[slots[1]] - state[slots[0]]);
    const uy = slope * (state[slots[1] + 1] - state[slots[0] + 1]);
    const vx = slope * (state[slots[3]] - state[slots[2]]);
    const vy = slope * (state[slots[3] + 1] - state[slots[2] + 1]);
    const isDot = this.kind === 'dot';
    addToEnds(gradient, slots[0], slots[1], isDot ? vx : vy, isDot ? vy : -vx);
    addToEnds(gradient, slots[2], slots[3], isDot ? ux : -uy, isDot ? uy : ux);
  }
}

/** Adds a derivative by a vector to the derivatives by its two ends. */
function addToEnds(gradient: Float64Array, from: number, to: number, x: number, y: number): void {
  gradient[from] -= x;
  gradient[from + 1] -= y;
  gradient[to] += x;
  gradient[to + 1] += y;
}

/** An expression as a list of operations, which is run forwards for the value and backwards for the derivatives. */
export class CompiledFormula {
  /** The slots that it reads, each once. */
  readonly reads: number[] = [];
  readonly #operations: Operation[] = [];
  readonly #result: Operation;

  constructor(expression: Expression, slots: Slots) {
    this.#result = interpret(expression, this.#domain(slots));
  }

  get length(): number {
    return this.#operations.length;
  }

  valueAt(state: Float64Array): number {
    const operations = this.#operations;
    for (let i = 0; i < operations.length; i++) operations[i].evaluate(state);
    return this.#result.value;
  }

  /** Writes the derivative by each slot that it reads. `valueAt` must have been called last with the same state. */
  writeGradient(state: Float64Array, gradient: Float64Array): void {
    const operations = this.#operations;
    for (const slot of this.reads) gradient[slot] = 0;
    this.#result.slope = 1;
    for (let i = operations.length - 1; i >= 0; i--) {
      if (operations[i].slope !== 0) operations[i].passSlopeOn(state, gradient);
    }
  }

  #domain(slots: Slots): Domain<Operation> {
    const slotOf = (point: string): number => slots.points.get(point) ?? NaN;
    const constant = (value: number): Operation => Object.assign(new Operation('constant'), { value });
    const listed = (operation: Operation): Operation => {
      this.#operations.push(operation);
      return operation;
    };
    const noteRead = (slot: number): void => void (this.reads.includes(slot) || this.reads.push(slot));
    const read = (slot: number): Operation => {
      noteRead(slot);
      return listed(new Operation('read', undefined, undefined, [slot]));
    };
    const of = (kind: Kind) => (left: Operation, right: Operation) => listed(new Operation(kind, left, right));
    const product = (kind: 'dot' | 'cross', ends: readonly number[]): Operation => {
      for (const slot of ends) {
        noteRead(slot);
        noteRead(slot + 1);
      }
      return listed(new Operation(kind, undefined, undefined, ends));
    };
    const power = of('power');
    const atan2 = of('atan2');
    const unary = (op: Unary, x: Operation): Operation => listed(new Operation('unary', x, x, NO_SLOTS, op));
    return {
      number: exact => constant(toDouble(exact)),
      pi: () => constant(Math.PI),
      scalar: name => read(slots.scalars.get(name) ?? NaN),
      coordinates: point => [read(slotOf(point)), read(slotOf(point) + 1)],
      add: of('add'),
      subtract: of('subtract'),
      multiply: of('multiply'),
      divide: of('divide'),
      unary,
      power: (base, exponent) => power(base, constant(toDouble(exponent))),
      atan2,
      shortcut(measure, points) {
        const [a, b, c = a, d = b] = points.map(slotOf);
        switch (measure) {
          case 'x':
          case 'y':
            return read(measure === 'x' ? a : a + 1);
          case 'cross':
            return product('cross', [a, b, c, d]);
          case 'dot':
          case 'squaredLength':
            return product('dot', [a, b, c, d]);
          case 'length':
            return power(product('dot', [a, b, a, b]), constant(0.5));
          case 'angle':
            return atan2(unary('abs', product('cross', [b, a, b, c])), product('dot', [b, a, b, c]));
          case 'turn':
            return atan2(product('cross', [a, b, c, d]), product('dot', [a, b, c, d]));
          default:
            return undefined;
        }
      }
    };
  }
}
