import { expect, test } from 'vitest';
import { chooseFigure } from '../../../src/figure/choose.js';
import { Composer } from '../../../src/figure/scene/compose.js';
import { subjectOf } from '../../../src/figure/scene/subject.js';
import { fitted, pageFor, sightOf } from '../../../src/figure/scene/viewport.js';
import { statementOf } from '../../support/texts.js';

/** All that is written in the figure but the names of points. `found` are claims that a solution has reached. */
function captionsIn(text, found?) {
  const subject = subjectOf(statementOf(text));
  const { figure } = chooseFigure(subject.sketch);
  const composer = new Composer(subject);
  const sight = sightOf(composer.outline, figure);
  const built = found && {
    facts: statementOf(`${text} prove ${found};`).commands.at(-1).claim.facts,
    points: [...'ABC']
  };
  const { texts } = composer.compose(figure, fitted(sight, pageFor(sight, 480)), { built });
  return texts
    .map(({ label }) => label.map(({ text }) => text).join(''))
    .filter(text => !/^[A-Z]$/.test(text))
    .sort();
}

const RIGHT = 'let ABC = triangle(); angle(ABC) = 90°; AB = 2.5; BC = 6; find AC;';

test.each([
  [RIGHT, ['2.5', '6', '?']],
  ['let ABC = triangle(); let x = unknown(); angle(A) = (2x + 10)°; angle(B) = 50°;', ['(2x + 10)°', '50°']],
  ['let ABC = triangle(); BC = 8; let M = mid(BC);', ['BC = 8']],
  ['let ABC = triangle(); [display = false] BC = 8;', []],
  ['let ABC = triangle(); BC = 8; ?Segment(BC) [label = a; display_label = true];', ['a']]
])('%s', (text, captions) => expect(captionsIn(text)).toEqual(captions));

test('a value that has been found takes the place of the question mark', () => {
  expect(captionsIn(RIGHT, 'CA = 6.5')).toEqual(['2.5', '6', '6.5']);
});
