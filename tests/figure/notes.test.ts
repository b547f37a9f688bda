import { describe, expect, it } from 'vitest';
import { decideStatement } from '../../src/explore/statement.js';
import { chooseFigure } from '../../src/figure/choose.js';
import { notesOn } from '../../src/figure/notes.js';
import { Notation } from '../../src/model/notation.js';
import { asText, reportOf } from '../../src/report/index.js';
import { runCell } from '../support/cells.js';
import { statementOf } from '../support/texts.js';

function notesIn(text) {
  const { sketch } = statementOf(text);
  return notesOn(sketch, chooseFigure(sketch).figure, new Notation(sketch));
}

const FORCED = 'let K, L, M = Point(); let T = Point() on KL; T on parallel_through(M, KL);';

describe('a note', () => {
  it.each([
    [FORCED, /moving the free point M, so that K, L, M are collinear/],
    ['let K, L, M = Point(); let T = mid(K, L); T on LM;', /free point M, so that K, L, M are collinear/],
    ['let K, L, M, N = Point(); let T = mid(K, L); T on MN;', /N is no longer free/],
    ['let KLM = triangle(); KL + LM = KM;', /degenerate: K, L, M are collinear/]
  ])('warns of %s', (text, note) => expect(notesIn(text)).toEqual([expect.stringMatching(note)]));

  it.each([
    'let KLM = triangle(); KL = KM;',
    'let K, L, M = Point(); collinear(K, L, M); let T = Point() on KL; T on parallel_through(M, KL);',
    'let KLM = triangle(); let T = mid(L, M); KT perpendicular LM;',
    'let KLM = triangle(); let T = foot(K, LM); KT = 12; LT = 5; TM = 9;',
    'let KLM = triangle(); let S, T, U = mid((LM, MK, KL)); let G = intersection(KS, LT); G on MU;',
    'let K, L, M, T = Point(); T on LM; KT perpendicular LM; LT = TM; KT = 4; LM = 6;',
    'let K, L, M, N, T = Point(); T = mid(K, L); T on MN; TM = TN;'
  ])('is not given for %s', text => expect(notesIn(text)).toEqual([]));

  it('goes with a verdict and its report', () => {
    const [outcome] = decideStatement(statementOf(`${FORCED} prove collinear(K, M, T);`));
    expect([outcome.verdict, outcome.notes]).toEqual(['proved', notesIn(FORCED)]);
    expect(asText(reportOf(outcome))).toContain(outcome.notes[0]);
  });

  it('is shown for a cell with no claim', async () => {
    expect((await runCell(FORCED)).text).toContain(notesIn(FORCED)[0]);
  });
});
