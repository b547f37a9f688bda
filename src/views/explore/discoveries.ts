import { group } from 'd3';
import { namesOf } from '../../report/account.js';
import { discoveriesSummary } from '../../explore/report.js';
import {
  add,
  addBadge,
  addButton,
  addFold,
  addSection,
  SentenceWriter,
  type Box,
  type View,
  type ViewOptions
} from '../page.js';
import { addSpread } from '../spread.js';
import type { DiscoveriesPayload } from './payload.js';

/** The rows of a group that show before the rest is unfolded. */
const FIRST_ROWS = 4;

export function showDiscoveries(root: Box, payload: DiscoveriesPayload, options: ViewOptions): View {
  const { sketch, figure, discoveries } = payload;
  const header = add(root, 'div', 'header');
  add(header, 'span', 'claim', 'What is true here');
  add(header, 'div', 'summary', discoveriesSummary(payload));
  const { text, view } = addSpread(root, { sketch, figure, claim: [] }, payload, options);
  const writer = new SentenceWriter(namesOf(sketch), focus => view.highlight(focus));

  function addRows(parent: Box, rows: typeof discoveries): void {
    const list = add(parent, 'ul', 'rows');
    for (const { text: statement, facts, proved, code } of rows) {
      const row = writer.pointAt(add(list, 'li', 'row discovery').attr('tabindex', 0), { facts });
      writer.write(add(row, 'span', 'statement'), statement);
      addBadge(row, proved ? 'good' : 'plain', proved ? 'proved' : 'observed');
      if (!code || !options.insertCell) continue;
      const button = addButton(row, proved ? 'Show proof' : 'Try to prove', () => options.insertCell?.(code));
      button.attr('aria-label', `${button.text()}, in a new cell: ${statement}`).attr('title', code);
    }
  }

  for (const [title, rows] of group(discoveries, discovery => discovery.group)) {
    const section = addSection(text, title);
    const rest = rows.slice(FIRST_ROWS);
    addRows(section, rows.slice(0, FIRST_ROWS));
    if (rest.length) addFold(section, `${rest.length} more`, content => addRows(content, rest));
  }
  return view;
}
