/** The statements in the files and folders named on the command line. */
import { readdirSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import type { Diagnostic } from '../../src/model/diagnostic.js';
import type { Statement } from '../../src/model/statement.js';
import { decode, readText, type Reading } from '../../src/syntax/index.js';
import { localFiles } from '../files.js';

/** A statement, or why it cannot be read, with the text that its spans point into. */
export type Input = Pick<Reading, 'name' | 'script'> & {
  readonly file: string;
  readonly index: number;
  readonly text: string;
} & ({ readonly statement: Statement } | { readonly diagnostics: readonly Diagnostic[] });

/**
 * The path itself or, for a folder, the files below it in order of name. Hidden ones and linked folders are left out.
 */
function filesAt(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    const entries = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
    return entries
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(entry => {
        const below = path.endsWith(sep) ? path + entry.name : path + sep + entry.name;
        if (entry.isDirectory()) return filesAt(below);
        return statSync(below, { throwIfNoEntry: false })?.isFile() ? [below] : [];
      });
  } catch {
    // Reading it will say what is wrong.
    return [path];
  }
}

export async function inputsOf(file: string, hints = false): Promise<Input[]> {
  const unreadable = (diagnostic: Diagnostic): Input[] => [
    { file, index: 0, name: '', text: '', diagnostics: [diagnostic] }
  ];
  let bytes: Uint8Array;
  try {
    bytes = await localFiles.readFile(file);
  } catch (error) {
    return unreadable({ code: 'unreadable', message: `Cannot read ${file}: ${(error as Error).message}.` });
  }
  const decoded = decode(bytes);
  if ('diagnostic' in decoded) return unreadable(decoded.diagnostic);
  return readText(decoded.text, { hints }).map((reading, index) => ({ ...reading, file, index, text: decoded.text }));
}

export async function* inputsUnder(paths: readonly string[], hints: boolean): AsyncGenerator<Input> {
  for (const path of paths) {
    const files = filesAt(path);
    for (const file of files.length > 0 ? files : [path]) yield* await inputsOf(file, hints);
  }
}

/** The statement with this index or name, or a sentence that says there is none. */
export const statementNamed = (inputs: readonly Input[], wished: string): Input | string =>
  inputs.find(({ index }) => String(index) === wished) ??
  inputs.find(({ name }) => name === wished) ??
  `there is no statement "${wished}". The file has ${inputs.length}, counted from 0.`;
