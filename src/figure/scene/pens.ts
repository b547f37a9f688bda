/** The house style: how heavy and of what colour each thing is. */
import type { Colour, Style } from '../../model/drawing.js';
import type { Pen, Tone } from './scene.js';

const PENS: Readonly<Record<Tone, Pen>> = {
  faint: { tone: 'faint', colour: 'grey', width: 0.8, opacity: 0.3 },
  guide: { tone: 'guide', colour: 'grey', width: 1.25, dash: 'dotted' },
  auxiliary: { tone: 'auxiliary', colour: 'purple', width: 1, dash: 'dashed' },
  derived: { tone: 'derived', colour: 'grey', width: 0.9 },
  given: { tone: 'given', colour: 'black', width: 0.85, opacity: 0.85 },
  main: { tone: 'main', colour: 'black', width: 1.6 },
  locus: { tone: 'locus', colour: 'green', width: 2.2 },
  claim: { tone: 'claim', colour: 'red', width: 2.3 },
  highlight: { tone: 'highlight', colour: 'orange', width: 2.8 }
};
const CIRCLE_PEN: Pen = { tone: 'given', colour: 'blue', width: 1.1 };
const BOLD = 2.6;

/** Each class of equal angles has a colour, as well as its own number of arcs. */
const CLASS_COLOURS: readonly Colour[] = ['green', 'orange', 'purple', 'teal', 'pink', 'blue'];

export const colourOf = (tone: Tone, wished?: Colour): Colour =>
  wished && tone !== 'faint' && tone !== 'highlight' ? wished : PENS[tone].colour;

export function strokePen(tone: Tone, round: boolean, style?: Style): Pen {
  const pen = round && tone === 'given' ? CIRCLE_PEN : PENS[tone];
  if (!style || tone === 'faint') return pen;
  const { stroke, colour = pen.colour } = style;
  const width = stroke === 'bold' ? BOLD : style.colour || stroke === 'dotted' ? Math.max(pen.width, 1.4) : pen.width;
  return { tone, colour, width, ...((stroke === 'dashed' || stroke === 'dotted') && { dash: stroke }) };
}

export const fillPen = (tone: Tone, colour: Colour, opacity: number): Pen => ({
  tone,
  colour,
  width: 0,
  fill: { colour: colourOf(tone, colour), opacity: tone === 'faint' ? opacity / 3 : opacity }
});

export const classColour = (tone: Tone, group: number): Colour =>
  tone === 'given' ? CLASS_COLOURS[group % CLASS_COLOURS.length] : colourOf(tone);

/** For all that is not highlighted. */
export function mutedPen({ opacity = 1, fill, ...pen }: Pen): Pen {
  return { ...pen, opacity: 0.4 * opacity, ...(fill && { fill: { ...fill, opacity: 0.5 * fill.opacity } }) };
}

/** Marks are solid and thin, whatever their lines are. */
export function markPen(tone: Tone, colour = colourOf(tone)): Pen {
  return tone === 'faint' ? PENS.faint : { tone, colour, width: tone === 'claim' || tone === 'highlight' ? 1.5 : 1 };
}
