/** Formats that are read by turning them into GeoScript, and so have no way of their own to the model. */
import type { Diagnostic, Span } from '../model/diagnostic.js';
import type { Sketch } from '../model/sketch.js';
import { readGeoScript } from './geoscript/index.js';
import type { Reading } from './reading.js';

export interface ScriptLine {
  readonly text: string;
  /** The part of the original that it comes from. */
  readonly span?: Span;
}

export interface Translator {
  recognises(text: string): boolean;
  translate(
    text: string
  ): { readonly name: string; readonly lines: readonly ScriptLine[] } | { readonly diagnostics: readonly Diagnostic[] };
}

/** Gives a thing of the script the span that its line has in the original. */
function relocator(lines: readonly ScriptLine[]): <T extends { readonly span?: Span }>(thing: T) => T {
  let length = 0;
  const ends = lines.map(({ text }) => {
    length += text.length + 1;
    return length;
  });
  return thing => {
    const { span, ...rest } = thing;
    const origin = span && lines[ends.findIndex(end => span.start < end)]?.span;
    return (origin ? { ...rest, span: origin } : rest) as typeof thing;
  };
}

/** The reading of the script, with all its spans pointing into the original text. */
export function readTranslated(text: string, translator: Translator): Reading {
  const translation = translator.translate(text);
  const span = { start: 0, end: text.length };
  if ('diagnostics' in translation) return { name: '', span, ...translation };
  const { name, lines } = translation;
  const script = lines.map(line => `${line.text}\n`).join('');
  const [reading] = readGeoScript(script);
  const relocated = relocator(lines);
  if ('diagnostics' in reading) return { name, span, diagnostics: reading.diagnostics.map(relocated) };
  const placed = (sketch: Sketch): Sketch => ({ ...sketch, clauses: sketch.clauses.map(relocated) });
  const commands = reading.statement.commands.map(command => relocated({ ...command, sketch: placed(command.sketch) }));
  return { name, span, script, statement: { name, sketch: placed(reading.statement.sketch), commands } };
}
