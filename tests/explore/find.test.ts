import { describe, expect, test, vi } from 'vitest';
import { decideStatement } from '../../src/explore/statement.js';
import { claimOf } from '../../src/explore/find.js';
import { constant } from '../../src/model/expression.js';
import { proveByWu } from '../../src/prover/wu/prove.js';
import { asText, reportOf } from '../../src/report/index.js';
import { answer } from '../../kernel/cli/answer.js';
import { statementOf } from '../support/texts.js';

const OPTIONS = { auxiliary: false, plainFigure: true, timeout: 600 };
const found = (text, options?) => decideStatement(statementOf(text), { ...OPTIONS, ...options })[0];
const plain = exact => exact?.replace(/ · /g, '');

/** Without the school method, which works values out, they are measured and recognised. */
const MEASURED = { style: 'olympiad' };

const RIGHT = 'let KLM = triangle(); KL = 6; LM = 8; angle(KLM) = 90°;';
const TWO_TRIANGLES = 'let KLM = triangle(); KL = 8; LM = 7; angle(LKM) = 60°;';

describe('find', () => {
  test.each([
    [`${RIGHT} find KM;`, '10', 10],
    [`${RIGHT} find angle(LKM);`, 'arctan (4/3)', 53.13010235415598],
    ['let KLM = triangle(); KL = 1; LM = 2; angle(KLM) = 90°; find angle(LKM);', 'arctan 2', 63.43494882292201],
    [`${RIGHT} find area(circumcircle(KLM)) - area(KLM);`, '25π − 24', 25 * Math.PI - 24],
    ['let KLM = triangle(); KL = 5; LM = 5; angle(KLM) = 135°; find KM^2;', '50 + 25√2', 50 + 25 * Math.SQRT2],
    ['let KLM = triangle(); KL = 1; LM = 1; angle(KLM) = 135°; find KM;', '√(2 + √2)', Math.sqrt(2 + Math.SQRT2)],
    ['let KLM = triangle(); find directed_angle(KLM) + directed_angle(LMK) + directed_angle(MKL);', '0', 0],
    ['let K, L, M = Point(); KL = 2; LM = 3; KM = 5; find dst(L, mid(K, M));', '1/2', 0.5],
    [
      'let KLM = equilateral_triangle(); let X = Point(); inside(X, KLM); XK = 5; XL = 12; XM = 13; find KL^2;',
      '169 + 60√3',
      169 + 60 * Math.sqrt(3)
    ]
  ])('proves the value in %s', (text, exact, decimal) => {
    const { verdict, value } = found(text);
    expect([verdict, plain(value.exact)]).toEqual(['proved', exact]);
    expect(value.decimal).toBeCloseTo(decimal, 11);
  });

  test('shows the decimal under an exact value', () => {
    expect(asText(reportOf(found(`${RIGHT} find angle(LKM);`)))).toContain('∠LKM ≈ 53.13°.');
  });

  test('shows no exact value that is only nearly right', () => {
    const { verdict, value, message } = found('let K, L = Point(); KL = 2 + sin(1°)^8; find KL;', MEASURED);
    expect([verdict, value.exact]).toEqual(['open', null]);
    expect(message).toContain('no exact value');
  });

  test('sees a variation that doubles cannot', () => {
    const { value } = found('let K, L, M = Point(); KL = 1; find KL + KM / 1000000000000000000;');
    expect(value).toMatchObject({ exact: null, varies: true });
  });

  test('gives the value in each configuration', () => {
    const { verdict, value, message } = found(`${TWO_TRIANGLES} find KM;`);
    expect([verdict, [value, ...value.others].map(({ exact }) => exact).sort()]).toEqual(['partial', ['3', '5']]);
    expect(message).toContain(`In another configuration KM = ${value.others[0].exact}.`);
  });

  test('gives each decimal where there is no exact value', () => {
    const { verdict, value } = found('let KLM = triangle(); KL = 8; LM = 7; angle(LKM) = 50°; find KM;', MEASURED);
    const [middle, half] = [8 * Math.cos((5 * Math.PI) / 18), Math.sqrt(49 - (8 * Math.sin((5 * Math.PI) / 18)) ** 2)];
    const decimals = [value, ...value.others].map(({ decimal }) => decimal).sort((a, b) => a - b);
    expect([verdict, decimals]).toEqual([
      'open',
      [expect.closeTo(middle - half, 10), expect.closeTo(middle + half, 10)]
    ]);
  });

  test('keeps a confirmed value for which no proof is found', () => {
    const { verdict, value } = found(`${RIGHT} find KM;`, { method: 'full-angle' });
    expect([verdict, value.exact]).toEqual(['open', '10']);
  });

  test('is an error for a quantity with no value', () => {
    expect(found('let K, L = Point(); find sqrt(0 - KL);').diagnostic.code).toBe('no-value');
  });
});

describe('a method that calculates', () => {
  test('is asked first, and its value and proof are taken', () => {
    const value = statementOf('find sqrt(36 + 64);').commands[0].quantity.expression;
    const calculator = vi.fn(({ quantity, ...task }) => ({
      value,
      proof: { ...proveByWu({ ...task, goals: [claimOf(quantity, value)] }), auxiliary: [], figure: task.figure }
    }));
    const outcome = found(`${RIGHT} find KM;`, { calculator, method: 'full-angle' });
    expect([outcome.verdict, outcome.proof.certificate.method, calculator.mock.calls.length]).toEqual([
      'proved',
      'wu',
      1
    ]);
  });

  test('is passed over if its value is wrong', () => {
    const { verdict, value } = found(`${RIGHT} find KM;`, { calculator: () => ({ value: constant(11) }) });
    expect([verdict, value.exact]).toEqual(['proved', '10']);
  });
});

test('the command line has a value for every find, and is open if one is not proved', () => {
  const text = `${RIGHT} let N = Point(); find KM; find KM * sin(35°); find KN;`;
  const input = { file: 'f', index: 0, name: '', text, statement: statementOf(text) };
  const { row } = answer({ input, options: OPTIONS, explain: true, keepProofs: false });
  expect([row.verdict, row.checked]).toEqual(['open', false]);
  expect(row.values).toEqual([
    { of: 'KM', exact: '10', decimal: 10 },
    { of: expect.stringContaining('sin 35°'), exact: '10 sin 35°', decimal: expect.closeTo(5.735764363510461, 12) },
    { of: 'KN', exact: null, decimal: expect.any(Number), varies: true }
  ]);
});
