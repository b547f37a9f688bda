import type { Failure } from '../figure/conflict.js';
import type { Span } from '../model/diagnostic.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import type { Command, ProveOptions } from '../model/statement.js';
import { Budget } from '../model/budget.js';
import { DEFAULT_TIMEOUT } from '../prover/decide.js';
import type { ExerciseProgress } from '../teach/progress.js';
import type { CellHost, Preferences } from './contract.js';
import type { Display } from './display.js';
import { CellFailure } from './failure.js';
import type { ChosenFigures } from './figures.js';

/** What a notebook keeps from one cell to the next, so that earlier cells are not worked out again. */
export interface NotebookMemory {
  readonly figures: ChosenFigures;
  readonly answers: WeakMap<Command, ExerciseProgress>;
}

/** What the commands of one stretch of code have to work with. */
export class CommandContext {
  constructor(
    readonly host: CellHost,
    readonly display: Display,
    readonly preferences: Preferences,
    readonly memory: NotebookMemory,
    private readonly text: string,
    /** The sketches of earlier code, whose spans are not in `text`. */
    private readonly earlier: readonly Sketch[],
    /** All the commands of the figure, this code's included. */
    readonly commands: readonly Command[]
  ) {}

  optionsFor(own: ProveOptions = {}): ProveOptions {
    const { method, timeLimit } = this.preferences;
    return { ...own, method: own.method ?? method, timeout: own.timeout ?? timeLimit ?? DEFAULT_TIMEOUT };
  }

  budget(): Budget {
    return new Budget(this.preferences.timeLimit ?? DEFAULT_TIMEOUT, this.host);
  }

  figureOf(sketch: Sketch): Figure {
    const chosen = this.memory.figures.of(sketch, this.earlier);
    if (!('figure' in chosen)) throw this.impossible(sketch, chosen);
    return chosen.figure;
  }

  /** The figure to start from, where the reader has seen one already. */
  familiarFigureOf(sketch: Sketch): Figure | undefined {
    return this.earlier.length ? this.figureOf(sketch) : undefined;
  }

  /** Points at the last of the clauses at fault that this code wrote. */
  impossible(sketch: Sketch, { diagnostic, clauses }: Failure, otherwise?: Span): CellFailure {
    const earlier = new Set(this.earlier.at(-1)?.clauses.map(({ span }) => span));
    const own = clauses.map(index => sketch.clauses[index].span).findLast(span => span && !earlier.has(span));
    const hint = own || clauses.length === 0 ? diagnostic.hint : 'The cause is in an earlier cell.';
    return new CellFailure([{ ...diagnostic, span: own ?? otherwise, hint }], this.text);
  }

  mistake({ span }: Command, code: string, message: string, hint?: string, name?: string): CellFailure {
    return new CellFailure([{ code, message, span, hint }], this.text, name);
  }
}

export type CommandOf<Kind extends Command['kind']> = Command & { readonly kind: Kind };
