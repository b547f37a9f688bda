/** Newton's method in long numbers, for equations that may be redundant or have a multiple root. */
import { LongIntervals, type LongInterval } from '../algebra/interval/long.js';
import type { Expression } from '../model/expression.js';
import { interpret, type Domain } from '../model/interpret.js';
import { towardsExtremum } from './extremum.js';
import { Linearisation } from './linearisation.js';
import { moved, type Unknowns } from './unknowns.js';

/** Numbers that meet the equations to all the bits that were asked for. */
export interface Root {
  readonly arithmetic: LongIntervals;
  readonly centre: readonly LongInterval[];
  /** An estimate of their distance from a true root, as log₂ of a part of each unknown's scale. */
  readonly error: number;
}

/** `inconsistent`: the independent equations were met, and another was not. `unsettled`: the steps did not shrink. */
export type NoRoot = 'inconsistent' | 'unsettled';

type Step = ReadonlyMap<number, LongInterval>;

// Radii and the lengths of steps are, like `error`, logarithms to base 2.

/** A figure in doubles is usually within this radius of a simple root. */
const FIRST_RADIUS = -30;
/** A longer step would leave the figure, and not refine it. */
const LONGEST_STEP = -4;
/** How much wider than the last step the next box is. */
const BOX_OVER_STEP = 3;
/** How much longer than the last step the way to a multiple root may be. */
const ERROR_OVER_STEP = 8;
/** A Jacobian is used again as long as each step is this much shorter than the last. */
const GOOD_GAIN = 8;
/** An equation is met if it may hold in a box this much wider than the finest. Steps stop short of a multiple root. */
const SLACK_BITS = 16;
/** Bits computed beyond those asked for, since an ill-conditioned system loses some. */
const GUARD_BITS = 64;
/** A root of high multiplicity is approached by less than a bit in two rounds. */
const ROUNDS_FOR_A_BIT = 6;
/** How many long steps in a row may fail to be the shortest yet. */
const MOST_FRUITLESS_STEPS = 6;

class Newton {
  #centre: readonly LongInterval[];

  constructor(
    private readonly arithmetic: LongIntervals,
    private readonly unknowns: Unknowns,
    private readonly equations: readonly Expression[],
    private readonly bits: number,
    start: readonly LongInterval[]
  ) {
    this.#centre = start;
  }

  /**
   * Each round solves the equations that are independent all over a box, and then shrinks the box. An equation with a
   * double root becomes independent once the box no longer contains the root. Its step then leaves the box.
   */
  run(): Root | NoRoot {
    const finest = -this.bits;
    let radius = FIRST_RADIUS;
    let shortestLongStep = Infinity;
    let fruitless = 0;
    const failure = (): NoRoot =>
      radius < FIRST_RADIUS && shortestLongStep === Infinity ? 'inconsistent' : 'unsettled';
    for (let round = 0; round < ROUNDS_FOR_A_BIT * this.bits && fruitless < MOST_FRUITLESS_STEPS; round++) {
      const system = new Linearisation(this.arithmetic, this.unknowns, this.#box(radius), this.equations);
      const step = system.stepFrom(this.#domainAt(this.#centre));
      const length = this.#lengthOf(step);
      if (!(length < LONGEST_STEP)) return failure();
      if (length > radius) {
        this.#takeLongStep(system, step);
        fruitless = length < shortestLongStep - 0.1 ? 0 : fruitless + 1;
        shortestLongStep = Math.min(shortestLongStep, length);
        radius = length + BOX_OVER_STEP;
        continue;
      }
      const left = this.#converge(system, step);
      if (left <= finest && this.#meetsAll()) return this.#root(system, shortestLongStep);
      if (radius <= finest + BOX_OVER_STEP) return failure();
      radius = Math.min(radius - 1, Math.max(left, finest) + BOX_OVER_STEP);
    }
    return 'unsettled';
  }

  /** At a double root a step goes half of the way, and the next by the same Jacobian is a quarter as long. */
  #takeLongStep(system: Linearisation<LongInterval>, step: Step): void {
    this.#move(step);
    const next = system.stepFrom(this.#domainAt(this.#centre));
    if (this.#lengthOf(next) > this.#lengthOf(step) - 3) this.#move(step);
  }

  /** Steps by one Jacobian while that pays, and returns the length of the last step. */
  #converge(system: Linearisation<LongInterval>, first: Step): number {
    let step = first;
    for (let before = Infinity; ; step = system.stepFrom(this.#domainAt(this.#centre))) {
      const length = this.#lengthOf(step);
      if (!(length < before)) return before;
      this.#move(step);
      if (length <= -this.bits || length > before - GOOD_GAIN) return length;
      before = length;
    }
  }

  #meetsAll(): boolean {
    const domain = this.unknowns.domain(this.arithmetic, this.#box(SLACK_BITS - this.bits));
    return this.equations.every(equation => this.arithmetic.mayBeZero(interpret(equation, domain)));
  }

  /** An equation that was left out may have a double root, where the numbers have only half as many good bits. */
  #root(system: Linearisation<LongInterval>, shortestLongStep: number): Root {
    const found = { arithmetic: this.arithmetic, centre: this.#centre };
    if (system.independent.length === this.equations.length) return { ...found, error: -this.bits };
    // At a root of higher multiplicity the steps shrink slowly, and the last is a fair part of the way that is left.
    const lastStep = shortestLongStep < Infinity ? shortestLongStep : -Infinity;
    return { ...found, error: Math.max((SLACK_BITS - this.bits) / 2, lastStep) + ERROR_OVER_STEP };
  }

  /** While searching, an angle just past straight is taken as just over π, so that no residual jumps by a full turn. */
  #domainAt(point: readonly LongInterval[]): Domain<LongInterval> {
    const { arithmetic } = this;
    const atan2 = (y: LongInterval, x: LongInterval): LongInterval =>
      arithmetic.sign(x) === -1 && arithmetic.magnitude(y) < arithmetic.magnitude(x) + FIRST_RADIUS
        ? arithmetic.add(arithmetic.pi(), arithmetic.atan(arithmetic.divide(y, x)))
        : arithmetic.atan2(y, x);
    return { ...this.unknowns.domain(arithmetic, point), atan2 };
  }

  #box(radius: number): LongInterval[] {
    return this.unknowns.boxAround(this.arithmetic, this.#centre, radius);
  }

  #lengthOf(step: Step): number {
    const parts = [...step].map(([place, change]) => this.arithmetic.magnitude(change) - this.unknowns.scales[place]);
    return Math.max(...parts);
  }

  #move(step: Step): void {
    this.#centre = moved(this.arithmetic, this.#centre, step);
  }
}

/** Refines the figure of the unknowns, or an earlier root, until each expression is zero to so many bits. */
export function findRoot(
  unknowns: Unknowns,
  equations: readonly Expression[],
  bits: number,
  earlier?: Root
): Root | NoRoot {
  const arithmetic = new LongIntervals(bits + GUARD_BITS, 'snap');
  const start = earlier?.centre.map(value => arithmetic.middle(value)) ?? unknowns.startIn(arithmetic);
  const from = (point: readonly LongInterval[]) => new Newton(arithmetic, unknowns, equations, bits, point).run();
  const root = from(start);
  if (root !== 'unsettled') return root;

  const extremum = towardsExtremum(arithmetic, unknowns, equations, start, bits);
  const distance = (place: number): number =>
    arithmetic.magnitude(arithmetic.subtract(extremum[place], start[place])) - unknowns.scales[place];
  const isNear = start.every((value, place) => !arithmetic.isDefined(value) || distance(place) < LONGEST_STEP);
  const second = isNear ? from(extremum) : root;
  return typeof second === 'string' ? root : second;
}
