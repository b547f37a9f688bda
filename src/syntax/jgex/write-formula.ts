/** Expressions, and the facts that JGEX can only state as equations. */
import { multipleOfPi, type Expression } from '../../model/expression.js';
import { angleTerms, type Fact } from '../../model/fact.js';
import { equationsOf, isClosed } from '../../model/predicates.js';

export interface JgexSpelling {
  point(name: string): string;
  scalar(name: string): string;
}

/** How tightly a phrase binds, from the loosest. */
const SUM = 0;
const PRODUCT = 1;
const ATOM = 2;
type Phrase = readonly [text: string, binding: number];

const OPERATORS = {
  add: ['+', SUM, PRODUCT],
  subtract: ['-', SUM, PRODUCT],
  multiply: ['*', PRODUCT, ATOM],
  divide: ['/', PRODUCT, ATOM]
} as const;

function measurePhrase(
  { measure, points }: Extract<Expression, { kind: 'measure' }>,
  spelling: JgexSpelling
): Phrase | undefined {
  const names = points.map(name => spelling.point(name));
  const [A, B, C, D] = names;
  switch (measure) {
    case 'length':
      return [`(L ${A} ${B})`, ATOM];
    case 'squaredLength':
      return [`(SQ_DIS ${A} ${B}) / 2`, PRODUCT];
    case 'dot':
      return [A === C ? `(PY ${B} ${A} ${D}) / 2` : `(PY ${A} ${D} ${B} ${C}) / 2`, PRODUCT];
    case 'cross':
      return [A === C ? `2 * (AREA ${A} ${B} ${D})` : `2 * (AREA ${A} ${C} ${B} ${D})`, PRODUCT];
    case 'area':
    case 'ratio':
      return [`(${measure.toUpperCase()} ${names.join(' ')})`, ATOM];
    default:
      return undefined;
  }
}

function phraseOf(e: Expression, spelling: JgexSpelling): Phrase | undefined {
  const operand = (part: Expression, binding: number): string | undefined => writeFormula(part, spelling, binding);
  switch (e.kind) {
    case 'number':
      return [e.value, e.value.startsWith('-') ? SUM : e.value.includes('/') ? PRODUCT : ATOM];
    case 'scalar':
      return [spelling.scalar(e.name), ATOM];
    case 'measure':
      return measurePhrase(e, spelling);
    case 'binary': {
      const [sign, own, binding] = OPERATORS[e.op];
      const left = operand(e.left, own);
      const right = operand(e.right, binding);
      return left && right ? [`${left} ${sign} ${right}`, own] : undefined;
    }
    case 'power': {
      const base = e.exponent.includes('/') ? undefined : operand(e.of, ATOM);
      return base
        ? [`${e.exponent.startsWith('-') ? '1 / ' : ''}${base}^${e.exponent.replace('-', '')}`, PRODUCT]
        : undefined;
    }
    case 'unary': {
      const negated = e.op === 'negate' ? operand(e.of, PRODUCT) : undefined;
      return negated ? [`-${negated}`, SUM] : undefined;
    }
    case 'pi':
      return undefined;
  }
}

/** Nothing if the expression has a root, an angle, a coordinate or a function in it. */
export function writeFormula(e: Expression, spelling: JgexSpelling, binding = SUM): string | undefined {
  const [text, own = ATOM] = phraseOf(e, spelling) ?? [];
  return own < binding ? `(${text})` : text;
}

/** A ratio as its two items. */
export function writeRatio(e: Expression, spelling: JgexSpelling): string | undefined {
  if (e.kind === 'number') return e.value.includes('/') ? e.value.replace('/', ' ') : `${e.value} 1`;
  const numerator = writeFormula(e, spelling, ATOM);
  return numerator && `${numerator} 1`;
}

function angleEquation(fact: Fact, total: Expression, spelling: JgexSpelling): string | undefined {
  const terms = angleTerms(fact).map(([times, lines]) => {
    const multiple = Math.abs(times) === 1 ? '' : `${Math.abs(times)} `;
    return `${times < 0 ? '-' : '+'} ${multiple}(ANGLE ${lines.map(name => spelling.point(name)).join(' ')})`;
  });
  const degrees = multipleOfPi(total)?.mul(180).toFraction();
  return degrees && `${terms.join(' ').replace(/^\+ /, '')} = ${degrees}`;
}

export function writeEquation(fact: Fact, spelling: JgexSpelling): string | undefined {
  if (!isClosed(fact)) return undefined;
  const [A, B, C, D] = fact.points.map(name => spelling.point(name));
  const values = fact.values ?? [];
  if (fact.is === 'coincide') return `(VEC ${A}) = (VEC ${B})`;
  if (fact.is === 'angleSum') return angleEquation(fact, values[values.length - 1], spelling);
  if (fact.is === 'vector') {
    const [re, im] = values.map(value => writeFormula(value, spelling, PRODUCT));
    return re && im === '0' ? `(VEC ${A} ${B}) = ${re} * (VEC ${C} ${D})` : undefined;
  }
  const [sides, more] = equationsOf(fact);
  const [left, right] = sides.map(side => writeFormula(side, spelling));
  return left && right && !more ? `${left} = ${right}` : undefined;
}
