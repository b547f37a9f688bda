/** `porism convert`: the statements of a file, in another language. */
import { parse } from 'node:path';
import { formatDiagnostic, writeStatement, type Language } from '../../src/syntax/index.js';
import { inputsOf, statementNamed, type Input } from './inputs.js';
import { deliver, fail } from './output.js';

export interface ConvertFlags {
  readonly to: Language;
  readonly output?: string;
  /** A name, or an index from 0. */
  readonly statement?: string;
  readonly hints?: boolean;
}

/** The statement's text, if it has one. Refusals and notes go to the standard error. */
function converted(input: Input, to: Language, place: string): string | undefined {
  if (to === 'geoscript' && input.script) return input.script;
  const writing =
    'statement' in input
      ? writeStatement({ ...input.statement, name: input.name || parse(input.file).name }, to)
      : input;
  if ('diagnostics' in writing) {
    fail(`${place}: error`, ...writing.diagnostics.flatMap(diagnostic => formatDiagnostic(diagnostic, input.text)));
    return undefined;
  }
  for (const note of writing.notes ?? []) console.error(`${place}: note: ${note}`);
  return writing.text;
}

/** Returns the exit status. One statement that cannot be converted does not hold back the others. */
export async function convertFile(file: string, { to, output, statement, hints }: ConvertFlags): Promise<number> {
  const all = await inputsOf(file, hints);
  const chosen = statement === undefined ? undefined : statementNamed(all, statement);
  if (typeof chosen === 'string') return fail(`${file}: ${chosen}`);
  const inputs = chosen ? [chosen] : all;
  if (to === 'geoscript' && inputs.length > 1) {
    return fail(
      `${file}: a GeoScript file holds one statement, and this has ${inputs.length}. Choose one with --statement.`
    );
  }
  const texts = inputs.map(input => converted(input, to, all.length > 1 ? `${file}#${input.index}` : file));
  const written = texts.filter(text => text !== undefined);
  const status = written.length > 0 ? await deliver(written.join(''), output) : 0;
  if (written.length === texts.length) return status;
  return fail(`${file}: converted ${written.length} of ${texts.length}.`);
}
