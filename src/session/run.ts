import type { Failure } from '../figure/conflict.js';
import type { ProvedLemma } from '../model/certificates.js';
import type { Span } from '../model/diagnostic.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import type { Command, ProveOptions } from '../model/statement.js';
import { Budget } from '../model/budget.js';
import { decide, DEFAULT_TIMEOUT, type DecideOptions } from '../prover/decide.js';
import { withLemma } from '../prover/lemmas.js';
import type { Outcome } from '../prover/outcome.js';
import type { ExerciseProgress } from '../teach/progress.js';
import type { CellHost, Preferences } from './contract.js';
import type { Display } from './display.js';
import { CellFailure } from './failure.js';
import type { ChosenFigures } from './figures.js';
import { commandsOf, type State } from './state.js';

/** What a notebook keeps from one cell to the next, so that earlier cells are not worked out again. */
export interface NotebookMemory {
  readonly figures: ChosenFigures;
  readonly answers: WeakMap<Command, ExerciseProgress>;
  readonly lemmas: WeakMap<Command, Outcome>;
}

/** Of two sketches of one figure, whether the second has gone as far as the first. */
export const isAllIn = (sketch: Sketch, other: Sketch): boolean =>
  (['points', 'clauses', 'drawing'] as const).every(part => other[part].length >= sketch[part].length);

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
    /** As this code leaves it. */
    private readonly state: State
  ) {}

  /** All the commands of the figure, this code's included. */
  get commands(): readonly Command[] {
    return commandsOf(this.state);
  }

  optionsFor(command: Command): DecideOptions {
    const { method, style, timeLimit = DEFAULT_TIMEOUT } = this.preferences;
    const own: ProveOptions = ('options' in command && command.options) || {};
    return {
      ...own,
      method: own.method ?? method,
      style: own.style ?? style,
      timeout: own.timeout ?? timeLimit,
      lemmas: this.#lemmasBefore(command)
    };
  }

  /** A lemma is proved again if its cell has been compiled afresh since it was run. */
  #lemmasBefore(command: Command): ProvedLemma[] {
    let proved: ProvedLemma[] = [];
    const { commands } = this;
    const later = commands.includes(command) ? commands.slice(commands.indexOf(command)) : [command];
    for (const { name, command: stated } of this.state.lemmas ?? []) {
      if (later.includes(stated) || stated.kind !== 'prove') break;
      const outcome =
        this.memory.lemmas.get(stated) ?? decide(stated.sketch, stated.claim, this.optionsFor(stated), this.host);
      this.memory.lemmas.set(stated, outcome);
      proved = withLemma(proved, name, outcome);
    }
    return proved;
  }

  budget(): Budget {
    return new Budget(this.preferences.timeLimit ?? DEFAULT_TIMEOUT, this.host);
  }

  figureOf(sketch: Sketch): Figure {
    const chosen = this.memory.figures.of(sketch, this.earlier);
    if (!('figure' in chosen)) throw this.impossible(sketch, chosen);
    return chosen.figure;
  }

  /** Whether the earlier code had made all of the sketch. */
  addsNothingTo(sketch: Sketch): boolean {
    const before = this.earlier.at(-1);
    return before !== undefined && isAllIn(sketch, before);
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
