/** Matches the cells that the kernel has run with those that the notebook now shows. */
import { normalised } from '../syntax/decode.js';
import type { CellOnPage, CellRequest } from './contract.js';
import { languageAtEnd, withoutMagics } from './magics.js';
import type { CellRecord } from './passage.js';
import { onlyAsks } from './state.js';

export interface Arrangement {
  /** Top to bottom. */
  readonly present: readonly CellRecord[];
  /** Cells that have left the notebook, the latest last. An undo or a paste may bring them back. */
  readonly removed: readonly CellRecord[];
}

const MOST_REMOVED = 500;

const isSameText = (a: string, b: string): boolean => a === b || normalised(a).trim() === normalised(b).trim();

const changesFigure = (source: string): boolean =>
  /^\s*%(new|load)\b/im.test(source) || !onlyAsks({ language: languageAtEnd(source), text: withoutMagics(source) });

/** An unchanged record is returned as it is, so that the states computed from it are used again. */
function withMismatch(record: CellRecord, mismatch: CellRecord['mismatch']): CellRecord {
  return record.mismatch === mismatch ? record : { ...record, mismatch };
}

function recordOf(id: string, { source, showsAsRun }: CellOnPage, before: Arrangement): CellRecord | undefined {
  const own = before.present.find(record => record.id === id);
  if (own?.source !== undefined) {
    const isEdited = !isSameText(own.source, source) && [own.source, source].some(changesFigure);
    return withMismatch(own, isEdited ? 'edited' : undefined);
  }
  if (!showsAsRun) return undefined;
  // Undo brings a cell back under its old id. A pasted copy has a new id, and is known by its text.
  const alike = [...before.present, ...before.removed].filter(
    record => record.source !== undefined && isSameText(record.source, source)
  );
  const original = alike.findLast(record => record.id === id) ?? alike.at(-1);
  // The passages are copied because compiled states are remembered by their identity.
  if (original) return { ...original, id, passages: structuredClone(original.passages), mismatch: undefined };
  return changesFigure(source) ? withMismatch(own ?? { id, passages: [] }, 'not-in-force') : undefined;
}

function presentAfter(before: Arrangement, request: CellRequest): readonly CellRecord[] {
  const { cellId, deletedCells = [], order, page } = request;
  if (cellId === undefined || !order?.includes(cellId)) {
    return before.present.filter(({ id }) => id === undefined || !deletedCells.includes(id));
  }
  // JupyterLab reports a deletion even after it has been undone, so the order is trusted and `deletedCells` is not.
  const byId = new Map([...before.removed, ...before.present].map(record => [record.id, record]));
  return order.flatMap(id => {
    const shown = page?.get(id);
    const record = shown ? recordOf(id, shown, before) : byId.get(id);
    return record ?? (id === cellId ? { id, passages: [] } : []);
  });
}

/** Takes in what the request tells of deletions, moves, copies and edits. */
export function rearranged(before: Arrangement, request: CellRequest): Arrangement {
  const present = presentAfter(before, request);
  const ran = new Set(present.filter(({ source }) => source !== undefined).map(({ id }) => id));
  const removed = [...before.removed, ...before.present].filter(
    ({ id, source }) => id !== undefined && source !== undefined && !ran.has(id)
  );
  return { present, removed: removed.slice(-MOST_REMOVED) };
}
