/** The statements that build and draw a figure. */
import type { ConstructionName } from '../../../model/constructions/index.js';
import type { Drawn, Label } from '../../../model/drawing.js';
import { isUnnamed, labelFor, labelText } from '../../../model/names.js';
import { isConstruction, pointsOfClause } from '../../../model/sketch.js';
import type { Clause, ConstructionClause, Sketch, SketchPoint, SketchScalar } from '../../../model/sketch.js';
import { DISTANCE } from '../meaning/units.js';
import { bareLabel, markupOf } from '../text/labels.js';
import { inUnit, phraseOf } from './expressions.js';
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

function clauseText(clause: Clause, s: Spelling): string {
  const weight = isConstruction(clause) ? undefined : clause.weight;
  const properties = bracketed(['display', clause.undrawn && false], ['weight', weight]);
  if (!isConstruction(clause)) return spaced(properties, `${factText(clause.fact, s)};`);
  const { construction, outputs, inputs, values } = clause;
  const curve = CURVE_FORMS[construction];
  if (curve) return spaced(properties, `${s.list(outputs)} on ${filled(curve, clause, s)};`);
  return spaced(properties, `construct(${construction}, ${argumentsText([...outputs, ...inputs], values, s)});`);
}

function appearanceOf(
  { name, label, hidden, noDot, colour, at }: SketchPoint,
  s: Spelling,
  dotByDefault = true
): string {
  const [wanted, usual] = [label ?? (isUnnamed(name) ? undefined : labelFor(name)), bareLabel(s.point(name)) ?? []];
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
  s.isAngle(scalar) ? `${decimal(Number(((value * 180) / Math.PI).toPrecision(14)))}°` : decimal(value);

function drawnText({ shape, points, radius, style = {}, label, measured }: Drawn, s: Spelling): string {
  const isArc = shape === 'angle';
  const isStraight = shape === 'segment' || shape === 'ray' || shape === 'line';
  const properties = bracketed(
    ['style', isArc ? undefined : style.stroke],
    ['colour', style.colour],
    ['fill', isStraight ? undefined : style.fill],
    ['label', label && quoted(label)],
    ['display_label', label && true],
    ['measure', shape === 'ray' || shape === 'line' ? undefined : measured],
    ['display_arms', isArc ? false : undefined],
    ['display_arc', isArc || undefined]
  );
  const size =
    radius && `, ${inUnit(phraseOf(radius, s), DISTANCE).text.replace(/^[A-Z][\w']*$/, '$& [display = false]')}`;
  const name = isStraight || shape === 'circle' ? shape[0].toUpperCase() + shape.slice(1) : shape;
  return `${spaced(`?${name}(${shape === 'circle' ? s.list(points) + (size ?? '') : s.run(...points)})`, properties)};`;
}

/** Each point with its construction where one word says it, and each other clause as soon as its points are there. */
function constructionText({ points, clauses }: Sketch, s: Spelling): string[] {
  const ranks = new Map(points.map(({ name }, i) => [name, i]));
  const due = Array.from({ length: points.length + 1 }, (): Clause[] => []);
  for (const clause of clauses)
    due[1 + Math.max(-1, ...pointsOfClause(clause).map(P => ranks.get(P) ?? -1))].push(clause);
  const lines = due[0].map(clause => clauseText(clause, s));
  points.forEach((point, i) => {
    const [first, ...later] = due[i + 1];
    const own =
      first && isConstruction(first) && first.outputs[0] === point.name && !first.inputs.includes(point.name)
        ? first
        : undefined;
    const form = own && POINT_FORMS[own.construction];
    const target = spaced(s.point(point.name), appearanceOf(point, s, !form?.startsWith('intersection')));
    const value = form ? filled(own.undrawn ? form.replace('midpoint', 'mid') : form, own, s) : 'Point()';
    lines.push(`let ${target} = ${value};`, ...(form ? later : due[i + 1]).map(clause => clauseText(clause, s)));
  });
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
