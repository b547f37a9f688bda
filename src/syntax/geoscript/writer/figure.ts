/** The statements that build and draw a figure. */
import type { ConstructionName } from '../../../model/constructions/index.js';
import type { Drawn, Label } from '../../../model/drawing.js';
import { isUnnamed, labelFor, labelText } from '../../../model/names.js';
import { isConstruction, pointsOfClause } from '../../../model/sketch.js';
import type { Clause, ConstructionClause, Sketch, SketchPoint, SketchScalar } from '../../../model/sketch.js';
import { toDegrees } from '../../../plane/angle.js';
import { DISTANCE } from '../meaning/units.js';
import { bareLabel, markupOf } from '../text/labels.js';
import { arcText, inUnit, phraseOf } from './expressions.js';
import { argumentsText, factText } from './facts.js';
import { decimal, type Spelling } from './spelling.js';

type Setting = readonly [key: string, value: string | number | boolean | undefined];

export function bracketed(...settings: Setting[]): string {
  const written = settings.flatMap(([key, value]) =>
    value === undefined ? [] : [`${key} = ${typeof value === 'number' ? decimal(value) : String(value)}`]
  );
  return written.length ? `[${written.join('; ')}]` : '';
}

export const spaced = (...pieces: string[]): string => pieces.filter(Boolean).join(' ');
const quoted = (label: Label): string => `"${markupOf(label)}"`;

/** `{01}` is the run of those inputs, and `{~01}` the same as a line, hidden if the clause draws nothing. */
const POINT_FORMS: Partial<Record<ConstructionName, string>> = {
  midpoint: 'midpoint({01})',
  foot: 'foot({0}, {~12})',
  intersection: 'intersection({~01}, {~23})',
  circumcentre: 'circumcenter({012})',
  orthocentre: 'orthocenter({012})',
  incentre: 'incenter({012})',
  excentre: 'excenter({102})',
  parallelogramVertex: 'parallelogram({012})'
};

const CURVE_FORMS: Partial<Record<ConstructionName, string>> = {
  onLine: '{01}',
  onParallel: 'parallel_through({0}, {12})',
  onPerpendicular: 'perpendicular_through({0}, {12})',
  onCircle: 'Circle({0}, {1})',
  onCircumcircle: 'circumcircle({012})',
  onInternalBisector: 'bisector({012})',
  onExternalBisector: 'external_bisector({012})'
};

function filled(form: string, { inputs, undrawn }: ConstructionClause, s: Spelling): string {
  return form.replace(/\{(~?)(\d+)\}/g, (_, line: string, digits: string) => {
    const points = [...digits].map(digit => inputs[Number(digit)]);
    return (points.length === 1 ? s.list(points) : s.run(...points)) + (line && undrawn ? ' [display = false]' : '');
  });
}

function curveText(clause: Clause, s: Spelling): string | undefined {
  const form = isConstruction(clause) && CURVE_FORMS[clause.construction];
  return form ? filled(form, clause, s) : undefined;
}

function clauseText(clause: Clause, s: Spelling): string {
  const weight = isConstruction(clause) ? undefined : clause.weight;
  const properties = bracketed(['display', clause.undrawn && false], ['weight', weight]);
  if (!isConstruction(clause)) return spaced(properties, `${factText(clause.fact, s)};`);
  const { construction, outputs, inputs, values } = clause;
  const curve = curveText(clause, s);
  if (curve) return spaced(properties, `${s.list(outputs)} on ${curve};`);
  return spaced(properties, `construct(${construction}, ${argumentsText([...outputs, ...inputs], values, s)});`);
}

function appearanceOf(
  { name, label, hidden, noDot, colour, at }: SketchPoint,
  s: Spelling,
  dotByDefault = true
): string {
  const wanted = label ?? (isUnnamed(name) ? undefined : labelFor(name));
  const usual = bareLabel(s.point(name)) ?? [];
  const isUsual = !wanted || hidden || labelText(wanted) === labelText(usual);
  return bracketed(
    ['display', hidden && false],
    ['label', isUsual || !wanted.length ? undefined : quoted(wanted)],
    ['display_label', isUsual || wanted.length ? undefined : false],
    ['display_dot', hidden || !noDot === dotByDefault ? undefined : !noDot],
    ['colour', colour],
    ['x', at?.[0]],
    ['y', at?.[1]]
  );
}

function scalarText({ name, slider }: SketchScalar, s: Spelling): string {
  const bounds = slider && [slider.min, slider.max, slider.value].map(value => valueText(value, name, s));
  return `let ${s.scalar(name)} = ${bounds ? `parameter(${bounds.join(', ')})` : 'real()'};`;
}

export const valueText = (value: number, scalar: string, s: Spelling): string =>
  s.isAngle(scalar) ? `${decimal(Number(toDegrees(value).toPrecision(14)))}°` : decimal(value);

function drawnText({ shape, points, radius, way, style = {}, label, measured }: Drawn, s: Spelling): string {
  const isArc = shape === 'angle';
  const isStraight = shape === 'segment' || shape === 'ray' || shape === 'line';
  const properties = bracketed(
    ['style', isArc ? undefined : style.stroke],
    ['colour', style.colour],
    ['fill', isStraight || shape === 'arc' ? undefined : style.fill],
    ['label', label && quoted(label)],
    ['display_label', label && true],
    ['measure', shape === 'ray' || shape === 'line' ? undefined : measured],
    ['display_arms', isArc ? false : undefined],
    ['display_arc', isArc || undefined]
  );
  if (way) {
    const arc = arcText(way, points, s);
    const region = `${shape === 'sector' ? shape : 'segment'}(${arc} [display = false])`;
    return `?${spaced(shape === 'arc' ? arc : region, properties)};`;
  }
  const size =
    radius && `, ${inUnit(phraseOf(radius, s), DISTANCE).text.replace(/^[A-Z][\w']*$/, '$& [display = false]')}`;
  const name = isStraight || shape === 'circle' ? shape[0].toUpperCase() + shape.slice(1) : shape;
  return `${spaced(`?${name}(${shape === 'circle' ? s.list(points) + (size ?? '') : s.run(...points)})`, properties)};`;
}

/** The `let` of a point, with the clause that makes it if one expression can say that; nothing otherwise. */
function definitionText(point: SketchPoint, clause: Clause | undefined, s: Spelling): string | undefined {
  if (!clause || !isConstruction(clause) || clause.outputs[0] !== point.name || clause.inputs.includes(point.name)) {
    return undefined;
  }
  const form = POINT_FORMS[clause.construction];
  const curve = curveText(clause, s);
  const target = spaced(s.point(point.name), appearanceOf(point, s, clause.construction !== 'intersection'));
  if (curve) return `let ${target} = Point() on ${spaced(curve, bracketed(['display', clause.undrawn && false]))};`;
  return form && `let ${target} = ${filled(clause.undrawn ? form.replace('midpoint', 'mid') : form, clause, s)};`;
}

function triangleText(vertices: readonly SketchPoint[], clause: Clause | undefined, s: Spelling): string | undefined {
  if (!clause || !isConstruction(clause) || clause.construction !== 'triangle') return undefined;
  if (!vertices.every((vertex, i) => vertex.name === clause.outputs[i] && !appearanceOf(vertex, s))) return undefined;
  return `let ${s.list(clause.outputs)} = ${spaced('triangle()', bracketed(['display', clause.undrawn && false]))};`;
}

/** Each point in turn, and each clause as soon as its points are there. */
function constructionText({ points, clauses }: Sketch, s: Spelling): string[] {
  const counts = new Map(points.map(({ name }, i) => [name, i + 1]));
  const due = Array.from({ length: points.length + 1 }, (): Clause[] => []);
  for (const clause of clauses) due[Math.max(0, ...pointsOfClause(clause).map(P => counts.get(P) ?? 0))].push(clause);
  const lines = due[0].map(clause => clauseText(clause, s));
  for (let done = 0; done < points.length;) {
    const point = points[done];
    const triangle = triangleText(points.slice(done, done + 3), due[done + 3]?.[0], s);
    const count = triangle ? 3 : 1;
    const waiting = due.slice(done + 1, done + count + 1);
    done += count;
    const definition = triangle ?? definitionText(point, due[done][0], s);
    if (definition) due[done].shift();
    lines.push(definition ?? `let ${spaced(s.point(point.name), appearanceOf(point, s))} = Point();`);
    lines.push(...waiting.flat().map(clause => clauseText(clause, s)));
  }
  return lines;
}

/** `part` may speak of points that were written before it. */
export const figureText = (part: Sketch, s: Spelling): string[] => [
  ...part.scalars.map(scalar => scalarText(scalar, s)),
  ...constructionText(part, s),
  ...part.drawing.map(drawn => drawnText(drawn, s)),
  ...(part.animated ?? []).map(({ point, speed }) =>
    spaced(bracketed(['speed', speed === 1 ? undefined : speed]), `animate ${s.point(point)};`)
  )
];
