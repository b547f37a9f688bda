/** What the editor asks while a cell is being typed. */
import { addNew } from '../collections/maps.js';
import { isComplete, namesIn, variablesOf } from '../syntax/geoscript/index.js';
import { lettersOf } from '../syntax/geoscript/text/words.js';
import { readText, vocabulary } from '../syntax/index.js';
import type { Cells, Completion, MimeBundle } from './contract.js';
import { textForms } from './display.js';
import { describePoint, helpOn } from './help.js';
import { languageAtEnd, MAGICS, withoutMagics } from './magics.js';
import { advance, type State } from './state.js';

/** Only this many characters around the cursor are read, which covers any word and keeps a huge cell quick. */
const REACH = 200;

function wordAt(code: string, cursor: number): { start: number; end: number } {
  const before = /%{0,2}[\p{L}\d_']*$/u.exec(code.slice(Math.max(0, cursor - REACH), cursor))?.[0] ?? '';
  const after = /^[\p{L}\d_']*/u.exec(code.slice(cursor, cursor + REACH))?.[0] ?? '';
  return { start: cursor - before.length, end: cursor + after.length };
}

const finishedPart = (code: string, cursor: number): string =>
  withoutMagics(code).slice(0, code.lastIndexOf(';', cursor - 1) + 1);

/** The state with the statements before the cursor, if they compile. */
const stateAt = (state: State, code: string, cursor: number): State =>
  advance(state, { language: 'geoscript', text: finishedPart(code, cursor) }).state;

function namesAt(state: State, code: string, cursor: number): Completion[] {
  const { scope } = stateAt(state, code, cursor);
  const points = new Set(scope.sketch.points.map(({ name }) => name));
  const known = variablesOf(scope).map(({ name, type }): Completion => {
    if (!points.has(name)) return { text: name, type: 'variable', signature: type };
    return { text: name, type: 'point', signature: describePoint(name, scope.sketch).join('; ') };
  });
  const typed = namesIn(finishedPart(code, cursor)).defines.filter(name => !known.some(({ text }) => text === name));
  return [...known, ...typed.map((text): Completion => ({ text, type: 'variable' }))];
}

export function complete(state: State, code: string, cursor: number): ReturnType<Cells['complete']> {
  const { start } = wordAt(code, cursor);
  const typed = code.slice(start, cursor);
  const language = languageAtEnd(code.slice(0, start));
  const words = vocabulary(language).map(({ word, kind, signatures }): Completion => ({
    text: word,
    type: kind,
    signature: signatures[0]
  }));
  const magics = [...MAGICS].map(([text, { usage }]): Completion => ({ text, type: 'magic', signature: usage }));
  const names = language === 'geoscript' ? namesAt(state, code, start) : [];
  // After AB the next point is wanted, as in ABC.
  const isCollection = language === 'geoscript' && (lettersOf(typed)?.length ?? 0) > 1;
  const matches = [
    ...names.filter(({ text }) => text.startsWith(typed)),
    ...(typed.startsWith('%') ? magics : words).filter(({ text }) => text.toLowerCase().startsWith(typed.toLowerCase()))
  ];
  const further = names.filter(({ type, text }) => type === 'point' && /^[A-Z]/.test(text) && !typed.includes(text));
  const seen = new Set<string>();
  return {
    start,
    end: cursor,
    matches: (isCollection ? further.map(point => ({ ...point, text: typed + point.text })) : matches).filter(
      ({ text }) => addNew(seen, text)
    )
  };
}

/** Where the name of the call that encloses the cursor ends. */
function enclosingCall(code: string, cursor: number): number | undefined {
  for (let i = cursor - 1, depth = 0; i >= 0 && code[i] !== ';'; i--) {
    if (code[i] === ')') depth++;
    if (code[i] === '(' && depth-- === 0) return /\w/.test(code[i - 1] ?? '') ? i : enclosingCall(code, i);
  }
  return undefined;
}

export function inspect(state: State, code: string, cursor: number): MimeBundle | undefined {
  const language = languageAtEnd(code);
  const current = language === 'geoscript' ? stateAt(state, code, code.length) : state;
  for (const place of [cursor, enclosingCall(code, cursor)]) {
    if (place === undefined) continue;
    const { start, end } = wordAt(code, place);
    const report = start < end ? helpOn(code.slice(start, end), language, current) : undefined;
    if (report) return textForms(report);
  }
  return undefined;
}

/** A JGEX script goes on until its conclusion; an AlphaGeometry problem is one line. */
export function completeness(code: string): ReturnType<Cells['isComplete']> {
  const language = languageAtEnd(code);
  const text = withoutMagics(code);
  if (!text.trim()) return code.includes('%%') ? 'incomplete' : 'complete';
  if (language === 'geoscript') return isComplete(text);
  if (language === 'jgex' && /\n\s*\n\s*$/.test(text)) return 'complete';
  const readings = readText(text, { language });
  if (readings.some(reading => 'diagnostics' in reading)) return 'invalid';
  const hasGoal = readings.some(reading => 'statement' in reading && reading.statement.commands.length > 0);
  return language === 'jgex' && !hasGoal ? 'incomplete' : 'complete';
}
