/** Proof files of format 1, which every later version must accept. Never write them again to make this pass. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { porism } from '../support/command.js';

const folder = 'tests/fixtures/proofs-v1';
const files = readdirSync(folder);

it('keeps a proof by each method, and one with an auxiliary point', () => {
  const proofs = files.map(name => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8')));
  expect(new Set(proofs.map(({ certificate }) => certificate.method))).toEqual(
    new Set(['deduce', 'full-angle', 'area', 'wu'])
  );
  expect(proofs.some(({ auxiliary, certificate }) => auxiliary.length > 0 && certificate.method === 'deduce')).toBe(
    true
  );
});

it('accepts them all', () => {
  const { status, stdout } = porism(folder, 'check', ...files);
  expect([status, stdout.match(/: accepted: /g).length]).toEqual([0, files.length]);
});
