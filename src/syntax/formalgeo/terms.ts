/** A term as a GeoScript expression. FormalGeo has no units and counts degrees, so conversions are put in as needed. */
import { fail } from '../geoscript/mistake.js';
import type { Diagram } from './diagram.js';
import { CDL_MEASURES, type Wording } from './measures.js';
import { entryFor, lettersFitting, numberIn, type CdlCall, type CdlTerm } from './syntax.js';

const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];

interface TermText {
  readonly text: string;
  readonly binding: number;
  /** A power of distance, or an angle. A term that measures nothing has no unit. */
  readonly unit?: number | 'angle';
}

/** The least and the most arguments of each operation. */
const OPERATIONS: Readonly<Record<string, readonly [number, number]>> = {
  Add: [2, Infinity],
  Mul: [2, Infinity],
  Sub: [2, 2],
  Div: [2, 2],
  Pow: [2, 2],
  Negate: [1, 1],
  Sin: [1, 1],
  Cos: [1, 1],
  Tan: [1, 1],
  sqrt: [1, 1],
  pi: [0, 0]
};

const isOperation = ({ name }: CdlCall): boolean => Object.hasOwn(OPERATIONS, name);

/** Checks the term, and notes what it says of the diagram. */
export function noteTerm(diagram: Diagram, term: CdlTerm): void {
  if (term.kind !== 'call') {
    if (term.kind === 'unknown') diagram.unknowns.add(term.text);
    if (term.kind !== 'letters') return;
    const hint = term.text.length === 1 ? `An unknown is a small letter: ${term.text.toLowerCase()}.` : undefined;
    fail('arguments', `${term.text} names points, but a number is needed here.`, hint);
  }
  if (!isOperation(term)) {
    const measure = entryFor(CDL_MEASURES, term.name, 'measure');
    return measure.note(diagram, lettersFitting(term, measure).join(''));
  }
  const [least, most] = OPERATIONS[term.name];
  if (term.parts.length < least || term.parts.length > most) {
    fail('arguments', `${term.name} takes ${least}${most > least ? ' or more' : ''} terms.`);
  }
  for (const part of term.parts) noteTerm(diagram, part);
}

const atom = (text: string, unit?: TermText['unit']): TermText => ({ text, binding: ATOM, unit });
const bound = ({ text, binding }: TermText, least: number): string => (binding < least ? `(${text})` : text);

const asAngle = (count: TermText): TermText => ({ text: `${bound(count, ATOM)}°`, binding: POWER, unit: 'angle' });
const asCount = (term: TermText): TermText => (term.unit === 'angle' ? atom(`deg(${term.text})`, 0) : term);
const withoutUnit = (term: TermText): TermText =>
  term.unit === 'angle' || !term.unit ? asCount(term) : atom(`unitless(${term.text})`, 0);
const powerOf = ({ unit }: TermText): number => (typeof unit === 'number' ? unit : 0);

/** Terms that are added or equated, all in one unit. */
function inOneUnit(terms: readonly TermText[]): TermText[] {
  const units = new Set(terms.flatMap(({ unit }) => unit ?? []));
  if (units.size > 1 || terms.some(term => powerOf(term) < 0)) return terms.map(withoutUnit);
  return terms.map(term => (units.has('angle') && term.unit === undefined ? asAngle(term) : term));
}

function added(terms: readonly TermText[], sign: '+' | '-'): TermText {
  const [first, ...rest] = inOneUnit(terms);
  const text = [first.text, ...rest.map(term => bound(term, PRODUCT))].join(` ${sign} `);
  return { text, binding: SUM, unit: [first, ...rest].find(({ unit }) => unit !== undefined)?.unit };
}

function multiplied(first: TermText, second: TermText): TermText {
  const isScaled = first.unit === undefined || second.unit === undefined;
  const [a, b] = isScaled ? [first, second] : [asCount(first), asCount(second)];
  const unit = isScaled ? (a.unit ?? b.unit) : powerOf(a) + powerOf(b);
  const isCoefficient = /^[\d.]+$/.test(a.text) && /^\p{Ll}(\^\d+)?$/u.test(b.text);
  return {
    text: isCoefficient ? a.text + b.text : `${bound(a, PRODUCT)} * ${bound(b, POWER)}`,
    binding: PRODUCT,
    unit
  };
}

function divided(first: TermText, second: TermText): TermText {
  const isOfAngles = first.unit === 'angle' && second.unit === 'angle';
  const [a, b] = second.unit === undefined || isOfAngles ? [first, second] : [asCount(first), asCount(second)];
  const sign = /^[\d.]+$/.test(a.text + b.text) ? '/' : ' / ';
  const unit = b.unit === undefined ? a.unit : powerOf(a) - powerOf(b);
  return { text: bound(a, PRODUCT) + sign + bound(b, POWER), binding: PRODUCT, unit };
}

function raised(term: TermText, exponent: number, text: (base: TermText) => string, binding: number): TermText {
  const base = asCount(term);
  return { text: text(base), binding, unit: base.unit === undefined ? undefined : powerOf(base) * exponent };
}

function operationText({ name, parts }: CdlCall, words: Wording): TermText {
  const terms = parts.map(part => termText(part, words));
  const [a, b] = terms;
  switch (name) {
    case 'Add':
    case 'Sub':
      return added(terms, name === 'Add' ? '+' : '-');
    case 'Mul':
      return terms.reduce(multiplied);
    case 'Div':
      return divided(a, b);
    case 'Pow':
      return raised(a, numberIn(parts[1]), base => `${bound(base, ATOM)}^${bound(b, ATOM)}`, POWER);
    case 'sqrt':
      return raised(a, 1 / 2, base => `sqrt(${base.text})`, ATOM);
    case 'Negate':
      return { text: `-${bound(a, POWER)}`, binding: PRODUCT, unit: a.unit };
    case 'pi':
      return atom('pi');
    default: {
      const angle = a.unit === 'angle' ? a : asAngle(withoutUnit(a));
      return atom(`${name.toLowerCase()}(${angle.text})`, a.unit === undefined ? undefined : 0);
    }
  }
}

/** For a term that `noteTerm` has passed. */
export function termText(term: CdlTerm, words: Wording): TermText {
  if (term.kind !== 'call') return atom(term.text);
  if (isOperation(term)) return operationText(term, words);
  const measure = CDL_MEASURES[term.name];
  const text = measure.write(words, lettersFitting(term, measure).join(''));
  return { text, binding: measure.unit === 0 ? PRODUCT : ATOM, unit: measure.unit };
}

export const equationText = (sides: readonly CdlTerm[], words: Wording): string =>
  inOneUnit(sides.map(side => termText(side, words)))
    .map(({ text }) => text)
    .join(' = ');
