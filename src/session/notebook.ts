/** A notebook's cells: code in, outputs out. */
import { LIMITS } from '../model/limits.js';
import { Interrupted } from '../model/budget.js';
import { note, paragraph, type Block } from '../report/blocks.js';
import { normalised, TOO_LARGE } from '../syntax/decode.js';
import { namesIn } from '../syntax/geoscript/index.js';
import { complete, completeness, inspect } from './assist.js';
import { runStatement } from './commands/index.js';
import type { CellHost, CellRequest, CellResult, Cells, Preferences, Snapshot } from './contract.js';
import { Display, type Rasteriser } from './display.js';
import { CellFailure, failureOf } from './failure.js';
import { ChosenFigures } from './figures.js';
import { load, save } from './files.js';
import { help } from './help.js';
import { History, type Place } from './history.js';
import { partsOf, type Magic } from './magics.js';
import type { Code, Passage } from './passage.js';
import { CommandContext, type NotebookMemory } from './run.js';
import { advance, succeeded, type State } from './state.js';

const isCode = (part: Magic | Code): part is Code => 'language' in part;

function usesEarlierCells(part: Magic | Code): boolean {
  if (!isCode(part)) return part.magic === '%save';
  if (part.language !== 'geoscript') return false;
  const { defines, uses } = namesIn(part.text);
  return uses.length > 0 || defines.length === 0;
}

/** One run of one cell. Nothing of it is kept unless all of it succeeds. */
class Execution {
  readonly passages: Passage[] = [];

  constructor(
    public state: State,
    private readonly cell: string,
    private readonly isPlaced: boolean,
    private readonly host: CellHost,
    private readonly preferences: Preferences,
    private readonly display: Display,
    private readonly memory: NotebookMemory
  ) {}

  say(...blocks: Block[]): void {
    if (blocks.length) this.display.text({ blocks, names: [] });
  }

  async runPart(part: Magic | Code): Promise<void> {
    if (isCode(part)) return this.#run(part);
    switch (part.magic) {
      case '%new':
        this.passages.push('new');
        this.state = advance(this.state, 'new').state;
        return;
      case '%load':
        return this.#run(await load(part, this.cell, this.host)).catch((error: unknown) => {
          if (error instanceof CellFailure) error.file = part.argument;
          throw error;
        });
      case '%save':
        return this.say(paragraph(await save(part, this.cell, this.state, this.host)));
      default:
        return this.display.text(help(part.argument, this.state));
    }
  }

  async #run(code: Code): Promise<void> {
    const { state, statements, diagnostics, earlier, dropped } = advance(this.state, code, this.isPlaced);
    if (dropped.length) this.say(note(`No longer in force, now that names are defined anew: ${dropped.join(' ')}`));
    const { host, display, preferences, memory } = this;
    const run = new CommandContext(host, display, preferences, memory, code.text, earlier, state);
    const problems = [...diagnostics];
    for (const statement of statements) {
      if (statements.length > 1) this.say(paragraph('', statement.name || 'Next statement'));
      await runStatement(statement, run).catch((error: unknown) => {
        // One statement with no figure does not lose the others of its file.
        if (!(error instanceof CellFailure && error.text === code.text && statements.length > 1)) throw error;
        problems.push(...error.diagnostics);
      });
    }
    if (problems.length) throw new CellFailure(problems, code.text);
    this.passages.push(code);
    this.state = state;
  }
}

export class Notebook implements Cells {
  readonly #history = new History();
  readonly #memory: NotebookMemory = { figures: new ChosenFigures(), answers: new WeakMap(), lemmas: new WeakMap() };

  /** Without `rasterise`, outputs carry SVG in place of PNG. */
  constructor(private readonly options: { readonly rasterise?: Rasteriser } = {}) {}

  async execute(request: CellRequest, host: CellHost): Promise<CellResult> {
    try {
      const { preferences = {} } = request;
      this.#history.rearrange(request);
      if (request.code.length > LIMITS.fileSize) throw new CellFailure([TOO_LARGE], '');
      const code = normalised(request.code);
      const parts = partsOf(code);
      const place = this.#placeFor({ ...request, code }, parts.at(0));
      const display = new Display(host, preferences, this.options.rasterise);
      const isPlaced = request.cellId !== undefined;
      const execution = new Execution(place.state, code, isPlaced, host, preferences, display, this.#memory);
      if (parts.slice(0, 1).some(usesEarlierCells)) {
        execution.say(...place.notices.map(note));
      }
      for (const part of parts) await execution.runPart(part);
      if (host.interrupted()) throw new Interrupted();
      place.keep(execution.passages, execution.state);
      return { status: 'ok' };
    } catch (error) {
      this.#history.noteFailure(request);
      return failureOf(error);
    }
  }

  #placeFor(request: CellRequest, first?: Magic | Code): Place {
    const places = this.#history.placesFor(request);
    if (places.length === 1 || !first || !isCode(first)) return places[0];
    return places.find(({ state }) => succeeded(advance(state, first, true))) ?? places[0];
  }

  complete(code: string, cursor: number): ReturnType<Cells['complete']> {
    return complete(this.#history.state, normalised(code), cursor);
  }

  inspect(code: string, cursor: number): ReturnType<Cells['inspect']> {
    return inspect(this.#history.state, normalised(code), cursor);
  }

  isComplete(code: string): ReturnType<Cells['isComplete']> {
    return completeness(normalised(code));
  }

  snapshot(): Snapshot {
    return this.#history.snapshot();
  }

  restore(snapshot: Snapshot): void {
    this.#history.restore(snapshot);
  }
}
