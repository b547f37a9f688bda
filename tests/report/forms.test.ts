import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { collinear } from '../../src/model/fact.js';
import { decide } from '../../src/prover/decide.js';
import { list, note, paragraph } from '../../src/report/blocks.js';
import { asLatex, asLatexDocument, asMarkdown, asText, reportOf } from '../../src/report/index.js';
import { runsOf } from '../../src/report/runs.js';
import { hasProgram } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';
import { SIMSON } from '../support/sketches.js';

const folder = scratchFolder();

const HOSTILE = [
  '<img src=x onerror=alert(1)>',
  '[a](http://b.c) www.d.ef g@h.ij',
  '$x$ \\(y\\) \\begin{z} \\input{nothing}',
  '# *a* _b_ `c` ~~d~~ | &amp; ![e]',
  '1. a\n\n- b\u001b[2J',
  '] % ^^5c {{ }',
  'Ω点😀é ⁻¹ₐ′′'
];

const everywhere = (text, names = [text]) => ({
  names,
  blocks: [
    paragraph(text),
    paragraph(text, text),
    note(text),
    ...list(text, [
      { label: text, text, reason: text, lines: [{ text }] },
      { label: '1.', text }
    ])
  ]
});

test('names are found in text, and only whole words are names', () => {
  const names = runsOf('Let 2AB² = ∡A′B₁C, ABout CAD', new Set(['A', 'B', 'C', 'A′', 'B₁'])).filter(run => run.isName);
  expect(names.map(({ text }) => text)).toEqual(['AB', 'A′B₁C']);
  const rejoined = text =>
    runsOf(text, new Set(['A', '1']))
      .map(run => run.text)
      .join('');
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'A1² a′\n') }), text => rejoined(text) === text),
    { seed: 4 }
  );
});

test('plain text has no control characters but its own line ends', () => {
  for (const text of HOSTILE) expect(asText(everywhere(text))).not.toMatch(/[^\P{Cc}\n]/u);
});

test('names are in italics in Markdown', () => {
  expect(asMarkdown({ names: ['A', 'B′'], blocks: [paragraph('2A² = AB′')] })).toBe('2*A*² = <i>AB′</i>\n');
});

test('symbols become LaTeX mathematics', () => {
  expect(asLatex({ names: ['A', 'B₁'], blocks: [paragraph('AB₁² ⟂ 90°')] })).toBe(
    '\\noindent $AB{}_{1}{}^{2}$ $\\perp $ 90${}^\\circ $\n'
  );
});

describe.skipIf(!hasProgram('pandoc'))('Markdown', () => {
  test.each(HOSTILE)('keeps %j as text', text => {
    const html = execFileSync('pandoc', ['-f', 'gfm+tex_math_dollars', '-t', 'html', '--wrap=none'], {
      input: asMarkdown(everywhere(text, []))
    }).toString();
    const tags = new Set([...html.matchAll(/<(\w[^>]*?) ?\/?>/g)].map(([, tag]) => tag));
    expect([...tags].filter(tag => !/^(p|strong|blockquote|ul|ol( type="1")?|li|br|span)$/.test(tag))).toEqual([]);
    const shown = html
      .replace(/<[^>]*>/g, '')
      .replace(/&lt;/g, '<')
      .replace(/&gt;/g, '>')
      .replace(/&amp;/g, '&');
    expect(shown.split('\n')[0]).toBe(text.replace(/\p{Cc}+/gu, ' '));
  });
});

test.skipIf(!hasProgram('pdflatex'))(
  'LaTeX compiles with no missing character, for each method and for hostile text',
  () => {
    const reports = [
      ...['deduce', 'full-angle', 'area', 'wu'].map(method =>
        reportOf(decide(SIMSON, { facts: [collinear('P', 'Q', 'R')] }, { method }))
      ),
      ...HOSTILE.map(text => everywhere(text))
    ];
    const proofs = reports.slice(0, 4).map(asLatex).join('');
    expect(proofs.match(/Proved:/g)).toHaveLength(4);
    expect(proofs).not.toContain('U+');
    writeFileSync(
      join(folder, 'proof.tex'),
      asLatexDocument({ blocks: reports.flatMap(r => r.blocks), names: reports.flatMap(r => r.names) })
    );
    const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', '-no-shell-escape', 'proof.tex'], {
      cwd: folder,
      encoding: 'utf8'
    });
    expect(status, stdout.slice(-1500)).toBe(0);
    expect(stdout).not.toContain('Missing character');
  }
);
