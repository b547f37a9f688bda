import { counted, plural } from '../model/english.js';
import type { Notation } from '../model/notation.js';
import type { Sketch } from '../model/sketch.js';
import type { ConditionRow, ConditionsTable } from '../conditions/row.js';
import { list, paragraph, type Block } from './blocks.js';

export const NO_CONDITIONS = 'No condition is needed: this holds in every figure.';

/** Clauses that are told in words; any number may be told by their labels. */
const MOST_QUOTED = 2;

export interface Wording {
  readonly sketch: Sketch;
  readonly notation: Notation;
  /** What the page calls a clause, such as H2, if it lists the clause. */
  readonly labels?: (clause: number) => string | undefined;
}

const inOrder = (numbers: readonly number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);

/** What asks for the condition, in words. */
export function originsText({ origins }: ConditionRow, { sketch, notation, labels }: Wording): string {
  const steps = inOrder(origins.flatMap(origin => ('step' in origin ? origin.step + 1 : [])));
  const clauses = inOrder(origins.flatMap(origin => ('clause' in origin ? origin.clause : [])));
  const unlabelled = clauses.filter(clause => !labels?.(clause)).flatMap(clause => sketch.clauses[clause] ?? []);
  const quoted = [...new Set(unlabelled.map(clause => notation.asTyped(clause)))];
  const more = quoted.length - MOST_QUOTED;
  const parts = [
    origins.some(origin => 'goal' in origin) && 'the claim',
    [...new Set(clauses.flatMap(clause => labels?.(clause) ?? []))].join(', '),
    ...quoted.slice(0, MOST_QUOTED).map(text => `“${text}”`),
    more > 0 && counted(more, 'more construction'),
    steps.length > 0 && `${plural(steps.length, 'step')} ${steps.join(', ')}`
  ].filter(Boolean);
  return parts.length ? `for ${parts.join('; ')}` : '';
}

export function conditionsBlocks({ final }: ConditionsTable, wording: Wording): Block[] {
  if (final.length === 0) return [paragraph(NO_CONDITIONS)];
  return list(
    'Conditions',
    final.map(row => ({ text: wording.notation.fact(row.fact), reason: originsText(row, wording) }))
  );
}
