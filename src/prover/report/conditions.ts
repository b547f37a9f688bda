import type { Notation } from '../../model/notation.js';
import type { Sketch } from '../../model/sketch.js';
import type { ConditionRow, ConditionsTable, Origin } from '../conditions/row.js';
import { list, paragraph, type Block } from './blocks.js';

export const NO_CONDITIONS = 'No condition is needed: this holds in every figure.';

const MOST_ORIGINS = 3;

/** What asks for the condition, in words. */
export function originsText({ origins }: ConditionRow, sketch: Sketch, notation: Notation): string {
  const steps = [...new Set(origins.flatMap(origin => ('step' in origin ? [origin.step + 1] : [])))];
  const named = (origin: Origin): string[] => {
    if ('goal' in origin) return ['the claim'];
    const clause = 'clause' in origin && sketch.clauses[origin.clause];
    return clause ? [`“${notation.clause(clause)}”`] : [];
  };
  const others = [...new Set(origins.flatMap(named))];
  const shown = others.slice(0, MOST_ORIGINS);
  if (others.length > shown.length) shown.push(`${others.length - shown.length} more`);
  if (steps.length) shown.push(`step${steps.length > 1 ? 's' : ''} ${steps.sort((a, b) => a - b).join(', ')}`);
  return shown.join('; ');
}

export function conditionsBlocks({ final }: ConditionsTable, sketch: Sketch, notation: Notation): Block[] {
  if (final.length === 0) return [paragraph(NO_CONDITIONS)];
  return list(
    'Conditions',
    final.map(row => {
      const origins = originsText(row, sketch, notation);
      return { text: notation.fact(row.fact), reason: origins && `for ${origins}` };
    })
  );
}
