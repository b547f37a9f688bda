import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decideStatement } from '../../src/explore/statement.js';
import { accountOf } from '../../src/report/account.js';
import { asText, reportOf } from '../../src/report/index.js';
import { resultOf } from '../../src/report/result.js';
import { openCells, runCell } from '../support/cells.js';
import { statementOf } from '../support/texts.js';

const T = 'let ABC = triangle();';
const QUICK = { plainFigure: true, auxiliary: false };

const outcomeOf = text => decideStatement(statementOf(text), QUICK)[0];
const accountFor = text => accountOf(resultOf(outcomeOf(text)));
const givensIn = account => account.hypotheses.map(({ text }) => text);
const stored = data => JSON.parse(JSON.stringify(data));

describe('a headline is the claim as it was typed', () => {
  test.each([
    ['let D = parallelogram(ABC); prove parallelogram(ABCD);', 'ABCD is a parallelogram'],
    ['prove AB * AC = BC * BC;', 'AB · AC = BC · BC'],
    ['prove area(ABC) = AB * AC / 2;', 'area(ABC) = AB · AC / 2'],
    ['prove AB = BC = CA;', 'AB = BC = CA'],
    ['prove AB >= BC + CA;', 'AB ≥ BC + CA'],
    ['prove centroid(ABC) on median(A, BC);', 'the centroid of △ABC is on the median from A to BC'],
    ['prove BC tangent incircle(ABC);', 'BC is tangent to the incircle of △ABC'],
    [
      'prove altitude(A, BC) parallel bisector(BC);',
      'the altitude from A to BC is parallel to the perpendicular bisector of BC'
    ],
    ['prove A on AB;', 'A is on the line AB'],
    ['AB = 6; BC = 8; CA = 10; let k = circumcircle(ABC); find radius(k);', 'radius(k) = 5'],
    ['AB = 1.5; find AB * 2.5;', 'AB · 2.5 = 3.75']
  ])('%s', (text, headline) => expect(accountFor(T + text).claim).toBe(headline));
});

describe('a rule or a let is one given', () => {
  test.each([
    ['acute(ABC);', ['△ABC is acute']],
    ['let P = Point(); inside(P, ABC);', ['P is inside △ABC']],
    ['let P = Point() on Segment(BC);', ['P is on the segment BC']],
    ['let P, Q = Point() on circumcircle(ABC);', ['P and Q are on the circumcircle of △ABC']],
    ['let D = parallelogram(CAB);', ['D completes the parallelogram CABD']],
    ['let G = centroid(ABC);', ['G is the centroid of △ABC']],
    ['let P = rotate(A, 120°).t(B);', ['P is B rotated about A by 120°']],
    ['let P = rotate(A, 180°).t(B);', ['P is B rotated about A by 180°']],
    ['let x = unknown(); angle(ABC) = deg(2 * x + 10);', ['∠ABC = (2x + 10)°']],
    ['BC = 0.4375;', ['BC = 0.4375']],
    [
      'let P = intersection(perpendicular(B, AB), parallel(C, AB));',
      ['P is the intersection of the perpendicular to AB through B and the parallel to AB through C']
    ],
    ['let k = Circle(); A on k; C on k;', ['k is a circle', 'A is on k', 'C is on k']],
    [
      'let k = circumcircle(ABC); let P = intersection(bisector(BAC), k);',
      ['k is the circumcircle of △ABC', 'P is the intersection of the bisector of ∠BAC and k other than A']
    ]
  ])('%s', (text, givens) =>
    expect(givensIn(accountFor(`${T} ${text} prove AB = 3 * AC;`))).toEqual(['ABC is a triangle', ...givens])
  );
});

describe('a counterexample measures what was claimed', () => {
  const PLACED = 'let A, B, C = Point((0, 4, 1.25), (0, 0, 2.0004));';
  test.each([
    ['prove tangent(AB, Circle(C, 2.0003));', 'the distance from C to AB is 2.0004, not 2.0003'],
    ['prove AB * AB = 2 * area(ABC);', 'AB · AB = 16, 2 · area(ABC) = 8.002'],
    ['let m = bisector(AB); prove C on m;', 'the distance from C to m is 0.75'],
    ['prove AB parallel altitude(C, AB);', 'the angle between AB and the altitude from C to AB is 90°'],
    ['let k = Circle(A, B); prove outside(C, k);', 'the distance from C to A is 2.359, radius(k) = 4']
  ])('%s', (claim, failure) => expect(accountFor(PLACED + claim).failure).toBe(failure));
});

describe('two ways to make one point', () => {
  test('keep their two names', () => {
    const text = asText(
      reportOf(
        outcomeOf(`${T} let I = incenter(ABC); let J = intersection(bisector(ABC), bisector(BCA)); prove I = J;`)
      )
    );
    expect(text).toContain('Proved: I and J coincide.');
    expect(text).toContain('I is the incentre of △ABC');
    expect(text).toContain('J is the intersection of the bisector of ∠ABC and the bisector of ∠BCA, which is I');
    expect(text).toContain('1. I and J coincide   (by construction)');
  });

  test('keep the condition that only one of them needs', () => {
    const text = asText(
      reportOf(outcomeOf('let A, B = Point(); let D = mid(AB); let E = intersection(AB, bisector(AB)); prove E = D;'))
    );
    expect(text).toContain('Proved: D and E coincide.');
    expect(text).toContain('• A and B are distinct');
  });
});

describe('a helper point that a proof uses', () => {
  const EULER = `${T} let H, G, O = orthocenter(ABC), centroid(ABC), circumcenter(ABC); prove collinear(H, G, O);`;

  test('is introduced, and labelled in the figure', async () => {
    const { text, figure } = await runCell(EULER);
    expect(text).toMatch(/H\d\. G is the centroid of △ABC/);
    expect(text).toMatch(/L1\. Let M be the midpoint of (AB|BA)/);
    expect(text).toMatch(/Added for the proof: M is the midpoint of (AB|BA)/);
    expect(figure.spoken).toContain(figure.sketch.points.find(({ hidden }) => hidden).name);
  });

  test('has its letter without a number, whatever unused helpers there are', () => {
    const { auxiliary } = accountFor(
      `${T} ?bisector(AB); ?bisector(AC); AB = AC; prove perpendicular(&(A, mid(BC)), BC);`
    );
    expect(auxiliary.map(({ text }) => text)).toEqual(['Let M be the midpoint of BC']);
  });

  test("is shown as in the manual's example", () => {
    const [script, shown] = [...readFileSync('docs/wording.md', 'utf8').matchAll(/```(?:text)?\n([^]*?)```/g)].map(
      ([, block]) => block
    );
    const lines = asText(reportOf(outcomeOf(script))).split('\n');
    expect(lines.filter(line => /^ {2}[HL]\d/.test(line))).toEqual(
      shown.split('\n').filter(line => /^ {2}[HL]\d/.test(line))
    );
  });
});

describe('a stored proof', () => {
  const SCRIPT = `${T} let k = incircle(ABC); let D = touch_point(k, BC); let E = touch_point(k, AB); prove BD = BE;`;
  const edited = change => {
    const result = stored(resultOf(outcomeOf(SCRIPT)));
    change(result.proof);
    return accountOf(result);
  };
  const rewrite = (from, to) => proof => {
    proof.sketch.source.script = proof.sketch.source.script.map(text => text.replace(from, to));
  };

  test('is worded as it was when fresh', () => {
    expect(givensIn(edited(() => {}))).toEqual(givensIn(accountFor(SCRIPT)));
    expect(givensIn(edited(() => {}))).toContain('D is the point where k touches BC');
  });

  test.each([
    ['says something else', rewrite('incircle', 'excircle')],
    ['has a hypothesis more', rewrite('prove', 'AB = AC; prove')],
    ['does not compile', rewrite('let', 'lte')],
    ['is missing, as in an earlier release', proof => delete proof.sketch.source]
  ])('is worded from its clauses if its script %s', (_, change) => {
    expect(givensIn(edited(change))).toContain('D is the foot of the perpendicular from the incentre of △ABC to BC');
  });

  test('keeps its own goal if its script claims another', () => {
    expect(edited(rewrite('BD = BE', 'BD = BE = AB')).claim).toBe('BD = BE');
  });

  test('shows a hypothesis that its script leaves out', () => {
    const result = stored(resultOf(outcomeOf(`${T} AB = AC; prove angle(ABC) = angle(ACB);`)));
    rewrite('AB = AC;', '')(result.proof);
    expect(givensIn(accountOf(result))).toContain('AB = AC');
  });

  test('cannot hide a hypothesis in the definition of a helper point', () => {
    const result = stored(resultOf(outcomeOf(`${T} prove collinear(B, mid(BC), C);`)));
    const { sketch } = result.proof;
    const M = sketch.points.at(-1).name;
    const unproved = { verdict: 'open', goals: result.proof.goals, sketch };
    sketch.clauses.push({ construction: 'onCircle', outputs: [M], inputs: ['A', 'B'] });
    expect(accountOf(unproved).claim).toContain('is on the circle with centre A through B');
  });

  test('is not called a parallelogram without the condition that the word presumes', () => {
    const text = 'let A, B, C = Point(); let D = translate(B, C).t(A); prove parallelogram(ABCD);';
    const result = stored(resultOf(outcomeOf(text)));
    expect(accountOf(result).claim).toBe('ABCD is a parallelogram');
    result.proof.conditions = result.proof.conditions.filter(({ is }) => is !== 'collinear');
    expect(accountOf(result).claim).toBe('AB ∥ CD and AD ∥ BC');
  });
});

describe('the script that a sketch keeps', () => {
  test.each([
    ['several cells', [T, '# a private remark\nlet G = centroid(ABC); prove AB = BC;', 'prove G on median(A, BC);']],
    ['blocks', [`${T} { AB = AC; } { let G = centroid(ABC); { prove G on median(A, BC); } }`]],
    ['flags', [`@language.complex_numbers: on\n${T} let z = i;`, 'let G = centroid(ABC); prove G on median(A, BC);']],
    ['a figure in another language', ['a b c = triangle a b c', 'let G = centroid(ABC); prove G on median(A, BC);']]
  ])('is compiled again across %s', async (_, cells) => {
    const { run } = openCells();
    let last;
    for (const cell of cells) last = await run(cell);
    const account = accountOf(stored(last.proof));
    expect(account.claim).toBe('G is on the median from A to BC');
    expect(givensIn(account)).toContain('G is the centroid of △ABC');
    expect(JSON.stringify(last.proof)).not.toMatch(/private remark|AB = BC/);
  });
});
