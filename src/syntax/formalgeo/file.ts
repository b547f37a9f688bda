/** The JSON of a FormalGeo problem, with the place of each statement in it. Any answer or solution is left unread. */
import type { Span } from '../../model/diagnostic.js';
import { checkLimit, fail } from '../geoscript/mistake.js';

export interface SourceText {
  readonly text: string;
  readonly span: Span;
}

export interface ProblemFile {
  readonly name: string;
  readonly source: string;
  readonly prose: string;
  readonly construction: readonly SourceText[];
  readonly hypotheses: readonly SourceText[];
  readonly goal: SourceText;
}

/** One of the format's own keys is enough, where JSON could have it, so that a broken file gets the right error. */
export const isFormalGeo = (text: string): boolean =>
  /^(?:[^\S\r\n]|\[)*([{"].*)?"(construction|text|image|goal)_cdl"\s*:/m.test(text);

/** For each key of the outermost object, the spans of the key itself and of the strings in its value. */
function spansByKey(text: string): Map<string, Span[]> {
  const spans = new Map<string, Span[]>();
  let [depth, current]: [number, Span[]] = [0, []];
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (!string) depth += token === '{' ? 1 : -1;
    if (depth === 1 && colon) spans.set(JSON.parse(string) as string, (current = []));
    if (string) current.push({ start: index + 1, end: index + string.length - 1 });
  }
  return spans;
}

function parsed(text: string): Record<string, unknown> {
  const hint = 'A FormalGeo file is one JSON object, which holds one problem.';
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    // Each JavaScript engine words this in its own way, and not all of them give a position.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const start = Math.min(Number(position), text.trimEnd().length - 1);
    fail('json', 'This FormalGeo problem is not valid JSON.', hint, position ? { start, end: start + 1 } : undefined);
  }
  return Array.isArray(data) ? fail('json', 'This is a list of problems.', hint) : (data as Record<string, unknown>);
}

export function problemFile(text: string): ProblemFile {
  const [data, spans] = [parsed(text), spansByKey(text)];
  const statements = (key: string): SourceText[] => {
    const [keySpan, ...places] = spans.get(key) ?? [];
    const items = [data[key] ?? []].flat();
    checkLimit('clauses', items.length, 'statements', keySpan);
    if (!items.every(item => typeof item === 'string'))
      fail('json', `${key} must hold only strings.`, undefined, keySpan);
    return items.map((item, i) => ({ text: item, span: places[i] })).filter(item => item.text.trim());
  };
  const shown = (key: string): string => {
    const value = data[key];
    return typeof value === 'string' || typeof value === 'number'
      ? String(value)
          .replace(/[\s\p{Cc}]+/gu, ' ')
          .trim()
      : '';
  };
  const [goal, second] = statements('goal_cdl');
  if (!goal || second) {
    const hint = 'Write "goal_cdl": "Value(LengthOfLine(AB))".';
    fail('goal', 'A FormalGeo problem has one goal.', hint, second?.span ?? spans.get('goal_cdl')?.[0]);
  }
  return {
    name: shown('problem_id'),
    source: shown('source'),
    prose: shown('problem_text_en'),
    construction: statements('construction_cdl'),
    hypotheses: [...statements('text_cdl'), ...statements('image_cdl')],
    goal
  };
}
