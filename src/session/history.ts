/** The cells that have run, in the notebook's order. Any cell's state is rebuilt from the cells above it. */
import { rearranged } from './arrangement.js';
import type { CellRequest, Snapshot } from './contract.js';
import type { CellRecord, Code, Passage } from './passage.js';
import { Replayer, type CellStart } from './replayer.js';
import { onlyAsks, type State } from './state.js';

/** Where a cell runs. */
export interface Place extends CellStart {
  /** Records the cell, once it has succeeded. */
  keep(passages: readonly Passage[], after: State): void;
}

/** Cells without an id that only ask are remembered for `%save` and for exercises, up to this many. */
const MOST_QUESTIONS = 100;

export class History {
  #records: readonly CellRecord[] = [];
  #removed: readonly CellRecord[] = [];
  readonly #replayer = new Replayer();

  /** The state after the last cell. */
  get state(): State {
    return this.#replayer.after(this.#records).state;
  }

  /** Follows the changes to the notebook that come with a request. They stay even if its cell fails. */
  rearrange(request: CellRequest): void {
    const { present, removed } = rearranged({ present: this.#records, removed: this.#removed }, request);
    this.#records = present;
    this.#removed = removed;
  }

  /** A failed cell's last good version stays in force. That needs a notice if the cell no longer shows it. */
  noteFailure({ cellId, code }: CellRequest): void {
    if (cellId === undefined) return;
    const isGone = (part: Passage): boolean => part !== 'new' && !onlyAsks(part) && !code.includes(part.text.trim());
    this.#records = this.#records.map(record => {
      if (record.id !== cellId) return record;
      return { ...record, source: code, mismatch: undefined, isOutdated: record.passages.some(isGone) || undefined };
    });
  }

  /** A cell runs where it ran before. If the notebook's order is unknown, the end is offered as a second choice. */
  placesFor({ cellId, code, order }: CellRequest): Place[] {
    if (cellId === undefined) return [this.#anonymousPlace(code)];
    const index = this.#records.findIndex(({ id }) => id === cellId);
    const others = this.#records.filter(({ id }) => id !== cellId);
    const at = (position: number): Place => {
      const start = this.#replayer.after(others.slice(0, position));
      const keep: Place['keep'] = (passages, after) => {
        this.#replayer.remember(passages, start.state, after);
        this.#records = others.toSpliced(position, 0, { id: cellId, passages, source: code });
      };
      return { ...start, keep };
    };
    if (index < 0) return [at(others.length)];
    return order?.includes(cellId) || index === others.length ? [at(index)] : [at(index), at(others.length)];
  }

  /** With no id to go by, the same text is the same cell, unless it is a request for one more hint. */
  #anonymousPlace(code: string): Place {
    const isRepeated = ({ id, passages: [first, ...rest] }: CellRecord): boolean =>
      id === undefined && rest.length === 0 && first !== 'new' && first?.text === code && !/\b(let|hint)\b/.test(code);
    const others = this.#records.filter(record => !isRepeated(record));
    return {
      ...this.#replayer.after(others),
      keep: (passages, after) => {
        if (passages.length === 0) return;
        const isMixed = others.some(({ id }) => id !== undefined);
        this.#records = isMixed ? [...others, { passages }] : recordsOf(after, others);
      }
    };
  }

  snapshot(): Snapshot {
    return [...this.#records, ...this.#removed.map(record => ({ ...record, isRemoved: true as const }))];
  }

  restore(snapshot: Snapshot): void {
    this.#records = snapshot.filter(({ isRemoved }) => !isRemoved);
    this.#removed = snapshot.flatMap(({ isRemoved, ...record }) => (isRemoved ? record : []));
  }
}

/** A cell without an id cannot be edited and run again, so only the code that is still in force is kept. */
function recordsOf({ contributions, lemmas = [] }: State, earlier: readonly CellRecord[]): CellRecord[] {
  const known = new Map<Passage, CellRecord>(
    earlier.filter(({ passages }) => passages.length === 1).map(record => [record.passages[0], record])
  );
  const questions = contributions.filter(
    ({ code, defines, commands }) => !defines.length && !commands.some(c => c.kind === 'exercise') && onlyAsks(code)
  );
  const forgotten = new Set<Code>(questions.slice(0, -MOST_QUESTIONS).map(({ code }) => code));
  const ofOtherFigures = lemmas.filter(lemma => !contributions.some(({ code }) => code.text.includes(lemma.code.text)));
  return [...ofOtherFigures, ...contributions].flatMap(({ code }) =>
    forgotten.has(code) ? [] : (known.get(code) ?? { passages: [code] })
  );
}
