import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import config from '../../eslint.config.js';
import { inRoot } from '../../scripts/support.js';

it('gives the true size of the trusted code in the manual', () => {
  const manual = readFileSync(inRoot('docs', 'methods.md'), 'utf8');
  const rows = manual.split('\n').map(line => line.split('|').map(cell => cell.trim()));
  const measured = execFileSync(process.execPath, [inRoot('scripts', 'trusted-size.js')], { encoding: 'utf8' });
  for (const [part, ...counts] of measured
    .trim()
    .split('\n')
    .map(line => line.split('\t'))) {
    const stated = rows.find(row => row[1] === part).slice(2, 4);
    counts.map(Number).forEach((count, i) => {
      const error = Math.abs(Number(stated[i].replace(',', '')) - count);
      expect(error, `${part}: ${counts.join(' files, ')} lines`).toBeLessThanOrEqual(Math.ceil(0.05 * count));
    });
  }
});

describe('lint', () => {
  /** The project's own rules, which need no types. */
  const ownRules = config.flatMap(({ files, plugins, rules = {} }) => {
    const own = Object.entries(rules).filter(([name]) => name.startsWith('porism/'));
    const block = { files: files ?? ['**/*.ts'], rules: Object.fromEntries(own) };
    return plugins?.porism ? [{ ...block, plugins }] : own.length > 0 ? [block] : [];
  });

  const brokenBy = (file, imported) =>
    new Linter({ cwd: inRoot() }).verify(`import '${imported}';`, ownRules, inRoot(file)).map(({ ruleId }) => ruleId);

  it.each([
    ['src/checker/replay.ts', '../figure/measure.js'],
    ['src/checker/replay.ts', '../model/notation.js'],
    ['src/checker/replay.ts', '../precise/refine.js'],
    ['src/checker/deduce/chase.ts', '../witness/witness.js'],
    ['src/checker/witness/witness.ts', '../methods.js'],
    ['src/checker/theorem.ts', '../model/english.js']
  ])('does not let %s depend on %s', (file, imported) => {
    expect(brokenBy(file, imported)).toContain('porism/independent-of');
  });

  it('lets the replay take the sign of a constant', () => {
    expect(brokenBy('src/checker/replay.ts', '../precise/enclosure.js')).toEqual([]);
  });

  it('refuses an import circle, and an import from above', () => {
    expect(brokenBy('src/checker/refusal.ts', './methods.js')).toEqual(['porism/no-import-circles']);
    expect(brokenBy('src/figure/drag.ts', '../checker/refusal.js')).toEqual(['porism/downward-imports']);
  });
});
