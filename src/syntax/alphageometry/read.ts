import type { Reading } from '../reading.js';
import { FormatMistake, reading, spanOf } from '../common/mistakes.js';
import { blanked, piecesOf, slice, whole, type TextPiece } from '../common/tokens.js';
import { readProblem } from './problem.js';

/** A problem may run over several lines, if the breaks come at its punctuation. */
function joinedLines(text: TextPiece): TextPiece[] {
  const lines = piecesOf(text, /[^\n]+/g);
  const joined: TextPiece[] = [];
  let start: number | undefined;
  lines.forEach((line, i) => {
    start ??= line.start;
    const next = lines.at(i + 1)?.text;
    if (next && (/^[;,?|=]/.test(next) || (';,?|='.includes(line.text.slice(-1)) && /\s/.test(next)))) return;
    joined.push(slice(text, start, line.end));
    start = undefined;
  });
  return joined;
}

/** Each problem of the text. A line with no "=" is the name of the problem after it. */
export function readAlphaGeometry(text: string, hints = false): Reading[] {
  const readings: Reading[] = [];
  const lines = joinedLines(blanked(whole(text), /^[ \t]*#.*/gm));
  for (let i = 0; i < lines.length; i++) {
    const heading = lines[i].text.includes('=') ? undefined : lines[i];
    const problem = !heading ? lines[i] : /[\s=]/.test(lines.at(i + 1)?.text ?? '') ? lines[++i] : undefined;
    readings.push(
      reading(heading?.text ?? '', spanOf(heading ?? lines[i], lines[i]), () => {
        if (problem) return readProblem(problem, hints);
        const hint = 'A problem looks like a b = segment a b; m = midpoint m a b ? cong m a m b.';
        throw new FormatMistake('syntax', heading, 'No problem follows this name.', hint);
      })
    );
  }
  return readings;
}
