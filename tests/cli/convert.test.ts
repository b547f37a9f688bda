import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { porism } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';

const cwd = scratchFolder();
const FOOT = 'foot\na b c = triangle a b c; d = foot d a b c ? perp a d b d\n';
writeFileSync(join(cwd, 'two.txt'), `${FOOT}measured\na = free a; b = lconst b a 2\n`);

const convert = (...args) => porism(cwd, 'convert', 'two.txt', ...args);

describe('porism convert', () => {
  it('writes what it can, and names what it cannot', () => {
    const { status, stderr } = convert('--to', 'jgex', '-o', 'out.jgex');
    expect(readFileSync(join(cwd, 'out.jgex'), 'utf8')).toMatch(
      /^EXAMPLE foot\n[^]*FOOT D A B C;\nSHOW: PERPENDICULAR A D B D;/
    );
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/two.txt#1: error\nLine 4.*cannot express that BA = 2/)
    ]);
  });

  it('writes no file when nothing converts', () => {
    expect(convert('--to', 'jgex', '--statement', 'measured', '-o', 'none.jgex').status).toBe(2);
    expect(existsSync(join(cwd, 'none.jgex'))).toBe(false);
  });

  it('asks which statement a GeoScript file is to hold, and that one comes back as it was', () => {
    expect(convert('--to', 'geoscript').stderr).toContain('--statement');
    expect(convert('--to', 'geoscript', '--statement', '0', '-o', 'foot.geo').status).toBe(0);
    expect(porism(cwd, 'convert', 'foot.geo', '--to', 'alphageometry').stdout).toBe(FOOT);
  });
});
