import { existsSync } from 'node:fs';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { chooseFigure } from '../../src/figure/choose.js';
import { drawFigure } from '../../src/figure/render/index.js';
import { sentence } from '../../src/report/blocks.js';
import { Notation } from '../../src/model/notation.js';
import { CHAPTERS, THEOREMS } from '../../src/textbook/index.js';
import { claimOf, compiledLemma } from './statements.js';

const INTRODUCTION = `# The textbook

The theorems that a [school solution](school.md) cites, in their order. A heading, an alias or a chapter's title names them
in \`by\`, \`forbid\` and \`allow\`. Each figure shows the first form of its theorem, with the conclusion in colour.

This page is generated from \`src/textbook\`: \`REDRAW=1 npx vitest run tests/textbook/manual --update\`.`;

/** The forms of each theorem of a chapter. */
function entriesOf({ theorems }) {
  const cited = theorems.filter(({ restates }) => !restates);
  return [...new Set(cited.map(({ name }) => name))].map(name => cited.filter(theorem => theorem.name === name));
}

const pictureOf = ({ id }) => `images/textbook/${id}.svg`;

function inWords(theorem) {
  const { sketch, claim } = claimOf(theorem);
  const notation = new Notation(sketch);
  const given = notation.statements().filter(text => !/ (is a point|are points)$/.test(text));
  const text =
    given.length > 0
      ? `Given: ${given.join('; ')}. Then ${notation.claim(claim.facts)}.`
      : sentence(notation.claim(claim.facts));
  return `- ${text.replace(/[*_[\]<]/g, '\\$&')}`;
}

function entryText(forms) {
  const [{ name }] = forms;
  const aliases = [...new Set(forms.flatMap(({ aliases = [] }) => aliases))];
  const remarks = [
    aliases.length > 0 && `Also: ${aliases.join(', ')}.`,
    forms.some(({ postulate }) => postulate) && 'A postulate.'
  ];
  const title = name[0].toUpperCase() + name.slice(1);
  return [
    `### ${title}`,
    `![${title}](${pictureOf(forms[0])})`,
    remarks.filter(Boolean).join(' '),
    forms.map(inWords).join('\n')
  ];
}

const chapters = CHAPTERS.filter(chapter => entriesOf(chapter).length > 0);
const pictured = chapters.flatMap(entriesOf).map(([first]) => first);

test('src/textbook/lemmas.json is what the statements compile to', async () => {
  const rows = THEOREMS.map(theorem => `"${theorem.id}":${JSON.stringify(compiledLemma(theorem))}`);
  await expect(`{\n${rows.join(',\n')}\n}\n`).toMatchFileSnapshot('../../src/textbook/lemmas.json');
});

test('docs/textbook.md is current', async () => {
  const sections = chapters.flatMap(chapter => [`## ${chapter.title}`, ...entriesOf(chapter).flatMap(entryText)]);
  const page = await format([INTRODUCTION, ...sections].filter(Boolean).join('\n\n'), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../../docs/textbook.md');
});

// The last digits of a drawing may differ between machines, so drawings are compared only when they are redrawn.
test.runIf(process.env.REDRAW).each(pictured)('the figure of $id is current', async theorem => {
  const { sketch, claim } = claimOf(theorem);
  const { figure } = chooseFigure(sketch, { thorough: true });
  const picture = drawFigure({ sketch, claim: claim.facts }, figure, { width: 260 });
  await expect(picture).toMatchFileSnapshot(`../../docs/${pictureOf(theorem)}`);
});

test.skipIf(process.env.REDRAW)('each theorem has its figure', () => {
  expect(pictured.map(pictureOf).filter(picture => !existsSync(`docs/${picture}`))).toEqual([]);
});
