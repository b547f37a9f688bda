/** What other programs rely on. The lists in interface.json may grow; nothing may leave them or change. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { RULES } from '../../src/checker/deduce/rules.js';
import * as library from '../../src/index.js';
import { EQUALITIES, ORDERS } from '../../src/model/predicates.js';
import { LANGUAGES, vocabulary } from '../../src/syntax/index.js';
import { lemmaFor, THEOREMS } from '../../src/textbook/index.js';
import { MIME_TYPES } from '../../src/views/mime.js';
import { SIMSON } from '../support/cell-code.js';
import { porism } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
writeFileSync(join(folder, 'simson.geo'), SIMSON);

const flagsOf = command =>
  [...porism(folder, command, '--help').stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(
    ([, flag]) => `${command} ${flag}`
  );

const fieldsOf = (...args) =>
  Object.entries(JSON.parse(porism(folder, ...args, 'simson.geo').stdout)).map(
    ([field, value]) => `${field}: ${Array.isArray(value) ? 'array' : typeof value}`
  );

const today = {
  exports: () => [...Object.keys(library), ...Object.keys(library.plane).map(name => `plane.${name}`)],
  flags: () => ['prove', 'check', 'draw', 'convert'].flatMap(flagsOf),
  'fields of prove --json': () => fieldsOf('prove', '--json'),
  'fields of draw --format json': () => fieldsOf('draw', '--format', 'json'),
  'MIME types': () => Object.values(MIME_TYPES),
  words: () => LANGUAGES.flatMap(language => vocabulary(language).map(({ word }) => `${language} ${word}`)),
  constructions: () =>
    Object.entries(library.CONSTRUCTIONS).map(
      ([name, { outputs, inputs, values = [] }]) => `${outputs} = ${name}(${[...inputs, ...values]})`
    ),
  predicates: () => Object.keys({ ...EQUALITIES, ...ORDERS }),
  rules: () => [...RULES.keys()],
  // A stored solution cites a theorem by its id, and lists its points in this order.
  theorems: () => THEOREMS.map(theorem => `${theorem.id}(${lemmaFor(theorem).points})`)
};

const promised = JSON.parse(readFileSync('tests/promises/interface.json', 'utf8'));

describe.each(Object.entries(today))('the %s', (part, list) => {
  it('are all still there, and each new one is promised too', () => {
    expect(new Set(list())).toEqual(new Set(promised[part]));
  });
});
