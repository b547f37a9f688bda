import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { porism } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';

const cwd = scratchFolder();
const files = {
  'medians.geo': 'let ABC = triangle();\nlet D, E, F = mid(B, C), mid(C, A), mid(A, B);\nprove concurrent(AD, BE, CF);',
  'two.txt': 'first\na b = segment a b\nsecond\na b c = triangle a b c; m = midpoint m a b',
  'impossible.geo': 'let ABC = triangle();\nAB = 2 * AC;\nAC = 2 * AB;'
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);

const draw = (...args) => porism(cwd, 'draw', ...args);

describe('porism draw', () => {
  it('gives coordinates, y up, and draws the claim with the helper points that it needs', () => {
    const { points, scene } = JSON.parse(draw('medians.geo', '--format', 'json').stdout);
    expect(points.D[0]).toBeCloseTo((points.B[0] + points.C[0]) / 2, 12);
    expect([points.A[1] > points.B[1], points.B[0] < points.C[0]]).toEqual([true, true]);
    expect(scene.shapes.filter(({ pen }) => pen.tone === 'claim')).toHaveLength(3);
  });

  it('writes a PNG, told by its name, of twice the size of the SVG', () => {
    const width = Number(/width="(\d+)"/.exec(draw('medians.geo', '--width', '300').stdout)[1]);
    expect(draw('medians.geo', '--width', '300', '-o', 'out.png').status).toBe(0);
    const png = readFileSync(join(cwd, 'out.png'));
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), width <= 300]).toEqual(['PNG', 2 * width, true]);
  });

  it('writes pixels that can be read back: white paper with ink on it', () => {
    draw('medians.geo', '--width', '200', '-o', 'small.png');
    const png = readFileSync(join(cwd, 'small.png'));
    const [width, height, start] = [png.readUInt32BE(16), png.readUInt32BE(20), png.indexOf('IDAT')];
    const rows = inflateSync(png.subarray(start + 4, start + 4 + png.readUInt32BE(start - 4)));
    expect(rows).toHaveLength(height * (1 + 4 * width));
    expect([...rows.subarray(0, 5)]).toEqual([0, 255, 255, 255, 255]);
    expect(rows.includes(Buffer.from('1c1e21ff', 'hex'))).toBe(true);
  });

  it('says that a file has more statements, and takes one by name', () => {
    expect(draw('two.txt').stderr).toContain('the first of 2 statements');
    expect(draw('two.txt', '--statement', 'second', '--format', 'tikz').stdout).toContain('{$M$}');
    expect(draw('two.txt', '--statement', '2')).toMatchObject({ status: 2, stdout: '' });
  });

  it('fails with the cause, and writes nothing', () => {
    expect(draw('impossible.geo', '-o', 'none.svg')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('No figure was found that meets')
    });
    expect(existsSync(join(cwd, 'none.svg'))).toBe(false);
    expect(draw('medians.geo', '-o', 'no/folder.svg').stderr).toBe(
      'porism: cannot write no/folder.svg: no such file or directory.\n'
    );
  });
});
