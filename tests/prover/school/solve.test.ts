import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decideStatement } from '../../../src/explore/statement.js';
import { asText, reportOf } from '../../../src/report/index.js';
import { examine } from '../../../src/report/examine.js';
import { check } from '../../../src/review/review.js';
import { writeGeoScript } from '../../../src/syntax/geoscript/index.js';
import { openCells } from '../../support/cells.js';
import { statementOf } from '../../support/texts.js';
import { PROBLEMS } from './problems.js';
import { restoreFigure } from '../../../src/model/figure.js';

const outcomesOf = (text, options?) =>
  decideStatement(statementOf(text), { plainFigure: true, timeout: 40, ...options });
const outcomeOf = (text, options?) => outcomesOf(text, options).at(-1);
const linesOf = ({ proof }) => examine(proof).reasoning.narrative.steps;
const citedBy = outcome => linesOf(outcome).flatMap(({ theorem }) => theorem ?? []);

describe.each(PROBLEMS)('%s %s', (figure, question, ending) => {
  const outcome = outcomeOf(`${figure} ${question};`);

  test('has a school solution, in school terms', () => {
    expect([outcome.verdict, outcome.proof.certificate.method]).toEqual(['proved', 'school']);
    expect(linesOf(outcome).at(-1).text.slice(-ending.length)).toBe(ending);
    expect(asText(reportOf(outcome))).not.toMatch(/∡|chase|modulo|clockwise|orientation/);
  });

  test('is rejected without its last theorem, with another theorem, or with another number', () => {
    const { certificate } = outcome.proof;
    const { steps } = certificate;
    const replaced = (index, step) => steps.with(index, step);
    const plusOne = e => ({ kind: 'binary', op: 'add', left: e, right: { kind: 'number', value: '1' } });
    const edits = [
      steps.slice(
        0,
        steps.findLastIndex(step => 'theorem' in step)
      ),
      ...steps.flatMap((step, i) => {
        if ('theorem' in step)
          return [
            replaced(i, { ...step, theorem: 'no_such' }),
            ...(step.from.length ? [replaced(i, { ...step, from: step.from.map(() => i) })] : [])
          ];
        if ('follows' in step) return [replaced(i, { ...step, follows: [step.follows[0], plusOne(step.follows[1])] })];
        return 'given' in step ? [replaced(i, { given: outcome.proof.goals[0] })] : [];
      })
    ];
    expect(check(outcome.proof).accepted).toBe(true);
    expect(
      edits.filter(edit => check({ ...outcome.proof, certificate: { ...certificate, steps: edit } }).accepted)
    ).toEqual([]);
  });
});

const RIGHT = 'let ABC = triangle(); angle(ABC) = 90°;';

test('a theorem of the textbook is proved from earlier ones', () => {
  const cited = citedBy(outcomeOf(`${RIGHT} prove AC^2 = AB^2 + BC^2;`));
  expect(cited.length).toBeGreaterThan(0);
  expect(cited.filter(id => /pythagoras|cosine_rule|distance/.test(id))).toEqual([]);
});

describe('the working', () => {
  const workingOf = text => linesOf(outcomeOf(text)).map(line => line.text);

  test('puts a given ratio in as a whole', () => {
    const figure =
      'let ABC = triangle(); let D = Point() on Segment(AB); let E = Point() on Segment(AC); DE parallel BC;';
    expect(workingOf(`${figure} AD / DB = 3 / 5; AE = 6; find EC;`)).toEqual([
      'AD / DB = AE / EC, so EC = 6 / (3/5) = 10'
    ]);
  });

  test('equates two heights whose squares are known', () => {
    const lines = workingOf(
      'let ABCD = trapezium(); AB = 21; CD = 7; BC = 13; DA = 15; let E, F = foot((D, C), AB); find area(ABCD);'
    );
    expect(lines.join('\n')).toMatch(/^(CF² = DE²|DE² = CF²)/m);
    expect(lines.at(-1)).toMatch(/= 168$/);
  });

  test('ends with the claim', () => {
    const lines = workingOf(
      'let ABC = triangle(); let D = Point(); between(B, C, D); prove angle(ACD) = angle(BAC) + angle(ABC);'
    );
    expect(lines.at(-1)).toMatch(/^∠ACD = /);
  });

  test('gives way to a plain answer, where sines come to a round number', () => {
    const { value } = outcomeOf(`let ABC = triangle(); angle(ABC) = 80°; angle(ACB) = 80°;
    let D = Point() on Segment(AC); let E = Point() on Segment(AB); angle(DBC) = 60°; angle(ECB) = 50°; find angle(BDE);`);
    expect(value.exact).toBe('30°');
  });

  test('draws the height that gives whole numbers', () => {
    const lines = workingOf(
      'let ABC = triangle(); AB = 13; BC = 14; CA = 15; [forbid = "heron, trigonometry"] find area(ABC);'
    );
    expect(lines.at(-1)).toMatch(/14 × 12 \/ 2 = 84$/);
  });
});

describe('the choice of theorems', () => {
  const SIDES = `${RIGHT} AB = 3; BC = 4;`;

  test('leaves out one that is forbidden, and uses one that is named', () => {
    expect(citedBy(outcomeOf(`${SIDES} find AC;`))).toEqual(['pythagoras']);
    expect(citedBy(outcomeOf(`${SIDES} [forbid = pythagoras] find AC;`))).not.toContain('pythagoras');
    expect(citedBy(outcomeOf(`${SIDES} find AC by "cosine rule";`))).toEqual(['cosine_rule']);
  });

  test('leaves a problem open if those allowed do not solve it', () => {
    expect(outcomeOf(`${SIDES} [allow = "angle sum"; auxiliary = false] find AC;`).verdict).toBe('open');
  });

  test('refuses a name that is no theorem’s', () => {
    const { diagnostic } = outcomeOf(`${SIDES} prove AC = 5 by pytagoras;`);
    expect([diagnostic.code, diagnostic.hint]).toEqual(['unknown-theorem', expect.stringContaining('Pythagoras')]);
  });

  test('follows the style', () => {
    const methodOf = (text, options?) => outcomeOf(text, options).proof.certificate.method;
    expect(methodOf(`${SIDES} [style = olympiad] prove AC = 5;`)).not.toBe('school');
    expect(methodOf(`${SIDES} prove AC = 5;`, { style: 'school' })).toBe('school');
  });
});

describe('a lemma', () => {
  const LEMMA = `lemma half_way {
    let ABC = triangle(); let M = mid(BC); let N = mid(AM); let P = intersection(BN, AC);
    prove AC = 3 * AP;
  }`;
  const USE = 'let XYZ = triangle(); let U = mid(YZ); let V = mid(XU); let W = intersection(YV, XZ); XZ = 12;';

  test('is cited by name, and its proof travels with the proof that cites it', () => {
    const { proof, value } = outcomeOf(`${LEMMA} ${USE} find XW;`);
    expect([value.exact, linesOf({ proof }).map(({ rule }) => rule)]).toEqual([
      '4',
      expect.arrayContaining(['lemma half_way'])
    ]);
    const stored = JSON.parse(JSON.stringify(proof));
    expect(check(stored).accepted).toBe(true);
    stored.certificate.lemmas[0].certificate = { method: 'school', steps: [] };
    expect(check(stored).accepted).toBe(false);
  });

  test('cannot be cited if it is false', () => {
    const outcomes = outcomesOf(`${LEMMA.replace('3 *', '4 *')} ${USE} prove XW = 3 by half_way;`);
    expect(outcomes.map(({ verdict }) => verdict)).toEqual(['refuted', 'error']);
  });

  test.each([true, false])('outlasts its figure in a notebook (cell ids: %s)', async hasIds => {
    const { run } = openCells();
    const cells = ['let P, Q = Point();', LEMMA, '%new', USE, 'prove XW = 4 by half_way;'];
    let last;
    for (const [i, code] of cells.entries()) last = await run(code, { cellId: hasIds ? String(i) : undefined });
    expect(last.text).toMatch(/^Proved.*lemma half_way/ms);
  });

  test('is written out and read back', () => {
    const { text } = writeGeoScript(statementOf(`${LEMMA} ${USE} [forbid = "SAS, SSS"] find XW by half_way;`));
    expect(statementOf(text).commands.map(({ lemma, options }) => [lemma, options])).toEqual([
      ['half_way', {}],
      [undefined, { forbid: ['SAS', 'SSS'], by: 'half_way' }]
    ]);
  });

  test('leaves its word free for a variable', () => {
    expect(
      outcomeOf('let A, B = Point(); let lemma = dst(AB); let by = 2; let or = 3; lemma = dst(by * or); prove AB = 6;')
        .verdict
    ).toBe('proved');
  });
});

test.each([
  ['AC = 3 or AC = 5', 'proved'],
  ['AC = 3 or AC = 4', 'partial'],
  ['AC = 1 or AC = 2', 'refuted'],
  ['AC = 3 and AB = 8 or AC = 5 and BC = 7', 'proved'],
  ['AC = 3 and AB = 7 or AC = 5 and BC = 8', 'refuted']
])('in a triangle with two shapes, %s is %s', (claim, verdict) => {
  expect(outcomeOf(`let ABC = triangle(); AB = 8; BC = 7; angle(BAC) = 60°; prove ${claim};`).verdict).toBe(verdict);
});

test('the manual’s examples give what it shows', () => {
  const [first, shown, lemma] = [...readFileSync('docs/school.md', 'utf8').matchAll(/```\w+\n([^]*?)```/g)].map(
    ([, block]) => block
  );
  expect(asText(reportOf(outcomeOf(first))).replace(/^ +/gm, '')).toContain(shown);
  expect(citedBy(outcomeOf(lemma))).toEqual(['third']);
});

test('an angle is in degrees, also where a sector’s area gives it in radians', () => {
  const outcome = outcomeOf(
    'let O, A = Point(); let w = Circle(O, A); let B = Point() on w; OA = 6; area(sector(minor_arc(w, AB))) = 18; find angle(AOB);'
  );
  expect(linesOf(outcome).at(-1).text).toMatch(/\(180 \/ π\)° ≈ 57.30°$/);
});

test('a triangle stands on its base in the figure of its solution', async () => {
  const { proof } = await openCells().run(`${RIGHT} AB = 3; BC = 4; find AC;`);
  const { points } = restoreFigure(proof.proof.witness);
  expect(points.get('B').y).toBeCloseTo(points.get('C').y, 9);
});
