/**
 * Some rules as a least-squares problem in the coordinates of their points.
 *
 * Each residual is its formula's value over the length of its gradient, which is about how far the points must move
 * to meet it, as a part of the figure's size. That makes angles, lengths and areas comparable at any scale. The
 * divisor stays fixed during a round, so nothing is gained by shrinking the figure.
 */
import type { Builder } from './builder.js';
import type { Demand, Demands, Separation } from './demands.js';
import { descend, NormalEquations, type LeastSquaresProblem } from './descent.js';
import type { CompiledFormula } from './formula.js';

/** A unit of work is as long as placing one point, which is about this many operations, or multiplications. */
const OPERATIONS_IN_A_UNIT = 50;
const PRODUCTS_IN_A_UNIT = 500;

/** No residual counts for more than this, however far its formula is from zero. */
const LARGEST_RESIDUAL = 2;

const STEERING_ROUNDS = 25;

/** The divisor of an inequality that holds by far is worked out only once in so many rounds. */
const ROUNDS_FOR_A_DIVISOR = 4;

export class System implements LeastSquaresProblem {
  readonly equations: NormalEquations;
  /** As of the last round: the largest residual of an equation, and the sum of all the squared residuals. */
  worstEquation = NaN;
  error = NaN;
  /** The length against which movements are measured. */
  #size = NaN;
  /** How far inside its inequalities the figure should be: as asked, as a length, and against its present size. */
  #askedRoom = 0;
  #roomLength = 0;
  #room = 0;
  #isRoomy = false;
  #round = 0;
  readonly #state: Float64Array;
  readonly #firstPoint: number;
  /** For each slot, the index of its unknown, or −1 if it stays where it is. */
  readonly #columns: number[];
  readonly #start: number[];
  readonly #divisors: number[];
  readonly #gradient: Float64Array;
  readonly #rowColumns: number[] = [];
  readonly #rowSlopes: number[] = [];
  #operations = 0;

  /** `slots` are those that may change, with the scalars' first. `measureSize` is asked before each round. */
  constructor(
    private readonly builder: Builder,
    private readonly slots: readonly number[],
    private readonly wanted: Demands,
    private readonly measureSize = (): number => builder.size
  ) {
    this.#state = builder.state;
    this.#firstPoint = builder.firstPoint;
    this.equations = new NormalEquations(slots.length);
    this.#columns = new Array<number>(builder.state.length).fill(-1);
    slots.forEach((slot, column) => (this.#columns[slot] = column));
    this.#start = slots.map(() => NaN);
    this.#divisors = wanted.demands.map(() => NaN);
    this.#gradient = new Float64Array(builder.state.length);
  }

  /**
   * Moves towards a figure whose inequalities hold by `room`, a part of its size, and says whether it got near. The
   * room does not grow with the figure, so a figure that is free to grow can always make enough.
   */
  steer(room: number, rounds = STEERING_ROUNDS): boolean {
    this.#askedRoom = room;
    this.#roomLength = room * this.measureSize();
    this.#round = 0;
    descend(this, rounds);
    return this.#isRoomy;
  }

  /** Meets the equations exactly, with no regard to the strict inequalities. */
  finish(): void {
    this.#askedRoom = 0;
    descend(this);
  }

  linearise(): number {
    const { equations, slots } = this;
    const { demands, separations } = this.wanted;
    this.#chargeWork();
    this.#size = this.measureSize();
    const room = (this.#room = Math.min(this.#askedRoom, this.#roomLength / this.#size));
    for (let i = 0; i < slots.length; i++) this.#start[i] = this.#state[slots[i]];
    equations.clear();
    this.worstEquation = 0;
    this.error = 0;
    let worstShortfall = 0;
    for (let i = 0; i < demands.length; i++) {
      const miss = Math.abs(this.#addDemand(i));
      if (demands[i].wants === 'zero') this.worstEquation = Math.max(this.worstEquation, miss);
      else worstShortfall = Math.max(worstShortfall, miss);
    }
    for (let i = 0; room > 0 && i < separations.length; i++) {
      worstShortfall = Math.max(worstShortfall, -this.#addSeparation(separations[i]));
    }
    // A number has no natural size, so its damping is in proportion to its effect.
    for (let i = 0; i < slots.length && slots[i] < this.#firstPoint; i++) {
      equations.stiffness[i] = equations.diagonal(i) || 1;
    }
    this.#round++;
    // Going on would give some inequalities exactly the room as their gap: an accident that might pass for a fact.
    this.#isRoomy = room > 0 && worstShortfall < room / 2 && this.worstEquation < room / 4;
    return this.#isRoomy ? 0 : this.error;
  }

  takeStep(): number {
    const { demands, separations } = this.wanted;
    for (let i = 0; i < this.slots.length; i++) {
      this.#state[this.slots[i]] = this.#start[i] + this.equations.step[i] * this.#unitOf(this.slots[i]);
    }
    let error = 0;
    for (let i = 0; i < demands.length; i++) {
      if (!this.#counts(demands[i])) continue;
      this.#operations += demands[i].formula.length;
      error += this.#residual(demands[i], demands[i].formula.valueAt(this.#state) / this.#divisors[i]) ** 2;
    }
    for (let i = 0; this.#room > 0 && i < separations.length; i++) error += this.#shortfall(separations[i]) ** 2;
    return error;
  }

  undoStep(): void {
    for (let i = 0; i < this.slots.length; i++) this.#state[this.slots[i]] = this.#start[i];
  }

  #chargeWork(): void {
    const operations = this.#operations + this.wanted.separations.length + this.slots.length;
    this.builder.spend(operations / OPERATIONS_IN_A_UNIT + this.equations.products / PRODUCTS_IN_A_UNIT);
    this.#operations = 0;
    this.equations.products = 0;
  }

  #unitOf(slot: number): number {
    return slot < this.#firstPoint ? 1 : this.#size;
  }

  #counts({ wants }: Demand): boolean {
    return this.#room > 0 || wants === 'zero' || wants === 'notPositive';
  }

  #residual({ wants, weight }: Demand, gap: number): number {
    if (wants === 'zero') return weight * gap;
    const isUpward = wants === 'positive' || (wants === 'nonzero' && gap >= 0);
    return isUpward ? Math.min(0, gap - this.#room) : Math.max(0, gap + this.#room);
  }

  /** Gives the residual. */
  #addDemand(index: number): number {
    const demand = this.wanted.demands[index];
    if (!this.#counts(demand)) return 0;
    const { formula, wants, weight } = demand;
    const value = formula.valueAt(this.#state);
    this.#operations += formula.length;
    const holdsByFar = wants === 'positive' && value > 2 * this.#room * this.#divisors[index];
    if (holdsByFar && this.#round % ROUNDS_FOR_A_DIVISOR > 0) return 0;
    formula.writeGradient(this.#state, this.#gradient);
    this.#operations += 2 * formula.length;
    const divisor = (this.#divisors[index] = this.#divisorOf(formula, value));
    const residual = this.#residual(demand, value / divisor);
    if (wants === 'zero' || residual !== 0) this.#addRow(formula.reads, residual, weight / divisor);
    return residual;
  }

  /** How fast the formula changes with its points or, if it has none, with its numbers. */
  #divisorOf({ reads }: CompiledFormula, value: number): number {
    let byPoints = 0;
    let byNumbers = 0;
    for (let i = 0; i < reads.length; i++) {
      const slope = this.#gradient[reads[i]];
      if (reads[i] >= this.#firstPoint) byPoints += slope * slope;
      else byNumbers += Math.abs(slope) * Math.max(1, Math.abs(this.#state[reads[i]]));
    }
    const rate = byPoints > 0 ? Math.sqrt(byPoints) * this.#size : byNumbers;
    return Math.max(rate, Math.abs(value) / LARGEST_RESIDUAL) || 1;
  }

  /** The derivatives are those in the gradient, times the factor. */
  #addRow(reads: readonly number[], residual: number, factor: number): void {
    let count = 0;
    for (let i = 0; i < reads.length; i++) {
      const slot = reads[i];
      if (this.#columns[slot] < 0) continue;
      this.#rowColumns[count] = this.#columns[slot];
      this.#rowSlopes[count++] = this.#gradient[slot] * factor * this.#unitOf(slot) || 0;
    }
    this.equations.addRow(residual, this.#rowColumns, this.#rowSlopes, count);
    this.error += residual * residual;
  }

  #shortfall({ first, second }: Separation): number {
    const x = this.#state[second] - this.#state[first];
    const y = this.#state[second + 1] - this.#state[first + 1];
    const squared = x * x + y * y;
    return squared < (this.#room * this.#size) ** 2 ? Math.sqrt(squared) / this.#size - this.#room : 0;
  }

  /** Gives the residual. */
  #addSeparation(separation: Separation): number {
    const residual = this.#shortfall(separation);
    if (residual === 0) return 0;
    const { first, second } = separation;
    const x = this.#state[second] - this.#state[first];
    const y = this.#state[second + 1] - this.#state[first + 1];
    this.#gradient[first] = -x;
    this.#gradient[first + 1] = -y;
    this.#gradient[second] = x;
    this.#gradient[second + 1] = y;
    this.#addRow([first, first + 1, second, second + 1], residual, 1 / (Math.sqrt(x * x + y * y) * this.#size));
    return residual;
  }
}
