import { polar } from '../../plane/angle.js';
import { plus, type Point } from '../../plane/point.js';
import { runsOf, SUBSCRIPT_DROP, SUBSCRIPT_SIZE } from '../scene/lettering.js';
import type { Dot, ShapeGeometry, Scene, Shape, Text } from '../scene/scene.js';
import { element, markupOf, rounded, type SvgElement } from './markup.js';
import { PRINT, type Palette } from './palette.js';

/** The first is the one that PNG files are made with. The others have much the same widths. */
export const FONTS = "'STIX Two Text', 'Times New Roman', 'Liberation Serif', Times, serif";

const DASHES = { dashed: '6 4.5', dotted: '0.1 3.4' } as const;
export const ROUND = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' } as const;
const FAINT_OPACITY = 0.45;

const pair = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;

function pathOf(geometry: Exclude<ShapeGeometry, { kind: 'circle' }>): string {
  if ('points' in geometry) return `M${geometry.points.map(pair).join('L')}${geometry.kind === 'polygon' ? 'Z' : ''}`;
  const { kind, centre, radius, from, sweep } = geometry;
  const [start, end] = [from, from + sweep].map(angle => pair(plus(centre, polar(angle, radius))));
  const arc = `M${start}A${rounded(radius)} ${rounded(radius)} 0 0 ${sweep > 0 ? 1 : 0} ${end}`;
  return kind === 'sector' ? `${arc}L${pair(centre)}Z` : arc;
}

function shapeElement(shape: Shape, palette: Palette): SvgElement {
  const { tone, colour, width, opacity, dash, fill } = shape.pen;
  const paint = {
    'data-tone': tone,
    fill: fill && palette(fill.colour),
    'fill-opacity': fill?.opacity,
    stroke: width ? palette(colour) : undefined,
    'stroke-width': width || undefined,
    'stroke-opacity': opacity,
    'stroke-dasharray': dash && DASHES[dash]
  };
  return shape.kind === 'circle'
    ? element('circle', { cx: shape.centre.x, cy: shape.centre.y, r: shape.radius, ...paint })
    : element('path', { d: pathOf(shape), ...paint });
}

/** Auxiliary points, and those that are not there, are hollow. */
function dotElement({ name, at, radius, tone, colour }: Dot, palette: Palette): SvgElement {
  const hollow = tone === 'auxiliary' || tone === 'faint';
  return element('circle', {
    'data-point': name,
    'data-tone': tone,
    cx: at.x,
    cy: at.y,
    r: radius,
    fill: palette(hollow ? 'paper' : colour),
    stroke: palette(hollow ? colour : 'paper'),
    'stroke-width': hollow ? 2.2 : 1.4,
    opacity: tone === 'faint' ? FAINT_OPACITY : undefined
  });
}

function textElement({ label, at, size, tone, colour, crosses }: Text, palette: Palette): SvgElement {
  const spans = runsOf(label).map(({ text, subscript, italic }, i, runs) => {
    const drop = Number(subscript) - Number(i > 0 && runs[i - 1].subscript);
    const attributes = {
      'font-style': italic ? 'italic' : undefined,
      'font-size': subscript ? size * SUBSCRIPT_SIZE : undefined,
      dy: drop * size * SUBSCRIPT_DROP || undefined
    };
    return element('tspan', attributes, text);
  });
  const opacity = tone === 'faint' ? FAINT_OPACITY : undefined;
  // A rim of paper keeps a label readable where it has to cross a line.
  const rim = crosses && {
    stroke: palette('paper'),
    'stroke-width': 3,
    'stroke-opacity': 0.75,
    'paint-order': 'stroke'
  };
  return element('text', { x: at.x, y: at.y, 'font-size': size, fill: palette(colour), opacity, ...rim }, spans);
}

/** The shapes, the labels and the dots, as three groups. */
export function sceneElements({ shapes, dots, texts }: Scene, palette: Palette): SvgElement[] {
  const lettering = { 'font-family': FONTS, 'text-anchor': 'middle' };
  return [
    element(
      'g',
      { fill: 'none', ...ROUND },
      shapes.map(shape => shapeElement(shape, palette))
    ),
    element(
      'g',
      { ...lettering, ...ROUND },
      texts.map(text => textElement(text, palette))
    ),
    element(
      'g',
      { 'paint-order': 'stroke' },
      dots.filter(({ radius }) => radius > 0).map(dot => dotElement(dot, palette))
    )
  ];
}

/** A whole file, on white, that needs no style sheet. */
export function svgFile(
  { width, height }: Pick<Scene, 'width' | 'height'>,
  description: string,
  content: readonly SvgElement[]
): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img'
  };
  const paper = element('rect', { width, height, fill: PRINT('paper') });
  return `${markupOf(element('svg', attributes, [element('desc', {}, description), paper, ...content]))}\n`;
}

export const renderSvg = (scene: Scene, description: string): string =>
  svgFile(scene, description, sceneElements(scene, PRINT));
