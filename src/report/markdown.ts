import { oneLine, type Block, type ListItem, type Report } from './blocks.js';
import { runsOf } from './runs.js';

/** What would start markup, a link or, in Jupyter, a formula. */
const MARKUP = /[\\`*_[\]<>&|~#$!@]|:(?=\/\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi;

function escapeMarkdown(text: string): string {
  // MathJax reads the rendered page, where it stops at an element but no longer sees an escape.
  return oneLine(text)
    .replace(/^ +/, ' ')
    .replace(MARKUP, sign => {
      const entity = `&#${sign.charCodeAt(0)};`;
      return '$\\@:'.includes(sign) ? `<span>${entity}</span>` : '<>&~[]'.includes(sign) ? entity : `\\${sign}`;
    });
}

/** Asterisks next to a prime or a sign are not always emphasis. */
const italic = (name: string): string =>
  /^[\p{L}\p{N}]+$/u.test(name) ? `*${name}*` : `<i>${escapeMarkdown(name)}</i>`;

export function asMarkdown({ blocks, names }: Report): string {
  const known = new Set(names);
  const write = (text: string): string =>
    runsOf(text, known)
      .map(run => (run.isName ? italic(run.text) : escapeMarkdown(run.text)))
      .join('');
  const reasoned = ({ text, reason }: ListItem): string => write(text) + (reason ? ` — ${write(reason)}` : '');

  function item(entry: ListItem): string {
    const numbered = /^\d+\.$/.test(entry.label ?? '');
    const marker = numbered ? `${entry.label} ` : '- ';
    const label = entry.label && !numbered ? `**${escapeMarkdown(entry.label)}** ` : '';
    const lines = (entry.lines ?? []).map(line => ' '.repeat(marker.length) + reasoned(line));
    return [marker + label + reasoned(entry), ...lines].join('  \n');
  }

  function block(part: Block): string {
    if (part.kind === 'note') return `> ${write(part.text)}`;
    if (part.kind === 'paragraph') return (part.lead ? `**${escapeMarkdown(part.lead)}** ` : '') + write(part.text);
    return (part.title ? `**${escapeMarkdown(part.title)}**\n\n` : '') + part.items.map(item).join('\n');
  }

  return `${blocks.map(block).join('\n\n')}\n`;
}
