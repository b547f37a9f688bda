/** A notebook saved in format v1, which every later version must open. Never write it again to make this pass. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openCells } from '../support/cells.js';
import { show } from './show.js';

const { cells } = JSON.parse(readFileSync('tests/fixtures/notebook-v1.ipynb', 'utf8'));

const payloadsOf = ({ outputs }) =>
  outputs.flatMap(({ data }) => Object.entries(data).filter(([type]) => type.includes('porism')));

test('every output is shown, and every proof is accepted', () => {
  const payloads = cells.flatMap(payloadsOf);
  const pages = payloads.map(([type, payload]) => show(type, payload));
  expect(new Set(payloads.map(([type]) => type)).size).toBe(7);
  expect(pages.map(page => page.text('.porism-refusal')).filter(Boolean)).toEqual([]);
  expect(pages.map(page => page.text('.porism-header .porism-badge')).join('')).toBe(
    '✓Proved✓Proved✓Proved✓Proved✗Refuted?Exercise!Partial'
  );
});

test('its cells give the same kinds of output, and the same verdicts', async () => {
  const { run } = openCells();
  const outline = cell => payloadsOf(cell).map(([type, { verdict }]) => [type, verdict]);
  for (const cell of cells) expect(outline(await run(cell.source))).toEqual(outline(cell));
});
