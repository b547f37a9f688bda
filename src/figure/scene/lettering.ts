/** How labels are set: letters in italics, the rest upright, and their size estimated without a browser. */
import type { Label } from '../../model/drawing.js';

export interface LetterRun {
  readonly text: string;
  readonly subscript: boolean;
  readonly italic: boolean;
}

/** As shares of the font size. */
export const SUBSCRIPT_SIZE = 0.7;
export const SUBSCRIPT_DROP = 0.2;
const CAPITAL_HEIGHT = 0.68;

const LONGEST_LABEL = 40;

/** A point's label, cut to what can stand beside a point. */
export function shortened(label: Label): Label {
  let room = LONGEST_LABEL;
  return label.flatMap(run => {
    if (room < 0) return [];
    const letters = [...run.text];
    room -= letters.length || 1;
    return room < 0 ? { ...run, text: `${letters.slice(0, room).join('')}…` } : run;
  });
}

export function runsOf(label: Label): LetterRun[] {
  return label.flatMap(({ text, subscript = false }) =>
    (text.match(/[\p{L}\p{M}]+|[^\p{L}\p{M}]+/gu) ?? []).map(run => ({
      text: run,
      subscript,
      italic: /\p{L}/u.test(run)
    }))
  );
}

/** Advances of a Times-like italic, as shares of the font size. The first pattern that matches counts. */
const ADVANCES: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[ .,′'ijlftr]/, 0.3],
  [/[IJ°]/, 0.42],
  [/[MWmw]/, 0.85],
  [/[\p{Lu}=+−]/u, 0.7],
  [/[\u2e80-\u{10ffff}]/u, 1],
  [/./su, 0.51]
];

export interface Extent {
  readonly width: number;
  /** Above the baseline, and below it. */
  readonly ascent: number;
  readonly descent: number;
}

/** In shares of the font size. */
export function extentOf(label: Label): Extent {
  let [width, descent] = [0, 0];
  for (const { text, subscript } of label) {
    for (const character of text) {
      width += (ADVANCES.find(([pattern]) => pattern.test(character))?.[1] ?? 0) * (subscript ? SUBSCRIPT_SIZE : 1);
    }
    if (subscript || /[Qfgjpqyβγζημξρφχψ]/.test(text)) descent = SUBSCRIPT_DROP;
  }
  return { width, ascent: CAPITAL_HEIGHT, descent };
}

export { numberText } from '../../algebra/decimals.js';
