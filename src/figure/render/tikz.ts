import { COLOURS, type Colour } from '../../model/drawing.js';
import { polar, toDegrees } from '../../plane/angle.js';
import { plus, type Point } from '../../plane/point.js';
import type { Dot, ShapeGeometry, Pen, Scene, Text } from '../scene/scene.js';
import { rounded } from './markup.js';
import { PRINT } from './palette.js';
import { texOf } from './tex.js';

/** Points to the pixel. At this size the labels are those of a 10 point book. */
const UNIT = 0.6;

const length = (pixels: number): string => `${rounded(pixels * UNIT)}pt`;
const coordinate = ({ x, y }: Point): string => `(${rounded(x)},${rounded(y)})`;
const colourName = (colour: Colour): string => `porism-${colour}`;

function pathOf(geometry: ShapeGeometry): string {
  if ('points' in geometry) {
    return geometry.points.map(coordinate).join(' -- ') + (geometry.kind === 'polygon' ? ' -- cycle' : '');
  }
  const { centre, radius } = geometry;
  if (geometry.kind === 'circle') return `${coordinate(centre)} circle[radius=${rounded(radius)}]`;
  const [start, delta] = [geometry.from, geometry.sweep].map(angle => rounded(toDegrees(angle)));
  const arc = `${coordinate(plus(centre, polar(geometry.from, radius)))} arc[start angle=${start}, delta angle=${delta}, radius=${rounded(radius)}]`;
  return geometry.kind === 'sector' ? `${arc} -- ${coordinate(centre)} -- cycle` : arc;
}

function optionsOf({ colour, width, opacity, dash, fill }: Pen): string {
  const options = [
    width > 0 && `draw=${colourName(colour)}, line width=${length(width)}`,
    opacity && `draw opacity=${opacity}`,
    dash,
    fill && `fill=${colourName(fill.colour)}, fill opacity=${rounded(fill.opacity)}`
  ];
  return options.filter(Boolean).join(', ');
}

function dotCommand({ at, radius, tone, colour }: Dot): string {
  const paint = tone === 'auxiliary' ? `draw=${colourName(colour)}, fill=white` : `fill=${colourName(colour)}`;
  return `\\path[${paint}] ${coordinate(at)} circle[radius=${rounded(radius)}];`;
}

function textCommand({ label, at, size, colour }: Text): string {
  const scale = rounded((size * UNIT) / 10.5);
  return `\\node[text=${colourName(colour)}, scale=${scale}] at ${coordinate(at)} {${texOf(label)}};`;
}

/** A whole document that needs only TikZ. Its `tikzpicture` can be pasted into another as it is. */
export function renderTikz({ width, height, shapes, dots, texts }: Scene): string {
  const body = [
    `\\clip (0,0) rectangle (${width},${height});`,
    ...shapes.map(shape => `\\path[${optionsOf(shape.pen)}] ${pathOf(shape)};`),
    ...dots.filter(({ radius }) => radius > 0).map(dotCommand),
    ...texts.map(textCommand)
  ];
  const colours = COLOURS.filter(colour => body.some(line => line.includes(colourName(colour)))).map(
    colour => `\\definecolor{${colourName(colour)}}{HTML}{${PRINT(colour).slice(1).toUpperCase()}}`
  );
  return [
    '\\documentclass[tikz]{standalone}',
    '\\begin{document}',
    `\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, line cap=round, line join=round, every node/.style={anchor=base, inner sep=0}]`,
    ...[...colours, ...body].map(line => `  ${line}`),
    '\\end{tikzpicture}',
    '\\end{document}\n'
  ].join('\n');
}
