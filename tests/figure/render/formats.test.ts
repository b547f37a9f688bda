import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { drawFigure } from '../../../src/figure/render/index.js';
import { texOf } from '../../../src/figure/render/tex.js';
import { drawn } from '../../../src/model/drawing.js';
import { labelFor } from '../../../src/model/names.js';
import { figureAt } from '../../support/drawings.js';
import { hasProgram } from '../../support/programs.js';
import { scratchFolder } from '../../support/scratch.js';
import { sketchOf } from '../../support/sketches.js';

const NAMES = ['__proto__', '</text><script>&"', '\\input{x}$%#~^_}', 'é\u0000\ud800点', "ω_1'", ']]>'];
const figure = figureAt(Object.fromEntries(NAMES.map((name, i) => [name, [i, i < 3 ? 1e-4 * i * i : i % 2]])));
const sketch = {
  ...sketchOf(NAMES.join(' ')),
  drawing: [
    { ...drawn('circumcircle', ...NAMES.slice(0, 3)), style: { fill: 'red' } },
    {
      ...drawn('angle', ...NAMES.slice(3)),
      measured: true,
      label: [
        { text: 'a', subscript: true },
        { text: 'b', subscript: true }
      ]
    },
    { ...drawn('line', NAMES[0], NAMES[3]), style: { stroke: 'dashed' } }
  ]
};

describe('SVG', () => {
  const svg = drawFigure({ sketch }, figure);

  it('keeps names as text', () => {
    expect(new Set(svg.match(/<\w+/g))).toEqual(
      new Set(['<svg', '<desc', '<rect', '<g', '<path', '<circle', '<text', '<tspan'])
    );
    expect(svg.isWellFormed() && !svg.includes('\u0000')).toBe(true);
  });

  it('sets letters in italics, and lowers subscripts', () => {
    expect(svg).toMatch(
      /<tspan font-style="italic">ω<\/tspan><tspan>′<\/tspan><tspan font-size="[\d.]+" dy="[\d.]+">1</
    );
  });

  it('has no id, and needs no style sheet', () => {
    expect(svg).not.toMatch(/ id=|var\(|class=/);
  });
});

describe('TikZ', () => {
  it('writes Greek letters, primes and subscripts as mathematics, and commands as text', () => {
    expect(texOf(labelFor("ω_1'"))).toBe('$\\omega {}^\\prime _{1}$');
    expect(texOf([{ text: '\\x{$%' }])).toBe('$\\backslash x\\{\\$\\%$');
  });

  it.skipIf(!hasProgram('pdflatex') && !process.env.CI)('compiles, with odd names and a vast circle', () => {
    const input = drawFigure({ sketch }, figure, { format: 'tikz' });
    const cwd = scratchFolder();
    writeFileSync(`${cwd}/figure.tex`, input);
    const { status, stdout } = spawnSync('pdflatex', ['-interaction=nonstopmode', 'figure.tex'], {
      cwd,
      encoding: 'utf8'
    });
    expect(status, stdout).toBe(0);
  });
});

it('gives every point in JSON, y up', () => {
  const { points, scene } = JSON.parse(drawFigure({ sketch }, figure, { format: 'json' }));
  expect(Object.keys(points)).toEqual(NAMES);
  expect(points[']]>']).toEqual([5, 1]);
  expect(scene.dots[5].at.y).toBeLessThan(scene.dots[4].at.y);
});
