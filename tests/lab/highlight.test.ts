import { classHighlighter, highlightTree } from '@lezer/highlight';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { geometryLanguage } from '../../src/lab/highlight.js';
import { GEOSCRIPT_VOCABULARY } from '../../src/syntax/geoscript/index.js';

/** The words of each style, in order. */
function highlight(code) {
  const words = {};
  highlightTree(geometryLanguage.parser.parse(code), classHighlighter, (from, to, style) =>
    (words[style.replace('tok-', '')] ??= []).push(code.slice(from, to))
  );
  return words;
}

test('GeoScript: a claim word is a keyword only where it opens a statement', () => {
  expect(highlight('# a\nlet find = Point() on circle(A, 2.5);\n[label = "x"] prove\n find = B;')).toMatchObject({
    comment: ['# a'],
    keyword: ['let', 'on', 'prove'],
    propertyName: ['Point', 'circle'],
    number: ['2.5'],
    string: ['"x"']
  });
});

test("each of GeoScript's keywords is highlighted in its own signatures", () => {
  for (const { word, signatures } of GEOSCRIPT_VOCABULARY.filter(entry => entry.kind === 'keyword')) {
    for (const signature of signatures) expect(highlight(signature).keyword).toContain(word);
  }
});

test('JGEX: the first word of each clause is its construction', () => {
  const code = 'EXAMPLE t\nHYPOTHESES:\nPOINT A B\nON-LINE C A B; FOOT D A B C;\nSHOW: COLLINEAR A B C.\nA(1+2,3-4)';
  expect(highlight(code)).toMatchObject({
    keyword: ['EXAMPLE', 'HYPOTHESES', 'SHOW'],
    propertyName: ['POINT', 'ON-LINE', 'FOOT', 'COLLINEAR']
  });
});

test('AlphaGeometry: constructions and goals, after a name', () => {
  const code = 'p1\na b c = triangle a b c; h = on_line h a b, 2l1c h a ? perp a h b c; coll a b h';
  expect(highlight(code).propertyName).toEqual(['triangle', 'on_line', '2l1c', 'perp', 'coll']);
});

test('a magic forces the language', () => {
  expect(highlight('%%jgex\nFOOT D A B C;')).toEqual({ meta: ['%%jgex'], propertyName: ['FOOT'] });
});

test('any text is parsed to its end', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), code => geometryLanguage.parser.parse(code).length === code.length),
    { seed: 1 }
  );
});
