/** Rebuilds the state after a list of cells, compiling again only those whose starting state has changed. */
import type { CellRecord, Passage } from './passage.js';
import { advance, EMPTY_STATE, onlyAsks, succeeded, type State } from './state.js';

/** What a cell starts from. */
export interface CellStart {
  readonly state: State;
  /** About the cells above it, in the same figure, that are not in force as they read. */
  readonly notices: readonly string[];
}

interface ReplayedCell {
  readonly before: State;
  readonly after: State;
  /** Why the cell no longer compiles, if that loses a point or a hypothesis. */
  readonly error?: string;
}

/** The result of some cells at the top of the notebook. */
interface Checkpoint extends CellStart {
  readonly records: readonly CellRecord[];
}

const TOP: Checkpoint = { records: [], state: EMPTY_STATE, notices: [] };

/** States are kept for about this many cells above the one that runs. In a console, every line is one more cell. */
const REMEMBERED = 100;

const OUTDATED = 'An earlier cell has failed since it was edited: its last good version is still in force.';

const MISMATCHES = {
  edited: 'An earlier cell has been edited since it ran: the version that ran is still in force.',
  'not-in-force': 'An earlier cell shows as run, but is not in force. Run it again.'
};

function noticeOf({ isOutdated, mismatch }: CellRecord, { error }: ReplayedCell): string | undefined {
  if (error) return `An earlier cell no longer applies. ${error}`;
  return isOutdated ? OUTDATED : mismatch && MISMATCHES[mismatch];
}

function compileCell({ id, passages }: CellRecord, before: State): ReplayedCell {
  let after = before;
  for (const passage of passages) {
    const run = advance(after, passage, id !== undefined);
    if (!succeeded(run)) {
      const isNoLoss = passages.every(part => part !== 'new' && onlyAsks(part));
      return { before, after, error: isNoLoss ? undefined : run.diagnostics[0].message };
    }
    after = run.state;
  }
  return { before, after };
}

export class Replayer {
  readonly #replayed = new WeakMap<readonly Passage[], ReplayedCell>();
  #checkpoint = TOP;

  remember(passages: readonly Passage[], before: State, after: State): void {
    this.#replayed.set(passages, { before, after });
  }

  after(records: readonly CellRecord[]): CellStart {
    const isCheckpointValid = this.#checkpoint.records.every((record, i) => record === records[i]);
    const from = isCheckpointValid ? this.#checkpoint : TOP;
    const rest = records.slice(from.records.length);
    if (rest.length <= 2 * REMEMBERED) return this.#replayAll(rest, from);
    const old = rest.slice(0, -REMEMBERED);
    this.#checkpoint = { records: records.slice(0, -REMEMBERED), ...this.#replayAll(old, from) };
    for (const { passages } of old) this.#replayed.delete(passages);
    return this.#replayAll(rest.slice(-REMEMBERED), this.#checkpoint);
  }

  #replayAll(records: readonly CellRecord[], from: CellStart): CellStart {
    let { state, notices } = from;
    for (const record of records) {
      const replayed = this.#replay(record, state);
      const startsFigure = replayed.after.contributions[0]?.code !== state.contributions[0]?.code;
      if (startsFigure) notices = [];
      const notice = noticeOf(record, replayed);
      if (notice && !notices.includes(notice)) notices = [...notices, notice];
      state = replayed.after;
    }
    return { state, notices };
  }

  #replay(record: CellRecord, before: State): ReplayedCell {
    const known = this.#replayed.get(record.passages);
    if (known?.before === before) return known;
    const replayed = compileCell(record, before);
    this.#replayed.set(record.passages, replayed);
    return replayed;
  }
}
