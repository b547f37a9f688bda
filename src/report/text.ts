import { oneLine, type Block, type ListItem, type Report } from './blocks.js';

const reasoned = ({ text, reason }: ListItem): string => oneLine(reason ? `${text}   (${reason})` : text);

function linesOf(block: Block): string[] {
  if (block.kind === 'note') return [oneLine(block.text)];
  if (block.kind === 'paragraph') return [oneLine(block.lead ? `${block.lead} ${block.text}` : block.text)];
  const width = block.items.reduce((widest, { label = '•' }) => Math.max(widest, label.length), 0);
  const items = block.items.flatMap(item => [
    `  ${oneLine(item.label ?? '•').padStart(width)} ${reasoned(item)}`,
    ...(item.lines ?? []).map(line => ' '.repeat(width + 6) + reasoned(line))
  ]);
  return block.title ? [oneLine(block.title), ...items] : items;
}

export const asText = ({ blocks }: Report): string => blocks.map(block => linesOf(block).join('\n')).join('\n\n');
