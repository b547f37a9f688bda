/** Writes, beside a geometry file, a notebook with a cell for each of its statements. */
import { PathExt } from '@jupyterlab/coreutils';
import type { Contents } from '@jupyterlab/services';
import { KERNEL, LANGUAGE } from '../session/protocol/identity.js';
import { decode, detectLanguage, readByTranslation, readText } from '../syntax/index.js';
import { readBytes } from './contents.js';

export interface FileNotebook {
  readonly path: string;
  /** Opening a file must not start hours of proving, nor let a stranger's `%save` write. */
  readonly isSafeToRun: boolean;
}

interface StoredNotebook {
  readonly cells?: readonly { readonly source: string | string[] }[];
}

/** Cuts where each statement starts, so that no comment or position line is lost. A translated file gives its script. */
function cellsOf(text: string): string[] {
  const script = readByTranslation(text)?.script;
  if (script) return [script.trim()];
  const later = detectLanguage(text) === 'geoscript' ? [] : readText(text).slice(1);
  const cuts = [0, ...later.map(({ span }) => span.start)];
  return cuts.map((start, index) => text.slice(start, cuts[index + 1]).trim());
}

function notebookOf(cells: readonly string[]): object {
  return {
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: KERNEL, language_info: LANGUAGE },
    cells: cells.map((source, index) => ({
      id: `statement-${index}`,
      cell_type: 'code',
      source,
      metadata: {},
      outputs: [],
      execution_count: null
    }))
  };
}

async function holds(contents: Contents.IManager, path: string, cells: readonly string[]): Promise<boolean> {
  const stored = await contents.get(path, { content: true }).catch(() => undefined);
  const sources = new Set(
    (stored?.content as StoredNotebook | undefined)?.cells?.map(cell => [cell.source].flat().join(''))
  );
  return cells.every(cell => sources.has(cell));
}

export async function notebookOfFile(contents: Contents.IManager, file: string): Promise<FileNotebook> {
  const decoded = decode(await readBytes(contents, file));
  if ('diagnostic' in decoded) throw new Error([decoded.diagnostic.message, decoded.diagnostic.hint].join(' '));
  const cells = cellsOf(decoded.text.replace(/\r\n?/g, '\n'));

  const folder = PathExt.dirname(file);
  const listing = (await contents.get(folder, { content: true })).content as Contents.IModel[];
  // Some file systems ignore case.
  const taken = new Map(listing.map(({ name, path }) => [name.toLowerCase(), path]));
  const stem = PathExt.basename(file, PathExt.extname(file));
  for (let number = 1; ; number++) {
    const name = number === 1 ? `${stem}.ipynb` : `${stem}-${number}.ipynb`;
    const existing = taken.get(name.toLowerCase());
    if (existing === undefined) {
      const path = PathExt.join(folder, name);
      await contents.save(path, { type: 'notebook', format: 'json', content: notebookOf(cells) });
      return { path, isSafeToRun: cells.length === 1 && !cells[0].includes('%') };
    }
    if (await holds(contents, existing, cells)) return { path: existing, isSafeToRun: false };
  }
}
