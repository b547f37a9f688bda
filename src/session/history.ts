/** The cells that have run, in the notebook's order. Any cell's state is rebuilt from the cells above it. */
import type { CellRequest, Snapshot } from './contract.js';
import type { Code } from './magics.js';
import { advance, EMPTY_STATE, onlyAsks, succeeded, type Passage, type State } from './state.js';

interface Entry {
  readonly id?: string;
  readonly passages: readonly Passage[];
  /** The cell has been edited since, and the new version failed. */
  readonly isOutdated?: true;
  memo?: { readonly before: State; readonly after: State; readonly lapse?: string };
}

/** Where a cell runs. */
export interface Place {
  readonly state: State;
  /** Of cells above it, in the same figure, that are not in force as they read. */
  readonly notices: readonly string[];
  /** Records the cell, once it has succeeded. */
  keep(passages: readonly Passage[], after: State): void;
}

/** Cells without an id that only ask are remembered for `%save` and for exercises, but not without end. */
const MOST_QUESTIONS = 100;

const OUTDATED = 'An earlier cell has failed since it was edited: its last good version is still in force.';

function replay(entry: Entry, before: State): NonNullable<Entry['memo']> {
  if (entry.memo?.before === before) return entry.memo;
  let after = before;
  for (const passage of entry.passages) {
    const progress = advance(after, passage, entry.id !== undefined);
    if (!succeeded(progress)) {
      const isNoLoss = entry.passages.every(part => part !== 'new' && onlyAsks(part));
      return (entry.memo = { before, after, lapse: isNoLoss ? undefined : progress.diagnostics[0].message });
    }
    after = progress.state;
  }
  return (entry.memo = { before, after });
}

type Standing = Pick<Place, 'state' | 'notices'>;

/** The standing after some cells at the top of the notebook. */
interface Checkpoint extends Standing {
  readonly entries: readonly Entry[];
}

const START: Checkpoint = { entries: [], state: EMPTY_STATE, notices: [] };

/** States are kept for about so many cells above the one that runs. Each line of a console is a cell for ever. */
const REMEMBERED = 100;

function fold(entries: readonly Entry[], from: Standing): Standing {
  let { state, notices } = from;
  for (const entry of entries) {
    const { after, lapse } = replay(entry, state);
    if (after.contributions[0]?.code !== state.contributions[0]?.code) notices = [];
    if (lapse) notices = [...notices, `An earlier cell no longer applies. ${lapse}`];
    else if (entry.isOutdated) notices = [...notices, OUTDATED];
    state = after;
  }
  return { state, notices };
}

export class History {
  #entries: Entry[] = [];
  #checkpoint = START;

  /** The state after the last cell. */
  get state(): State {
    return this.#after(this.#entries).state;
  }

  /** Takes in the notebook's deletions and moves, whatever becomes of the cell that brings the news. */
  rearrange({ cellId, deletedCells = [], order }: CellRequest): void {
    const deleted = new Set<string | undefined>(deletedCells);
    this.#entries = this.#entries.filter(({ id }) => !deleted.has(id));
    if (cellId === undefined || !order?.includes(cellId)) return;
    const byId = new Map(this.#entries.map(entry => [entry.id, entry]));
    this.#entries = order.flatMap(id => byId.get(id) ?? (id === cellId ? { id, passages: [] } : []));
  }

  /** A failure changes nothing, so what the cell used to say, and the notebook no longer shows, needs a notice. */
  noteFailure({ cellId, code }: CellRequest): void {
    const isGone = (part: Passage): boolean => part !== 'new' && !onlyAsks(part) && !code.includes(part.text.trim());
    this.#entries = this.#entries.map(entry =>
      cellId !== undefined && entry.id === cellId && entry.passages.some(isGone)
        ? { ...entry, isOutdated: true }
        : entry
    );
  }

  /** A cell runs where it ran before. Where the notebook's order is unknown, the end is the next best place. */
  placesFor({ cellId, code, order }: CellRequest): Place[] {
    if (cellId === undefined) return [this.#anonymousPlace(code)];
    const index = this.#entries.findIndex(({ id }) => id === cellId);
    const others = this.#entries.filter(({ id }) => id !== cellId);
    const at = (position: number): Place => {
      const { state, notices } = this.#after(others.slice(0, position));
      const keep: Place['keep'] = (passages, after) =>
        (this.#entries = others.toSpliced(position, 0, { id: cellId, passages, memo: { before: state, after } }));
      return { state, notices, keep };
    };
    if (index < 0) return [at(others.length)];
    return order?.includes(cellId) || index === others.length ? [at(index)] : [at(index), at(others.length)];
  }

  /** With no id to go by, the same text is the same cell, unless it is a request for one more hint. */
  #anonymousPlace(code: string): Place {
    const isRepeated = ({ id, passages: [first, ...rest] }: Entry): boolean =>
      id === undefined && rest.length === 0 && first !== 'new' && first?.text === code && !/\b(let|hint)\b/.test(code);
    const others = this.#entries.filter(entry => !isRepeated(entry));
    return {
      ...this.#after(others),
      keep: (passages, after) => {
        if (passages.length === 0) return;
        const isMixed = others.some(({ id }) => id !== undefined);
        this.#entries = isMixed ? [...others, { passages }] : entriesOf(after, others);
      }
    };
  }

  #after(entries: readonly Entry[]): Standing {
    const from = this.#checkpoint.entries.every((entry, i) => entry === entries[i]) ? this.#checkpoint : START;
    const rest = entries.slice(from.entries.length);
    if (rest.length <= 2 * REMEMBERED) return fold(rest, from);
    const old = rest.slice(0, -REMEMBERED);
    this.#checkpoint = { entries: entries.slice(0, -REMEMBERED), ...fold(old, from) };
    for (const entry of old) entry.memo = undefined;
    return fold(rest.slice(-REMEMBERED), this.#checkpoint);
  }

  snapshot(): Snapshot {
    return this.#entries.map(({ memo, ...entry }) => entry);
  }

  restore(snapshot: Snapshot): void {
    this.#entries = snapshot.map(entry => ({ ...entry }));
  }
}

/** Cells that cannot be run again in their place need leave no more than the code that is still in force. */
function entriesOf({ contributions }: State, earlier: readonly Entry[]): Entry[] {
  const known = new Map<Passage, Entry>(
    earlier.filter(({ passages }) => passages.length === 1).map(entry => [entry.passages[0], entry])
  );
  const questions = contributions.filter(
    ({ code, defines, commands }) => !defines.length && !commands.some(c => c.kind === 'exercise') && onlyAsks(code)
  );
  const forgotten = new Set<Code>(questions.slice(0, -MOST_QUESTIONS).map(({ code }) => code));
  return contributions.flatMap(({ code }) => (forgotten.has(code) ? [] : (known.get(code) ?? { passages: [code] })));
}
