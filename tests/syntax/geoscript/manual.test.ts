import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import { expect, it } from 'vitest';
import { signatureOf } from '../../../src/syntax/geoscript/functions/builtin.js';
import { BUILTINS, FUNCTION_GROUPS } from '../../../src/syntax/geoscript/functions/index.js';
import { folded } from '../../../src/syntax/geoscript/text/words.js';
import { compiled, figureOf } from './support.js';

const INTRODUCTION = `# GeoScript functions

Every function of [GeoScript](geoscript.md). Names ignore case and underscores. The first form that fits is taken.
A method is called on its first argument: \`ABC.incircle()\`. A predicate of two things may stand between them: \`AB parallel CD\`.

| Type | Is |
|---|---|
| \`pair\`, \`triple\`, \`points\` | A collection such as \`AB\`, \`ABC\` or \`&(A, mid(BC))\`. If all arguments are single points, they are grouped as needed: \`angle(A, B, C)\`. |
| \`line\` | A line, or a pair |
| \`curve\` | A line, a pair or a circle |
| \`number\` | A number of any unit, a pair as its length, or an arc as its angle |
| \`unitless\`, \`distance\`, \`area\`, \`angle\` | A number of that unit. A literal serves for all but an angle. |
| \`any angle\` | An angle or a directed angle |
| \`count\` | A constant whole number |
| \`region\` | A sector, a segment of a circle, or a polygon from \`polygon\` |
| \`…\` after a type | All the remaining arguments |

This page is generated from the function table: \`npx vitest run tests/syntax/geoscript/manual --update\`.`;

const code = text => `\`${text}\``;

function entryOf({ names: [name, ...aliases], says, overloads, method, anyOrder }) {
  const notes = [
    aliases.length && `Also ${aliases.map(code).join(', ')}.`,
    method && `A method too${method.map(other => `, also as ${code(other)}`).join('')}.`,
    anyOrder && 'The arguments may come in any order.'
  ];
  const forms = overloads.map(each => `- ${code(signatureOf(name, each).replace('...', '…'))}`);
  return [`### ${name}`, [says, ...notes].filter(Boolean).join(' '), forms.join('\n')];
}

it('docs/functions.md is current', async () => {
  const sections = Object.entries(FUNCTION_GROUPS).flatMap(([title, builtins]) => [
    `## ${title}`,
    ...builtins.flatMap(entryOf)
  ]);
  const page = await format([INTRODUCTION, ...sections].join('\n\n'), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../../../docs/functions.md');
});

it('no two functions share a name', () => {
  const names = BUILTINS.flatMap(builtin => builtin.names.map(folded));
  expect(names.filter((name, i) => names.indexOf(name) < i)).toEqual([]);
});

const guide = readFileSync(new URL('../../../docs/geoscript.md', import.meta.url), 'utf8');

it.each([...guide.matchAll(/```geoscript\n(.*?)```/gs)].map(([, script], i) => [i + 1, script]))(
  'example %i of the guide has a figure',
  (_, script) => expect(figureOf(compiled(script).scope.sketch).points.size).toBeGreaterThan(0)
);
