/** A plot of measurements against a parameter, as SVG elements. */
import { extent, format, line, quantile, scaleLinear, type ScaleLinear } from 'd3';
import { element, type SvgElement } from '../../figure/render/markup.js';
import type { Palette } from '../../figure/render/palette.js';
import { FONTS, ROUND } from '../../figure/render/svg.js';
import { extentOf, numberText } from '../../figure/scene/lettering.js';
import type { Colour } from '../../model/drawing.js';
import type { PlotPayload, Series } from './payload.js';

export const PLOT_WIDTH = 600;
const FONT_SIZE = 14;
const LEGEND_ROW = 20;
const LEFT = 58;
const RIGHT = 22;
const BOTTOM = 46;

/** Each curve has its own dashes as well as its own colour. */
const COLOURS: readonly Colour[] = ['blue', 'red', 'green', 'purple', 'orange', 'teal', 'pink', 'grey'];
const DASHES = [undefined, '8 5', '0.1 4.5', '10 5 0.1 5', '4 5', '14 5', '8 4 0.1 4 0.1 4', '0.1 9'];

type Scale = ScaleLinear<number, number>;

/** A vertical axis. */
interface Side {
  readonly degrees: boolean;
  readonly y: Scale;
}

export interface Plot {
  readonly width: number;
  readonly height: number;
  /** Of the area between the axes. */
  readonly top: number;
  readonly bottom: number;
  readonly x: Scale;
  /** One for each quantity. */
  readonly ys: readonly Scale[];
  readonly elements: SvgElement[];
}

const tickText = (value: number, degrees?: boolean): string => format('.9~g')(value) + (degrees ? '°' : '');

export const curveColour = (index: number): Colour => COLOURS[index];

export const valueText = ({ degrees }: Series<number | null>, value: number | null): string =>
  value === null ? 'undefined' : degrees ? `${numberText(value)}°` : numberText(value, 3);

/** The range of an axis. If `trimmed`, it leaves out the values near a pole. Rounding noise counts as constant. */
function domainOf(values: readonly number[], trimmed: boolean): [number, number] {
  const [least = 0, most = 1] = extent(values);
  const size = Math.max(Math.abs(least), Math.abs(most));
  if (most - least <= 1e-7 * size + 1e-12) return size < 1e-12 ? [-1, 1] : [least - size / 2, most + size / 2];
  const low = quantile(values, 0.08) ?? least;
  const high = quantile(values, 0.92) ?? most;
  const reach = trimmed && high - low > 1e-7 * Math.max(-low, high) + 1e-12 ? 2 * (high - low) : Infinity;
  return [Math.max(least, low - reach), Math.min(most, high + reach)];
}

function legendOf({ quantities }: PlotPayload, width: number): { x: number; row: number }[] {
  let x = LEFT;
  let row = 0;
  return quantities.map(({ label }) => {
    const length = 56 + FONT_SIZE * extentOf([{ text: label }]).width;
    if (x > LEFT && x + length > width) {
      x = LEFT;
      row++;
    }
    x += length;
    return { x: x - length, row };
  });
}

function axesOf(parameter: Series<number>, x: Scale, sides: readonly Side[], palette: Palette): SvgElement[] {
  const [left, right] = x.range();
  const [bottom, top] = sides[0].y.range();
  const across = x.ticks(Math.max(2, (right - left) / 80));
  const grid = [
    ...across.map(t => `M${x(t)} ${top}V${bottom}`),
    ...sides[0].y.ticks(6).map(t => `M${left} ${sides[0].y(t)}H${right}`)
  ];
  const frame = `M${left} ${top}V${bottom}H${right}${sides.length > 1 ? `V${top}` : ''}`;
  const middle = { 'text-anchor': 'middle' };
  const scales = sides.flatMap(({ y, degrees }, side) => {
    const place = side === 0 ? { x: left - 7, 'text-anchor': 'end' } : { x: right + 7 };
    return y.ticks(6).map(t => element('text', { ...place, y: y(t) + 4.5 }, tickText(t, degrees)));
  });
  return [
    element('path', { d: grid.join(''), stroke: palette('grey'), 'stroke-opacity': 0.18 }),
    element('path', { d: frame, stroke: palette('black'), fill: 'none' }),
    ...across.map(t => element('text', { x: x(t), y: bottom + 18, ...middle }, tickText(t, parameter.degrees))),
    ...scales,
    element(
      'text',
      { x: (left + right) / 2, y: bottom + 38, 'font-style': 'italic', 'font-size': 16, ...middle },
      parameter.label
    )
  ];
}

/** Angles that are plotted with other quantities have an axis of their own, on the right. */
function sidesOf({ quantities }: PlotPayload, range: readonly number[]): Side[] {
  const kinds = [false, true].filter(kind => quantities.some(({ degrees = false }) => degrees === kind));
  return (kinds.length > 0 ? kinds : [false]).map(kind => {
    const values = quantities.filter(({ degrees = false }) => degrees === kind).flatMap(series => series.values);
    const domain = domainOf(
      values.filter(value => value !== null),
      true
    );
    return { degrees: kind, y: scaleLinear(domain, range).nice(6) };
  });
}

function curveOf(values: readonly (number | null)[], across: readonly number[], y: Scale): string {
  const [low, high] = y.domain();
  const curve = line<number | null>()
    .defined(value => value !== null && value >= low && value <= high)
    .x((_, i) => across[i])
    .y(value => y(value ?? 0));
  return curve.digits(2)(values) ?? '';
}

export function plotOf(payload: PlotPayload, palette: Palette, width = PLOT_WIDTH): Plot {
  const { parameter, quantities } = payload;
  const legend = legendOf(payload, width);
  const top = 16 + LEGEND_ROW * ((legend.at(-1)?.row ?? 0) + 1);
  const height = Math.round(top + Math.max(150, 0.46 * width) + BOTTOM);
  const sides = sidesOf(payload, [height - BOTTOM, top]);
  const x = scaleLinear(domainOf(parameter.values, false), [LEFT, width - (sides.length > 1 ? LEFT : RIGHT)]);
  const ys = quantities.map(({ degrees }) => sides[degrees ? sides.length - 1 : 0].y);
  const across = parameter.values.map(value => x(value));
  const curves = quantities.flatMap(({ label, values }, i) => {
    const stroke = {
      fill: 'none',
      stroke: palette(curveColour(i)),
      'stroke-width': 2.2,
      'stroke-dasharray': DASHES[i]
    };
    const left = legend[i].x;
    const middle = 14 + LEGEND_ROW * legend[i].row;
    return [
      element('path', { 'data-curve': i, d: curveOf(values, across, ys[i]), ...stroke }),
      element('path', { d: `M${left} ${middle}h28`, ...stroke }),
      element('text', { x: left + 35, y: middle + 4.5 }, label)
    ];
  });
  const lettering = { 'font-family': FONTS, 'font-size': FONT_SIZE, fill: palette('black') };
  const elements = [element('g', { ...lettering, ...ROUND }, [...axesOf(parameter, x, sides, palette), ...curves])];
  return { width, height, top, bottom: height - BOTTOM, x, ys, elements };
}

/** What the plot shows, a sentence to a line. */
export function describePlot({ parameter, quantities, caption }: PlotPayload): string[] {
  const [from = 0, to = 0] = extent(parameter.values);
  const at = (series: Series<number | null>, value: number): string =>
    `${valueText(series, value)} at ${parameter.label} = ${valueText(parameter, parameter.values[series.values.indexOf(value)])}`;
  const ranges = quantities.map(series => {
    const [least, most] = extent(series.values.filter(value => value !== null));
    if (least === undefined) return `${series.label} has no value.`;
    if (valueText(series, least) === valueText(series, most)) {
      return `${series.label} stays at ${valueText(series, least)}.`;
    }
    return `${series.label} is least, ${at(series, least)}, and greatest, ${at(series, most)}.`;
  });
  const opening = `A plot against ${parameter.label}, from ${valueText(parameter, from)} to ${valueText(parameter, to)}.`;
  return [...(caption ? [caption] : []), opening, ...ranges];
}
