import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/model/limits.js';
import { decode, detectLanguage, formatDiagnostic } from '../../src/syntax/index.js';
import { claimOf, descriptionOf, mistakeIn } from '../support/texts.js';

const TEXTS = {
  jgex: "# café\nEXAMPLE halves\nHYPOTHESES:\nPOINT A B A';\nMIDPOINT B A A';\nSHOW: EQDISTANCE A B B A';\n",
  alphageometry: "halves\na b = segment a b;\na' = mirror a' a b ? cong a b b a'\n",
  geoscript: "# café\nlet A = Point();\nlet B = Point();\nlet A' = mid(A, B);\nprove dst(A, A') = dst(A', B);\n"
};

const utf8 = text => Buffer.from(text);
const SAVED = {
  'a byte-order mark': text => utf8(`\ufeff${text}`),
  'UTF-16 LE': text => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': text => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': text => Buffer.from(text, 'utf16le'),
  'Windows-1252 with curly primes': text => Buffer.from(text.replaceAll("'", '\x92'), 'latin1'),
  CRLF: text => utf8(text.replaceAll('\n', '\r\n')),
  CR: text => utf8(text.replaceAll('\n', '\r')),
  tabs: text => utf8(text.replaceAll(' ', '\t')),
  'no-break spaces': text => utf8(text.replaceAll(' ', '\u00a0')),
  'true primes': text => utf8(text.replaceAll("'", '′')),
  'blank lines': text => utf8(text.replaceAll('\n', '\n \n')),
  'no final newline': text => utf8(text.trimEnd())
};

const meaningOf = text => [detectLanguage(text), descriptionOf(text), claimOf(text)];

describe.each(Object.entries(TEXTS))('%s', (language, text) => {
  test.each(Object.entries(SAVED))('reads the same with %s', (_, save) => {
    expect(meaningOf(decode(save(text)).text)).toEqual([language, descriptionOf(text), claimOf(text)]);
  });

  test.skipIf(language === 'geoscript')('reads the same in either letter case', () => {
    const [upper, lower] = [text.toUpperCase(), text.toLowerCase()].map(other =>
      String(meaningOf(other)).toLowerCase()
    );
    expect([upper, lower]).toEqual([lower, String(meaningOf(text)).toLowerCase()]);
  });
});

test.each([
  ['POINT A B C', 'jgex'],
  ['midpoint M A B; SHOW: NO', 'jgex'],
  ['a b c = triangle', 'alphageometry'],
  ['a b c = tirangle a b c', 'alphageometry'],
  ['let ABC = triangle();', 'geoscript'],
  ['AB = AC;', 'geoscript'],
  ['foot on AB;', 'geoscript'],
  ['prove AB = AC and AB = BC;', 'geoscript'],
  ['collinear (A, B, C);', 'geoscript'],
  ['D on circle;', 'geoscript'],
  ['# POINT A B\nconditions;', 'geoscript'],
  ['', 'geoscript']
])('%j is %s', (text, language) => expect(detectLanguage(text)).toBe(language));

describe('.gex drawings', () => {
  const number = (value, width) => Buffer.from(value.toString(16).padStart(2 * width, '0'), 'hex');
  const script = (lines, width) =>
    Buffer.concat([
      Buffer.of(1),
      number(lines.length, 4),
      ...lines.flatMap(line => [number(utf8(line).length, width), utf8(line)])
    ]);
  const drawing = (version, ...scripts) => {
    const header = Buffer.concat([utf8('GE'), Buffer.alloc(8)]);
    header.writeDoubleBE(version, 2);
    return Buffer.concat([
      header,
      Buffer.of(0, 0xff, 0x80),
      utf8('point D on line AB, EXAMPLE caption'),
      ...scripts,
      Buffer.of(0)
    ]);
  };
  const CLAUSES = ['POINT A B Ω\n;', 'MIDPOINT Ω\n A B;', 'SHOW: COLLINEAR A B Ω;'];
  const HEADED = ['EXAMPLE THM', 'HYPOTHESES: ', ...CLAUSES];

  test.each([
    ['short lengths', drawing(0.053, script(HEADED, 2), script(['EXAMPLE old', 'HYPOTHESES:'], 2))],
    ['long lengths and no heading', drawing(0.036, script(CLAUSES, 4))]
  ])('the first script is read, with %s', (_, bytes) => {
    expect(meaningOf(decode(bytes).text)).toEqual(['jgex', ['Ω is the midpoint of AB'], ['A, B, Ω are collinear']]);
  });

  test.each([drawing(0.02), drawing(0.053, script(HEADED, 2)).subarray(0, -9)])(
    'one with no whole script says how to get one',
    bytes => {
      expect(decode(bytes).diagnostic).toMatchObject({
        code: 'no-script',
        hint: expect.stringContaining('save it again')
      });
    }
  );
});

test('other binary files, and files past the limit, are refused', () => {
  expect(decode(Buffer.of(0x89, 0x50, 0, 0, 1)).diagnostic.code).toBe('not-text');
  expect(decode(Buffer.alloc(LIMITS.fileSize + 1, 32)).diagnostic.message).toContain(String(LIMITS.fileSize));
});

describe('formatDiagnostic', () => {
  test('shows the cause, the line, carets and the suggestion', () => {
    const text = 'POINT A B;\r\n\tMIDPIONT M A B;\r\n';
    expect(formatDiagnostic(mistakeIn(text), text)).toEqual([
      'Line 2, column 2: There is no keyword called "MIDPIONT".',
      '2 |  MIDPIONT M A B;',
      '  |  ^^^^^^^^',
      'Did you mean MIDPOINT?'
    ]);
  });

  test('shows only a window of a long line', () => {
    const text = `a b = segment a b;${' '.repeat(500)}m = midpoint m a z;${' '.repeat(500)}n = free n`;
    const [, line, carets] = formatDiagnostic(mistakeIn(text), text);
    expect([line.length < 160, line[carets.indexOf('^')]]).toEqual([true, 'z']);
  });
});
