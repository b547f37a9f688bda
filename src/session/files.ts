/** `%load` and `%save`. */
import { normalised } from '../syntax/decode.js';
import {
  decode,
  detectLanguage,
  LANGUAGES,
  needsTranslation,
  writeStatement,
  type Language,
  type Writing
} from '../syntax/index.js';
import type { CellHost } from './contract.js';
import { CellFailure } from './failure.js';
import { MAGICS, type Magic } from './magics.js';
import type { Code } from './passage.js';
import { messageOf } from './protocol/failure.js';
import { commandsOf, type State } from './state.js';

const LANGUAGE_BY_EXTENSION = new Map<string, Language>([
  ['geo', 'geoscript'],
  ['jgex', 'jgex'],
  ['ag', 'alphageometry']
]);

const failure = ({ magic, span }: Magic, cell: string, message: string, hint?: string): CellFailure =>
  new CellFailure(
    [{ code: 'file', message, span, hint: hint ?? `Write: ${MAGICS.get(magic)?.usage}` }],
    cell,
    'FileError'
  );

const unquoted = (path: string): string => path.replace(/^(["'])(.*)\1$/, '$2');

export async function load(magic: Magic, cell: string, host: CellHost): Promise<Code> {
  const path = unquoted(magic.argument);
  if (!path) throw failure(magic, cell, '%load needs the name of a file.');
  const bytes = await host.readFile(path).catch((error: unknown) => {
    throw failure(
      magic,
      cell,
      `${path} cannot be read: ${messageOf(error)}`,
      'Paths start from the notebook’s folder.'
    );
  });
  const decoded = decode(bytes);
  if ('diagnostic' in decoded) throw failure(magic, cell, decoded.diagnostic.message, decoded.diagnostic.hint);
  const { text } = decoded;
  return { language: detectLanguage(text), text: needsTranslation(text) ? text : normalised(text) };
}

/** Returns a line that says what was written. */
export async function save(magic: Magic, cell: string, state: State, host: CellHost): Promise<string> {
  const [, named, rest = ''] = /^(?:--to[\s=]+(\S+)\s*)?(.*)$/.exec(magic.argument) ?? [];
  const path = unquoted(rest);
  if (!path) throw failure(magic, cell, '%save needs the name of a file.');
  const extension = path.split('.').at(-1)?.toLowerCase() ?? '';
  const language = named ? LANGUAGES.find(known => known === named) : LANGUAGE_BY_EXTENSION.get(extension);
  if (!language) throw failure(magic, cell, named ? `There is no language ${named}.` : `${path} names no language.`);
  const { contributions, scope } = state;
  if (scope.sketch.points.length === 0) {
    throw failure(magic, cell, 'There is no figure to save.', 'Construct one first.');
  }

  const commands = commandsOf(state).filter(({ kind }) => kind === 'prove' || kind === 'assert');
  const name = path.replace(/^.*[\\/]|\.[^.]*$/g, '');
  // The user's own text is saved where possible, since it has their comments and their layout.
  const isOwn = language === 'geoscript' && contributions.every(({ code }) => code.language === language);
  const written: Writing = isOwn
    ? { text: contributions.map(({ code }) => `${code.text.trim()}\n`).join('\n') }
    : writeStatement({ name, sketch: scope.sketch, commands }, language);
  if ('diagnostics' in written) {
    throw new CellFailure(
      written.diagnostics.map(refusal => ({ ...refusal, span: magic.span })),
      cell,
      'FileError'
    );
  }
  await host.writeFile(path, written.text).catch((error: unknown) => {
    throw failure(magic, cell, `${path} cannot be written: ${messageOf(error)}`, 'No file was changed.');
  });
  return [`Saved ${path}.`, ...(written.notes ?? [])].join(' ');
}
