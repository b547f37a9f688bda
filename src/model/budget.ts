export class OutOfTime extends Error {}

export class Interrupted extends Error {}

export interface Observer {
  interrupted?(): boolean;
  progress?(message: string): void;
}

/** Work that ends sooner than this is not worth a progress line. */
const QUIET_MS = 400;

/** The time that a search may take, and the observer who may interrupt it and hears of its progress. */
export class Budget {
  readonly #deadline: number;
  #nextReport = performance.now() + QUIET_MS;

  constructor(
    seconds: number,
    readonly observer: Observer = {}
  ) {
    this.#deadline = performance.now() + 1000 * seconds;
  }

  get secondsLeft(): number {
    return Math.max(0, this.#deadline - performance.now()) / 1000;
  }

  /** For work that is bounded by itself, and that no time limit should cut short. */
  checkInterrupt(): void {
    if (this.observer.interrupted?.()) throw new Interrupted();
  }

  /** Throws when the search must end. Call it every few milliseconds. */
  check(): void {
    this.checkInterrupt();
    if (performance.now() > this.#deadline) throw new OutOfTime();
  }

  /** A budget that no time limit ends, for work that is bounded by itself. It can still be interrupted. */
  get untimed(): Budget {
    return new Budget(Infinity, this.observer);
  }

  /** A budget of at most so many seconds, out of this one. */
  limitedTo(seconds: number): Budget {
    return new Budget(Math.min(seconds, this.secondsLeft), this.observer);
  }

  report(message: string): void {
    if (performance.now() < this.#nextReport) return;
    this.#nextReport = performance.now() + QUIET_MS;
    this.observer.progress?.(message);
  }
}

/** Ends after so many checks, which are the same on every machine, or else when the time is over. */
export class WorkBudget extends Budget {
  constructor(
    private checksLeft: number,
    outer: Budget
  ) {
    super(outer.secondsLeft, outer.observer);
  }

  override check(): void {
    super.check();
    if (this.checksLeft-- <= 0) throw new OutOfTime();
  }
}

/** The action's result, or nothing if it ran out of the seconds that it is given. */
export function withinTime<T>(seconds: number, action: (budget: Budget) => T): T | undefined {
  try {
    return action(new Budget(seconds));
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}
