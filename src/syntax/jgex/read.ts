import type { Sketch } from '../../model/sketch.js';
import type { Command, Statement } from '../../model/statement.js';
import type { Reading } from '../reading.js';
import { FormatMistake, reading, spanOf, withinLimit } from '../common/mistakes.js';
import { blanked, cut, matches, piecesOf, slice, trimmed, whole, wordsOf, type TextPiece } from '../common/tokens.js';
import { JgexScript } from './script.js';

const HEADING = /^ *EXAMPLE(?= |$)(?: +(?!HYPOTHESES)[^\s;]+)?/gim;
/** `A(393+9,113-17)`: a position in pixels, y down, and the offset of the label. */
const POSITION =
  /(?<![^\s;.)])([^\s();.]{1,200})\( ?(-?\d{1,9})(?:[+-]+\d{1,9})? ?, ?(-?\d{1,9})(?:[+-]+\d{1,9})? ?\)/g;
const ANIMATION = /(?<=(?:^|[;.]) {0,20})ANI [^\n;]*/gim;
const SHOW = /\bSHOW *:/gi;

/** The goal, and what follows it. An equation runs on over lines to its full stop; a predicate ends with its line. */
function goalIn(section: TextPiece): [TextPiece, TextPiece | undefined] {
  const text = trimmed(section);
  const [sentence, rest] = cut(text, /;|\.(?!\d)/);
  return sentence.text.includes('=') ? [sentence, rest] : cut(text, /[;\n]|\.(?!\d)/);
}

function animationOf(line: TextPiece, script: JgexScript): { point: string; speed: number } {
  const [, mover, curve, first, second, step] = matches(line, /[^\s(),]+/g);
  if (!second || !/^(LN|CR)$/i.test(curve.text) || !/^-?\d{1,4}$/.test(step?.text ?? '1')) {
    throw new FormatMistake('syntax', line, 'This is not an animation.', 'Write ANI P LN(A,B) 1, or ANI P CR(O,A) 1.');
  }
  const [point] = [mover, first, second].map(script.point);
  return { point, speed: Number(step?.text ?? 1) };
}

function positioned(sketch: Sketch, block: TextPiece, script: JgexScript): Sketch {
  const positions = new Map<string | undefined, [number, number]>();
  for (const [, name, x, y] of block.text.matchAll(POSITION)) {
    const point = script.find(name);
    // JGEX lists centres of its own, such as o1, which must not move O1.
    if (point === name || !positions.has(point)) positions.set(point, [Number(x), 0 - Number(y)]);
  }
  const points = sketch.points.map(point =>
    positions.has(point.name) ? { ...point, at: positions.get(point.name) } : point
  );
  return { ...sketch, points };
}

function readBlock(block: TextPiece): Omit<Statement, 'name'> {
  const script = new JgexScript();
  const text = blanked(blanked(blanked(block, POSITION), ANIMATION), /\bHYPOTHESES *:?/gi);
  const shows = matches(text, SHOW);
  withinLimit('clauses', shows.length, block);
  const upTo = (from: number, next?: TextPiece): TextPiece =>
    slice(text, from - text.start, (next?.start ?? text.end) - text.start);
  const sections = shows.map((show, i) => goalIn(upTo(show.end, shows.at(i + 1))));
  const goals = sections.map(([goal]) => trimmed(goal));
  const hypotheses = [upTo(text.start, shows.at(0)), ...sections.flatMap(([, rest]) => rest ?? [])];
  for (const piece of hypotheses.flatMap(part => piecesOf(part, /[^;\n]+/g))) {
    const clause = /(?<!\.)\.$/.test(piece.text) ? trimmed(slice(piece, 0, piece.text.length - 1)) : piece;
    if (clause.text) script.addClause(clause);
  }
  const claims = goals.filter(goal => goal.text).map(goal => script.goal(goal));
  const facts = claims.flatMap(part => part.facts);
  const presumes = claims.flatMap(part => part.presumes ?? []);
  const claim = { facts, ...(presumes.length > 0 && { presumes }) };
  const animated = matches(block, ANIMATION).map(line => animationOf(line, script));
  const sketch = { ...positioned(script.sketch, block, script), ...(animated.length > 0 && { animated }) };
  withinLimit('points', Math.max(sketch.points.length, animated.length), block);
  const commands: Command[] = facts.length
    ? [{ kind: 'prove', claim, options: {}, sketch, span: spanOf(goals[0], goals.at(-1)) }]
    : [];
  return { sketch, commands };
}

/** Each statement of the text. A text with no `EXAMPLE` line is one statement. */
export function readJgex(source: string): Reading[] {
  const text = blanked(whole(source), /#.*/g);
  const headings = matches(text, HEADING);
  if (!headings.length) return [reading('', text, () => readBlock(text))];
  return headings.map((heading, i) => {
    const block = slice(text, heading.end, headings.at(i + 1)?.start);
    return reading(wordsOf(heading).at(1)?.text ?? '', spanOf(heading, block), () => readBlock(block));
  });
}
