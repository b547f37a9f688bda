/** A statement of any language as a script. */
import { pointsIn, type Expression } from '../../../model/expression.js';
import { EMPTY_SKETCH, extended, pointsOfClause, type ConstructionClause, type Sketch } from '../../../model/sketch.js';
import {
  lemmaNameOf,
  type Claim,
  type Command,
  type ProveOptions,
  type Quantity,
  type Range,
  type Request,
  type Statement
} from '../../../model/statement.js';
import type { Writing } from '../../reading.js';
import { compile } from '../compile.js';
import { ANGLE } from '../meaning/units.js';
import { attempt, fail, Mistake } from '../mistake.js';
import { inUnit, phraseOf } from './expressions.js';
import { directedAngle, factText } from './facts.js';
import { bracketed, figureText, spaced, valueText } from './figure.js';
import { Spelling } from './spelling.js';

const claimText = ({ facts }: Claim, s: Spelling): string => facts.map(fact => factText(fact, s)).join(' and ');

/** A sum of turns, each written as a directed angle. */
const directedText = (e: Expression, s: Spelling): string =>
  e.kind === 'measure' && e.measure === 'turn'
    ? directedAngle(e.points, s)
    : phraseOf(e, s).text.replaceAll('signed_angle(', 'directed_angle(');

function quantityText({ expression, kind }: Quantity, s: Spelling): string {
  if (kind === 'directed-angle') return directedText(expression, s);
  const phrase = phraseOf(expression, s);
  return kind === 'angle' ? inUnit(phrase, ANGLE).text : phrase.text;
}

const rangeText = ({ parameter, from, to }: Range, s: Spelling): string =>
  `${s.scalar(parameter)} from ${valueText(from, parameter, s)} to ${valueText(to, parameter, s)}`;

function requestWords(request: Request, sketch: Sketch, s: Spelling): string {
  switch (request.kind) {
    case 'conditions':
    case 'hint':
      return '';
    case 'find':
      return quantityText(request.quantity, s);
    case 'discover':
      return request.about === undefined ? '' : s.point(request.about);
    case 'locus': {
      const { point, mover } = request;
      if (mover === undefined) return s.point(point);
      return `${s.point(point)} over ${sketch.points.some(({ name }) => name === mover) ? s.point(mover) : s.scalar(mover)}`;
    }
    case 'vary': {
      const { family, claim } = request;
      const over = family.over === 'range' ? rangeText(family, s) : family.over === 'branches' ? 'branches' : '';
      return spaced(over, claim ? `testing ${claimText(claim, s)}` : '');
    }
    case 'plot':
      return `${request.quantities.map(quantity => `(${quantityText(quantity, s)})`).join(', ')} over ${rangeText(request.range, s)}`;
    case 'exercise':
      return request.quantity ? `find ${quantityText(request.quantity, s)}` : claimText(request.claim, s);
    default:
      return claimText(request.claim, s);
  }
}

const quoted = (name: string): string => `"${name}"`;

function requestText(request: Request, sketch: Sketch, s: Spelling): string {
  const { method, timeout, auxiliary, style, forbid, allow, by }: ProveOptions =
    ('options' in request && request.options) || {};
  const properties = bracketed(
    ['method', method],
    ['timeout', timeout],
    ['auxiliary', auxiliary],
    ['style', style],
    ['forbid', forbid && quoted(forbid.join(', '))],
    ['allow', allow && quoted(allow.join(', '))],
    ['count', request.kind === 'vary' && 'count' in request.family ? request.family.count : undefined],
    ['choose_figure', 'claim' in request ? request.claim?.choosesFigure : undefined]
  );
  return `${spaced(properties, request.kind, requestWords(request, sketch, s), by ? `by ${quoted(by)}` : '')};`;
}

function lemmaLines(name: string, command: Command): string[] {
  const s = new Spelling([command.sketch], true);
  const body = [...figureText(command.sketch, s), requestText(command, command.sketch, s)];
  return [`lemma ${quoted(name)} {`, ...body.map(line => `  ${line}`), '}'];
}

type Part = NonNullable<Sketch[Exclude<keyof Sketch, 'source'>]>[number];

function keyOf(part: Part): string {
  if ('name' in part) return part.name;
  return JSON.stringify({ ...part, span: undefined, undrawn: undefined });
}

const partsOf = ({ points, scalars, clauses, drawing, animated = [] }: Sketch): Part[] => [
  ...points,
  ...scalars,
  ...clauses,
  ...drawing,
  ...animated
];

const only = (
  { points, scalars, clauses, drawing, animated = [] }: Sketch,
  keeps: (part: Part) => boolean
): Sketch => ({
  points: points.filter(keeps),
  scalars: scalars.filter(keeps),
  clauses: clauses.filter(keeps),
  drawing: drawing.filter(keeps),
  animated: animated.filter(keeps)
});

function pointsOfPart(part: Part): readonly string[] {
  if ('name' in part) return [part.name];
  if ('shape' in part) return [...part.points, ...(part.radius ? pointsIn(part.radius) : [])];
  return 'point' in part ? [part.point] : pointsOfClause(part);
}

/** What of the sketch is among the lasting keys, and comes before any point that is not. */
function lastingPart(sketch: Sketch, lasting: ReadonlySet<string>): Sketch {
  const passing = sketch.points.findIndex(point => !lasting.has(keyOf(point)));
  const later = new Set(passing < 0 ? [] : sketch.points.slice(passing).map(({ name }) => name));
  return only(sketch, part => lasting.has(keyOf(part)) && !pointsOfPart(part).some(P => later.has(P)));
}

/** A command sees only its own sketch, so what no later sketch has is written in a block with it. */
function scriptText({ name, sketch, commands }: Statement): string {
  const isLemma = (command: Command): boolean => lemmaNameOf(command) !== undefined;
  const s = new Spelling([sketch, ...commands.flatMap(command => (isLemma(command) ? [] : [command.sketch]))], true);
  const lasting: Set<string>[] = [new Set(partsOf(sketch).map(keyOf))];
  for (const command of commands.toReversed()) {
    const keys = partsOf(command.sketch).map(keyOf);
    lasting.unshift(isLemma(command) ? lasting[0] : new Set(keys.filter(key => lasting[0].has(key))));
  }
  const written = new Set<string>();
  const unwritten = (whole: Sketch): string[] =>
    figureText(
      only(whole, part => !written.has(keyOf(part))),
      s
    );
  const lines = commands.flatMap((command, i) => {
    const lemma = lemmaNameOf(command);
    if (lemma !== undefined) return lemmaLines(lemma, command);
    const common = lastingPart(command.sketch, lasting[i]);
    const before = unwritten(common);
    for (const part of partsOf(common)) written.add(keyOf(part));
    const [local, request] = [unwritten(command.sketch), requestText(command, command.sketch, s)];
    return [...before, ...(local.length ? ['{', ...[...local, request].map(line => `  ${line}`), '}'] : [request])];
  });
  const title = name.trim() ? [`# ${name.replace(/\s+/g, ' ')}`] : [];
  return [...title, ...lines, ...unwritten(sketch), ''].join('\n');
}

function writing(write: () => string): Writing {
  const text = attempt(write);
  return text instanceof Mistake ? { diagnostics: [text.diagnostic] } : { text };
}

/** The text is read back, so that a statement past one of the language's limits is refused rather than saved. */
export const writeGeoScript = (statement: Statement): Writing =>
  writing(() => {
    const text = scriptText(statement);
    const result = compile(text);
    if (!('diagnostics' in result)) return text;
    const [{ message, span }] = result.diagnostics;
    fail('inexpressible', `GeoScript cannot express ${text.slice(span?.start, span?.end).slice(0, 80)}. ${message}`);
  });

/** A `prove` statement for a cell that goes on from the sketch. */
export const writeClaim = (claim: Claim, sketch: Sketch): Writing =>
  writing(() => requestText({ kind: 'prove', claim, options: {} }, sketch, new Spelling([sketch], false)));

/** The statement that adds one construction to the sketch. */
export const writeConstruction = (clause: ConstructionClause, sketch: Sketch): Writing =>
  writing(() =>
    figureText(extended(EMPTY_SKETCH, [clause]), new Spelling([extended(sketch, [clause])], false)).join('\n')
  );
