/** The Jupyter messages that the kernel reads and writes, whatever carries them. */
import * as v from 'valibot';
import { METHODS, STYLES } from '../../model/statement.js';

export const PROTOCOL_VERSION = '5.3';

export interface KernelRequest {
  readonly type: string;
  readonly content: unknown;
  readonly metadata?: unknown;
}

/** Sends the messages that one request causes. The transport adds headers, with that request as their parent. */
export interface Responder {
  /** To the client that asked, on the channel that it used. */
  reply(type: string, content: object): void;
  /** To every client, on IOPub. */
  publish(type: string, content: object): void;
}

/** A field that a frontend may omit or get wrong without harm. */
const lenient = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);

export const ExecuteContent = v.object({
  code: v.string(),
  silent: v.nullish(v.boolean(), false),
  store_history: v.nullish(v.boolean(), true),
  stop_on_error: v.nullish(v.boolean(), true),
  user_expressions: lenient(v.record(v.string(), v.string()))
});

export const ExecuteMetadata = v.fallback(
  v.object({ cellId: lenient(v.string()), deletedCells: lenient(v.array(v.string())) }),
  {}
);

export const CodeContent = v.object({ code: v.string() });

export const CursorContent = v.object({
  code: v.string(),
  cursor_pos: v.pipe(v.number(), v.integer(), v.minValue(0))
});

export const CommOpenContent = v.object({
  comm_id: v.string(),
  target_name: v.string(),
  data: v.optional(v.unknown())
});

export const ShutdownContent = v.fallback(v.object({ restart: v.boolean() }), { restart: false });

const Preferences = v.object({
  timeLimit: lenient(v.pipe(v.number(), v.finite(), v.gtValue(0))),
  method: lenient(v.picklist(['auto', ...METHODS])),
  style: lenient(v.picklist(STYLES)),
  notation: lenient(v.picklist(['vertex', 'lines'])),
  figureSize: lenient(v.pipe(v.number(), v.minValue(200), v.maxValue(2000)))
});

const CellsOnPage = v.pipe(
  v.array(v.object({ id: v.string(), source: v.string(), showsAsRun: v.boolean() })),
  v.transform(cells => new Map(cells.map(({ id, ...cell }) => [id, cell])))
);

export const ContextData = v.object({
  preferences: lenient(Preferences),
  cellOrder: lenient(v.array(v.string())),
  cells: lenient(CellsOnPage)
});
