import { counted } from '../model/english.js';
import type { Discoveries } from './discover.js';
import { list, paragraph, type Block } from '../report/blocks.js';

type Found = Pick<Discoveries, 'discoveries' | 'omitted'>;

export function discoveriesSummary({ discoveries, omitted }: Found): string {
  if (discoveries.length === 0) return 'Nothing was found beyond the hypotheses.';
  const observed = discoveries.filter(({ proved }) => !proved).length;
  const status = observed ? `${discoveries.length - observed} proved, ${observed} only observed` : 'all proved';
  const rest = omitted ? ` ${omitted} less surprising ${omitted > 1 ? 'are' : 'is'} left out.` : '';
  return `${counted(discoveries.length, 'fact')} beyond the hypotheses, the most surprising first: ${status}.${rest}`;
}

export function discoveriesBlocks(found: Found): Block[] {
  const groups = [...new Set(found.discoveries.map(({ group }) => group))];
  const itemsOf = (title: string) =>
    found.discoveries
      .filter(({ group }) => group === title)
      .map(({ text, proved }) => ({ text, reason: proved ? 'proved' : 'observed' }));
  return [paragraph(discoveriesSummary(found)), ...groups.flatMap(title => list(title, itemsOf(title)))];
}
