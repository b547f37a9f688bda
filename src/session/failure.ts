import type { Diagnostic } from '../model/diagnostic.js';
import { Interrupted } from '../model/budget.js';
import { formatDiagnostic } from '../syntax/index.js';
import type { CellResult } from './contract.js';
import { messageOf } from './protocol/failure.js';

/** More would distract from the first, which often causes the others. */
const MOST_DIAGNOSTICS = 5;

/** Ends a cell. The diagnostics' spans count from the start of `text`. */
export class CellFailure extends Error {
  /** Where the text was loaded from, if it is not the cell's own. */
  file?: string;

  constructor(
    readonly diagnostics: readonly Diagnostic[],
    readonly text: string,
    override readonly name = 'GeometryError'
  ) {
    super(diagnostics[0].message);
  }
}

/** What Jupyter shows for a failed cell. It never holds a stack trace. */
export function failureOf(error: unknown): CellResult {
  const failed = (ename: string, evalue: string, traceback = [evalue]): CellResult => ({
    status: 'error',
    ename,
    evalue,
    traceback
  });
  if (error instanceof Interrupted) return failed('KeyboardInterrupt', 'Interrupted. This cell has changed nothing.');
  if (error instanceof CellFailure) {
    const { name, message, diagnostics, text, file } = error;
    const shown = diagnostics.slice(0, MOST_DIAGNOSTICS).map(one => formatDiagnostic(one, text).join('\n'));
    const more = diagnostics.length - shown.length;
    return failed(
      name,
      message,
      [...(file ? [`In ${file}:`] : []), ...shown, ...(more ? [`… and ${more} more.`] : [])].join('\n\n').split('\n')
    );
  }
  return failed('InternalError', `Porism failed on this cell, which has changed nothing: ${messageOf(error)}`);
}
