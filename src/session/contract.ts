/** What the Jupyter protocol asks of a notebook's state. Neither side knows the transport. */
import type { CellRecord } from './passage.js';

import type { ProveOptions } from '../model/statement.js';

export type MimeBundle = Record<string, unknown>;

export interface Output {
  readonly data: MimeBundle;
  readonly metadata?: Record<string, unknown>;
}

/** The user's JupyterLab settings that bear on the kernel. They arrive from outside, so each may be missing. */
export interface Preferences {
  /** Seconds for each claim. */
  readonly timeLimit?: number;
  readonly method?: ProveOptions['method'];
  readonly style?: ProveOptions['style'];
  /** How a directed angle is written: ∡ABC or ∡(AB, BC). */
  readonly notation?: 'vertex' | 'lines';
  /** Width in pixels. */
  readonly figureSize?: number;
}

/** A code cell as the user sees it. */
export interface CellOnPage {
  readonly source: string;
  /** Whether it has an execution count. */
  readonly showsAsRun: boolean;
}

export interface CellRequest {
  readonly code: string;
  readonly cellId?: string;
  readonly deletedCells?: readonly string[];
  /** The ids of the notebook's code cells, top to bottom, if the frontend tells them. */
  readonly order?: readonly string[];
  /** The cells of `order` by id, if the frontend tells them. */
  readonly page?: ReadonlyMap<string, CellOnPage>;
  readonly preferences?: Preferences;
}

/** What a running cell may do to the world outside. */
export interface CellHost {
  display(output: Output): void;
  /** Shows one line about long work. The next call replaces it, and the next output or the cell's end removes it. */
  progress(message: string): void;
  /** Polled during long work, which never yields to the event loop. */
  interrupted(): boolean;
  readFile(path: string): Promise<Uint8Array>;
  /** Writes the whole file or nothing. */
  writeFile(path: string, text: string): Promise<void>;
}

export type CellResult =
  | { readonly status: 'ok' }
  | { readonly status: 'error'; readonly ename: string; readonly evalue: string; readonly traceback: string[] };

export interface Completion {
  readonly text: string;
  readonly type: 'function' | 'keyword' | 'point' | 'variable' | 'magic';
  readonly signature?: string;
}

/** Plain data from which `restore` rebuilds the state, should the thread that holds it die. */
export type Snapshot = readonly (CellRecord & { readonly isRemoved?: true })[];

/** Cursor positions count UTF-16 units; the protocol converts from code points. */
export interface Cells {
  execute(request: CellRequest, host: CellHost): Promise<CellResult>;
  complete(code: string, cursor: number): { start: number; end: number; matches: Completion[] };
  inspect(code: string, cursor: number): MimeBundle | undefined;
  isComplete(code: string): 'complete' | 'incomplete' | 'invalid';
  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
}
